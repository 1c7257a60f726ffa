//! The tools that every language's front end is built from.

mod parser;
mod scanner;
pub(crate) mod spelling;

pub(crate) use parser::{Abort, Nesting, OpenRule, Parsed, Parser};
pub(crate) use scanner::{Length, Lexicon, Scanned, is_word_character, scan, sign_kind};
