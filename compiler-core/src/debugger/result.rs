//! The value that a program leaves behind.

use super::machine::{Machine, Status};
use crate::progress::Location;

/// A program sets AH to this to leave through DOS.
const EXIT_SERVICE: i64 = 0x4C;
/// How many steps before the exit that may be.
const LONGEST_EXIT: u64 = 1000;

impl Machine {
    /// The accumulator, with its sign. If the program has left by DOS's function 4Ch, which takes AH, it is what AX
    /// held just before that was put there.
    ///
    /// It looks back through the run, and leaves the machine where it was.
    pub fn result(&mut self) -> Option<i64> {
        let (end, last) = (self.steps, self.accumulator());
        if self.status() != Status::Halted || self.engine.computer().is_none() {
            return last;
        }
        self.seek(end.saturating_sub(LONGEST_EXIT));
        let mut before_ah_was_set = last;
        while self.steps + 1 < end {
            let before = self.accumulator();
            if self.step().changes.iter().any(|change| matches!(change.location, Location::Register("AX" | "AH"))) {
                before_ah_was_set = before;
            }
        }
        let exit = self.step();
        let by_dos =
            exit.reads.iter().any(|read| (read.location, read.value) == (Location::Register("AH"), EXIT_SERVICE));
        if by_dos { before_ah_was_set } else { last }
    }

    fn accumulator(&self) -> Option<i64> {
        self.registers().first().map(|register| register.signed.unwrap_or(register.value))
    }
}
