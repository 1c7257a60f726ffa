//! Numbers, and strings in quotes.

use alloc::format;
use alloc::vec::Vec;

use super::state::Parser;
use super::types::{Origin, TEXT_LENGTH, Type};
use crate::characters::{compose, describe};
use crate::machines::x86::assembler::messages as assembler;
use crate::machines::x86::code_page;
use crate::machines::x86::notation::*;
use crate::messages::{Message, syntax, xodo as say};
use crate::record::Diagnostic;
use crate::record::code::Operand::{self, Number};
use crate::syntax::Parsed;

pub(super) fn number(p: &mut Parser) -> Parsed<(Type, Origin)> {
    let sign = if p.accept("-") { "-" } else { "" };
    let value = [sign, p.take()].concat().parse::<i32>().unwrap_or_else(|_| {
        p.complain(p.subject(), syntax::number_too_large(i32::MAX), syntax::long_range());
        1
    });
    if i16::try_from(value).is_ok() {
        p.emit(MOV, &[AX, Number(value)]);
        p.emit(CWD, &[]);
    } else {
        p.emit(MOV, &[AX, Number(value & 0xFFFF)]);
        p.emit(MOV, &[DX, Number(value >> 16)]);
    }
    Ok((Type::Integer, if value == 0 { Origin::Zero } else { Origin::Other }))
}

pub(super) fn text(p: &mut Parser) {
    // A string is cut short only where it is stored, and `impcad("…")` prints it from where it stands.
    let is_only_printed = p.look_by(-2) == "impcad";
    let (span, written) = (p.look_span(), compose(p.take()));
    let bytes = match encode(&written) {
        Ok(bytes) => bytes,
        Err((message, help)) => return p.complain(span, message, help),
    };
    if bytes.len() > TEXT_LENGTH && !is_only_printed {
        p.report(Diagnostic::warning(span, say::long_text(bytes.len(), TEXT_LENGTH)));
    }
    let texts = &mut p.state.texts;
    let index = *p.state.text_indices.entry(bytes.clone()).or_insert_with(|| {
        texts.push((bytes, span));
        texts.len() - 1
    });
    p.emit(MOV, &[AX, Operand::Name(format!("T{index}"))]);
    p.emit(XOR, &[DX, DX]);
}

/// The bytes of a string that is written with its quotes, or else what is wrong with it and how to mend that.
fn encode(written: &str) -> Result<Vec<u8>, (Message, Option<Message>)> {
    let mut inside = written.chars();
    inside.next();
    inside.next_back();

    let mut bytes = Vec::new();
    while let Some(mut character) = inside.next() {
        if character == '\\' {
            character = match inside.next().unwrap_or('\\') {
                'n' => '\n',
                sign @ ('\\' | '"') => sign,
                other => return Err((say::unknown_escape(other), Some(say::the_escapes()))),
            };
        }
        // A zero would end the string.
        match code_page::encode_or_plain(character) {
            None | Some(0) => return Err((assembler::not_in_code_page(describe(character)), None)),
            Some(byte) => bytes.push(byte),
        }
    }
    Ok(bytes)
}
