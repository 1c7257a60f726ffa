use super::Span;

/// One word, number or sign of the source.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Token {
    /// What the parser took it for, or the scanner's guess if the parser never got that far.
    pub kind: TokenKind,
    /// Where it stands.
    pub span: Span,
    /// The event that consumed it.
    pub event: Option<usize>,
}

/// The class of a [`Token`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum TokenKind {
    /// A word or letter that the language reserves.
    Keyword,
    /// The name of a variable or routine.
    Name,
    /// A number.
    Number,
    /// Text in quotes.
    Text,
    /// A register, in assembly.
    Register,
    /// `+` or `-`.
    AddOp,
    /// `*` or `/`.
    MulOp,
    /// A comparison.
    RelOp,
    /// `&`, `|`, `~` or `!`.
    BoolOp,
    /// Any other sign.
    Symbol,
    /// Text that is no token of the language.
    Invalid,
}

impl TokenKind {
    /// The kind's name in lower case, as in JSON.
    pub fn id(self) -> &'static str {
        match self {
            Self::Keyword => "keyword",
            Self::Name => "name",
            Self::Number => "number",
            Self::Text => "text",
            Self::Register => "register",
            Self::AddOp => "addop",
            Self::MulOp => "mulop",
            Self::RelOp => "relop",
            Self::BoolOp => "boolop",
            Self::Symbol => "symbol",
            Self::Invalid => "invalid",
        }
    }
}
