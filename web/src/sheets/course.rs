//! The index of the course, with the student's progress.

use cradle_lessons::Lesson;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::state::course;
use crate::state::layout::Sheet;
use crate::state::progress::Progress;
use crate::state::session::Session;
use crate::widgets::button;
use crate::{bridge, fetching, lesson_card, opening, wording};

pub fn sheet(session: Session) -> AnyView {
    let open_file = move || {
        session.layout.sheet.set(None);
        bridge::choose_files();
    };
    view! {
        {lesson_card::edition_switch(session)}
        <ul class="choices course">{course::built_in().map(|id| entry(session, id)).collect_view()}</ul>
        <h3>{session.text(wording::FOR_INSTRUCTORS)}</h3>
        <div class="line-of-fields">
            {button(session, "", wording::OPEN_LESSON_FILE, open_file)}
            {button(session, "", wording::WRITE_LESSON, move || session.layout.sheet.set(Some(Sheet::Author)))}
            {button(session, "", wording::MARK_A_CLASS, move || session.layout.sheet.set(Some(Sheet::Marks)))}
        </div>
    }
    .into_any()
}

fn entry(session: Session, id: &'static str) -> impl IntoView {
    let (locale, progress) = (session.locale.get(), Progress::of(id));
    let (title, state, is_done) = (RwSignal::new(String::from(id)), RwSignal::new(String::new()), RwSignal::new(false));
    spawn_local(async move {
        let text = fetching::built_in_lesson(id, locale).await.unwrap_or_default();
        let Ok(lesson) = Lesson::parse(&text) else { return };
        let exercises: Vec<_> = lesson.steps.iter().filter_map(|step| step.exercise.as_ref()).collect();
        let passed = exercises.iter().filter(|exercise| progress.passed.contains(&exercise.id)).count();
        is_done.try_set(passed == exercises.len());
        let seen = exercises.iter().filter(|exercise| progress.solutions.contains(&exercise.id)).count();
        let looks = if seen > 0 { wording::solutions_seen(locale, &seen) } else { String::new() };
        state.try_set(wording::exercises_passed(locale, &passed, &exercises.len()) + &looks);
        title.try_set(lesson.title);
    });
    let open = move |_| {
        session.layout.sheet.set(None);
        opening::open_lesson(session, id.into());
    };
    view! {
        <li class:passed=move || is_done.get()>
            <button on:click=open>
                <b>{move || title.get()}</b>
                <span>{move || state.get()}</span>
            </button>
        </li>
    }
}
