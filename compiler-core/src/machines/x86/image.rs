//! An assembled program, as DOS holds it in memory and on disk.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use super::computer::Computer;
use super::cpu::Cpu;
use super::peripherals::Connect;
use crate::machines::{Executable, Format, Processor, Program};
use crate::messages::Message;
use crate::record::Address;

/// Where DOS puts the 256-byte program segment prefix. The program follows it.
pub(crate) const PREFIX_SEGMENT: u16 = 0x1000;
pub(crate) const PREFIX_BYTES: u16 = 0x100;
pub(crate) const LOAD_SEGMENT: u16 = PREFIX_SEGMENT + PREFIX_BYTES / 16;
/// Conventional memory ends here.
pub(crate) const TOP_SEGMENT: u16 = 0xA000;

pub(crate) const PROGRAM_SEGMENTS: core::ops::Range<u16> = PREFIX_SEGMENT..TOP_SEGMENT;

pub(crate) struct Image {
    pub format: Format,
    /// What is loaded at [`LOAD_SEGMENT`], already relocated.
    pub bytes: Vec<u8>,
    /// The offsets in `bytes` of the words that hold segment numbers.
    pub relocations: Vec<usize>,
    pub entry: Address,
    /// The first SS:SP.
    pub stack: Address,
    /// The lowest offset that the stack may use without running into the program.
    pub stack_limit: u16,
    pub traps: Vec<Trap>,
    /// A program in assembly has a whole PC around it.
    pub connect: Option<Connect>,
}

/// An `INT 3` that a failed run-time check leads to. DOS passes over it to a message; Cradle stops there with a fault.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trap {
    /// Linear.
    pub at: usize,
    pub explain: Explain,
}

/// Gives what went wrong and how to mend it, from the values that the check left in the registers.
pub(crate) type Explain = fn(&Cpu) -> (Message, Option<Message>);

impl Trap {
    /// One for each of the labels that a program has.
    pub fn locate(checks: &[(&str, Explain)], address_of: &dyn Fn(&str) -> Option<Address>) -> Vec<Self> {
        checks.iter().filter_map(|&(label, explain)| Some(Self { at: address_of(label)?.linear(), explain })).collect()
    }
}

/// The listing shows the rest, and a derived one would add to the page's first load.
impl fmt::Debug for Image {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Image")
    }
}

impl Program for Image {
    fn load(&self) -> Box<dyn Processor> {
        Box::new(Computer::new(self))
    }

    fn executable(&self) -> Result<Executable, Message> {
        let bytes = if self.format == Format::Exe { self.to_mz_file() } else { self.bytes.clone() };
        Ok(Executable { format: self.format, bytes })
    }
}

impl Image {
    fn to_mz_file(&self) -> Vec<u8> {
        const FIXED_HEADER_BYTES: usize = 28;
        let header_bytes = (FIXED_HEADER_BYTES + 4 * self.relocations.len()).next_multiple_of(16);
        let file_bytes = header_bytes + self.bytes.len();
        let fields = [
            u16::from_le_bytes(*b"MZ"),
            (file_bytes % 512) as u16,
            file_bytes.div_ceil(512) as u16,
            self.relocations.len() as u16,
            (header_bytes / 16) as u16,
            0x1000, // the least extra memory, in paragraphs: room for a stack that the file does not hold
            0xFFFF, // the most
            self.stack.segment.wrapping_sub(LOAD_SEGMENT),
            self.stack.offset,
            0, // checksum, which DOS ignores
            self.entry.offset,
            self.entry.segment.wrapping_sub(LOAD_SEGMENT),
            FIXED_HEADER_BYTES as u16,
            0, // overlay number
        ];
        let table = self.relocations.iter().flat_map(|&at| [(at % 16) as u16, (at / 16) as u16]);
        let mut file: Vec<u8> = fields.into_iter().chain(table).flat_map(u16::to_le_bytes).collect();
        file.resize(header_bytes, 0);
        file.extend(&self.bytes);
        for at in self.relocations.iter().map(|at| header_bytes + at) {
            let segment = u16::from_le_bytes([file[at], file[at + 1]]).wrapping_sub(LOAD_SEGMENT);
            file[at..at + 2].copy_from_slice(&segment.to_le_bytes());
        }
        file
    }
}
