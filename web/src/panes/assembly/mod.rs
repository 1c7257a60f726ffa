//! The listing, and its comparison with a reader's own.

mod arrows;
mod compare;
mod listing;

use compiler_core::MachineKind;
use leptos::prelude::*;

pub use compare::view as comparison;

use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::{widgets, wording};

pub fn pane(session: Session) -> AnyView {
    let count = Signal::derive(move || {
        let language = session.workspace.language.get();
        1 + usize::from(language.is_from_the_book() && language.machine() != MachineKind::Interpreter)
    });
    widgets::pane_with_views(
        session,
        Pane::Assembly,
        &[
            (wording::ASSEMBLY, listing::view),
            (wording::COMPARE, |session| widgets::extra_view(session, |_| true, |extras| extras.comparison)),
        ],
        count,
    )
}
