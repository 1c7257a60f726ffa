//! Lets the hot loop notice an overflow at almost no cost. What overflowed, and by how much, is for its caller to say.

use super::{AX, BX, Bus, CX, DX, Flags, Form, Instruction, Op, SP, Watch};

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
    /// In optimised code: the instruction's own result, wherever its operands are.
    Own,
    /// The same, for its source less its target.
    OwnReversed,
    /// It sets SP, and neither makes room on the stack nor moves the stack into the program.
    StackShrinks,
    /// The instruction is always looked at.
    Shut,
}

impl Guard {
    #[inline(always)]
    pub(super) fn passes(self, bus: &mut Bus<impl Watch>, form: Form, instruction: &Instruction) -> bool {
        let cpu = &*bus.cpu;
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
            Self::Own => fits_word(bus.exact_result(form, instruction)),
            Self::OwnReversed => fits_word(-bus.exact_result(form, instruction)),
            Self::StackShrinks => {
                let (top, source) = (bus.cpu.word(SP), bus.source(form, instruction));
                let rise = if form.op == Op::Add { source } else { source.wrapping_sub(top) };
                let limit = bus.cpu.host.map_or(0, |host| host.stack_limit);
                rise < 0x8000 && (form.op == Op::Add || source > limit)
            }
            Self::Shut => false,
        }
    }
}

impl<W: Watch> Bus<'_, W> {
    /// What an instruction on words is about to work out, before that is cut to a word. For a move, it is the target.
    #[inline(always)]
    pub fn exact_result(&mut self, form: Form, instruction: &Instruction) -> i32 {
        let (target, source) =
            (self.target(form, instruction) as i16 as i32, self.source(form, instruction) as i16 as i32);
        match form.op {
            Op::Add => target + source,
            Op::Sub => target - source,
            Op::Adc => target + source + i32::from(self.cpu.flags.has(Flags::CARRY)),
            Op::Sbb => target - source - i32::from(self.cpu.flags.has(Flags::CARRY)),
            Op::Inc => target + 1,
            Op::Dec => target - 1,
            Op::Neg => -target,
            Op::Mul | Op::Imul => target * (self.cpu.word(AX) as i16 as i32),
            _ => target,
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
