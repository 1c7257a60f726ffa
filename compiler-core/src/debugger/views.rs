//! The machine's registers, memory and place in the program.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::machine::{Machine, Status};
use crate::record::{Address, Role, Span};
use crate::simpletron::{self, ACCUMULATOR, CellKind, Operation, Simpletron, spell};
use crate::x86::cpu::{AX, BP, BX, CS, CX, Cpu, DI, DS, DX, ES, FLAG_NAMES, SEGMENTS, SI, SP, SS, register_name};
use crate::x86::disassembler::disassemble;

/// A register and its contents.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// Its name, such as `AX`.
    pub name: &'static str,
    /// Its contents, which on the 8086 are unsigned.
    pub value: i64,
    /// Its contents as the machine's users write them: `00FF`, or `+0255`.
    pub text: String,
    /// Its contents with their sign, where it holds data and `text` is not decimal.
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

/// One word of the Simpletron's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// What it holds.
    pub word: i32,
    /// What it is for.
    pub kind: CellKind,
    /// The last instruction read it.
    pub read: bool,
    /// The last instruction wrote it.
    pub written: bool,
}

/// An instruction as it stands in memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instruction {
    /// Where it is.
    pub address: Address,
    /// Its machine code, on the 8086.
    pub bytes: Vec<u8>,
    /// Its disassembly; for the 8086, in NASM's syntax.
    pub text: String,
}

impl Machine {
    /// Every register, in the order that a debugger shows them.
    pub fn registers(&self) -> Vec<Register> {
        match (self.engine.computer(), self.engine.simpletron()) {
            (Some(computer), _) => registers_of_8086(&computer.cpu),
            (_, Some(machine)) => {
                registers_of_simpletron(machine, matches!(self.status(), Status::Faulted | Status::NeedsInput))
            }
            _ => Vec::new(),
        }
    }

    /// Every flag.
    pub fn flags(&self) -> Vec<Flag> {
        let Some(computer) = self.engine.computer() else { return Vec::new() };
        let flags = FLAG_NAMES.iter().enumerate();
        flags
            .map(|(index, &(name, flag))| Flag { name, set: computer.cpu.flags.has(flag), essential: index < 5 })
            .collect()
    }

    /// The Simpletron's 100 words. Other machines have none.
    pub fn cells(&self) -> Vec<Cell> {
        let Some(machine) = self.engine.simpletron() else { return Vec::new() };
        let cell = |index| Cell {
            word: machine.memory[index],
            kind: machine.image.kinds[index],
            read: machine.last_read == Some(index),
            written: machine.last_written == Some(index),
        };
        (0..simpletron::WORDS).map(cell).collect()
    }

    /// One byte of the 8086's memory.
    pub fn byte(&self, address: Address) -> u8 {
        self.engine.read(address, 1) as u8
    }

    /// Where the next instruction is.
    pub fn next_address(&self) -> Address {
        self.engine.next_address()
    }

    /// Decodes whatever is at an address.
    pub fn disassemble(&self, address: Address) -> Instruction {
        let Some(decoded) = self.engine.computer().map(|computer| computer.instruction_at(address)) else {
            let word = self.engine.read(address, 1) as i32;
            let text = self.engine.simpletron().map(|_| Operation::disassemble(word).unwrap_or_else(|| spell(word)));
            return Instruction { address, bytes: Vec::new(), text: text.unwrap_or_default() };
        };
        let bytes = (0..decoded.length.into()).map(|index| self.byte(address.plus(index))).collect();
        Instruction { address, bytes, text: disassemble(&decoded, address.offset) }
    }

    /// The index of the [line](crate::Compilation::lines) that holds the next instruction.
    ///
    /// There is none once the program has halted, or where it has left its listing.
    pub fn current_line(&self) -> Option<usize> {
        self.line_at(self.next_address()).filter(|_| self.status() != Status::Halted)
    }

    /// The index of the [line](crate::Compilation::lines) whose code or data covers an address.
    pub fn line_at(&self, address: Address) -> Option<usize> {
        self.map.line_at(address.linear(), &self.compilation)
    }

    /// Whether [`Self::current_line`] tells the truth about the next instruction. It does not if that line is data, or
    /// if the program has written over it; [`Self::disassemble`] always does.
    pub fn follows_listing(&self) -> bool {
        self.current_line().map(|index| &self.compilation.lines()[index]).is_some_and(|line| {
            let start = line.address.unwrap_or_default();
            let same_bytes = line.bytes.iter().zip(0..).all(|(&byte, index)| self.byte(start.plus(index)) == byte);
            line.is_instruction && same_bytes && line.word.is_none_or(|word| self.engine.read(start, 1) == word.into())
        })
    }

    /// The line of the program proper that is being carried out: the current one or, inside a runtime routine, its call.
    pub fn program_line(&self) -> Option<usize> {
        let is_own = |&index: &usize| self.compilation.lines()[index].role != Role::Runtime;
        let current = self.current_line()?;
        Some(current).filter(is_own).or_else(|| self.calls().filter_map(|frame| frame.call_line).find(is_own))
    }

    /// The source of [`Self::program_line`].
    pub fn current_span(&self) -> Option<Span> {
        self.compilation.lines()[self.program_line()?].span
    }
}

fn registers_of_8086(cpu: &Cpu) -> Vec<Register> {
    let register = |name, value: u16, rank| Register {
        name,
        value: value.into(),
        text: format!("{value:04X}"),
        signed: (rank < 4).then_some((value as i16).into()),
        essential: rank < 6,
    };
    let numbered = |number| (register_name(number, true), cpu.word(number));
    let others = [SI, DI, BP, SEGMENTS + CS, SEGMENTS + DS, SEGMENTS + ES, SEGMENTS + SS].map(numbered);
    let all =
        [&[AX, BX, CX, DX, SP].map(numbered)[..], &[("IP", cpu.ip)], &others, &[("FLAGS", cpu.flags.word())]].concat();
    all.into_iter().enumerate().map(|(rank, (name, value))| register(name, value, rank)).collect()
}

/// `held` says that the next instruction has been fetched, and could not finish.
fn registers_of_simpletron(machine: &Simpletron, held: bool) -> Vec<Register> {
    let word = machine.memory.get(machine.counter).copied().filter(|_| held).unwrap_or(machine.instruction);
    let register = |name, value: i32, text| Register { name, value: value.into(), text, signed: None, essential: true };
    let short = |name, value: i32| register(name, value, format!("{value:02}"));
    alloc::vec![
        register(ACCUMULATOR, machine.accumulator, spell(machine.accumulator)),
        short("instructionCounter", machine.counter as i32),
        register("instructionRegister", word, spell(word)),
        short("operationCode", word / 100),
        short("operand", (word % 100).abs()),
    ]
}
