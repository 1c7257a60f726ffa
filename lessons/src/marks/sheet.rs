//! The marks of a class, and the file that a spreadsheet opens.

use std::cmp::Reverse;

use crate::grade::{Failure, Verdict, borrowed};
use crate::lesson::{ExerciseKind, Program, Setup, Step};
use crate::wording::Text;

/// What came of marking a class.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Marks {
    /// The id and the points of each.
    pub exercises: Vec<(String, f64)>,
    /// In order of name.
    pub rows: Vec<Row>,
    /// The path of each file that could not be read or assigned, and why.
    pub left_over: Vec<(String, Text)>,
}

/// One student's marks.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// No other row has this name.
    pub student: String,
    /// One for each exercise, if the student answered it.
    pub answers: Vec<Option<Answered>>,
}

/// An answer, and how it did.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answered {
    /// Where it was found.
    pub path: String,
    /// The exercise's step, in the edition that it was graded for.
    pub step: Step,
    /// The name and text of each of its files.
    pub files: Vec<(String, String)>,
    /// How it did.
    pub verdict: Verdict,
}

/// A check that students failed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stumble {
    /// The index of its exercise.
    pub exercise: usize,
    /// How one student failed it.
    pub failure: Failure,
    /// How many did.
    pub students: usize,
}

impl Answered {
    /// All that is compiled for a check with this set-up, the lesson's own files included.
    pub fn program(&self, setup: &Setup) -> Program {
        let (given, kind) = (&self.step.program, self.step.exercise.as_ref().map(|exercise| exercise.kind));
        let files = match kind {
            Some(kind) if kind.is_a_question() => given.files.clone(),
            Some(ExerciseKind::Compiler) => {
                let program = setup.program.clone().map(|text| ("program".into(), text));
                program.or(given.files.first().cloned()).into_iter().chain(self.files.last().cloned()).collect()
            }
            _ => {
                let compilation = given.compile_submission(&borrowed(&self.files));
                let source = compilation.source();
                source.files().iter().map(|file| (file.name.clone(), source.slice(file.span).into())).collect()
            }
        };
        Program { files, ..given.clone() }
    }
}

impl Marks {
    /// The points that a row has for the exercise with this index: their share by the checks that passed.
    pub fn points(&self, row: &Row, exercise: usize) -> Option<f64> {
        Some(row.answers.get(exercise)?.as_ref()?.verdict.share() * self.exercises.get(exercise)?.1)
    }

    /// As a percentage of all the points.
    pub fn total(&self, row: &Row) -> f64 {
        let earned = (0..self.exercises.len())
            .filter_map(|exercise| self.points(row, exercise))
            .fold(0.0, |sum, more| sum + more);
        let possible: f64 = self.exercises.iter().map(|(_, points)| points).sum();
        if possible > 0.0 { 100.0 * earned / possible } else { 0.0 }
    }

    /// A mark to two places at most, with this sign before its fraction.
    pub fn written(mark: f64, point: char) -> String {
        let hundredths = (mark * 100.0).round() as u64;
        let fraction = format!("{point}{:02}", hundredths % 100);
        format!("{}{}", hundredths / 100, fraction.trim_end_matches('0').trim_end_matches(point))
    }

    /// Each check that was failed, the most often failed first.
    pub fn stumbles(&self) -> Vec<Stumble> {
        let mut stumbles: Vec<Stumble> = Vec::new();
        for (exercise, answer) in self.rows.iter().flat_map(|row| row.answers.iter().enumerate()) {
            for failure in answer.iter().flat_map(|answer| &answer.verdict.failures) {
                match stumbles
                    .iter_mut()
                    .find(|known| (known.exercise, known.failure.check) == (exercise, failure.check))
                {
                    Some(known) => known.students += 1,
                    None => stumbles.push(Stumble { exercise, failure: failure.clone(), students: 1 }),
                }
            }
        }
        stumbles.sort_by_key(|stumble| (Reverse(stumble.students), stumble.exercise, stumble.failure.check));
        stumbles
    }

    /// With `semicolons`, the comma is the decimal sign, as Excel expects in Brazil and much of Europe.
    pub fn to_csv(&self, semicolons: bool) -> String {
        let (separator, point) = if semicolons { (";", ',') } else { (",", '.') };
        let ids = self.exercises.iter().map(|(id, _)| cell(id));
        let mut lines = vec![["student".into()].into_iter().chain(ids).chain(["total".into()]).collect::<Vec<_>>()];
        for row in &self.rows {
            let marks =
                (0..self.exercises.len()).map(|exercise| self.points(row, exercise)).chain([Some(self.total(row))]);
            let marks = marks.map(|mark| mark.map(|mark| Self::written(mark, point)).unwrap_or_default());
            lines.push([cell(&row.student)].into_iter().chain(marks).collect());
        }
        // Excel takes a file for UTF-8 only if it starts with this mark.
        lines.iter().fold("\u{feff}".into(), |file, cells| file + &cells.join(separator) + "\r\n")
    }
}

/// Text that a spreadsheet keeps as text, and never runs as a formula.
fn cell(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    let text = if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text };
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
