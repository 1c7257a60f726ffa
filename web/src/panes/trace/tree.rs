//! The parse tree: rules, with tokens as leaves. `web/bridge/lazy/tree.ts` draws it.

use compiler_core::{Compilation, EventKind};
use leptos::html::Div;
use leptos::prelude::*;

use crate::bridge;
use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::widgets::{Icon, icon_button};
use crate::wording;

/// Of a longer trace, only the part around the spotlight is drawn.
const MOST_EVENTS: usize = 3000;

pub fn view(session: Session) -> AnyView {
    let host = NodeRef::<Div>::new();
    let part = Memo::new(move |_| {
        let compilation = session.compilation.read();
        let events = compilation.events();
        let focus = session.spotlight.get().event.filter(|_| events.len() > MOST_EVENTS);
        let fitting = focus.into_iter().flat_map(|focus| compilation.rules_at(focus));
        let start = fitting.take_while(|&rule| compilation.end_of_rule(rule) - rule < MOST_EVENTS).last();
        let end = start.map_or(events.len().min(MOST_EVENTS), |start| compilation.end_of_rule(start) + 1);
        start.unwrap_or(0)..end.min(session.timeline.event.get().map_or(end, |now| now + 1))
    });
    // A node that is no rule or token stands for the rule that it is in.
    let node_of = move |event: Option<usize>| {
        let compilation = session.compilation.read();
        let event = event?;
        match compilation.events()[event].kind {
            EventKind::Match { .. } => Some(event),
            _ => compilation.rules_at(event).next(),
        }
    };
    Effect::new(move |_| {
        let (nodes, labels) = nodes(&session.compilation.read(), part.get());
        host.get().map(|host| bridge::draw_tree(&host, nodes, labels))
    });
    Effect::new(move |_| {
        part.track();
        host.get().map(|host| bridge::mark_tree(&host, "current", node_of(session.spotlight.get().event), true))
    });
    Effect::new(move |_| {
        let (node, centred) = (node_of(session.linked.read().event), session.is_pointing_outside(Pane::Trace));
        host.get().map(|host| bridge::mark_tree(&host, "linked", node, centred))
    });
    let tools = [
        (Icon::Plus, wording::ZOOM_IN, "in"),
        (Icon::Minus, wording::ZOOM_OUT, "out"),
        (Icon::Fit, wording::FIT, "fit"),
        (Icon::Download, wording::DOWNLOAD_TREE, "download"),
    ];
    let tool = move |(icon, label, command)| {
        icon_button(session, icon, label, move || {
            host.get().iter().for_each(|host| bridge::command_tree(host, command))
        })
    };
    view! {
        <p class="note padded" hidden=move || MOST_EVENTS.ge(&session.compilation.read().events().len())>
            {session.label(wording::PART_OF_TREE)}
        </p>
        <div
            class="tree"
            tabindex="0"
            role="img"
            aria-label=session.label(wording::TREE_DESCRIPTION)
            node_ref=host
        ></div>
        <div class="tree-tools">{Vec::from(tools.map(tool))}</div>
    }
    .into_any()
}

/// In the form that [`bridge::draw_tree`] takes.
fn nodes(compilation: &Compilation, part: std::ops::Range<usize>) -> (Vec<i32>, Vec<String>) {
    let (mut nodes, mut labels) = (Vec::new(), Vec::new());
    let mut places = vec![-1; compilation.events().len()];
    for index in part {
        let event = compilation.events()[index];
        let (label, is_token) = match event.kind {
            EventKind::Enter { rule } => (compilation.rule_name(rule).into(), false),
            EventKind::Match { .. } => (compilation.source().excerpt(event.span), true),
            _ => continue,
        };
        places[index] = labels.len() as i32;
        nodes.extend([index as i32, event.parent.map_or(-1, |parent| places[parent]), is_token.into()]);
        labels.push(label);
    }
    (nodes, labels)
}
