//! What the page itself says. Both wordings are required, so a missing one does not compile.

mod instructors;
mod notices;
mod panes;
mod sheets;

use compiler_core::{Locale, SymbolKind, TokenKind};

pub use instructors::*;
pub use notices::Notice;
pub use panes::*;
pub use sheets::*;

/// A fixed piece of text.
#[derive(Clone, Copy, PartialEq)]
pub struct Phrase(&'static [&'static str; 2]);

impl Phrase {
    pub fn get(self, locale: Locale) -> &'static str {
        locale.pick(self.0[0], self.0[1])
    }
}

macro_rules! phrases {
    ($($name:ident: $english:literal, $portuguese:literal;)*) => {
        $(pub const $name: super::Phrase = super::Phrase(&[$english, $portuguese]);)*
    };
}

macro_rules! sentences {
    ($($name:ident($($parameter:ident),*): $english:literal, $portuguese:literal;)*) => {
        $(pub fn $name(locale: compiler_core::Locale, $($parameter: &dyn std::fmt::Display),*) -> String {
            std::fmt::format(locale.pick(format_args!($english, $($parameter = $parameter),*), format_args!($portuguese, $($parameter = $parameter),*)))
        })*
    };
}

use {phrases, sentences};

pub fn symbol_kind(kind: SymbolKind) -> Phrase {
    match kind {
        SymbolKind::Function => Phrase(&["function", "função"]),
        SymbolKind::Procedure => Phrase(&["procedure", "procedimento"]),
        SymbolKind::Parameter => Phrase(&["parameter", "parâmetro"]),
        SymbolKind::Local => Phrase(&["local", "local"]),
        SymbolKind::Type => Phrase(&["type", "tipo"]),
        SymbolKind::Label => Phrase(&["label", "rótulo"]),
        SymbolKind::Line => Phrase(&["line number", "número de linha"]),
        SymbolKind::Constant => CONSTANT,
        _ => VARIABLE,
    }
}

pub fn token_kind(kind: TokenKind) -> Phrase {
    match kind {
        TokenKind::Keyword => Phrase(&["keyword", "reservada"]),
        TokenKind::Name => Phrase(&["name", "nome"]),
        TokenKind::Number => Phrase(&["number", "número"]),
        TokenKind::Text => Phrase(&["text", "texto"]),
        TokenKind::Register => Phrase(&["register", "registrador"]),
        TokenKind::Invalid => Phrase(&["invalid", "inválido"]),
        // The grammar's own terms, which the Portuguese edition keeps.
        TokenKind::AddOp => Phrase(&["addop"; 2]),
        TokenKind::MulOp => Phrase(&["mulop"; 2]),
        TokenKind::RelOp => Phrase(&["relop"; 2]),
        TokenKind::BoolOp => Phrase(&["boolop"; 2]),
        _ => Phrase(&["symbol", "símbolo"]),
    }
}

/// A count with its thousands set apart.
pub fn grouped(locale: Locale, count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{}{}{:03}", grouped(locale, count / 1000), locale.pick(',', '.'), count % 1000),
    }
}
