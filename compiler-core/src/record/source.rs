use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

/// A stretch of source text, in bytes of UTF-8.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Span {
    /// The offset of the first byte.
    pub start: usize,
    /// The offset just past the last byte.
    pub end: usize,
}

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// From the start of this span to the end of a later one.
    pub(crate) fn to(self, last: Span) -> Self {
        Self { end: last.end.max(self.start), ..self }
    }

    /// The span as a range of bytes.
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }

    /// Whether `inner` lies wholly inside this span.
    pub fn contains(self, inner: Span) -> bool {
        self.start <= inner.start && inner.end <= self.end
    }
}

/// A place in the source as an editor counts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// The line, from 1.
    pub line: usize,
    /// The character within the line, from 1. A tab counts as one.
    pub column: usize,
}

/// A program's text, with an index of its lines. A line ends at LF, CRLF or CR.
#[derive(Debug)]
pub struct Source {
    text: String,
    line_starts: Vec<usize>,
}

impl Source {
    pub(crate) fn new(text: &str) -> Self {
        let bytes = text.as_bytes();
        let ends_line = |at: usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
        let first = text.len() - text.trim_start_matches('\u{feff}').len();
        let later = (0..bytes.len()).filter(|&at| ends_line(at)).map(|at| at + 1);
        Self { text: text.into(), line_starts: core::iter::once(first).chain(later).collect() }
    }

    /// The whole text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text under a span; empty if the span belongs to another text.
    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    /// The line on which a span starts, from 1.
    pub fn line_of(&self, span: Span) -> usize {
        self.line_starts.partition_point(|&start| start <= span.start).max(1)
    }

    /// Where a span starts.
    pub fn position(&self, span: Span) -> Position {
        let line = self.line_of(span);
        let before = self.slice(Span::new(self.line_starts[line - 1], span.start));
        Position { line, column: before.chars().count() + 1 }
    }

    /// The span of a line (counted from 1), without its line break.
    pub fn line(&self, number: usize) -> Option<Span> {
        let start = *self.line_starts.get(number.checked_sub(1)?)?;
        let end = self.line_starts.get(number).copied().unwrap_or(self.text.len());
        Some(Span::new(start, start + self.text[start..end].trim_end_matches(['\r', '\n']).len()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_count_characters_after_any_line_break() {
        let source = Source::new("\u{feff}a\r\né\tb\rc\nd");
        let position = |letter| {
            let at = source.text().find(letter).unwrap();
            let Position { line, column } = source.position(Span::new(at, at + 1));
            (line, column)
        };
        assert_eq!(['a', 'b', 'c', 'd'].map(position), [(1, 1), (2, 3), (3, 1), (4, 1)]);
        assert_eq!(source.slice(source.line(2).unwrap()), "é\tb");
        assert_eq!(source.line(5), None);
    }
}
