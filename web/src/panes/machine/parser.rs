//! The compiler's own state.

use compiler_core::EventKind;
use leptos::prelude::*;

use crate::state::links::Target;
use crate::state::session::{Session, tint};
use crate::widgets::Row;

const MOST_CALLS: usize = 24;

/// The rules in progress, innermost first, each with what it has read so far.
pub fn calls(session: Session) -> Vec<Row> {
    let Some(now) = session.timeline.event.get() else { return Vec::new() };
    let (compilation, spotlight) = (session.compilation.read(), session.spotlight.get());
    let events = compilation.events();

    let row = |enter: usize| {
        let mut span = events[enter].span;
        span.end = span.end.min(spotlight.read_to).max(span.start);
        let name = compilation.rule_at(enter).map_or("", |rule| compilation.rule_name(rule));
        Row::new(tint(&compilation, Some(enter)))
            .link(Target::Event(enter), session.linked.read().event == Some(enter))
            .cell("rule", name)
            .cell("excerpt", compilation.source().excerpt(span))
    };
    let beyond = super::the_rest(session, compilation.rules_at(now).skip(MOST_CALLS).count());
    compilation.rules_at(now).take(MOST_CALLS).map(row).chain(beyond).collect()
}

/// The latest remark on the current statement, such as Simple's postfix and operator stack.
pub fn latest_note(session: Session) -> Vec<Row> {
    let Some(now) = session.timeline.event.get() else { return Vec::new() };
    let compilation = session.compilation.read();
    let events = compilation.events();
    let this_statement = (0..=now).rev().take_while(|&index| events[index].statement == events[now].statement);
    let note =
        this_statement.filter(|&index| events[index].kind == EventKind::Note).find_map(|index| events[index].note);
    let text = note.map(|note| session.say(&compilation.notes()[note])).unwrap_or_default();
    text.split("   ").filter(|part| !part.is_empty()).map(|part| Row::new("wrapped").cell("", part)).collect()
}
