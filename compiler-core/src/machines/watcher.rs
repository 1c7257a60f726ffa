//! How the debugger learns that a running machine has reached an address of interest.

use alloc::vec::Vec;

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

/// Is told where each step leads, and watches for addresses that have certain marks.
pub(crate) struct MarkWatcher<'a> {
    marks: &'a Marks,
    wanted: u8,
    pauses_at_a_mark: bool,
    /// The machine is also to pause once this slot of the stack has been popped.
    pub awaited_slot: Option<Address>,
    steps: u64,
    /// How many steps it had seen when the last one led to a mark.
    pub last_arrival: Option<u64>,
}

impl<'a> MarkWatcher<'a> {
    pub fn pausing(marks: &'a Marks, wanted: u8, awaited_slot: Option<Address>) -> Self {
        Self { pauses_at_a_mark: true, awaited_slot, ..Self::noting(marks, wanted) }
    }

    /// One that lets the machine run on, and only notes its last arrival.
    pub fn noting(marks: &'a Marks, wanted: u8) -> Self {
        Self { marks, wanted, pauses_at_a_mark: false, awaited_slot: None, steps: 0, last_arrival: None }
    }

    /// Counts a step that has led to this linear address, and says whether to pause.
    #[inline(always)]
    pub fn arrives(&mut self, position: usize) -> bool {
        self.steps += 1;
        let is_marked = self.marks.at(position) & self.wanted != 0;
        if is_marked {
            self.last_arrival = Some(self.steps);
        }
        is_marked && self.pauses_at_a_mark
    }
}
