//! Every read and write of an instruction goes through here, where a [`Watch`] can see it.

use super::{Cpu, Memory, SEGMENTS, SP, SS};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Location {
    Register { number: u8, wide: bool },
    Flag(u16),
    Memory { segment: u16, offset: u16, wide: bool },
}

/// Told what an instruction reads and writes. A run that nobody looks at uses `()`, which compiles to nothing.
pub(crate) trait Watch {
    /// Every place in memory that the instruction reaches has been found [plain](Memory::is_plain).
    const IS_PLAIN: bool = false;

    fn read(&mut self, _location: Location, _value: u16) {}
    /// Called before the write. Flags are not reported: compare them instead.
    fn write(&mut self, _location: Location, _old: u16, _new: u16) {}
}

impl Watch for () {}

pub(crate) struct Bus<'a, W> {
    pub cpu: &'a mut Cpu,
    pub memory: &'a mut Memory,
    pub watch: &'a mut W,
}

impl<W: Watch> Bus<'_, W> {
    #[inline(always)]
    fn peek_register(&self, number: u8, wide: bool) -> u16 {
        if wide { self.cpu.word(number) } else { self.cpu.word(number & 3) >> ((number & 4) * 2) & 0xFF }
    }

    #[inline(always)]
    pub fn register(&mut self, number: u8, wide: bool) -> u16 {
        let value = self.peek_register(number, wide);
        self.watch.read(Location::Register { number, wide }, value);
        value
    }

    #[inline(always)]
    pub fn set_register(&mut self, number: u8, wide: bool, value: u16) {
        let value = if wide { value } else { value & 0xFF };
        self.watch.write(Location::Register { number, wide }, self.peek_register(number, wide), value);
        if wide {
            self.cpu.set_word(number, value);
        } else {
            let shift = (number & 4) * 2;
            self.cpu.set_word(number & 3, self.cpu.word(number & 3) & !(0xFF << shift) | value << shift);
        }
    }

    #[inline(always)]
    pub fn word(&mut self, number: u8) -> u16 {
        self.register(number, true)
    }

    #[inline(always)]
    pub fn set_word(&mut self, number: u8, value: u16) {
        self.set_register(number, true, value);
    }

    #[inline(always)]
    pub fn flag(&mut self, flag: u16) -> bool {
        let set = self.cpu.flags.has(flag);
        self.watch.read(Location::Flag(flag), set.into());
        set
    }

    #[inline(always)]
    fn peek(&self, segment: u16, offset: u16, wide: bool) -> u16 {
        match (W::IS_PLAIN, wide) {
            (true, _) => self.memory.read_plain(segment, offset, wide),
            (false, true) => self.memory.word(segment, offset),
            (false, false) => self.memory.byte(segment, offset).into(),
        }
    }

    #[inline(always)]
    pub fn load(&mut self, segment: u16, offset: u16, wide: bool) -> u16 {
        let value = self.peek(segment, offset, wide);
        self.watch.read(Location::Memory { segment, offset, wide }, value);
        value
    }

    #[inline(always)]
    pub fn store(&mut self, segment: u16, offset: u16, wide: bool, value: u16) {
        let value = if wide { value } else { value & 0xFF };
        // The old value is fetched only for a watch that can hold it.
        if size_of::<W>() > 0 {
            self.watch.write(Location::Memory { segment, offset, wide }, self.peek(segment, offset, wide), value);
        }
        match (W::IS_PLAIN, wide) {
            (true, _) => self.memory.write_plain(segment, offset, wide, value),
            (false, true) => self.memory.set_word(segment, offset, value),
            (false, false) => self.memory.set_byte(segment, offset, value as u8),
        }
    }

    /// Whether pushing this many words would take the stack into the program.
    #[inline(always)]
    pub(super) fn stack_is_full(&self, words: u16) -> bool {
        self.cpu.host.is_some_and(|host| {
            self.cpu.word(SP).wrapping_sub(host.stack_limit) < 2 * words && self.cpu.segment(SS) == host.stack_segment
        })
    }

    /// `pusher` is the linear address of the instruction.
    #[inline(always)]
    pub(super) fn push(&mut self, value: u16, pusher: usize) {
        let top = self.word(SP).wrapping_sub(2);
        self.set_word(SP, top);
        self.store(self.cpu.word(SEGMENTS + SS), top, true, value);
        self.memory.pushers[usize::from(top / 2)] = pusher as u32;
    }

    #[inline(always)]
    pub(super) fn pop(&mut self) -> u16 {
        let top = self.word(SP);
        self.set_word(SP, top.wrapping_add(2));
        self.load(self.cpu.word(SEGMENTS + SS), top, true)
    }
}
