//! The megabyte that an 8086 addresses.

use alloc::boxed::Box;
use alloc::vec;
use core::ops::Range;

pub(super) const SIZE: usize = 1 << 20;
const STACK_SLOTS: usize = 1 << 15;

/// The reasons why a write to a byte must not pass unseen.
const DECODED: u8 = 1;
const WATCHED: u8 = 2;

pub(crate) struct Memory {
    bytes: Box<[u8; SIZE]>,
    /// For each byte, [`DECODED`] and [`WATCHED`]. The hot loop leaves a write to any that has one to the general path.
    alarms: Box<[u8; SIZE]>,
    /// A byte that was decoded has been written since.
    pub(super) code_has_changed: bool,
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
        Self { bytes: boxed(0), alarms: boxed(0), code_has_changed: false, pushers: boxed(0) }
    }

    #[inline(always)]
    pub fn bytes(&self) -> &[u8; SIZE] {
        &self.bytes
    }

    pub fn bytes_mut(&mut self, range: Range<usize>) -> &mut [u8] {
        let is_code = |alarms: &[u8]| alarms.iter().fold(0, |all, alarms| all | alarms) & DECODED != 0;
        self.code_has_changed |= is_code(&self.alarms[range.clone()]);
        &mut self.bytes[range]
    }

    pub fn all_bytes_mut(&mut self) -> &mut [u8] {
        self.code_has_changed = true;
        &mut self.bytes[..]
    }

    pub fn copy(&mut self, from: usize, to: usize, length: usize) {
        self.bytes_mut(to..to + length);
        self.bytes.copy_within(from..from + length, to);
    }

    #[inline(always)]
    pub fn byte(&self, segment: u16, offset: u16) -> u8 {
        self.bytes[linear(segment, offset)]
    }

    pub fn set_byte(&mut self, segment: u16, offset: u16, value: u8) {
        let at = linear(segment, offset);
        self.code_has_changed |= self.alarms[at] & DECODED != 0;
        self.bytes[at] = value;
    }

    /// A word wraps round the end of its segment, and round the end of memory.
    pub fn word(&self, segment: u16, offset: u16) -> u16 {
        u16::from_le_bytes([self.byte(segment, offset), self.byte(segment, offset.wrapping_add(1))])
    }

    pub fn set_word(&mut self, segment: u16, offset: u16, value: u16) {
        self.set_byte(segment, offset, value as u8);
        self.set_byte(segment, offset.wrapping_add(1), (value >> 8) as u8);
    }

    /// The segment and offset of an interrupt's handler.
    pub fn vector(&self, number: u8) -> (u16, u16) {
        let at = 4 * u16::from(number);
        (self.word(0, at + 2), self.word(0, at))
    }

    pub fn set_watched(&mut self, at: usize, is_watched: bool) {
        self.set_alarm(at, WATCHED, is_watched);
    }

    pub(super) fn set_decoded(&mut self, at: usize, is_decoded: bool) {
        self.set_alarm(at, DECODED, is_decoded);
    }

    fn set_alarm(&mut self, at: usize, alarm: u8, is_set: bool) {
        let alarms = &mut self.alarms[at % SIZE];
        *alarms = if is_set { *alarms | alarm } else { *alarms & !alarm };
    }

    /// Whether a byte or a word may be reached with no care: it does not wrap round, and to write it sets off no alarm.
    #[inline(always)]
    pub(super) fn is_plain(&self, segment: u16, offset: u16, wide: bool, is_written: bool) -> bool {
        let at = linear(segment, offset);
        if !wide {
            return !is_written || self.alarms[at] == 0;
        }
        offset != u16::MAX && at != SIZE - 1 && (!is_written || pair(&self.alarms, at) == 0)
    }

    #[inline(always)]
    pub(super) fn read_plain(&self, segment: u16, offset: u16, wide: bool) -> u16 {
        let at = linear(segment, offset);
        if wide { pair(&self.bytes, at) } else { self.bytes[at].into() }
    }

    #[inline(always)]
    pub(super) fn write_plain(&mut self, segment: u16, offset: u16, wide: bool, value: u16) {
        let at = linear(segment, offset);
        if !wide {
            self.bytes[at] = value as u8;
        } else if at != SIZE - 1 {
            self.bytes[at..at + 2].copy_from_slice(&value.to_le_bytes());
        }
    }
}

/// The test lets the compiler drop its own, and then merges with that of [`Memory::is_plain`].
#[inline(always)]
fn pair(bytes: &[u8; SIZE], at: usize) -> u16 {
    if at < SIZE - 1 { u16::from_le_bytes([bytes[at], bytes[at + 1]]) } else { 0 }
}

/// Goes through a vector so that the array never lies on the stack, which is small in a browser.
pub(super) fn boxed<T: Clone, const N: usize>(item: T) -> Box<[T; N]> {
    vec![item; N].try_into().unwrap_or_else(|_| unreachable!("the vector has N items"))
}
