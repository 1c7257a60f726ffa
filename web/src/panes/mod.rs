//! One module a pane.

mod assembly;
mod console;
mod machine;
mod source;
mod tokens;
mod trace;

use leptos::prelude::AnyView;

use crate::session::Session;

pub fn all(session: Session) -> [AnyView; 6] {
    [source::pane, console::pane, tokens::pane, trace::pane, assembly::pane, machine::pane].map(|pane| pane(session))
}
