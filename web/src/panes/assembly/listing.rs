//! The listing, with each line's address and bytes.

use compiler_core::{Breakpoint, Compilation, Line, MemoryKind, Rewrite, Role, Status, Stride};
use leptos::prelude::*;

use super::arrows::{self, Arrow};
use super::{is_optimised, tip};
use crate::panes::copying;
use crate::state::layout::{Pane, Sheet};
use crate::state::links::Target;
use crate::state::session::{Session, tint};
use crate::state::signals::toggle;
use crate::widgets::{Action, List, Row, extra_view};
use crate::wording;

/// As many bytes as their column holds.
const BYTES_SHOWN: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Entry {
    Line(usize),
    /// The head of a run of lines that the compiler did not write.
    Fold {
        first: usize,
        count: usize,
        open: bool,
    },
}

pub fn view(session: Session) -> AnyView {
    let (compilation, runner) = (session.compilation, session.runner);
    // The first lines of the folds that the user has opened.
    let opened = RwSignal::new(Vec::<usize>::new());
    // The line to mark, and whether the machine is really there.
    let current = Memo::new(move |_| {
        if let Some(rewrite) = session.rewrite() {
            let compilation = compilation.read();
            let Rewrite { added, removed, .. } = &compilation.rewrites()[rewrite];
            return Some((*added.last().or(removed.last())?, false));
        }
        if let Some(event) = session.timeline.event.get() {
            return Some((compilation.read().events()[event].kind.line()?, false));
        }
        let now = runner.now.get().filter(|now| now.status != Status::Ready || !runner.moving.get())?;
        // Unless steps go into the runtime, its call stands for it.
        let line = if runner.stride.get() == Stride::AnyInstruction {
            now.line.or(now.program_line)
        } else {
            now.program_line
        }?;
        Some((line, now.line == Some(line)))
    });
    let entries = Memo::new(move |_| entries(session, &opened.read(), current.get().map(|(line, _)| line)));
    let arrows = Memo::new(move |_| match session.timeline.event.get() {
        Some(_) => Vec::new(),
        None => find_arrows(&compilation.read(), &entries.read()),
    });
    let row = move |index: usize| match entries.read()[index] {
        Entry::Line(line) => line_row(session, line, current.get(), arrows::slice(&arrows.read(), index)),
        Entry::Fold { first, count, open } => {
            let name = if compilation.read().lines()[first].role == Role::Runtime {
                wording::RUNTIME
            } else {
                wording::SCAFFOLDING
            };
            let text = format!("{} · {}", session.text(name), wording::line_count(session.locale.get(), &count));
            Row::new("fold")
                .nested(0, Some(open))
                .cell("text", text)
                .hint(String::from(session.text(wording::SCAFFOLDING_HINT)))
        }
    };
    let act = move |(index, action): (usize, Action)| {
        let entry = entries.read()[index];
        match (entry, action) {
            (Entry::Fold { first, open: true, .. }, _) => opened.write().retain(|&other| other != first),
            (Entry::Fold { first, .. }, _) => opened.write().push(first),
            (Entry::Line(line), Action::Gutter) => toggle_breakpoint(session, line),
            (Entry::Line(line), Action::Open) => {
                session.layout.sheet.set(compilation.read().lines()[line].erratum.map(Sheet::Erratum))
            }
            (Entry::Line(_), Action::Choose) => {}
        }
    };
    let row_of = move |line: usize| entries.read().iter().position(|&entry| entry == Entry::Line(line));
    let last_written = move || session.timeline.event.get().and(entries.read().len().checked_sub(1));
    let list = List {
        id: "line",
        pane: Pane::Assembly,
        name: wording::ASSEMBLY,
        is_tree: true,
        count: Signal::derive(move || entries.read().len()),
        row: Callback::new(row),
        reveal: Memo::new(move |_| current.get().and_then(|(line, _)| row_of(line)).or_else(last_written)).into(),
        linked: Signal::derive(move || session.linked.read().lines.iter().take(8).find_map(|&line| row_of(line))),
        act: Callback::new(act),
    };
    let is_interpreted = move || !compilation.read().machine().has_code;
    view! {
        <p class="note padded" hidden=move || !is_interpreted()>
            {session.label(wording::NO_CODE)}
        </p>
        {extra_view(session, is_optimised, |extras| extras.savings)}
        {copying::button(session, Pane::Assembly)}
        {list.draw(session)}
        {tip::view(session, Signal::derive(move || current.get().map(|(line, _)| line)))}
    }
    .into_any()
}

fn entries(session: Session, opened: &[usize], current: Option<usize>) -> Vec<Entry> {
    let (compilation, written) = (session.compilation.read(), session.written_lines());
    let (mut entries, mut first) = (Vec::new(), 0);
    for run in compilation.lines().chunk_by(|a, b| a.role == b.role) {
        let range = first..first + run.len();
        let folds = matches!(run[0].role, Role::Runtime | Role::Scaffolding) && written[first] && run.len() > 1;
        let open = !folds || opened.contains(&first) || current.is_some_and(|line| range.contains(&line));
        entries.extend(folds.then_some(Entry::Fold { first, count: run.len(), open }));
        first = range.end;
        entries.extend(range.filter(|&line| open && written[line]).map(Entry::Line));
    }
    entries
}

fn find_arrows(compilation: &Compilation, entries: &[Entry]) -> Vec<Arrow> {
    let lines = entries.iter().enumerate().filter_map(|(row, entry)| match entry {
        Entry::Line(line) => Some((row, &compilation.lines()[*line])),
        Entry::Fold { .. } => None,
    });
    let has_code = |line: &Line| !line.bytes.is_empty() || line.word.is_some();
    let mut rows: Vec<_> = lines
        .clone()
        .filter(|(_, line)| has_code(line))
        .filter_map(|(row, line)| Some((line.address?.linear(), row)))
        .collect();
    rows.sort_unstable();
    let row_at =
        |address: usize| rows.binary_search_by_key(&address, |&(address, _)| address).ok().map(|found| rows[found].1);
    let jumps = lines.filter_map(|(row, line)| Some((row, row_at(compilation.jump_target(line)?.linear())?)));
    arrows::lay_out(&jumps.collect::<Vec<_>>(), entries.len())
}

/// The breakpoint goes on the instruction that it pauses at, which for a label is the next one.
fn toggle_breakpoint(session: Session, line: usize) {
    let pauses_at = session.runner.inspect(|machine| machine.breakpoint_lines(Breakpoint::ListingLine(line)));
    if let Some(breakpoint) = pauses_at.first().copied().map(Breakpoint::ListingLine) {
        session.runner.change_breakpoints(|breakpoints| toggle(breakpoints, breakpoint));
    }
}

fn line_row(session: Session, index: usize, current: Option<(usize, bool)>, arrows: String) -> Row {
    let (compilation, now) = (session.compilation.read(), session.timeline.event.get());
    let (line, machine) = (compilation.lines()[index].as_of(now.unwrap_or(usize::MAX)), compilation.machine());
    let is_rewriting = session.rewrite().is_some();
    let (is_going, is_coming) = (is_rewriting && line.removal == now, is_rewriting && line.addition == now);
    let mut row = Row::new(if is_rewriting { "" } else { tint(&compilation, line.event) })
        .current(!is_rewriting && current.is_some_and(|(line, _)| line == index))
        .class_if(is_going, "going")
        .class_if(is_coming, "coming")
        .link(Target::Line(index), session.linked.read().has_line(index))
        .class_if(matches!(line.role, Role::Runtime | Role::Scaffolding), "added")
        .class_if(session.runner.breakpoint_lines.read().contains(&index), "breakpoint")
        .class_if(line.is_label(), "label");
    let hint = line.address.map(|_| session.text(wording::BREAKPOINT_HINT).into());
    let address = line.address.map(|address| machine.spell_address(address)).unwrap_or_default();
    row = match machine.memory {
        MemoryKind::Words => {
            let word = line.word.map(|word| machine.spell_word(word.into())).unwrap_or_default();
            row.cell("gutter", address).hint(hint).cell("word", word).drawing("arrows", arrows)
        }
        // Addresses and bytes come from the assembler, which has not run until the compiler has finished.
        MemoryKind::Bytes if now.is_none() => {
            let hex = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02X}")).collect::<String>();
            let cut = line.bytes.len() > BYTES_SHOWN;
            row.cell("gutter", address)
                .hint(hint)
                .cell("bytes", if cut { hex(&line.bytes[..BYTES_SHOWN - 1]) + "…" } else { hex(&line.bytes) })
                .hint(cut.then(|| hex(&line.bytes[..line.bytes.len().min(64)])))
                .drawing("arrows", arrows)
        }
        _ => row.cell("gutter bare", ""),
    };
    // An interpreter's step has no text: it is a rule, at a piece of the source.
    if let (Role::Evaluation, Some((rule, _))) =
        (line.role, line.event.and_then(|event| compilation.describe_event(event)))
    {
        row = row
            .cell("rule", session.say(&rule))
            .cell("excerpt", compilation.source().excerpt(line.span.unwrap_or_default()));
    } else {
        row = row.cell("text", line.text.clone()).hint((line.text.len() > 18).then(|| line.text.trim().into()));
    }
    if is_going || is_coming {
        row = row.cell("fate", session.text(if is_going { wording::GOES } else { wording::COMES }));
    }
    if line.is_unfinished() {
        row = row.cell("tag risk", session.text(wording::UNFILLED));
    }
    if let Some(erratum) = line.erratum {
        let (class, verdict) =
            if compilation.options().as_printed { ("tag risk", wording::AT_RISK) } else { ("tag", wording::FIX) };
        let label = format!("{}: {}", session.text(verdict), session.say(&erratum.title()));
        row = row.cell(class, label.clone()).hint(label);
    }
    match current {
        Some((line, true)) if line == index => row.cell("pointer", machine.instruction_pointer.unwrap_or_default()),
        _ => row,
    }
}
