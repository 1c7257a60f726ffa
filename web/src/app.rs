//! The page's layout.

use gloo::utils::document_element;
use leptos::prelude::*;

use crate::launch::Launch;
use crate::session::Session;
use crate::wording::{self, Phrase};
use crate::workspace::Notice;
use crate::{controls, panes, toolbar};

/// Where the panes do not fit side by side, the style sheet shows the one that is chosen here.
const TABS: [(&str, Phrase); 5] = [
    ("source", wording::SOURCE_TAB),
    ("tokens", wording::TOKENS),
    ("trace", wording::TRACE_TAB),
    ("assembly", wording::ASSEMBLY),
    ("machine", wording::MACHINE),
];

pub fn app() -> impl IntoView {
    let launch = Launch::read();
    let session = Session::new(&launch);
    Effect::new(move |_| document_element().set_attribute("lang", session.locale.get().tag()).ok());
    let chosen = RwSignal::new(TABS[0].0);
    let tab = move |(id, title)| {
        view! {
            <button class=id aria-pressed=move || (chosen.get() == id).to_string() on:click=move |_| chosen.set(id)>
                {session.label(title)}
            </button>
        }
    };
    view! {
        <div class="app" class:embedded=launch.embedded>
            {toolbar::toolbar(session)}
            <main data-tab=chosen>
                {move || notice(session)}
                <div class="panes">
                    <nav class="tabs" aria-label=session.label(wording::PANES)>{TABS.map(tab)}</nav>
                    {panes::all(session)}
                </div>
            </main>
            {controls::controls(session)}
        </div>
    }
}

fn notice(session: Session) -> Option<impl IntoView> {
    let text = match session.workspace.notice.get()? {
        Notice::CannotSave => session.text(wording::CANNOT_SAVE).into(),
        Notice::UnknownLanguage(id) => wording::unknown_language(session.locale.get(), &id),
    };
    Some(view! { <p class="notice" role="alert">{text}</p> })
}
