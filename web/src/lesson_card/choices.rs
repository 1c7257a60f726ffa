//! A multiple-choice question, and the reason for the option that was chosen.

use cradle_lessons::Choice;
use leptos::prelude::*;

use super::help;
use crate::state::session::Session;
use crate::widgets::markdown;
use crate::wording;

fn choices(session: Session) -> Vec<Choice> {
    help::exercise(session).map(|exercise| exercise.choices).unwrap_or_default()
}

pub fn list(session: Session) -> Option<AnyView> {
    let (course, count) = (session.course, choices(session).len());
    let option = move |number: usize| {
        let text = Signal::derive(move || {
            choices(session).get(number - 1).map(|choice| choice.text.clone()).unwrap_or_default()
        });
        let choose = move |_| {
            course.verdict.set(None);
            course.set_reply(number.to_string());
        };
        view! {
            <label>
                <input type="radio" name="choice" prop:checked=move || course.reply() == number.to_string() on:change=choose />
                {markdown(session, text)}
            </label>
        }
    };
    let list = view! {
        <div class="options" role="radiogroup" aria-label=session.label(wording::YOUR_ANSWER)>
            {(1..=count).map(option).collect_view()}
        </div>
    };
    (count > 0).then(|| list.into_any())
}

pub fn outcome(session: Session, reply: &str) -> AnyView {
    let chosen =
        reply.parse::<usize>().ok().and_then(|number| choices(session).into_iter().nth(number.checked_sub(1)?));
    let Some(Choice { reason, is_right, .. }) = chosen else {
        return view! { <p class="verdict">{session.text(wording::CHOOSE_FIRST)}</p> }.into_any();
    };
    let outcome = view! {
        <p class="verdict" class:passed=is_right>
            <b>{session.text(if is_right { wording::PASSED } else { wording::NOT_THAT_ONE })}</b>
        </p>
        {markdown(session, reason.into())}
        {is_right.then(|| help::reason(session))}
    };
    outcome.into_any()
}
