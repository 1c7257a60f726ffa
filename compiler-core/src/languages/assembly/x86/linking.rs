//! Adds what a program uses but does not hold: runtime routines and, for a fragment, a chapter's scaffolding.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::parts::is_one_of;
use super::preprocess::is_end;
use crate::languages::assembly::Storage;
use crate::languages::assembly::row::Row;
use crate::machines::assembling::Usage;
use crate::machines::x86::assembler::lexer::pieces;
use crate::machines::x86::assembler::survey::{Survey, Use, survey};
use crate::machines::x86::runtime::LIBRARIES;
use crate::machines::x86::scaffolding;
use crate::options::Syntax;
use crate::record::Role;

/// A program that has any of these says for itself how it is laid out.
const LAYOUT_DIRECTIVES: [&str; 7] = ["org", "section", "segment", ".model", ".code", ".data", ".stack"];

pub(super) fn has_layout(rows: &[Row], syntax: Syntax) -> bool {
    has_directive(rows, &LAYOUT_DIRECTIVES, syntax)
}

fn has_directive(rows: &[Row], words: &[&str], syntax: Syntax) -> bool {
    let own = rows.iter().filter(|row| row.origin.is_some());
    own.flat_map(|row| pieces(row.assembled_text(), syntax).take(2)).any(|piece| is_one_of(&piece, words))
}

/// Gives the names of the functions that got stubs.
pub(super) fn complete(rows: &mut Vec<Row>, syntax: Syntax, storage: Storage) -> Vec<String> {
    let is_fragment = !has_layout(rows, syntax);
    let has_origin = has_directive(rows, &["org"], syntax);
    let mut survey = survey(rows.iter().map(Row::assembled_text), syntax);
    let mut closing = Vec::new();
    link_runtime(&mut survey.undefined, &mut closing, syntax, is_fragment);
    let stubs = if is_fragment { scaffold(rows, &survey, storage, &mut closing) } else { Vec::new() };

    // Whatever follows MASM's END is ignored.
    let is_end = |row: &Row| {
        let line: Vec<_> = pieces(row.assembled_text(), syntax).collect();
        syntax == Syntax::Tasm && is_end(&line)
    };
    let end = rows.iter().position(is_end).unwrap_or(rows.len());
    rows.splice(end..end, closing);
    let opening = [
        (syntax == Syntax::Nasm, scaffolding::PROCESSOR),
        (is_fragment || (syntax == Syntax::Nasm && !has_origin), scaffolding::ORIGIN),
    ];
    rows.splice(
        0..0,
        opening.iter().filter(|(needed, _)| *needed).map(|&(_, text)| Row::added(text, Role::Scaffolding)),
    );
    stubs
}

/// Links each library that holds a routine which is called but not defined, into the segment of the first such call.
fn link_runtime(undefined: &mut Vec<Use>, closing: &mut Vec<Row>, syntax: Syntax, is_fragment: bool) {
    for library in LIBRARIES {
        let names = |name: &str| {
            library.routines.iter().any(|routine| {
                if syntax == Syntax::Tasm { routine.eq_ignore_ascii_case(name) } else { *routine == name }
            })
        };
        let calls: Vec<_> =
            undefined.extract_if(.., |used| used.as_what == Usage::Called && names(&used.name)).collect();
        let Some(call) = calls.first() else { continue };
        let (open, close) = match (syntax, &call.section) {
            _ if is_fragment => (None, None),
            (Syntax::Nasm, _) => (Some("section .text".into()), None),
            (_, Some(segment)) => (Some(format!("{segment} segment")), Some(format!("{segment} ends"))),
            (_, None) => (Some(".code".into()), None),
        };
        let directive = |text: String| Row::added(text, Role::Runtime);
        closing.extend(
            open.map(directive)
                .into_iter()
                .chain(library.lines().map(|line| Row { line, origin: None }))
                .chain(close.map(directive)),
        );
    }
}

fn scaffold(rows: &mut Vec<Row>, survey: &Survey, storage: Storage, closing: &mut Vec<Row>) -> Vec<String> {
    let added = |text: String| Row::added(text, Role::Scaffolding);
    let has_own_data = survey.first_data.is_some_and(|data| rows[data].origin.is_some());
    let mut stubs = Vec::new();
    for Use { name, as_what, line, .. } in &survey.undefined {
        let origin = rows[*line].origin;
        let lines = match as_what {
            Usage::Called => {
                stubs.push(name.clone());
                scaffolding::stub(name, name).into()
            }
            Usage::Variable(size) if storage == Storage::ForEveryVariable || !has_own_data => {
                alloc::vec![scaffolding::storage(name, *size)]
            }
            _ => Vec::new(),
        };
        closing.extend(lines.into_iter().map(|text| Row { origin, ..added(text) }));
    }
    // The exit goes after the last instruction of the fragment's own, and any labels that follow it.
    let first = survey.code.first().copied().unwrap_or(0);
    let last = survey.code.iter().copied().rfind(|&index| rows[index].origin.is_some()).unwrap_or(0);
    let ends_code = |row: &Row| {
        row.line.role == Role::Runtime
            || pieces(row.assembled_text(), Syntax::Nasm)
                .any(|piece| is_one_of(&piece, &["db", "dw", "dd", "dq", "resb", "resw", "times"]))
    };
    match rows.iter().skip(last + 1).position(ends_code) {
        Some(distance) => rows.insert(last + 1 + distance, added(scaffolding::EXIT.into())),
        None => closing.insert(0, added(scaffolding::EXIT.into())),
    }
    if survey.first_data.is_some_and(|data| data < first) {
        rows.insert(first, added("fragment_start:".into()));
        rows.insert(0, added("\tJMP fragment_start".into()));
    }
    stubs
}
