//! The program that is open, and where it came from. An edit is saved at once, and never over other text.

use std::collections::BTreeMap;

use compiler_core::{Example, Language, Options, Target};
use leptos::prelude::*;

use super::deferred::Deferred;
use super::launch::{self, Launch};
use super::parts::Extras;
use super::scene::{self, File, SavedEdit, Scene};
use super::signals::set_if_changed;
use super::storage::{self, Work};

/// The language that a student defines. Its files are the program and then the grammar.
pub const OWN_LANGUAGE: &str = "grammar";
pub const GRAMMAR_FILE: usize = 1;

#[derive(Clone, PartialEq)]
pub enum Origin {
    Example(&'static str),
    /// Text that can be had again: a lesson's, or an erratum's.
    Given,
    /// Text that is nowhere else: a link's, a file's, or a new program's.
    Unsaved,
    Saved(String),
}

/// Where on the timeline a program stands when it is loaded. The default is ready to run, with nothing typed.
#[derive(Default)]
pub struct StartingPoint {
    /// The compiler's latest event, if it is not to have finished.
    pub event: Option<usize>,
    pub step: u64,
    pub input: String,
    pub input_times: Vec<(u64, usize)>,
    pub edits: Vec<SavedEdit>,
}

#[derive(Clone, Copy)]
pub struct Workspace {
    pub language: RwSignal<Language>,
    pub options: RwSignal<Options>,
    /// There is at least one.
    pub files: RwSignal<Vec<File>>,
    /// The index of the file in the editor.
    pub active: RwSignal<usize>,
    pub start_values: RwSignal<BTreeMap<String, i64>>,
    pub origin: RwSignal<Origin>,
    /// Fires when other files replace those in the editor.
    pub opened: Trigger,
    /// Counts the programs that have been opened.
    pub openings: RwSignal<u32>,
    /// It waits here from when a program is opened until that has been compiled, which is after the event that opened it.
    starting_point: StoredValue<Option<StartingPoint>>,
    /// The fragment that the address gets once a link's program has been saved.
    pub on_next_save: StoredValue<Option<String>>,
    pub cannot_save: RwSignal<bool>,
    /// Every saved program with its id, the latest first.
    pub library: RwSignal<Vec<(String, Work)>>,
    /// An embedded page leaves the student's saved work alone.
    pub saves: bool,
    pub extras: &'static Deferred<Extras>,
}

impl Workspace {
    pub fn new(
        launch: &Launch,
        (language, target): (Language, Target),
        library: Vec<(String, Work)>,
        extras: &'static Deferred<Extras>,
    ) -> Self {
        let workspace = Self {
            language: RwSignal::default(),
            options: RwSignal::new(Options::default().target(target)),
            files: RwSignal::default(),
            active: RwSignal::default(),
            start_values: RwSignal::default(),
            origin: RwSignal::new(Origin::Given),
            opened: Trigger::new(),
            openings: RwSignal::default(),
            starting_point: StoredValue::default(),
            on_next_save: StoredValue::new(None),
            cannot_save: RwSignal::default(),
            library: RwSignal::new(library),
            saves: !launch.embedded,
            extras,
        };

        match &launch.code {
            Some(code) => workspace.open_own(language, vec![File::new("", code)]),
            None => workspace.open_latest(language),
        }
        workspace
    }

    pub fn open(self, language: Language, mut scene: Scene, origin: Origin) {
        self.save_if_unsaved();
        let mut files = std::mem::take(&mut scene.files);
        if language.has_grammar_file() && files.len() == GRAMMAR_FILE {
            files.push(self.grammar_for_a_new_program(language, scene.target));
        }
        if !language.has_targets() {
            scene.target = self.target();
        }
        self.language.set(language);
        self.options.set(scene.options());
        self.files.set(files.iter().map(|file| File::new(&file.name, &file.text)).collect());
        self.active.set(0);
        self.start_values.set(scene.start_values.clone());
        self.origin.set(origin);
        self.start_next_load_at(scene);
        *self.openings.write() += 1;
        self.opened.notify();
    }

    pub fn target(self) -> Target {
        self.options.get_untracked().target
    }

    /// Text that is nowhere else yet is saved first, as what it was written for.
    pub fn set_target(self, target: Target) {
        if target != self.target() {
            self.save_if_unsaved();
            self.options.set(self.options.get_untracked().target(target));
        }
    }

    fn save_if_unsaved(self) {
        if self.origin.get_untracked() == Origin::Unsaved {
            self.save();
        }
    }

    /// The one that is open, or else the first example's.
    fn grammar_for_a_new_program(self, language: Language, target: Target) -> File {
        let open = self
            .files
            .read_untracked()
            .get(GRAMMAR_FILE)
            .filter(|_| self.language.get_untracked() == language)
            .cloned();
        let (name, text) = language.examples_for(target)[0].modules[0];
        open.unwrap_or_else(|| File::new(name, text))
    }

    pub fn start_next_load_at(self, Scene { event, step, input, input_times, edits, .. }: Scene) {
        self.starting_point.set_value(Some(StartingPoint { event, step, input, input_times, edits }));
    }

    /// It holds for one load: after an edit there is none, and the program starts from its beginning.
    pub fn take_starting_point(self) -> Option<StartingPoint> {
        self.starting_point.write_value().take()
    }

    /// The switches stay as the user has set them.
    fn scene(self, language: Language, files: Vec<File>, start_values: BTreeMap<String, i64>) -> Scene {
        Scene { start_values, ..Scene::new(language, files).with_options(self.options.get_untracked()) }
    }

    /// The program as it stands, without its place on the timeline.
    pub fn current(self) -> Scene {
        self.scene(self.language.get_untracked(), self.files.get_untracked(), self.start_values.get_untracked())
    }

    pub fn open_own(self, language: Language, files: Vec<File>) {
        self.open(language, self.scene(language, files, BTreeMap::new()), Origin::Unsaved);
    }

    pub fn open_example(self, language: Language, example: &Example) {
        let mut start_values = BTreeMap::new();
        start_values.extend(example.start_values.iter().map(|&(name, value)| (name.into(), value)));
        let files = [(example.id, example.source)].into_iter().chain(example.modules.iter().copied());
        let files = files.map(|(name, text)| File::new(name, text)).collect();
        self.open(language, self.scene(language, files, start_values), Origin::Example(example.id));
    }

    /// A program that holds assembly brings its processor with it.
    pub fn open_saved(self, language: Language, id: &str) {
        let Some(work) = self.saved(id) else { return };
        let extras = self.extras.if_here().filter(|_| language.is_bound_to_a_target());
        let target = extras.and_then(|extras| extras.catalog.target(work.target_id())).unwrap_or(self.target());
        let scene = Scene { target, ..self.scene(language, work.files, work.start_values) };
        self.open(language, scene, Origin::Saved(id.into()));
    }

    /// Opens the latest saved program for this language and the chosen processor, or else the first example.
    pub fn open_latest(self, language: Language) {
        match self.latest_saved(language) {
            Some(id) => self.open_saved(language, &id),
            None => self.open_example(language, &language.examples_for(self.target())[0]),
        }
    }

    /// The id of the latest saved program for this language and the chosen processor.
    pub fn latest_saved(self, language: Language) -> Option<String> {
        let is_for_target = |work: &Work| !language.is_bound_to_a_target() || work.target_id() == self.target().id();
        let fits = |work: &Work| work.language == language.id() && is_for_target(work);
        self.library.read_untracked().iter().find(|(_, work)| fits(work)).map(|(id, _)| id.clone())
    }

    /// The user's own text stays in the editor if it is a program of the new language too.
    pub fn choose_language(self, language: Language) {
        let is_own = matches!(self.origin.get_untracked(), Origin::Unsaved | Origin::Saved(_));
        let options = Options::default().target(self.target());
        if is_own && scene::compile(language, &self.files.read_untracked(), &options).first_error().is_none() {
            self.reinterpret(language);
        } else {
            self.open_latest(language);
        }
    }

    /// Takes the same text as a program of another language.
    pub fn reinterpret(self, language: Language) {
        self.language.set(language);
        self.save();
    }

    /// Takes the same text as a program for another processor.
    pub fn retarget(self, target: Target) {
        self.options.set(self.options.get_untracked().target(target));
        self.save();
    }

    pub fn edit(self, file: usize, text: String) {
        if let Some(file) = self.files.write().get_mut(file) {
            file.text = text;
        }
        self.save();
    }

    pub fn add_file(self) {
        let is_free = |name: &String| self.files.read_untracked().iter().all(|file| file.stem() != name);
        let name = (2..).map(|number| format!("modulo{number}")).find(is_free).unwrap_or_default();
        self.files.write().push(File::new(&name, ""));
        self.show_changed_files(self.files.read_untracked().len() - 1);
    }

    /// Says whether the name is free.
    pub fn rename_file(self, name: &str) -> bool {
        let (active, language) = (self.active.get_untracked(), self.language.get_untracked());
        let full_name = |file: &File| file.full_name(language, self.target());
        let wanted = full_name(&File::new(name, ""));
        let taken = self.files.read_untracked().iter().position(|file| full_name(file) == wanted);
        let is_free = !name.is_empty() && taken.is_none_or(|index| index == active);
        if is_free {
            self.files.write()[active].name = name.into();
            self.save();
        }
        is_free
    }

    /// The program with the file still in it stays in the library.
    pub fn remove_file(self) {
        let active = self.active.get_untracked();
        if !self.files.read_untracked()[active].text.trim().is_empty() {
            self.save();
            self.origin.set(Origin::Unsaved);
        }
        self.files.write().remove(active);
        self.show_changed_files(active.saturating_sub(1));
    }

    fn show_changed_files(self, active: usize) {
        self.active.set(active);
        self.opened.notify();
        self.save();
    }

    pub fn set_start_value(self, name: &str, value: Option<i64>) {
        // A map's `remove` would add two kilobytes to the first load.
        self.start_values.update(|values| {
            let others = std::mem::take(values).into_iter().filter(|(other, _)| other != name);
            values.extend(others.chain(value.map(|value| (name.into(), value))));
        });
        if matches!(self.origin.get_untracked(), Origin::Saved(_)) {
            self.save();
        }
    }

    pub fn saved(self, id: &str) -> Option<Work> {
        self.library.read_untracked().iter().find(|(known, _)| known == id).map(|(_, work)| work.clone())
    }

    /// The library keeps the program for this visit even where storage will not.
    pub fn save(self) {
        let mut work = Work::new(self.current());
        // The latest is the one that a reload opens, so two must never tie.
        work.saved_at =
            work.saved_at.max(self.library.read_untracked().first().map_or(0, |(_, latest)| latest.saved_at + 1));
        if let Origin::Saved(id) = self.origin.get_untracked() {
            work.title = self.saved(&id).and_then(|known| known.title);
        }
        let id = match self.origin.get_untracked() {
            Origin::Saved(id) if !self.changed_elsewhere(&id) => id,
            _ => storage::new_id(),
        };
        if self.saves {
            let failed = storage::save(&id, &work).is_err();
            set_if_changed(self.cannot_save, failed);
            if !failed {
                launch::forget_program().ok();
                self.on_next_save.write_value().take().map(|fragment| launch::set_fragment(&fragment));
            }
        }
        self.library.update(|library| {
            library.retain(|(known, other)| *known != id && !other.is_blank());
            library.insert(0, (id.clone(), work));
        });
        let origin = Origin::Saved(id);
        self.origin.maybe_update(|old| std::mem::replace(old, origin.clone()) != origin);
    }

    /// Adds a program to the library, unless it is there, and gives its id.
    pub fn adopt(self, work: Work) -> String {
        let is_same = |other: &Work| *other == Work { saved_at: other.saved_at, ..work.clone() };
        if let Some((id, _)) = self.library.read_untracked().iter().find(|(_, other)| is_same(other)) {
            return id.clone();
        }
        let id = storage::new_id();
        if self.saves && storage::save(&id, &work).is_err() {
            self.cannot_save.set(true);
        }
        self.library.update(|library| storage::insert_by_time(library, id.clone(), work));
        id
    }

    /// Whether another tab has saved under this id since this one last did.
    fn changed_elsewhere(self, id: &str) -> bool {
        let stored = self.saves.then(|| storage::load(id)).flatten();
        let own_write_failed = self.cannot_save.get_untracked();
        stored
            .zip(self.saved(id))
            .is_some_and(|(stored, known)| stored != known && (stored.saved_at >= known.saved_at || !own_write_failed))
    }
}
