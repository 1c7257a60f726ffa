//! What a lesson is made of.

use compiler_core::{Compilation, Language, Options, Target, compile_without_rewrites};

use crate::catalog::Optimiser;
use crate::wording::Text;

/// The size of a lesson, or of a link once unpacked, in bytes.
pub const MOST_BYTES: usize = 1024 * 1024;

/// A lesson, as read from its file.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lesson {
    /// The name that its progress is kept under. Translations of one lesson share it.
    pub id: String,
    /// Its title.
    pub title: String,
    /// The address of the text that it goes with. It is `http` or `https`.
    pub chapter: Option<String>,
    /// The processor that it has been read for.
    pub target: Target,
    /// Whether it is written for both editions of the book, so that [`Self::parse_for`] has a choice.
    pub has_both_editions: bool,
    /// About how long it takes.
    pub minutes: Option<u64>,
    /// The ids of the lessons that should be taken first.
    pub needs: Vec<String>,
    /// The id of the lesson whose last grammar a step [carries](Step::carries) into this one.
    pub continues: Option<String>,
    /// The prose before its first step, in Markdown. It may be empty.
    pub introduction: String,
    /// Whether tables and pictures in its prose are to be drawn. In version 1 of the format they are plain text.
    pub has_rich_prose: bool,
    /// There is at least one.
    pub steps: Vec<Step>,
}

/// One card of a lesson.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The line of its heading, from 1.
    pub line: usize,
    /// Its heading.
    pub title: String,
    /// Its prose, in Markdown. It comes from outside: show no HTML in it, and follow no link but `http` and `https`.
    pub prose: String,
    /// What the editor holds: its own program or starter, or else the last step's.
    pub program: Program,
    /// The start values and the input.
    pub setup: Setup,
    /// The panes to show. With none, all are shown.
    pub panes: Vec<String>,
    /// The views to open them on, where that is not their first: `symbols`, `tree` or `grammar`.
    pub views: Vec<String>,
    /// A piece of the source to mark.
    pub highlight: Option<String>,
    /// What it asks of the student, if anything.
    pub exercise: Option<Exercise>,
    /// It starts from the student's own grammar, as that last passed. Its own is for a student who has none.
    pub carries: bool,
    pub(crate) anchor: Anchor,
}

/// Source files, and how to compile them.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Program {
    /// Their language.
    pub language: Language,
    /// The compiler's switches.
    pub options: Options,
    /// Each file's name and text. In the language `grammar`, they are the program and then the grammar.
    pub files: Vec<(String, String)>,
    pub(crate) optimiser: Optimiser,
}

/// What a run starts with.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Setup {
    /// Values for variables. One that the program does not have is passed over.
    pub start_values: Vec<(String, i64)>,
    /// What is typed, each line ending in `\n`.
    pub input: String,
    /// The program that a student's compiler is tried on.
    pub program: Option<String>,
}

impl Setup {
    /// Start values and input.
    pub fn new(start_values: Vec<(String, i64)>, input: String) -> Self {
        Self { start_values, input, program: None }
    }

    /// As a report shows it.
    pub fn describe(&self) -> String {
        let values = self.start_values.iter().map(|(name, value)| format!("{name} = {value}"));
        let program = self.program.iter().map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
        program.chain(values).chain(self.input.lines().map(String::from)).collect::<Vec<_>>().join(", ")
    }
}

/// A place as a lesson names it. Naming by text keeps a lesson right when the count of steps changes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Anchor {
    Compile(usize),
    /// The first event whose row in the trace, in English, starts with this.
    Event(String),
    Run(u64),
    /// The first time that the next line starts with this, outside the runtime routines.
    Instruction(String),
}

/// A task that Cradle can check.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Exercise {
    /// Unique within its lesson.
    pub id: String,
    /// What is handed in.
    pub kind: ExerciseKind,
    /// Files that pass, if the lesson gives any.
    pub solution: Vec<(String, String)>,
    /// Help to give one piece at a time, in Markdown.
    pub hints: Vec<String>,
    /// Why the solution or the answer is right, in Markdown. It may be empty.
    pub reason: String,
    /// Whether a student who has had every hint may see the solution or the answer.
    pub shows_solution: bool,
    /// What it is worth. The default is 1.
    pub points: f64,
    /// What there is to choose from, for [`ExerciseKind::Choice`].
    pub choices: Vec<Choice>,
    /// How many hidden checks have been taken out of this copy. A question's answer counts as one.
    pub withheld: usize,
    /// Its answer is no part of the students' copy.
    pub(crate) is_hidden: bool,
    pub(crate) checks: Vec<Check>,
    pub(crate) answer: Option<Answer>,
    /// Where a prediction is settled, if the lesson says.
    pub(crate) decided: Option<Anchor>,
}

/// What a student hands in for an [`Exercise`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExerciseKind {
    /// A program in the step's language.
    Program,
    /// The assembly that a compiler should emit.
    Assembly,
    /// A short answer.
    Predict,
    /// A grammar, whose compiler is tried on each check's program.
    Compiler,
    /// The number of one of the exercise's choices, from 1.
    Choice,
}

impl ExerciseKind {
    /// Whether the answer is a few words, and no file.
    pub fn is_a_question(self) -> bool {
        matches!(self, Self::Predict | Self::Choice)
    }
}

/// One option of a multiple-choice question.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// What it says, in Markdown.
    pub text: String,
    /// Why it is right or wrong, in Markdown.
    pub reason: String,
    /// Whether it earns the points.
    pub is_right: bool,
}

impl Exercise {
    /// How many of its checks the students' copy leaves out.
    pub fn hidden_checks(&self) -> usize {
        usize::from(self.is_hidden) + self.checks.iter().filter(|check| check.is_hidden).count()
    }

    /// Whether this copy has anything to check an answer with.
    pub fn can_be_checked(&self) -> bool {
        if self.kind.is_a_question() { self.withheld == 0 } else { !self.checks.is_empty() }
    }
}

impl Lesson {
    /// Each exercise, with its step.
    pub fn exercises(&self) -> impl Iterator<Item = (&Step, &Exercise)> {
        self.steps.iter().filter_map(|step| Some((step, step.exercise.as_ref()?)))
    }

    /// The address of each picture in its prose.
    pub fn pictures(&self) -> Vec<&str> {
        let of_exercises = self.exercises().flat_map(|(_, exercise)| {
            let choices = exercise.choices.iter().flat_map(|choice| [&choice.text, &choice.reason]);
            exercise.hints.iter().chain([&exercise.reason]).chain(choices)
        });
        let prose = self.steps.iter().map(|step| &step.prose).chain([&self.introduction]).chain(of_exercises);
        prose
            .filter(|_| self.has_rich_prose)
            .flat_map(|text| crate::parse::pictures(text))
            .map(|(_, address)| address)
            .collect()
    }
}

/// One run of a submission, and what must come of it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Check {
    pub setup: Setup,
    pub expected: Vec<(Observed, String)>,
    /// The compiler must refuse the program.
    pub is_rejected: bool,
    /// Words that the compile error must have. Any error will do if they are empty.
    pub error: Option<String>,
    /// The same, for the fault that the run must end in.
    pub fault: Option<String>,
    pub most_steps: Option<u64>,
    pub most_bytes: Option<u64>,
    pub is_hidden: bool,
    /// It stands for a hidden check that has been taken out.
    pub is_withheld: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Observed {
    Output,
    Variable(String),
    /// See [`compiler_core::Machine::result`].
    Result,
    Listing,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Answer {
    /// Any of these.
    Given(Vec<String>),
    /// Whatever the step's program really does.
    Run(Observed),
}

/// What is wrong with a lesson, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LessonError {
    /// The line of the lesson's file, from 1.
    pub line: usize,
    /// What was expected there.
    pub message: Text,
}

impl Program {
    /// Compiles the files.
    pub fn compile(&self) -> Compilation {
        self.compile_instead(&self.files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect::<Vec<_>>())
    }

    pub(crate) fn compile_instead(&self, files: &[(&str, &str)]) -> Compilation {
        let plain = compile_without_rewrites(self.language, files, &self.options);
        match self.optimiser.0 {
            Some(optimise) => optimise(plain),
            None => plain,
        }
    }
}
