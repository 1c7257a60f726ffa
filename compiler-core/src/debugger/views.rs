//! The machine's state, by name.

use alloc::string::String;
use alloc::vec::Vec;

use super::machine::{Machine, Status};
use crate::record::{Address, Role, Span, Symbol};
use crate::x86::cpu::{AX, BP, BX, CS, CX, DI, DS, DX, ES, FLAG_NAMES, SEGMENTS, SI, SP, SS, register_name};
use crate::x86::disassembler::disassemble;

/// A register and its contents.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// Its name, such as `AX`.
    pub name: &'static str,
    /// Its contents, unsigned.
    pub value: i64,
    /// Its contents with their sign, if it is a register that holds data and not an address.
    pub signed: Option<i64>,
    /// Whether a beginner needs it. A small display may fold the others away.
    pub essential: bool,
}

/// A flag and its state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flag {
    /// Its name, such as `ZF`.
    pub name: &'static str,
    /// Whether it is 1.
    pub set: bool,
    /// As for [`Register::essential`].
    pub essential: bool,
}

/// The value of a global variable, or the value that a function's stub returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variable {
    /// Its index in [`Compilation::symbols`](crate::Compilation::symbols).
    pub symbol: usize,
    /// Where the value is kept.
    pub address: Address,
    /// The size of the value, in bytes.
    pub size: u8,
    /// How many values it holds, one after another. See [`Machine::elements`].
    pub length: usize,
    /// The value (or the first of them), signed.
    pub value: i64,
}

/// An instruction as it stands in memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instruction {
    /// Where it is.
    pub address: Address,
    /// Its machine code.
    pub bytes: Vec<u8>,
    /// Its disassembly, in NASM's syntax.
    pub text: String,
}

impl Machine {
    /// Every register, in the order that a debugger shows them.
    pub fn registers(&self) -> Vec<Register> {
        let cpu = &self.computer.cpu;
        let plain = |name, value: u16, essential| Register { name, value: value.into(), signed: None, essential };
        let numbered = |number, essential| plain(register_name(number, true), cpu.word(number), essential);
        let data = [AX, BX, CX, DX]
            .map(|number| Register { signed: Some((cpu.word(number) as i16).into()), ..numbered(number, true) });
        let others = [SI, DI, BP, SEGMENTS + CS, SEGMENTS + DS, SEGMENTS + ES, SEGMENTS + SS]
            .map(|number| numbered(number, false));
        [
            &data[..],
            &[numbered(SP, true), plain("IP", cpu.ip, true)],
            &others,
            &[plain("FLAGS", cpu.flags.word(), false)],
        ]
        .concat()
    }

    /// Every flag.
    pub fn flags(&self) -> Vec<Flag> {
        let flags = FLAG_NAMES.iter().enumerate();
        flags
            .map(|(index, &(name, flag))| Flag { name, set: self.computer.cpu.flags.has(flag), essential: index < 5 })
            .collect()
    }

    /// The value of each symbol that has one, in order of declaration.
    pub fn variables(&self) -> Vec<Variable> {
        let variable = |(index, symbol): (usize, &Symbol)| {
            let (address, size) = (symbol.storage?, symbol.size);
            Some(Variable { symbol: index, address, size, length: symbol.length, value: self.signed(address, size) })
        };
        self.compilation.symbols().iter().enumerate().filter_map(variable).collect()
    }

    /// Each of the values of a variable that holds several, signed.
    pub fn elements(&self, variable: Variable) -> impl Iterator<Item = i64> {
        let offsets = (0..variable.length).map(move |index| (index * usize::from(variable.size)) as u16);
        offsets.map(move |offset| self.signed(variable.address.plus(offset), variable.size))
    }

    fn signed(&self, address: Address, size: u8) -> i64 {
        let byte = |index: u8| self.byte(address.plus(index.into()));
        (0..size - 1).rev().fold((byte(size - 1) as i8).into(), |value, index| value << 8 | i64::from(byte(index)))
    }

    /// One byte of memory.
    pub fn byte(&self, address: Address) -> u8 {
        self.computer.memory.bytes[address.linear()]
    }

    /// Where the next instruction is.
    pub fn next_address(&self) -> Address {
        self.computer.next_address()
    }

    /// Decodes whatever is at an address.
    pub fn disassemble(&self, address: Address) -> Instruction {
        let decoded = self.computer.instruction_at(address);
        let bytes = (0..decoded.length.into()).map(|index| self.byte(address.plus(index))).collect();
        Instruction { address, bytes, text: disassemble(&decoded, address.offset) }
    }

    /// The index of the [line](crate::Compilation::lines) that holds the next instruction.
    ///
    /// There is none once the program has halted, or where it has left its listing.
    pub fn current_line(&self) -> Option<usize> {
        self.map.line_at(self.computer.cpu.position(), &self.compilation).filter(|_| self.status() != Status::Halted)
    }

    /// Whether [`Self::current_line`] tells the truth about the next instruction. It does not if that line is data, or
    /// if the program has written over it; [`Self::disassemble`] always does.
    pub fn follows_listing(&self) -> bool {
        self.current_line().map(|index| &self.compilation.lines()[index]).is_some_and(|line| {
            let in_memory = line.address.map(|start| &self.computer.memory.bytes[start.linear()..][..line.bytes.len()]);
            line.is_instruction && in_memory == Some(&line.bytes)
        })
    }

    /// The line of the program proper that is being carried out: the current one or, inside a runtime routine, its call.
    pub fn program_line(&self) -> Option<usize> {
        let is_own = |&index: &usize| self.compilation.lines()[index].role != Role::Runtime;
        let current = self.current_line()?;
        Some(current).filter(is_own).or_else(|| self.frames().iter().filter_map(|frame| frame.call_line).find(is_own))
    }

    /// The source of [`Self::program_line`].
    pub fn current_span(&self) -> Option<Span> {
        self.compilation.lines()[self.program_line()?].span
    }
}
