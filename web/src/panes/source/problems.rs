//! The list of errors and warnings.

use compiler_core::{Diagnostic, Language, Severity, Span};
use leptos::prelude::*;

use crate::state::session::Session;
use crate::wording;

const MOST_PROBLEMS: usize = 50;

/// The machine's fault, then errors, then overflows and other warnings.
pub fn find(session: Session) -> Vec<Diagnostic> {
    let now = session.runner.now.get().filter(|_| !session.is_stale.get());
    let of_the_run = now.iter().flat_map(|now| now.fault.iter().chain(&now.overflows));
    let mut problems: Vec<_> = of_the_run.chain(session.latest.read().diagnostics()).cloned().collect();
    let warnings: Vec<_> = problems.extract_if(.., |problem| problem.severity != Severity::Error).collect();
    problems.into_iter().chain(warnings).take(MOST_PROBLEMS).collect()
}

fn likely_language(session: Session) -> Option<Language> {
    let compilation = session.latest.read();
    // A program in the default language that has no error is no reason to download the others. In an embed, nothing is.
    if compilation.language() == Language::default() && compilation.first_error().is_none() {
        return None;
    }
    let extras = if session.embedded { session.extras.once_here() } else { session.extras.get() };
    (extras?.likely_language)(&compilation)
}

pub fn list(session: Session, problems: Memo<Vec<Diagnostic>>, go_to: Callback<Span>) -> AnyView {
    let item = move |is_error: bool, lead: String, text: String, help: Option<String>, press: Box<dyn Fn()>| {
        view! {
            <li class:error=is_error>
                <button on:click=move |_| press()>
                    <b>{lead}</b>
                    {text}
                    " "
                    <small>{help}</small>
                </button>
            </li>
        }
    };
    let likely = Memo::new(move |_| likely_language(session));
    let likely_target = Memo::new(move |_| (session.extras.once_here()?.likely_target)(&session.latest.read()));
    let items = move || {
        session.latest.track();
        let other_language = likely.get().map(|language| {
            let question = wording::looks_like(session.locale.get(), &session.say(&language.title()));
            let switch = Box::new(move || session.workspace.reinterpret(language));
            item(false, question, String::new(), Some(session.text(wording::SWITCH_LANGUAGE).into()), switch)
        });
        let other_target = likely_target.get().map(|target| {
            let question = wording::looks_like_code_for(session.locale.get(), &target.id());
            let switch = Box::new(move || session.workspace.retarget(target));
            item(false, question, String::new(), Some(session.text(wording::SWITCH_TARGET).into()), switch)
        });
        let problem = |Diagnostic { span, severity, message, help, .. }| {
            let (lead, help) =
                (session.place_in(&session.latest.read_untracked(), span) + ": ", help.map(|help| session.say(&help)));
            item(severity == Severity::Error, lead, session.say(&message), help, Box::new(move || go_to.run(span)))
        };
        other_language.into_iter().chain(other_target).chain(problems.get().into_iter().map(problem)).collect_view()
    };
    view! {
        <ul class="problems" aria-label=session.label(wording::PROBLEMS)>
            {items}
        </ul>
    }
    .into_any()
}
