//! The language on one screen: each construct, with an example that a click puts in the editor.

use compiler_core::Construct;
use leptos::prelude::*;

use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::{bridge, panes, wording};

pub fn sheet(session: Session) -> AnyView {
    let can_insert = !session.read_only && session.layout.has(Pane::Source);
    let card = session.card();
    let entry = move |construct: Construct| {
        let insert = move |_| {
            session.layout.sheet.set(None);
            // The editor can take the focus only once the dialog has closed.
            request_animation_frame(move || bridge::insert_text(construct.example, construct.is_a_line));
        };
        view! {
            <li>
                <button disabled=!can_insert on:click=insert>
                    <span>{session.say(&construct.title())}</span>
                    <code>{construct.example}</code>
                </button>
            </li>
        }
    };
    view! {
        <p class="note">{can_insert.then(|| session.text(wording::CARD_HOW_TO))}</p>
        <ul class="card">{card.constructs.into_iter().map(entry).collect_view()}</ul>
        <div class="card-tools">{panes::edit_compiler_button(session)}</div>
    }
    .into_any()
}
