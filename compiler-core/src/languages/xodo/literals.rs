//! Numbers, and strings in quotes.

use alloc::format;
use alloc::vec::Vec;

use super::state::Parser;
use super::types::{Origin, TEXT_LENGTH, Type};
use crate::characters::{compose, describe};
use crate::messages::{assembler, syntax, xodo as say};
use crate::record::Diagnostic;
use crate::syntax::Parsed;
use crate::x86::code_page;

pub(super) fn number(p: &mut Parser) -> Parsed<(Type, Origin)> {
    let sign = if p.accept("-") { "-" } else { "" };
    let value = [sign, p.take()].concat().parse::<i32>().unwrap_or_else(|_| {
        p.complain(p.subject(), syntax::number_too_large(i32::MAX), syntax::long_range());
        1
    });
    match i16::try_from(value) {
        Ok(_) => p.code(&format!("MOV AX, {value} | CWD")),
        Err(_) => p.code(&format!("MOV AX, {} | MOV DX, {}", value as u16, value >> 16)),
    }
    Ok((Type::Integer, if value == 0 { Origin::Zero } else { Origin::Other }))
}

pub(super) fn text(p: &mut Parser) {
    let (span, written) = (p.look_span(), compose(p.take()));
    let (mut bytes, mut inside) = (Vec::new(), written.chars());
    inside.next();
    inside.next_back();
    while let Some(mut character) = inside.next() {
        if character == '\\' {
            character = match inside.next().unwrap_or('\\') {
                'n' => '\n',
                sign @ ('\\' | '"') => sign,
                other => return p.complain(span, say::unknown_escape(other), say::the_escapes()),
            };
        }
        match code_page::encode_or_plain(character).filter(|&byte| byte != 0) {
            Some(byte) => bytes.push(byte),
            None => return p.complain(span, assembler::not_in_code_page(describe(character)), None),
        }
    }
    if bytes.len() > TEXT_LENGTH && p.look_by(-3) != "impcad" {
        p.report(Diagnostic::warning(span, say::long_text(bytes.len(), TEXT_LENGTH)));
    }
    let texts = &mut p.state.texts;
    let index = *p.state.text_indices.entry(bytes.clone()).or_insert_with(|| {
        texts.push((bytes, span));
        texts.len() - 1
    });
    p.code(&format!("MOV AX, T{index} | XOR DX, DX"));
}
