//! The opcode map. The result depends on the bytes alone, never on where they are.

use super::instruction::Op::*;
use super::instruction::{Form, Instruction, Op, Place, Repeat};
use super::{AX, BP, BX, CX, DI, DS, DX, NO_REGISTER, SEGMENTS, SI, SS};

/// A real chip takes any number of prefixes. A run this long counts as a step by itself, so that a step always ends.
const MOST_PREFIXES: u8 = 200;

const ARITHMETIC: [Op; 8] = [Add, Or, Adc, Sbb, And, Sub, Xor, Cmp];
const SHIFTS: [Op; 8] = [Rol, Ror, Rcl, Rcr, Shl, Shr, Setmo, Sar];

#[derive(Clone, Copy)]
struct Operand(Place, u8);

const NOTHING: Operand = Operand(Place::Nowhere, 0);
const MEMORY: Operand = Operand(Place::Memory, 0);
const ACCUMULATOR: Operand = register(AX);

const fn register(number: u8) -> Operand {
    Operand(Place::Register, number)
}

const fn segment(number: u8) -> Operand {
    register(SEGMENTS + (number & 3))
}

/// Decodes the instruction whose n-th byte is `fetch(n)`.
pub(crate) fn decode(fetch: &dyn Fn(u16) -> u8) -> Instruction {
    let form = Form { op: Nop, wide: false, target: Place::Nowhere, source: Place::Nowhere };
    let instruction = Instruction {
        form,
        length: 0,
        target_register: 0,
        source_register: 0,
        segment: SEGMENTS + DS,
        base: NO_REGISTER,
        index: NO_REGISTER,
        displacement: 0,
        immediate: 0,
        repeat: Repeat::Once,
    };
    let mut decoder = Decoder { fetch, instruction };
    let mut overriding = None;
    while decoder.instruction.length < MOST_PREFIXES {
        match decoder.byte() {
            prefix @ (0x26 | 0x2E | 0x36 | 0x3E) => overriding = Some(segment(prefix >> 3).1),
            0xF0 | 0xF1 => {}
            0xF2 => decoder.instruction.repeat = Repeat::WhileUnequal,
            0xF3 => decoder.instruction.repeat = Repeat::WhileEqual,
            opcode => {
                let (op, wide, target, source) = decoder.opcode(opcode);
                decoder.instruction.form = Form { op, wide, target: target.0, source: source.0 };
                (decoder.instruction.target_register, decoder.instruction.source_register) = (target.1, source.1);
                break;
            }
        }
    }
    Instruction { segment: overriding.unwrap_or(decoder.instruction.segment), ..decoder.instruction }
}

struct Decoder<'a> {
    fetch: &'a dyn Fn(u16) -> u8,
    instruction: Instruction,
}

/// The operation, whether it is on words, its target and its source.
type Decoded = (Op, bool, Operand, Operand);

impl Decoder<'_> {
    fn opcode(&mut self, opcode: u8) -> Decoded {
        let (wide, low, middle) = (opcode & 1 != 0, opcode & 7, opcode >> 3 & 7);
        let plain = |op| (op, true, NOTHING, NOTHING);
        match opcode {
            0x00..=0x3F => match low {
                0..=3 => self.two_way(ARITHMETIC[usize::from(middle)], wide, opcode & 2 != 0, register),
                4 | 5 => (ARITHMETIC[usize::from(middle)], wide, ACCUMULATOR, self.immediate(wide)),
                6 => (Push, true, segment(middle), NOTHING),
                _ if opcode < 0x20 => (Pop, true, segment(middle), NOTHING),
                _ => plain([Daa, Das, Aaa, Aas][usize::from(middle & 3)]),
            },
            0x40..=0x5F => ([Inc, Dec, Push, Pop][usize::from(middle)], true, register(low), NOTHING),
            0x60..=0x7F => (JumpIf(opcode & 15), true, self.extended_byte(), NOTHING),
            0x80..=0x83 => {
                let (field, operand) = self.mod_rm();
                let source = if opcode == 0x83 { self.extended_byte() } else { self.immediate(wide) };
                (ARITHMETIC[usize::from(field)], wide, operand, source)
            }
            0x84 | 0x85 => self.two_way(Test, wide, false, register),
            0x86 | 0x87 => self.two_way(Xchg, wide, true, register),
            0x88..=0x8B => self.two_way(Mov, wide, opcode & 2 != 0, register),
            0x8C | 0x8E => self.two_way(Mov, true, opcode & 2 != 0, segment),
            0x8D => self.load_address(Lea),
            0x8F => (Pop, true, self.mod_rm().1, NOTHING),
            0x90 => plain(Nop),
            0x91..=0x97 => (Xchg, true, ACCUMULATOR, register(low)),
            0x9A => (CallFar, true, self.far_address(), NOTHING),
            0x98..=0x9F => plain([Cbw, Cwd, Undefined, Wait, Pushf, Popf, Sahf, Lahf][usize::from(low)]),
            0xA0..=0xA3 => {
                self.instruction.displacement = self.word();
                if opcode & 2 == 0 { (Mov, wide, ACCUMULATOR, MEMORY) } else { (Mov, wide, MEMORY, ACCUMULATOR) }
            }
            0xA8 | 0xA9 => (Test, wide, ACCUMULATOR, self.immediate(wide)),
            0xA4..=0xAF => {
                ([Movs, Cmps, Undefined, Stos, Lods, Scas][usize::from(opcode - 0xA4) / 2], wide, NOTHING, NOTHING)
            }
            0xB0..=0xBF => (Mov, opcode & 8 != 0, register(low), self.immediate(opcode & 8 != 0)),
            0xC0..=0xC3 | 0xC8..=0xCB => {
                let popped = if wide { NOTHING } else { self.immediate(true) };
                (if opcode & 8 == 0 { Ret } else { RetFar }, true, popped, NOTHING)
            }
            0xC4 => self.load_address(Les),
            0xC5 => self.load_address(Lds),
            0xC6 | 0xC7 => (Mov, wide, self.mod_rm().1, self.immediate(wide)),
            0xCC => (Int, false, self.constant(3), NOTHING),
            0xCD => (Int, false, self.immediate(false), NOTHING),
            0xCE => plain(Into),
            0xCF => plain(Iret),
            0xD0..=0xD3 => {
                let (field, operand) = self.mod_rm();
                (
                    SHIFTS[usize::from(field)],
                    wide,
                    operand,
                    if opcode & 2 == 0 { self.constant(1) } else { register(CX) },
                )
            }
            0xD4 => (Aam, false, self.immediate(false), NOTHING),
            0xD5 => (Aad, false, self.immediate(false), NOTHING),
            0xD6 => plain(Salc),
            0xD7 => plain(Xlat),
            0xD8..=0xDF => {
                let (field, operand) = self.mod_rm();
                (Esc, true, self.constant((low << 3 | field).into()), operand)
            }
            0xE0..=0xE3 => ([Loopne, Loope, Loop, Jcxz][usize::from(low)], true, self.extended_byte(), NOTHING),
            0xE4..=0xE7 | 0xEC..=0xEF => {
                let port = if opcode & 8 == 0 { self.immediate(false) } else { register(DX) };
                if opcode & 2 == 0 { (In, wide, ACCUMULATOR, port) } else { (Out, wide, port, ACCUMULATOR) }
            }
            0xE8 => (Call, true, self.immediate(true), NOTHING),
            0xE9 => (Jmp, true, self.immediate(true), NOTHING),
            0xEA => (JmpFar, true, self.far_address(), NOTHING),
            0xEB => (Jmp, true, self.extended_byte(), NOTHING),
            0xF0..=0xF4 => plain(Hlt),
            0xF5 => plain(Cmc),
            0xF6 | 0xF7 => match self.mod_rm() {
                (0 | 1, operand) => (Test, wide, operand, self.immediate(wide)),
                (field, operand) => ([Not, Neg, Mul, Imul, Div, Idiv][usize::from(field - 2)], wide, operand, NOTHING),
            },
            0xF8..=0xFD => plain([Clc, Stc, Cli, Sti, Cld, Std][usize::from(low)]),
            0xFE | 0xFF => match self.mod_rm() {
                (2.., _) if !wide => plain(Undefined),
                (3 | 5, Operand(Place::Register, _)) => plain(Undefined),
                (field, operand) => {
                    ([Inc, Dec, Call, CallFar, Jmp, JmpFar, Push, Push][usize::from(field)], wide, operand, NOTHING)
                }
            },
        }
    }

    fn two_way(&mut self, op: Op, wide: bool, to_register: bool, class: fn(u8) -> Operand) -> Decoded {
        let (field, operand) = self.mod_rm();
        if to_register { (op, wide, class(field), operand) } else { (op, wide, operand, class(field)) }
    }

    fn load_address(&mut self, op: Op) -> Decoded {
        match self.mod_rm() {
            (field, Operand(Place::Memory, _)) => (op, true, register(field), MEMORY),
            _ => (Undefined, true, NOTHING, NOTHING),
        }
    }

    /// Reads a ModR/M byte and its displacement. Gives the `reg` field and the other operand.
    fn mod_rm(&mut self) -> (u8, Operand) {
        const NO: u8 = NO_REGISTER;
        const ADDRESSES: [(u8, u8); 8] =
            [(BX, SI), (BX, DI), (BP, SI), (BP, DI), (SI, NO), (DI, NO), (BP, NO), (BX, NO)];
        let byte = self.byte();
        let (mode, field, rm) = (byte >> 6, byte >> 3 & 7, byte & 7);
        let ((base, index), displacement) = match (mode, rm) {
            (3, _) => return (field, register(rm)),
            (0, 6) => ((NO, NO), self.word()),
            (0, _) => (ADDRESSES[usize::from(rm)], 0),
            (1, _) => (ADDRESSES[usize::from(rm)], self.byte() as i8 as u16),
            _ => (ADDRESSES[usize::from(rm)], self.word()),
        };
        let segment = SEGMENTS + if base == BP { SS } else { DS };
        self.instruction = Instruction { segment, base, index, displacement, ..self.instruction };
        (field, MEMORY)
    }

    fn far_address(&mut self) -> Operand {
        let offset = self.immediate(true);
        self.instruction.displacement = self.word();
        offset
    }

    fn immediate(&mut self, wide: bool) -> Operand {
        let value = if wide { self.word() } else { self.byte().into() };
        self.constant(value)
    }

    fn extended_byte(&mut self) -> Operand {
        let value = self.byte() as i8 as u16;
        self.constant(value)
    }

    fn constant(&mut self, value: u16) -> Operand {
        self.instruction.immediate = value;
        Operand(Place::Immediate, 0)
    }

    fn word(&mut self) -> u16 {
        u16::from_le_bytes([self.byte(), self.byte()])
    }

    fn byte(&mut self) -> u8 {
        self.instruction.length += 1;
        (self.fetch)(u16::from(self.instruction.length) - 1)
    }
}
