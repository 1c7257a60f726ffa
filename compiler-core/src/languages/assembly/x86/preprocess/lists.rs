//! In MASM 6, a list of data that ends in a comma goes on in the next line.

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
