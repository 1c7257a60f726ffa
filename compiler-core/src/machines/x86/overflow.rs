//! Tells when an operation of the source is about to overflow.

use super::computer::Computer;
use super::cpu::{AX, BX, CX, DX, Guard};
use crate::machines::progress::Overflowing;
use crate::record::arithmetic::{Arithmetic, Operator};

impl Computer {
    pub fn set_guards(&mut self, operations: &[(usize, Arithmetic)]) {
        self.cache.set_guards(operations.iter().map(|&(at, arithmetic)| (at, guard_for(arithmetic))));
        self.guarded = operations.into();
    }

    pub fn overflow_ahead(&self) -> Option<Overflowing> {
        let at = self.cpu.position();
        let (_, arithmetic) = self.guarded[self.guarded.binary_search_by_key(&at, |&(at, _)| at).ok()?];
        let excess = arithmetic.excess(self.cpu.long(DX, AX).into(), self.cpu.long(CX, BX).into())?;
        Some(Overflowing { at, excess })
    }
}

/// Only Part 14 has the operations that lack a quick guard, and it has no loops.
fn guard_for(arithmetic: Arithmetic) -> Guard {
    match (arithmetic.operator, arithmetic.operand_bytes, arithmetic.result_bytes) {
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
