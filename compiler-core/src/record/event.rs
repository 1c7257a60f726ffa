use super::Span;

/// One step of a compiler. The parse tree and the parser's call stack are derived from the list of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Event {
    /// What happened.
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub kind: EventKind,
    /// The source that it is about. For a rule, that is all that the rule read.
    pub span: Span,
    /// The [`EventKind::Enter`] of the rule in which it happened.
    pub parent: Option<usize>,
    /// The innermost statement that it belongs to. Statements are numbered from 0 in the order they begin.
    pub statement: Option<usize>,
    /// An index into [`Compilation::notes`](crate::Compilation::notes): for a rule, the type that it came to; for an
    /// [`EventKind::Note`], what it says.
    pub note: Option<usize>,
}

/// What a compiler did in one [`Event`]. Numbers are indices into the lists of a [`Compilation`](crate::Compilation).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(tag = "kind", rename_all = "lowercase"))]
#[non_exhaustive]
#[allow(missing_docs, reason = "each field is named after the list that it indexes")]
pub enum EventKind {
    /// A grammar rule's routine was called.
    Enter { rule: Rule },
    /// A token was consumed.
    Match { token: usize },
    /// A line was added to the listing.
    Emit { line: usize },
    /// A name went into the symbol table.
    Declare { symbol: usize },
    /// A second pass filled in the operand of a line.
    Patch { line: usize },
    /// The compiler did something else worth telling, such as a conversion.
    Note,
    /// A grammar rule's routine returned. Rules that an error cuts short are never left.
    Leave { rule: Rule },
    /// The compiler found an error.
    Error { diagnostic: usize },
}

/// A grammar rule, named after its routine in the book.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule(pub(crate) &'static str);

impl Rule {
    /// The rule's name, such as `Term`.
    pub fn name(self) -> &'static str {
        self.0.split(' ').next().unwrap_or_default()
    }

    /// The rule in EBNF, such as `Term ::= Factor ( Multiply | Divide )*`.
    pub fn production(self) -> &'static str {
        self.0
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Rule {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
