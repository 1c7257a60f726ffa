//! The machine's variables, registers, stack and memory. What the last move changed is marked.

mod memory;
mod registers;
mod stack;
mod variables;

use leptos::prelude::*;

use crate::session::Session;
use crate::widgets::{self, Row};
use crate::wording::{self, Phrase};

pub fn pane(session: Session) -> AnyView {
    let loaded = Memo::new(move |_| session.runner.now.read().is_some());
    let body = view! {
        <div class="state" tabindex="0">
            <p class="note" hidden=loaded>{session.label(wording::NO_MACHINE)}</p>
            <div hidden=move || !loaded.get()>
                {variables::section(session)}
                {registers::section(session)}
                {rows_section(session, wording::CALLS, stack::calls)}
                {rows_section(session, wording::STACK, stack::slots)}
                {rows_section(session, wording::MEMORY, memory::rows)}
            </div>
        </div>
    };
    widgets::pane(session, "machine", wording::MACHINE, Signal::stored("8086".into()), body.into_any())
}

/// A heading over some rows, or nothing if there are none.
fn rows_section(session: Session, title: Phrase, rows: fn(Session) -> Vec<Row>) -> AnyView {
    let rows = Memo::new(move |_| rows(session));
    view! {
        <div role="group" aria-label=session.label(title) hidden=move || rows.read().is_empty()>
            <h3>{session.label(title)}</h3>
            {move || rows.get().into_iter().map(Row::draw).collect_view()}
        </div>
    }
    .into_any()
}
