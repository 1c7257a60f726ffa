//! All of a user's work as one file, since a browser may erase what it stores.

use std::collections::BTreeMap;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::progress::Progress;
use super::scene::File;
use super::session::Session;
use super::storage::{self, Work};
use super::workspace::Origin;

pub const FILE_NAME: &str = "cradle-work.json";
/// The field that marks a file as one of these, and gives its version.
const MARK: &str = "\"cradleWork\"";
const VERSION: u32 = 1;

/// A field may be added, but never changed.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct Backup {
    cradle_work: u32,
    /// By id.
    programs: BTreeMap<String, Work>,
    /// By the lesson's id.
    lessons: BTreeMap<String, Progress>,
    /// The lesson being written.
    draft: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Unreadable {
    Damaged,
    LaterVersion,
}

/// What came of opening one.
#[derive(Clone, PartialEq)]
pub struct Restored {
    pub new_programs: usize,
    pub lessons: usize,
    /// The file has a draft, and so has this browser, which keeps its own.
    pub draft_was_left: bool,
}

impl Backup {
    /// What is in memory counts too, since storage may have refused it.
    pub fn of(session: Session) -> Self {
        // Text that came in a link is nowhere else until it is edited.
        if session.workspace.origin.get_untracked() == Origin::Unsaved {
            session.workspace.save();
        }
        let programs = storage::all().into_iter().chain(session.workspace.library.get_untracked());
        let open = session.course.open.get_untracked().map(|open| (open.id.clone(), session.course.progress.get()));
        Self {
            cradle_work: VERSION,
            programs: programs.filter(|(_, work)| !work.is_blank()).collect(),
            lessons: Progress::all().into_iter().chain(open).collect(),
            draft: Some(session.lesson_draft.get_untracked()).filter(|text| !text.is_empty()).or_else(storage::draft),
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Whether a file is meant for one, whatever its name and however damaged.
    pub fn is_one(text: &str) -> bool {
        text.trim_start().strip_prefix('{').is_some_and(|rest| rest.contains(MARK))
    }

    pub fn parse(text: &str) -> Result<Self, Unreadable> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Versioned {
            cradle_work: u32,
        }
        match serde_json::from_str(text) {
            Ok(Versioned { cradle_work: VERSION }) => serde_json::from_str(text).map_err(|_| Unreadable::Damaged),
            Ok(Versioned { cradle_work }) if cradle_work > VERSION => Err(Unreadable::LaterVersion),
            _ => Err(Unreadable::Damaged),
        }
    }

    /// Adds the file's work to the browser's. Nothing that is there is replaced, so opening it twice does no harm.
    pub fn restore(self, session: Session) -> Restored {
        let (workspace, lessons) = (session.workspace, self.lessons.len());
        let count_before = workspace.library.read_untracked().len();
        let mut new_ids = BTreeMap::new();
        for (id, work) in self.programs.into_iter().filter(|(_, work)| !work.is_blank()) {
            let files = work.files.iter().map(|file| File::new(&file.name, &file.text)).collect();
            new_ids.insert(id, workspace.adopt(Work { files, ..work }));
        }
        for (lesson, progress) in self.lessons {
            session.course.merge(&lesson, &progress, &new_ids);
        }
        Restored {
            new_programs: workspace.library.read_untracked().len() - count_before,
            lessons,
            draft_was_left: self.draft.is_some_and(|draft| !restore_draft(session, draft)),
        }
    }
}

/// Says whether the browser now has this draft.
fn restore_draft(session: Session, draft: String) -> bool {
    if let Some(own) = storage::draft() {
        return own == draft;
    }
    if session.workspace.saves && storage::save_draft(&draft).is_err() {
        session.workspace.cannot_save.set(true);
    }
    session.lesson_draft.set(draft);
    true
}

#[test]
fn version_1_opens_whole() {
    let fixture = include_str!("../../tests/fixtures/backup-v1.json");
    let backup = Backup::parse(fixture).unwrap();
    assert!(Backup::is_one(fixture) && !Backup::is_one("{ a comment } PROGRAM"));
    assert_eq!(backup.to_json(), fixture.trim_end());
    assert_eq!(Backup::parse(&fixture.replacen('1', "2", 1)).unwrap_err(), Unreadable::LaterVersion);
    assert_eq!(Backup::parse(&fixture[..100]).unwrap_err(), Unreadable::Damaged);
}
