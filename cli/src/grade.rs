//! `cradle grade`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use cradle_lessons::{Exercise, Lesson, Step, Verdict};
use serde_json::{Value, json};

use crate::arguments::GradeArguments;
use crate::outcome::{Failure, Outcome};
use crate::program::read_text;
use crate::wording::{self, locale};

/// One file against one exercise. A file that cannot be read has the reason in place of a verdict.
struct Mark<'a> {
    file: String,
    exercise: &'a str,
    verdict: Result<Verdict, String>,
}

pub fn grade(arguments: &GradeArguments) -> Result<Outcome, Failure> {
    let lesson = Lesson::parse(&read_text(&arguments.lesson)?);
    let lesson = lesson
        .map_err(|error| format!("{}:{}: {}", arguments.lesson.display(), error.line, error.message.get(locale())))?;
    let mut exercises: Vec<_> = lesson.steps.iter().filter_map(|step| Some((step, step.exercise.as_ref()?))).collect();
    let known = exercises.iter().map(|(_, exercise)| exercise.id.as_str()).collect::<Vec<_>>().join(", ");
    exercises.retain(|(_, exercise)| arguments.exercise.as_ref().is_none_or(|id| *id == exercise.id));
    if exercises.is_empty() {
        return Err(arguments
            .exercise
            .as_ref()
            .map_or_else(wording::no_exercises, |id| wording::unknown_exercise(id, known))
            .into());
    }
    let marks: Vec<_> =
        arguments.files.iter().flat_map(|path| submissions(path)).flat_map(|path| mark(&path, &exercises)).collect();
    if arguments.json {
        writeln!(
            io::stdout(),
            "{}",
            json!({ "lesson": lesson.id, "results": marks.iter().map(to_json).collect::<Value>() })
        )?;
    } else {
        print_table(&marks)?;
    }
    Ok(Outcome::Halted)
}

/// A file itself, or the files in a folder.
fn submissions(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else { return vec![path.into()] };
    let is_visible = |path: &PathBuf| {
        path.is_file() && path.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b"."))
    };
    let mut files: Vec<_> = entries.flatten().map(|entry| entry.path()).filter(is_visible).collect();
    files.sort();
    files
}

/// A file whose name ends in an exercise's id, such as `ana-cube.tiny`, is graded against that one alone.
fn mark<'a>(path: &Path, exercises: &[(&Step, &'a Exercise)]) -> Vec<Mark<'a>> {
    let (file, text) = (path.display().to_string(), read_text(path));
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let is_named = |exercise: &Exercise| {
        stem.strip_suffix(&exercise.id).is_some_and(|before| !before.ends_with(char::is_alphanumeric))
    };
    let any_named = exercises.iter().any(|(_, exercise)| is_named(exercise));
    let mark = |&(step, exercise): &(&Step, &'a Exercise)| {
        let verdict = text.as_ref().map(|text| step.grade(&[(&file, text)])).map_err(String::clone).transpose()?;
        Some(Mark { file: file.clone(), exercise: &exercise.id, verdict })
    };
    exercises.iter().filter(|(_, exercise)| !any_named || is_named(exercise)).filter_map(mark).collect()
}

fn to_json(mark: &Mark) -> Value {
    let verdict = mark.verdict.as_ref().ok();
    let failures = verdict.iter().flat_map(|verdict| &verdict.failures).map(|failure| {
        json!({
            "input": failure.setup.describe(),
            "expected": failure.expected.get(locale()),
            "actual": failure.actual.get(locale()),
        })
    });
    json!({
        "file": mark.file,
        "exercise": mark.exercise,
        "passed": verdict.is_some_and(Verdict::passed),
        "checks": verdict.map(|verdict| verdict.checks),
        "failures": failures.collect::<Value>(),
        "error": mark.verdict.as_ref().err(),
    })
}

fn print_table(marks: &[Mark]) -> io::Result<()> {
    let width = |cell: fn(&Mark) -> usize| marks.iter().map(cell).max().unwrap_or_default();
    let (files, exercises) = (width(|mark| mark.file.chars().count()), width(|mark| mark.exercise.chars().count()));
    for Mark { file, exercise, verdict } in marks {
        let result = match verdict {
            Ok(verdict) => {
                let score = format!("{}/{}", verdict.checks - verdict.failures.len(), verdict.checks);
                let first = verdict.failures.first().map(|failure| {
                    wording::failed(
                        failure.setup.describe(),
                        failure.expected.get(locale()),
                        failure.actual.get(locale()),
                    )
                });
                format!("{score:5} {}", first.unwrap_or_else(wording::passed))
            }
            Err(reason) => format!("{:5} {reason}", "-"),
        };
        // What a student's program printed must not steer the terminal.
        writeln!(
            io::stdout(),
            "{}",
            format!("{file:files$}  {exercise:exercises$}  {result}").replace(char::is_control, " ")
        )?;
    }
    Ok(())
}
