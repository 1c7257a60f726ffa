//! The three machines, as the debugger drives them.

use alloc::boxed::Box;

use super::lookout::Lookout;
use crate::interpreter::Interpreter;
use crate::program::Program;
use crate::progress::{Effects, Hold, Progress};
use crate::record::Address;
use crate::simpletron::{self, Simpletron};
use crate::terminal::Terminal;
use crate::x86::computer::Computer;

pub(crate) enum Engine {
    I8086(Computer),
    Small(Box<Small>),
}

/// A machine whose state is small enough to copy whole.
#[derive(Clone)]
#[allow(clippy::large_enum_variant, reason = "it is always boxed")]
pub(crate) enum Small {
    Simpletron(Simpletron),
    Interpreter(Interpreter),
}

impl Engine {
    pub fn new(program: &Program) -> Self {
        match program {
            Program::I8086(image) => Self::I8086(Computer::new(image)),
            Program::Simpletron(image) => Self::Small(Small::Simpletron(Simpletron::new(image.clone())).into()),
            Program::Interpreter(script) => Self::Small(Small::Interpreter(Interpreter::new(script.clone())).into()),
        }
    }

    pub fn computer(&self) -> Option<&Computer> {
        if let Self::I8086(computer) = self { Some(computer) } else { None }
    }

    pub fn simpletron(&self) -> Option<&Simpletron> {
        if let Small::Simpletron(machine) = self.small()? { Some(machine) } else { None }
    }

    pub fn interpreter(&self) -> Option<&Interpreter> {
        if let Small::Interpreter(machine) = self.small()? { Some(machine) } else { None }
    }

    fn small(&self) -> Option<&Small> {
        if let Self::Small(small) = self { Some(small) } else { None }
    }

    pub fn terminal(&self) -> &Terminal {
        match self {
            Self::I8086(computer) => &computer.terminal,
            Self::Small(small) => small.terminal(),
        }
    }

    pub fn next_address(&self) -> Address {
        match self {
            Self::I8086(computer) => computer.next_address(),
            Self::Small(small) => small.next_address(),
        }
    }

    /// The signed value at an address.
    pub fn read(&self, address: Address, size: u8) -> i64 {
        let index = address.linear();
        match self {
            Self::I8086(computer) => {
                let byte = |at: u8| computer.memory.bytes[address.plus(at.into()).linear()];
                (0..size - 1).rev().fold((byte(size - 1) as i8).into(), |value, at| value << 8 | i64::from(byte(at)))
            }
            Self::Small(small) => small.cells().get(index).copied().unwrap_or(0).into(),
        }
    }

    pub fn write(&mut self, address: Address, size: u8, value: i64) {
        let (index, size) = (address.linear(), usize::from(size));
        match self {
            Self::I8086(computer) => {
                computer.memory.bytes[index..][..size].copy_from_slice(&value.to_le_bytes()[..size])
            }
            Self::Small(small) => match &mut **small {
                Small::Simpletron(machine) => machine.memory[index] = value as i32,
                Small::Interpreter(machine) => machine.variables[index] = value as i32,
            },
        }
    }

    /// What the 8086's next instruction would do, and where it would lead.
    pub fn preview(&mut self) -> Option<(Effects, Address)> {
        if let Self::I8086(computer) = self { computer.preview() } else { None }
    }

    /// Runs up to `most` steps, under a lookout if there is one.
    pub(super) fn run(&mut self, most: u32, typed: &str, lookout: Option<&mut Lookout>) -> Progress {
        match (self, lookout) {
            (Self::I8086(computer), Some(lookout)) => computer.run(most, typed, lookout),
            (Self::I8086(computer), None) => computer.run(most, typed, &mut ()),
            (Self::Small(small), mut lookout) => {
                let (mut progress, printed) = (Progress::default(), small.terminal().console.end());
                while progress.steps < most
                    && progress.hold.is_none()
                    && !progress.paused
                    && small.terminal().console.end() == printed
                {
                    let taken = small.step(typed, None, &mut progress);
                    progress.paused =
                        taken && lookout.as_mut().is_some_and(|lookout| lookout.arrives(small.next_address().linear()));
                }
                progress
            }
        }
    }

    pub fn step(&mut self, typed: &str, effects: &mut Effects) -> Progress {
        match self {
            Self::I8086(computer) => computer.step(typed, effects),
            Self::Small(small) => {
                let mut progress = Progress::default();
                small.step(typed, Some(effects), &mut progress);
                progress
            }
        }
    }
}

impl Small {
    pub fn terminal(&self) -> &Terminal {
        match self {
            Self::Simpletron(machine) => &machine.terminal,
            Self::Interpreter(machine) => &machine.terminal,
        }
    }

    fn cells(&self) -> &[i32] {
        match self {
            Self::Simpletron(machine) => &machine.memory,
            Self::Interpreter(machine) => &machine.variables,
        }
    }

    fn next_address(&self) -> Address {
        match self {
            Self::Simpletron(machine) => simpletron::address(machine.counter),
            Self::Interpreter(machine) => Address::from_linear(machine.results.len()),
        }
    }

    /// Adds one step to `progress`, and says whether it was taken.
    fn step(&mut self, typed: &str, effects: Option<&mut Effects>, progress: &mut Progress) -> bool {
        let printed = self.terminal().console.end();
        let outcome = match self {
            Self::Simpletron(machine) => machine.step(typed, effects),
            Self::Interpreter(machine) => machine.step(typed, effects),
        };
        progress.hold = outcome.err();
        let taken = matches!(progress.hold, None | Some(Hold::Exited));
        progress.steps += u32::from(taken);
        progress.work += u32::from(taken) + 4 * (self.terminal().console.end() - printed) as u32;
        taken
    }
}
