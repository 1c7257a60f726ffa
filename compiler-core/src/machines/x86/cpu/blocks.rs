//! Runs of instructions that have been decoded, so that the hot loop needs only the next slot.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::instruction::Op::{Call, Jmp, Ret};
use super::memory::{self, linear};
use super::shortcuts::Shortcut;
use super::{Guard, Instruction, Memory, decode};

const SLOTS: usize = 1 << 14;
const STARTS: usize = 1 << 16;
/// It limits what is decoded twice, where one block runs into another.
const LONGEST_BLOCK: usize = 64;

/// A segment in the high half, and an offset in the low.
pub(super) type FarAddress = u32;

#[inline(always)]
pub(super) fn far(segment: u16, offset: u16) -> FarAddress {
    u32::from(segment) << 16 | u32::from(offset)
}

#[derive(Clone, Copy)]
#[repr(align(32))]
pub(super) struct Slot {
    pub address: FarAddress,
    pub linear: u32,
    pub instruction: Instruction,
    pub shortcut: Shortcut,
    pub is_guarded: bool,
}

pub(super) struct Blocks {
    /// Each block ends with an instruction that never leads to the next, or with a slot that has no shortcut.
    slots: Box<[Slot; SLOTS]>,
    used: usize,
    /// By the low bits of an offset, the slot that last held such an address.
    starts: Box<[u16; STARTS]>,
}

/// What has been decoded of a [`Memory`], which says when that is out of date.
#[derive(Default)]
pub(crate) struct DecodeCache {
    /// They are made when they are first needed, since an editor loads many programs and runs few.
    blocks: Option<Blocks>,
    /// In order of linear address.
    guards: Vec<(usize, Guard)>,
    has_new_guards: bool,
}

impl DecodeCache {
    /// Each is given with its linear address, in order.
    pub fn set_guards(&mut self, guards: Vec<(usize, Guard)>) {
        (self.guards, self.has_new_guards) = (guards, true);
    }

    /// Gives the blocks, the slot of an instruction among them, and how many decoded ones were dropped to have it.
    #[inline(always)]
    pub(super) fn enter(&mut self, segment: u16, offset: u16, memory: &mut Memory) -> (&Blocks, usize, usize) {
        let blocks = self.blocks.get_or_insert_with(Blocks::new);
        let mut dropped = 0;
        if memory.code_has_changed || self.has_new_guards || blocks.used + LONGEST_BLOCK >= SLOTS {
            (dropped, self.has_new_guards) = (blocks.used, false);
            blocks.forget(memory);
        }
        let index = blocks.find(far(segment, offset));
        let index = index.unwrap_or_else(|| blocks.add(segment, offset, memory, &self.guards));
        (blocks, index, dropped)
    }
}

impl Blocks {
    #[cold]
    fn new() -> Self {
        let instruction = decode(&|_| 0);
        let slot = Slot { address: 0, linear: 0, instruction, shortcut: Shortcut::NONE, is_guarded: false };
        Self { slots: memory::boxed(slot), used: 0, starts: memory::boxed(0) }
    }

    #[inline(always)]
    pub fn slot(&self, index: usize) -> &Slot {
        &self.slots[index % SLOTS]
    }

    #[inline(always)]
    pub fn find(&self, address: FarAddress) -> Option<usize> {
        let index = usize::from(self.starts[address as usize % STARTS]);
        if index < self.used && self.slot(index).address == address { Some(index) } else { None }
    }

    #[cold]
    fn forget(&mut self, memory: &mut Memory) {
        for slot in &self.slots[..self.used] {
            self.starts[slot.address as usize % STARTS] = u16::MAX;
            slot.mark_as_decoded(memory, false);
        }
        (self.used, memory.code_has_changed) = (0, false);
    }

    /// Decodes a block, and gives its first slot.
    #[cold]
    fn add(&mut self, segment: u16, mut offset: u16, memory: &mut Memory, guards: &[(usize, Guard)]) -> usize {
        let first = self.used;
        loop {
            let at = linear(segment, offset);
            let instruction = decode(&|index| memory.byte(segment, offset.wrapping_add(index)));
            let guard = guards.binary_search_by_key(&at, |&(at, _)| at).map_or(Guard::None, |index| guards[index].1);
            // Zeros are an instruction or empty memory, by what comes after them.
            let is_last = self.used + 1 == first + LONGEST_BLOCK || memory.word(segment, offset) == 0;
            let shortcut = if is_last { Shortcut::NONE } else { Shortcut::of(&instruction, guard) };
            let is_guarded = guard != Guard::None;
            let slot = Slot { address: far(segment, offset), linear: at as u32, instruction, shortcut, is_guarded };
            slot.mark_as_decoded(memory, true);
            if self.used > first {
                let previous = &mut self.slots[self.used - 1].shortcut;
                *previous = previous.before(shortcut);
            }
            (self.slots[self.used], self.starts[usize::from(offset)]) = (slot, self.used as u16);
            self.used += 1;
            if shortcut == Shortcut::NONE || matches!(instruction.form.op, Jmp | Call | Ret) {
                return first;
            }
            offset = offset.wrapping_add(instruction.length.into());
        }
    }
}

impl Slot {
    fn mark_as_decoded(&self, memory: &mut Memory, is_decoded: bool) {
        let (segment, offset) = ((self.address >> 16) as u16, self.address as u16);
        for index in 0..self.instruction.length.into() {
            memory.set_decoded(linear(segment, offset.wrapping_add(index)), is_decoded);
        }
    }
}
