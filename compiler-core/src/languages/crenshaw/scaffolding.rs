//! The lines that make a program of what a chapter prints.

use alloc::format;
use alloc::string::String;

use super::chapter::{Parser, Printed};
use crate::options::Syntax;
use crate::record::{Line, Role, Symbol, SymbolKind};
use crate::x86::assembler::reserved::is_reserved;

pub(super) fn open(p: &mut Parser) {
    if p.state.options.syntax == Syntax::Nasm {
        // Without this, NASM would give a long conditional jump the encoding of a 386.
        p.record.lines.push(Line::new("cpu 8086", Role::Scaffolding));
    }
    if p.state.chapter.output == Printed::Fragment {
        p.record.lines.push(Line::new("org 100h", Role::Scaffolding));
    }
}

/// Ends a fragment with an exit that leaves AX alone, then a stub for each function and a word for each variable.
pub(super) fn close(p: &mut Parser) {
    if p.state.chapter.output != Printed::Fragment {
        return;
    }
    let lines = &mut p.record.lines;
    lines.push(Line::new("\tINT 20h", Role::Scaffolding));
    for symbol in &p.record.symbols {
        let mut add = |text| lines.push(Line { span: Some(symbol.span), ..Line::new(text, Role::Scaffolding) });
        // As printed, the code may use a reserved word as a name. NASM's `$` lets the scaffolding define it anyway.
        let escape = if is_reserved(&symbol.label, Syntax::Nasm) { "$" } else { "" };
        if symbol.kind == SymbolKind::Function {
            add(format!("{escape}{}:", symbol.label));
            add(format!("\tMOV AX, [{}]", result_label(symbol)));
            add("\tRET".into());
            add(format!("{}\tdw 0", result_label(symbol)));
        } else {
            add(format!("{escape}{}\tdw 0", symbol.label));
        }
    }
}

/// The label of the word that a stub returns.
pub(super) fn result_label(function: &Symbol) -> String {
    format!("{}_result", function.name)
}
