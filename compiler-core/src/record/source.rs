use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use crate::characters::without_end_mark;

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
    /// An index into [`Source::files`].
    pub file: usize,
    /// The line within the file, from 1.
    pub line: usize,
    /// The character within the line, from 1. A tab counts as one.
    pub column: usize,
}

/// One file of a [`Source`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct File {
    /// The name that it was given.
    pub name: String,
    /// Where its text lies in [`Source::text`].
    pub span: Span,
    #[cfg_attr(feature = "serde", serde(skip))]
    line_starts: Vec<usize>,
}

/// A program's text: its files one after another, with a line break between. A line ends at LF, CRLF or CR.
#[derive(Debug)]
pub struct Source {
    text: String,
    files: Vec<File>,
}

impl Source {
    /// Takes each file's name and text. With none, the source is one empty file.
    pub(crate) fn new(files: &[(&str, &str)]) -> Self {
        let mut source = Self { text: String::new(), files: Vec::new() };
        for &(name, text) in if files.is_empty() { &[("", "")] } else { files } {
            source.text += if source.files.is_empty() { "" } else { "\n" };
            let (start, bytes) = (source.text.len(), text.as_bytes());
            let ends_line = |at: usize| bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'));
            let first = text.len() - text.trim_start_matches('\u{feff}').len();
            let later = (0..bytes.len()).filter(|&at| ends_line(at)).map(|at| at + 1);
            let line_starts = core::iter::once(first).chain(later).map(|at| start + at).collect();
            source.files.push(File { name: name.into(), span: Span::new(start, start + text.len()), line_starts });
            source.text += text;
        }
        source
    }

    /// The whole text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The files, in the order they were given. There is at least one.
    pub fn files(&self) -> &[File] {
        &self.files
    }

    /// The text under a span; empty if the span belongs to another text.
    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    /// The start of the text under a span, on one line.
    pub fn excerpt(&self, span: Span) -> String {
        const MOST_CHARACTERS: usize = 48;
        let mut characters =
            self.slice(span).split_whitespace().flat_map(|word| [" ", word]).skip(1).flat_map(str::chars);
        let start: String = characters.by_ref().take(MOST_CHARACTERS).collect();
        start + if characters.next().is_some() { "…" } else { "" }
    }

    /// The index of the file in which a span starts.
    pub fn file_of(&self, span: Span) -> usize {
        self.files.partition_point(|file| file.span.start <= span.start) - 1
    }

    /// The line of its file on which a span starts, from 1.
    pub fn line_of(&self, span: Span) -> usize {
        self.files[self.file_of(span)].line_starts.partition_point(|&start| start <= span.start).max(1)
    }

    /// Where a span starts.
    pub fn position(&self, span: Span) -> Position {
        let (file, line) = (self.file_of(span), self.line_of(span));
        let before = self.slice(Span::new(self.files[file].line_starts[line - 1], span.start));
        Position { file, line, column: before.chars().count() + 1 }
    }

    /// The spans of a file's lines, without the blanks and the Ctrl-Z that may end it.
    pub(crate) fn lines(&self, file: usize) -> impl Iterator<Item = Span> {
        let whole = self.files[file].span;
        let end = whole.start + without_end_mark(self.slice(whole)).len();
        let spans = (1..).map_while(move |number| self.line(file, number)).filter(move |span| span.start < end);
        spans.map(move |span| Span::new(span.start, span.end.min(end)))
    }

    /// The span of a file's line (counted from 1), without its line break.
    pub fn line(&self, file: usize, number: usize) -> Option<Span> {
        let file = self.files.get(file)?;
        let start = *file.line_starts.get(number.checked_sub(1)?)?;
        let end = file.line_starts.get(number).copied().unwrap_or(file.span.end);
        Some(Span::new(start, start + self.text[start..end].trim_end_matches(['\r', '\n']).len()))
    }
}

#[test]
fn positions_count_characters_after_any_line_break() {
    let source = Source::new(&[("one", "\u{feff}a\r\né\tb\rc\nd"), ("two", " e")]);
    let position = |letter| {
        let at = source.text().find(letter).unwrap();
        let Position { file, line, column } = source.position(Span::new(at, at + 1));
        (file, line, column)
    };
    assert_eq!(['a', 'b', 'c', 'd', 'e'].map(position), [(0, 1, 1), (0, 2, 3), (0, 3, 1), (0, 4, 1), (1, 1, 2)]);
    assert_eq!(source.slice(source.line(0, 2).unwrap()), "é\tb");
    assert_eq!(source.line(0, 5), None);
}
