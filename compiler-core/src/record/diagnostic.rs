use super::Span;
use crate::messages::Message;

/// An error or warning about a piece of source.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it stops the program.
    pub severity: Severity,
    /// Where the trouble is.
    pub span: Span,
    /// What is wrong.
    pub message: Message,
    /// How to mend it.
    pub help: Option<Message>,
}

/// How bad a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[non_exhaustive]
pub enum Severity {
    /// The program cannot run, or cannot go on.
    Error,
    /// The program may not do what was meant.
    Warning,
}

impl Diagnostic {
    pub(crate) fn error(span: Span, message: Message) -> Self {
        Self { severity: Severity::Error, span, message, help: None }
    }

    pub(crate) fn warning(span: Span, message: Message) -> Self {
        Self { severity: Severity::Warning, span, message, help: None }
    }

    pub(crate) fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        Self { help: help.into(), ..self }
    }
}
