//! What a compiler writes down as it works. Every piece points at the source that it came from.

mod diagnostic;
mod event;
mod listing;
mod source;
mod token;

use alloc::vec::Vec;

pub use diagnostic::{Diagnostic, Severity};
pub use event::{Event, EventKind, Rule};
pub(crate) use listing::Pushed;
pub use listing::{Address, Erratum, Line, Role, Symbol, SymbolKind};
pub use source::{Position, Source, Span};
pub use token::{Token, TokenKind};

#[derive(Debug, Default)]
pub(crate) struct Record {
    pub tokens: Vec<Token>,
    pub comments: Vec<Span>,
    pub events: Vec<Event>,
    pub lines: Vec<Line>,
    pub symbols: Vec<Symbol>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Record {
    pub fn first_error(&self) -> Option<&Diagnostic> {
        self.diagnostics.iter().find(|diagnostic| diagnostic.severity == Severity::Error)
    }
}
