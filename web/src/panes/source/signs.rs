//! A row of the language's signs, which the style sheet shows above a phone's keyboard.

use compiler_core::GrammarMark;
use leptos::prelude::*;

use super::grammar;
use crate::state::session::Session;
use crate::widgets::button;
use crate::{bridge, wording};

pub fn view(session: Session) -> AnyView {
    let key = |sign: String| {
        let label = sign.clone();
        view! { <button on:click=move |_| bridge::insert_text(&sign, false)>{label}</button> }
    };
    let signs = Memo::new(move |_| signs(session));
    view! {
        // A press that took the focus from the editor would put the keyboard away.
        <div class="signs" role="toolbar" aria-label=session.label(wording::SIGNS) on:mousedown=|event| event.prevent_default()>
            <div>{move || signs.get().into_iter().map(key).collect_view()}</div>
            {button(session, "primary", wording::DONE, bridge::put_keyboard_away)}
        </div>
    }
    .into_any()
}

fn signs(session: Session) -> Vec<String> {
    let language = session.workspace.language.get();
    if session.read_only {
        return Vec::new();
    }
    if language.has_grammar_file() && !session.layout.types_in_grammar.get() {
        let quoted = grammar::pieces(session, GrammarMark::Quoted).into_iter();
        return quoted.filter(|token| !token.starts_with(char::is_alphanumeric)).collect();
    }
    session.card().signs.into_iter().map(String::from).collect()
}
