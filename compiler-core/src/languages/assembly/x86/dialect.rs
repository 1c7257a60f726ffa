//! Tells NASM from MASM by words that only one of them has.

use alloc::vec::Vec;

use super::parts::{follows_a_name, is_one_of};
use super::preprocess::{controls_a_listing, is_a_setting};
use crate::languages::assembly::row::SourceLine;
use crate::machines::x86::assembler::is_mnemonic;
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::options::Syntax;

pub(super) fn declared(lines: &[SourceLine]) -> Option<Syntax> {
    // It has emu8086 use FASM, in which a name is an address, as in NASM.
    if lines
        .iter()
        .any(|line| line.text.trim_start().get(..6).is_some_and(|start| start.eq_ignore_ascii_case("#fasm#")))
    {
        return Some(Syntax::Nasm);
    }
    let (mut hinted, mut has_a_bare_lea, mut line_pieces) = (None, false, Vec::new());
    for line in lines {
        line_pieces.clear();
        line_pieces.extend(pieces(line.text, Syntax::Nasm));
        if let Some(syntax) = by_directive(&line_pieces) {
            return Some(syntax);
        }
        // TASM takes a segment's name after the word too, but then soon has a directive of its own.
        let opens_a_segment =
            matches!(&line_pieces[..], [word, name, ..] if word.is("segment") && !follows_a_name(name));
        hinted = opens_a_segment.then_some(Syntax::Nasm).or(hinted).or_else(|| by_operand(&line_pieces));
        has_a_bare_lea |= matches!(&line_pieces[..], [.., lea, _, _, name] if lea.is("lea") && name.kind == Kind::Word);
    }
    // NASM takes `lea dx, text` too, but those who write for it put brackets there.
    hinted.or(has_a_bare_lea.then_some(Syntax::Tasm))
}

fn is_any(piece: Option<&Piece>, words: &[&str]) -> bool {
    piece.is_some_and(|piece| is_one_of(piece, words))
}

fn by_directive(line: &[Piece]) -> Option<Syntax> {
    let (first, second) = (line.first(), line.get(1));
    if is_any(second, &[":", "db", "dw", "dd", "equ"]) {
        return None;
    }
    if is_any(first, &["%", "[", "section", "bits", "cpu", "global"]) && !controls_a_listing(line) {
        Some(Syntax::Nasm)
    } else if is_tasms(line)
        || is_a_setting(line)
        || is_any(
            first,
            &[".model", ".stack", ".code", ".data", "assume", "extrn", "include", "title", "comment", "rept"],
        )
        || (is_any(second, &["segment", "proc", "macro", "struc", "="])
            && line.get(2).is_none_or(|third| !third.is(","))
            && !is_any(first, &["call", "jmp"]))
    {
        Some(Syntax::Tasm)
    } else {
        None
    }
}

fn is_tasms(line: &[Piece]) -> bool {
    match line {
        [word] => is_one_of(word, &["ideal", "dataseg", "codeseg"]),
        [word, argument] if word.is("model") => !is_mnemonic(argument.text),
        [_, _] => false,
        _ => controls_a_listing(line),
    }
}

fn by_operand(line: &[Piece]) -> Option<Syntax> {
    let masm_pair = |pair: &[Piece]| {
        (pair[0].is("offset") && pair[1].kind == Kind::Word)
            || (pair[1].is("ptr") && is_any(pair.first(), &["byte", "word", "dword", "near", "far"]))
            || (pair[0].is("dup") && pair[1].is("("))
            || (is_any(pair.first(), &["b.", "w."]) && pair[1].is("["))
    };
    if line.iter().take(3).any(|piece| is_one_of(piece, &["times", "resb", "resw", "resd"])) {
        Some(Syntax::Nasm)
    } else {
        (line.windows(2).any(masm_pair) || (is_any(line.first(), &["end"]) && !is_any(line.get(1), &[":", "db", "dw"])))
            .then_some(Syntax::Tasm)
    }
}
