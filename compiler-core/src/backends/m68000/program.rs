//! Makes a program of what a chapter has printed.

use alloc::boxed::Box;
use alloc::collections::BTreeSet;

use super::outline::ENTRY_POINT;
use super::{LONGEST_TOKEN, Original};
use crate::backends::{Backend, Findings, Printed, Refusal, Routines, Writer};
use crate::machines::Program;
use crate::machines::assembling::Problem;
use crate::machines::m68000::assembler::{Manner, is_register, messages};
use crate::machines::m68000::listing::assemble_listing;
use crate::machines::m68000::runtime::{EXIT_NAME, MATH};
use crate::machines::m68000::scaffolding::{END, EXIT, ORIGIN, START, storage, stub};
use crate::messages::{crenshaw as say, syntax};
use crate::record::{Line, Record, Role, Symbol, SymbolKind};

/// How much of a name a `Symbol` of the book's compilers holds.
const LONGEST_SYMBOL: usize = 8;

impl Backend for Original {
    fn reserves(&self, name: &str, printed: Printed) -> bool {
        is_register(name) || (printed.has_declarations() && [ENTRY_POINT, EXIT_NAME].contains(&name))
    }

    fn longest_name(&self, routines: Routines) -> usize {
        match routines {
            Routines::Part3 | Routines::Part10 => LONGEST_SYMBOL,
            Routines::Part7 | Routines::Part11 => LONGEST_TOKEN,
            _ => usize::MAX,
        }
    }

    fn open(&self, w: &mut Writer) {
        let lines: &[&str] = match w.printed {
            Printed::Placeholders | Printed::Nothing => &[],
            Printed::Fragment => &[ORIGIN, START],
            _ => &[ORIGIN],
        };
        w.scaffold(lines);
    }

    fn close(&self, w: &mut Writer, symbols: &[Symbol]) {
        if !matches!(w.printed, Printed::Fragment | Printed::DataThenCode) {
            return;
        }
        w.scaffold(&[EXIT]);
        if w.uses_math {
            w.supply(MATH.lines());
        }
        if w.printed == Printed::Fragment {
            // As printed, two names may have been cut to the same one.
            let mut defined = BTreeSet::new();
            symbols
                .iter()
                .filter(|symbol| defined.insert((symbol.label.clone(), symbol.kind)))
                .for_each(|symbol| define(w, symbol));
        }
        w.scaffold(&[END]);
    }

    fn assemble(&self, record: &mut Record, _: &mut Findings) -> Result<Box<dyn Program>, Refusal> {
        let assembly = assemble_listing(&mut record.lines, Manner::Literal)
            .map_err(|mut problems| refusal(problems.swap_remove(0)))?;
        record.locate_symbols(&|label| assembly.address_of(label));
        Ok(Box::new(assembly.image))
    }
}

/// Supplies a stub for a function, or a word for a variable.
fn define(w: &mut Writer, symbol: &Symbol) {
    let line = |text| Line { span: Some(symbol.span), ..Line::new(text, Role::Scaffolding) };
    match symbol.kind {
        SymbolKind::Function => w.supply(stub(&symbol.label).map(line)),
        _ => w.supply([line(storage(&symbol.label, 2))]),
    }
}

/// All of the book's code is relative to PC, so what is out of reach is a limit on the program's size.
fn refusal((line, Problem { message, help, .. }): (usize, Problem)) -> Refusal {
    match message.code() == messages::out_of_reach(0, 0).code() {
        true => Refusal { line, message: say::beyond_reach(), help: Some(syntax::shorten_it()), is_too_large: true },
        false => Refusal { line, message, help, is_too_large: false },
    }
}
