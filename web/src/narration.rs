//! The sentence under the controls, which says what the compiler has just done or the machine will do next.

use compiler_core::{Compilation, Diagnostic, Role, Status};
use leptos::prelude::*;

use crate::state::session::Session;
use crate::state::snapshot::Snapshot;
use crate::widgets::with_code;
use crate::wording::{self, Phrase};

pub fn narration(session: Session) -> AnyView {
    let (lead, rest) = describe(session);
    let trouble = lead == wording::FAULT || lead == wording::CANNOT_RUN;
    view! {
        <b class:trouble=trouble>{session.text(lead)}</b>
        " "
        {with_code(&rest)}
    }
    .into_any()
}

/// A lead-in, and the rest.
fn describe(session: Session) -> (Phrase, String) {
    let (compilation, locale) = (session.compilation.get(), session.locale.get());
    let located = |problem: &Diagnostic| {
        format!("{}: {}.", session.place_in(&session.latest.read(), problem.span), session.say(&problem.message))
    };
    if session.is_stale.get() {
        return (wording::CANNOT_RUN, session.latest.read().first_error().map(located).unwrap_or_default());
    }
    if let Some(event) = session.timeline.event.get() {
        return (
            if session.rewrite().is_some() { wording::OPTIMISING } else { wording::COMPILING },
            compilation.narrate_event(event).map(|told| session.say(&told)).unwrap_or_default(),
        );
    }
    let Some(now) = session.runner.now.get() else {
        if !compilation.machine().can_run && compilation.first_error().is_none() {
            return (wording::COMPILED, session.text(wording::ONLY_PLACEHOLDERS).into());
        }
        return (wording::CANNOT_RUN, session.runner.obstacle.read().as_ref().map(located).unwrap_or_default());
    };
    match now.status {
        Status::NeedsInput => {
            let reader = now.program_line.and_then(|line| compilation.lines()[line].span);
            let place = reader.map(|span| session.place(span));
            (
                wording::WAITING,
                wording::needs_input(locale, &place.unwrap_or(session.text(wording::THE_PROGRAM).into())),
            )
        }
        Status::Halted => (wording::HALTED, wording::ended_after(locale, &wording::grouped(locale, now.steps))),
        Status::Faulted => (wording::FAULT, now.fault.as_ref().map(located).unwrap_or_default()),
        _ if session.runner.moving.get() => (wording::RUNNING, String::new()),
        _ => {
            let parts = [
                now.narration.as_ref().map(|told| session.say(told)),
                session.runner.is_at_breakpoint().then(|| session.text(wording::BREAKPOINT).into()),
                now.changed_watch.as_ref().map(|name| wording::watch_changed(locale, name)),
                origin(session, &compilation, &now),
            ];
            (wording::NEXT, parts.into_iter().flatten().collect::<Vec<_>>().join(" "))
        }
    }
}

/// Where the next instruction came from.
fn origin(session: Session, compilation: &Compilation, now: &Snapshot) -> Option<String> {
    let Some(line) = now.line.map(|index| &compilation.lines()[index]) else {
        return Some(session.text(wording::NOT_IN_LISTING).into());
    };
    let locale = session.locale.get();
    match line.role {
        Role::Scaffolding => Some(format!("{}.", session.text(wording::SCAFFOLDING_HINT))),
        Role::Runtime => Some(wording::inside(locale, &now.calls.first()?.0.name)),
        Role::Program if compilation.language().extension() == Some("asm") => {
            Some(wording::written_on(locale, &session.place(line.span?)))
        }
        Role::Program => {
            let rule = compilation.rule_name(compilation.rule_at(line.event?)?);
            Some(wording::written_by(locale, &rule, &session.place(line.span?)))
        }
        _ => None,
    }
}
