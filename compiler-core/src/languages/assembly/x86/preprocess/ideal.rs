//! TASM's own names for the directives, and its Ideal mode, which puts a directive before the name that it defines.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::super::messages as say;
use super::super::parts::{follows_a_name, is_one_of, text_of};
use super::Preprocessor;
use crate::machines::x86::assembler::Problem;
use crate::machines::x86::assembler::lexer::{Kind, Piece};

const MODES: [&str; 3] = ["ideal", "masm", "locals"];
const NAMES: [(&str, &str); 12] = [
    ("model", ".MODEL"),
    ("stack", ".STACK"),
    ("dataseg", ".DATA"),
    ("udataseg", ".DATA?"),
    ("const", ".CONST"),
    ("codeseg", ".CODE"),
    ("startupcode", ".STARTUP"),
    ("exitcode", ".EXIT"),
    ("p8086", ".8086"),
    ("p186", ".186"),
    ("p286", ".286"),
    ("p386", ".386"),
];

/// MASM's name for the directive that starts a line, if it has TASM's.
pub(super) fn directive_for(line: &[Piece]) -> Option<&'static str> {
    let first = line.first().filter(|_| line.get(1).is_none_or(|second| !follows_a_name(second)))?;
    NAMES.iter().find(|(name, _)| first.is(name)).map(|&(_, directive)| directive)
}

/// Whether a line starts with a word that only TASM has.
pub(in super::super) fn is_tasms_own(line: &[Piece]) -> bool {
    matches!(line, [word] if is_one_of(word, &MODES)) || directive_for(line).is_some()
}

/// Whether a line is one of TASM's that only shape a printed listing.
pub(in super::super) fn controls_a_listing(line: &[Piece]) -> bool {
    const WORDS: [&str; 7] = ["title", "subttl", "list", "nolist", "newpage", "pagesize", "out"];
    matches!(line, [mark, word, ..] if mark.is("%") && is_one_of(word, &WORDS))
}

impl Preprocessor {
    /// Deals with a line that only sets one of TASM's modes or shapes its listing, and says whether this was one.
    pub(super) fn tasm_mode(&mut self, line: &[Piece]) -> bool {
        let [word] = line else { return controls_a_listing(line) };
        self.is_ideal = word.is("ideal") || (self.is_ideal && !word.is("masm"));
        is_one_of(word, &MODES)
    }

    /// The line as MASM has it, if that differs.
    pub(super) fn in_masms_words(&mut self, text: &str, line: &[Piece]) -> Option<String> {
        let first = line.first()?;
        let after = |piece: &Piece| &text[piece.columns.end..];
        let is_a_variable =
            || self.structures.open.is_some() || line.get(1).is_some_and(|kind| self.structures.has(kind.text));
        if let Some(directive) = directive_for(line).filter(|_| self.can_be_a_name(first) && !is_a_variable()) {
            return Some(format!("{}{directive}{}", &text[..first.columns.start], after(first)));
        }
        match line {
            [keyword, name, ..] if self.comes_first(keyword) && name.kind == Kind::Word && !follows_a_name(name) => {
                Some(format!("{} {}{}", name.text, keyword.text, after(name)))
            }
            _ if self.is_ideal => self.with_sizeof(text, line),
            _ => None,
        }
    }

    fn comes_first(&self, keyword: &Piece) -> bool {
        keyword.is("segment") || (self.is_ideal && keyword.is("label"))
    }

    /// Ideal mode's SIZE is not MASM's, which counts only a first DUP.
    fn with_sizeof(&mut self, text: &str, line: &[Piece]) -> Option<String> {
        let asks =
            |pair: &&[Piece]| pair[0].is("size") && pair[1].kind == Kind::Word && !self.structures.has(pair[1].text);
        let places: Vec<_> = line.windows(2).skip(1).filter(asks).map(|pair| pair[0].columns.clone()).collect();
        if places.is_empty() {
            return None;
        }
        let mut respelled = String::from(text_of(line, text));
        let start = line[0].columns.start;
        for place in places.iter().rev() {
            respelled.replace_range(place.start - start..place.end - start, "SIZEOF");
        }
        let warning = Problem::whole_line(text, say::size_of_all()).with_help(say::portable(&respelled));
        self.warnings.push((self.origin, warning));
        Some(format!("{}{respelled}", &text[..start]))
    }
}
