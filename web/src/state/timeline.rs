//! The compile half of the timeline. A compilation is complete, so stepping it only chooses how much to show.

use compiler_core::{Compilation, Event, EventKind};
use leptos::prelude::*;

use super::signals::set_if_changed;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum CompileStride {
    #[default]
    Event,
    Token,
    Line,
}

#[derive(Clone, Copy)]
pub struct Timeline {
    /// The compiler's latest event. With none, it has finished and the machine has the floor.
    pub event: RwSignal<Option<usize>>,
    pub stride: RwSignal<CompileStride>,
    pub playing: RwSignal<bool>,
    /// Between the steps of Play.
    pub pause_milliseconds: RwSignal<u64>,
}

impl Timeline {
    pub fn new() -> Self {
        Self {
            event: RwSignal::default(),
            stride: RwSignal::default(),
            playing: RwSignal::default(),
            pause_milliseconds: RwSignal::new(700),
        }
    }

    pub fn go(self, event: Option<usize>) {
        set_if_changed(self.event, event);
    }

    /// Whether what this event made exists yet.
    pub fn has_reached(self, event: Option<usize>) -> bool {
        self.event.get().is_none_or(|now| event.is_some_and(|event| event <= now))
    }
}

impl CompileStride {
    fn stops_at(self, event: &Event) -> bool {
        matches!(
            (self, event.kind),
            (Self::Event, _)
                | (_, EventKind::Error { .. })
                | (Self::Token, EventKind::Match { .. })
                | (Self::Line, EventKind::Emit { .. } | EventKind::Patch { .. })
        )
    }

    pub fn after(self, events: &[Event], from: usize) -> Option<usize> {
        (from + 1..events.len()).find(|&index| self.stops_at(&events[index]))
    }

    pub fn before(self, events: &[Event], from: usize) -> usize {
        events[..from].iter().rposition(|event| self.stops_at(event)).unwrap_or(0)
    }
}

/// The rules in progress around an event, innermost first. An `Enter` is inside its own rule.
pub fn rules_at(events: &[Event], event: usize) -> impl Iterator<Item = usize> {
    let innermost = match events[event].kind {
        EventKind::Enter { .. } => Some(event),
        _ => events[event].parent,
    };
    std::iter::successors(innermost, |&rule| events[rule].parent)
}

/// The event that ends a rule: its `Leave`, or the last inside it if an error cut it short.
pub fn end_of_rule(events: &[Event], enter: usize) -> usize {
    let after = (enter + 1..events.len()).find(|&index| events[index].parent.is_none_or(|parent| parent < enter));
    match after {
        Some(leave) if matches!(events[leave].kind, EventKind::Leave { .. }) => leave,
        _ => after.unwrap_or(events.len()) - 1,
    }
}

/// The event whose row in the trace stands for this one. A `Leave` has none of its own.
pub fn row_of(events: &[Event], event: usize) -> usize {
    let EventKind::Leave { rule } = events[event].kind else { return event };
    let is_its_enter = |other: &Event| other.parent == events[event].parent && other.kind == EventKind::Enter { rule };
    events[..event].iter().rposition(is_its_enter).unwrap_or(event)
}

/// The index of the first token that has not been consumed by an event. Past the last token, it is their count.
pub fn lookahead(compilation: &Compilation, event: usize) -> usize {
    let consumed = compilation.tokens().iter().rposition(|token| token.event.is_some_and(|at| at <= event));
    consumed.map_or(0, |last| last + 1)
}

#[test]
fn every_rule_ends_at_its_own_leave() {
    for language in compiler_core::Language::all() {
        let compilation = compiler_core::compile(language, language.examples()[0].source, &Default::default());
        let events = compilation.events();
        for (index, event) in events.iter().enumerate() {
            if let EventKind::Enter { rule } = event.kind {
                let end = end_of_rule(events, index);
                assert_eq!((events[end].kind, row_of(events, end)), (EventKind::Leave { rule }, index));
            }
        }
    }
}
