//! The part of a run that a processor is given at one time.

use super::edits::Edit;
use crate::machines::progress::{Effects, Progress};
use crate::machines::{Description, MarkWatcher, Marks, Processor};

pub(super) struct Piece<'a> {
    pub first_step: u64,
    pub most_steps: u32,
    pub typed: &'a str,
    pub marks: &'a Marks,
    pub machine: &'a Description,
    /// If there is one, it is the piece's only step.
    pub edit: Option<Edit>,
}

impl Piece<'_> {
    pub fn run(&self, processor: &mut dyn Processor, watcher: Option<&mut MarkWatcher>) -> Progress {
        let Some(edit) = self.edit else { return processor.run(self.most_steps, self.typed, watcher) };
        edit.apply(processor, self.machine);
        let paused = watcher.is_some_and(|watcher| watcher.follows(processor));
        Progress { steps: 1, work: 1, paused, ..Progress::default() }
    }

    /// Takes one step. An edit has no effects to note, since it is no instruction.
    pub fn step(&self, processor: &mut dyn Processor, effects: &mut Effects) -> Progress {
        if self.edit.is_some() { self.run(processor, None) } else { processor.step(self.typed, effects) }
    }
}
