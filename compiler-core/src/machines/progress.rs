//! What any machine reports of its running.

use alloc::vec::Vec;

use crate::messages::Message;
use crate::record::Address;
use crate::record::arithmetic::Excess;

/// Why the program cannot go on, for now or for good.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StopReason {
    Exited,
    NeedsLine,
    NeedsKey,
    /// What went wrong, and how to mend it.
    Fault(Message, Option<Message>),
}

impl StopReason {
    pub fn fault(message: Message, help: Message) -> Self {
        Self::Fault(message, Some(help))
    }
}

#[derive(Default)]
pub(crate) struct Progress {
    pub steps: u32,
    /// Steps, weighted by how long they take.
    pub work: u32,
    /// The last step had the machine's clock jump ahead.
    pub waited: bool,
    /// The watcher asked for the pause.
    pub paused: bool,
    pub stop: Option<StopReason>,
    /// That of the last step.
    pub overflow: Option<Overflowing>,
}

/// An operation whose result does not fit, and the linear address of its first instruction.
#[derive(Clone, Copy)]
pub(crate) struct Overflowing {
    pub at: usize,
    pub excess: Excess,
}

/// Somewhere that a machine keeps a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Location {
    /// A register, such as `AX` or `AL`.
    Register(&'static str),
    /// A flag, such as `ZF`.
    Flag(&'static str),
    /// Memory, with the size of the value in bytes (on the Simpletron, 1 for a word).
    Memory(Address, u8),
}

/// A value that a step read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// Where it was.
    pub location: Location,
    /// The value, which on the 8086 is unsigned.
    pub value: i64,
}

/// A value that a step wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Where it went.
    pub location: Location,
    /// What was there.
    pub old: i64,
    /// What is there now.
    pub new: i64,
}

#[derive(Default)]
pub(crate) struct Effects {
    pub reads: Vec<Reading>,
    pub changes: Vec<Change>,
}

impl Effects {
    pub fn read(&mut self, location: Location, value: impl Into<i64>) {
        self.reads.push(Reading { location, value: value.into() });
    }

    pub fn change(&mut self, location: Location, old: impl Into<i64>, new: impl Into<i64>) {
        self.changes.push(Change { location, old: old.into(), new: new.into() });
    }
}
