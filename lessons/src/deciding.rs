//! The moment of a run that shows a wrong prediction to be wrong.

use std::sync::Arc;

use compiler_core::{Location, Machine, Motion, Role, Stride};

use crate::checking::words;
use crate::lesson::{Answer, Observed, Step};
use crate::position::Position;
use crate::trial::{MOST_STEPS, Trial, variable_named};

impl Step {
    /// For a prediction, where the program is about to do what settles it: print the first thing that is not in
    /// `answer`, or give the variable or the accumulator its last value. The lesson's `decided` goes before those.
    pub fn deciding_moment(&self, answer: &str) -> Option<Position> {
        let exercise = self.exercise.as_ref()?;
        let wanted = exercise.answer.as_ref()?;
        if let Some(anchor) = &exercise.decided {
            return self.find(anchor).ok();
        }
        let compilation = Arc::new(self.program.compile());
        let Ok(Trial { mut machine, .. }) = Trial::run(&compilation, &self.setup) else {
            return compilation.events().len().checked_sub(1).map(Position::Compile);
        };
        match wanted {
            Answer::Run(Observed::Output) => go_to_first_surprise(&mut machine, answer),
            Answer::Run(Observed::Variable(name)) => go_to_last_change(&mut machine, name)?,
            Answer::Run(Observed::Result) => go_to_making_of(&mut machine),
            Answer::Run(Observed::Listing) | Answer::Given(_) => return Some(Position::Run(machine.steps())),
        }
        if machine.current_line().is_some_and(|line| compilation.lines()[line].role == Role::Runtime) {
            finish(&mut machine, Motion::back(Stride::Instruction));
        }
        Some(Position::Run(machine.steps()))
    }
}

fn finish(machine: &mut Machine, mut motion: Motion) {
    while !machine.advance(&mut motion, MOST_STEPS) {}
}

/// If all that is printed was foreseen, the surprise is that nothing more is, and the machine stays at its end.
fn go_to_first_surprise(machine: &mut Machine, answer: &str) {
    let foreseen = words(answer) + " ";
    let is_foreseen = |machine: &Machine| {
        let output = machine.console().output();
        let ends_a_word = output.ends_with(char::is_whitespace) && !output.trim().is_empty();
        foreseen.starts_with(&(words(&output) + if ends_a_word { " " } else { "" }))
    };
    if is_foreseen(machine) {
        return;
    }
    let (mut good, mut bad) = (0, machine.steps());
    while bad - good > 1 {
        let middle = good.midpoint(bad);
        machine.seek(middle);
        if is_foreseen(machine) { good = middle } else { bad = middle }
    }
    machine.seek(good);
}

fn go_to_last_change(machine: &mut Machine, name: &str) -> Option<()> {
    let variable = variable_named(machine, name)?;
    let location = Location::Memory(variable.address, variable.size.try_into().unwrap_or(u8::MAX));
    finish(machine, Motion::last_change(location));
    Some(())
}

/// Goes to the last step at which the accumulator is yet to get the result.
fn go_to_making_of(machine: &mut Machine) {
    const FURTHEST_BACK: u64 = 2000;
    let accumulator = |machine: &Machine| machine.registers().first().map(|first| first.signed.unwrap_or(first.value));
    let (end, result) = (machine.steps(), machine.result());
    let mut found = end;
    machine.seek(end.saturating_sub(FURTHEST_BACK));
    while machine.steps() < end {
        let (step, before) = (machine.steps(), accumulator(machine));
        machine.step();
        if before != result && accumulator(machine) == result {
            found = step;
        }
    }
    machine.seek(found);
}
