//! An exercise's hints, one at a time, and then its solution.

use cradle_lessons::{Exercise, ExerciseKind};
use leptos::html::Div;
use leptos::prelude::*;

use crate::state::progress::HelpTaken;
use crate::state::session::Session;
use crate::widgets::markdown;
use crate::{bridge, wording};

pub fn exercise(session: Session) -> Option<Exercise> {
    session.course.current_step()?.exercise.clone()
}

/// It keeps the focus when there is no more to give.
pub fn button(session: Session) -> AnyView {
    let course = session.course;
    let has_more_hints = move || exercise(session).is_some_and(|task| course.help_taken().hints < task.hints.len());
    let has_solution = move || exercise(session).is_some_and(|task| task.shows_solution);
    let offers_solution = move || has_solution() && !has_more_hints();
    let is_spent = move || !has_more_hints() && (!has_solution() || course.help_taken().solution);
    view! {
        <button
            hidden=move || !has_solution() && exercise(session).is_none_or(|task| task.hints.is_empty())
            title=session.label(wording::LOOKING_IS_RECORDED)
            aria-disabled=move || is_spent().to_string()
            on:click=move |_| _ = course.take_help()
        >
            {move || session.text(if offers_solution() { wording::SOLUTION } else { wording::HINT })}
        </button>
    }
    .into_any()
}

/// `telling` is the box that the latest piece scrolls into view in.
pub fn given(session: Session, telling: NodeRef<Div>) -> AnyView {
    let taken = Memo::new(move |_| (session.course.step.get(), session.course.help_taken()));
    Effect::new(move |earlier: Option<(usize, HelpTaken)>| {
        let (step, help) = taken.get();
        if earlier.is_some_and(|earlier| earlier.0 == step && earlier.1 != help) {
            telling.get_untracked().iter().for_each(|telling| bridge::reveal_marked(telling, ".help > :last-child"));
        }
        (step, help)
    });
    let pieces = move || {
        let (exercise, (_, taken)) = (exercise(session)?, taken.get());
        let hint = |(index, text): (usize, &String)| {
            view! {
                <div class="hint">
                    <b>{wording::hint_number(session.locale.get(), &(index + 1), &exercise.hints.len())}</b>
                    {markdown(session, text.clone().into())}
                </div>
            }
        };
        let hints = exercise.hints.iter().take(taken.hints).enumerate().map(hint).collect_view();
        Some((hints, (taken.solution && exercise.shows_solution).then(|| solution(session, &exercise))))
    };
    view! { <div class="help">{pieces}</div> }.into_any()
}

fn solution(session: Session, exercise: &Exercise) -> AnyView {
    let files = match exercise.kind {
        ExerciseKind::Predict => {
            let answers = session.course.current_step().map(|step| step.answers()).unwrap_or_default();
            answers.into_iter().take(1).map(|answer| (String::new(), answer)).collect()
        }
        _ => exercise.solution.clone(),
    };
    let has_several = files.len() > 1;
    let file = |(name, text): (String, String)| {
        (has_several.then_some(name), view! { <pre>{text.trim_end().to_owned()}</pre> })
    };
    view! {
        <div class="solution">
            <b>{session.text(wording::SOLUTION)}</b>
            {files.into_iter().map(file).collect_view()}
            {reason(session)}
        </div>
    }
    .into_any()
}

/// Why the solution is right.
pub fn reason(session: Session) -> AnyView {
    markdown(session, exercise(session).map(|exercise| exercise.reason).unwrap_or_default().into())
}
