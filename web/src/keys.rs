//! The keyboard's shortcuts.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::commands::Command;
use crate::state::layout::Sheet;
use crate::state::session::Session;
use crate::state::signals::set_if_changed;

/// Each way to press one shortcut. Laptops and Chromebooks hide their F-keys, so none is the only way.
pub type Keys = &'static [&'static str];

/// Keys that browsers leave to the page, that the editor does not use, and that type no accent on a Mac.
pub const SHORTCUTS: [(Keys, Command); 8] = [
    (&["Ctrl+Enter"], Command::Run),
    (&["Alt+.", "F8"], Command::Step),
    (&["Alt+,", "Shift+F8"], Command::Back),
    (&["Alt+O", "F10"], Command::Over),
    (&["Alt+L", "F7"], Command::Out),
    (&["Alt+P", "F4"], Command::Play),
    (&["Alt+Z", "Shift+F2"], Command::Rewind),
    (&["Alt+R", "F2"], Command::Restart),
];
/// `web/bridge/breakpoints.ts` has the same, for the editor.
pub const BREAKPOINT: Keys = &["Alt+B", "F9"];
pub const HELP: Keys = &["Alt+H", "F1"];

/// What was pressed, in the form of the lists above.
pub fn name(event: &KeyboardEvent) -> String {
    let held =
        [(event.ctrl_key() || event.meta_key(), "Ctrl+"), (event.alt_key(), "Alt+"), (event.shift_key(), "Shift+")];
    let modifiers: String = held.iter().filter(|(down, _)| *down).map(|(_, name)| *name).collect();
    let key = event.key();
    // On a Mac, Alt makes a key give a sign such as ø, and then only its place tells which key it was.
    let key = match event.code().as_str() {
        _ if key.len() == 1 => key.to_ascii_uppercase(),
        _ if key.is_ascii() || !event.alt_key() => key,
        "Period" => ".".into(),
        "Comma" => ",".into(),
        place => place.trim_start_matches("Key").into(),
    };
    modifiers + &key
}

/// Whether Enter was pressed to send a field, and not to finish composing a character.
///
/// The page has no forms, since a sandboxed frame may forbid them.
pub fn is_enter(event: &KeyboardEvent) -> bool {
    event.key() == "Enter" && !event.is_composing() && !event.ctrl_key() && !event.meta_key()
}

pub fn respond(session: Session, event: &KeyboardEvent) {
    if session.layout.sheet.get().is_some() {
        return;
    }
    let pressed = name(event);
    match SHORTCUTS.iter().find(|(keys, _)| keys.contains(&pressed.as_str())) {
        Some((_, command)) => command.as_things_stand(session).perform(session),
        None if HELP.contains(&pressed.as_str()) => session.layout.sheet.set(Some(Sheet::Help)),
        None if pressed == "Escape" => {
            set_if_changed(session.inspected, None);
            return session.stop_pointing();
        }
        None => return,
    }
    event.prevent_default();
}
