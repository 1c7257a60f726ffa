//! The string instructions. A repeated one runs to its end in one step.

use super::instruction::Op::{Cmp, Cmps, Lods, Movs, Scas, Stos};
use super::{AX, Bus, CX, DI, ES, Flags, Form, Instruction, Repeat, SI, Watch};

impl<W: Watch> Bus<'_, W> {
    pub(super) fn string(&mut self, instruction: &Instruction) {
        let is_repeated = instruction.repeat != Repeat::Once;
        while !is_repeated || self.word(CX) > 0 {
            self.string_element(instruction.form, instruction);
            if !is_repeated {
                break;
            }
            self.set_word(CX, self.cpu.word(CX) - 1);
            let compares = matches!(instruction.form.op, Cmps | Scas);
            if compares && self.cpu.flags.has(Flags::ZERO) != (instruction.repeat == Repeat::WhileEqual) {
                break;
            }
        }
    }

    #[inline(always)]
    pub(super) fn string_element(&mut self, Form { op, wide, .. }: Form, instruction: &Instruction) {
        let value = match op {
            Stos | Scas => self.register(AX, wide),
            _ => {
                let offset = self.advance(SI, wide);
                self.load(self.cpu.word(instruction.segment), offset, wide)
            }
        };
        if op == Lods {
            return self.set_register(AX, wide, value);
        }
        let (segment, offset) = (self.cpu.segment(ES), self.advance(DI, wide));
        if matches!(op, Movs | Stos) {
            self.store(segment, offset, wide, value);
        } else {
            let other = self.load(segment, offset, wide);
            self.combine(Cmp, value, other, wide);
        }
    }

    /// Moves SI or DI on by one element, and gives where it pointed.
    #[inline(always)]
    fn advance(&mut self, register: u8, wide: bool) -> u16 {
        let (offset, size) = (self.word(register), 1 + u16::from(wide));
        let next = if self.flag(Flags::DIRECTION) { offset.wrapping_sub(size) } else { offset.wrapping_add(size) };
        self.set_word(register, next);
        offset
    }
}
