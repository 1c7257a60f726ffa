//! `cradle check` and `cradle export`, for the author of a lesson.

use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use cradle_lessons::{Lesson, LessonError, SCORM_FILE_LIST, scorm_package, students_copy};
use percent_encoding::percent_decode_str;

use crate::arguments::{CheckArguments, ExportArguments};
use crate::outcome::{Failure, Outcome};
use crate::wording::{self, locale};
use crate::{output, text};

pub fn located(lesson: &Path, error: &LessonError) -> String {
    format!("{}:{}: {}", lesson.display(), error.line, error.message.get(locale()))
}

pub fn check(arguments: &CheckArguments) -> Result<Outcome, Failure> {
    let mut outcome = Outcome::Halted;
    for path in &arguments.lessons {
        let text = text::read_and_warn(path)?;
        let faults = Lesson::faults(&text);
        for fault in &faults {
            writeln!(io::stderr(), "{}", located(path, fault))?;
            outcome = Outcome::CompileError;
        }
        if let (Ok(lesson), true) = (Lesson::parse(&text), faults.is_empty()) {
            writeln!(
                io::stdout(),
                "{}",
                wording::lesson_is_sound(path.display(), lesson.steps.len(), lesson.exercises().count())
            )?;
        }
    }
    Ok(outcome)
}

pub fn export(arguments: &ExportArguments) -> Result<Outcome, Failure> {
    let path = &arguments.lesson;
    let whole = text::read_and_warn(path)?;
    if let Some(fault) = Lesson::faults(&whole).first() {
        writeln!(io::stderr(), "{}", located(path, fault))?;
        return Ok(Outcome::CompileError);
    }
    let copy = students_copy(&whole, arguments.solutions).map_err(|error| located(path, &error))?;
    let bytes = if arguments.scorm { package(arguments, &copy)? } else { copy.into_bytes() };
    output::write(&bytes, arguments.output.as_deref(), [path].into_iter())?;
    Ok(Outcome::Halted)
}

fn package(arguments: &ExportArguments, copy: &str) -> Result<Vec<u8>, Failure> {
    let lesson = Lesson::parse(copy).map_err(|error| located(&arguments.lesson, &error))?;
    let site = arguments.site.clone().unwrap_or_else(built_site);
    let list = fs::read_to_string(site.join(SCORM_FILE_LIST)).map_err(|_| wording::no_site(site.display()))?;
    let mut files = list.lines().map(|name| read_within(&site, name)).collect::<Result<Vec<_>, _>>()?;

    let folder = arguments.lesson.parent().unwrap_or(Path::new(""));
    for address in lesson.pictures().into_iter().filter(|address| !address.starts_with("data:")) {
        let name = &*percent_decode_str(address.trim_start_matches("./")).decode_utf8_lossy();
        if address.contains("://") {
            text::warn(&arguments.lesson, 1, &wording::picture_needs_a_host(address));
        } else if files.iter().all(|(known, _)| known != name) {
            files.push(read_within(folder, name)?);
        }
    }
    Ok(scorm_package(&lesson, copy, &files)?)
}

/// `target/site`, for a command in `target/release`, or else for one that is run from the project's folder.
fn built_site() -> PathBuf {
    let beside = std::env::current_exe().ok().and_then(|command| Some(command.parent()?.parent()?.join("site")));
    beside.filter(|site| site.join(SCORM_FILE_LIST).is_file()).unwrap_or_else(|| Path::new("target").join("site"))
}

/// A lesson may have come from anyone, so it cannot have a file from elsewhere put into a package.
fn read_within(folder: &Path, name: &str) -> Result<(String, Vec<u8>), String> {
    if !Path::new(name).components().all(|part| matches!(part, Component::Normal(_))) {
        return Err(wording::outside_the_folder(name));
    }
    let path = folder.join(name);
    Ok((name.into(), fs::read(&path).map_err(|error| wording::cannot_read(path.display(), error))?))
}
