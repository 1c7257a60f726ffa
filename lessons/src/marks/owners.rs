//! Whose each file is, by the folders that it lies in and by its name.

use std::collections::{BTreeMap, BTreeSet};

use super::names::{self, Enrolled};

/// A file, as far as its owner can be told from it.
pub(super) struct Clue<'a> {
    pub folders: Vec<&'a str>,
    pub name: &'a str,
    pub kind: Kind<'a>,
    /// The ids of the exercises that a file with its extension could answer.
    pub ids: Vec<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind<'a> {
    /// With the name that the student gave.
    HandIn(&'a str),
    Source,
    /// A source that has no main program.
    Module,
    /// It cannot be an answer.
    Other,
}

#[derive(Clone, PartialEq)]
pub(super) struct Owner {
    pub name: String,
    /// What tells this student from another of the same name.
    pub mark: String,
}

impl<'a> Clue<'a> {
    pub fn new(path: &'a str, kind: Kind<'a>, ids: Vec<String>) -> Self {
        let mut folders: Vec<_> = path.split('/').filter(|part| !["", "."].contains(part)).collect();
        Self { name: folders.pop().unwrap_or(path), folders, kind, ids }
    }

    fn enrolled(&self) -> Option<Enrolled<'a>> {
        let parts = || self.folders.iter().copied().chain([self.name]);
        // Canvas renames files and zips, and makes no folders. A folder with such a name is more likely dated.
        let files = || parts().filter(|part| part.contains('.'));
        parts().find_map(names::in_moodle).or_else(|| files().rev().find_map(names::in_canvas))
    }

    /// The name that the student gave it.
    pub fn own_name(&self) -> &'a str {
        names::in_moodle(self.name).or(names::in_canvas(self.name)).map_or(self.name, |student| student.rest)
    }

    /// The id that is in its name, or else is its folder's.
    pub fn exercise(&self) -> Option<&String> {
        let ids = &self.ids;
        let by_folder =
            || ids.iter().position(|id| self.folders.last().is_some_and(|folder| folder.eq_ignore_ascii_case(id)));
        names::exercise_in(names::stem(self.own_name()), ids)
            .map(|(index, _)| index)
            .or_else(by_folder)
            .map(|index| &ids[index])
    }
}

/// One for each clue. A file that is no answer has an owner only if it lies in a student's folder.
pub(super) fn find(clues: &[Clue], ids: &[String]) -> Vec<Option<Owner>> {
    let shared = shared_folders(clues, ids);
    let mut neighbours: BTreeMap<&[&str], Vec<&Clue>> = BTreeMap::new();
    clues.iter().for_each(|clue| neighbours.entry(&clue.folders).or_default().push(clue));
    let owner = |(index, clue): (usize, &Clue)| {
        let own_folder = (0..clue.folders.len()).find(|&depth| !shared.contains(&clue.folders[..=depth]));
        let (name, mark) = match (clue.enrolled(), clue.kind, own_folder) {
            (Some(Enrolled { name, number, .. }), ..) => (name, number.into()),
            // Two of these with one name may be two students.
            (_, Kind::HandIn(name), _) if !name.trim().is_empty() => (name, format!("#{index}")),
            (_, _, Some(depth)) => (folder_name(clue.folders[depth]), clue.folders[..depth].join("/")),
            (_, Kind::Other, None) => return None,
            (_, _, None) => (by_name(clue, &neighbours[&clue.folders[..]], ids), String::new()),
        };
        Some(Owner { name: names::tidy(name), mark })
    };
    clues.iter().enumerate().map(owner).collect()
}

fn folder_name(folder: &str) -> &str {
    if names::extension(folder) == "zip" { names::stem(folder) } else { folder }
}

/// The owner of a file that lies among those of other students.
fn by_name<'a>(clue: &Clue<'a>, neighbours: &[&Clue<'a>], ids: &[String]) -> &'a str {
    let stem = names::stem(clue.name);
    let is_no_exercise = |folder: &&&str| !ids.iter().any(|id| folder.eq_ignore_ascii_case(id));
    let folder = clue.folders.iter().rfind(is_no_exercise).map_or(stem, |folder| folder_name(folder));
    let count = |kind| neighbours.iter().filter(|other| other.kind == kind).count();
    let start_of = |clue: &Clue<'a>| names::before_last_word(names::stem(clue.name));
    let has_kin = |kind| neighbours.iter().any(|other| other.kind == kind && start_of(other) == start_of(clue));
    match (names::exercise_in(stem, &clue.ids), stem.split_once(" - ")) {
        // As Classroom has it.
        (_, Some((first, _))) if names::exercise_in(first, &clue.ids).is_none() => first,
        (Some((_, "")), _) => folder,
        (Some((_, rest)), _) => rest,
        _ if has_kin(Kind::Module) && has_kin(Kind::Source) => start_of(clue),
        _ if count(Kind::Module) > 0 && count(Kind::Source) == 1 => folder,
        _ => stem,
    }
}

/// The folders that hold the work of more than one student, or of all.
fn shared_folders<'c, 'a>(clues: &'c [Clue<'a>], ids: &[String]) -> BTreeSet<&'c [&'a str]> {
    let mut contents: BTreeMap<&[&str], Vec<&Clue>> = BTreeMap::new();
    let mut uses_of_names: BTreeMap<&str, usize> = BTreeMap::new();
    for clue in clues {
        (0..clue.folders.len()).for_each(|depth| contents.entry(&clue.folders[..=depth]).or_default().push(clue));
        *uses_of_names.entry(clue.name).or_default() += 1;
    }
    let answers = clues.iter().filter(|clue| clue.kind != Kind::Other).count();
    let is_shared = |folder: &[&str], inside: &[&Clue]| {
        let inside: Vec<_> = inside.iter().filter(|clue| clue.kind != Kind::Other).collect();
        let sources = || inside.iter().filter(|clue| clue.kind == Kind::Source);
        // Each student is taken to answer an exercise once, and students to give their files like names.
        let mut claims: BTreeMap<&String, BTreeSet<_>> = BTreeMap::new();
        for clue in sources() {
            let Some(exercise) = clue.exercise() else { continue };
            let stem = names::stem(clue.own_name());
            let rest = names::exercise_in(stem, &clue.ids).map_or(stem, |(_, rest)| rest);
            claims.entry(exercise).or_default().insert((clue.folders.get(folder.len()), rest));
        }
        let has_rivals = claims
            .values()
            .any(|rivals| rivals.len() > 1 && rivals.iter().all(|(inner, rest)| inner.is_some() || !rest.is_empty()));
        let is_crowded = sources().map(|clue| clue.ids.len()).max().is_some_and(|most| sources().count() > most)
            && claims.is_empty();
        let in_folders = || sources().all(|clue| clue.folders.len() > folder.len());
        let has_own_names = || sources().all(|clue| uses_of_names[clue.name] == 1);
        inside.len() == answers
            || has_rivals
            || (is_crowded && (in_folders() || has_own_names()))
            || inside.iter().any(|clue| clue.enrolled().is_some())
            || inside.iter().filter(|clue| matches!(clue.kind, Kind::HandIn(_))).count() > 1
    };
    // One that is named for an exercise holds it for everyone, or else lies within a student's.
    let is_an_exercise = |folder: &[&str]| ids.iter().any(|id| folder[folder.len() - 1].eq_ignore_ascii_case(id));
    contents
        .into_iter()
        .filter(|(folder, inside)| is_an_exercise(folder) || is_shared(folder, inside))
        .map(|(folder, _)| folder)
        .collect()
}
