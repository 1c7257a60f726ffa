//! Deitel's Simpletron: 100 words of four decimal digits, and an accumulator.

mod description;
pub(crate) mod messages;
mod narration;
mod operation;
mod processor;

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use core::ops::RangeInclusive;

pub(crate) use description::DESCRIPTION;
use messages as say;
pub(crate) use operation::Operation;

use crate::machines::CellKind;
use crate::machines::progress::{Effects, Location, StopReason};
use crate::machines::small::SmallMachine;
use crate::machines::terminal::Terminal;
use crate::record::Address;

pub(crate) const WORDS: usize = 100;
pub(crate) const WORD_RANGE: RangeInclusive<i32> = -9999..=9999;
pub(crate) const ACCUMULATOR: &str = "accumulator";

#[derive(Clone, Debug)]
pub(crate) struct Image {
    pub words: [i32; WORDS],
    pub kinds: [CellKind; WORDS],
    /// The word through which Simple's `return` jumps. It is zero outside any subroutine.
    pub return_cell: Option<usize>,
}

/// A word as the book prints it, such as `+0042`.
pub(crate) fn spell(word: impl Into<i64>) -> String {
    format!("{:+05}", word.into())
}

pub(crate) fn address(cell: usize) -> Address {
    Address::new(0, cell as u16)
}

#[derive(Clone)]
pub(crate) struct Simpletron {
    pub image: Arc<Image>,
    pub memory: [i32; WORDS],
    /// Wider than a word, so that a comparison such as 5 - -9999 works.
    pub accumulator: i32,
    pub counter: usize,
    /// The last instruction carried out, and the cells that it read and wrote.
    pub instruction: i32,
    pub last_read: Option<usize>,
    pub last_written: Option<usize>,
    pub terminal: Terminal,
}

impl Simpletron {
    pub fn new(image: Arc<Image>) -> Self {
        Self {
            memory: image.words,
            image,
            accumulator: 0,
            counter: 0,
            instruction: 0,
            last_read: None,
            last_written: None,
            terminal: Terminal::default(),
        }
    }

    fn report(&self, operation: Operation, accumulator: i32, operand: i32, effects: &mut Effects) {
        use Operation::*;
        if !matches!(operation, Read | Write | Load | Branch | Halt) {
            effects.read(Location::Register(ACCUMULATOR), accumulator);
        }
        if let Some(cell) = self.last_read {
            effects.read(Location::Memory(address(cell), 1), operand);
            if operation != Write {
                effects.change(Location::Register(ACCUMULATOR), accumulator, self.accumulator);
            }
        }
        if let Some(cell) = self.last_written {
            effects.change(Location::Memory(address(cell), 1), operand, self.memory[cell]);
        }
    }

    fn unknown(&self, word: i32) -> StopReason {
        if self.image.return_cell == Some(self.counter) {
            return StopReason::fault(say::return_without_gosub(), say::end_before_subroutines());
        }
        StopReason::fault(say::unknown_opcode(spell(word), format!("{:02}", self.counter)), say::known_opcodes())
    }
}

impl SmallMachine for Simpletron {
    fn carry_out(&mut self, typed: &str, effects: Option<&mut Effects>) -> Result<(), StopReason> {
        use Operation::*;
        let word = *self
            .memory
            .get(self.counter)
            .ok_or_else(|| StopReason::fault(say::end_of_memory(), say::end_with_halt()))?;
        let (operation, cell) = Operation::decode(word).ok_or_else(|| self.unknown(word))?;
        let (before, operand) = (self.accumulator, self.memory[cell]);
        let mut next = self.counter + 1;
        match operation {
            Read => self.memory[cell] = self.terminal.read_number(typed, WORD_RANGE).ok_or(StopReason::NeedsLine)?,
            Write => self.terminal.print(&format!("{operand}\n")),
            Load => self.accumulator = operand,
            Store if WORD_RANGE.contains(&before) => self.memory[cell] = before,
            Store => return Err(StopReason::fault(say::word_overflow(before), say::word_holds())),
            Add | Subtract | Divide | Multiply | Remainder | Power => {
                self.accumulator = calculate(operation, before, operand)?
            }
            Branch => next = cell,
            BranchNegative if before < 0 => next = cell,
            BranchZero if before == 0 => next = cell,
            BranchNegative | BranchZero => {}
            Halt => next = self.counter,
        }
        (self.counter, self.instruction) = (next, word);
        self.last_read = operation.reads_memory().then_some(cell);
        self.last_written = operation.writes_memory().then_some(cell);
        if let Some(effects) = effects {
            self.report(operation, before, operand, effects);
        }
        if operation == Halt { Err(StopReason::Exited) } else { Ok(()) }
    }
}

fn calculate(operation: Operation, left: i32, right: i32) -> Result<i32, StopReason> {
    use Operation::*;
    let divides = matches!(operation, Divide | Remainder) && right == 0;
    if divides || (operation == Power && left == 0 && right < 0) {
        return Err(StopReason::fault(say::division_by_zero(), say::check_the_divisor()));
    }
    let result = match operation {
        Add => left.checked_add(right),
        Subtract => left.checked_sub(right),
        Multiply => left.checked_mul(right),
        Divide => left.checked_div(right),
        Remainder => Some(left.wrapping_rem(right)),
        // One over a power, truncated.
        _ if right < 0 && left.unsigned_abs() > 1 => Some(0),
        _ => left.checked_pow(right.unsigned_abs()),
    };
    result.ok_or_else(|| StopReason::fault(say::accumulator_overflow(), say::word_holds()))
}
