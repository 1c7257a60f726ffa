//! The machine's state, with what the last move changed marked. While compiling, the parser's state stands here.

mod inspector;
mod memory;
mod optimiser;
mod parser;
mod registers;
mod stack;
mod values;
mod variables;
mod words;

use compiler_core::{Location, MemoryKind};
use leptos::html::Div;
use leptos::prelude::*;

pub use self::inspector::view as inspector;
pub use self::optimiser::rule_at_work;
pub use self::words::grid as word_grid;
use super::closest;
use crate::bridge;
use crate::state::layout::Pane;
use crate::state::places;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::widgets::{self, Row, with_code};
use crate::wording::{self, Phrase};

pub fn pane(session: Session) -> AnyView {
    let compiling = Memo::new(move |_| session.timeline.event.get().is_some());
    let loaded = Memo::new(move |_| session.runner.now.read().is_some());
    let host = NodeRef::<Div>::new();
    effect(move || {
        session.linked.track();
        host.get()
            .filter(|_| session.is_pointing_outside(Pane::Machine))
            .map(|host| bridge::reveal_marked(&host, ".linked"))
    });
    let why_empty = move || match session.machine().can_run {
        _ if compiling.get() || loaded.get() => "",
        false => session.text(wording::NO_MACHINE_AT_ALL),
        true => session.text(wording::NO_MACHINE),
    };
    let running =
        move |parts: Vec<AnyView>| view! { <div hidden=move || compiling.get() || !loaded.get()>{parts}</div> };
    let inspect = move |event: &web_sys::Event| {
        let text = closest(event, "[data-place]").and_then(|element| element.get_attribute("data-place"));
        if let Some(text) = text.filter(|_| !compiling.get() && !session.is_stale.get()) {
            session.inspected.set(session.runner.inspect(|machine| places::decode(machine, &text)));
        }
    };
    let key = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Enter" && closest(&event, "input").is_none() {
            inspect(&event);
        }
    };
    let body = view! {
        <div class="state" tabindex="0" node_ref=host on:click=move |event| inspect(&event) on:keydown=key>
            <p class="note">{why_empty}</p>
            {section(session, wording::PARSER_NOTE, parser::latest_note)}
            {running(
                vec![
                    section(session, wording::WATCHES, watches),
                    section(session, wording::CALLS, stack::calls),
                    variables::section(session),
                    registers::section(session),
                ],
            )}
            {section(session, wording::MEMORY, words_if_any)}
            {section(session, wording::USES_SO_FAR, rules_if_any)}
            {section(session, wording::PARSER_CALLS, parser::calls)}
            {running(vec![section(session, wording::STACK, stack::slots), memory::section(session)])}
        </div>
        {move || registers::tip(session).map(|tip| view! { <p class="tip floating">{with_code(&tip)}</p> })}
        {widgets::aid_view(session, |session| session.inspected.get().is_some(), |aids| aids.inspector)}
    };
    let name = move || match compiling.get() {
        true if session.rewrite().is_some() => session.text(wording::THE_OPTIMISER).into(),
        true => session.text(wording::THE_COMPILER).into(),
        false => session.say(&session.machine().title()),
    };
    widgets::pane(session, Pane::Machine, view! { <span>{name}</span> }.into_any(), body.into_any())
}

fn words_if_any(session: Session) -> Vec<Row> {
    let extras = session.extras.once_here().filter(|_| session.machine().memory == MemoryKind::Words);
    extras.map(|extras| (extras.word_grid)(session)).unwrap_or_default()
}

fn rules_if_any(session: Session) -> Vec<Row> {
    session.extras.once_here().map(|extras| (extras.rule_at_work)(session)).unwrap_or_default()
}

fn watches(session: Session) -> Vec<Row> {
    let row = |&place: &Location| {
        let (name, value) = session.runner.inspect(|machine| (machine.name_of(place), machine.value_at(place)));
        let value = value.map(|value| value.to_string()).unwrap_or_default();
        Row::new("watch").place(place).cell("text", name).cell("", value)
    };
    session.runner.watches.read().iter().map(row).collect()
}

/// A heading over some rows, or nothing if there are none.
fn section(session: Session, title: Phrase, rows: fn(Session) -> Vec<Row>) -> AnyView {
    let rows = Memo::new(move |_| rows(session));
    view! {
        <div role="group" aria-label=session.label(title) hidden=move || rows.read().is_empty()>
            <h3>{session.label(title)}</h3>
            {move || rows.get().into_iter().map(Row::draw).collect_view()}
        </div>
    }
    .into_any()
}

fn the_rest(session: Session, count: usize) -> Option<Row> {
    (count > 0).then(|| Row::new("").cell("excerpt", wording::and_more(session.locale.get(), &count)))
}
