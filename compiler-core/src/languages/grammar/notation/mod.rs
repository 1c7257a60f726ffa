//! The notation of grammar files: from text to a [`Grammar`](super::model::Grammar), and back.

mod actions;
mod lexer;
pub(super) mod printing;
mod reader;
mod settings;

pub(super) use lexer::line_length;
pub(super) use reader::{Dialect, Reading, read};
