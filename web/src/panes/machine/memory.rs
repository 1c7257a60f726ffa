//! The bytes from any address, with each variable's name under it.

use compiler_core::{Address, Variable};
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use crate::state::links::Target;
use crate::state::session::{Session, TINTS};
use crate::state::snapshot::Snapshot;
use crate::widgets::Row;
use crate::wording;

const BYTES_IN_ROW: usize = 8;

pub fn section(session: Session) -> AnyView {
    let rows = Memo::new(move |_| {
        let now = session.runner.now.get();
        now.iter()
            .flat_map(|now| now.memory.chunks(BYTES_IN_ROW).flat_map(|bytes| dump(session, now, bytes)))
            .collect::<Vec<_>>()
    });
    let go = move |field: HtmlInputElement| {
        let text = field.value();
        let address = session.runner.now.get().and_then(|now| parse(session, &now, text.trim()));
        let is_good = address.is_some() || text.trim().is_empty();
        field.set_custom_validity(if is_good { "" } else { session.text(wording::ADDRESS_FORMS) });
        if field.report_validity() {
            session.runner.show_memory(address);
        }
    };
    view! {
        <div role="group" aria-label=session.label(wording::MEMORY) hidden=move || rows.read().is_empty()>
            <h3>
                {session.label(wording::MEMORY)}
                <input
                    type="text"
                    autocomplete="off"
                    aria-label=session.label(wording::GO_TO_ADDRESS)
                    placeholder=session.label(wording::GO_TO_ADDRESS)
                    on:change:target=move |event| go(event.target())
                />
            </h3>
            {move || rows.get().into_iter().map(Row::draw).collect_view()}
        </div>
    }
    .into_any()
}

/// A variable's name, or an address in the machine's own notation.
fn parse(session: Session, now: &Snapshot, text: &str) -> Option<Address> {
    match now.variables.iter().find(|variable| variable.name.eq_ignore_ascii_case(text)) {
        Some(variable) => Some(variable.address),
        None => session.runner.inspect(|machine| machine.parse_address(text)),
    }
}

/// One row of bytes and, if a variable starts among them, one of names.
fn dump(session: Session, now: &Snapshot, bytes: &[(Address, u8)]) -> Vec<Row> {
    let before = session.runner.before.get();
    let mut row = Row::new("dump").cell("address", session.machine().spell_address(bytes[0].0));
    let mut names = Row::new("dump names").cell("address", "");
    let mut has_names = false;
    for &(address, byte) in bytes {
        let holds = |variable: &Variable| address.linear().wrapping_sub(variable.address.linear()) < variable.size;
        let owner = now.variables.iter().enumerate().find(|(_, variable)| holds(variable));
        let old = before.iter().flat_map(|before| &before.memory).find(|old| old.0 == address && old.1 != byte);
        let tint = owner.map_or("", |(index, _)| TINTS[index % TINTS.len()]);
        row = row
            .cell(&format!("{tint}{}", if old.is_some() { " value changed" } else { "" }), format!("{byte:02X}"))
            .hint(old.map(|(_, old)| wording::was(session.locale.get(), &format_args!("{old:02X}"))))
            .cell_link(owner.map(|(_, variable)| Target::Symbol(variable.symbol)));
        let starting =
            owner.map(|(_, variable)| variable).filter(|variable| variable.address.linear() == address.linear());
        has_names |= starting.is_some();
        names = names
            .cell("", starting.map(fitted_name).unwrap_or_default())
            .hint(starting.map(|variable| variable.name.clone()));
    }
    [row].into_iter().chain(has_names.then_some(names)).collect()
}

fn fitted_name(variable: &Variable) -> String {
    let room = 3 * variable.size.clamp(1, 4) - 1;
    let fits = variable.name.chars().count() <= room;
    if fits { variable.name.clone() } else { variable.name.chars().take(room - 1).chain(['…']).collect() }
}
