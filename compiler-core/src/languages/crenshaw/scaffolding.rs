//! Surrounds what a chapter prints with the lines that make a program of it.

use super::chapter::{Parser, Printed};
use crate::options::Syntax;
use crate::record::{Line, Role, SymbolKind};
use crate::x86::assembler::reserved::is_reserved;
use crate::x86::scaffolding::{EXIT, ORIGIN, PROCESSOR, storage, stub};

pub(super) fn open(p: &mut Parser) {
    if p.state.options.syntax == Syntax::Nasm {
        p.record.lines.push(Line::new(PROCESSOR, Role::Scaffolding));
    }
    if p.state.chapter.output == Printed::Fragment {
        p.record.lines.push(Line::new(ORIGIN, Role::Scaffolding));
    }
}

/// Ends a fragment with an exit, then a stub for each function and a word for each variable.
pub(super) fn close(p: &mut Parser) {
    if p.state.chapter.output != Printed::Fragment {
        return;
    }
    let lines = &mut p.record.lines;
    lines.push(Line::new(EXIT, Role::Scaffolding));
    for symbol in &p.record.symbols {
        let add = |text| Line { span: Some(symbol.span), ..Line::new(text, Role::Scaffolding) };
        // As printed, the code may use a reserved word as a name. NASM's `$` lets the scaffolding define it anyway.
        let label = [if is_reserved(&symbol.label, Syntax::Nasm) { "$" } else { "" }, &symbol.label].concat();
        match symbol.kind {
            SymbolKind::Function => lines.extend(stub(&label, &symbol.name).map(add)),
            _ => lines.push(add(storage(&label, symbol.size))),
        }
    }
}
