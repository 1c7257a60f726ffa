//! Keys as they are pressed, for a program that reads or polls them one at a time.

use compiler_core::Status;
use leptos::html::Input;
use leptos::prelude::*;

use crate::state::session::Session;
use crate::state::signals::effect;
use crate::widgets;
use crate::wording::{self, Phrase};

/// Each by the browser's name for it, with what is typed for it: for an arrow, U+E000 plus its scan code. A phone has none
/// of them, so each has a button too.
const SPECIAL: [(&str, &str, &str, Phrase); 6] = [
    ("Escape", "\u{1b}", "Esc", wording::ESCAPE_NAME),
    ("ArrowLeft", "\u{e04b}", "←", wording::LEFT_KEY),
    ("ArrowUp", "\u{e048}", "↑", wording::UP_KEY),
    ("ArrowDown", "\u{e050}", "↓", wording::DOWN_KEY),
    ("ArrowRight", "\u{e04d}", "→", wording::RIGHT_KEY),
    ("Backspace", "\u{8}", "⌫", wording::BACKSPACE_KEY),
];

pub fn view(session: Session) -> impl IntoView {
    let (runner, field) = (session.runner, NodeRef::<Input>::new());
    let is_waiting = move || runner.now.read().as_ref().is_some_and(|now| now.status == Status::NeedsInput);
    let press = move |keys: &str| match session.timeline.playing.get_untracked() && !runner.moving.get_untracked() {
        // Play's next move will read it.
        true => drop(runner.drive(|machine| machine.provide_input(keys))),
        false => runner.provide_input(keys),
    };
    let is_under_way = Memo::new(move |_| runner.moving.get() || session.timeline.playing.get());
    effect(move || field.get().filter(|_| is_under_way.get()).map(|field| field.focus()));
    let send_text = move || {
        if let Some(text) = widgets::take_text(field) {
            press(&text);
        }
    };
    let key_down = move |event: web_sys::KeyboardEvent| {
        let special = SPECIAL.iter().find(|(name, ..)| *name == event.key()).map(|&(_, typed, ..)| typed);
        if let Some(typed) = special.or(crate::keys::is_enter(&event).then_some("\n")).filter(|_| !event.alt_key()) {
            event.prevent_default();
            event.stop_propagation();
            press(typed);
        }
    };
    let placeholder = move || if is_waiting() { wording::PRESS_A_KEY } else { wording::KEYS_GO_HERE };
    let button = move |(_, typed, sign, name): (&str, &'static str, &'static str, Phrase)| {
        view! {
            <button aria-label=session.label(name) on:pointerdown=|event| event.prevent_default() on:click=move |_| press(typed)>
                {sign}
            </button>
        }
    };
    view! {
        <div class="keys" role="group" aria-label=session.label(wording::KEYS)>
            {widgets::typing_field(session, field, None, placeholder, key_down, send_text)}
            {SPECIAL.map(button).into_iter().collect_view()}
        </div>
    }
}
