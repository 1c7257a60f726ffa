//! The parts of the page that the first download leaves out. Whatever only these lead to is left out with them.

use compiler_core::{Card, Compilation, Language, Locale, Target};
use cradle_lessons::Catalog;
use leptos::prelude::*;

use super::layout::Pane;
use super::session::Session;
use crate::bridge::ChosenFile;
use crate::widgets::Row;
use crate::wording::Notice;

pub type Draw = fn(Session) -> AnyView;

/// Lessons, links, and the views that need no other language or machine. An embed about TINY downloads only these.
pub struct Aids {
    pub open_link: fn(Session, String),
    pub open_lesson: fn(Session, String),
    pub lesson_card: Draw,
    pub open_in_cradle: Draw,
    pub notice: fn(&Notice, Locale) -> String,
    pub symbols: Draw,
    pub tree: Draw,
    pub inspector: Draw,
    pub suggestions: fn(Session) -> Vec<String>,
    pub signs: Draw,
    /// The signal is set to whether it worked.
    pub copy_pane: fn(Session, Pane, RwSignal<Option<bool>>),
    pub projector_bar: Draw,
}

/// Every language but the default, the 68000, the optimiser, and the dialogs.
pub struct Extras {
    pub catalog: Catalog,
    pub card: fn(Language, Target) -> Card,
    pub choose_target: fn(Session, bool),
    pub likely_language: fn(&Compilation) -> Option<Language>,
    pub likely_target: fn(&Compilation) -> Option<Target>,
    pub optimise: fn(Compilation) -> Compilation,
    pub open_files: fn(Session, Vec<ChosenFile>),
    pub dialog: Draw,
    pub comparison: Draw,
    pub both_machines: Draw,
    pub savings: Draw,
    pub rule_at_work: fn(Session) -> Vec<Row>,
    pub pc: Draw,
    /// Runs for one tick of a PC's clock. The number is the time that it has been allowed so far.
    pub play_at_pc_speed: fn(Session, &mut Option<u64>),
    pub file_tabs: Draw,
    pub grammar_editor: Draw,
    pub grammar: Draw,
    pub word_grid: fn(Session) -> Vec<Row>,
    pub revisit: fn(Session, &str),
}

/// What only an instructor needs, with all that reads and writes zip files.
pub struct Marker {
    pub sheet: Draw,
    /// It takes the students' copy of a lesson, and sets the signal to what there is to say.
    pub export_scorm: fn(Session, String, RwSignal<String>),
    /// Makes a worker of this copy of the page.
    pub serve: fn(),
}
