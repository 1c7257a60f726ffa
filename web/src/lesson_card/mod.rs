//! The card beside or above the panes: one step of a lesson, and its exercise.

mod choices;
mod edition;
mod exercise;
mod facts;
mod hand_in;
mod help;

use compiler_core::Locale;
use cradle_lessons::LessonError;
use leptos::html::Div;
use leptos::prelude::*;

pub use self::edition::switch as edition_switch;
pub use self::facts::check_facts;
use crate::state::course::OpenLesson;
use crate::state::keeping;
use crate::state::layout::Sheet;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::widgets::{Icon, button, icon_button, markdown};
use crate::wording::{self, Notice};
use crate::{controls, fetching, panes};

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
    let go = move |index: Option<usize>| {
        edition::take_silence_as_an_answer(session);
        match index {
            Some(index) if index < count() => report(session, course.go(index)),
            Some(_) => finish(session),
            None => {}
        }
    };
    let onward =
        move || session.text(if course.step.get() + 1 < count() { wording::NEXT_STEP } else { wording::FINISH });
    let prose = Signal::derive(move || step.get().map(|step| step.prose.clone()).unwrap_or_default());
    let kind = Memo::new(move |_| {
        Some((step.get()?.exercise.as_ref()?.kind, (course.step.get(), course.open.get()?.id.clone())))
    });
    effect(move || {
        if controls::names_a_further_button(session, &prose.read()) {
            session.layout.shows_all_controls.set(true);
        }
    });
    course.follow_work();
    keeping::follow(session);
    let follow_link = move |event: web_sys::MouseEvent| {
        let link = panes::closest(&event, "[data-show]").and_then(|link| link.get_attribute("data-show"));
        link.and_then(|name| session.layout.bring_up(&name));
    };
    let telling = NodeRef::<Div>::new();
    effect(move || {
        kind.track();
        course.step.track();
        telling.get().map(|telling| telling.set_scroll_top(0))
    });
    let introduction =
        Signal::derive(
            move || if course.step.get() == 0 { about(|open| open.introduction.clone()) } else { String::new() },
        );
    let is_handing_in = RwSignal::new(false);
    let needs_no_panes = move || {
        step.get().is_some_and(|step| step.program.files.is_empty())
            && kind.get().is_some_and(|(kind, _)| kind.is_a_question())
    };
    view! {
        <section class="lesson" class:by-itself=needs_no_panes aria-label=session.label(wording::LESSON) hidden=move || step.read().is_none()>
            <header>
                <span>{place}</span>
                <a href=chapter hidden=move || chapter().is_empty() target="_blank" rel="noopener noreferrer">
                    {session.label(wording::READ_CHAPTER)}
                </a>
                {hand_in::button(session, is_handing_in)}
                {(!session.embedded)
                    .then(|| icon_button(session, Icon::Close, wording::CLOSE_LESSON, move || course.close()))}
            </header>
            <div class="telling" tabindex="0" aria-live="polite" node_ref=telling on:click=follow_link>
                {hand_in::form(session, is_handing_in, telling)}
                {edition::question(session)}
                <div class="introduction" hidden=move || introduction.read().is_empty()>
                    {markdown(session, introduction)}
                </div>
                <h2>{move || step.get().map(|step| step.title.clone())}</h2>
                {markdown(session, prose)}
                {move || kind.get().map(|_| untrack(|| choices::list(session)))}
                {exercise::what_is_hidden(session)}
                <p class="note prose" hidden=move || !course.has_carried.get()>
                    {session.label(wording::YOUR_OWN_COMPILER)}
                    " "
                    {button(session, "link", wording::USE_THE_LESSONS, move || report(session, course.start_over()))}
                </p>
                {help::given(session, telling)}
                {exercise::outcome(session, telling)}
            </div>
            <div class="actions">
                {move || kind.get().map(|(kind, _)| untrack(|| exercise::controls(session, kind)))}
                <button
                    aria-disabled=move || (course.step.get() == 0).to_string()
                    on:click=move |_| go(course.step.get().checked_sub(1))
                >
                    {session.label(wording::PREVIOUS_STEP)}
                </button>
                <button
                    class:primary=move || !exercise::is_checked_here(session) || exercise::is_passed(session)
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
