//! The sentence under the controls, which says where the machine stands.

use compiler_core::{Compilation, Diagnostic, EventKind, Role, Status};
use leptos::prelude::*;

use crate::runner::Snapshot;
use crate::session::Session;
use crate::wording::{self, Phrase};

pub fn narration(session: Session) -> impl IntoView {
    let (lead, code, rest) = describe(session);
    let trouble = lead == wording::FAULT || lead == wording::CANNOT_RUN;
    view! { <b class:trouble=trouble>{session.text(lead)}</b> " " <code>{code}</code> " " {rest} }
}

/// A lead-in, an instruction if there is one to name, and the rest.
fn describe(session: Session) -> (Phrase, String, String) {
    let (compilation, locale) = (session.compilation.get(), session.locale.get());
    let plain = |lead, rest| (lead, String::new(), rest);
    let located = |problem: &Diagnostic| {
        let line = wording::line_number(locale, &compilation.source().line_of(problem.span));
        format!("{line}: {}.", session.say(&problem.message))
    };
    let Some(now) = session.runner.now.get() else {
        return plain(wording::CANNOT_RUN, session.runner.obstacle.read().as_ref().map(located).unwrap_or_default());
    };
    match now.status {
        Status::NeedsInput => plain(wording::WAITING, session.text(wording::TYPE_IN_CONSOLE).into()),
        Status::Halted => plain(wording::HALTED, wording::ended_after(locale, &wording::grouped(locale, now.steps))),
        Status::Faulted => plain(wording::FAULT, now.fault.as_ref().map(located).unwrap_or_default()),
        _ if session.runner.moving.get() => plain(wording::RUNNING, String::new()),
        _ => {
            let (code, origin) = next_instruction(session, &compilation, &now);
            (
                wording::NEXT,
                code,
                if now.at_breakpoint { format!("{} {origin}", session.text(wording::BREAKPOINT)) } else { origin },
            )
        }
    }
}

fn next_instruction(session: Session, compilation: &Compilation, now: &Snapshot) -> (String, String) {
    let Some(line) = now.line.map(|index| &compilation.lines()[index]) else {
        return (now.next.text.clone(), session.text(wording::NOT_IN_LISTING).into());
    };
    let locale = session.locale.get();
    let rule =
        line.event.and_then(|event| compilation.events()[event].parent).map(|parent| compilation.events()[parent].kind);
    let origin = match (line.role, rule, line.span) {
        (Role::Scaffolding, ..) => format!("{}.", session.text(wording::SCAFFOLDING_HINT)),
        (Role::Runtime, ..) => now.calls.first().map(|routine| wording::inside(locale, routine)).unwrap_or_default(),
        (_, Some(EventKind::Enter { rule }), Some(span)) => {
            wording::written_by(locale, &rule.name(), &compilation.source().line_of(span))
        }
        _ => String::new(),
    };
    (line.text.trim().replace('\t', " "), origin)
}
