//! Global variables. Before the first step, each number is a field that sets its start value.

use compiler_core::{Machine, Variable};
use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::values;
use crate::state::links::Target;
use crate::state::places;
use crate::state::session::Session;
use crate::widgets::Row;
use crate::wording;

const MOST_SHOWN: usize = 100;

pub fn section(session: Session) -> AnyView {
    let runner = session.runner;
    let count = move || runner.now.read().as_ref().map_or(0, |now| now.variables.len());
    // For each variable in view, whether it is a field.
    let fields = Memo::new(move |_| {
        let now = runner.now.get();
        let is_field = |variable: &Variable| {
            now.as_ref().is_some_and(|now| now.steps == 0) && matches!(variable.value, compiler_core::Value::Number(_))
        };
        now.iter().flat_map(|now| &now.variables).take(MOST_SHOWN).map(is_field).collect::<Vec<_>>()
    });
    let draw = move |(index, is_field)| match is_field {
        true => field(session, index),
        false => (move || value_rows(session, index).into_iter().map(Row::draw).collect_view()).into_any(),
    };
    view! {
        <div role="group" aria-label=session.label(wording::VARIABLES) hidden=move || count() == 0>
            <h3>
                {session.label(wording::VARIABLES)}
                <span hidden=move || !fields.read().contains(&true)>{session.label(wording::START_VALUES)}</span>
            </h3>
            {move || fields.get().into_iter().enumerate().map(draw).collect_view()}
            {move || super::the_rest(session, count().saturating_sub(MOST_SHOWN)).map(Row::draw)}
        </div>
    }
    .into_any()
}

fn variable(session: Session, index: usize) -> Option<Variable> {
    session.runner.now.get()?.variables.get(index).cloned()
}

fn value_rows(session: Session, index: usize) -> Vec<Row> {
    let before = session.runner.before.get();
    let earlier = before.as_ref().map_or(&[][..], |before| &before.variables);
    variable(session, index).map(|variable| values::rows(session, &variable, earlier)).unwrap_or_default()
}

fn field(session: Session, index: usize) -> AnyView {
    let workspace = session.workspace;
    let state = Memo::new(move |_| variable(session, index));
    let name = move || state.read().as_ref().map(|variable| values::title(session, variable)).unwrap_or_default();
    let symbol = move || state.read().as_ref().map(|variable| variable.symbol);
    let place =
        move || state.read().as_ref().map(|variable| places::encode(places::of_variable(session.machine(), variable)));
    let is_set = move || {
        state.read().as_ref().is_some_and(|variable| workspace.start_values.read().contains_key(&variable.name))
    };
    let change = move |field: HtmlInputElement| {
        let Some(Variable { name, .. }) = state.get() else { return };
        match parse(session, &name, &field.value()) {
            Ok(value) => {
                field.set_custom_validity("");
                workspace.set_start_value(&name, value);
            }
            Err(complaint) => {
                field.set_custom_validity(&complaint);
                field.report_validity();
            }
        }
    };
    let value = move || {
        workspace.start_values.track();
        state.read().as_ref().map(|variable| variable.value.to_string()).unwrap_or_default()
    };
    view! {
        <label
            class="row variable"
            class:linked=move || session.linked.read().symbol == symbol()
            data-link=move || symbol().map(|symbol| Target::Symbol(symbol).encode())
        >
            <span class="text" data-place=place>
                {name}
            </span>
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
    .into_any()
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
