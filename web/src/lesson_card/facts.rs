//! What is shown of a check that failed.

use cradle_lessons::Failure;
use leptos::prelude::*;

use crate::state::session::Session;
use crate::wording::{self, Phrase};

/// What it was given, and what it expects.
pub fn check_facts(session: Session, failure: &Failure) -> Vec<AnyView> {
    let mut setup = failure.setup.clone();
    let program = setup.program.take().unwrap_or_default();
    let facts = [
        labelled(session, "fact program", wording::TRIED_ON, program.trim_end()),
        fact(session, wording::INPUT, &setup.describe()),
        fact(session, wording::EXPECTED, failure.expected.get(session.locale.get())),
    ];
    facts.into_iter().flatten().collect()
}

/// There is none if the value is empty.
pub fn fact(session: Session, name: Phrase, value: &str) -> Option<AnyView> {
    labelled(session, "fact", name, value)
}

fn labelled(session: Session, class: &'static str, name: Phrase, value: &str) -> Option<AnyView> {
    let row = || view! { <span class=class>{session.text(name)} ": " <code>{value.to_owned()}</code></span> };
    (!value.is_empty()).then(|| row().into_any())
}
