//! The parser's steps as a folding outline, under the grammar rule at work.

use std::collections::BTreeMap;

use compiler_core::{Compilation, Event, EventKind};
use leptos::prelude::*;

use crate::session::{Session, tint};
use crate::widgets::{self, List, Row};
use crate::wording;

/// A trace this short is shown unfolded.
const SHORT_TRACE: usize = 60;
const EXCERPT_CHARACTERS: usize = 40;

#[derive(Clone, Copy, PartialEq)]
struct Node {
    event: usize,
    depth: usize,
    expanded: Option<bool>,
}

pub fn pane(session: Session) -> AnyView {
    let Session { compilation, spotlight, .. } = session;
    // The user's folds hold until the spotlight moves.
    let folds = RwSignal::new(BTreeMap::<usize, bool>::new());
    Effect::new(move |_| {
        compilation.track();
        let path = path_to(compilation.read().events(), spotlight.get().event);
        folds.update(|folds| folds.retain(|event, open| *open || !path.contains(event)));
    });
    Effect::new(move |_| {
        compilation.track();
        folds.write().clear();
    });
    let nodes = Memo::new(move |_| outline(compilation.read().events(), spotlight.get().event, &folds.read()));
    let fold = move |(index, _): (usize, _)| {
        let Node { event, expanded, .. } = nodes.read()[index];
        folds.write().extend(expanded.map(|open| (event, !open)));
    };
    let list = List {
        id: "event",
        name: wording::TRACE,
        is_tree: true,
        count: Signal::derive(move || nodes.read().len()),
        row: Callback::new(move |index: usize| row(session, &compilation.read(), nodes.read()[index])),
        reveal: Memo::new(move |_| {
            let event = spotlight.get().event?;
            nodes.read().iter().position(|node| node.event == event)
        })
        .into(),
        act: Callback::new(fold),
    };
    let production = move || {
        let compilation = compilation.read();
        match compilation.events()[compilation.events()[spotlight.get().event?].parent?].kind {
            EventKind::Enter { rule } => Some(rule.production()),
            _ => None,
        }
    };
    let body = view! {
        <p class="production" tabindex="0" class:none=move || production().is_none()>{move || production().unwrap_or(session.text(wording::NO_RULE))}</p>
        {list.draw(session)}
    };
    widgets::pane(session, "trace", wording::TRACE, Signal::default(), body.into_any())
}

/// The rules in progress at an event, innermost first.
fn path_to(events: &[Event], event: Option<usize>) -> Vec<usize> {
    std::iter::successors(event.and_then(|event| events[event].parent), |&rule| events[rule].parent).collect()
}

/// Unless the user says otherwise, a rule is open if it holds the spotlight or a statement.
fn outline(events: &[Event], spotlight: Option<usize>, folds: &BTreeMap<usize, bool>) -> Vec<Node> {
    let mut open = vec![events.len() <= SHORT_TRACE; events.len()];
    let mut has_children = vec![false; events.len()];
    for rule in path_to(events, spotlight) {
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
        let expanded = has_children[index].then(|| folds.get(&index).copied().unwrap_or(usually));
        depths[index] = (expanded == Some(true)).then_some(depth + 1);
        nodes.push(Node { event: index, depth, expanded });
    }
    nodes
}

fn row(session: Session, compilation: &Compilation, node: Node) -> Row {
    let event = compilation.events()[node.event];
    let excerpt = || {
        let text: String = compilation.source().slice(event.span).chars().take(4 * EXCERPT_CHARACTERS).collect();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    let row = Row::new(tint(compilation, Some(node.event)))
        .current(session.spotlight.get().event == Some(node.event))
        .nested(node.depth, node.expanded);
    let (verb, object) = match event.kind {
        EventKind::Enter { rule } => {
            let excerpt = if node.expanded == Some(true) { String::new() } else { excerpt() };
            return row.cell("rule", rule.name()).hint(String::from(rule.production())).cell("excerpt", excerpt);
        }
        EventKind::Emit { line } => (wording::EMIT, compilation.lines()[line].text.trim().replace('\t', " ")),
        EventKind::Declare { symbol } => (wording::DECLARE, compilation.symbols()[symbol].name.clone()),
        EventKind::Error { diagnostic } => {
            (wording::ERROR, session.say(&compilation.diagnostics()[diagnostic].message))
        }
        _ => (wording::MATCH, excerpt()),
    };
    row.class_if(verb == wording::ERROR, "error")
        .cell("verb", session.text(verb))
        .cell("text", object.clone())
        .hint(object)
}
