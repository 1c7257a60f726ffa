//! Checks what a student hands in.

use std::sync::Arc;

use compiler_core::Compilation;
use serde::{Deserialize, Serialize};

use crate::checking::{Checked, shown, words};
use crate::lesson::{Answer, Exercise, ExerciseKind, Setup, Step};
use crate::trial::Trial;
use crate::wording::{self as say, Text};

/// How a submission did.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verdict {
    /// How many checks there are.
    pub checks: usize,
    /// Those that it failed, in order.
    pub failures: Vec<Failure>,
}

/// One check that failed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Failure {
    /// What the run started with.
    pub setup: Setup,
    /// What should have come of it.
    pub expected: Text,
    /// What did.
    pub actual: Text,
    /// Its place among the exercise's checks, from 0.
    pub check: usize,
    /// The lesson does not show this check to students.
    pub is_hidden: bool,
}

impl Verdict {
    /// Whether every check passed, and there was one.
    pub fn passed(&self) -> bool {
        self.checks > 0 && self.failures.is_empty()
    }

    /// The part of the checks that passed, from 0 to 1.
    pub fn share(&self) -> f64 {
        (self.checks - self.failures.len()) as f64 / self.checks.max(1) as f64
    }
}

impl Failure {
    /// As one sentence.
    pub fn describe(&self) -> Text {
        Text::new(|locale| {
            say::failed(&self.setup.describe(), &self.expected.get(locale), &self.actual.get(locale)).get(locale).into()
        })
    }
}

impl Step {
    /// Grades files, each a name and a text. For a question, the first text is the answer. Where the starter has
    /// several files, those that the submission lacks are taken from it. For a compiler, the last text is the grammar.
    ///
    /// There is no verdict if this step is no exercise.
    pub fn grade(&self, files: &[(&str, &str)]) -> Option<Verdict> {
        self.exercise.as_ref()?;
        let mut grading = Grading::default();
        std::iter::repeat_with(|| grading.advance(self, files)).flatten().next()
    }

    pub(crate) fn grade_owned(&self, files: &[(String, String)]) -> Option<Verdict> {
        self.grade(&borrowed(files))
    }

    /// The answers that a question accepts.
    pub fn answers(&self) -> Vec<String> {
        match self.exercise.as_ref().and_then(|exercise| exercise.answer.as_ref()) {
            Some(Answer::Given(answers)) => answers.clone(),
            Some(Answer::Run(what)) => {
                let trial = Trial::run(&Arc::new(self.program.compile()), &self.setup).ok();
                let ended = trial.filter(|trial| trial.trouble().is_none());
                Vec::from_iter(ended.and_then(|trial| trial.observe(what)))
            }
            None => Vec::new(),
        }
    }

    fn grade_question(&self, exercise: &Exercise, given: &str) -> Verdict {
        if !exercise.can_be_checked() {
            return Verdict { checks: 0, failures: Vec::new() };
        }
        let is_right = self.answers().iter().any(|answer| words(answer) == words(given));
        let failure = Failure {
            setup: self.setup.clone(),
            expected: say::another_answer(),
            actual: shown(given),
            check: 0,
            is_hidden: exercise.is_hidden,
        };
        Verdict { checks: 1, failures: Vec::from_iter((!is_right).then_some(failure)) }
    }
}

pub(crate) fn borrowed(files: &[(String, String)]) -> Vec<(&str, &str)> {
    files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect()
}

/// The grading of one submission, a little at a time.
#[derive(Default)]
pub(crate) struct Grading {
    /// The index of the check in hand.
    check: usize,
    compilation: Option<Arc<Compilation>>,
    trial: Option<Trial>,
    failures: Vec<Failure>,
}

impl Grading {
    /// Gives the verdict once it is known. Each call must be given the same exercise's step, and the same files.
    pub fn advance(&mut self, step: &Step, files: &[(&str, &str)]) -> Option<Verdict> {
        let exercise = step.exercise.as_ref()?;
        if exercise.kind.is_a_question() {
            return Some(step.grade_question(exercise, files.first().map_or("", |&(_, text)| text)));
        }
        let Some(check) = exercise.checks.get(self.check) else {
            return Some(Verdict { checks: self.check, failures: std::mem::take(&mut self.failures) });
        };
        let outcome: Checked<Option<Trial>> = match self.trial.take() {
            None => check.start(&self.compilation_for(step, &check.setup, files)),
            Some(mut trial) => match trial.advance() {
                true => check.finish(trial).map(|()| None),
                false => Ok(Some(trial)),
            },
        };
        match outcome {
            Ok(trial) => self.trial = trial,
            Err((expected, actual)) => {
                let (setup, is_hidden) = (check.setup.clone(), check.is_hidden);
                self.failures.push(Failure { setup, expected, actual, check: self.check, is_hidden });
            }
        }
        self.check += usize::from(self.trial.is_none());
        None
    }

    fn compilation_for(&mut self, step: &Step, setup: &Setup, files: &[(&str, &str)]) -> Arc<Compilation> {
        if step.exercise.as_ref().is_some_and(|exercise| exercise.kind == ExerciseKind::Compiler) {
            let (program, grammar) =
                (setup.program.as_deref().unwrap_or(""), files.last().copied().unwrap_or_default());
            return Arc::new(step.program.compile_instead(&[("", program), grammar]));
        }
        Arc::clone(self.compilation.get_or_insert_with(|| Arc::new(step.program.compile_submission(files))))
    }
}
