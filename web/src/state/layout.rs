//! Which panes are in view, and what lies over them.

use compiler_core::Erratum;
use leptos::prelude::*;

use super::signals::{set_if_changed, toggle};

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

/// The views that a lesson can name, each with its pane and its place among that pane's views.
const VIEWS: [(&str, Pane, usize); 3] =
    [("symbols", Pane::Tokens, 1), ("tree", Pane::Trace, 1), ("grammar", Pane::Trace, 2)];

/// What the page's one dialog shows.
#[derive(Clone, Copy, PartialEq)]
pub enum Sheet {
    Erratum(Erratum),
    Download,
    Share,
    Course,
    Author,
    Help,
    Card,
    Programs,
    Diagrams,
    Rules,
    Marks,
}

#[derive(Clone, Copy)]
pub struct Layout {
    /// The panes that the page has. An embed may leave some out.
    pub present: StoredValue<Vec<Pane>>,
    pub folded: RwSignal<Vec<Pane>>,
    /// At the projector's size, the one or two that are shown alone.
    pub alone: RwSignal<Vec<Pane>>,
    /// Where the panes do not fit side by side, the style sheet shows this one.
    pub tab: RwSignal<Pane>,
    /// Where there is room for the source and one more, it shows this one.
    pub beside: RwSignal<Pane>,
    /// Which view each pane is on.
    views: [RwSignal<usize>; 6],
    /// The controls beyond Run, Step and Back are in view.
    pub shows_all_controls: RwSignal<bool>,
    /// The editor of a student's grammar has the focus.
    pub types_in_grammar: RwSignal<bool>,
    pub sheet: RwSignal<Option<Sheet>>,
}

impl Layout {
    pub fn new(wanted: &[Pane]) -> Self {
        let present: Vec<_> =
            Pane::FIVE.into_iter().filter(|pane| wanted.is_empty() || wanted.contains(pane)).collect();
        let beside = match present[..] {
            [Pane::Source, ..] if present.contains(&Pane::Assembly) => Pane::Assembly,
            [Pane::Source, .., last] => last,
            _ => present[0],
        };
        Self {
            tab: RwSignal::new(present[0]),
            beside: RwSignal::new(beside),
            present: StoredValue::new(present),
            folded: RwSignal::default(),
            alone: RwSignal::default(),
            views: std::array::from_fn(|_| RwSignal::default()),
            shows_all_controls: RwSignal::default(),
            types_in_grammar: RwSignal::default(),
            sheet: RwSignal::default(),
        }
    }

    pub fn view_of(self, pane: Pane) -> RwSignal<usize> {
        self.views[pane as usize]
    }

    /// Brings up a pane or a view, by the name that it has in lessons.
    pub fn bring_up(self, name: &str) -> Option<()> {
        let view = VIEWS.iter().find(|(known, ..)| *known == name).map(|&(_, pane, view)| (pane, view));
        let (pane, view) = view.or(Pane::from_id(name).map(|pane| (pane, 0)))?;
        set_if_changed(self.view_of(pane), view);
        self.set_folded(pane, false);
        self.bring_forward(pane);
        Some(())
    }

    pub fn has(self, pane: Pane) -> bool {
        pane == Pane::Console || self.present.read_value().contains(&pane)
    }

    pub fn unfolded_count(self) -> usize {
        self.present.read_value().iter().filter(|pane| !self.folded.read().contains(pane)).count()
    }

    pub fn set_folded(self, pane: Pane, is_folded: bool) {
        self.folded.update(|folded| {
            folded.retain(|&other| other != pane);
            folded.extend(is_folded.then_some(pane));
        });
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
            if pane != Pane::Source {
                self.beside.set(pane);
            }
        }
    }
}
