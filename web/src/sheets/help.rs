//! The shortcuts, and the credits.

use leptos::prelude::*;

use crate::commands::SHORTCUTS;
use crate::controls::appearance;
use crate::state::session::Session;
use crate::wording;

pub fn sheet(session: Session) -> AnyView {
    let others = [
        ("F9", wording::BREAKPOINT_KEY),
        ("↑ ↓ ← →", wording::ARROW_KEYS),
        ("Esc", wording::ESCAPE_KEY),
        ("F1", wording::HELP),
    ];
    let keys = SHORTCUTS.iter().map(|&(keys, command)| (keys, appearance(command).3)).chain(others);
    view! {
        <p>{session.text(wording::HOW_TO)}</p>
        <dl>
            {keys
                .map(|(keys, effect)| {
                    view! {
                        <dt>
                            <kbd>{keys}</kbd>
                        </dt>
                        <dd>{session.text(effect)}</dd>
                    }
                })
                .collect_view()}
        </dl>
        <p class="note">{session.text(wording::CREDITS)}</p>
    }
    .into_any()
}
