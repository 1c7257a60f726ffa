use alloc::boxed::Box;
use alloc::vec;

pub(super) const SIZE: usize = 1 << 20;
const STACK_SLOTS: usize = 1 << 15;

/// The megabyte that an 8086 addresses.
pub(crate) struct Memory {
    pub bytes: Box<[u8; SIZE]>,
    /// For each word of the stack segment, the linear address of the instruction that last put it on the stack.
    /// The debugger labels the stack from this.
    pub pushers: Box<[u32; STACK_SLOTS]>,
}

#[inline(always)]
pub(super) fn linear(segment: u16, offset: u16) -> usize {
    (usize::from(segment) * 16 + usize::from(offset)) % SIZE
}

impl Memory {
    pub fn new() -> Self {
        Self { bytes: zeroed(), pushers: zeroed() }
    }

    #[inline(always)]
    pub fn byte(&self, segment: u16, offset: u16) -> u8 {
        self.bytes[linear(segment, offset)]
    }

    #[inline(always)]
    pub fn set_byte(&mut self, segment: u16, offset: u16, value: u8) {
        self.bytes[linear(segment, offset)] = value;
    }

    /// A word wraps round the end of its segment, and round the end of memory.
    #[inline(always)]
    pub fn word(&self, segment: u16, offset: u16) -> u16 {
        let at = linear(segment, offset);
        if offset == u16::MAX || at == SIZE - 1 {
            return self.wrapping_word(segment, offset);
        }
        u16::from_le_bytes([self.bytes[at], self.bytes[at + 1]])
    }

    #[inline(always)]
    pub fn set_word(&mut self, segment: u16, offset: u16, value: u16) {
        let at = linear(segment, offset);
        if offset == u16::MAX || at == SIZE - 1 {
            return self.set_wrapping_word(segment, offset, value);
        }
        [self.bytes[at], self.bytes[at + 1]] = value.to_le_bytes();
    }

    #[cold]
    fn wrapping_word(&self, segment: u16, offset: u16) -> u16 {
        u16::from_le_bytes([self.byte(segment, offset), self.byte(segment, offset.wrapping_add(1))])
    }

    #[cold]
    fn set_wrapping_word(&mut self, segment: u16, offset: u16, value: u16) {
        self.set_byte(segment, offset, value as u8);
        self.set_byte(segment, offset.wrapping_add(1), (value >> 8) as u8);
    }
}

/// Goes through a vector so that the array never lies on the stack, which is small in a browser.
fn zeroed<T: Clone + Default, const N: usize>() -> Box<[T; N]> {
    boxed(T::default())
}

pub(super) fn boxed<T: Clone, const N: usize>(item: T) -> Box<[T; N]> {
    vec![item; N].try_into().unwrap_or_else(|_| unreachable!("the vector has N items"))
}
