//! Memory that the user watches: a run pauses when it changes, and its last change can be gone back to.

use alloc::vec::Vec;

use super::machine::Machine;
use crate::machines::progress::Location;
use crate::machines::{MarkWatcher, MemoryKind};
use crate::record::Address;

#[derive(Default)]
pub(super) struct Watches {
    locations: Vec<Location>,
    /// Every address that they cover.
    pub addresses: Vec<Address>,
    /// The step at which a motion last paused for one, and which that was.
    last_pause: Option<(u64, Location)>,
}

impl Machine {
    /// Replaces the places in memory at whose change [`Self::advance`] pauses, when it goes forwards.
    pub fn set_watches(&mut self, locations: &[Location]) {
        let addresses = locations.iter().flat_map(|&location| self.addresses_of(location)).collect();
        self.watches = Watches { locations: locations.into(), addresses, last_pause: None };
    }

    /// The watch that the last motion paused for, if the machine has not moved since.
    pub fn changed_watch(&self) -> Option<Location> {
        self.watches.last_pause.filter(|&(step, _)| step == self.steps).map(|(_, location)| location)
    }

    pub(super) fn addresses_of(&self, location: Location) -> Vec<Address> {
        match location {
            Location::Memory(address, size) if self.description().memory == MemoryKind::Bytes => {
                (0..size).map(|index| address.plus(index.into())).collect()
            }
            Location::Memory(address, _) => Vec::from([address]),
            Location::Register(_) | Location::Flag(_) => Vec::new(),
        }
    }

    pub(super) fn forget_watch_pause(&mut self) {
        self.watches.last_pause = None;
    }

    /// Call when the last step has changed a watched address.
    pub(super) fn pause_for_watch(&mut self, changed: Address) {
        let covers = |&location: &Location| self.addresses_of(location).contains(&changed);
        let Some(location) = self.watches.locations.iter().copied().find(covers) else { return };
        if self.finishes_a_store(location) {
            self.run(1);
        }
        self.watches.last_pause = Some((self.steps, location));
    }

    /// A long number is stored in two instructions, and between them it is neither its old value nor its new one.
    fn finishes_a_store(&mut self, location: Location) -> bool {
        let span_of = |line: usize| self.compilation.lines()[line].span;
        let is_same_piece = self.current_line().is_some_and(|line| line > 0 && span_of(line) == span_of(line - 1));
        let watched = self.addresses_of(location);
        let is_watched = |written| matches!(written, Location::Memory(address, _) if watched.contains(&address));
        let changes = self.processor.preview().map(|preview| preview.effects.changes).unwrap_or_default();
        is_same_piece && self.current_span().is_some() && changes.iter().any(|change| is_watched(change.location))
    }

    /// The last step before this one that changes a place. It looks no further back than one checkpoint.
    pub(super) fn last_change_nearby(&mut self, location: Location) -> Option<u64> {
        let (end, addresses) = (self.steps, self.addresses_of(location));
        self.steps = self.history.restore(end.checked_sub(1)?, &mut *self.processor);
        let mut found = None;
        while self.steps < end {
            self.stretch(end, u64::MAX, &mut |processor, piece| {
                let mut watcher = MarkWatcher::noting(piece.marks, 0).watching(&addresses, processor);
                let progress = piece.run(processor, Some(&mut watcher));
                found = watcher.last_arrival.map(|steps| piece.first_step + steps - 1).or(found);
                progress
            });
        }
        found
    }
}
