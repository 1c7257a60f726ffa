//! A variable as rows: a number, a string, what a pointer points at, or an array's grid.

use compiler_core::{Address, Location, SymbolKind, Value, Variable};
use leptos::prelude::*;

use crate::state::links::Target;
use crate::state::places;
use crate::state::session::Session;
use crate::widgets::Row;
use crate::wording;

const MOST_ELEMENTS: usize = 60;
const MOST_ROWS: usize = 12;

/// A stub's name is followed by `()`, since what it holds is what it returns.
pub fn title(session: Session, variable: &Variable) -> String {
    let kind = session.compilation.read().symbols().get(variable.symbol).map(|symbol| symbol.kind);
    if kind == Some(SymbolKind::Function) { format!("{}()", variable.name) } else { variable.name.clone() }
}

/// `earlier` holds the variables of the same scope before the last move.
pub fn rows(session: Session, variable: &Variable, earlier: &[Variable]) -> Vec<Row> {
    let old = earlier
        .iter()
        .find(|old| (old.symbol, old.address) == (variable.symbol, variable.address))
        .map(|old| &old.value);
    let type_name =
        session.compilation.read().symbols().get(variable.symbol).and_then(|symbol| symbol.type_name.clone());
    let head = Row::new("variable")
        .link(Target::Symbol(variable.symbol), session.linked.read().symbol == Some(variable.symbol))
        .cell("name", title(session, variable))
        .cell("excerpt type", type_name.unwrap_or_default());
    if let Value::List(elements) = &variable.value {
        let head = variable
            .as_text
            .iter()
            .fold(head, |head, text| head.cell("value quoted", text.to_string()).hint(text.to_string()));
        if variable.as_text.is_some() && is_written_as_text(session, variable.address) {
            return vec![head];
        }
        let mut grid = Vec::new();
        add_grid(session, &mut grid, "", Array { elements, address: variable.address, size: variable.size }, old);
        let beyond = super::the_rest(session, grid.len().saturating_sub(MOST_ROWS));
        return [head].into_iter().chain(grid.into_iter().take(MOST_ROWS)).chain(beyond).collect();
    }
    let was = change(session, &variable.value, old);
    let text = variable.value.to_string();
    let class = if was.is_some() { "value changed" } else { "value" };
    let head = head.place(places::of_variable(session.machine(), variable));
    vec![head.cell("was", was.unwrap_or_default()).cell(class, text.clone()).hint((text.len() > 12).then_some(text))]
}

fn change(session: Session, value: &Value, old: Option<&Value>) -> Option<String> {
    old.filter(|&old| old != value).map(|old| wording::was(session.locale.get(), old))
}

/// Bytes that were written as numbers may only look like text, so their numbers are shown too.
fn is_written_as_text(session: Session, address: Address) -> bool {
    let line = session.runner.inspect(|machine| machine.line_at(address));
    line.is_some_and(|line| {
        session.compilation.read().lines().get(line).is_some_and(|line| line.text.contains(['\'', '"']))
    })
}

struct Array<'a> {
    elements: &'a [Value],
    address: Address,
    /// Of all the elements, in bytes.
    size: usize,
}

/// One row for each innermost array, after the indices that lead to it.
fn add_grid(session: Session, grid: &mut Vec<Row>, indices: &str, array: Array, old: Option<&Value>) {
    let (elements, size) = (array.elements, array.size / array.elements.len().max(1));
    let old_at = |index: usize| if let Some(Value::List(old)) = old { old.get(index) } else { None };
    let mut row = Row::new("elements");
    if !indices.is_empty() {
        row = row.cell("address", indices);
    }
    for (index, element) in elements.iter().enumerate() {
        let address = array.address.plus((index * size) as u16);
        match element {
            Value::List(elements) => {
                add_grid(session, grid, &format!("{indices}{index},"), Array { elements, address, size }, old_at(index))
            }
            _ if index < MOST_ELEMENTS => {
                let was = change(session, element, old_at(index));
                let hint = format!("[{indices}{index}] {}", was.clone().unwrap_or_default());
                row = row.cell(if was.is_some() { "value changed" } else { "value" }, element.to_string()).hint(hint);
                row = row.cell_place(Location::Memory(address, size.try_into().unwrap_or(u8::MAX)));
            }
            _ => {
                row = row.cell("address", wording::and_more(session.locale.get(), &(elements.len() - index)));
                break;
            }
        }
    }
    if !matches!(elements.first(), Some(Value::List(_))) {
        grid.push(row);
    }
}
