//! Global variables. Before the first step, each is a field that sets its start value.

use compiler_core::{Machine, Symbol, SymbolKind};
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use crate::session::Session;
use crate::widgets::Row;
use crate::wording;

const MOST_SHOWN: usize = 200;

pub fn section(session: Session) -> AnyView {
    let runner = session.runner;
    let at_start = Memo::new(move |_| runner.now.read().as_ref().is_some_and(|now| now.steps == 0));
    let count = Memo::new(move |_| runner.now.read().as_ref().map_or(0, |now| now.variables.len()));
    let lists = Memo::new(move |_| {
        runner.now.read().iter().flat_map(|now| &now.variables).map(|variable| variable.length > 1).collect::<Vec<_>>()
    });
    let is_list = move |index: usize| lists.read()[index];
    let rows = move || {
        let shown = 0..count.get().min(MOST_SHOWN);
        match at_start.get() {
            true => {
                let draw = |index| match is_list(index) {
                    true => (move || value_row(session, index).map(Row::draw)).into_any(),
                    false => field(session, index).into_any(),
                };
                shown.map(draw).collect_view().into_any()
            }
            false => shown.filter_map(|index| value_row(session, index)).map(Row::draw).collect_view().into_any(),
        }
    };
    let rest = move || {
        count.get().checked_sub(MOST_SHOWN + 1).map(|over| wording::and_more(session.locale.get(), &(over + 1)))
    };
    view! {
        <div role="group" aria-label=session.label(wording::VARIABLES) hidden=move || count.get() == 0>
            <h3>{session.label(wording::VARIABLES)} <span hidden=move || !at_start.get()>{session.label(wording::START_VALUES)}</span></h3>
            {rows}
            <p class="note">{rest}</p>
        </div>
    }
    .into_any()
}

fn variable(session: Session, index: usize) -> Option<(Symbol, i64)> {
    let variable = *session.runner.now.get()?.variables.get(index)?;
    Some((session.compilation.read().symbols().get(variable.symbol)?.clone(), variable.value))
}

fn title(symbol: &Symbol) -> String {
    if symbol.kind == SymbolKind::Function { format!("{}()", symbol.name) } else { symbol.name.clone() }
}

fn value_row(session: Session, index: usize) -> Option<Row> {
    let (symbol, value) = variable(session, index)?;
    let row = Row::new("variable").cell("text", title(&symbol));
    if let Some(elements) = elements(session, index) {
        return Some(row.cell("value elements", elements.clone()).hint(elements));
    }
    let old = session
        .runner
        .before
        .get()
        .and_then(|before| Some(before.variables.get(index)?.value))
        .filter(|&old| old != value);
    let was = old.map(|old| wording::was(session.locale.get(), &old)).unwrap_or_default();
    Some(row.cell("was", was).cell(if old.is_some() { "value changed" } else { "value" }, value.to_string()))
}

/// The first values of a variable that holds several.
fn elements(session: Session, index: usize) -> Option<String> {
    let variable = session.runner.now.get()?.variables.get(index).copied().filter(|variable| variable.length > 1)?;
    let values: Vec<_> = session
        .runner
        .inspect(|machine| machine.elements(variable).take(MOST_SHOWN).map(|value| value.to_string()).collect());
    Some(values.join(" "))
}

fn field(session: Session, index: usize) -> impl IntoView {
    let workspace = session.workspace;
    let state = Memo::new(move |_| variable(session, index));
    let name = move || state.read().as_ref().map(|(symbol, _)| title(symbol)).unwrap_or_default();
    let is_set = move || {
        state.read().as_ref().is_some_and(|(symbol, _)| workspace.start_values.read().contains_key(&symbol.name))
    };
    let change = move |field: HtmlInputElement| {
        let Some((symbol, _)) = state.get() else { return };
        match parse(session, &symbol.name, &field.value()) {
            Ok(value) => {
                field.set_custom_validity("");
                workspace.set_start_value(&symbol.name, value);
            }
            Err(complaint) => {
                field.set_custom_validity(&complaint);
                field.report_validity();
            }
        }
    };
    let value = move || {
        workspace.start_values.track();
        state.read().as_ref().map(|(_, value)| value.to_string()).unwrap_or_default()
    };
    view! {
        <label class="row variable">
            <span class="text">{name}</span>
            <input
                type="text"
                class:set=is_set
                autocomplete="off"
                aria-label=move || wording::start_value_of(session.locale.get(), &name())
                prop:value=value
                on:change:target=move |event| change(event.target())
            />
        </label>
    }
}

/// An empty field gives the variable back the value that the program gives it.
fn parse(session: Session, name: &str, text: &str) -> Result<Option<i64>, String> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    let value = text.trim().replace('−', "-").parse().map_err(|_| session.text(wording::WHOLE_NUMBER))?;
    let mut trial = Machine::new(session.compilation.get()).map_err(|error| session.say(&error.message))?;
    trial.set_start_value(name, value).map_err(|message| session.say(&message))?;
    Ok(Some(value))
}
