//! The 8086 processor. It knows nothing of DOS or of the rest of Cradle.

mod arithmetic;
mod blocks;
mod bus;
mod decode;
mod execute;
mod flags;
mod forms;
mod guard;
mod instruction;
mod memory;
mod run;
mod shortcuts;
mod strings;

pub(crate) use blocks::DecodeCache;
pub(crate) use bus::{Bus, Location, Watch};
pub(crate) use decode::decode;
pub(crate) use execute::Stop;
pub(crate) use flags::{FLAG_NAMES, Flags};
pub(crate) use guard::Guard;
pub(crate) use instruction::{Form, Instruction, Op, Place, Repeat};
pub(crate) use memory::Memory;
pub(crate) use run::{Burst, Probe};

pub(crate) const WORD_REGISTER_NAMES: [&str; 8] = ["AX", "CX", "DX", "BX", "SP", "BP", "SI", "DI"];
pub(crate) const BYTE_REGISTER_NAMES: [&str; 8] = ["AL", "CL", "DL", "BL", "AH", "CH", "DH", "BH"];
pub(crate) const SEGMENT_NAMES: [&str; 4] = ["ES", "CS", "SS", "DS"];

// Registers by the numbers that encode them. AL, CL and DL share theirs with AX, CX and DX.
pub(crate) const AX: u8 = 0;
pub(crate) const CX: u8 = 1;
pub(crate) const DX: u8 = 2;
pub(crate) const BX: u8 = 3;
pub(crate) const SP: u8 = 4;
pub(crate) const BP: u8 = 5;
pub(crate) const SI: u8 = 6;
pub(crate) const DI: u8 = 7;
pub(crate) const AL: u8 = 0;
pub(crate) const DL: u8 = 2;
pub(crate) const AH: u8 = 4;
pub(crate) const ES: u8 = 0;
pub(crate) const CS: u8 = 1;
pub(crate) const SS: u8 = 2;
pub(crate) const DS: u8 = 3;

/// The segment registers follow the general ones in [`Cpu::registers`].
pub(crate) const SEGMENTS: u8 = 8;
/// A register that is always zero, so that every address is the sum of two registers and a number.
pub(crate) const NO_REGISTER: u8 = 12;

pub(crate) fn register_name(number: u8, wide: bool) -> &'static str {
    match usize::from(number) {
        number @ 8.. => SEGMENT_NAMES[number & 3],
        number if wide => WORD_REGISTER_NAMES[number],
        number => BYTE_REGISTER_NAMES[number],
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Cpu {
    /// Sixteen, so that any four-bit number is in bounds.
    pub registers: [u16; 16],
    pub ip: u16,
    pub flags: Flags,
    pub host: Option<Host>,
    /// IN and OUT stop it, for the host to carry out.
    pub has_ports: bool,
}

/// Set when the processor runs a program for Cradle, and not bare. An interrupt that the program has no handler for
/// then stops it, as do a stack that runs into the program and a jump into empty memory.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Host {
    pub stack_segment: u16,
    pub stack_limit: u16,
}

/// The segment of the entries to the host's services, to which a program's own handler can pass an interrupt on.
pub(crate) const SERVICES: u16 = 0xF100;
pub(crate) const ENTRY_BYTES: u16 = 8;

impl Cpu {
    #[inline(always)]
    pub fn word(&self, number: u8) -> u16 {
        self.registers[usize::from(number & 15)]
    }

    #[inline(always)]
    pub fn set_word(&mut self, number: u8, value: u16) {
        self.registers[usize::from(number & 15)] = value;
    }

    /// The signed number in a pair of registers.
    #[inline(always)]
    pub fn long(&self, high: u8, low: u8) -> i32 {
        (self.word(high) as i32) << 16 | self.word(low) as i32
    }

    #[inline(always)]
    pub fn segment(&self, number: u8) -> u16 {
        self.word(SEGMENTS + number)
    }

    /// Whether SP has risen above this word of the stack.
    #[inline(always)]
    pub fn has_popped(&self, slot: u16) -> bool {
        // Past the top of the segment, SP wraps round to a small number.
        self.word(SP) > slot || (1..=64).contains(&self.word(SP).wrapping_sub(slot))
    }

    /// The segment and offset to which an interrupt leads, unless it is left to the host.
    pub fn handler(&self, number: u8, memory: &Memory) -> Option<(u16, u16)> {
        let handler = memory.vector(number);
        let is_unset = handler == (0, 0) || handler == (SERVICES, ENTRY_BYTES * u16::from(number));
        let is_the_hosts = self.host.is_some() && (is_unset || self.segment(CS) == SERVICES);
        (!is_the_hosts).then_some(handler)
    }

    /// The linear address of the next instruction.
    #[inline(always)]
    pub fn position(&self) -> usize {
        memory::linear(self.segment(CS), self.ip)
    }
}
