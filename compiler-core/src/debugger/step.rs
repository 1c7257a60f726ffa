//! One instruction, with an account of what it read and changed.

use alloc::vec::Vec;

use super::machine::{Machine, Status};
use crate::record::Address;
use crate::x86::cpu::{self, FLAG_NAMES, Watch};

/// What one call of [`Machine::step`] did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The state afterwards.
    pub status: Status,
    /// What the instruction read, in order. Empty if it could not be carried out.
    pub reads: Vec<Reading>,
    /// What it wrote, in order, and then the flags that it changed. IP is left out.
    pub changes: Vec<Change>,
}

/// Somewhere that a machine keeps a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Location {
    /// A register, such as `AX` or `AL`.
    Register(&'static str),
    /// A flag, such as `ZF`.
    Flag(&'static str),
    /// Memory, with the size of the value in bytes.
    Memory(Address, u8),
}

/// A value that a step read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// Where it was.
    pub location: Location,
    /// The value, unsigned.
    pub value: i64,
}

/// A value that a step wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Where it went.
    pub location: Location,
    /// What was there, unsigned.
    pub old: i64,
    /// What is there now.
    pub new: i64,
}

impl Machine {
    /// Carries out one instruction.
    ///
    /// ```
    /// use compiler_core::{Language, Location, Machine, Options, compile};
    ///
    /// let compilation = compile(Language::from_id("ch3").unwrap(), "x = 42", &Options::default());
    /// let mut machine = Machine::new(compilation).unwrap();
    ///
    /// let step = machine.step(); // MOV AX, 42
    /// assert_eq!((step.changes[0].location, step.changes[0].new), (Location::Register("AX"), 42));
    /// machine.step(); // MOV [X], AX
    /// assert_eq!(machine.variables()[0].value, 42);
    /// ```
    pub fn step(&mut self) -> Step {
        let (before, flags) = (self.steps, self.computer.cpu.flags);
        let mut step = Step { status: Status::Ready, reads: Vec::new(), changes: Vec::new() };
        self.stretch(before + 1, 1, |computer, _, typed, _| computer.step(typed, &mut step));
        if self.steps == before {
            step.reads.clear();
        }
        for (name, flag) in FLAG_NAMES {
            let (old, new) = (flags.has(flag).into(), self.computer.cpu.flags.has(flag).into());
            step.changes.extend((old != new).then_some(Change { location: Location::Flag(name), old, new }));
        }
        Step { status: self.status(), ..step }
    }
}

impl Watch for Step {
    fn read(&mut self, location: cpu::Location, value: u16) {
        self.reads.push(Reading { location: describe(location), value: value.into() });
    }

    fn write(&mut self, location: cpu::Location, old: u16, new: u16) {
        self.changes.push(Change { location: describe(location), old: old.into(), new: new.into() });
    }
}

fn describe(location: cpu::Location) -> Location {
    match location {
        cpu::Location::Register { number, wide } => Location::Register(cpu::register_name(number, wide)),
        cpu::Location::Flag(bit) => {
            Location::Flag(FLAG_NAMES.iter().find(|&&(_, flag)| flag == bit).map_or("", |&(name, _)| name))
        }
        cpu::Location::Memory { segment, offset, wide } => {
            Location::Memory(Address::new(segment, offset), 1 + u8::from(wide))
        }
    }
}
