//! The listing, and its comparison with a reader's own.

mod arrows;
mod compare;
mod listing;
mod tip;

use leptos::prelude::*;

pub use compare::view as comparison;

use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::{widgets, wording};

pub fn pane(session: Session) -> AnyView {
    let count = Signal::derive(move || {
        let compilation = session.compilation.read();
        1 + usize::from(compilation.language().is_from_the_book() && compilation.machine().has_code)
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
