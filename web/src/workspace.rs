//! The program that is open, and where it came from. An edit is saved at once, and never over other text.

use std::collections::BTreeMap;

use compiler_core::{Example, Language, Options, compile};
use leptos::prelude::*;

use crate::launch::{self, Launch};
use crate::storage::{self, File, Work};

const UNNAMED: &str = "program";

#[derive(Clone, PartialEq)]
pub enum Origin {
    Example(&'static str),
    /// Text that has not been saved: a link's, or a new program's.
    Unsaved,
    Saved(String),
}

#[derive(Clone, PartialEq)]
pub enum Notice {
    CannotSave,
    UnknownLanguage(String),
}

#[derive(Clone, Copy)]
pub struct Workspace {
    pub language: RwSignal<Language>,
    pub options: RwSignal<Options>,
    pub name: RwSignal<String>,
    pub text: RwSignal<String>,
    pub start_values: RwSignal<BTreeMap<String, i64>>,
    pub origin: RwSignal<Origin>,
    /// Fires when another program replaces the one in the editor.
    pub opened: Trigger,
    pub notice: RwSignal<Option<Notice>>,
    /// Every saved program with its id, the latest first.
    pub library: RwSignal<Vec<(String, Work)>>,
    /// An embedded page leaves the student's saved work alone.
    saves: bool,
}

impl Workspace {
    pub fn new(launch: &Launch) -> Self {
        let workspace = Self {
            language: RwSignal::default(),
            options: RwSignal::default(),
            name: RwSignal::default(),
            text: RwSignal::default(),
            start_values: RwSignal::default(),
            origin: RwSignal::new(Origin::Unsaved),
            opened: Trigger::new(),
            notice: RwSignal::default(),
            library: RwSignal::new(if launch.embedded { Vec::new() } else { storage::all() }),
            saves: !launch.embedded,
        };
        let language = launch.language.as_deref().and_then(Language::from_id);
        workspace.notice.set(launch.language.clone().filter(|_| language.is_none()).map(Notice::UnknownLanguage));
        match &launch.code {
            Some(code) => workspace.open(language.unwrap_or_default(), UNNAMED, code, BTreeMap::new(), Origin::Unsaved),
            None => workspace.open_latest(language),
        }
        workspace
    }

    fn open(self, language: Language, name: &str, text: &str, start_values: BTreeMap<String, i64>, origin: Origin) {
        self.language.set(language);
        self.name.set(name.into());
        // The editor has one kind of line break, and the compiler must see the same text.
        self.text.set(text.replace("\r\n", "\n").replace('\r', "\n"));
        self.start_values.set(start_values);
        self.origin.set(origin);
        self.opened.notify();
    }

    pub fn open_example(self, language: Language, example: &Example) {
        let start_values = example.start_values.iter().map(|&(name, value)| (name.into(), value)).collect();
        self.open(language, example.id, example.source, start_values, Origin::Example(example.id));
    }

    pub fn open_blank(self) {
        self.open(self.language.get_untracked(), UNNAMED, "", BTreeMap::new(), Origin::Unsaved);
    }

    pub fn open_saved(self, id: &str) {
        if let Some(Work { language, files, start_values, .. }) = self.saved(id) {
            let language = Language::from_id(&language).unwrap_or_default();
            self.open(language, &files[0].name, &files[0].text, start_values, Origin::Saved(id.into()));
        }
    }

    /// Opens the latest saved program, in this language if one is given, or else the language's first example.
    fn open_latest(self, language: Option<Language>) {
        let fits = |work: &Work| language.is_none_or(|language| language.id() == work.language);
        match self
            .library
            .with_untracked(|library| library.iter().find(|(_, work)| fits(work)).map(|(id, _)| id.clone()))
        {
            Some(id) => self.open_saved(&id),
            None => self.open_example(language.unwrap_or_default(), &language.unwrap_or_default().examples()[0]),
        }
    }

    /// The user's own text stays in the editor if it is a program of the new language too.
    pub fn choose_language(self, language: Language) {
        let is_own = !matches!(self.origin.get_untracked(), Origin::Example(_));
        if is_own
            && self.text.with_untracked(|text| compile(language, text, &Options::default()).first_error().is_none())
        {
            self.language.set(language);
            self.save();
        } else {
            self.keep_link();
            self.open_latest(Some(language));
        }
    }

    /// Saves text that exists only in the page's address, before something replaces it.
    pub fn keep_link(self) {
        if self.origin.get_untracked() == Origin::Unsaved {
            self.save();
        }
    }

    pub fn edit(self, text: String) {
        self.text.set(text);
        self.save();
    }

    pub fn set_start_value(self, name: &str, value: Option<i64>) {
        self.start_values.update(|values| match value {
            Some(value) => drop(values.insert(name.into(), value)),
            None => drop(values.remove(name)),
        });
        if matches!(self.origin.get_untracked(), Origin::Saved(_)) {
            self.save();
        }
    }

    fn saved(self, id: &str) -> Option<Work> {
        self.library
            .with_untracked(|library| library.iter().find(|(known, _)| known == id).map(|(_, work)| work.clone()))
    }

    /// The library keeps the program for this visit even where storage will not.
    fn save(self) {
        let file = File { name: self.name.get_untracked(), text: self.text.get_untracked() };
        let work = Work::new(self.language.get_untracked().id(), vec![file], self.start_values.get_untracked());
        let id = match self.origin.get_untracked() {
            Origin::Saved(id) if !self.changed_elsewhere(&id) => id,
            _ => storage::new_id(),
        };
        if self.saves {
            let saved = storage::save(&id, &work).is_ok();
            self.notice.set((!saved).then_some(Notice::CannotSave));
            if saved {
                launch::forget_program().ok();
            }
        }
        self.library.update(|library| {
            library.retain(|(known, other)| *known != id && !other.files[0].text.trim().is_empty());
            library.insert(0, (id.clone(), work));
        });
        self.origin.set(Origin::Saved(id));
    }

    /// Whether another tab has saved under this id since this one last did.
    fn changed_elsewhere(self, id: &str) -> bool {
        let stored = storage::load(id).filter(|_| self.saves);
        let own_write_failed = self.notice.get_untracked() == Some(Notice::CannotSave);
        stored
            .zip(self.saved(id))
            .is_some_and(|(stored, known)| stored != known && (stored.saved_at >= known.saved_at || !own_write_failed))
    }
}
