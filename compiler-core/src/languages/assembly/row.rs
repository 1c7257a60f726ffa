//! Lines of the listing, and the lines of source that they came from.

use alloc::string::String;
use alloc::vec::Vec;

use crate::machines::assembling::Problem;
use crate::record::{Line, Role, Source};

#[derive(Clone, Copy)]
pub(super) struct SourceLine<'s> {
    pub text: &'s str,
    /// Its offset in the source.
    pub start: usize,
}

pub(super) fn source_lines(source: &Source) -> Vec<SourceLine<'_>> {
    source.lines(0).map(|span| SourceLine { text: source.slice(span), start: span.start }).collect()
}

pub(super) struct Row {
    pub line: Line,
    /// The index of the source line that it stands for. Scaffolding and runtime stand for none.
    pub origin: Option<usize>,
}

impl Row {
    pub fn added(text: impl Into<String>, role: Role) -> Self {
        Self { line: Line::new(text, role), origin: None }
    }

    /// A row of the program for the same line of source.
    pub fn stand_in(&self, text: impl Into<String>) -> Self {
        Self { line: Line::new(text, Role::Program), origin: self.origin }
    }

    pub fn assembled_text(&self) -> &str {
        if self.line.superseded { "" } else { &self.line.text }
    }
}

/// A problem on the source line with this index.
pub(super) type Located = (usize, Problem);

/// Moves a problem from a row to its source. Columns carry over as far as the two texts agree.
pub(super) fn blame(rows: &[Row], index: usize, problem: Problem, lines: &[SourceLine]) -> Located {
    let origin = rows[..=index].iter().rev().find_map(|row| row.origin).unwrap_or(0);
    let written = lines.get(origin).map_or("", |line| line.text);
    (origin, problem.within(&rows[index].line.text, written))
}
