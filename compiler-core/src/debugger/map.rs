//! Leads from an address back to the listing, and marks the addresses at which a run may pause.

use alloc::vec;
use alloc::vec::Vec;

use crate::compilation::Compilation;
use crate::machines::Marks;
use crate::record::{EventKind, Line, Role, Span};

/// A place where a run pauses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Breakpoint {
    /// Each statement that starts on a line of the source: the index of the file, and the line counted from 1.
    SourceLine(usize, usize),
    /// This one of [`Compilation::lines`] or, for a label, the instruction after it.
    ListingLine(usize),
}

// The marks that an address can have
pub(super) const ANYWHERE: u8 = 1;
pub(super) const OUTSIDE_RUNTIME: u8 = 2;
pub(super) const STATEMENT: u8 = 4;
pub(super) const BREAKPOINT: u8 = 8;
/// An instruction that has source of its own.
pub(super) const HAS_SOURCE: u8 = 16;

pub(super) struct Map {
    /// The linear address and index of each line that has bytes, in order of address.
    lines: Vec<(usize, usize)>,
    pub marks: Marks,
    /// The index and source of each instruction that starts a statement, or resumes one after an inner statement.
    statements: Vec<(usize, Span)>,
    pub has_breakpoints: bool,
}

impl Map {
    pub fn new(compilation: &Compilation) -> Self {
        let placed =
            compilation.lines().iter().enumerate().filter_map(|(index, line)| Some((line.address?.linear(), index)));
        let mut lines: Vec<_> = placed.collect();
        lines.sort_unstable();
        let start = lines.first().map_or(0, |&(at, _)| at);
        let end = lines.last().map_or(start, |&(at, index)| at + compilation.lines()[index].extent());
        let mut marks = vec![ANYWHERE | OUTSIDE_RUNTIME; end - start];
        for &(at, index) in &lines {
            let line = &compilation.lines()[index];
            marks[at - start..][..line.extent()].fill(match line.role {
                Role::Runtime => ANYWHERE,
                _ if has_source(line) => ANYWHERE | OUTSIDE_RUNTIME | HAS_SOURCE,
                _ => ANYWHERE | OUTSIDE_RUNTIME,
            });
        }
        let marks = Marks { start, program: marks, elsewhere: ANYWHERE | OUTSIDE_RUNTIME };
        let mut map = Self { lines, marks, statements: statement_starts(compilation), has_breakpoints: false };
        for position in 0..map.statements.len() {
            map.mark(&compilation.lines()[map.statements[position].0], STATEMENT);
        }
        map.set_breakpoints(&[], compilation);
        map
    }

    fn mark(&mut self, line: &Line, mark: u8) {
        if let Some(address) = line.address {
            self.marks.program[address.linear() - self.marks.start] |= mark;
        }
    }

    /// The index of the line whose bytes cover this address.
    pub fn line_at(&self, linear: usize, compilation: &Compilation) -> Option<usize> {
        let &(start, index) = self.lines[..self.lines.partition_point(|&(start, _)| start <= linear)].last()?;
        (linear < start + compilation.lines()[index].extent()).then_some(index)
    }

    /// The source of that line.
    pub fn span_at(&self, linear: usize, compilation: &Compilation) -> Option<Span> {
        compilation.lines()[self.line_at(linear, compilation)?].span
    }

    pub fn set_breakpoints(&mut self, breakpoints: &[Breakpoint], compilation: &Compilation) {
        self.marks.program.iter_mut().for_each(|marks| *marks &= !BREAKPOINT);
        let mut lines: Vec<_> =
            breakpoints.iter().flat_map(|&breakpoint| self.resolve(breakpoint, compilation)).collect();
        let asks_for_one =
            |line: &Line| has_source(line) && compilation.machine().breakpoints.contains(&&line.bytes[..]);
        lines.extend((0..compilation.lines().len()).filter(|&index| asks_for_one(&compilation.lines()[index])));
        self.has_breakpoints = !lines.is_empty();
        for index in lines {
            self.mark(&compilation.lines()[index], BREAKPOINT);
        }
    }

    /// The indices of the lines at which a breakpoint pauses.
    pub fn resolve(&self, breakpoint: Breakpoint, compilation: &Compilation) -> Vec<usize> {
        let lines = compilation.lines();
        match breakpoint {
            Breakpoint::ListingLine(index) => {
                let next = (index..lines.len()).find(|&index| lines[index].address.is_some());
                next.filter(|&index| lines[index].is_instruction).into_iter().collect()
            }
            Breakpoint::SourceLine(file, number) => {
                let source = compilation.source();
                let is_there = |span| source.line_of(span) == number && source.file_of(span) == file;
                let starts = self.statements.iter().filter(|&&(_, span)| is_there(span)).map(|&(index, _)| index);
                let starts: Vec<_> = starts.collect();
                let on_line = |line: &Line| has_source(line) && line.span.is_some_and(is_there);
                if starts.is_empty() { lines.iter().position(on_line).into_iter().collect() } else { starts }
            }
        }
    }
}

fn has_source(line: &Line) -> bool {
    matches!(line.role, Role::Program | Role::Evaluation) && line.is_instruction && line.address.is_some()
}

fn statement_starts(compilation: &Compilation) -> Vec<(usize, Span)> {
    let events = compilation.events();
    // Where each statement begins.
    let mut beginnings = Vec::new();
    for event in events.iter().filter(|event| matches!(event.kind, EventKind::Enter { .. })) {
        if event.statement == Some(beginnings.len()) {
            beginnings.push(event.span);
        }
    }
    let (mut starts, mut previous, mut latest) = (Vec::new(), None, None);
    for (index, line) in compilation.lines().iter().enumerate().filter(|(_, line)| has_source(line)) {
        let statement = line.event.and_then(|event| events[event].statement);
        if previous.replace(statement) != Some(statement) {
            // A statement whose first code comes after that of an inner one, as REPEAT's does, starts at that code.
            let beginning = statement.filter(|_| statement > latest).and_then(|number| beginnings.get(number).copied());
            latest = latest.max(statement);
            starts.push((index, beginning.or(line.span).unwrap_or_default()));
        }
    }
    starts
}
