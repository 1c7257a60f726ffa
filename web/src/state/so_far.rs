//! Which symbols and lines exist at the timeline's place in the compile.

use compiler_core::{EventKind, Line, Role};
use leptos::prelude::*;

use super::session::Session;

/// The indices of the symbols that exist so far.
pub fn declared(session: Session) -> Vec<usize> {
    let compilation = session.compilation.read();
    let Some(now) = session.timeline.event.get() else { return (0..compilation.symbols().len()).collect() };
    let mut declarations = vec![None; compilation.symbols().len()];
    for (index, event) in compilation.events().iter().enumerate() {
        if let EventKind::Declare { symbol } = event.kind {
            declarations[symbol].get_or_insert(index);
        }
    }
    // In a language without declarations, a name exists from its first use.
    let unread = session.spotlight.get().next;
    let has_been_read = |symbol: usize| unread.is_none_or(|next| compilation.symbols()[symbol].span.start < next.start);
    (0..declarations.len())
        .filter(|&symbol| declarations[symbol].map_or_else(|| has_been_read(symbol), |event| event <= now))
        .collect()
}

/// Says of each line whether it exists so far. A word of the Simpletron's data does once something refers to it.
pub fn is_written(session: Session) -> Vec<bool> {
    let compilation = session.compilation.read();
    let lines = compilation.lines();
    let Some(now) = session.timeline.event.get() else { return vec![true; lines.len()] };
    let emitted = |line: &Line| line.role != Role::Evaluation && session.timeline.has_reached(line.event);
    let operands = lines.iter().filter(|line| emitted(line)).filter_map(|line| Some(line.word_as_of(now)? % 100));
    let symbols = declared(session).into_iter().filter_map(|symbol| compilation.symbols()[symbol].address);
    let known: Vec<i32> = operands.chain(symbols.map(|address| address.offset.into())).collect();
    let is_data = |line: &Line| line.word.is_some() && line.event.is_none();
    let is_known = |line: &Line| line.address.is_some_and(|address| known.contains(&address.offset.into()));
    lines.iter().map(|line| emitted(line) || is_data(line) && is_known(line)).collect()
}
