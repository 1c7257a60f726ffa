//! The bytes where the variables are, with each one's name under it.

use compiler_core::{Address, Machine};

use crate::session::{Session, TINTS};
use crate::widgets::Row;

const BYTES_IN_ROW: u16 = 8;
const ROWS: u16 = 4;

pub fn rows(session: Session) -> Vec<Row> {
    session.runner.inspect(|machine| {
        let start = machine.variables().first().map_or(machine.next_address(), |variable| variable.address);
        (0..ROWS).flat_map(|row| dump(machine, start.plus(row * BYTES_IN_ROW))).collect()
    })
}

/// One row of bytes and, if a variable starts among them, one of names.
fn dump(machine: &Machine, start: Address) -> impl Iterator<Item = Row> + use<> {
    let variables = machine.variables();
    let mut bytes = Row::new("dump").cell("address", format!("{:04X}", start.offset));
    let mut names = Row::new("dump names").cell("address", "");
    let mut has_names = false;
    for address in (0..BYTES_IN_ROW).map(|column| start.plus(column)) {
        let owner = variables.iter().position(|variable| {
            (0..variable.size.into()).contains(&address.linear().wrapping_sub(variable.address.linear()))
        });
        bytes =
            bytes.cell(owner.map_or("", |index| TINTS[index % TINTS.len()]), format!("{:02X}", machine.byte(address)));
        names = match owner
            .map(|index| variables[index])
            .filter(|variable| variable.address.linear() == address.linear())
        {
            Some(variable) => {
                has_names = true;
                let name = &machine.compilation().symbols()[variable.symbol].name;
                let room = 3 * usize::from(variable.size) - 1;
                let shown: String = if name.chars().count() > room {
                    name.chars().take(room - 1).chain(['…']).collect()
                } else {
                    name.clone()
                };
                names.cell("", shown).hint(name.clone())
            }
            None => names.cell("", ""),
        };
    }
    [bytes].into_iter().chain(has_names.then_some(names))
}
