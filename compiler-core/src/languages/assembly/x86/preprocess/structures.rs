//! MASM's `STRUC`. A variable of one is written out field by field, and a field's name becomes its distance and size.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::super::defines::{key, split_arguments};
use super::super::messages as say;
use super::super::parts::{is_one_of, text_of};
use super::{Lines, Preprocessor};
use crate::limits::SEGMENT_BYTES;
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::machines::x86::assembler::{data_length, is_mnemonic};
use crate::messages::syntax;
use crate::options::Syntax;

/// Each directive of data, and the word for its size.
const SIZES: [(&str, &str, usize); 3] = [("db", "BYTE", 1), ("dw", "WORD", 2), ("dd", "DWORD", 4)];

#[derive(Default)]
pub(super) struct Structures {
    /// By name, in upper case.
    known: BTreeMap<String, Structure>,
    /// The one whose fields are being read.
    pub open: Option<Structure>,
}

#[derive(Clone, Default)]
pub(super) struct Structure {
    pub name: String,
    pub origin: usize,
    fields: Vec<Field>,
    bytes: usize,
}

#[derive(Clone)]
struct Field {
    name: String,
    /// An index into [`SIZES`].
    size: usize,
    offset: usize,
    bytes: usize,
    /// What it holds, unless a variable says otherwise.
    items: String,
}

impl Preprocessor {
    /// The lines that this one stands for, if it is part of a structure or defines a variable of one.
    pub(super) fn structure(&mut self, text: &str, line: &[Piece]) -> Option<Lines> {
        let named = |piece: &Piece| self.structures.known.get(&key(piece.text, Syntax::Tasm)).cloned();
        match line {
            [] => None,
            _ if self.structures.open.is_some() => Some(self.field(text, line)),
            [name, keyword] | [keyword, name] if is_one_of(keyword, &["struc", "struct"]) => {
                self.structures.open =
                    Some(Structure { name: name.text.into(), origin: self.origin, ..Structure::default() });
                Some(Ok(Vec::new()))
            }
            [first, rest @ ..] => match (named(first), rest) {
                (Some(structure), _) => Some(self.variable(None, &structure, text_of(rest, text))),
                (None, [kind, values @ ..]) if !values.is_empty() && !is_mnemonic(first.text) => {
                    Some(self.variable(Some(first.text), &named(kind)?, text_of(values, text)))
                }
                _ => None,
            },
        }
    }

    fn field(&mut self, text: &str, line: &[Piece]) -> Lines {
        if line.iter().take(2).any(|word| word.is("ends")) {
            let structure = self.structures.open.take().unwrap_or_default();
            self.structures.known.insert(key(&structure.name, Syntax::Tasm), structure);
            return Ok(Vec::new());
        }
        let unexpected = || syntax::expected(say::a_field(), syntax::quoted(text.trim()));
        let size_of = |word: &Piece| SIZES.iter().position(|(directive, ..)| word.is(directive));
        let (at, size) =
            line.iter().take(2).enumerate().find_map(|(at, word)| Some((at, size_of(word)?))).ok_or_else(unexpected)?;
        self.constants.iter().try_for_each(|line| self.allowance.spend(line))?;
        let bytes = data_length(text_of(&line[at..], text), &self.constants).ok_or_else(unexpected)?;
        let structure = self.structures.open.get_or_insert_default();
        let (name, offset) = (String::from(text_of(&line[..at], text)), structure.bytes);
        structure.bytes += bytes;
        structure.fields.push(Field { name, size, offset, bytes, items: text_of(&line[at + 1..], text).into() });
        Ok(Vec::new())
    }

    /// `values` is a list of `<…>`, or of `count DUP (<…>)`.
    fn variable(&mut self, name: Option<&str>, structure: &Structure, values: &str) -> Lines {
        let mut lines: Vec<_> = name.map(|name| format!("{name} LABEL BYTE")).into_iter().collect();
        let mut total = 0;
        for value in split_arguments(&values.replace('<', "{").replace('>', "}"), Syntax::Tasm) {
            let line: Vec<_> = pieces(&value, Syntax::Tasm).collect();
            let (count, one) = match line.iter().position(|word| word.is("dup")) {
                Some(at) => (
                    self.number(text_of(&line[..at], &value)),
                    text_of(&line[at + 1..], &value).trim_matches(['(', ')', ' ']),
                ),
                None => (Some(1), value.as_str()),
            };
            let inside =
                if one == "?" { Some("") } else { one.strip_prefix('{').and_then(|one| one.strip_suffix('}')) };
            let (count, inside) =
                count.zip(inside).ok_or_else(|| syntax::expected(say::values_in_brackets(), syntax::quoted(values)))?;
            total = count.saturating_mul(structure.bytes.max(1) as i64).saturating_add(total);
            if !(0..=SEGMENT_BYTES as i64).contains(&total) {
                return Err(syntax::program_too_large(SEGMENT_BYTES / 1024));
            }
            let fields = structure.lines(&split_arguments(inside, Syntax::Tasm))?;
            for line in (0..count).flat_map(|_| &fields) {
                self.allowance.spend(line)?;
                lines.push(line.clone());
            }
        }
        Ok(lines)
    }
}

impl Structure {
    fn lines(&self, values: &[String]) -> Lines {
        if values.len() > self.fields.len() {
            return Err(say::too_many_values(&self.name, self.fields.len()));
        }
        let line = |(index, field): (usize, &Field)| {
            let (directive, _, item_bytes) = SIZES[field.size];
            let items = match values.get(index).filter(|value| !value.is_empty()) {
                None => field.items.clone(),
                Some(value) if field.bytes == item_bytes => value.clone(),
                // A shorter text is filled out with blanks.
                Some(value) => {
                    let length = data_length(&format!("{directive} {value}"), &[]).filter(|_| item_bytes == 1);
                    let blanks = length.and_then(|length| field.bytes.checked_sub(length));
                    format!("{value}, {} DUP (' ')", blanks.ok_or_else(|| say::cannot_set_field(&field.name))?)
                }
            };
            Ok(format!("\t{} {items}\t; {}", directive.to_ascii_uppercase(), field.name))
        };
        self.fields.iter().enumerate().map(line).collect()
    }
}

impl Structures {
    pub fn has(&self, name: &str) -> bool {
        self.known.contains_key(&key(name, Syntax::Tasm))
    }

    /// Whether a word such as `b.x` ends in the name of a field.
    pub fn has_field_in(&self, word: &str) -> bool {
        let name = word.rsplit('.').next().unwrap_or_default();
        self.known
            .values()
            .flat_map(|known| &known.fields)
            .any(|field| !name.is_empty() && field.name.eq_ignore_ascii_case(name))
    }

    /// `corner.down` becomes `WORD PTR corner+2`, and `SIZE point` a number.
    pub fn respell(&self, text: &str) -> Option<String> {
        let line: Vec<_> = pieces(text, Syntax::Tasm).filter(|_| !self.known.is_empty()).collect();
        let structure = |name: &str| self.known.get(&key(name, Syntax::Tasm));
        let mut edits = vec![];
        // Where the operand starts that the next piece is in.
        let mut operand = None;
        for (index, piece) in line.iter().enumerate() {
            let earlier = index.checked_sub(1).map(|index| &line[index]);
            if earlier.is_some_and(|earlier| earlier.is(",") || is_mnemonic(earlier.text)) {
                operand = Some(piece)
                    .filter(|first| !is_one_of(first, &["byte", "word", "offset"]))
                    .map(|first| first.columns.start);
            }
            if let Some((asking, structure)) =
                earlier.filter(|word| is_one_of(word, &["size", "sizeof", "type"])).zip(structure(piece.text))
            {
                edits.push((asking.columns.start..piece.columns.end, format!("{}", structure.bytes)));
            } else if let Some((owner, field)) =
                piece.text.rsplit_once('.').filter(|_| piece.kind == Kind::Word && index > 0)
            {
                let owner = owner.trim_start_matches('.');
                let candidates = structure(owner).into_iter().chain(self.known.values());
                let Some(field) =
                    candidates.flat_map(|known| &known.fields).find(|known| known.name.eq_ignore_ascii_case(field))
                else {
                    continue;
                };
                let owner = if structure(owner).is_some() { "" } else { owner };
                edits.extend(operand.take().map(|start| (start..start, format!("{} PTR ", SIZES[field.size].1))));
                edits.push((piece.columns.clone(), format!("{owner}+{}", field.offset)));
            }
        }
        edits.sort_by_key(|(columns, _)| (columns.start, columns.end));
        let mut respelled = String::from(text);
        edits.iter().rev().for_each(|(columns, new)| respelled.replace_range(columns.clone(), new));
        (!edits.is_empty()).then_some(respelled)
    }
}
