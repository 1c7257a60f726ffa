//! Other spellings of what the assembler knows, in MASM's dialect.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::super::messages as say;
use super::super::parts::is_one_of;
use super::Preprocessor;
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::machines::x86::assembler::{Problem, is_mnemonic};
use crate::options::Syntax;

const TYPED_DATA: [(&str, &str); 7] = [
    ("byte", "db"),
    ("sbyte", "db"),
    ("word", "dw"),
    ("sword", "dw"),
    ("dword", "dd"),
    ("sdword", "dd"),
    ("qword", "dq"),
];

impl Preprocessor {
    pub(super) fn respell(&mut self, text: &str) -> String {
        let line: Vec<_> = pieces(text, Syntax::Tasm).collect();
        match self.in_masms_words(text, &line) {
            Some(text) => self.respell_words(&text, &pieces(&text, Syntax::Tasm).collect::<Vec<_>>()),
            None => self.respell_words(text, &line),
        }
    }

    fn respell_words(&mut self, text: &str, line: &[Piece]) -> String {
        let (mut respelled, mut copied, mut is_portable) = (String::new(), 0, true);
        let mut is_strict = true;
        for (index, piece) in line.iter().enumerate() {
            if piece.kind == Kind::Number && self.digit_names.contains(&piece.text.to_ascii_uppercase()) {
                respelled.extend([&text[copied..piece.columns.start], "_"]);
                copied = piece.columns.start;
                is_strict &= index > 0;
            }
            // Room is what is meant, and this would make none.
            if matches!(&line[..=index], [.., dup, _, Piece { text: "''" | "\"\"", .. }] if dup.is("dup")) {
                respelled.extend([&text[copied..piece.columns.start], "?"]);
                (copied, is_strict) = (piece.columns.end, false);
            }
            if matches!(line, [_, _, keyword, ..] if index == 1 && piece.is(":") && keyword.is("proc")) {
                respelled.extend([&text[copied..piece.columns.start], " "]);
                (copied, is_strict) = (piece.columns.end, false);
            }
            if index == 0 && piece.is(".org") {
                respelled.push_str(&text[..piece.columns.start]);
                (copied, is_strict) = (piece.columns.start + ".".len(), false);
            }
            if piece.kind != Kind::Word {
                continue;
            }
            let sized = sized_in_emu8086(piece).filter(|_| index > 0 && !self.structures.has_field_in(piece.text));
            is_portable &= sized.is_none();
            let Some(new) = sized.or_else(|| self.anonymous_label(piece)).or_else(|| self.typed_data(line, index))
            else {
                continue;
            };
            respelled.extend([&text[copied..piece.columns.start], &new]);
            copied = piece.columns.end;
        }
        respelled += &text[copied..];
        if !is_portable || !is_strict {
            let message = if is_portable { say::not_strict() } else { say::only_in_emu8086() };
            let portable = say::portable(respelled.split(';').next().unwrap_or_default().trim());
            self.warnings.push((self.origin, Problem::whole_line(text, message).with_help(portable)));
        }
        self.structures.respell(&respelled).unwrap_or(respelled)
    }

    /// `@@:` has no name. `@B` is the last one, and `@F` the next.
    fn anonymous_label(&mut self, word: &Piece) -> Option<String> {
        self.anonymous_labels += usize::from(word.is("@@"));
        is_one_of(word, &["@@", "@b", "@f"])
            .then(|| format!("@A{}", self.anonymous_labels + usize::from(word.is("@f"))))
    }

    /// As in `total SWORD -5`.
    fn typed_data(&mut self, line: &[Piece], index: usize) -> Option<String> {
        let (kind, directive) = TYPED_DATA.iter().find(|(kind, _)| line[index].is(kind))?;
        let is_named =
            index == 1 && !is_mnemonic(line[0].text) && !self.macros.contains_key(&line[0].text.to_ascii_uppercase());
        let has_items = line.get(index + 1).is_some_and(|next| !is_one_of(next, &["ptr", ":", "db", "dw", "equ"]));
        if !has_items || (index > 0 && !is_named) {
            return None;
        }
        self.control.signed.extend((is_named && kind.starts_with('s')).then(|| line[0].text.to_ascii_uppercase()));
        Some(String::from(*directive))
    }
}

/// `b.` and `w.`, which may touch a name.
fn sized_in_emu8086(word: &Piece) -> Option<String> {
    let (letter, name) = word.text.split_once('.')?;
    let size = [("b", "BYTE"), ("w", "WORD")].into_iter().find(|(known, _)| letter.eq_ignore_ascii_case(known))?.1;
    Some(format!("{size} PTR {name}"))
}

/// The name that a line defines, in upper case, if that starts with a digit and is no number.
pub(super) fn name_with_a_digit(text: &str) -> Option<String> {
    let mut line = pieces(text, Syntax::Tasm);
    let name = line.next().filter(|name| name.kind == Kind::Number && name.number().is_err())?;
    is_one_of(&line.next()?, &[":", "proc", "db", "dw", "dd"]).then(|| name.text.to_ascii_uppercase())
}
