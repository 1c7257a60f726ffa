//! Checking an answer, and what came of it.

use cradle_lessons::{Exercise, ExerciseKind, Failure, Verdict};
use leptos::html::Div;
use leptos::prelude::*;

use super::facts::{check_facts, fact};
use super::{choices, help, report};
use crate::state::session::Session;
use crate::widgets::{Icon, button, icon_button};
use crate::{bridge, keys, wording};

pub fn is_passed(session: Session) -> bool {
    let step = session.course.current_step();
    let exercise = step.as_ref().and_then(|step| step.exercise.as_ref());
    exercise.is_some_and(|exercise| session.course.progress.read().passed.contains(&exercise.id))
}

/// A hidden question, or an exercise whose checks are all hidden, is only marked later.
pub fn is_checked_here(session: Session) -> bool {
    let is_a_hidden_question = |task: &Exercise| task.kind.is_a_question() && task.hidden_checks() > 0;
    help::exercise(session).is_some_and(|task| task.can_be_checked() && !is_a_hidden_question(&task))
}

pub fn what_is_hidden(session: Session) -> AnyView {
    let note = move || match help::exercise(session)?.withheld {
        _ if !is_checked_here(session) => Some(session.text(wording::MARKED_LATER).into()),
        0 => None,
        count => Some(wording::hidden_checks(session.locale.get(), &count)),
    };
    view! { <p class="note">{move || note().unwrap_or_default()}</p> }.into_any()
}

pub fn controls(session: Session, kind: ExerciseKind) -> AnyView {
    let course = session.course;
    let check = move || {
        is_checked_here(session).then(|| course.check());
    };
    let aid = match kind {
        ExerciseKind::Predict => view! {
            <input
                type="text"
                autocomplete="off"
                autocapitalize="off"
                aria-label=session.label(wording::YOUR_ANSWER)
                placeholder=session.label(wording::YOUR_ANSWER)
                prop:value=course.reply()
                on:input:target=move |event| _ = course.set_reply(event.target().value())
                on:keydown=move |event| {
                    if keys::is_enter(&event) {
                        check();
                    }
                }
            />
        }
        .into_any(),
        ExerciseKind::Choice => ().into_any(),
        _ => icon_button(session, Icon::Restart, wording::START_OVER, move || report(session, course.start_over())),
    };
    view! {
        <div class="answering">
            {aid}
            <button
                class:primary=move || !is_passed(session)
                hidden=move || !is_checked_here(session)
                on:click=move |_| check()
            >
                {session.label(wording::CHECK)}
            </button>
            {help::button(session)}
        </div>
    }
    .into_any()
}

/// `telling` is the box that it scrolls into view in.
pub fn outcome(session: Session, telling: NodeRef<Div>) -> AnyView {
    let draw = move || {
        let (verdict, step) = (session.course.verdict.get()?, session.course.current_step()?);
        telling.get_untracked().iter().for_each(|telling| bridge::reveal_marked(telling, ".verdict"));
        let reply = untrack(|| session.course.reply());
        let shown = verdict.failures.iter().find(|failure| !failure.is_hidden).cloned();
        Some(match (step.exercise.as_ref()?.kind, shown) {
            (ExerciseKind::Choice, _) => choices::outcome(session, &reply),
            _ if verdict.passed() => passed(session),
            (ExerciseKind::Predict, Some(failure)) => wrong_prediction(session, &failure, reply),
            (_, Some(failure)) => failed_check(session, &verdict, failure),
            (_, None) => view! { <p class="verdict">{session.text(wording::FAILS_A_HIDDEN_CHECK)}</p> }.into_any(),
        })
    };
    draw.into_any()
}

fn passed(session: Session) -> AnyView {
    let taken = session.course.help_taken();
    let praise = if taken.solution { wording::PASSED_AFTER_LOOKING } else { wording::PASSED };
    view! {
        <p class="verdict passed">{session.text(praise)}</p>
        {(!taken.solution).then(|| help::reason(session))}
    }
    .into_any()
}

fn wrong_prediction(session: Session, failure: &Failure, answer: String) -> AnyView {
    let locale = session.locale.get();
    if answer.trim().is_empty() {
        return view! { <p class="verdict">{session.text(wording::ANSWER_FIRST)}</p> }.into_any();
    }
    view! {
        <p class="verdict">
            <b>{wording::not_what_happens(locale, &failure.actual.get(locale))}</b>
            {button(session, "", wording::RUN_TO_THE_MOMENT, move || _ = session.course.go_to_deciding_moment(&answer))}
        </p>
    }
    .into_any()
}

fn failed_check(session: Session, verdict: &Verdict, failure: Failure) -> AnyView {
    let locale = session.locale.get();
    view! {
        <p class="verdict">
            <b>{wording::failed_checks(locale, &verdict.failures.len(), &verdict.checks)}</b>
            {check_facts(session, &failure)}
            {fact(session, wording::ACTUAL, failure.actual.get(locale))}
            {button(session, "", wording::DEBUG_RUN, move || session.course.debug(&failure.setup))}
        </p>
    }
    .into_any()
}
