//! Changes that the user makes to a paused machine. Each is a step of the run, so going back undoes it and going on
//! makes it again.

use alloc::format;
use alloc::string::String;
use core::ops::RangeInclusive;

use super::machine::{Machine, Status};
use super::memory;
use crate::machines::progress::Location;
use crate::machines::{Description, MemoryKind, Processor};
use crate::messages::{Message, debugger as say};

/// A value that the user has set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// How many steps come before it.
    pub step: u64,
    /// What is set.
    pub location: Location,
    /// What it is set to.
    pub value: i64,
}

impl Edit {
    pub(super) fn apply(&self, processor: &mut dyn Processor, machine: &Description) {
        match self.location {
            Location::Register(name) => processor.set_register(name, self.value),
            Location::Flag(name) => processor.set_flag(name, self.value != 0),
            Location::Memory(address, size) => memory::write(processor, machine, address, size, self.value),
        }
    }
}

impl Machine {
    /// Sets a register, a flag or a number in memory. That takes one step, and whatever came after this one is
    /// forgotten, with the keys that were typed then.
    ///
    /// ```
    /// use compiler_core::{Language, Location, Machine, Options, compile};
    ///
    /// let source = "PROGRAM BEGIN WRITE(1) END.";
    /// let mut machine = Machine::new(compile(Language::default(), source, &Options::default())).unwrap();
    /// machine.step(); // MOV AX, 1
    /// machine.edit(Location::Register("AX"), 42).unwrap();
    /// machine.seek(0);
    /// machine.run(1000);
    /// assert_eq!(machine.console().output(), "42\n");
    /// ```
    ///
    /// # Errors
    ///
    /// The machine has no such place to set, the value does not fit, or the program has ended.
    pub fn edit(&mut self, location: Location, value: i64) -> Result<(), Message> {
        if self.status() == Status::Halted {
            return Err(say::edit_after_the_end());
        }
        self.check_edit(location, value)?;
        self.forget_the_future();
        self.edits.push(Edit { step: self.steps, location, value });
        self.run(1);
        Ok(())
    }

    /// Has the edit made when the run gets to `step`. It is for setting up a run from another's [`Self::edits`].
    ///
    /// # Errors
    ///
    /// As for [`Self::edit`], or the step is before [`Self::furthest_step`] or not after that of the last edit.
    pub fn plan_edit(&mut self, step: u64, location: Location, value: i64) -> Result<(), Message> {
        let is_ahead = step > self.furthest_step() || (step == self.steps && self.is_ready_at_frontier());
        if !is_ahead || self.edits.last().is_some_and(|last| last.step >= step) {
            return Err(say::edit_out_of_order(step));
        }
        self.check_edit(location, value)?;
        self.edits.push(Edit { step, location, value });
        Ok(())
    }

    fn is_ready_at_frontier(&self) -> bool {
        self.steps == self.furthest_step() && self.status() == Status::Ready
    }

    /// Those since the last restart, in order.
    pub fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// What a place holds, with its sign if it is memory or a register that has one.
    pub fn value_at(&self, location: Location) -> Option<i64> {
        match location {
            Location::Register(name) => {
                let register = self.registers().into_iter().find(|register| register.name == name)?;
                Some(register.signed.unwrap_or(register.value))
            }
            Location::Flag(name) => self.flags().iter().find(|flag| flag.name == name).map(|flag| flag.set.into()),
            Location::Memory(address, size) => {
                self.range_at(location).map(|_| memory::read(&*self.processor, self.description(), address, size))
            }
        }
    }

    /// What a place may be set to. There is nothing for one that cannot be edited.
    pub fn range_at(&self, location: Location) -> Option<RangeInclusive<i64>> {
        match location {
            Location::Register(name) => self.processor.range_of_register(name),
            Location::Flag(name) => self.flags().iter().any(|flag| flag.name == name).then_some(0..=1),
            Location::Memory(address, size) => {
                let exists = match self.description().memory {
                    MemoryKind::Bytes => true,
                    MemoryKind::Words => address.linear() < self.cells().len(),
                    MemoryKind::Variables => self.globals().any(|home| home.address == address && home.size() == size),
                };
                (exists && (1..=8).contains(&size)).then(|| memory::range(self.description(), size))
            }
        }
    }

    /// What the program calls a place, or else what the machine does.
    pub fn name_of(&self, location: Location) -> String {
        match location {
            Location::Register(name) | Location::Flag(name) => name.into(),
            Location::Memory(address, size) => self
                .number_at(address, size)
                .unwrap_or_else(|| format!("[{}]", self.description().spell_address(address))),
        }
    }

    fn check_edit(&self, location: Location, value: i64) -> Result<(), Message> {
        match self.range_at(location) {
            Some(range) if range.contains(&value) => Ok(()),
            Some(range) => Err(say::value_out_of_range(self.name_of(location), range.start(), range.end())),
            None => Err(say::cannot_be_edited(self.name_of(location))),
        }
    }

    /// The first edit at this step or after it.
    pub(super) fn next_edit(&self) -> Option<Edit> {
        self.edits.get(self.edits.partition_point(|edit| edit.step < self.steps)).copied()
    }

    pub(super) fn narrate_edit(&self) -> Option<Message> {
        let edit = self.next_edit().filter(|edit| edit.step == self.steps)?;
        Some(say::edit_sets(self.name_of(edit.location), edit.value))
    }
}
