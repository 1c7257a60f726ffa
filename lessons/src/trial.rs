//! Runs a program once, under a limit, and looks at what came of it.

use std::sync::Arc;

use compiler_core::{Compilation, Diagnostic, Machine, Status};

use crate::lesson::{Observed, Setup};
use crate::wording::{self as say, Text};

/// The step limit of every run that is checked.
pub(crate) const MOST_STEPS: u64 = 10_000_000;

pub(crate) fn load(compilation: &Arc<Compilation>, setup: &Setup) -> Result<Machine, Text> {
    let mut machine = Machine::new(Arc::clone(compilation)).map_err(|error| located(compilation, &error))?;
    for (name, value) in &setup.start_values {
        machine.set_start_value(name, *value).ok();
    }
    machine.provide_input(&setup.input);
    Ok(machine)
}

/// Runs until the program stops or has had its share. A step that is slow, such as a long REP, uses up more of that.
pub(crate) fn run(compilation: &Arc<Compilation>, setup: &Setup) -> Result<Machine, Text> {
    const SLICES: u64 = 100;
    let mut machine = load(compilation, setup)?;
    (0..SLICES).find(|_| machine.run(MOST_STEPS / SLICES) != Status::Ready);
    Ok(machine)
}

pub(crate) fn located(compilation: &Compilation, error: &Diagnostic) -> Text {
    Text::at_line(compilation.source().line_of(error.span), &error.message)
}

/// Why the program did not reach its end, if it did not.
pub(crate) fn trouble(machine: &Machine) -> Option<Text> {
    match machine.status() {
        Status::Halted => None,
        Status::NeedsInput => Some(say::wants_input()),
        _ => Some(
            machine.fault().map_or_else(|| say::step_limit(&MOST_STEPS), |fault| located(machine.compilation(), fault)),
        ),
    }
}

pub(crate) fn observe(machine: &Machine, what: &Observed) -> Option<String> {
    match what {
        Observed::Output => Some(machine.console().output()),
        Observed::Result => {
            machine.registers().first().map(|register| register.signed.unwrap_or(register.value).to_string())
        }
        Observed::Listing => Some(machine.compilation().listing()),
        Observed::Variable(name) => {
            let variables = machine.variables();
            let found = variables
                .iter()
                .find(|variable| variable.name == *name)
                .or(variables.iter().find(|variable| variable.name.eq_ignore_ascii_case(name)));
            found.map(|variable| variable.value.to_string())
        }
    }
}
