//! 8086 assembly written by hand, or printed by the reader's own compiler.
//!
//! The source goes through [`preprocess`] and [`linking`], which give the lines that are assembled and shown.
//! [`trace`] then records the outcome as any compiler would.

mod defines;
mod dialect;
pub(super) mod emitted;
mod linking;
mod macros;
mod preprocess;
mod row;
mod trace;

use alloc::vec::Vec;

use self::linking::Storage;
use super::entry::{Entry, Example, Feature, Output};
use crate::machines::x86;
use crate::machines::x86::listing::assemble_listing;
use crate::messages::catalog;
use crate::options::{Options, Syntax};
use crate::record::Source;

fn compile(source: &Source, options: &Options) -> Output {
    let lines = row::source_lines(source);
    if let Some(syntax) = dialect::declared(&lines) {
        return record(source, &lines, syntax);
    }
    // Many programs for emu8086 have no directive but ORG, and are told apart only by what assembles.
    let preferred = record(source, &lines, options.syntax);
    if preferred.program.is_ok() {
        return preferred;
    }
    let other = record(source, &lines, if options.syntax == Syntax::Nasm { Syntax::Tasm } else { Syntax::Nasm });
    let is_better = other.program.is_ok() || other.record.diagnostics.len() < preferred.record.diagnostics.len();
    if is_better { other } else { preferred }
}

fn record(source: &Source, lines: &[row::SourceLine], syntax: Syntax) -> Output {
    trace::record(source, lines, assemble(lines, syntax, Storage::UnlessItHasData, Vec::new()))
}

/// `last_rows` go after all the rest.
fn assemble(lines: &[row::SourceLine], syntax: Syntax, storage: Storage, last_rows: Vec<row::Row>) -> trace::Outcome {
    let (mut rows, mut problems) = preprocess::expand(lines, syntax);
    let stubs = linking::complete(&mut rows, syntax, storage);
    rows.extend(last_rows);
    let mut listing: Vec<_> = rows.iter().map(|row| row.line.clone()).collect();
    let mut assembly = None;
    // After a faulty macro or include, the assembler would only report what follows from it.
    if problems.is_empty() {
        match assemble_listing(&mut listing, syntax) {
            Ok(assembled) => assembly = Some(assembled),
            Err(faulty) => {
                problems.extend(faulty.into_iter().map(|(index, problem)| row::blame(&rows, index, problem, lines)))
            }
        }
    }
    rows.iter_mut().zip(listing).for_each(|(row, line)| row.line = line);
    trace::Outcome { syntax, rows, problems, assembly, stubs }
}

pub(super) const ENTRY: Entry = Entry {
    id: "asm",
    extension: Some("asm"),
    title: catalog::asm,
    summary: catalog::asm_summary,
    machine: &x86::DESCRIPTION,
    features: &[Feature::Tasm],
    tour: "nop",
    examples: &[
        Example::new("greeting", catalog::greeting, include_str!("examples/greeting.asm")),
        Example::new("table", catalog::table_sum, include_str!("examples/table.asm")),
        Example::new("recursion", catalog::recursion, include_str!("examples/recursion.asm")),
        Example::new("fragment", catalog::fragment, "MOV AX, [A]\nMOV BX, [B]\nIMUL BX\nMOV [AREA], AX\n")
            .starting_with(&[("A", 6), ("B", 7)]),
    ],
    compile,
};
