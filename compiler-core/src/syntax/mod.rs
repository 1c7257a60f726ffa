//! The tools that every language's front end is built from.

pub(crate) mod characters;
mod parser;
mod scanner;
pub(crate) mod spelling;

pub(crate) use parser::{Nesting, Parsed, Parser};
pub(crate) use scanner::{Length, Lexicon, Scanned, scan};
