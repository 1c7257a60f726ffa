//! Turns lines of assembly into machine code. Where there is a choice of encoding, it makes NASM's.
//!
//! Each line is parsed once ([`parse`]); [`layout`] then encodes the statements until no address moves.

mod encode;
mod expression;
mod layout;
mod lexer;
mod mnemonic;
mod names;
mod operand;
mod parse;
mod program;
mod register;
pub(crate) mod reserved;
mod value;

use alloc::vec::Vec;
use core::ops::Range;

use super::image::Image;
use crate::messages::Message;
use crate::options::Syntax;
use crate::record::Address;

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
    fn new(columns: &Columns, message: Message) -> Self {
        Self { columns: columns.clone(), message, help: None }
    }

    fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        Self { help: help.into(), ..self }
    }
}

type Checked<T> = Result<T, Problem>;

pub(crate) struct Assembly {
    pub image: Image,
    /// One for each line that was given.
    pub lines: Vec<Assembled>,
    names: names::Names,
    addresses: Vec<Option<Address>>,
}

pub(crate) struct Assembled {
    pub address: Address,
    pub bytes: Vec<u8>,
    pub is_instruction: bool,
}

impl Assembly {
    pub fn address_of(&self, label: &str) -> Option<Address> {
        self.addresses[self.names.find(label)?]
    }
}

/// Assembles a whole program. On failure, gives each faulty line's index and problem, in order.
pub(crate) fn assemble<'a>(
    lines: impl Iterator<Item = &'a str>,
    syntax: Syntax,
) -> Result<Assembly, Vec<(usize, Problem)>> {
    let (program, mut problems) = parse::parse(lines, syntax);
    let outcome = layout::lay_out(program);
    match outcome {
        Ok(assembly) if problems.is_empty() => return Ok(assembly),
        Ok(_) => {}
        Err(more) => problems.extend(more),
    }
    problems.sort_by_key(|&(line, _)| line);
    problems.dedup_by_key(|&mut (line, _)| line);
    Err(problems)
}
