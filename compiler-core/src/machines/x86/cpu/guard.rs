//! Lets the hot loop notice an overflow at almost no cost. What overflowed, and by how much, is for its caller to say.

use super::{AX, BX, CX, Cpu, DX};

/// What must fit, for an instruction to run without being looked at. A word is in AX, and the other operand in BX. A
/// long is in DX:AX, and the other in CX:BX.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Guard {
    None,
    WordSum,
    /// BX less AX.
    WordDifference,
    WordProduct,
    WordNegation,
    LongSum,
    LongDifference,
    LongProduct,
    LongNegation,
    /// The instruction is always looked at.
    Shut,
}

impl Guard {
    #[inline(always)]
    pub(super) fn passes(self, cpu: &Cpu) -> bool {
        let (ax, bx) = (cpu.word(AX) as i16 as i32, cpu.word(BX) as i16 as i32);
        let (dx_ax, cx_bx) = (cpu.long(DX, AX) as i64, cpu.long(CX, BX) as i64);
        match self {
            Self::None => true,
            Self::WordSum => fits_word(ax + bx),
            Self::WordDifference => fits_word(bx - ax),
            Self::WordProduct => fits_word(ax * bx),
            Self::WordNegation => fits_word(-ax),
            Self::LongSum => fits_long(dx_ax + cx_bx),
            Self::LongDifference => fits_long(dx_ax - cx_bx),
            Self::LongProduct => fits_long(dx_ax * cx_bx),
            Self::LongNegation => fits_long(-dx_ax),
            Self::Shut => false,
        }
    }
}

#[inline(always)]
fn fits_word(number: i32) -> bool {
    number == number as i16 as i32
}

#[inline(always)]
fn fits_long(number: i64) -> bool {
    number == number as i32 as i64
}
