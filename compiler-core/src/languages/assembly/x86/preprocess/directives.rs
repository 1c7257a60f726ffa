//! The lines that define macros and names, repeat, or include, in each dialect.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::super::closers::closes_nothing;
use super::super::defines::{key, parenthesised, split_arguments};
use super::super::macros::{MOST_NAMES, Macro};
use super::super::messages::needs_a_number;
use super::super::parts::{is_one_of, is_word_register, text_of};
use super::{Block, EMU8086, Expanded, Open, Preprocessor};
use crate::languages::assembly::row::Row;
use crate::machines::x86::assembler::lexer::{Cursor, Kind, Piece};
use crate::machines::x86::assembler::messages as say;
use crate::machines::x86::assembler::{Problem, is_mnemonic};
use crate::machines::x86::runtime::{LIBRARIES, LIBRARY_FILES};
use crate::options::Syntax;
use crate::record::Role;

impl Preprocessor {
    fn open_macro(&mut self, name: &str, parameters: Vec<String>) {
        let body = Macro { name: name.into(), parameters, body: Vec::new() };
        self.open = Some(Open { origin: self.origin, depth: 1, block: Block { body, is_repeat: false, times: 0 } });
    }

    fn open_repeat(&mut self, text: &str, keyword: &Piece) -> Expanded {
        // Opened first, so that a faulty count does not leave its body and end to be read as code.
        self.open_macro(keyword.text, Vec::new());
        self.open.iter_mut().for_each(|open| open.block.is_repeat = true);
        let times =
            self.number(&text[keyword.columns.end..]).ok_or_else(|| Problem::whole_line(text, say::needs_count()))?;
        self.open.iter_mut().for_each(|open| open.block.times = times);
        Ok(())
    }

    fn include(&mut self, text: &str, keyword: &Piece) -> Expanded {
        let file = text[keyword.columns.end..].split(';').next().unwrap_or_default();
        let file = file.trim_matches(|character: char| !character.is_alphanumeric());
        let name = file.rsplit(['/', '\\']).next().unwrap_or_default();
        if self.syntax == Syntax::Tasm && name.eq_ignore_ascii_case("emu8086.inc") {
            let rows = self.rows.len();
            self.included.push(&EMU8086);
            EMU8086.text.lines().try_for_each(|line| self.line(line, 1))?;
            self.take_rows_from(rows);
            return Ok(());
        }
        let Some((_, library)) = LIBRARY_FILES.iter().zip(LIBRARIES).find(|(file, _)| file.eq_ignore_ascii_case(name))
        else {
            return Err(Problem::whole_line(text, say::unknown_include(file)).with_help(say::known_includes()));
        };
        if !self.included.contains(&library) {
            self.included.push(library);
            self.rows.extend((self.syntax == Syntax::Nasm).then(|| Row::added("section .text", Role::Runtime)));
            self.rows.extend(library.lines().map(|line| Row { line, origin: None }));
        }
        Ok(())
    }

    /// An EQU such as `[BP+4]` is text to MASM, so each procedure may give the name a meaning of its own.
    fn names_a_place_anew(&self, name: &Piece, value: &[Piece]) -> bool {
        value.iter().any(|piece| is_word_register(piece.text)) && self.names.contains(&key(name.text, self.syntax))
    }

    /// Whether it is neither an instruction nor a macro.
    pub(super) fn can_be_a_name(&self, word: &Piece) -> bool {
        !is_mnemonic(word.text) && !self.macros.contains_key(&key(word.text, self.syntax))
    }

    fn leave_out_closer(&mut self, text: &str) {
        self.warnings.push((self.origin, closes_nothing(text)));
    }

    /// Deals with a line that starts with `%` or is emu8086's, and says whether this was one.
    pub(super) fn nasm_directive(&mut self, text: &str, line: &[Piece]) -> Expanded<bool> {
        // With no colon after it, the label would be taken for the slip.
        if let [_, keyword, Piece { kind: Kind::Text, .. }, ..] = line
            && keyword.is("incbin")
        {
            return Err(Problem::new(&keyword.columns, say::unsupported_directive(keyword.text)));
        }
        let mut cursor = Cursor::new(line);
        if !cursor.accept("%") {
            return Ok(is_a_setting(line));
        }
        let keyword = cursor.word()?;
        match keyword.text.to_ascii_lowercase().as_str() {
            "include" => self.include(text, keyword)?,
            "define" => {
                let name = cursor.word()?;
                let touches = cursor.columns().start == name.columns.end;
                let count = parenthesised(&line[3..]).filter(|_| touches);
                let parameters = count.map(|count| {
                    split_arguments(&text[line[3].columns.end..line[2 + count].columns.start], self.syntax)
                });
                if parameters.as_ref().is_some_and(|names| names.len() > MOST_NAMES) {
                    return Err(Problem::whole_line(text, say::too_many_parameters(MOST_NAMES)));
                }
                self.defines.define(name.text, parameters, text_of(&line[3 + count.unwrap_or(0)..], text));
            }
            "assign" => {
                let name = cursor.word()?;
                let value = self.number(&text[name.columns.end..]);
                let value = value.ok_or_else(|| Problem::whole_line(text, needs_a_number()))?;
                self.defines.define(name.text, None, &format!("{value}"));
            }
            "undef" => self.defines.remove(cursor.word()?.text),
            "macro" => {
                let name = cursor.word()?;
                let count = cursor
                    .peek(0)
                    .and_then(|count| count.text.parse().ok())
                    .filter(|&count| count <= MOST_NAMES && line.len() == 4);
                self.open_macro(name.text, vec![String::new(); count.unwrap_or(0)]);
                count.ok_or_else(|| cursor.unexpected(say::a_parameter_count()))?;
            }
            "rep" => self.open_repeat(text, keyword)?,
            "endmacro" => return Err(Problem::whole_line(text, say::nothing_open("%macro"))),
            "endrep" => return Err(Problem::whole_line(text, say::nothing_open("%rep"))),
            _ => {
                return Err(Problem::new(
                    &(line[0].columns.start..keyword.columns.end),
                    say::unsupported_directive(format!("%{}", keyword.text)),
                ));
            }
        }
        Ok(true)
    }

    /// Deals with a directive that the assembler proper does not know, and says whether this was one.
    pub(super) fn masm_directive(&mut self, text: &str, line: &[Piece]) -> Expanded<bool> {
        let parameters = |after: &Piece| split_arguments(&text[after.columns.end..], Syntax::Tasm);
        match line {
            [name, keyword, ..] if keyword.is("macro") => self.open_macro(name.text, parameters(keyword)),
            [name, keyword, value @ ..]
                if keyword.is("equ") && (is_text(value) || self.names_a_place_anew(name, value)) =>
            {
                let value = text_of(value, text);
                self.defines.define(
                    name.text,
                    None,
                    value.strip_prefix('<').and_then(|inner| inner.strip_suffix('>')).unwrap_or(value),
                );
            }
            [_, second, ..]
                if is_one_of(second, &[":", "db", "dw", "dd", "equ", "=", "proc", "endp"])
                    && !line[0].is("comment") =>
            {
                return Ok(false);
            }
            [keyword, name, ..] if keyword.is("macro") => self.open_macro(name.text, parameters(name)),
            [keyword, ..] if keyword.is("rept") => self.open_repeat(text, keyword)?,
            [keyword, ..] if keyword.is("include") => self.include(text, keyword)?,
            [keyword] if keyword.is("endm") => self.leave_out_closer(text),
            [name, keyword] | [keyword, name] if keyword.is("endm") && !is_mnemonic(name.text) => {
                self.leave_out_closer(text)
            }
            [keyword, ..] if keyword.is("comment") => {
                let mut rest = text[keyword.columns.end..].trim_start().chars();
                self.comment_mark = rest.next().filter(|&mark| !rest.as_str().contains(mark));
            }
            // Cradle's routines are linked wherever they are used.
            [keyword, ..] if keyword.is("extrn") || keyword.is("extern") => {}
            [name, keyword, _, ..] if is_one_of(keyword, &["group", "record"]) && self.can_be_a_name(name) => {
                return Err(Problem::new(&keyword.columns, say::unsupported_directive(keyword.text)));
            }
            _ => return Ok(is_a_setting(line) || self.tasm_mode(line)),
        }
        Ok(true)
    }
}

/// Whether the value of an EQU is text and no number: `<…>`, a long string, or a list such as `13, 10`.
fn is_text(value: &[Piece]) -> bool {
    value.first().is_some_and(|first| first.is("<"))
        || value.iter().any(|piece| piece.is(",") || (piece.kind == Kind::Text && piece.text.chars().count() > 4))
}

/// emu8086's settings are no part of the program.
pub(in super::super) fn is_a_setting(line: &[Piece]) -> bool {
    matches!(line, [first, ..] if first.is("#"))
        || matches!(line, [first, name] if first.is("name") && name.kind == Kind::Text)
}
