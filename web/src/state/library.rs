//! Renaming, copying and deleting saved programs, each in a way that can be undone.

use leptos::prelude::*;

use super::storage::{self, Work};
use super::workspace::{Origin, Workspace};

#[derive(Clone, Copy, PartialEq)]
pub enum Deed {
    Renamed,
    Duplicated,
    Deleted,
}

/// What was done to a program, and what it takes to undo that.
#[derive(Clone)]
pub struct Change {
    pub deed: Deed,
    /// The program's name afterwards.
    pub name: String,
    id: String,
    before: Option<Work>,
}

impl Workspace {
    pub fn rename(self, id: &str, name: &str) -> Option<Change> {
        let before = self.freshest(id).filter(|work| !name.is_empty() && work.name() != name)?;
        self.put(id, Some(Work { title: Some(name.into()), ..before.clone() }));
        Some(Change { deed: Deed::Renamed, name: name.into(), id: id.into(), before: Some(before) })
    }

    /// The copy is as old as the original, so that the two stand together in the list.
    pub fn duplicate(self, id: &str, name: String) -> Option<Change> {
        let (original, id) = (self.freshest(id)?, storage::new_id());
        let saved_at = original.saved_at.saturating_sub(1);
        self.put(&id, Some(Work { title: Some(name.clone()), saved_at, ..original }));
        Some(Change { deed: Deed::Duplicated, name, id, before: None })
    }

    pub fn delete(self, id: &str) -> Option<Change> {
        let before = self.freshest(id)?;
        self.put(id, None);
        Some(Change { deed: Deed::Deleted, name: before.name(), id: id.into(), before: Some(before) })
    }

    pub fn undo(self, change: Change) {
        self.put(&change.id, change.before);
    }

    /// Another tab may have saved it since this one read it.
    fn freshest(self, id: &str) -> Option<Work> {
        let known = self.saved(id)?;
        let stored = self.saves.then(|| storage::load(id)).flatten();
        Some(stored.filter(|stored| stored.saved_at > known.saved_at).unwrap_or(known))
    }

    fn put(self, id: &str, work: Option<Work>) {
        let stored = work.as_ref().map_or_else(|| storage::remove(id), |work| storage::save(id, work));
        self.cannot_save.set(stored.is_err());
        self.library.update(|library| {
            library.retain(|(known, _)| known != id);
            work.clone().into_iter().for_each(|work| storage::insert_by_time(library, id.into(), work));
        });
        if self.origin.get_untracked() == Origin::Saved(id.into()) {
            let language = self.language.get_untracked();
            match work {
                None => self.open_latest(language),
                Some(work) if work.files != *self.files.read_untracked() => self.open_saved(language, id),
                Some(_) => {}
            }
        }
    }
}
