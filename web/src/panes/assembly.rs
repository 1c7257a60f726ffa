//! The listing, with each line's address and bytes.

use compiler_core::{Breakpoint, Compilation, Line, Role, Status, Stride};
use leptos::prelude::*;

use crate::session::{Session, tint};
use crate::widgets::{self, Action, List, Row};
use crate::wording;

/// As many bytes as their column holds.
const BYTES_SHOWN: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Entry {
    Line(usize),
    /// The head of the runtime routines, which are this many lines.
    Runtime(usize),
}

pub fn pane(session: Session) -> AnyView {
    let Session { compilation, runner, .. } = session;
    let runtime_open = RwSignal::new(false);
    Effect::new(move |_| runtime_open.set(runner.stride.get() == Stride::AnyInstruction));
    let entries = Memo::new(move |_| entries(compilation.read().lines(), runtime_open.get()));
    // With the runtime folded, its call stands for it.
    let current = Memo::new(move |_| {
        let now = runner.now.get().filter(|now| now.status != Status::Ready || !runner.moving.get())?;
        let line = if runtime_open.get() { now.line.or(now.program_line) } else { now.program_line }?;
        Some((line, now.line == Some(line)))
    });
    let row = move |index: usize| match entries.read()[index] {
        Entry::Line(line) => line_row(session, &compilation.read(), line, current.get()),
        Entry::Runtime(count) => Row::new("fold").nested(0, Some(runtime_open.get())).cell(
            "text",
            format!("{} · {}", session.text(wording::RUNTIME), wording::line_count(session.locale.get(), &count)),
        ),
    };
    let act = move |(index, action): (usize, Action)| {
        let entry = entries.read()[index];
        match entry {
            Entry::Runtime(_) => runtime_open.update(|open| *open = !*open),
            Entry::Line(line) if action == Action::Gutter => toggle_breakpoint(session, line),
            Entry::Line(_) => {}
        }
    };
    let reveal = move |_: Option<&_>| {
        let (line, _) = current.get()?;
        entries.read().iter().position(|&entry| entry == Entry::Line(line))
    };
    let list = List {
        id: "line",
        name: wording::ASSEMBLY,
        is_tree: true,
        count: Signal::derive(move || entries.read().len()),
        row: Callback::new(row),
        reveal: Memo::new(reveal).into(),
        act: Callback::new(act),
    };
    widgets::pane(session, "assembly", wording::ASSEMBLY, Signal::default(), list.draw(session))
}

fn entries(lines: &[Line], runtime_open: bool) -> Vec<Entry> {
    let (mut entries, mut start) = (Vec::new(), 0);
    for run in lines.chunk_by(|a, b| a.role == b.role) {
        let is_runtime = run[0].role == Role::Runtime;
        entries.extend(is_runtime.then_some(Entry::Runtime(run.len())));
        if runtime_open || !is_runtime {
            entries.extend((start..start + run.len()).map(Entry::Line));
        }
        start += run.len();
    }
    entries
}

/// The breakpoint goes on the instruction that it pauses at, which for a label is the next one.
fn toggle_breakpoint(session: Session, line: usize) {
    let pauses_at = session.runner.inspect(|machine| machine.breakpoint_lines(Breakpoint::ListingLine(line)));
    if let Some(breakpoint) = pauses_at.first().copied().map(Breakpoint::ListingLine) {
        session.runner.change_breakpoints(|breakpoints| {
            if !breakpoints.remove(&breakpoint) {
                breakpoints.insert(breakpoint);
            }
        });
    }
}

/// `current` is the line to mark, and whether IP is really there.
fn line_row(session: Session, compilation: &Compilation, index: usize, current: Option<(usize, bool)>) -> Row {
    let line = &compilation.lines()[index];
    let hex = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>();
    let cut = line.bytes.len() > BYTES_SHOWN;
    let mut row = Row::new(tint(compilation, line.event))
        .current(current.is_some_and(|(line, _)| line == index))
        .class_if(line.role != Role::Program, "added")
        .class_if(session.runner.breakpoint_lines.read().contains(&index), "breakpoint")
        .class_if(line.text.ends_with(':'), "label")
        .cell("gutter", line.address.map(|address| format!("{:04X}", address.offset)).unwrap_or_default())
        .hint(line.address.map(|_| session.text(wording::BREAKPOINT_HINT).into()))
        .cell("bytes", if cut { hex(&line.bytes[..BYTES_SHOWN - 1]) + "…" } else { hex(&line.bytes) })
        .hint(cut.then(|| hex(&line.bytes[..line.bytes.len().min(64)])))
        .cell("text", line.text.clone());
    if let Some(erratum) = line.erratum {
        let (class, verdict) =
            if compilation.options().as_printed { ("tag risk", wording::AT_RISK) } else { ("tag", wording::FIX) };
        row = row
            .cell(class, format!("{}: {}", session.text(verdict), session.say(&erratum.title())))
            .hint(session.say(&erratum.explanation()));
    }
    match current {
        Some((line, true)) if line == index => row.cell("pointer", "IP"),
        _ if line.role == Role::Scaffolding => row
            .cell("aside", session.text(wording::SCAFFOLDING))
            .hint(String::from(session.text(wording::SCAFFOLDING_HINT))),
        _ => row,
    }
}
