//! One grammar, the student's own, goes from step to step and from lesson to lesson.

use cradle_lessons::{ExerciseKind, Step};
use leptos::prelude::*;

use super::course::{Course, OpenLesson, work_key};
use super::progress::Progress;

fn builds_a_compiler(step: &Step) -> bool {
    step.exercise.as_ref().is_some_and(|exercise| exercise.kind == ExerciseKind::Compiler)
}

/// What the grammar that a lesson ends with is kept under. The others are under their exercises' own keys.
fn key_of_the_last(lesson: &OpenLesson) -> String {
    format!("@{}", lesson.target.id())
}

impl Course {
    /// Call when a grammar has passed the current step's checks.
    pub(super) fn keep_grammar(self, grammar: &str) -> Option<()> {
        let (open, index) = (self.open.get()?, self.step.get());
        let step = open.steps.get(index).filter(|step| builds_a_compiler(step))?;
        let is_last = !open.steps[index + 1..].iter().any(|later| builds_a_compiler(later));
        let keys = work_key(step).into_iter().chain(is_last.then(|| key_of_the_last(&open)));
        self.record(|progress| progress.grammars.extend(keys.map(|key| (key, grammar.into()))));
        Some(())
    }

    /// The student's grammar from the exercise just before the current step. An earlier one would lack a part.
    pub(super) fn carried_grammar(self) -> Option<String> {
        let (open, index) = (self.open.get_untracked()?, self.step.get_untracked());
        open.steps.get(index).filter(|step| step.carries)?;
        match open.steps[..index].iter().rfind(|step| builds_a_compiler(step)) {
            Some(earlier) => self.progress.read_untracked().grammars.get(&work_key(earlier)?).cloned(),
            None => Progress::of(open.continues.as_ref()?).grammars.get(&key_of_the_last(&open)).cloned(),
        }
    }
}
