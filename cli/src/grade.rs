//! `cradle grade`.

use std::io::{self, Write};
use std::path::Path;

use compiler_core::Target;
use cradle_lessons::{Exercise, ExerciseKind, HandIn, Lesson, Step, Text, Verdict};
use serde_json::{Value, json};

use crate::arguments::GradeArguments;
use crate::lessons::located;
use crate::outcome::{Failure, Outcome};
use crate::submissions::{self, File};
use crate::text;
use crate::wording::{self, locale};

type Task<'a> = (&'a Step, &'a Exercise);

/// One submission against one exercise. One that cannot be read has the reason in place of a verdict.
struct Mark<'a> {
    file: String,
    exercise: &'a str,
    verdict: Result<Verdict, String>,
}

pub fn grade(arguments: &GradeArguments) -> Result<Outcome, Failure> {
    let target = arguments.target.map(Target::from);
    let text = text::read_and_warn(&arguments.lesson)?;
    let lesson =
        Lesson::parse_for(&text, target.unwrap_or_default()).map_err(|error| located(&arguments.lesson, &error))?;
    if target.is_some_and(|target| target != lesson.target) {
        return Err(wording::lesson_has_one_target(lesson.target.id()).into());
    }
    let mut exercises: Vec<_> = lesson.exercises().collect();
    let known = exercises.iter().map(|(_, exercise)| exercise.id.as_str()).collect::<Vec<_>>().join(", ");
    exercises.retain(|(_, exercise)| arguments.exercise.as_ref().is_none_or(|id| *id == exercise.id));
    if exercises.is_empty() {
        return Err(arguments
            .exercise
            .as_ref()
            .map_or_else(wording::no_exercises, |id| wording::unknown_exercise(id, known))
            .into());
    }
    if let Some(obstacle) = exercises.iter().find_map(|(step, _)| step.obstacle_to_marks()) {
        return Err(located(&arguments.lesson, &obstacle).into());
    }
    // Any other fault leaves the marks true.
    if let Err(fault) = lesson.verify() {
        text::warn(&arguments.lesson, fault.line, fault.message.get(locale()));
    }
    let uploads = submissions::read_all(&arguments.files)?;
    if arguments.csv {
        return crate::marks::print_sheet(arguments, &text, lesson.target, &uploads);
    }
    let others = Target::all().filter(|&other| lesson.has_both_editions && other != lesson.target);
    let others: Vec<_> = others.filter_map(|other| Lesson::parse_for(&text, other).ok()).collect();
    let marks = marks(&uploads.into_iter().map(File::of).collect::<Vec<_>>(), &exercises, &lesson.id, &others);
    if arguments.json {
        writeln!(
            io::stdout(),
            "{}",
            json!({ "lesson": lesson.id, "results": marks.iter().map(to_json).collect::<Value>() })
        )?;
    } else {
        print_table(&marks)?;
    }
    if marks.is_empty() { Err(wording::nothing_to_grade().into()) } else { Ok(Outcome::Halted) }
}

fn takes_modules(&(step, exercise): &Task) -> bool {
    exercise.kind == ExerciseKind::Program && step.program.language.has_modules()
}

/// The same exercise in the edition for a target, if that is among the lesson's `others`.
fn in_edition<'a>(task: Task<'a>, target: Option<Target>, others: &'a [Lesson]) -> Task<'a> {
    let edition = others.iter().find(|other| Some(other.target) == target);
    edition.and_then(|edition| edition.exercises().find(|(_, exercise)| exercise.id == task.1.id)).unwrap_or(task)
}

fn marks<'a>(files: &[File], exercises: &[Task<'a>], lesson_id: &str, others: &'a [Lesson]) -> Vec<Mark<'a>> {
    let modular = exercises.iter().find(|task| takes_modules(task));
    let owners = modular.map(|(step, _)| submissions::owners_of_modules(files, step.program.language));
    let owners = owners.unwrap_or_default();
    let mut marks = Vec::new();
    for (index, main) in files.iter().enumerate().filter(|(index, _)| !owners.contains_key(index)) {
        if let Some(hand_in) = main.text.as_deref().ok().and_then(HandIn::parse) {
            let mark = |&task: &Task<'a>| {
                let verdict = grade_hand_in(&hand_in, task, lesson_id, others);
                Mark { file: main.path.display().to_string(), exercise: &task.1.id, verdict }
            };
            marks.extend(exercises.iter().map(mark));
            continue;
        }
        let modules: Vec<_> = owners.iter().filter(|&(_, &owner)| owner == index).map(|(&at, _)| &files[at]).collect();
        let target = main.path.extension().and_then(|extension| Target::from_extension(extension.to_str()?));
        let tasks = tasks_for(&main.path, exercises).into_iter().map(|task| in_edition(task, target, others));
        marks.extend(tasks.filter_map(|task| mark(main, &modules, task)));
    }
    marks
}

/// In the edition that the student worked in.
fn grade_hand_in(
    hand_in: &Result<HandIn, Text>,
    task: Task,
    lesson_id: &str,
    others: &[Lesson],
) -> Result<Verdict, String> {
    let hand_in = hand_in.as_ref().map_err(|reason| reason.get(locale()))?;
    if hand_in.lesson != lesson_id {
        return Err(wording::other_lesson(&hand_in.lesson));
    }
    let (step, exercise) = in_edition(task, Target::from_id(&hand_in.target), others);
    let files = hand_in.answers.get(&exercise.id).ok_or_else(wording::not_answered)?;
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    step.grade(&files).ok_or_else(wording::not_answered)
}

/// A file whose name ends in an exercise's id, such as `ana-cube.tiny`, is graded against that one alone.
fn tasks_for<'a>(path: &Path, exercises: &[Task<'a>]) -> Vec<Task<'a>> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let is_named = |(_, exercise): &Task| {
        stem.strip_suffix(&exercise.id).is_some_and(|before| !before.ends_with(char::is_alphanumeric))
    };
    let named: Vec<_> = exercises.iter().copied().filter(is_named).collect();
    if named.is_empty() { exercises.into() } else { named }
}

fn mark<'a>(main: &File, modules: &[&File], task: Task<'a>) -> Option<Mark<'a>> {
    let (step, exercise) = task;
    let files = [&[main][..], if takes_modules(&task) { modules } else { &[] }].concat();
    let names: Vec<_> = files.iter().map(|file| file.path.display().to_string()).collect();
    let named: Result<Vec<(&str, &str)>, &String> =
        names.iter().zip(files).map(|(name, file)| Ok((name.as_str(), file.text.as_deref()?))).collect();
    let verdict = match named {
        Ok(named) => Ok(step.grade(&named)?),
        Err(reason) => Err(reason.clone()),
    };
    Some(Mark { file: names[0].clone(), exercise: &exercise.id, verdict })
}

fn first_failure(verdict: &Verdict) -> Option<String> {
    Some(verdict.failures.first()?.describe().get(locale()).into())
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
                format!("{score:5} {}", first_failure(verdict).unwrap_or_else(wording::passed))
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
