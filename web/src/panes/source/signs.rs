//! A row of the language's signs, which the style sheet shows above a phone's keyboard.

use leptos::prelude::*;

use crate::state::session::Session;
use crate::widgets::button;
use crate::{bridge, wording};

pub fn view(session: Session) -> AnyView {
    let signs = move || if session.read_only { Vec::new() } else { session.workspace.language.get().card().signs };
    let key = |sign: &'static str| view! { <button on:click=move |_| bridge::insert_text(sign, false)>{sign}</button> };
    view! {
        // A press that took the focus from the editor would put the keyboard away.
        <div class="signs" role="toolbar" aria-label=session.label(wording::SIGNS) on:mousedown=|event| event.prevent_default()>
            <div>{move || signs().into_iter().map(key).collect_view()}</div>
            {button(session, "primary", wording::DONE, bridge::put_keyboard_away)}
        </div>
    }
    .into_any()
}
