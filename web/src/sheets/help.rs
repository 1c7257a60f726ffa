//! The shortcuts, and the credits.

use leptos::prelude::*;

use crate::controls::appearance;
use crate::keys::{self, Keys, SHORTCUTS};
use crate::state::session::Session;
use crate::wording;

pub fn sheet(session: Session) -> AnyView {
    let others: [(Keys, _); 4] = [
        (keys::BREAKPOINT, wording::BREAKPOINT_KEY),
        (&["↑ ↓ ← →"], wording::ARROW_KEYS),
        (&["Esc"], wording::ESCAPE_KEY),
        (keys::HELP, wording::HELP),
    ];
    let keys = SHORTCUTS.iter().map(|&(keys, command)| (keys, appearance(command).2)).chain(others);
    let way_to_press = |(index, &keys): (usize, &&'static str)| {
        view! {
            {(index > 0).then(|| session.text(wording::OR))}
            <kbd>{keys}</kbd>
        }
    };
    view! {
        <p>{session.text(wording::HOW_TO)}</p>
        <dl>
            {keys
                .map(|(keys, effect)| {
                    view! {
                        <dt>{keys.iter().enumerate().map(way_to_press).collect_view()}</dt>
                        <dd>{session.text(effect)}</dd>
                    }
                })
                .collect_view()}
        </dl>
        <p class="note">{session.text(wording::ALT_ON_A_MAC)}</p>
        <p class="note">{session.text(wording::CREDITS)}</p>
    }
    .into_any()
}
