//! emu8086 stops a program that runs past its last line. DOS goes on into whatever is there.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::linking::has_layout;
use super::messages as say;
use super::parts::Parts;
use crate::languages::assembly::row::{Located, Row};
use crate::machines::x86::assembler::lexer::pieces;
use crate::machines::x86::assembler::{Problem, evaluate_constant, is_mnemonic};
use crate::options::Syntax;
use crate::record::Role;

const ENDINGS: [&str; 6] = ["RET", "RETN", "RETF", "IRET", "JMP", "HLT"];
/// The functions of INT 21h that end a program.
const EXITS: [i64; 3] = [0x00, 0x31, 0x4C];

/// How many rows before an INT 21h are worth searching for its function, when every row is asked about.
pub(super) const LOOK_BACK: usize = 50;

/// Adds an HLT where the last instruction could be run past. A fragment gets an exit anyway.
pub(super) fn supply(rows: &mut Vec<Row>) -> Option<Located> {
    let instruction = |index: usize| {
        let parts = Parts::of(rows[index].assembled_text(), Syntax::Tasm)?;
        (rows[index].origin.is_some() && is_mnemonic(&parts.mnemonic)).then_some((index, parts))
    };
    let mut backwards = (0..rows.len()).rev().filter_map(instruction);
    let (last, parts) = backwards.next().filter(|_| has_layout(rows, Syntax::Tasm))?;
    let is_open = leads_on(&parts, backwards.map(|(_, earlier)| earlier));
    let after = match last_label(rows, last) {
        Some(label) => label + 1,
        None if is_open => last + 1,
        None => return None,
    };
    let warning = Problem::whole_line(&rows[last].line.text, say::runs_past_its_end()).with_help(say::end_with_4c());
    let origin = rows[last].origin?;
    rows.insert(after, Row::added("\tHLT", Role::Scaffolding));
    Some((origin, warning))
}

/// Whether the next line can follow this instruction. `earlier` has those before it, the nearest first.
pub(super) fn leads_on<'a>(parts: &Parts, mut earlier: impl Iterator<Item = impl Borrow<Parts<'a>>>) -> bool {
    let number = |text: &str| evaluate_constant(text, &[], Syntax::Tasm);
    let loads =
        |parts: &Parts, name: &str| parts.operands.first().is_some_and(|target| target.eq_ignore_ascii_case(name));
    let mut function = || {
        let load = earlier.find(|parts| loads(parts.borrow(), "AH") || loads(parts.borrow(), "AX"))?;
        Some(number(load.borrow().operands.get(1)?)? >> if loads(load.borrow(), "AX") { 8 } else { 0 })
    };
    match (parts.mnemonic.as_str(), parts.operands.first()) {
        ("INT", Some(interrupt)) if number(interrupt) == Some(0x21) => {
            function().is_some_and(|function| !EXITS.contains(&function))
        }
        ("INT", Some(interrupt)) => number(interrupt) != Some(0x20),
        (mnemonic, _) => !ENDINGS.contains(&mnemonic),
    }
}

/// The last label that stands alone between the row `last` and whatever comes next but an ENDP.
fn last_label(rows: &[Row], last: usize) -> Option<usize> {
    let mut label = None;
    for (index, row) in rows.iter().enumerate().skip(last + 1) {
        let line: Vec<_> = pieces(row.assembled_text(), Syntax::Tasm).take(3).collect();
        match &line[..] {
            [] => {}
            [_, colon] if colon.is(":") && row.origin.is_some() => label = Some(index),
            [.., word] | [word, _] if word.is("endp") => {}
            _ => break,
        }
    }
    label
}
