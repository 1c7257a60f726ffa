//! The second pass: fills in the branches that the first one flagged, and lays out the data.

use alloc::format;

use super::memory::{Cell, Flag, Parser, Target, instruction};
use crate::machines::CellKind;
use crate::machines::simpletron::{Image, WORDS, address};
use crate::messages::simple as say;
use crate::record::{Diagnostic, Line, Role, Span};
use crate::syntax::Parsed;

impl Parser<'_> {
    pub(super) fn second_pass(&mut self) -> Parsed<Image> {
        self.rule("SecondPass ::=", |p| {
            for flag in core::mem::take(&mut p.state.flags).into_iter().take(2 * WORDS) {
                p.resolve(flag);
            }
            let (code, data) = (p.state.code, p.state.data.len());
            if let Some(span) = p.state.full_at {
                let help = if p.state.optimize { say::use_fewer_words() } else { say::try_the_optimiser() };
                return p.fail(Diagnostic::error(span, say::memory_full(code + data, code, data)).with_help(help));
            }
            Ok(p.image())
        })
    }

    fn resolve(&mut self, Flag { line, place, operation, target }: Flag) {
        let found = match target {
            Target::LoopExit(index) => self.state.loops[index].exit,
            Target::Line(number, span) => match self.state.lines.get(&number) {
                Some(&found) => found,
                None => return self.report_missing(number, span),
            },
        };
        self.replace_line(line, instruction(place, operation, found, &target.meaning()));
    }

    fn report_missing(&mut self, number: i32, span: Span) {
        // A condition such as <= branches twice to one line.
        if self.record.diagnostics.last().is_none_or(|last| last.span != span) {
            let neighbours = [self.state.lines.range(..number).next_back(), self.state.lines.range(number..).next()];
            let nearest =
                neighbours.into_iter().flatten().map(|(&line, _)| line).min_by_key(|line| line.abs_diff(number));
            self.report(Diagnostic::error(span, say::no_such_line(number)).with_help(nearest.map(say::nearest_line)));
        }
    }

    /// Adds the data to the listing, and gives the memory that the listing shows.
    fn image(&mut self) -> Image {
        let mut image = Image {
            words: [0; WORDS],
            kinds: [CellKind::Unused; WORDS],
            return_cell: self.state.return_cell.map(Cell::address),
        };
        image.kinds[..self.state.code].fill(CellKind::Code);
        for (index, datum) in self.state.data.iter().enumerate().rev() {
            let text = if datum.kind == CellKind::Constant { format!("= {}", datum.name) } else { datum.name.clone() };
            let place = Cell(index).address();
            image.kinds[place] = datum.kind;
            self.record.lines.push(Line {
                span: Some(datum.span),
                address: Some(address(place)),
                word: Some(datum.value),
                ..Line::new(text, Role::Program)
            });
        }
        for (place, word) in self.record.lines.iter().filter_map(|line| line.address.zip(line.word)) {
            image.words[place.linear()] = word;
        }
        image
    }
}
