//! Tells when an operation of the source is about to overflow.

use super::computer::Computer;
use super::cpu::{AX, BX, Bus, CX, DX, Form, Guard, Op};
use crate::machines::progress::Overflowing;
use crate::record::Address;
use crate::record::arithmetic::{Arithmetic, Excess, Operator};

/// An operation of the source, by linear addresses.
#[derive(Clone, Copy)]
pub(super) struct Guarded {
    start: usize,
    /// Optimised code shows that a long overflows only at its second instruction, which works on the high words.
    checked_at: usize,
    arithmetic: Arithmetic,
}

impl Computer {
    pub fn set_guards(&mut self, operations: &[(usize, Arithmetic)]) {
        let guarded = |&(start, arithmetic): &(usize, Arithmetic)| {
            let has_two_parts = arithmetic.is_on_its_operands && arithmetic.operand_bytes == 4;
            let first_part = if has_two_parts { self.instruction_at(Address::from_linear(start)).length } else { 0 };
            Guarded { start, checked_at: start + usize::from(first_part), arithmetic }
        };
        self.guarded = operations.iter().map(guarded).collect();
        let guard = |guarded: &Guarded| (guarded.checked_at, guard_for(guarded.arithmetic));
        self.cache.set_guards(self.guarded.iter().map(guard).collect());
    }

    pub fn overflow_ahead(&mut self) -> Option<Overflowing> {
        let found = self.guarded.binary_search_by_key(&self.cpu.position(), |guarded| guarded.checked_at);
        let guarded @ Guarded { start, arithmetic, .. } = self.guarded[found.ok()?];
        let excess = match arithmetic.is_on_its_operands {
            true => self.excess_by_operands(guarded),
            false => arithmetic.excess(self.cpu.long(DX, AX).into(), self.cpu.long(CX, BX).into()),
        };
        Some(Overflowing { at: start, excess: excess? })
    }

    fn excess_by_operands(&mut self, Guarded { start, checked_at, arithmetic }: Guarded) -> Option<Excess> {
        let [first, next] = [start, checked_at].map(|at| self.instruction_at(Address::from_linear(at)));
        let mut bus = Bus { cpu: &mut self.cpu, memory: &mut self.memory, watch: &mut () };
        let mut exact = i64::from(bus.exact_result(next.form, &next));
        if start != checked_at {
            let low_word = bus.exact_result(Form { op: Op::Mov, ..first.form }, &first) as u16;
            exact = exact << 16 | i64::from(low_word);
        }
        Excess::of(if arithmetic.operator == Operator::SubtractFrom { -exact } else { exact }, arithmetic.result_bytes)
    }
}

/// Only Part 14 has the operations that lack a quick guard, and it has no loops.
fn guard_for(arithmetic: Arithmetic) -> Guard {
    match (arithmetic.operator, arithmetic.operand_bytes, arithmetic.result_bytes) {
        (Operator::SubtractFrom, 2, 2) if arithmetic.is_on_its_operands => Guard::OwnReversed,
        (Operator::SubtractFrom, ..) if arithmetic.is_on_its_operands => Guard::Shut,
        _ if arithmetic.is_on_its_operands => Guard::Own,
        (Operator::Add, 2, 2) => Guard::WordSum,
        (Operator::SubtractFrom, 2, 2) => Guard::WordDifference,
        (Operator::Multiply, 2, 2) => Guard::WordProduct,
        (Operator::Negate, 2, 2) => Guard::WordNegation,
        (Operator::Add, 4, 4) => Guard::LongSum,
        (Operator::Subtract, 4, 4) => Guard::LongDifference,
        (Operator::Multiply, 4, 4) => Guard::LongProduct,
        (Operator::Negate, 4, 4) => Guard::LongNegation,
        _ => Guard::Shut,
    }
}
