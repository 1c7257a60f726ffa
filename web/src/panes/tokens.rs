//! The scanner's output, and the symbol table.

use compiler_core::{EventKind, MemoryKind};
use leptos::prelude::*;

use crate::state::layout::Pane;
use crate::state::links::Target;
use crate::state::session::{Session, tint};
use crate::widgets::{self, List, Row, View};
use crate::wording;

pub fn pane(session: Session) -> AnyView {
    let views: &[View] = &[
        (wording::TOKENS, tokens),
        (wording::SYMBOLS, |session| widgets::aid_view(session, |_| true, |aids| aids.symbols)),
    ];
    widgets::pane_with_views(session, Pane::Tokens, views, 2.into())
}

fn tokens(session: Session) -> AnyView {
    let (compilation, spotlight) = (session.compilation, session.spotlight);
    let row = move |index: usize| {
        let (compilation, spotlight) = (compilation.read(), spotlight.get());
        let (token, is_next) = (compilation.tokens()[index], spotlight.lookahead == Some(index));
        Row::new(tint(&compilation, token.event.filter(|_| !is_next)))
            .current(spotlight.span.is_some_and(|span| span.contains(token.span)))
            .link(Target::Token(index), session.linked.read().covers(token.span))
            .class_if(token.event.is_none(), "unread")
            .class_if(is_next, "lookahead")
            .cell("text", compilation.source().slice(token.span))
            .cell("kind", session.text(if is_next { wording::LOOKAHEAD } else { wording::token_kind(token.kind) }))
    };
    let first_from = move |start: usize| compilation.read().tokens().partition_point(|token| token.span.start < start);
    let reveal = move || {
        let spotlight = spotlight.get();
        let span = spotlight.span.or(spotlight.event.map(|event| compilation.read().events()[event].span));
        spotlight.lookahead.or(span.map(|span| first_from(span.start)))
    };
    let count =
        move || compilation.read().tokens().len().min(spotlight.get().lookahead.map_or(usize::MAX, |next| next + 1));
    List {
        id: "token",
        pane: Pane::Tokens,
        name: wording::TOKENS,
        is_tree: false,
        count: Signal::derive(count),
        row: Callback::new(row),
        reveal: Signal::derive(reveal),
        linked: Signal::derive(move || session.linked.read().spans.first().map(|span| first_from(span.start))),
        act: Callback::new(|_| {}),
    }
    .draw(session)
}

pub fn symbols(session: Session) -> AnyView {
    let compilation = session.compilation;
    let shown =
        Memo::new(move |_| compilation.read().symbols_as_of(session.timeline.event.get().unwrap_or(usize::MAX)));
    let latest = move || match compilation.read().events()[session.timeline.event.get()?].kind {
        EventKind::Declare { symbol } => Some(symbol),
        _ => None,
    };
    let row = move |index: usize| {
        let (compilation, index) = (compilation.read(), shown.read()[index]);
        let symbol = &compilation.symbols()[index];
        let (letter, place) = compilation.describe_symbol(symbol);
        let kind = session.text(wording::symbol_kind(symbol.kind));
        let compiler_places_symbols = compilation.machine().memory == MemoryKind::Words;
        // Elsewhere a variable gets its address from the assembler, after the compiler has finished.
        let is_placed =
            compiler_places_symbols || symbol.frame_offset.is_some() || session.timeline.event.get().is_none();
        Row::new("symbol")
            .current(latest() == Some(index))
            .link(Target::Symbol(index), session.linked.read().symbol == Some(index))
            .cell("text", symbol.name.clone())
            .cell("kind", if compiler_places_symbols { letter } else { symbol.type_name.as_deref().unwrap_or(kind) })
            .hint(String::from(kind))
            .cell("address", if is_placed { place } else { String::new() })
    };
    let position = move |symbol: Option<usize>| shown.read().iter().position(|&index| Some(index) == symbol);
    let list = List {
        id: "symbol",
        pane: Pane::Tokens,
        name: wording::SYMBOLS,
        is_tree: false,
        count: Signal::derive(move || shown.read().len()),
        row: Callback::new(row),
        reveal: Signal::derive(move || position(latest())),
        linked: Signal::derive(move || position(session.linked.read().symbol)),
        act: Callback::new(|_| {}),
    };
    view! {
        <p class="note padded" hidden=move || !shown.read().is_empty()>
            {session.label(wording::NO_SYMBOLS)}
        </p>
        {list.draw(session)}
    }
    .into_any()
}
