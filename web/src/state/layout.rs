//! Which panes are in view, and what lies over them.

use compiler_core::Erratum;
use leptos::prelude::*;

use super::signals::toggle;

#[derive(Clone, Copy, PartialEq)]
pub enum Pane {
    Source,
    Console,
    Tokens,
    Trace,
    Assembly,
    Machine,
}

impl Pane {
    /// The console goes with the source, and is never folded.
    pub const FIVE: [Self; 5] = [Self::Source, Self::Tokens, Self::Trace, Self::Assembly, Self::Machine];

    /// Its class, and its name in links and lessons.
    pub fn id(self) -> &'static str {
        match self {
            Self::Source => "source",
            Self::Console => "console",
            Self::Tokens => "tokens",
            Self::Trace => "trace",
            Self::Assembly => "assembly",
            Self::Machine => "machine",
        }
    }

    pub fn from_id(id: &str) -> Option<Self> {
        Self::FIVE.into_iter().find(|pane| pane.id() == id.trim())
    }
}

/// What the page's one dialog shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Sheet {
    Erratum(Erratum),
    Download,
    Share,
    Course,
    Author,
    Help,
}

#[derive(Clone, Copy)]
pub struct Layout {
    /// The panes that the page has. An embed may leave some out.
    pub present: StoredValue<Vec<Pane>>,
    pub folded: RwSignal<Vec<Pane>>,
    /// Where the panes do not fit side by side, the style sheet shows this one.
    pub tab: RwSignal<Pane>,
    pub sheet: RwSignal<Option<Sheet>>,
}

impl Layout {
    pub fn new(wanted: &[Pane]) -> Self {
        let present: Vec<_> =
            Pane::FIVE.into_iter().filter(|pane| wanted.is_empty() || wanted.contains(pane)).collect();
        let tab = RwSignal::new(present[0]);
        Self { present: StoredValue::new(present), folded: RwSignal::default(), tab, sheet: RwSignal::default() }
    }

    pub fn has(self, pane: Pane) -> bool {
        pane == Pane::Console || self.present.read_value().contains(&pane)
    }

    pub fn toggle_fold(self, pane: Pane) {
        self.folded.update(|folded| toggle(folded, pane));
    }

    /// Folds all but these panes. With none, all are unfolded.
    pub fn show_only(self, panes: &[Pane]) {
        self.folded.set(Pane::FIVE.into_iter().filter(|pane| !panes.is_empty() && !panes.contains(pane)).collect());
    }

    pub fn bring_forward(self, pane: Pane) {
        if self.has(pane) {
            self.tab.set(pane);
        }
    }
}
