//! What each instruction does. Stepping, running and replaying all come through [`Bus::execute`].

use super::instruction::Op::*;
use super::{AH, AX, BX, Bus, CS, CX, DS, DX, ES, Flags, Form, Instruction, NO_REGISTER, Place, SEGMENTS, SP, Watch};

/// Why an instruction was not carried out. It has changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// An INT that the program has no handler for.
    Service(u8),
    /// An IN or an OUT, which the host is to see.
    Port,
    Halt,
    DivisionByZero,
    QuotientTooLarge,
    StackOverflow,
    EmptyMemory,
    Undefined,
}

pub(super) type Executed = Result<(), Stop>;

impl<W: Watch> Bus<'_, W> {
    /// Carries out the instruction at the linear address `at`. IP has already moved past it.
    ///
    /// `form` is `instruction.form`. It is passed apart so that a caller who knows it gets only that arm inlined.
    #[inline(always)]
    pub(super) fn execute(&mut self, form: Form, instruction: &Instruction, at: usize) -> Executed {
        let Form { op, wide, .. } = form;
        match op {
            Add | Or | Adc | Sbb | And | Sub | Xor | Cmp | Test => {
                let (left, right) = (self.target(form, instruction), self.source(form, instruction));
                let result = self.combine(op, left, right, wide);
                if op != Cmp && op != Test {
                    self.set_target(form, instruction, result);
                }
            }
            Inc | Dec | Not | Neg => {
                let value = self.target(form, instruction);
                let result = self.modify(op, value, wide);
                self.set_target(form, instruction, result);
            }
            Mul | Imul => {
                let factor = self.target(form, instruction);
                self.multiply(factor, op == Imul, wide);
            }
            Div | Idiv => {
                let divisor = self.target(form, instruction);
                return self.divide(divisor, op == Idiv, wide, instruction.repeat);
            }
            Rol | Ror | Rcl | Rcr | Shl | Shr | Setmo | Sar => {
                let value = self.target(form, instruction);
                let is_by_one = form.source == Place::Immediate;
                let count = if is_by_one { 1 } else { self.source(Form { wide: false, ..form }, instruction) };
                let result = self.shift(op, value, count, wide);
                self.set_target(form, instruction, result);
            }
            Daa | Das => self.adjust_packed(op == Das),
            Aaa | Aas => self.adjust_unpacked(op == Aas),
            Aam => return self.split_digits(instruction.immediate),
            Aad => self.join_digits(instruction.immediate),
            Cbw => {
                let byte = self.register(AX, false);
                self.set_word(AX, byte as i8 as u16);
            }
            Cwd => {
                let word = self.word(AX);
                self.set_word(DX, (word as i16 >> 15) as u16);
            }
            Salc => {
                let carry = self.flag(Flags::CARRY);
                self.set_register(AX, false, if carry { 0xFF } else { 0 });
            }

            Mov => {
                let value = self.source(form, instruction);
                self.set_target(form, instruction, value);
            }
            Xchg => {
                // The source goes first, since its address may depend on the target.
                let (left, right) = (self.target(form, instruction), self.source(form, instruction));
                self.write(form.source, instruction.source_register, wide, instruction, left);
                self.set_target(form, instruction, right);
            }
            Lea => {
                let offset = self.offset(instruction);
                self.set_target(form, instruction, offset);
            }
            Les | Lds => {
                let (segment, offset) = self.far_pointer(instruction);
                self.set_target(form, instruction, offset);
                self.set_word(SEGMENTS + if op == Les { ES } else { DS }, segment);
            }
            Xlat => {
                let offset = self.word(BX).wrapping_add(self.register(AX, false));
                let byte = self.load(self.cpu.word(instruction.segment), offset, false);
                self.set_register(AX, false, byte);
            }
            // No device is attached, so every port reads as all ones.
            In | Out if self.cpu.has_ports => return Err(Stop::Port),
            In => self.set_register(AX, wide, 0xFFFF),

            Push | Pushf | Call if self.stack_is_full(1) => return Err(Stop::StackOverflow),
            Push => {
                // An 8086 pushes the value that SP has after the push.
                let is_sp = form.target == Place::Register && instruction.target_register == SP;
                let value = self.target(form, instruction).wrapping_sub(if is_sp { 2 } else { 0 });
                self.push(value, at);
            }
            Pop => {
                let value = self.pop();
                self.set_target(form, instruction, value);
            }
            Pushf => self.push(self.cpu.flags.word(), at),
            Popf => self.pop_flags(),
            Sahf => {
                let word = self.cpu.flags.word() & 0xFF00 | self.register(AH, false);
                self.cpu.flags.set_word(word);
            }
            Lahf => self.set_register(AH, false, self.cpu.flags.word()),

            Movs | Cmps | Stos | Lods | Scas if W::IS_PLAIN => self.string_element(form, instruction),
            Movs | Cmps | Stos | Lods | Scas => self.string(instruction),

            JumpIf(condition) => {
                let taken = self.holds(condition);
                self.jump_if(taken, instruction);
            }
            Loop | Loope | Loopne => {
                let count = self.word(CX).wrapping_sub(1);
                self.set_word(CX, count);
                let taken = count != 0 && (op == Loop || self.flag(Flags::ZERO) == (op == Loope));
                self.jump_if(taken, instruction);
            }
            Jcxz => {
                let taken = self.word(CX) == 0;
                self.jump_if(taken, instruction);
            }
            Jmp | Call => {
                let start = if form.target == Place::Immediate { self.cpu.ip } else { 0 };
                let destination = start.wrapping_add(self.target(form, instruction));
                if op == Call {
                    self.push(self.cpu.ip, at);
                }
                self.cpu.ip = destination;
            }
            CallFar if self.stack_is_full(2) => return Err(Stop::StackOverflow),
            JmpFar | CallFar => {
                let destination = match form.target {
                    Place::Immediate => (instruction.displacement, instruction.immediate),
                    _ => self.far_pointer(instruction),
                };
                self.go_far(destination, (op == CallFar).then_some(at));
            }
            Ret | RetFar | Iret => {
                self.cpu.ip = self.pop();
                if op != Ret {
                    let segment = self.pop();
                    self.set_word(SEGMENTS + CS, segment);
                }
                if op == Iret {
                    self.pop_flags();
                } else if form.target == Place::Immediate {
                    self.set_word(SP, self.cpu.word(SP).wrapping_add(instruction.immediate));
                }
            }
            Int => return self.raise(instruction.immediate as u8, Stop::Service(instruction.immediate as u8), at),
            Into if self.flag(Flags::OVERFLOW) => return self.raise(4, Stop::Service(4), at),

            Cmc => {
                let carry = self.flag(Flags::CARRY);
                self.cpu.flags.set(Flags::CARRY, !carry);
            }
            Clc | Stc => self.cpu.flags.set(Flags::CARRY, op == Stc),
            Cli | Sti => self.cpu.flags.set(Flags::INTERRUPT, op == Sti),
            Cld | Std => self.cpu.flags.set(Flags::DIRECTION, op == Std),
            Nop | Wait | Esc | Out | Into => {}
            Hlt => return Err(Stop::Halt),
            Undefined => return Err(Stop::Undefined),
        }
        Ok(())
    }

    /// Takes an interrupt, or stops with `unhandled` if a hosted program has set no vector for it.
    pub(super) fn raise(&mut self, number: u8, unhandled: Stop, at: usize) -> Executed {
        let handler = self.cpu.handler(number, self.memory).ok_or(unhandled)?;
        if self.stack_is_full(3) {
            return Err(Stop::StackOverflow);
        }
        let flags = self.cpu.flags.word();
        self.push(flags, at);
        self.cpu.flags.set_word(flags & !(Flags::INTERRUPT | Flags::TRAP));
        self.go_far(handler, Some(at));
        Ok(())
    }

    fn go_far(&mut self, (segment, offset): (u16, u16), caller: Option<usize>) {
        if let Some(at) = caller {
            self.push(self.cpu.segment(CS), at);
            self.push(self.cpu.ip, at);
        }
        self.set_word(SEGMENTS + CS, segment);
        self.cpu.ip = offset;
    }

    fn pop_flags(&mut self) {
        let word = self.pop();
        self.cpu.flags.set_word(word);
    }

    #[inline(always)]
    fn jump_if(&mut self, taken: bool, instruction: &Instruction) {
        if taken {
            self.cpu.ip = self.cpu.ip.wrapping_add(instruction.immediate);
        }
    }

    /// Conditions come in pairs: an odd one is the opposite of the one before it.
    #[inline(always)]
    fn holds(&mut self, condition: u8) -> bool {
        let even = match condition / 2 {
            0 => self.flag(Flags::OVERFLOW),
            1 => self.flag(Flags::CARRY),
            2 => self.flag(Flags::ZERO),
            3 => self.flag(Flags::CARRY) | self.flag(Flags::ZERO),
            4 => self.flag(Flags::SIGN),
            5 => self.flag(Flags::PARITY),
            6 => self.flag(Flags::SIGN) != self.flag(Flags::OVERFLOW),
            _ => (self.flag(Flags::SIGN) != self.flag(Flags::OVERFLOW)) | self.flag(Flags::ZERO),
        };
        even != (condition & 1 != 0)
    }

    // Operands

    #[inline(always)]
    pub(super) fn target(&mut self, form: Form, instruction: &Instruction) -> u16 {
        self.read(form.target, instruction.target_register, form.wide, instruction)
    }

    #[inline(always)]
    pub(super) fn source(&mut self, form: Form, instruction: &Instruction) -> u16 {
        self.read(form.source, instruction.source_register, form.wide, instruction)
    }

    #[inline(always)]
    fn set_target(&mut self, form: Form, instruction: &Instruction, value: u16) {
        self.write(form.target, instruction.target_register, form.wide, instruction, value);
    }

    #[inline(always)]
    fn read(&mut self, place: Place, register: u8, wide: bool, instruction: &Instruction) -> u16 {
        match place {
            Place::Register => self.register(register, wide),
            Place::Memory => {
                let offset = self.offset(instruction);
                self.load(self.cpu.word(instruction.segment), offset, wide)
            }
            Place::Immediate | Place::Nowhere => instruction.immediate,
        }
    }

    #[inline(always)]
    fn write(&mut self, place: Place, register: u8, wide: bool, instruction: &Instruction, value: u16) {
        if place == Place::Memory {
            let offset = self.offset(instruction);
            self.store(self.cpu.word(instruction.segment), offset, wide, value);
        } else {
            self.set_register(register, wide, value);
        }
    }

    #[inline(always)]
    pub(super) fn offset(&mut self, instruction: &Instruction) -> u16 {
        for register in [instruction.base, instruction.index] {
            if size_of::<W>() > 0 && register != NO_REGISTER {
                self.word(register);
            }
        }
        let (base, index) = (self.cpu.word(instruction.base), self.cpu.word(instruction.index));
        base.wrapping_add(index).wrapping_add(instruction.displacement)
    }

    /// The segment and offset that the memory operand holds.
    fn far_pointer(&mut self, instruction: &Instruction) -> (u16, u16) {
        let (segment, at) = (self.cpu.word(instruction.segment), self.offset(instruction));
        let offset = self.load(segment, at, true);
        (self.load(segment, at.wrapping_add(2), true), offset)
    }
}
