//! Cuts a line into its label, mnemonic and operands, so that it can be written another way.

use alloc::string::String;
use alloc::vec::Vec;

use super::defines::split_arguments;
use crate::machines::x86::assembler::is_mnemonic;
use crate::machines::x86::assembler::lexer::{Piece, pieces};
use crate::options::Syntax;

pub(super) struct Parts<'a> {
    pub label: Option<&'a str>,
    /// In upper case.
    pub mnemonic: String,
    pub operands: Vec<String>,
}

impl<'a> Parts<'a> {
    pub fn of(text: &'a str, syntax: Syntax) -> Option<Self> {
        let line: Vec<_> = pieces(text, syntax).collect();
        let is_an_instruction =
            |word: &Piece| is_mnemonic(word.text) || is_one_of(word, &["pusha", "popa", "enter", "leave"]);
        let (label, mnemonic) = match &line[..] {
            [label, colon, mnemonic, ..] if colon.is(":") => (Some(label.text), mnemonic),
            // NASM needs no colon.
            [label, mnemonic, ..] if !is_an_instruction(label) && is_an_instruction(mnemonic) => {
                (Some(label.text), mnemonic)
            }
            line => (None, line.first()?),
        };
        let operands = split_arguments(&text[mnemonic.columns.end..], syntax);
        Some(Self { label, mnemonic: mnemonic.text.to_ascii_uppercase(), operands })
    }
}

pub(super) fn is_one_of(piece: &Piece, words: &[&str]) -> bool {
    words.iter().any(|word| piece.is(word))
}

/// Whether the word before this one, at the start of a line in MASM's dialect, is a name.
pub(super) fn follows_a_name(piece: &Piece) -> bool {
    const WORDS: &str = ": = db dw dd dq dt byte sbyte word sword dword sdword qword equ proc endp segment ends label macro \
                         struc struct";
    WORDS.split(' ').any(|word| piece.is(word))
}

/// The stretch of `text` that some of its pieces cover.
pub(super) fn text_of<'a>(part: &[Piece], text: &'a str) -> &'a str {
    part.first().zip(part.last()).map_or("", |(first, last)| &text[first.columns.start..last.columns.end])
}

/// Any but SP.
pub(super) fn is_word_register(operand: &str) -> bool {
    ["AX", "BX", "CX", "DX", "SI", "DI", "BP"].iter().any(|register| register.eq_ignore_ascii_case(operand))
}
