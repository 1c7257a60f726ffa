//! The parser's steps as a folding outline, under the grammar rule at work.

use compiler_core::{Compilation, Event, EventKind};
use leptos::prelude::*;

use super::grammar::{production, rule_in_focus};
use crate::panes::copying;
use crate::state::layout::Pane;
use crate::state::links::Target;
use crate::state::session::{Session, tint};
use crate::state::signals::effect;
use crate::widgets::{List, Row};
use crate::wording;

/// A trace this short is shown unfolded.
const SHORT_TRACE: usize = 60;

#[derive(Clone, Copy, PartialEq)]
struct Node {
    event: usize,
    depth: usize,
    expanded: Option<bool>,
}

/// The few rules that the user has opened or closed.
#[derive(Default)]
struct Folds(Vec<(usize, bool)>);

impl Folds {
    fn get(&self, rule: usize) -> Option<bool> {
        self.0.iter().find(|(known, _)| *known == rule).map(|&(_, open)| open)
    }

    fn set(&mut self, rule: usize, open: bool) {
        self.0.retain(|(known, _)| *known != rule);
        self.0.push((rule, open));
    }
}

pub fn view(session: Session) -> AnyView {
    let (compilation, spotlight) = (session.compilation, session.spotlight);
    let folds = RwSignal::new(Folds::default());
    let around = move |event: Option<usize>| path_to(&compilation.read(), event);
    // The user's folds hold until the spotlight moves into one.
    effect(move || {
        let path = around(spotlight.get().event);
        folds.maybe_update(|folds| folds.0.extract_if(.., |(rule, open)| !*open && path.contains(rule)).count() > 0);
    });
    effect(move || {
        compilation.track();
        folds.maybe_update(|folds| !std::mem::take(folds).0.is_empty());
    });
    // What is selected in another pane is unfolded. What is only hovered over is not, or rows would never hold still.
    effect(move || {
        session.selected.get().filter(|pointer| pointer.pane != Pane::Trace)?;
        let path = untrack(|| around(session.linked.read().event));
        folds.update(|folds| path.into_iter().for_each(|rule| folds.set(rule, true)));
        Some(())
    });
    let nodes = Memo::new(move |_| {
        let compilation = compilation.read();
        let (events, now) = (compilation.events(), session.timeline.event.get());
        let so_far = now.map_or(events, |now| &events[..=now]);
        outline(so_far, events.len() <= SHORT_TRACE, &around(spotlight.get().event), &folds.read())
    });
    // The row of an event or, if that is folded away, of the rule that holds it.
    let row_for = move |event: Option<usize>| {
        let mut candidates = event.into_iter().chain(around(event));
        candidates.find_map(|event| nodes.read().binary_search_by_key(&event, |node| node.event).ok())
    };
    let linked = Memo::new(move |_| row_for(session.linked.read().event));
    let values = Memo::new(move |_| session.runner.inspect(|machine| machine.rule_values().collect::<Vec<_>>()));
    let fold = move |(index, _): (usize, _)| {
        let Node { event, expanded, .. } = nodes.read()[index];
        if let Some(open) = expanded {
            folds.write().set(event, !open);
        }
    };
    let draw = move |index: usize| {
        let node = nodes.read()[index];
        let row = row(session, node).link(Target::Event(node.event), linked.get() == Some(index));
        match values.read().iter().rfind(|(rule, _)| *rule == node.event) {
            Some((_, value)) => row.cell("worth", format!("= {value}")),
            None => row,
        }
    };
    let list = List {
        id: "event",
        pane: Pane::Trace,
        name: wording::TRACE,
        is_tree: true,
        count: Signal::derive(move || nodes.read().len()),
        row: Callback::new(draw),
        reveal: Memo::new(move |_| row_for(spotlight.get().event)).into(),
        linked: linked.into(),
        act: Callback::new(fold),
    };
    let shown = move || rule_in_focus(session).map(|rule| production(session, rule));
    view! {
        <p class="production" tabindex="0" class:none=move || shown().is_none()>
            {move || shown().unwrap_or(session.text(wording::NO_RULE).into())}
        </p>
        {copying::button(session, Pane::Trace)}
        {list.draw(session)}
    }
    .into_any()
}

/// The rules that hold an event, innermost first.
fn path_to(compilation: &Compilation, event: Option<usize>) -> Vec<usize> {
    event.into_iter().flat_map(|event| compilation.rules_at(event).filter(move |&enter| enter != event)).collect()
}

/// Unless the user says otherwise, a rule is open if it holds the spotlight or a statement.
fn outline(events: &[Event], all_open: bool, around_spotlight: &[usize], folds: &Folds) -> Vec<Node> {
    let mut open = vec![all_open; events.len()];
    let mut has_children = vec![false; events.len()];
    for &rule in around_spotlight.iter().filter(|&&rule| rule < events.len()) {
        open[rule] = true;
    }
    let mut holds_statement = vec![false; events.len()];
    for (index, event) in events.iter().enumerate().rev() {
        if let Some(parent) = event.parent {
            has_children[parent] = true;
            holds_statement[parent] |= holds_statement[index] || event.statement != events[parent].statement;
        }
    }
    // The depth of the children of each rule that is in view and open.
    let mut depths = vec![None; events.len()];
    let mut nodes = Vec::new();
    for (index, event) in events.iter().enumerate().filter(|(_, event)| !matches!(event.kind, EventKind::Leave { .. }))
    {
        let Some(depth) = event.parent.map_or(Some(0), |parent| depths[parent]) else { continue };
        let usually = open[index] || holds_statement[index] || depth == 0;
        let expanded = has_children[index].then(|| folds.get(index).unwrap_or(usually));
        depths[index] = (expanded == Some(true)).then_some(depth + 1);
        nodes.push(Node { event: index, depth, expanded });
    }
    nodes
}

fn row(session: Session, node: Node) -> Row {
    let compilation = session.compilation.read();
    let event = compilation.events()[node.event];
    let row = Row::new(tint(&compilation, Some(node.event)))
        .current(session.spotlight.get().event == Some(node.event))
        .class_if(matches!(event.kind, EventKind::Error { .. }), "error")
        .nested(node.depth, node.expanded);
    let Some((verb, object)) = compilation.describe_event(node.event) else { return row };
    let (verb, object) = (session.say(&verb), session.say(&object));
    let EventKind::Enter { rule } = event.kind else {
        let row = if verb.is_empty() { row.class_if(true, "remark") } else { row.cell("verb", verb) };
        return row.cell("text", object.clone()).hint(object);
    };
    // What a rule reads, and the type that it comes to, are known only once it has returned.
    let in_progress =
        session.timeline.event.get().is_some_and(|now| compilation.rules_at(now).any(|rule| rule == node.event));
    let excerpt = if in_progress || node.expanded == Some(true) {
        String::new()
    } else {
        compilation.source().excerpt(event.span)
    };
    let row = row.cell("rule", verb).hint(String::from(compilation.production(rule))).cell("excerpt", excerpt);
    if in_progress || object.is_empty() { row } else { row.cell("worth", object) }
}
