//! The field in which the user types for a running program.

use leptos::html::Input;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::state::session::Session;
use crate::wording::{self, Phrase};

/// `typed` is called whenever the field has gained a whole character.
pub fn typing_field(
    session: Session,
    field: NodeRef<Input>,
    enter_key_hint: Option<&'static str>,
    placeholder: impl Fn() -> Phrase + Send + 'static,
    key_down: impl Fn(KeyboardEvent) + Send + 'static,
    typed: impl Fn() + Copy + Send + 'static,
) -> AnyView {
    view! {
        <input
            type="text"
            node_ref=field
            aria-label=session.label(wording::INPUT)
            placeholder=move || session.text(placeholder())
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            enterkeyhint=enter_key_hint
            on:keydown=key_down
            // A dead key is only half a character, so it waits for the end of its composition.
            on:input=move |event| {
                if !js_sys::Reflect::get(&event, &"isComposing".into()).is_ok_and(|value| value.is_truthy()) {
                    typed();
                }
            }
            on:compositionend=move |_| typed()
        />
    }
    .into_any()
}

/// Empties a field that is still on the page, and gives what it held.
pub fn take_text(field: NodeRef<Input>) -> Option<String> {
    let field = field.try_get().flatten()?;
    let text = field.value();
    field.set_value("");
    Some(text)
}
