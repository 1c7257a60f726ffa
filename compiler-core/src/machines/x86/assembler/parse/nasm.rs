//! NASM's directives.

use super::super::lexer::Cursor;
use super::super::program::{Body, SectionKind};
use super::super::{Checked, Problem, reserved};
use super::{Parser, data_size, reserve_size};
use crate::machines::x86::assembler::messages as say;

impl Parser {
    /// Parses a directive, with or without the brackets of its primitive form, if the line is one.
    pub(super) fn nasm_directive(&mut self, cursor: &mut Cursor) -> Checked<Option<Body>> {
        let bracketed = cursor.accept("[");
        let Some(word) = cursor.peek(0).filter(|word| bracketed || reserved::is_nasm_directive(word.text)) else {
            return Ok(None);
        };
        if data_size(word).or(reserve_size(word)).is_some() {
            return Ok(None);
        }
        cursor.take();
        let mut body = Body::Nothing;
        match word.text.to_ascii_lowercase().as_str() {
            "org" => body = Body::Origin(self.expression(cursor)?),
            "align" => body = Body::Align(self.expression(cursor)?),
            "section" | "segment" => {
                let name = cursor.word()?;
                let kind = if name.is(".bss") { SectionKind::Uninitialised } else { SectionKind::Stored };
                self.section = self.section_named(name.text, kind, cursor)?;
            }
            "bits" if !cursor.accept("16") => return Err(Problem::new(&cursor.columns(), say::only_16_bits())),
            "bits" | "use16" => {}
            "cpu" if cursor.take().is_some() => {}
            "global" | "extern" => loop {
                cursor.word()?;
                if !cursor.accept(",") {
                    break;
                }
            },
            _ => return Err(Problem::new(&word.columns, say::unsupported_directive(word.text))),
        }
        if bracketed {
            cursor.expect("]")?;
        }
        Ok(Some(body))
    }
}
