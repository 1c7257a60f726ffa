//! MASM's `PROC USES`, which saves registers at the start of a procedure and restores them before each RET.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::closers::{ENDP, Mark, mark_of};
use super::parts::{Parts, is_one_of, is_word_register};
use crate::languages::assembly::row::Row;
use crate::machines::x86::assembler::lexer::pieces;
use crate::options::Syntax;
use crate::record::{Line, Role};

/// The procedures must be balanced.
pub(super) fn write_out(rows: &mut Vec<Row>) {
    if !rows.iter().any(|row| cut_at_uses(row.assembled_text()).is_some()) {
        return;
    }
    // For each procedure that is open, what it has saved.
    let mut open: Vec<Vec<String>> = Vec::new();
    for mut row in core::mem::take(rows) {
        let lines = match mark_of(&row) {
            Mark::Opens(_, ENDP) => {
                let (heading, saved) = cut_at_uses(&row.line.text).unwrap_or_default();
                let pushes = saved.iter().map(|register| format!("\tPUSH {register}"));
                let lines = (!saved.is_empty()).then(|| [heading.into()].into_iter().chain(pushes).collect());
                open.push(saved);
                lines
            }
            Mark::Closes(_, ENDP) => open.pop().and(None),
            _ => open.last().and_then(|saved| restoring(row.assembled_text(), saved)),
        };
        let origin = row.origin;
        row.line.superseded |= lines.is_some();
        rows.push(row);
        rows.extend(
            lines.into_iter().flatten().map(|text: String| Row { line: Line::new(text, Role::Program), origin }),
        );
    }
}

/// What comes before USES in the line of a PROC, and the registers after it.
fn cut_at_uses(text: &str) -> Option<(&str, Vec<String>)> {
    let mut line = pieces(text, Syntax::Tasm);
    line.by_ref().take(2).find(|word| word.is("proc"))?;
    let uses = line.find(|word| word.is("uses"))?;
    let register = |word| (is_one_of(&word, &["ds", "es"]) || is_word_register(word.text)).then(|| word.text.into());
    Some((text[..uses.columns.start].trim_end(), line.map(register).collect::<Option<_>>()?))
}

/// The lines for a RET, if this is one and anything was saved.
fn restoring(text: &str, saved: &[String]) -> Option<Vec<String>> {
    let parts = Parts::of(text, Syntax::Tasm).filter(|parts| parts.mnemonic == "RET" && !saved.is_empty())?;
    let label = parts.label.map(|label| format!("{label}:"));
    let pops = saved.iter().rev().map(|register| format!("\tPOP {register}"));
    let leaving = format!("\tRET {}", parts.operands.join(", ")).trim_end().into();
    Some(label.into_iter().chain(pops).chain([leaving]).collect())
}
