//! Surrounds what a chapter prints with the lines that make a program of it.

use super::chapter::{Parser, Printed};
use crate::options::Syntax;
use crate::record::{Line, Role, SymbolKind};
use crate::x86::assembler::reserved::is_reserved;
use crate::x86::runtime::MATH;
use crate::x86::scaffolding::{EXIT, ORIGIN, PROCESSOR, storage, stub};

pub fn open(p: &mut Parser) {
    let lines: &[&str] = match p.state.chapter.output {
        Printed::Placeholders | Printed::Nothing => &[],
        _ if p.state.options.syntax != Syntax::Nasm => &[],
        Printed::Fragment => &[PROCESSOR, ORIGIN],
        Printed::DataThenCode => &[PROCESSOR, ORIGIN, "section .data"],
        Printed::Program | Printed::ProgramWithRuntime => &[PROCESSOR],
    };
    p.record.lines.extend(lines.iter().map(|&text| Line::new(text, Role::Scaffolding)));
}

/// Ends a fragment with an exit, then a stub for each function and a word for each variable that has no storage.
pub fn close(p: &mut Parser) {
    let (output, lines) = (p.state.chapter.output, &mut p.record.lines);
    if matches!(output, Printed::Fragment | Printed::DataThenCode) {
        lines.push(Line::new(EXIT, Role::Scaffolding));
    }
    if p.state.uses_math {
        lines.extend(MATH.lines());
    }
    for symbol in p.record.symbols.iter().filter(|_| output == Printed::Fragment) {
        let add = |text| Line { span: Some(symbol.span), ..Line::new(text, Role::Scaffolding) };
        // As printed, the code may use a reserved word as a name. NASM's `$` lets the scaffolding define it anyway.
        let label = [if is_reserved(&symbol.label, Syntax::Nasm) { "$" } else { "" }, &symbol.label].concat();
        match symbol.kind {
            SymbolKind::Function => lines.extend(stub(&label, &symbol.name).map(add)),
            _ => lines.push(add(storage(&label, 2))),
        }
    }
}
