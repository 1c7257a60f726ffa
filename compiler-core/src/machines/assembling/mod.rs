//! What every assembler reports of the lines that it is given.

pub(crate) mod messages;

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::messages::Message;
use crate::record::{Address, Line, Role};

/// Where in its line something stands, in bytes.
pub(crate) type Columns = Range<usize>;

/// Something wrong within one line.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub columns: Columns,
    pub message: Message,
    pub help: Option<Message>,
}

impl Problem {
    pub fn new(columns: &Columns, message: Message) -> Self {
        Self { columns: columns.clone(), message, help: None }
    }

    pub fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        Self { help: help.into(), ..self }
    }
}

pub(crate) type Checked<T> = Result<T, Problem>;

pub(crate) struct Assembled {
    pub address: Address,
    pub bytes: Vec<u8>,
    pub is_instruction: bool,
}

pub(crate) struct Definition {
    pub line: usize,
    pub name: String,
    pub address: Address,
    /// For a label of data: the size of an item, and how many there are.
    pub items: Option<(u8, usize)>,
}

/// What a program does with a name that it never defines.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Usage {
    Called,
    /// As memory, up to this many bytes from its start.
    Variable(u8),
    Other,
}

impl Usage {
    /// Takes a later use into account, which may show the name to be a variable, or a wider one.
    pub fn refine(&mut self, later: Self) {
        if matches!((*self, later), (Self::Other, Self::Variable(_)) | (Self::Variable(2), Self::Variable(4))) {
            *self = later;
        }
    }
}

/// Routines in assembly, which are linked into a program that calls one.
#[derive(PartialEq)]
pub(crate) struct Library {
    pub routines: &'static [&'static str],
    pub text: &'static str,
}

impl Library {
    pub fn lines(&self) -> impl Iterator<Item = Line> + use<> {
        self.text.lines().map(|text| Line::new(text, Role::Runtime))
    }
}

/// What an assembler is given of a listing: a text for each line, which is empty where it is to be passed over.
pub(crate) fn texts_of(lines: &[Line]) -> impl Iterator<Item = &str> {
    lines.iter().map(|line| if line.is_assembled() { line.text.as_str() } else { "" })
}

/// Gives each line its address and bytes.
pub(crate) fn place_lines(lines: &mut [Line], assembled: Vec<Assembled>) {
    for (line, assembled) in lines.iter_mut().zip(assembled) {
        line.address = (!assembled.bytes.is_empty()).then_some(assembled.address);
        line.bytes = assembled.bytes;
        line.is_instruction = assembled.is_instruction;
    }
}

/// Where the stub of a function keeps the value that it returns.
pub(crate) fn result_label(function: &str) -> String {
    [function, "_result"].concat()
}
