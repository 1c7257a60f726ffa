//! At the projector's size, the buttons that show one or two panes alone.

use leptos::prelude::*;

use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::state::signals::{effect, toggle};
use crate::widgets::title_of;
use crate::wording;

const MOST_ALONE: usize = 2;

pub fn bar(session: Session) -> AnyView {
    let (layout, alone) = (session.layout, session.layout.alone);
    effect(move || {
        let ids: Vec<_> =
            alone.read().iter().filter(|_| session.preferences.projector.get()).map(|pane| pane.id()).collect();
        let root = gloo::utils::document_element();
        if ids.is_empty() {
            root.remove_attribute("data-alone")
        } else {
            root.set_attribute("data-alone", &ids.join(" "))
        }
    });
    let choose = move |pane| {
        layout.set_folded(pane, false);
        alone.update(|alone| {
            toggle(alone, pane);
            alone.drain(..alone.len().saturating_sub(MOST_ALONE));
        });
    };
    let choice = move |pane: Pane| {
        view! {
            <button aria-pressed=move || alone.read().contains(&pane).to_string() on:click=move |_| choose(pane)>
                {session.label(title_of(pane).0)}
            </button>
        }
    };
    view! {
        <div class="alone switch" role="group" aria-label=session.label(wording::SHOW_ALONE)>
            <button aria-pressed=move || alone.read().is_empty().to_string() on:click=move |_| alone.set(Vec::new())>
                {session.label(wording::ALL_PANES)}
            </button>
            {layout.present.get_value().into_iter().map(choice).collect_view()}
        </div>
    }
    .into_any()
}
