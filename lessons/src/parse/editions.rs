//! A lesson for both editions of the book is one file, in which some words and lines belong to only one of them.

use compiler_core::Target;

use super::{Line, Read, error};
use crate::catalog::Catalog;
use crate::wording as say;

pub(crate) const SECTION_MARK: &str = ":::";

const IDS: [&str; 2] = ["8086", "68000"];

/// The one target that a header names, or none if it is for both. Unless it says, the lesson is for the 8086.
pub(super) fn only_target(header: &[Line], catalog: &Catalog) -> Read<Option<Target>> {
    let setting = header.iter().rev().find_map(|&(line, text)| {
        let (name, value) = text.split_once(':')?;
        (name.trim() == "target").then_some((line, value.trim()))
    });
    let Some((line, value)) = setting else { return Ok(Some(Target::default())) };
    match (value, catalog.target(value)) {
        ("both", _) => Ok(None),
        (_, Some(target)) => Ok(Some(target)),
        _ => error(line, say::bad_value(&value, &"8086, 68000, both")),
    }
}

/// The lines as one edition has them. Each keeps its number.
pub(super) fn select(lines: &[Line], target: Target) -> Read<Vec<(usize, String)>> {
    let mut selected = Vec::new();
    // The line that opened the section in progress, and whose it is.
    let mut section: Option<(usize, &str)> = None;
    for &(line, text) in lines {
        match text.strip_prefix(SECTION_MARK).map(str::trim) {
            Some("") => section = None,
            Some(id) if IDS.contains(&id) => section = Some((line, id)),
            Some(_) => return error(line, say::bad_value(&text, &"::: 8086, ::: 68000, :::")),
            None if section.is_some_and(|(_, owner)| owner != target.id()) => {}
            None => selected.push((line, choose_words(line, text, target)?)),
        }
    }
    section.map_or(Ok(selected), |(line, _)| error(line, say::open_section()))
}

/// Of `{{AX||D0}}`, the 8086 gets the first half and the 68000 the second.
fn choose_words(line: usize, mut rest: &str, target: Target) -> Read<String> {
    let mut chosen = String::new();
    while let Some((before, after)) = rest.split_once("{{") {
        let choice = after.split_once("}}").and_then(|(inside, after)| Some((inside.split_once("||")?, after)));
        let Some(((first, second), after)) = choice else { return error(line, say::open_choice()) };
        chosen.extend([before, if target == Target::default() { first } else { second }]);
        rest = after;
    }
    Ok(chosen + rest)
}
