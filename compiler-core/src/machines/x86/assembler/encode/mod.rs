//! Turns one statement into bytes.

mod control;
mod data;
mod operations;

use alloc::vec::Vec;

use super::mnemonic::Mnemonic;
use super::operand::{Kind, Operand};
use super::program::{Body, Instruction};
use super::value::{Meaning, Scope, Value};
use super::{Checked, Columns, Problem};
use crate::machines::x86::assembler::messages as say;
use crate::machines::x86::image::PROGRAM_SEGMENTS;
use crate::options::Syntax;

#[derive(Default)]
pub(super) struct Code {
    pub bytes: Vec<u8>,
    /// The offsets in `bytes` of words that hold segment numbers.
    pub relocations: Vec<usize>,
}

pub(super) struct Encoder<'a> {
    pub scope: Scope<'a>,
    pub syntax: Syntax,
    pub flat: bool,
    pub code: &'a mut Code,
}

impl Encoder<'_> {
    pub fn body(&mut self, body: &Body) -> Checked<()> {
        match body {
            Body::Instruction(instruction) => self.instruction(instruction),
            Body::Data { size, items } => self.items(items, *size),
            Body::Times { count, body } => self.times(count, body),
            Body::Origin(offset) => self.origin(offset),
            Body::Align(boundary) => self.align(boundary),
            Body::Entry(label) => self.scope.constant(label).map(drop),
            Body::Nothing | Body::Echo(_) | Body::Constant { .. } => Ok(()),
        }
    }

    fn instruction(&mut self, instruction: &Instruction) -> Checked<()> {
        let Instruction { mnemonic, name, operands, assumed, .. } = instruction;
        let (fewest, most) = mnemonic.operand_counts();
        if !(fewest..=most).contains(&operands.len()) {
            let columns = operands.get(most).map_or(&instruction.columns, |extra| &extra.columns);
            let help = matches!(mnemonic, Mnemonic::Unary(4..)).then(say::accumulator_is_implied);
            return Err(Problem::new(columns, say::operand_count(name, most, operands.len())).with_help(help));
        }
        let operand = |index: usize| {
            operands.get(index).map(|operand| Operand::new(operand, &self.scope, *assumed, self.syntax)).transpose()
        };
        let (first, second) = (operand(0)?, operand(1)?);
        self.code.bytes.extend(&instruction.prefixes);
        match (&first, &second) {
            (Some(target), Some(source)) => self.two_operands(*mnemonic, name, target, source),
            (Some(operand), None) => self.one_operand(*mnemonic, name, operand),
            (None, _) => {
                self.no_operands(*mnemonic);
                Ok(())
            }
        }
    }

    fn no_operands(&mut self, mnemonic: Mnemonic) {
        match mnemonic {
            Mnemonic::Adjust { opcode } => self.emit(&[opcode, 10]),
            Mnemonic::Return { far } => self.emit(&[if far == Some(true) { 0xCB } else { 0xC3 }]),
            Mnemonic::Plain { opcode } | Mnemonic::Prefix { opcode } => self.emit(&[opcode]),
            _ => self.emit(&[0xD7]),
        }
    }

    fn one_operand(&mut self, mnemonic: Mnemonic, name: &str, operand: &Operand) -> Checked<()> {
        match mnemonic {
            Mnemonic::IncDec(field) => self.inc_or_dec(field, name, operand),
            Mnemonic::Unary(field) => self.unary(0xF6, field, name, operand),
            Mnemonic::Push => self.push_or_pop(true, name, operand),
            Mnemonic::Pop => self.push_or_pop(false, name, operand),
            Mnemonic::Jmp => self.jump_or_call(true, operand),
            Mnemonic::Call => self.jump_or_call(false, operand),
            Mnemonic::Conditional { opcode } => self.conditional(opcode, name, operand),
            Mnemonic::Loop { opcode } => self.short_jump(opcode, name, operand),
            Mnemonic::Return { far } => self.with_number(if far == Some(true) { 0xCA } else { 0xC2 }, 2, name, operand),
            Mnemonic::Int => self.with_number(0xCD, 1, name, operand),
            Mnemonic::Adjust { opcode } => self.with_number(opcode, 1, name, operand),
            Mnemonic::String { opcode } => self.string(opcode, operand, (opcode == 0xAC).then_some(operand)),
            _ => {
                self.segment_prefix(operand);
                self.emit(&[0xD7]);
                Ok(())
            }
        }
    }

    fn two_operands(&mut self, mnemonic: Mnemonic, name: &str, target: &Operand, source: &Operand) -> Checked<()> {
        match mnemonic {
            Mnemonic::Mov => self.mov(target, source),
            Mnemonic::Arithmetic(field) => self.arithmetic(field, name, target, source),
            Mnemonic::Test => self.test(target, source),
            Mnemonic::Xchg => self.exchange(target, source),
            Mnemonic::Shift(field) => self.shift(field, name, target, source),
            Mnemonic::Lea => self.load_address(0x8D, name, target, source),
            Mnemonic::LoadPointer { opcode } => self.load_address(opcode, name, target, source),
            Mnemonic::In => self.port(0xE4, target, source),
            Mnemonic::Out => self.port(0xE6, source, target),
            Mnemonic::String { opcode: 0xA4 } => self.string(0xA4, target, Some(source)),
            Mnemonic::String { opcode } => self.string(opcode, source, Some(target)),
            _ => self.escape(target, source),
        }
    }

    fn emit(&mut self, bytes: &[u8]) {
        self.code.bytes.extend(bytes);
    }

    fn segment_prefix(&mut self, operand: &Operand) {
        if let Kind::Memory { prefix: Some(prefix), .. } = operand.kind {
            self.emit(&[prefix]);
        }
    }

    /// An opcode with its ModR/M byte, the segment prefix before it and the displacement after.
    fn with_mod_rm(&mut self, opcode: u8, field: u8, operand: &Operand) -> Checked<()> {
        self.segment_prefix(operand);
        let no_displacement = operand.is_short() && operand.value.number == 0;
        let (mode, rm, displacement_bytes) = match operand.kind {
            Kind::Register(number) => (3, number, 0),
            Kind::Memory { rm: None, .. } => (0, 6, 2),
            // The code for [BP] alone is taken by the bare address.
            Kind::Memory { rm: Some(rm), .. } if no_displacement && rm != 6 => (0, rm, 0),
            Kind::Memory { rm: Some(rm), .. } if operand.is_short() => (1, rm, 1),
            Kind::Memory { rm: Some(rm), .. } => (2, rm, 2),
            Kind::Segment(_) => {
                return Err(operand.problem(say::segment_register_use()).with_help(say::go_through_ax()));
            }
            Kind::Immediate => {
                return Err(operand.problem(say::needs_register_or_memory()).with_help(say::number_via_register()));
            }
        };
        self.emit(&[opcode, mode << 6 | field << 3 | rm]);
        match displacement_bytes {
            0 => Ok(()),
            1 => self.extended_byte(operand),
            _ => self.immediate(operand, 2),
        }
    }

    fn with_number(&mut self, opcode: u8, size: u8, name: &str, operand: &Operand) -> Checked<()> {
        if operand.kind != Kind::Immediate {
            return Err(operand.problem(say::needs_number(name)));
        }
        self.emit(&[opcode]);
        self.immediate(operand, size)
    }

    fn immediate(&mut self, operand: &Operand, size: u8) -> Checked<()> {
        self.number(operand.value, size, &operand.columns)
    }

    /// One byte that stands for a word.
    fn extended_byte(&mut self, operand: &Operand) -> Checked<()> {
        check_fit(operand.value.number, 2, &operand.columns)?;
        self.emit(&[operand.value.number as u8]);
        Ok(())
    }

    fn number(&mut self, value: Value, size: u8, columns: &Columns) -> Checked<()> {
        check_fit(value.number, size, columns).map_err(|problem| match value.meaning {
            Meaning::Offset { .. } if size == 1 => {
                Problem::new(columns, say::address_in_byte()).with_help(say::brackets_for_contents())
            }
            _ => problem,
        })?;
        // One that is elsewhere was given by AT, and stays where it is.
        if value.meaning == Meaning::Segment && PROGRAM_SEGMENTS.contains(&(value.number as u16)) {
            if self.flat {
                return Err(Problem::new(columns, say::segment_in_com()).with_help(say::com_segments_are_set()));
            }
            self.code.relocations.push(self.code.bytes.len());
        }
        self.emit(&value.number.to_le_bytes()[..size.into()]);
        Ok(())
    }
}

/// As in NASM, a number fits if its sign and size do: `-200` is a byte, like `~200`.
fn check_fit(number: i64, size: u8, columns: &Columns) -> Checked<()> {
    let bits = 8 * u32::from(size);
    if matches!(number.checked_shr(bits), None | Some(0 | -1)) {
        Ok(())
    } else {
        Err(Problem::new(columns, say::does_not_fit(number, bits)))
    }
}
