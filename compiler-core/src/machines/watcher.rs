//! How the debugger learns that a running machine has reached an address of interest, or changed what one holds.

use alloc::vec::Vec;

use super::Processor;
use crate::record::Address;

/// A set of bits for each linear address. What the bits mean is the debugger's business.
pub(crate) struct Marks {
    /// The address of the first of `program`.
    pub start: usize,
    pub program: Vec<u8>,
    /// Those of every address outside the program.
    pub elsewhere: u8,
}

impl Marks {
    #[inline(always)]
    pub fn at(&self, linear: usize) -> u8 {
        self.program.get(linear.wrapping_sub(self.start)).copied().unwrap_or(self.elsewhere)
    }
}

/// Is told where each step leads, and watches for addresses that have certain marks, and for changes in memory.
pub(crate) struct MarkWatcher<'a> {
    marks: &'a Marks,
    wanted: u8,
    pauses_at_a_mark: bool,
    /// The machine is also to pause once this slot of the stack has been popped.
    pub awaited_slot: Option<Address>,
    /// Each watched address, with what it held after the last step.
    cells: Vec<(Address, i64)>,
    /// The last of them to change.
    pub changed: Option<Address>,
    steps: u64,
    /// How many steps it had seen when the last one led to a mark or made a change.
    pub last_arrival: Option<u64>,
}

impl<'a> MarkWatcher<'a> {
    pub fn pausing(marks: &'a Marks, wanted: u8, awaited_slot: Option<Address>) -> Self {
        Self { pauses_at_a_mark: true, awaited_slot, ..Self::noting(marks, wanted) }
    }

    /// One that lets the machine run on, and only notes its last arrival.
    pub fn noting(marks: &'a Marks, wanted: u8) -> Self {
        let (cells, changed) = (Vec::new(), None);
        Self {
            marks,
            wanted,
            pauses_at_a_mark: false,
            awaited_slot: None,
            cells,
            changed,
            steps: 0,
            last_arrival: None,
        }
    }

    /// Makes a change at any of these addresses count as a mark.
    pub fn watching(self, addresses: &[Address], processor: &dyn Processor) -> Self {
        Self { cells: addresses.iter().map(|&address| (address, processor.read(address))).collect(), ..self }
    }

    /// Whether it would miss nothing if it were told only of the steps that write to its [cells](Self::cells).
    pub fn only_watches(&self) -> bool {
        self.pauses_at_a_mark && self.wanted == 0 && self.awaited_slot.is_none()
    }

    pub fn cells(&self) -> &[(Address, i64)] {
        &self.cells
    }

    /// Counts the step that a processor has just taken, and says whether to pause.
    pub fn follows(&mut self, processor: &dyn Processor) -> bool {
        let has_returned = self.awaited_slot.is_some_and(|slot| processor.has_popped(slot));
        self.arrives(processor.next_address().linear(), |address| processor.read(address)) || has_returned
    }

    /// Counts a step that has led to this linear address, and says whether to pause.
    #[inline(always)]
    pub fn arrives(&mut self, position: usize, read: impl Fn(Address) -> i64) -> bool {
        let has_changed = !self.cells.is_empty() && self.sees_change(read);
        self.counts_step(position, has_changed)
    }

    /// The same, for a processor that knows whether the step has changed one of the [cells](Self::cells).
    #[inline(always)]
    pub fn counts_step(&mut self, position: usize, has_changed: bool) -> bool {
        self.steps += 1;
        let is_marked = has_changed || self.marks.at(position) & self.wanted != 0;
        if is_marked {
            self.last_arrival = Some(self.steps);
        }
        is_marked && self.pauses_at_a_mark
    }

    #[inline(never)]
    fn sees_change(&mut self, read: impl Fn(Address) -> i64) -> bool {
        let mut has_changed = false;
        for (address, known) in &mut self.cells {
            if core::mem::replace(known, read(*address)) != *known {
                (has_changed, self.changed) = (true, Some(*address));
            }
        }
        has_changed
    }
}
