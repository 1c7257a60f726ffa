//! Which copy of a lesson is given out.

use cradle_lessons::{Lesson, students_copy};
use leptos::prelude::*;

use super::inbox;
use crate::bridge;
use crate::state::parts::Marker;
use crate::state::session::Session;
use crate::widgets::{button, choice_of};
use crate::wording::{self, Phrase};

#[derive(Clone, Copy, PartialEq)]
pub enum Version {
    Students,
    WithSolutions,
    Whole,
}

const COPIES: &[(Version, &str, Phrase)] = &[
    (Version::Students, "students", wording::STUDENTS_COPY),
    (Version::WithSolutions, "solutions", wording::COPY_WITH_SOLUTIONS),
    (Version::Whole, "whole", wording::WHOLE_LESSON),
];

impl Version {
    /// There is none of a lesson that cannot be read.
    pub fn of(self, lesson: &str) -> Option<String> {
        match self {
            Self::Whole => Lesson::parse(lesson).ok().map(|_| lesson.into()),
            _ => students_copy(lesson, self == Self::WithSolutions).ok(),
        }
    }
}

/// The choice, what it means, and that copy as files.
pub fn chooser(session: Session, copy: RwSignal<Version>, lesson: Signal<String>) -> AnyView {
    let meaning = move || match copy.get() {
        Version::Students => wording::ABOUT_STUDENTS_COPY,
        Version::WithSolutions => wording::ABOUT_COPY_WITH_SOLUTIONS,
        Version::Whole => wording::ABOUT_WHOLE_LESSON,
    };
    let said = RwSignal::new(String::new());
    let text = move || {
        let text = copy.get().of(&lesson.read());
        said.set(if text.is_some() { "" } else { session.text(wording::MEND_IT_FIRST) }.into());
        text
    };
    let name = move || if copy.get() == Version::Whole { "lesson.md" } else { "lesson-students.md" };
    let download = move || text().iter().for_each(|text| bridge::download(name(), text.as_bytes()));
    let export = move || {
        let Some(text) = text() else { return };
        session.with_part(inbox().marker, Box::new(move |marker: &Marker| (marker.export_scorm)(session, text, said)));
    };
    view! {
        <h3>{session.label(wording::COPY_TO_GIVE_OUT)}</h3>
        <div class="line-of-fields">
            {choice_of(session, wording::COPY_TO_GIVE_OUT, COPIES, copy)}
            {button(session, "", wording::DOWNLOAD_COPY, download)}
            {button(session, "", wording::SCORM_PACKAGE, export)}
        </div>
        <p class="note" class:trouble=move || copy.get() == Version::Whole>
            {move || session.text(meaning())}
        </p>
        <p class="note" aria-live="polite">
            {move || said.get()}
        </p>
    }
    .into_any()
}
