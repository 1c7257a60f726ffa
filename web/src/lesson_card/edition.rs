//! Which edition of the book the student reads. It is asked once, and can be changed in the list of lessons.

use compiler_core::Target;
use leptos::prelude::*;

use crate::state::session::Session;
use crate::widgets::{self, button};
use crate::{targets, wording};

/// It stands in a lesson that goes with a chapter, until it is answered.
pub fn question(session: Session) -> AnyView {
    let is_asked = move || {
        let open = session.course.open.get().filter(|open| open.has_both_editions && open.chapter.is_some());
        open.is_some() && session.preferences.asks_for_edition.get()
    };
    let answer = move |label, is_original| {
        button(session, "", label, move || {
            session.with_extras(move |extras| (extras.choose_target)(session, is_original))
        })
    };
    view! {
        <div class="edition question" role="group" aria-label=session.label(wording::EDITION) hidden=move || !is_asked()>
            <span>{session.label(wording::WHICH_EDITION)}</span>
            {answer(wording::THE_TRANSLATION, false)}
            {answer(wording::THE_ORIGINAL, true)}
        </div>
    }
    .into_any()
}

/// To go on without answering is to keep the edition on show.
pub fn take_silence_as_an_answer(session: Session) {
    let open = session.course.open.get_untracked().filter(|open| open.has_both_editions && open.chapter.is_some());
    if let Some(open) = open.filter(|_| session.preferences.asks_for_edition.get_untracked()) {
        session.preferences.keep_target(open.target);
        session.course.edition.set(open.target);
    }
}

pub fn switch(session: Session) -> AnyView {
    let sides = [(wording::I8086, wording::I8086_HINT), (wording::M68000, wording::M68000_HINT)];
    let state = Signal::derive(move || session.course.edition.get() != Target::default());
    let choose = Callback::new(move |is_original| targets::choose(session, is_original));
    view! {
        <div class="edition">
            <span>{session.label(wording::PROCESSOR)}</span>
            {widgets::switch(session, wording::PROCESSOR, sides, state, choose)}
            <p class="note">{session.label(wording::PROCESSOR_OF_EACH_EDITION)}</p>
        </div>
    }
    .into_any()
}
