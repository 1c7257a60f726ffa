//! Names, and what a debugger must know to show their values.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::{Address, Span};

/// An entry of the symbol table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Symbol {
    /// The name, as the language's symbol table spells it.
    pub name: String,
    /// What it names.
    pub kind: SymbolKind,
    /// Its type, in a language that has more than one.
    pub type_name: Option<String>,
    /// Its declaration or, in a language without declarations, its first use.
    pub span: Span,
    /// Where it is, if it has a fixed place and the program has been assembled.
    pub address: Option<Address>,
    /// For a parameter or local variable, how far it is from BP.
    pub frame_offset: Option<i32>,
    /// Its name in the listing.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) label: String,
    /// Where the value of a global is kept.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) storage: Option<Address>,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) shape: Shape,
    /// Its language ignores case, so its value is reported under the name in upper case, whatever the table has.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) ignores_case: bool,
    /// For a parameter or local variable, the index of its routine's symbol.
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(crate) owner: Option<usize>,
}

impl Symbol {
    pub(crate) fn new(name: String, kind: SymbolKind, span: Span, label: String) -> Self {
        Self {
            name,
            kind,
            type_name: None,
            span,
            address: None,
            frame_offset: None,
            label,
            storage: None,
            shape: Shape::Integer(2),
            ignores_case: false,
            owner: None,
        }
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
    /// A routine that gives no value.
    Procedure,
    /// A routine's parameter.
    Parameter,
    /// A routine's own variable.
    Local,
    /// A type.
    Type,
    /// A place in the code.
    Label,
    /// A line number of Simple.
    Line,
    /// A number that Simple keeps in memory.
    Constant,
}

impl SymbolKind {
    /// The kind's name in lower case, as in JSON.
    pub fn id(self) -> &'static str {
        match self {
            Self::Variable => "variable",
            Self::Function => "function",
            Self::Procedure => "procedure",
            Self::Parameter => "parameter",
            Self::Local => "local",
            Self::Type => "type",
            Self::Label => "label",
            Self::Line => "line",
            Self::Constant => "constant",
        }
    }
}

/// How a value lies in memory. Sizes are in bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Integer(u8),
    Pointer(u8),
    /// Characters up to a zero, in a room of this size.
    Text(usize),
    /// The address of such a text, in four bytes.
    TextByAddress,
    /// The dimensions, and the element.
    Array(Vec<usize>, Box<Shape>),
}

impl Shape {
    pub fn size(&self) -> usize {
        match self {
            Self::Integer(size) | Self::Pointer(size) => (*size).into(),
            Self::Text(size) => *size,
            Self::TextByAddress => 4,
            Self::Array(dimensions, element) => {
                dimensions.iter().fold(element.size(), |size, &count| size.saturating_mul(count))
            }
        }
    }
}
