//! The calls in progress, and the stack with what each word is there for.

use leptos::prelude::*;

use crate::session::{Session, tint};
use crate::widgets::Row;
use crate::wording;

const MOST_CALLS: usize = 12;

pub fn calls(session: Session) -> Vec<Row> {
    let Some(now) = session.runner.now.get() else { return Vec::new() };
    let rows = now.calls.iter().take(MOST_CALLS).map(|name| Row::new("call").cell("text", name.clone()));
    rows.chain(the_rest(session, now.calls.len().saturating_sub(MOST_CALLS))).collect()
}

pub fn slots(session: Session) -> Vec<Row> {
    let (Some(now), compilation) = (session.runner.now.get(), session.compilation.get()) else { return Vec::new() };
    if now.stack.is_empty() {
        return vec![Row::new("slot").cell("excerpt", session.text(wording::EMPTY))];
    }
    let before = session.runner.before.get();
    let rows = now.stack.iter().enumerate().map(|(index, slot)| {
        let is_new = before.as_ref().is_some_and(|before| {
            !before.stack.iter().any(|old| (old.address, old.value) == (slot.address, slot.value))
        });
        let label = session.say(&slot.label);
        let row = Row::new(tint(&compilation, slot.line.and_then(|line| compilation.lines()[line].event)))
            .cell("address", format!("{:04X}", slot.address.offset))
            .cell(if is_new { "value changed" } else { "value" }, format!("{:04X}", slot.value))
            .cell("excerpt", label.clone())
            .hint(label);
        if index == 0 { row.cell("pointer", "SP") } else { row }
    });
    rows.chain(the_rest(session, now.stack_depth - now.stack.len())).collect()
}

fn the_rest(session: Session, count: usize) -> Option<Row> {
    (count > 0).then(|| Row::new("").cell("excerpt", wording::and_more(session.locale.get(), &count)))
}
