//! Assembles the lines that a student's compiler has written, as it would a fragment that a person wrote.

use alloc::vec::Vec;

use super::linking::Storage;
use super::row::{Row, SourceLine};
use super::trace::Outcome;
use crate::machines::x86::assembler::Problem;
use crate::machines::x86::image::Image;
use crate::machines::x86::scaffolding;
use crate::options::Syntax;
use crate::record::{Line, Role, Span, Symbol};

/// Each number is the index of the emitted line that something is for.
pub(in crate::languages) struct Built {
    pub lines: Vec<(Option<usize>, Line)>,
    pub symbols: Vec<(usize, Symbol)>,
    pub image: Image,
    pub syntax: Syntax,
}

/// `unused` are labels that need storage, though no line names them. The problems are those of NASM's dialect.
pub(in crate::languages) fn build(texts: &[&str], unused: &[&str]) -> Result<Built, Vec<(usize, Problem)>> {
    let lines: Vec<_> = texts.iter().map(|&text| SourceLine { text, start: 0 }).collect();
    let attempt = |syntax| {
        let storage = unused
            .iter()
            .map(|label| Row { origin: Some(0), ..Row::added(scaffolding::storage(label, 2), Role::Scaffolding) });
        finish(super::assemble(&lines, syntax, Storage::ForEveryVariable, storage.collect()))
    };
    attempt(Syntax::Nasm).or_else(|problems| attempt(Syntax::Tasm).map_err(|_| problems))
}

fn finish(outcome: Outcome) -> Result<Built, Vec<(usize, Problem)>> {
    let symbols = outcome.symbols(|_, _| Span::default());
    let symbols = symbols.into_iter().map(|(row, symbol)| (outcome.rows[row].origin.unwrap_or(0), symbol)).collect();
    let image = outcome.assembly.ok_or(outcome.problems)?.image;
    let lines = outcome.rows.into_iter().map(|row| (row.origin, row.line)).collect();
    Ok(Built { lines, symbols, image, syntax: outcome.syntax })
}
