//! Parts that several panes use.

mod icon;
mod list;
mod picker;
mod row;

use leptos::prelude::*;

pub use icon::{Icon, icon};
pub use list::{Action, List};
pub use picker::{Choice, picker, switch};
pub use row::Row;

use crate::session::Session;
use crate::wording::Phrase;

/// A landmark region with a heading.
pub fn pane(session: Session, id: &'static str, title: Phrase, aside: Signal<String>, body: AnyView) -> AnyView {
    view! {
        <section class=format!("pane {id}") aria-label=session.label(title)>
            <div class="heading">
                <h2>{session.label(title)}</h2>
                <span>{aside}</span>
            </div>
            {body}
        </section>
    }
    .into_any()
}
