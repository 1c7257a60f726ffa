//! The scanner's output.

use leptos::prelude::*;

use crate::session::{Session, tint};
use crate::widgets::{self, List, Row};
use crate::wording;

pub fn pane(session: Session) -> AnyView {
    let Session { compilation, spotlight, .. } = session;
    let row = move |index: usize| {
        let compilation = compilation.read();
        let token = compilation.tokens()[index];
        Row::new(tint(&compilation, token.event))
            .current(spotlight.get().span.is_some_and(|span| span.contains(token.span)))
            .class_if(token.event.is_none(), "unread")
            .cell("text", compilation.source().slice(token.span))
            .cell("kind", session.text(wording::token_kind(token.kind)))
    };
    let reveal = move || {
        let (compilation, spotlight) = (compilation.read(), spotlight.get());
        let span = spotlight.span.or(spotlight.event.map(|event| compilation.events()[event].span))?;
        Some(compilation.tokens().partition_point(|token| token.span.start < span.start))
    };
    let list = List {
        id: "token",
        name: wording::TOKENS,
        is_tree: false,
        count: Signal::derive(move || compilation.read().tokens().len()),
        row: Callback::new(row),
        reveal: Signal::derive(reveal),
        act: Callback::new(|_| {}),
    };
    widgets::pane(session, "tokens", wording::TOKENS, Signal::default(), list.draw(session))
}
