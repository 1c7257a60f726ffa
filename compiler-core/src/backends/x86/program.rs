//! Makes a program of what a chapter has printed.

use alloc::boxed::Box;

use super::Edition;
use crate::backends::{Backend, Findings, Printed, Refusal, Writer};
use crate::machines::Program;
use crate::machines::x86::assembler::reserved::is_reserved;
use crate::machines::x86::listing::assemble_listing;
use crate::machines::x86::notation::LOOP;
use crate::machines::x86::runtime::MATH;
use crate::machines::x86::scaffolding::{EXIT, ORIGIN, PROCESSOR, storage, stub};
use crate::messages::syntax;
use crate::options::Syntax;
use crate::record::code::Operand;
use crate::record::{Line, Record, Role, Symbol, SymbolKind};

impl Backend for Edition {
    fn reserves(&self, name: &str, _: Printed) -> bool {
        is_reserved(name, self.syntax) || self.own_names.contains(&name)
    }

    fn open(&self, w: &mut Writer) {
        let lines: &[&str] = match w.printed {
            Printed::Placeholders | Printed::Nothing => &[],
            Printed::Fragment => &[PROCESSOR, ORIGIN],
            Printed::DataThenCode => &[PROCESSOR, ORIGIN, "section .data"],
            Printed::Program | Printed::ProgramWithRuntime => self.before_header,
        };
        w.scaffold(lines);
    }

    fn close(&self, w: &mut Writer, symbols: &[Symbol]) {
        if matches!(w.printed, Printed::Fragment | Printed::DataThenCode) {
            w.scaffold(&[EXIT]);
        }
        if w.uses_math {
            w.supply(MATH.lines());
        }
        if w.printed == Printed::Fragment {
            symbols.iter().for_each(|symbol| define(w, symbol));
        }
    }

    fn assemble(&self, record: &mut Record, findings: &mut Findings) -> Result<Box<dyn Program>, Refusal> {
        match assemble_listing(&mut record.lines, self.syntax) {
            Ok(assembly) => {
                record.locate_symbols(&|label| assembly.address_of(label));
                Ok(Box::new(assembly.image))
            }
            Err(mut problems) => {
                let refused_lines = problems.iter().map(|&(line, _)| &record.lines[line]);
                findings.far_loops.extend(refused_lines.filter_map(top_of_loop).map(Into::into));
                let (line, problem) = problems.swap_remove(0);
                let is_too_large = problem.message.code() == syntax::program_too_large(0).code();
                Err(Refusal { line, message: problem.message, help: problem.help, is_too_large })
            }
        }
    }
}

/// Supplies a stub for a function, or a word for a variable.
fn define(w: &mut Writer, symbol: &Symbol) {
    let line = |text| Line { span: Some(symbol.span), ..Line::new(text, Role::Scaffolding) };
    // As printed, the code may use a reserved word as a name. NASM's `$` lets the scaffolding define it anyway.
    let escape = if is_reserved(&symbol.label, Syntax::Nasm) { "$" } else { "" };
    let label = [escape, &symbol.label].concat();
    match symbol.kind {
        SymbolKind::Function => w.supply(stub(&label, &symbol.name).map(line)),
        _ => w.supply([line(storage(&label, 2))]),
    }
}

/// Where a line goes back to, if it is a LOOP.
fn top_of_loop(line: &Line) -> Option<&str> {
    let instruction = line.instruction().filter(|instruction| instruction.operation == LOOP)?;
    if let [Operand::Name(top)] = &instruction.operands[..] { Some(top) } else { None }
}
