//! The parts of its state that a machine shows.

use alloc::string::String;
use alloc::vec::Vec;

use crate::messages::Message;
use crate::record::Address;

/// A register and its contents.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Register {
    /// Its name, such as `AX`.
    pub name: &'static str,
    /// Its contents, which on the 8086 are unsigned.
    pub value: i64,
    /// Its contents as the machine's users write them: `00FF`, or `+0255`.
    pub text: String,
    /// Its contents with their sign, where it holds data and `text` is not decimal.
    pub signed: Option<i64>,
    /// Whether a beginner needs it. A small display may fold the others away.
    pub essential: bool,
}

/// A flag and its state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flag {
    /// Its name, such as `ZF`.
    pub name: &'static str,
    /// Whether it is 1.
    pub set: bool,
    /// As for [`Register::essential`].
    pub essential: bool,
}

/// One word of the Simpletron's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// What it holds.
    pub word: i32,
    /// What it is for.
    pub kind: CellKind,
    /// The last instruction read it.
    pub read: bool,
    /// The last instruction wrote it.
    pub written: bool,
}

/// An instruction as it stands in memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instruction {
    /// Where it is.
    pub address: Address,
    /// Its machine code, where memory is bytes.
    pub bytes: Vec<u8>,
    /// Its disassembly; for the 8086, in NASM's syntax.
    pub text: String,
}

/// What a word of the Simpletron's memory is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CellKind {
    /// An instruction.
    Code,
    /// A value that the program changes.
    Variable,
    /// A value that it only reads.
    Constant,
    /// A partial result, or a word that the compiler keeps for itself.
    Temporary,
    /// Nothing.
    Unused,
}

/// One word of a stack, before the debugger has labelled it.
pub(crate) struct StackWord {
    /// Where it is, if it is in memory.
    pub address: Option<Address>,
    pub value: i64,
    /// In bytes.
    pub size: u8,
    /// The linear address of the instruction that put it there, unless it was there at the start.
    pub pusher: Option<usize>,
    pub holds: Holding,
}

/// What a word is on the stack for, as far as the machine can tell.
#[derive(Clone, Copy)]
pub(crate) enum Holding {
    ReturnAddress,
    /// The operand of the instruction that pushed it.
    Operand,
    /// A register that the instruction saves without naming it.
    Register(&'static str),
    /// The value of the source that its line stands for.
    Value,
    /// Nothing yet: the stack pointer was moved past it.
    Room,
    /// It was there at the start, and this says why.
    FromTheSystem(fn() -> Message),
}
