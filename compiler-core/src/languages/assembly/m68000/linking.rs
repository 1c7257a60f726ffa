//! Adds what a program uses but does not hold: runtime routines, an origin and, for a fragment, a chapter's scaffolding.

use alloc::string::String;
use alloc::vec::Vec;

use crate::languages::assembly::Storage;
use crate::languages::assembly::row::Row;
use crate::machines::assembling::Usage;
use crate::machines::m68000::assembler::survey::{Survey, Use, survey};
use crate::machines::m68000::runtime::{EXIT_DEFINITION, EXIT_NAME, LIBRARIES};
use crate::machines::m68000::scaffolding;
use crate::record::Role;

fn added(text: impl Into<String>) -> Row {
    Row::added(text, Role::Scaffolding)
}

/// Gives the names of the functions that got stubs.
pub(super) fn complete(rows: &mut Vec<Row>, storage: Storage, last_rows: Vec<Row>) -> Vec<String> {
    let mut survey = survey(rows.iter().map(Row::assembled_text));
    let is_fragment = !survey.has_origin && survey.end.is_none_or(|(_, says_where_to_start)| !says_where_to_start);
    let uses_exit = survey.undefined.extract_if(.., |used| used.name == EXIT_NAME).count() > 0;

    let mut closing = runtime(&mut survey.undefined);
    let takes_variables = storage == Storage::ForEveryVariable || (is_fragment && !survey.has_data);
    let takes_functions = storage == Storage::ForEveryVariable || is_fragment;
    let mut stubs = Vec::new();
    for Use { name, as_what, line } in &survey.undefined {
        let lines = match as_what {
            Usage::Called if takes_functions => {
                stubs.push(name.clone());
                scaffolding::stub(name).into()
            }
            Usage::Variable(size) if takes_variables => alloc::vec![scaffolding::storage(name, *size)],
            _ => Vec::new(),
        };
        closing.extend(lines.into_iter().map(|text| Row { origin: rows[*line].origin, ..added(text) }));
    }
    closing.extend(last_rows);

    if is_fragment {
        enclose(rows, &survey, closing);
    } else {
        // Whatever follows END is ignored.
        let end = survey.end.map_or(rows.len(), |(end, _)| end);
        rows.splice(end..end, closing);
    }
    let opening = [(!survey.has_origin, scaffolding::ORIGIN), (uses_exit, EXIT_DEFINITION)];
    rows.splice(0..0, opening.iter().filter(|(is_needed, _)| *is_needed).map(|&(_, text)| added(text)));
    stubs
}

/// Each library that holds a routine which is called but not defined.
fn runtime(undefined: &mut Vec<Use>) -> Vec<Row> {
    let mut rows = Vec::new();
    for library in LIBRARIES {
        let is_its_own =
            |used: &mut Use| used.as_what == Usage::Called && library.routines.contains(&used.name.as_str());
        if undefined.extract_if(.., is_its_own).count() > 0 {
            rows.extend(library.lines().map(|line| Row { line, origin: None }));
        }
    }
    rows
}

/// Gives a fragment a start before its first instruction, and an exit after its last. It works from the last row
/// upward, so that the survey's indices stay true.
fn enclose(rows: &mut Vec<Row>, survey: &Survey, closing: Vec<Row>) {
    let end = survey.end.map_or(rows.len(), |(end, _)| end);
    rows.splice(end..end, closing.into_iter().chain([added(scaffolding::END)]));
    let (first, after_last) = survey.code.unwrap_or((end, end));
    rows.insert(after_last, added(scaffolding::EXIT));
    rows.insert(first, added(scaffolding::START));
}
