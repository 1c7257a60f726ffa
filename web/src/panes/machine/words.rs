//! A memory that is small enough to show whole, such as the Simpletron's, ten words to a row.

use compiler_core::{Address, CellKind, Location};
use leptos::prelude::*;

use crate::state::links::Target;
use crate::state::session::Session;
use crate::widgets::Row;
use crate::wording::{self, Phrase};

const KINDS: [(CellKind, &str, Phrase); 4] = [
    (CellKind::Code, "code", wording::CODE),
    (CellKind::Variable, "data", wording::VARIABLE),
    (CellKind::Constant, "constant", wording::CONSTANT),
    (CellKind::Temporary, "temporary", wording::TEMPORARY),
];

pub fn grid(session: Session) -> Vec<Row> {
    let compilation = session.compilation.get();
    let Some(now) = session.runner.now.get().filter(|now| !now.cells.is_empty()) else {
        return Vec::new();
    };
    let (event, written, before, linked) =
        (session.timeline.event.get(), session.written_lines(), session.runner.before.get(), session.linked.get());
    let machine = compilation.machine();
    let spell_address = |address: usize| machine.spell_address(Address::new(0, address as u16));
    let line_at = |address| session.runner.inspect(|machine| machine.line_at(Address::new(0, address as u16)));
    let cell = |row: Row, address: usize| {
        let (cell, line) = (now.cells[address], line_at(address).filter(|&line| written[line]));
        let (word, kind) = match (event, line) {
            (Some(event), Some(line)) => (compilation.lines()[line].word_as_of(event).unwrap_or(0), cell.kind),
            (Some(_), None) => (0, CellKind::Unused),
            (None, _) => (cell.word, cell.kind),
        };
        let old = before.as_ref().map(|before| before.cells[address].word).filter(|&old| old != cell.word);
        let marks = [
            (cell.read, " read"),
            (cell.written || old.is_some(), " written"),
            (event.is_none() && !now.has_ended() && usize::from(now.next.address.offset) == address, " next"),
            (line.is_some_and(|line| linked.has_line(line)), " linked"),
        ];
        let known = KINDS.iter().find(|known| known.0 == kind);
        let class: String = [known.map_or("unused", |known| known.1)]
            .into_iter()
            .chain(marks.iter().filter(|mark| mark.0).map(|mark| mark.1))
            .collect();
        let facts = [
            Some(format!("{}: {}", spell_address(address), machine.spell_word(word.into()))),
            known.map(|known| session.text(known.2).into()),
            line.map(|line| compilation.lines()[line].text.trim().into()),
            old.map(|old| wording::was(session.locale.get(), &machine.spell_word(old.into()))),
        ];
        // A plus sign would make the cell too wide for a phone.
        let text = machine.spell_word(word.into()).replace('+', "");
        row.cell(&class, text)
            .hint(facts.into_iter().flatten().collect::<Vec<_>>().join(" · "))
            .cell_place(Location::Memory(Address::new(0, address as u16), 1))
            .cell_link(line.map(Target::Line))
    };
    let columns =
        (0..10).fold(Row::new("words heads").cell("address", ""), |row, column| row.cell("", column.to_string()));
    let rows = (0..now.cells.len())
        .step_by(10)
        .map(|start| (start..start + 10).fold(Row::new("words").cell("address", spell_address(start)), cell));
    let legend = KINDS
        .iter()
        .map(|&(_, class, name)| (class, name))
        .chain([("read", wording::JUST_READ), ("written", wording::JUST_WRITTEN)]);
    let legend = legend.fold(Row::new("legend"), |row, (class, name)| row.cell(class, session.text(name)));
    [columns].into_iter().chain(rows).chain([legend]).collect()
}
