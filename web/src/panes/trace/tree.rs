//! The parse tree: rules, with tokens as leaves. `web/bridge/lazy/tree.ts` draws it.

use compiler_core::{Compilation, EventKind, TreeNode};
use leptos::html::Div;
use leptos::prelude::*;

use crate::bridge;
use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::state::signals::effect;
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
    let is_compact = RwSignal::new(false);
    let tree = Memo::new(move |_| {
        let compilation = session.compilation.read();
        if is_compact.get() { compilation.compact_tree(part.get()) } else { compilation.tree(part.get()) }
    });
    // An event that has no node stands for the first that its rule has, or else for a rule further out.
    let node_of = move |event: Option<usize>| {
        let (compilation, tree) = (session.compilation.read(), tree.read());
        let first_within = |enter| {
            let inside = enter..=compilation.end_of_rule(enter);
            tree.iter().find(|node| inside.contains(&node.event))
        };
        let own = tree.iter().find(|node| Some(node.event) == event);
        own.or_else(|| compilation.rules_at(event?).find_map(first_within)).map(|node| node.event)
    };
    effect(move || {
        let (nodes, labels) = nodes(&session.compilation.read(), &tree.read());
        host.get().map(|host| bridge::draw_tree(&host, nodes, labels))
    });
    effect(move || {
        is_compact.track();
        session.workspace.opened.track();
        host.get().map(|host| bridge::command_tree(&host, "fit"))
    });
    effect(move || {
        host.get().map(|host| bridge::mark_tree(&host, "current", node_of(session.spotlight.get().event), true))
    });
    effect(move || {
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
        <div class="tree-tools">
            <button
                title=session.label(wording::COMPACT_HINT)
                aria-pressed=move || is_compact.get().to_string()
                on:click=move |_| is_compact.set(!is_compact.get())
            >
                {session.label(wording::COMPACT)}
            </button>
            {Vec::from(tools.map(tool))}
        </div>
    }
    .into_any()
}

/// In the form that [`bridge::draw_tree`] takes.
fn nodes(compilation: &Compilation, tree: &[TreeNode]) -> (Vec<i32>, Vec<String>) {
    let (mut nodes, mut labels) = (Vec::new(), Vec::new());
    for node in tree {
        let Some(event) = compilation.events().get(node.event) else { break };
        let (label, is_token) = match event.kind {
            EventKind::Enter { rule } => (compilation.rule_name(rule).into(), false),
            _ => (compilation.source().excerpt(event.span), true),
        };
        nodes.extend([node.event as i32, node.parent.map_or(-1, |parent| parent as i32), is_token.into()]);
        labels.push(label);
    }
    (nodes, labels)
}
