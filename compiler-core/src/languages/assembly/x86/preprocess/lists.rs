//! Lines that go on in the next: after a `\`, or in MASM 6 after the comma of a list of data.

use alloc::string::String;

use super::super::parts::{is_one_of, text_of};
use super::Preprocessor;
use crate::machines::x86::assembler::lexer::{Kind, Piece};

/// The row of such a list, and where its comma ends.
pub(super) struct OpenList {
    pub row: usize,
    end: usize,
}

impl OpenList {
    pub fn of(line: &[Piece], row: usize) -> Option<Self> {
        let comma = line.last().filter(|last| last.is(","))?;
        let is_data = line.iter().take(3).any(|word| is_one_of(word, &["db", "dw", "dd"]));
        is_data.then_some(Self { row, end: comma.columns.end })
    }
}

impl Preprocessor {
    /// Takes a line that ends in a `\`, or follows one. With the last of them, it gives them all as one.
    pub(super) fn join(&mut self, text: &str, line: &[Piece]) -> Option<Option<String>> {
        let mark = line.last().filter(|last| last.is("\\"));
        let earlier = self.unfinished.take();
        if mark.is_none() && earlier.is_none() {
            return None;
        }
        let part = mark.map_or(text, |mark| &text[..mark.columns.start]);
        let joined = earlier.map_or_else(|| part.into(), |earlier| earlier + part.trim_start());
        if mark.is_some() && !self.is_at_the_last_line {
            self.unfinished = Some(joined);
            return Some(None);
        }
        Some(Some(joined))
    }

    /// Joins the line to the open list, if it is more of that, and says whether it was.
    pub(super) fn continue_list(&mut self, text: &str, line: &[Piece]) -> bool {
        let Some(first) = line.first() else { return false };
        // Courses also leave a comma after a list's last item, so a statement is still a statement.
        let is_an_item = first.kind != Kind::Word || first.is("?") || line.get(1).is_some_and(|second| second.is(","));
        let Some(OpenList { row, end }) = self.open_list.take().filter(|_| is_an_item) else { return false };
        let list = &mut self.rows[row].line.text;
        list.truncate(end);
        list.extend([" ", text_of(line, text)]);
        self.open_list = list.ends_with(',').then_some(OpenList { row, end: list.len() });
        true
    }
}
