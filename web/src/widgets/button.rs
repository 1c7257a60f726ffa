use leptos::prelude::*;

use super::{Icon, icon};
use crate::state::session::Session;
use crate::wording::Phrase;

pub fn button(session: Session, class: &'static str, label: Phrase, press: impl Fn() + 'static) -> AnyView {
    draw(class, session.label(label).into_any(), None, Box::new(press))
}

/// Its label is its tooltip, and its name for a screen reader.
pub fn icon_button(session: Session, picture: Icon, label: Phrase, press: impl Fn() + 'static) -> AnyView {
    draw("square", icon(picture), Some((session, label)), Box::new(press))
}

/// Not generic, so that the download holds it once.
fn draw(class: &'static str, content: AnyView, name: Option<(Session, Phrase)>, press: Box<dyn Fn()>) -> AnyView {
    let name = move || name.map(|(session, label)| session.text(label));
    view! {
        <button type="button" class=class title=name aria-label=name on:click=move |_| press()>
            {content}
        </button>
    }
    .into_any()
}
