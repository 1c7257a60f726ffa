//! Runs both listings on the same input.

use std::sync::Arc;

use compiler_core::{Compilation, Language, Role, Status, compile};

use crate::lesson::{Observed, Setup};
use crate::trial::Trial;
use crate::wording::Text;

const SHOWN_CHARACTERS: usize = 300;

/// What each did, and whether that was the same. There is nothing to tell in a chapter that cannot run.
pub(super) fn of_both(printed: &Arc<Compilation>, theirs: &str, setup: &Setup) -> Option<([Text; 2], bool)> {
    if !printed.machine().has_assembler {
        return None;
    }
    let assembled = Arc::new(compile(Language::from_id("asm")?, theirs, printed.options()));
    let runs = [printed, &assembled].map(|compilation| Trial::run(compilation, setup));

    let mut observed = vec![Observed::Output];
    observed.extend(is_one_expression(printed).then_some(Observed::Result));
    let variables = runs[0].iter().flat_map(|trial| trial.machine.variables());
    observed.extend(variables.map(|variable| Observed::Variable(variable.name)));

    let outcome = |run: &Result<Trial, Text>| {
        let ended = run.as_ref().ok().filter(|trial| trial.machine.status() != Status::Ready);
        ended.map(|trial| (trial.machine.status(), facts(trial, &observed)))
    };
    let alike = outcome(&runs[0]).is_some_and(|book| Some(book) == outcome(&runs[1]));
    Some((runs.map(|run| run.map_or_else(|reason| reason, |trial| describe(&trial, &observed))), alike))
}

/// Only then does the program have a result. It has no statement, and scaffolding had to give it an exit.
fn is_one_expression(compilation: &Compilation) -> bool {
    let has_statements = compilation.events().iter().any(|event| event.statement.is_some());
    let has_supplied_code =
        compilation.lines().iter().any(|line| line.role == Role::Scaffolding && !line.bytes.is_empty());
    has_supplied_code && !has_statements
}

fn facts(trial: &Trial, observed: &[Observed]) -> String {
    let accumulator = trial.machine.registers().first().map_or("", |register| register.name);
    let fact = |what: &Observed| match (what, trial.observe(what).unwrap_or("?".into())) {
        (Observed::Variable(name), value) => format!("{name} = {value}"),
        (Observed::Result, value) => format!("{accumulator} = {value}"),
        (_, output) => output.replace('\n', " ").trim_end().into(),
    };
    observed.iter().map(fact).filter(|fact| !fact.is_empty()).collect::<Vec<_>>().join("; ")
}

fn describe(trial: &Trial, observed: &[Observed]) -> Text {
    let facts: String = facts(trial, observed).chars().take(SHOWN_CHARACTERS).collect();
    match trial.trouble() {
        Some(ending) => Text::new(|locale| format!("{}; {facts}", ending.get(locale))),
        None => Text::verbatim(facts),
    }
}
