//! The value that a program leaves behind.

use alloc::vec::Vec;

use super::machine::{Machine, Status};
use crate::machines::progress::{Change, Location};

/// How many steps before its exit a program may start to prepare for it.
const LONGEST_EXIT: u64 = 1000;

impl Machine {
    /// The accumulator, with its sign: AX, or the low word of D0. If the program had to overwrite that in order to
    /// exit, as for DOS's function 4Ch, it is what the accumulator held just before.
    ///
    /// It looks back through the run, and leaves the machine where it was.
    pub fn result(&mut self) -> Option<i64> {
        let (end, last) = (self.steps, self.processor.result());
        if self.status() != Status::Halted {
            return last;
        }
        self.seek(end.saturating_sub(LONGEST_EXIT));
        let mut last_steps = Vec::new();
        while self.steps < end {
            last_steps.push((self.processor.result(), self.step()));
        }
        let spent = self.processor.registers_spent_on_exit(&last_steps.pop()?.1.reads);
        let is_spent = |change: &Change| matches!(change.location, Location::Register(name) if spent.contains(&name));
        let overwriting = last_steps.iter().rfind(|(_, step)| step.changes.iter().any(is_spent));
        overwriting.map_or(last, |&(before, _)| before)
    }
}
