//! For an instructor with no terminal: a class's files become a sheet of marks.

mod crew;
mod desk;
mod scorm;
mod table;

use leptos::prelude::*;

pub use self::crew::serve;
use self::desk::{Desk, Stage};
pub use self::scorm::export as export_scorm;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::widgets::button;
use crate::{bridge, sheets, wording};

pub fn sheet(session: Session) -> AnyView {
    let (desk, inbox) = (Desk::of(session), sheets::inbox().files);
    effect(move || {
        if !inbox.read().is_empty() {
            let files = std::mem::take(&mut *inbox.write_untracked());
            untrack(|| desk.take(files));
        }
    });
    let lesson = move || desk.lesson.read().as_ref().map(|(name, _)| name.clone());
    let answers = move || {
        Some(desk.uploads.read().len())
            .filter(|&count| count > 0)
            .map(|count| wording::file_count(session.locale.get(), &count))
    };
    let slot = move |title, missing, held: Signal<Option<String>>| {
        view! {
            <div class:filled=move || held.read().is_some()>
                <b>{session.label(title)}</b>
                <span>{move || held.get().unwrap_or(session.text(missing).into())}</span>
            </div>
        }
    };
    let is_empty = move || lesson().is_none() && answers().is_none();
    let stage = move || {
        match desk.stage.get() {
        Stage::Waiting => ().into_any(),
        Stage::Stopped(reason) => view! { <p class="verdict" role="alert">{reason}</p> }.into_any(),
        Stage::Working => view! {
            <progress
                aria-label=session.label(wording::MARKING)
                value=move || desk.progress.get().0
                max=move || desk.progress.get().1.max(1)
            ></progress>
            <p class="note">{move || wording::graded(session.locale.get(), &desk.progress.get().0, &desk.progress.get().1)}</p>
        }
        .into_any(),
        Stage::Done(marks) => untrack(|| table::results(session, marks)),
    }
    };
    view! {
        <p class="note">{session.label(wording::HOW_TO_MARK)}</p>
        <div class="slots">
            {slot(wording::LESSON, wording::LESSON_TO_DROP, Signal::derive(lesson))}
            {slot(wording::ANSWERS, wording::ANSWERS_TO_DROP, Signal::derive(answers))}
            <p class="line-of-fields">
                {button(session, "", wording::CHOOSE_FILES, bridge::choose_files)}
                <button hidden=is_empty on:click=move |_| desk.clear()>
                    {session.label(wording::CLEAR)}
                </button>
            </p>
        </div>
        {stage}
    }
    .into_any()
}
