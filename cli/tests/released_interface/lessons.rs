use std::fmt::Debug;
use std::sync::Arc;

use compiler_core::{Compilation, Language, Locale, Options, Rule};
use cradle_lessons::*;

// Types

implements!(Clone + Debug + PartialEq; Comparison, Exercise, Lesson, Step);
implements!(Clone + Debug + Eq; DiffRow, Failure, LessonError, Verdict);
implements!(Copy + Debug + Eq; ExerciseKind, Position);
implements!(Clone + Debug + Default + PartialEq; Program);
implements!(Clone + Debug + Default + Eq; Setup, Text);

// Fields

fields! {
    Comparison { rows: Vec<DiffRow>, first_difference: Option<usize>, rule: Option<Rule>, behaviour: Option<[Text; 2]>,
    alike: bool }
}
fields! { DiffRow { printed: Option<usize>, theirs: Option<String> } }
fields! { Exercise { id: String, kind: ExerciseKind, solution: Vec<(String, String)> } }
fields! { Failure { setup: Setup, expected: Text, actual: Text } }
fields! { Lesson { id: String, title: String, chapter: Option<String>, steps: Vec<Step> } }
fields! { LessonError { line: usize, message: Text } }
fields! { Program { language: Language, options: Options, files: Vec<(String, String)> } }
fields! { Setup { start_values: Vec<(String, i64)>, input: String } }
fields! {
    Step { line: usize, title: String, prose: String, program: Program, setup: Setup, panes: Vec<String>,
    highlight: Option<String>, exercise: Option<Exercise> }
}
fields! { Verdict { checks: usize, failures: Vec<Failure> } }

// Variants

variants! { ExerciseKind: Program, Assembly, Predict }
const _: fn(usize) -> Position = Position::Compile;
const _: fn(u64) -> Position = Position::Run;

// Functions and constants

const _: fn(&Lesson) -> Result<(), LessonError> = Lesson::verify;
const _: fn(&str) -> Result<Lesson, LessonError> = Lesson::parse;
const _: usize = MOST_BYTES;
const _: fn(&Program) -> Compilation = Program::compile;
const _: fn(Vec<(String, i64)>, String) -> Setup = Setup::new;
const _: fn(&Setup) -> String = Setup::describe;
const _: fn(&Step, &[(&str, &str)]) -> Option<Verdict> = Step::grade;
const _: fn(&Step) -> Vec<String> = Step::answers;
const _: fn(&Step) -> Result<Position, LessonError> = Step::position;
const _: fn(&Text, Locale) -> &str = Text::get;
const _: fn(&Verdict) -> bool = Verdict::passed;
const _: fn(&Arc<Compilation>, &str, &Setup) -> Comparison = compare;
