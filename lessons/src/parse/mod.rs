//! Reads a lesson's file. Its structure is in its header, its `##` headings and its fenced blocks; the rest is prose.

mod blocks;
mod setting;
mod step;

use compiler_core::Language;

use crate::lesson::{Lesson, LessonError, MOST_BYTES, Program, Setup};
use crate::wording::{self as say, Text};
use setting::Setting;

type Read<T = ()> = Result<T, LessonError>;
/// A line's number and text.
type Line<'a> = (usize, &'a str);

fn error<T>(line: usize, message: Text) -> Read<T> {
    Err(LessonError { line, message })
}

impl Lesson {
    /// Reads a lesson.
    ///
    /// # Errors
    ///
    /// The first thing that is wrong with its form. [`Self::verify`] looks at its programs.
    pub fn parse(text: &str) -> Result<Self, LessonError> {
        if text.len() > MOST_BYTES {
            return error(1, say::too_large(&(MOST_BYTES >> 20)));
        }
        let text = text
            .trim_start_matches('\u{feff}')
            .trim_end_matches('\u{1a}')
            .replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace('\u{a0}', " ");
        let lines: Vec<Line> = (1..).zip(text.lines()).skip_while(|(_, text)| text.trim().is_empty()).collect();
        let is_rule = |line: &Line| line.1.trim() == "---";
        let Some(end) = lines.iter().skip(1).position(is_rule).filter(|_| is_rule(&lines[0])) else {
            return error(1, say::no_header());
        };
        let settings = Setting::all(&lines[1..=end])?;
        let (mut lesson, language) = header(&settings)?;
        let shows_solutions = settings.iter().rfind(|setting| setting.name == "show-solution");
        let shows_solutions = shows_solutions.map(Setting::yes_or_no).transpose()?;

        let mut rest = &lines[end + 2..];
        let mut last = (Program { language, ..Program::default() }, Setup::default());
        while let Some((&(line, text), after)) = rest.split_first() {
            rest = after;
            if let Some(title) = text.strip_prefix("## ") {
                let step = step::read(line, title, &mut rest, &mut last, &lesson.steps, shows_solutions)?;
                lesson.steps.push(step);
            } else if !text.trim().is_empty() && !text.starts_with("# ") {
                return error(line, say::before_first_step());
            }
        }
        if lesson.steps.is_empty() { error(lines[end + 1].0, say::no_steps()) } else { Ok(lesson) }
    }
}

fn header(settings: &[Setting]) -> Read<(Lesson, Language)> {
    match settings.iter().find(|setting| setting.name == "cradle-lesson") {
        Some(version) if version.value != "1" => return error(version.line, say::later_version(&version.value)),
        Some(_) => {}
        None => return error(1, say::no_header()),
    }
    let (mut lesson, mut language) =
        (Lesson { id: String::new(), title: String::new(), chapter: None, steps: Vec::new() }, Language::default());
    for setting in settings {
        match setting.name {
            "cradle-lesson" | "show-solution" => {}
            "id" => lesson.id = setting.value.into(),
            "title" => lesson.title = setting.value.into(),
            "language" => language = setting.language()?,
            "chapter" if setting.value.starts_with("https://") || setting.value.starts_with("http://") => {
                lesson.chapter = Some(setting.value.into())
            }
            "chapter" => return setting.bad("https://…"),
            _ => return setting.unknown("cradle-lesson, id, title, language, chapter, show-solution"),
        }
    }
    if lesson.id.is_empty() {
        lesson.id.clone_from(&lesson.title);
    }
    if lesson.title.is_empty() { error(1, say::missing(&"title")) } else { Ok((lesson, language)) }
}
