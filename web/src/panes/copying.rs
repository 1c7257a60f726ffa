//! The whole of the listing or of the trace, as text on the clipboard.

use leptos::prelude::*;

use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::widgets::{Icon, icon_button};
use crate::{bridge, wording};

const SHOWN_FOR: std::time::Duration = std::time::Duration::from_secs(2);

pub fn button(session: Session, pane: Pane) -> AnyView {
    let outcome = RwSignal::new(None);
    let label = if pane == Pane::Trace { wording::COPY_TRACE } else { wording::COPY_LISTING };
    let said = move || {
        outcome.get().map_or("", |worked| session.text(if worked { wording::COPIED } else { wording::CANNOT_COPY }))
    };
    view! {
        <div class="copy" on:pointerenter=move |_| session.aids.start()>
            <span aria-live="polite">{said}</span>
            {icon_button(session, Icon::Copy, label, move || session.with_aids(move |aids| (aids.copy_pane)(session, pane, outcome)))}
        </div>
    }
    .into_any()
}

pub fn copy(session: Session, pane: Pane, outcome: RwSignal<Option<bool>>) {
    let text = if pane == Pane::Trace { trace(session) } else { session.compilation.read().listing() };
    wasm_bindgen_futures::spawn_local(async move {
        outcome.try_set(Some(bridge::copy(&text).await.is_truthy()));
        set_timeout(move || _ = outcome.try_set(None), SHOWN_FOR);
    });
}

fn trace(session: Session) -> String {
    let compilation = session.compilation.read();
    let mut depths = Vec::new();
    let mut text = String::new();
    for (index, event) in compilation.events().iter().enumerate() {
        depths.push(event.parent.map_or(0, |parent| depths[parent] + 1));
        if let Some((verb, object)) = compilation.describe_event(index) {
            let row = format!("{} {}", session.say(&verb), session.say(&object));
            text.extend([&"  ".repeat(depths[index]), row.trim(), "\n"]);
        }
    }
    text
}
