//! An .EXE starts with DS on DOS's own data. This finds a program that never points it anywhere else.

use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::messages as say;
use super::origins::{Flow, write_instead};
use super::parts::{Parts, is_one_of};
use crate::languages::assembly::row::{Located, Row};
use crate::languages::assembly::trace::Linked;
use crate::machines::x86::assembler::Problem;
use crate::machines::x86::assembler::lexer::{Piece, pieces};
use crate::options::Syntax;
use crate::record::{Line, Role};

/// The prefixes for ES, CS and SS.
const OTHER_SEGMENTS: [u8; 3] = [0x26, 0x2E, 0x36];
/// After one of these, a variable's name says nothing of where it is read.
const NOT_THROUGH_DS: [&str; 7] = [":", "seg", "type", "size", "sizeof", "length", "lengthof"];
const ON_THE_CODE: [&str; 4] = ["\tPUSH CS", "\tPOP DS", "\tPUSH CS", "\tPOP ES"];

/// The rows have been assembled, to an .EXE. If there is a warning, they must be again.
pub(super) fn mend(rows: &mut Vec<Row>, linked: &Linked) -> Option<Located> {
    if loads(rows, "DS") {
        return None;
    }
    let (user, variable) = first_use_through_ds(rows, linked)?;
    let (origin, text) = (rows[user].origin?, rows[user].line.text.clone());
    let segments: BTreeSet<_> = rows
        .iter()
        .filter(|row| !row.line.bytes.is_empty())
        .filter_map(|row| Some(row.line.address?.segment))
        .collect();
    let warning = if segments.len() == 1 {
        // emu8086 loads such a program as bare bytes, with every segment register on them.
        point_at_the_code(rows)?;
        Problem::whole_line(&text, say::one_segment(&variable)).with_help(say::copy_cs())
    } else {
        Problem::whole_line(&text, say::ds_is_never_set(&variable)).with_help(say::load_ds(&variable))
    };
    Some((origin, warning))
}

fn instructions(rows: &[Row]) -> impl Iterator<Item = (usize, Parts<'_>)> {
    let own = rows.iter().enumerate().filter(|(_, row)| row.origin.is_some() && row.line.is_instruction);
    own.filter_map(|(index, row)| Some((index, Parts::of(row.assembled_text(), Syntax::Tasm)?)))
}

/// `register` is DS or ES.
fn loads(rows: &[Row], register: &str) -> bool {
    instructions(rows).any(|(_, Parts { mnemonic, operands, .. })| {
        let is_its_target = operands.first().is_some_and(|target| target.eq_ignore_ascii_case(register));
        (is_its_target && mnemonic != "PUSH") || mnemonic.strip_prefix('L') == Some(register)
    })
}

/// Its row, and the variable that it names.
fn first_use_through_ds(rows: &[Row], linked: &Linked) -> Option<(usize, String)> {
    let variables: BTreeSet<_> =
        linked.definitions.iter().filter(|(_, found)| found.items.is_some()).map(|(key, _)| key).collect();
    let has_set_es = loads(rows, "ES");
    instructions(rows).find_map(|(index, parts)| {
        let Line { text, bytes, .. } = &rows[index].line;
        let line: Vec<_> = pieces(text, Syntax::Tasm).collect();
        let takes_an_address = parts.mnemonic == "LEA" || line.iter().any(|word| word.is("offset"));
        let has_a_prefix = bytes.first().is_some_and(|first| OTHER_SEGMENTS.contains(first));
        if has_a_prefix || (takes_an_address && has_set_es) {
            return None;
        }
        let is_a_use = |pair: &&[Piece]| {
            !is_one_of(&pair[0], &NOT_THROUGH_DS) && variables.contains(&pair[1].text.to_ascii_uppercase())
        };
        line.windows(2).find(is_a_use).map(|pair| (index, pair[1].text.into()))
    })
}

fn point_at_the_code(rows: &mut Vec<Row>) -> Option<()> {
    let start = Flow::new(rows).start();
    let (first, parts) = instructions(rows).find(|&(index, _)| index >= start)?;
    let added = ON_THE_CODE.map(|text| Row::added(text, Role::Scaffolding));
    if parts.label.is_none() {
        rows.splice(first..first, added);
        return Some(());
    }
    // The label may be where the program starts, so the new lines go between it and its instruction.
    let instruction = rows[first].stand_in(format!("\t{} {}", parts.mnemonic, parts.operands.join(", ")));
    write_instead(rows, first, added.into_iter().chain([instruction]))
}
