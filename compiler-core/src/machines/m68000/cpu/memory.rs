//! The 16 MiB that a 68000 addresses. Only the pages that have been written take room.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use super::Size;

pub(crate) const ADDRESS_MASK: u32 = 0xFF_FFFF;
const PAGE_BYTES: usize = 4096;
const PAGES: usize = (ADDRESS_MASK as usize + 1) / PAGE_BYTES;
/// Enough for the whole of both stacks.
pub(super) const STACK_SLOTS: usize = 1 << 16;
/// The bytes that are read at once, to see whether an instruction is still the one that was decoded.
pub(super) const WINDOW: usize = 8;

pub(crate) struct Memory {
    /// Where each page starts in `bytes`. One that has never been written starts at 0, where all is zero.
    pub starts: Box<[u32; PAGES]>,
    pub bytes: Vec<u8>,
    /// For each word of the stack, a [`Pusher`](super::Pusher). The debugger labels the stack from this.
    pub pushers: Box<[u32; STACK_SLOTS]>,
    /// The address after each stretch of the program. A stack must not grow down past one.
    pub program_ends: Vec<u32>,
}

impl Memory {
    pub fn new() -> Self {
        Self { starts: boxed(0), bytes: vec![0; PAGE_BYTES], pushers: boxed(0), program_ends: Vec::new() }
    }

    #[inline(always)]
    pub(super) fn index(&self, address: u32) -> usize {
        self.starts[address as usize / PAGE_BYTES % PAGES] as usize + address as usize % PAGE_BYTES
    }

    #[inline(always)]
    fn index_for_writing(&mut self, address: u32) -> usize {
        let index = self.index(address);
        if index < PAGE_BYTES { self.add_page(address) } else { index }
    }

    #[cold]
    #[inline(never)]
    fn add_page(&mut self, address: u32) -> usize {
        self.starts[address as usize / PAGE_BYTES % PAGES] = self.bytes.len() as u32;
        self.bytes.resize(self.bytes.len() + PAGE_BYTES, 0);
        self.index(address)
    }

    #[inline(always)]
    pub fn byte(&self, address: u32) -> u8 {
        self.bytes[self.index(address)]
    }

    #[inline(always)]
    pub fn set_byte(&mut self, address: u32, value: u8) {
        let index = self.index_for_writing(address);
        self.bytes[index] = value;
    }

    /// The word that an address lies in.
    #[inline(always)]
    pub fn word(&self, address: u32) -> u16 {
        let index = self.index(address & !1);
        let pair = &self.bytes[index..index + 2];
        u16::from_be_bytes([pair[0], pair[1]])
    }

    #[inline(always)]
    fn set_word(&mut self, address: u32, value: u16) {
        let index = self.index_for_writing(address & !1);
        let pair = &mut self.bytes[index..index + 2];
        [pair[0], pair[1]] = value.to_be_bytes();
    }

    #[inline(always)]
    pub fn read(&self, address: u32, size: Size) -> u32 {
        match size {
            Size::Byte => self.byte(address).into(),
            Size::Word => self.word(address).into(),
            Size::Long => u32::from(self.word(address)) << 16 | u32::from(self.word(address.wrapping_add(2))),
        }
    }

    #[inline(always)]
    pub fn write(&mut self, address: u32, size: Size, value: u32) {
        match size {
            Size::Byte => self.set_byte(address, value as u8),
            Size::Word => self.set_word(address, value as u16),
            Size::Long => {
                self.set_word(address, (value >> 16) as u16);
                self.set_word(address.wrapping_add(2), value as u16);
            }
        }
    }

    /// The bytes at an address, with the first one lowest, unless they run into another page.
    pub(super) fn window(&self, address: u32) -> Option<u64> {
        let is_in_one_page = address as usize % PAGE_BYTES <= PAGE_BYTES - WINDOW;
        self.window_at(self.index(address)).filter(|_| is_in_one_page)
    }

    #[inline(always)]
    pub(super) fn window_at(&self, index: usize) -> Option<u64> {
        if index + WINDOW > self.bytes.len() {
            return None;
        }
        Some(u64::from_le_bytes(*self.bytes[index..].first_chunk()?))
    }
}

/// Goes through a vector so that the array never lies on the stack, which is small in a browser.
pub(super) fn boxed<T: Clone, const N: usize>(item: T) -> Box<[T; N]> {
    vec![item; N].try_into().unwrap_or_else(|_| unreachable!("the vector has N items"))
}
