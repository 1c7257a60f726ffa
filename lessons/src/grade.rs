//! Checks what a student hands in, and that a lesson's own programs do what it says.

use std::sync::Arc;

use compiler_core::{Compilation, Locale};

use crate::lesson::{Answer, Check, ExerciseKind, Lesson, LessonError, Observed, Setup, Step};
use crate::trial::{located, observe, run, trouble};
use crate::wording::{self as say, Text};

/// A report shows no more of a program's output than this.
const SHOWN_CHARACTERS: usize = 400;

/// How a submission did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// How many checks there are.
    pub checks: usize,
    /// Those that it failed, in order.
    pub failures: Vec<Failure>,
}

/// One check that failed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// What the run started with.
    pub setup: Setup,
    /// What should have come of it.
    pub expected: Text,
    /// What did.
    pub actual: Text,
}

impl Verdict {
    /// Whether every check passed.
    pub fn passed(&self) -> bool {
        self.failures.is_empty()
    }
}

impl Step {
    /// Grades files, each a name and a text. For a prediction, the first text is the answer.
    ///
    /// There is no verdict if this step is no exercise.
    pub fn grade(&self, files: &[(&str, &str)]) -> Option<Verdict> {
        let exercise = self.exercise.as_ref()?;
        if exercise.kind == ExerciseKind::Predict {
            let given = files.first().map_or("", |&(_, text)| text);
            let is_right = self.answers().iter().any(|answer| words(answer) == words(given));
            let failure = Failure { setup: self.setup.clone(), expected: say::another_answer(), actual: shown(given) };
            return Some(Verdict { checks: 1, failures: Vec::from_iter((!is_right).then_some(failure)) });
        }
        let compilation = Arc::new(self.program.compile_instead(files));
        Some(Verdict {
            checks: exercise.checks.len(),
            failures: exercise.checks.iter().filter_map(|check| failure(check, &compilation)).collect(),
        })
    }

    /// The answers that a prediction accepts.
    pub fn answers(&self) -> Vec<String> {
        match self.exercise.as_ref().and_then(|exercise| exercise.answer.as_ref()) {
            Some(Answer::Given(answers)) => answers.clone(),
            Some(Answer::Run(what)) => {
                let machine = run(&Arc::new(self.program.compile()), &self.setup)
                    .ok()
                    .filter(|machine| trouble(machine).is_none());
                Vec::from_iter(machine.and_then(|machine| observe(&machine, what)))
            }
            None => Vec::new(),
        }
    }

    fn verify(&self) -> Result<(), LessonError> {
        let fail = |message| Err(LessonError { line: self.line, message });
        self.position()?;
        if let Some(text) =
            self.highlight.as_ref().filter(|text| !self.program.files.iter().any(|(_, file)| file.contains(*text)))
        {
            return fail(say::not_found(text));
        }
        let Some(exercise) = &self.exercise else { return Ok(()) };
        let passes = |files: &[(String, String)]| {
            let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
            self.grade(&files).is_some_and(|verdict| verdict.passed())
        };
        match exercise.kind {
            ExerciseKind::Predict if self.answers().is_empty() => fail(say::no_answer()),
            ExerciseKind::Predict => Ok(()),
            _ if !exercise.solution.is_empty() && !passes(&exercise.solution) => fail(say::solution_fails()),
            _ if passes(&self.program.files) => fail(say::starter_passes()),
            _ => Ok(()),
        }
    }
}

impl Lesson {
    /// Runs every step: each place and highlight must exist, each solution pass, and each starter fail.
    ///
    /// # Errors
    ///
    /// The first step of which that is not so.
    pub fn verify(&self) -> Result<(), LessonError> {
        self.steps.iter().try_for_each(Step::verify)
    }
}

fn failure(check: &Check, compilation: &Arc<Compilation>) -> Option<Failure> {
    let fail = |expected, actual| Some(Failure { setup: check.setup.clone(), expected, actual });
    if let Some(error) = compilation.first_error() {
        return fail(say::runs_to_end(), located(compilation, error));
    }
    // A chapter that holds placeholders can be checked by its listing alone.
    let needs_run = check.expected.iter().any(|(what, _)| *what != Observed::Listing);
    let machine = match needs_run.then(|| run(compilation, &check.setup)).transpose() {
        Ok(machine) => machine,
        Err(reason) => return fail(say::runs_to_end(), reason),
    };
    if let Some(reason) = machine.as_ref().and_then(trouble) {
        return fail(say::runs_to_end(), reason);
    }
    check.expected.iter().find_map(|(what, expected)| {
        let actual = machine
            .as_ref()
            .map_or_else(|| Some(compilation.listing()), |machine| observe(machine, what))
            .unwrap_or_default();
        let lines = |text: &str| text.trim_end().lines().map(|line| line.trim().to_owned()).collect::<Vec<_>>();
        let holds = match what {
            Observed::Listing => {
                format!(" {} ", words(&actual)).contains(&format!(" {} ", words(&expected.replace('|', " "))))
            }
            _ => lines(&actual) == lines(expected),
        };
        let labelled = |value: &str| match what {
            Observed::Variable(name) => Text::new(|locale: Locale| format!("{name} = {}", shown(value).get(locale))),
            _ => shown(value),
        };
        if holds { None } else { fail(labelled(expected), labelled(&actual)) }
    })
}

fn shown(text: &str) -> Text {
    match text.trim_end().char_indices().nth(SHOWN_CHARACTERS) {
        _ if text.trim().is_empty() => say::nothing(),
        Some((end, _)) => Text::verbatim(format_args!("{}…", &text[..end])),
        None => Text::verbatim(text.trim_end()),
    }
}

/// A text without its case, commas and spacing.
fn words(text: &str) -> String {
    let text = text.to_lowercase().replace(['−', '–'], "-");
    text.split(|character: char| character == ',' || character.is_whitespace())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}
