//! What the compiler had read, declared and written just after one of its events.

use alloc::vec::Vec;

use crate::compilation::Compilation;
use crate::record::{EventKind, Line, Role};

impl Compilation {
    /// The index of the first token that has not been consumed. Past the last token, it is their count.
    pub fn lookahead_as_of(&self, event: usize) -> usize {
        let consumed = self.tokens().iter().rposition(|token| token.event.is_some_and(|at| at <= event));
        consumed.map_or(0, |last| last + 1)
    }

    /// The indices of the symbols that are in the table.
    pub fn symbols_as_of(&self, event: usize) -> Vec<usize> {
        let declared = |kind| if let EventKind::Declare { symbol } = kind { Some(symbol) } else { None };
        self.events().iter().take(event.saturating_add(1)).filter_map(|event| declared(event.kind)).collect()
    }

    /// Says of each line whether it has been written. A word of the Simpletron's data has once something refers to it.
    pub fn lines_as_of(&self, event: usize) -> Vec<bool> {
        let is_emitted = |line: &Line| line.role != Role::Evaluation && line.event.is_some_and(|at| at <= event);
        let emitted = self.lines().iter().filter(|line| is_emitted(line));
        let mut known: Vec<i32> = emitted.filter_map(|line| Some(line.word_as_of(event)? % 100)).collect();
        for symbol in self.symbols_as_of(event) {
            known.extend(self.symbols()[symbol].address.map(|address| i32::from(address.offset)));
        }
        let is_data = |line: &Line| line.word.is_some() && line.event.is_none();
        let is_known = |line: &Line| line.address.is_some_and(|address| known.contains(&address.offset.into()));
        self.lines().iter().map(|line| is_emitted(line) || is_data(line) && is_known(line)).collect()
    }
}

impl Line {
    /// The Simpletron word as it stood just after an event.
    pub fn word_as_of(&self, event: usize) -> Option<i32> {
        self.word.map(|word| if self.patch.is_some_and(|patch| patch > event) { word - word % 100 } else { word })
    }
}
