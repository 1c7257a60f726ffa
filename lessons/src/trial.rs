//! Runs a program once, under limits, and looks at what came of it.

use std::sync::Arc;

use compiler_core::{Compilation, Diagnostic, Machine, Status, Variable};

use crate::lesson::{Observed, Setup};
use crate::wording::{self as say, Text};

/// The step limit of every run that is checked.
pub(crate) const MOST_STEPS: u64 = 10_000_000;
const MOST_PRINTED_BYTES: u64 = 4 << 20;
/// A run goes in slices of this many steps. One ends sooner if its steps are slow, as a long REP is.
const SLICE: u64 = 100_000;
/// Enough for all the steps and all the printing that a run may have, so that only long REPs use them up.
const MOST_SLICES: usize = 600;

pub(crate) fn load(compilation: &Arc<Compilation>, setup: &Setup) -> Result<Machine, Text> {
    let mut machine = Machine::new(Arc::clone(compilation)).map_err(|error| located(compilation, &error))?;
    for (name, value) in &setup.start_values {
        machine.set_start_value(name, *value).ok();
    }
    machine.provide_input(&setup.input);
    Ok(machine)
}

pub(crate) fn located(compilation: &Compilation, error: &Diagnostic) -> Text {
    let place = Text::at_line(compilation.source().line_of(error.span), &error.message);
    let is_in_grammar = compilation.language().has_grammar_file() && compilation.source().file_of(error.span) > 0;
    Text::new(|locale| {
        [if is_in_grammar { locale.pick("grammar, ", "gramática, ") } else { "" }, place.get(locale)].concat()
    })
}

/// A run that goes on until it ends or meets a limit.
pub(crate) struct Trial {
    pub machine: Machine,
    /// It is known once [`Self::find_result`] has been called.
    result: Option<i64>,
    slices: usize,
}

impl Trial {
    pub fn start(compilation: &Arc<Compilation>, setup: &Setup) -> Result<Self, Text> {
        Ok(Self { machine: load(compilation, setup)?, result: None, slices: 0 })
    }

    /// Runs one slice, and says whether that was the last.
    pub fn advance(&mut self) -> bool {
        let status = self.machine.run(SLICE.min(MOST_STEPS - self.machine.steps()));
        self.slices += 1;
        status != Status::Ready || limit_met(&self.machine).is_some() || self.slices == MOST_SLICES
    }

    pub fn run(compilation: &Arc<Compilation>, setup: &Setup) -> Result<Self, Text> {
        let mut trial = Self::start(compilation, setup)?;
        while !trial.advance() {}
        trial.find_result();
        Ok(trial)
    }

    /// It replays the end of the run, which takes longer than most runs do.
    pub fn find_result(&mut self) {
        if self.machine.status() != Status::Ready {
            self.result = self.machine.result();
        }
    }

    /// Why the program did not reach its end, if it did not.
    pub fn trouble(&self) -> Option<Text> {
        let machine = &self.machine;
        match (machine.status(), machine.fault()) {
            (Status::Halted, _) => None,
            (Status::NeedsInput, _) => Some(say::wants_input()),
            (_, Some(fault)) => Some(located(machine.compilation(), fault)),
            (_, None) => Some(limit_met(machine).unwrap_or_else(|| say::too_slow(&machine.steps()))),
        }
    }

    pub fn observe(&self, what: &Observed) -> Option<String> {
        match what {
            Observed::Output => Some(self.machine.console().output()),
            Observed::Result => self.result.map(|result| result.to_string()),
            Observed::Listing => Some(self.machine.compilation().code()),
            Observed::Variable(name) => variable_named(&self.machine, name).map(|found| found.value.to_string()),
        }
    }
}

/// Case counts only where it tells two apart.
pub(crate) fn variable_named(machine: &Machine, name: &str) -> Option<Variable> {
    let variables = machine.variables();
    let exact = variables.iter().find(|variable| variable.name == name);
    exact.or(variables.iter().find(|variable| variable.name.eq_ignore_ascii_case(name))).cloned()
}

fn limit_met(machine: &Machine) -> Option<Text> {
    if machine.steps() == MOST_STEPS {
        return Some(say::step_limit(&MOST_STEPS));
    }
    (machine.console().end() > MOST_PRINTED_BYTES).then(|| say::output_limit(&(MOST_PRINTED_BYTES >> 20)))
}
