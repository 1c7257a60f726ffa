//! Checks what a student hands in, and that a lesson's own programs do what it says.

use std::sync::Arc;

use compiler_core::{Compilation, Locale, limits};

use crate::lesson::{Answer, Check, ExerciseKind, Lesson, LessonError, Observed, Setup, Step};
use crate::trial::{Trial, located};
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
    /// Grades files, each a name and a text. For a prediction, the first text is the answer. Where the starter has
    /// several files, those that the submission lacks are taken from it. For a compiler, the last text is the grammar.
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
        let checks = exercise.checks.iter();
        let failures = if exercise.kind == ExerciseKind::Compiler {
            let grammar = files.last().copied().unwrap_or_default();
            let compile =
                |setup: &Setup| self.program.compile_instead(&[("", setup.program.as_deref().unwrap_or("")), grammar]);
            checks.filter_map(|check| failure(check, &Arc::new(compile(&check.setup)))).collect()
        } else {
            let compilation = Arc::new(self.program.compile_submission(files));
            checks.filter_map(|check| failure(check, &compilation)).collect()
        };
        Some(Verdict { checks: exercise.checks.len(), failures })
    }

    /// The answers that a prediction accepts.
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

    fn verify(&self) -> Result<(), LessonError> {
        let fail = |message| Err(LessonError { line: self.line, message });
        self.position()?;
        if let Some(text) =
            self.highlight.as_ref().filter(|text| !self.program.files.iter().any(|(_, file)| file.contains(*text)))
        {
            return fail(say::not_found(text));
        }
        let Some(exercise) = &self.exercise else { return Ok(()) };
        exercise.decided.as_ref().map(|anchor| self.find(anchor)).transpose()?;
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
    if check.is_rejected {
        // A grammar that is broken rejects everything, and must get no credit for that.
        return match compilation.first_error() {
            Some(error) if compilation.source().file_of(error.span) == 0 => None,
            Some(error) => fail(say::rejected(), located(compilation, error)),
            None => fail(say::rejected(), say::accepted()),
        };
    }
    if let Some(error) = compilation.first_error() {
        return fail(say::runs_to_end(), located(compilation, error));
    }
    // A chapter that holds placeholders can be checked by its listing alone.
    let needs_run = check.expected.iter().any(|(what, _)| *what != Observed::Listing);
    let trial = match needs_run.then(|| Trial::run(compilation, &check.setup)).transpose() {
        Ok(trial) => trial,
        Err(reason) => return fail(say::runs_to_end(), reason),
    };
    if let Some(reason) = trial.as_ref().and_then(Trial::trouble) {
        return fail(say::runs_to_end(), reason);
    }
    let output_is_cut = trial.as_ref().is_some_and(|trial| trial.machine.console().start() > 0);
    check.expected.iter().find_map(|(what, expected)| {
        let actual = match &trial {
            Some(trial) => trial.observe(what).unwrap_or_default(),
            None => compilation.code(),
        };
        let labelled = |value: &str| match what {
            Observed::Variable(name) => Text::new(|locale: Locale| format!("{name} = {}", shown(value).get(locale))),
            _ => shown(value),
        };
        match what {
            Observed::Output if output_is_cut => fail(shown(expected), say::output_cut(&(limits::CONSOLE_BYTES >> 20))),
            Observed::Listing if holds_lines(&actual, expected) => None,
            _ if *what != Observed::Listing && trimmed_lines(&actual).eq(trimmed_lines(expected)) => None,
            _ => fail(labelled(expected), labelled(&actual)),
        }
    })
}

fn trimmed_lines(text: &str) -> impl Iterator<Item = &str> {
    text.trim_end().lines().map(str::trim)
}

/// Whether the code has these lines, which have `|` between them, in a row.
fn holds_lines(code: &str, wanted: &str) -> bool {
    let as_words = |lines: &mut dyn Iterator<Item = &str>| {
        let lines: Vec<_> = lines.map(with_strings_as_one_word).collect();
        format!(" {} ", words(&lines.join(" ")))
    };
    as_words(&mut code.lines()).contains(&as_words(&mut wanted.split('|')))
}

/// So that text in quotes is never taken for code.
fn with_strings_as_one_word(line: &str) -> String {
    let mut open_quote = None;
    let join = |character: char| {
        let quote = match character {
            '\'' | '‘' | '’' => Some('\''),
            '"' | '“' | '”' => Some('"'),
            '`' => Some('`'),
            _ => None,
        };
        match open_quote {
            None => open_quote = quote,
            Some(_) if quote == open_quote => open_quote = None,
            Some(_) if is_separator(character) => return '_',
            Some(_) => {}
        }
        character
    };
    line.chars().map(join).collect()
}

fn shown(text: &str) -> Text {
    match text.trim_end().char_indices().nth(SHOWN_CHARACTERS) {
        _ if text.trim().is_empty() => say::nothing(),
        Some((end, _)) => Text::verbatim(format_args!("{}…", &text[..end])),
        None => Text::verbatim(text.trim_end()),
    }
}

/// A text without its case, commas and spacing.
pub(crate) fn words(text: &str) -> String {
    let text = text.to_lowercase().replace(['−', '–'], "-");
    text.split(is_separator).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn is_separator(character: char) -> bool {
    character == ',' || character.is_whitespace()
}
