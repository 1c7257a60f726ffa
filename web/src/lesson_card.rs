//! The card above the panes: one step of a lesson, and its exercise.

use compiler_core::Locale;
use cradle_lessons::{ExerciseKind, Failure, LessonError, Verdict};
use leptos::prelude::*;

use crate::state::course::OpenLesson;
use crate::state::layout::Sheet;
use crate::state::session::Session;
use crate::widgets::{Icon, button, icon_button, markdown};
use crate::wording::{self, Notice};
use crate::{fetching, keys};

pub fn card(session: Session) -> AnyView {
    let course = session.course;
    follow_locale(session);
    let step = Memo::new(move |_| course.current_step());
    let about = move |read: fn(&OpenLesson) -> String| course.open.get().map(|open| read(&open)).unwrap_or_default();
    let count = move || course.open.get().map_or(0, |open| open.steps.len());
    let place = move || {
        let (title, number) = (about(|open| open.title.clone()), course.step.get() + 1);
        wording::lesson_step(session.locale.get(), &title, &number, &count())
    };
    let chapter = move || about(|open| open.chapter.clone().unwrap_or_default());
    let go = move |index: Option<usize>| match index {
        Some(index) if index < count() => report(session, course.go(index)),
        Some(_) => finish(session),
        None => {}
    };
    let onward =
        move || session.text(if course.step.get() + 1 < count() { wording::NEXT_STEP } else { wording::FINISH });
    let prose = Signal::derive(move || step.get().map(|step| step.prose.clone()).unwrap_or_default());
    let kind = Memo::new(move |_| Some((step.get()?.exercise.as_ref()?.kind, course.step.get())));
    view! {
        <section class="lesson" aria-label=session.label(wording::LESSON) hidden=move || step.read().is_none()>
            <header>
                <span>{place}</span>
                <a href=chapter hidden=move || chapter().is_empty() target="_blank" rel="noopener noreferrer">
                    {session.label(wording::READ_CHAPTER)}
                </a>
                {(!session.embedded)
                    .then(|| icon_button(session, Icon::Close, wording::CLOSE_LESSON, move || course.close()))}
            </header>
            <div class="telling" tabindex="0" aria-live="polite">
                <h2>{move || step.get().map(|step| step.title.clone())}</h2>
                {markdown(prose)}
                {move || course.verdict.get().map(|verdict| outcome(session, &verdict))}
            </div>
            <div class="actions">
                {move || kind.get().map(|(kind, _)| exercise(session, kind))}
                <button
                    aria-disabled=move || (course.step.get() == 0).to_string()
                    on:click=move |_| go(course.step.get().checked_sub(1))
                >
                    {session.label(wording::PREVIOUS_STEP)}
                </button>
                <button
                    class:primary=move || kind.get().is_none() || is_passed(session)
                    hidden=move || session.embedded && course.step.get() + 1 == count()
                    on:click=move |_| go(Some(course.step.get() + 1))
                >
                    {onward}
                </button>
            </div>
        </section>
    }
    .into_any()
}

/// A lesson of the course has a file for each locale.
fn follow_locale(session: Session) {
    Effect::new(move |earlier: Option<Locale>| {
        let locale = session.locale.get();
        if let Some(open) = session.course.open.get_untracked().filter(|open| open.is_built_in && earlier.is_some()) {
            wasm_bindgen_futures::spawn_local(async move {
                if let Ok(text) = fetching::built_in_lesson(&open.id, locale).await {
                    session.course.translate(text);
                }
            });
        }
        locale
    });
}

fn report(session: Session, outcome: Result<(), LessonError>) {
    session.notice.set(outcome.err().map(Notice::FaultyLesson));
}

/// After a lesson of the course comes its index.
fn finish(session: Session) {
    let is_built_in = session.course.open.get().is_some_and(|open| open.is_built_in);
    session.course.close();
    session.layout.sheet.set(is_built_in.then_some(Sheet::Course));
}

fn is_passed(session: Session) -> bool {
    let step = session.course.current_step();
    let exercise = step.as_ref().and_then(|step| step.exercise.as_ref());
    exercise.is_some_and(|exercise| session.course.progress.read().passed.contains(&exercise.id))
}

fn exercise(session: Session, kind: ExerciseKind) -> AnyView {
    let (course, answer) = (session.course, RwSignal::new(String::new()));
    let check = move || {
        course.check(&answer.get());
    };
    let aid = match kind {
        ExerciseKind::Predict => view! {
            <input
                type="text"
                autocomplete="off"
                autocapitalize="off"
                aria-label=session.label(wording::YOUR_ANSWER)
                placeholder=session.label(wording::YOUR_ANSWER)
                on:input:target=move |event| answer.set(event.target().value())
                on:keydown=move |event| {
                    if keys::is_enter(&event) {
                        check();
                    }
                }
            />
        }
        .into_any(),
        _ => icon_button(session, Icon::Restart, wording::START_OVER, move || report(session, course.start_over())),
    };
    view! {
        <div class="answering">
            {aid}<button class:primary=move || !is_passed(session) on:click=move |_| check()>
                {session.label(wording::CHECK)}
            </button>
        </div>
    }
    .into_any()
}

fn outcome(session: Session, verdict: &Verdict) -> AnyView {
    let locale = session.locale.get();
    let Some(Failure { setup, expected, actual, .. }) = verdict.failures.first().cloned() else {
        return view! { <p class="verdict passed">{session.text(wording::PASSED)}</p> }.into_any();
    };
    let facts = [
        (wording::INPUT, setup.describe()),
        (wording::EXPECTED, expected.get(locale).into()),
        (wording::ACTUAL, actual.get(locale).into()),
    ];
    let fact = |(name, value): (_, String)| view! { <span>{session.text(name)} ": " <code>{value}</code></span> };
    view! {
        <p class="verdict">
            <b>{wording::failed_checks(locale, &verdict.failures.len(), &verdict.checks)}</b>
            {facts.into_iter().filter(|(_, value)| !value.is_empty()).map(fact).collect_view()}
            {button(session, "", wording::DEBUG_RUN, move || session.course.debug(&setup))}
        </p>
    }
    .into_any()
}
