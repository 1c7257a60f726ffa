//! The parser's work, three ways: an outline of its steps, the tree that they make, and the grammar that they follow.

mod grammar;
mod outline;
mod tree;

use leptos::prelude::*;

pub use grammar::{edit_compiler_button, view as grammar_view};
pub use tree::view as tree_view;

use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::widgets::{self, View};
use crate::wording;

pub fn pane(session: Session) -> AnyView {
    let views: &[View] = &[
        (wording::TRACE_VIEW, outline::view),
        (wording::TREE, |session| widgets::aid_view(session, |_| true, |aids| aids.tree)),
        (wording::GRAMMAR, |session| widgets::extra_view(session, |_| true, |extras| extras.grammar)),
    ];
    widgets::pane_with_views(session, Pane::Trace, views, 3.into())
}
