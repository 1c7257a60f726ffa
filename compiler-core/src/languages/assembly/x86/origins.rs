//! Programs that assemble, but whose ORG does not do what their authors take it to do.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;

use super::ending;
use super::messages as say;
use super::parts::{Parts, is_one_of};
use super::preprocess::is_end;
use crate::languages::assembly::row::{Located, Row};
use crate::machines::Format;
use crate::machines::x86::assembler::lexer::pieces;
use crate::machines::x86::assembler::{Problem, evaluate_constant, is_mnemonic};
use crate::options::Syntax;
use crate::record::Role;

const START_OF_A_COM: i64 = 0x100;

/// The rows have been assembled, to this format. Gives a warning for each change, after which they must be again.
pub(super) fn mend(rows: &mut Vec<Row>, format: Format) -> Vec<Located> {
    let origin = |row: &Row| {
        let parts = Parts::of(row.assembled_text(), Syntax::Tasm).filter(|parts| parts.mnemonic == "ORG")?;
        evaluate_constant(parts.operands.first()?, &[], Syntax::Tasm)
    };
    if format == Format::Com {
        let first = rows.iter().position(|row| !row.line.bytes.is_empty());
        let gap = first.filter(|&first| origin(&rows[first]).is_some_and(|origin| origin >= START_OF_A_COM + 3));
        gap.and_then(|gap| jump_over(rows, gap)).into_iter().collect()
    } else if rows.iter().any(|row| origin(row) == Some(START_OF_A_COM)) {
        let returns = Flow::new(rows).returns_of_the_main_program();
        returns.into_iter().rev().filter_map(|index| exit_instead(rows, index)).collect()
    } else {
        Vec::new()
    }
}

fn jump_over(rows: &mut Vec<Row>, gap: usize) -> Option<Located> {
    let warning = Problem::whole_line(&rows[gap].line.text, say::starts_after_a_gap()).with_help(say::use_org_100h());
    let origin = rows[gap].origin?;
    rows.insert(gap + 1, Row::added("after_the_gap:", Role::Scaffolding));
    rows.insert(gap, Row::added("\tJMP NEAR PTR after_the_gap", Role::Scaffolding));
    Some((origin, warning))
}

fn exit_instead(rows: &mut Vec<Row>, index: usize) -> Option<Located> {
    let (origin, text) = (rows[index].origin?, rows[index].line.text.clone());
    let exit = ["\tMOV AH, 4Ch", "\tINT 21h"].map(|text| rows[index].stand_in(text));
    write_instead(rows, index, exit)?;
    Some((origin, Problem::whole_line(&text, say::returns_from_an_exe()).with_help(say::end_with_4c())))
}

/// The row stays in the listing, and is followed by its label, if it has one, and by the rows that take its place.
pub(super) fn write_instead(rows: &mut Vec<Row>, index: usize, new: impl IntoIterator<Item = Row>) -> Option<()> {
    let row = &mut rows[index];
    let label = Parts::of(&row.line.text, Syntax::Tasm)?.label.map(|label| row.stand_in(alloc::format!("{label}:")));
    row.line.superseded = true;
    rows.splice(index + 1..=index, label.into_iter().chain(new));
    Some(())
}

/// Where each row can lead.
pub(super) struct Flow<'r> {
    rows: &'r [Row],
    /// By row: its parts, if it is an instruction.
    instructions: Vec<Option<Parts<'r>>>,
    /// By name in upper case.
    labels: BTreeMap<String, usize>,
}

impl<'r> Flow<'r> {
    pub fn new(rows: &'r [Row]) -> Self {
        let label = |(index, row): (usize, &Row)| {
            let line: Vec<_> = pieces(row.assembled_text(), Syntax::Tasm).take(2).collect();
            let [first, second] = &line[..] else { return None };
            let name = if first.is("proc") { second } else { is_one_of(second, &[":", "proc"]).then_some(first)? };
            Some((name.text.to_ascii_uppercase(), index))
        };
        let instruction =
            |row: &'r Row| Parts::of(row.assembled_text(), Syntax::Tasm).filter(|parts| is_mnemonic(&parts.mnemonic));
        let labels = rows.iter().enumerate().filter_map(label).collect();
        Self { rows, instructions: rows.iter().map(instruction).collect(), labels }
    }

    /// The row of the label that END names, or else the first.
    pub fn start(&self) -> usize {
        let named_by_end = self.rows.iter().find_map(|row| {
            let line: Vec<_> = pieces(row.assembled_text(), Syntax::Tasm).collect();
            self.labels.get(&line.get(1).filter(|_| is_end(&line))?.text.to_ascii_uppercase())
        });
        named_by_end.copied().unwrap_or(0)
    }

    /// The rows of each near RET that the program can come to with no CALL, and with none only.
    fn returns_of_the_main_program(&self) -> Vec<usize> {
        let calls = self.instructions.iter().flatten().filter(|parts| parts.mnemonic == "CALL");
        let in_routines = self.reached_from(calls.filter_map(|call| self.target(call)).collect());
        let in_main = self.reached_from(alloc::vec![self.start()]);
        const NEAR_RETURN: [u8; 1] = [0xC3];
        let is_a_return =
            |&index: &usize| self.instructions[index].is_some() && self.rows[index].line.bytes == NEAR_RETURN;
        in_main.difference(&in_routines).copied().filter(is_a_return).collect()
    }

    fn target(&self, jump: &Parts) -> Option<usize> {
        let name = pieces(jump.operands.first()?, Syntax::Tasm).last()?;
        self.labels.get(&name.text.to_ascii_uppercase()).copied()
    }

    fn reached_from(&self, mut waiting: Vec<usize>) -> BTreeSet<usize> {
        let mut reached = BTreeSet::new();
        while let Some(index) = waiting.pop() {
            if index >= self.rows.len() || !reached.insert(index) {
                continue;
            }
            let Some(parts) = &self.instructions[index] else {
                waiting.push(index + 1);
                continue;
            };
            if parts.mnemonic.starts_with('J') || parts.mnemonic.starts_with("LOOP") {
                waiting.extend(self.target(parts));
            }
            let earlier = self.instructions[..index].iter().rev().take(ending::LOOK_BACK).flatten();
            if ending::leads_on(parts, earlier) {
                waiting.push(index + 1);
            }
        }
        reached
    }
}
