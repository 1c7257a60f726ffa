//! Text with a little form to it. No markup in it ever takes effect.

use leptos::html::Div;
use leptos::prelude::*;

use crate::bridge;
use crate::state::session::Session;
use crate::state::signals::effect;

/// A sentence in which code stands between backticks.
pub fn with_code(text: &str) -> Vec<AnyView> {
    let piece = |(index, piece): (usize, &str)| match index % 2 {
        0 => piece.to_owned().into_any(),
        _ => view! { <code>{piece.to_owned()}</code> }.into_any(),
    };
    // A backtick of the user's own leaves one unpaired, and must stay in view.
    if text.matches('`').count() % 2 == 1 {
        vec![piece((0, text))]
    } else {
        text.split('`').enumerate().map(piece).collect()
    }
}

/// Prose of the open lesson.
pub fn markdown(session: Session, text: Signal<String>) -> AnyView {
    let is_rich = move || session.course.open.read().as_ref().is_some_and(|open| open.has_rich_prose);
    markdown_from(Signal::derive(move || is_rich().then(|| session.course.address.get_value())), text)
}

/// `address` is as for [`bridge::draw_markdown`].
pub fn markdown_from(address: Signal<Option<String>>, text: Signal<String>) -> AnyView {
    let host = NodeRef::<Div>::new();
    effect(move || host.get().map(|host| bridge::draw_markdown(&host, &text.read(), address.get())));
    view! { <div class="prose" node_ref=host></div> }.into_any()
}
