use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use super::Span;
use crate::messages::{Message, crenshaw as say};

/// One line of the program that the machine runs.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Line {
    /// The line as it is printed.
    pub text: String,
    /// Who wrote it.
    pub role: Role,
    /// The source that it was written for.
    pub span: Option<Span>,
    /// The event that wrote it.
    pub event: Option<usize>,
    /// The erratum that this line mends or, as printed, suffers from.
    pub erratum: Option<Erratum>,
    /// Where its bytes are loaded, if it has any.
    pub address: Option<Address>,
    /// What it assembles to.
    pub bytes: Vec<u8>,
    /// Its bytes are code, not data.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) is_instruction: bool,
    /// The line asks for other lines, which stand in the listing and are assembled in its place.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) superseded: bool,
    /// What the line puts on the stack, where the instruction alone does not tell.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) pushes: Option<Pushed>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pushed {
    /// The value of the source under the line's span.
    Operand,
    LoopLimit,
    LoopCount,
}

impl Line {
    pub(crate) fn new(text: impl Into<String>, role: Role) -> Self {
        let text = text.into();
        Self {
            text,
            role,
            span: None,
            event: None,
            erratum: None,
            address: None,
            bytes: Vec::new(),
            is_instruction: false,
            superseded: false,
            pushes: None,
        }
    }
}

/// Who wrote a [`Line`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Role {
    /// The compiler printed it.
    Program,
    /// Cradle added it to turn a fragment into a program.
    Scaffolding,
    /// It is part of a library routine, such as READ.
    Runtime,
}

/// A place in a machine's memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Address {
    /// The 8086 segment.
    pub segment: u16,
    /// The offset within the segment.
    pub offset: u16,
}

impl Address {
    /// The address `segment:offset`.
    pub fn new(segment: u16, offset: u16) -> Self {
        Self { segment, offset }
    }

    /// The address a number of bytes further on, wrapping within the segment.
    #[must_use]
    pub fn plus(self, bytes: u16) -> Self {
        Self { offset: self.offset.wrapping_add(bytes), ..self }
    }

    /// The 20-bit address that the processor puts on its bus.
    pub fn linear(self) -> usize {
        (usize::from(self.segment) * 16 + usize::from(self.offset)) & 0xF_FFFF
    }
}

impl fmt::Display for Address {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:04X}:{:04X}", self.segment, self.offset)
    }
}

/// An entry of the symbol table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Symbol {
    /// The name in the source, in upper case where the language ignores case.
    pub name: String,
    /// What it names.
    pub kind: SymbolKind,
    /// Its declaration or, in a language without declarations, its first use.
    pub span: Span,
    /// Where it is, once the listing has been assembled.
    pub address: Option<Address>,
    /// Its name in the listing.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) label: String,
    /// Where its value is kept.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) storage: Option<Address>,
    /// The size of its value, in bytes.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) size: u8,
    /// How many values of that size it holds.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) length: usize,
}

impl Symbol {
    pub(crate) fn new(name: String, kind: SymbolKind, span: Span, label: String) -> Self {
        Self { name, kind, span, label, address: None, storage: None, size: 2, length: 1 }
    }
}

/// What a [`Symbol`] names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum SymbolKind {
    /// A global variable.
    Variable,
    /// A function. In a chapter that cannot define one, it is a stub that returns a value set by the user.
    Function,
    /// A place in the code.
    Label,
}

impl SymbolKind {
    /// The kind's name in lower case, as in JSON.
    pub fn id(self) -> &'static str {
        match self {
            Self::Variable => "variable",
            Self::Function => "function",
            Self::Label => "label",
        }
    }
}

/// An error in the code that the book's compilers generate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Erratum {
    /// `JZ` tests flags that do not reflect the condition.
    Flags,
    /// `div` stands where `idiv` is meant.
    Unsigned,
    /// A name means something else to the assembler.
    Names,
    /// `LOOP` cannot reach the top of a long body.
    FarLoop,
    /// DO with a count of zero runs 65,536 times.
    ZeroCount,
    /// The counter of a FOR wraps after 32767.
    LastValue,
}

impl Erratum {
    /// A word or two to tag a line with.
    pub fn title(self) -> Message {
        self.wording().0
    }

    /// What goes wrong, and how it is mended.
    pub fn explanation(self) -> Message {
        self.wording().1
    }

    fn wording(self) -> (Message, Message) {
        match self {
            Self::Flags => (say::flags_title(), say::flags_erratum()),
            Self::Unsigned => (say::unsigned_title(), say::unsigned_erratum()),
            Self::Names => (say::names_title(), say::names_erratum()),
            Self::FarLoop => (say::far_loop_title(), say::far_loop_erratum()),
            Self::ZeroCount => (say::zero_count_title(), say::zero_count_erratum()),
            Self::LastValue => (say::last_value_title(), say::last_value_erratum()),
        }
    }
}
