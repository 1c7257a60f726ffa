//! Arithmetic whose result did not fit. The program goes on with what was kept, and the debugger makes a note.

use alloc::vec::Vec;

use super::machine::Machine;
use crate::limits;
use crate::machines::progress::Overflowing;
use crate::messages::debugger as say;
use crate::record::arithmetic::Excess;
use crate::record::{Diagnostic, Span};

/// The first overflow on a line of the source.
pub(super) struct Overflow {
    /// The step that it is known from.
    pub step: u64,
    span: Span,
    excess: Excess,
}

impl Machine {
    /// A warning for each line of the source whose arithmetic has overflowed by this step, in the order they did.
    ///
    /// ```
    /// use compiler_core::{Language, Locale, Machine, Options, compile};
    ///
    /// let source = "PROGRAM BEGIN WRITE(5040 * 8) END.";
    /// let mut machine = Machine::new(compile(Language::default(), source, &Options::default())).unwrap();
    /// machine.run(1000);
    /// let warning = machine.overflows()[0].message.text(Locale::English);
    /// assert_eq!(warning, "overflow: the true value is 40320, but -25216 was kept");
    /// ```
    pub fn overflows(&self) -> Vec<Diagnostic> {
        let warning = |&Overflow { span, excess, .. }: &Overflow| {
            let bits = 8 * excess.bytes;
            let most = (1_i64 << (bits - 1)) - 1;
            Diagnostic::warning(span, say::overflow(excess.exact, excess.kept())).with_help(say::it_wraps(
                bits,
                -most - 1,
                most,
            ))
        };
        self.overflows.iter().filter(|overflow| overflow.step <= self.steps).map(warning).collect()
    }

    pub(super) fn note_overflow(&mut self, Overflowing { at, excess }: Overflowing) {
        let span = self.map.span_at(at, &self.compilation);
        if let Some(span) = span.filter(|&span| self.is_worth_noting(span)) {
            self.overflows.push(Overflow { step: self.steps, span, excess });
            self.guard_arithmetic();
        }
    }

    /// Has the processor look out for the operations that are still worth a note, so that the rest run at full speed.
    pub(super) fn guard_arithmetic(&mut self) {
        let lines = self.compilation.lines().iter().filter(|line| line.computes.is_some());
        let lines = lines.filter(|line| line.span.is_some_and(|span| self.is_worth_noting(span)));
        let mut operations: Vec<_> = Vec::new();
        for (at, arithmetic) in lines.filter_map(|line| Some((line.address?.linear(), line.computes?))) {
            // Nearly always at the end, since code is laid out in order.
            operations.insert(operations.partition_point(|&(other, _)| other < at), (at, arithmetic));
        }
        self.processor.guard_arithmetic(&operations);
    }

    fn is_worth_noting(&self, span: Span) -> bool {
        let source = self.compilation.source();
        let line_of = |span| (source.file_of(span), source.line_of(span));
        self.overflows.len() < limits::ERRORS && self.overflows.iter().all(|known| line_of(known.span) != line_of(span))
    }
}
