//! Reads a lesson's file. Its structure is in its header, its `##` headings and its fenced blocks; the rest is prose.

mod blocks;
mod editions;
mod prose;
mod setting;
mod step;

use compiler_core::{Language, Options, Target};

pub(crate) use self::blocks::{BEFORE_REASON, Block};
pub(crate) use self::editions::SECTION_MARK;
pub(crate) use self::prose::pictures;
pub(crate) use self::setting::WITHHELD;
use crate::catalog::Catalog;
use crate::lesson::{Lesson, LessonError, MOST_BYTES, Program, Setup};
use crate::wording::{self as say, Text};
use setting::Setting;

type Read<T = ()> = Result<T, LessonError>;
/// A line's number and text.
pub(crate) type Line<'a> = (usize, &'a str);

/// What a step's first line starts with.
pub(crate) const HEADING: &str = "## ";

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
        Self::parse_for(text, Target::default())
    }

    /// Reads a lesson for the reader's edition of the book. One that is written for only one is read as it is.
    ///
    /// # Errors
    ///
    /// As for [`Self::parse`].
    pub fn parse_for(text: &str, preferred: Target) -> Result<Self, LessonError> {
        Self::parse_with(text, preferred, &Catalog::ALL)
    }

    /// The same, with only the languages and machines of a catalog.
    ///
    /// # Errors
    ///
    /// As for [`Self::parse`], or the lesson asks for what the catalog lacks.
    pub fn parse_with(text: &str, preferred: Target, catalog: &Catalog) -> Result<Self, LessonError> {
        if text.len() > MOST_BYTES {
            return error(1, say::too_large(&(MOST_BYTES >> 20)));
        }
        let text = plain(text);
        let lines: Vec<Line> = (1..).zip(text.lines()).skip_while(|(_, text)| text.trim().is_empty()).collect();
        if let Some(only) = editions::only_target(&lines[1..end_of_header(&lines)?], catalog)? {
            return Self::read(&lines, only, catalog);
        }
        let selected = editions::select(&lines, preferred)?;
        let lines: Vec<Line> = selected.iter().map(|(line, text)| (*line, text.as_str())).collect();
        Ok(Self { has_both_editions: true, ..Self::read(&lines, preferred, catalog)? })
    }

    fn read(lines: &[Line], target: Target, catalog: &Catalog) -> Read<Self> {
        let end = end_of_header(lines)?;
        let settings = Setting::all(&lines[1..end])?;
        let (mut lesson, language) = header(&settings, target, catalog)?;
        let shows_solutions = settings.iter().rfind(|setting| setting.name == "show-solution");
        let shows_solutions = shows_solutions.map(Setting::yes_or_no).transpose()?;

        let mut rest = &lines[end + 1..];
        if lesson.has_rich_prose {
            prose::demand_descriptions(rest)?;
        }
        lesson.introduction = prose::introduction(&mut rest)?;
        let (options, optimiser) = (Options::default().target(target), catalog.optimiser);
        let mut last = (Program { language, options, files: Vec::new(), optimiser }, Setup::default());
        while let Some((&(line, heading), after)) = rest.split_first() {
            rest = after;
            let step =
                step::read(line, &heading[HEADING.len()..], &mut rest, &mut last, &lesson, shows_solutions, catalog)?;
            lesson.steps.push(step);
        }
        if lesson.steps.is_empty() { error(lines[end].0, say::no_steps()) } else { Ok(lesson) }
    }
}

/// Without what editors and systems add to a text.
pub(crate) fn plain(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ")
}

/// The index of the rule that closes it.
fn end_of_header(lines: &[Line]) -> Read<usize> {
    let is_rule = |index: &usize| lines[*index].1.trim() == "---";
    (1..lines.len()).find(is_rule).filter(|_| is_rule(&0)).map_or_else(|| error(1, say::no_header()), Ok)
}

fn header(settings: &[Setting], target: Target, catalog: &Catalog) -> Read<(Lesson, Language)> {
    let has_rich_prose = match settings.iter().find(|setting| setting.name == "cradle-lesson") {
        Some(Setting { value: "1", .. }) => false,
        Some(Setting { value: "2", .. }) => true,
        Some(version) => return error(version.line, say::later_version(&version.value)),
        None => return error(1, say::no_header()),
    };
    let (id, title, minutes, needs, continues, introduction, steps) = Default::default();
    let mut lesson = Lesson {
        id,
        title,
        chapter: None,
        target,
        has_both_editions: false,
        minutes,
        needs,
        continues,
        introduction,
        has_rich_prose,
        steps,
    };
    let mut language = Language::default();
    for setting in settings {
        match setting.name {
            "cradle-lesson" | "show-solution" | "target" => {}
            "id" => lesson.id = setting.value.into(),
            "title" => lesson.title = setting.value.into(),
            "minutes" => lesson.minutes = Some(setting.count()?),
            "needs" => lesson.needs = setting.words().map(String::from).collect(),
            "continues" => lesson.continues = Some(setting.value.into()),
            "language" => language = setting.language(catalog)?,
            "chapter" if setting.value.starts_with("https://") || setting.value.starts_with("http://") => {
                lesson.chapter = Some(setting.value.into())
            }
            "chapter" => return setting.bad("https://…"),
            _ => {
                return setting.unknown(
                    "cradle-lesson, id, title, language, target, chapter, show-solution, minutes, needs, continues",
                );
            }
        }
    }
    if lesson.id.is_empty() {
        lesson.id.clone_from(&lesson.title);
    }
    if lesson.title.is_empty() { error(1, say::missing(&"title")) } else { Ok((lesson, language)) }
}
