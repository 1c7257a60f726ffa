//! One instruction, with an account of what it read and changed.

use alloc::vec::Vec;

use super::machine::{Machine, Status};
use crate::machines::progress::{Change, Effects, Reading};

/// What one call of [`Machine::step`] did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The state afterwards.
    pub status: Status,
    /// What the instruction read, in order. Empty if it could not be carried out.
    pub reads: Vec<Reading>,
    /// What it wrote, in order, and then the flags that it changed. The instruction pointer is left out.
    pub changes: Vec<Change>,
}

impl Machine {
    /// Carries out one instruction.
    ///
    /// ```
    /// use compiler_core::{Language, Location, Machine, Options, Value, compile};
    ///
    /// let compilation = compile(Language::from_id("ch3").unwrap(), "x = 42", &Options::default());
    /// let mut machine = Machine::new(compilation).unwrap();
    ///
    /// let step = machine.step(); // MOV AX, 42
    /// assert_eq!((step.changes[0].location, step.changes[0].new), (Location::Register("AX"), 42));
    /// machine.step(); // MOV [X], AX
    /// assert_eq!(machine.variables()[0].value, Value::Number(42));
    /// ```
    pub fn step(&mut self) -> Step {
        let (before, mut effects) = (self.steps, Effects::default());
        self.stretch(before + 1, 1, &mut |processor, piece| piece.step(processor, &mut effects));
        let Effects { reads, changes } = if self.steps > before { effects } else { Effects::default() };
        Step { status: self.status(), reads, changes }
    }
}
