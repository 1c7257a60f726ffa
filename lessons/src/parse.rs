//! Reads a lesson's file. Its structure is in its header, its `##` headings and its fenced blocks; the rest is prose.

use compiler_core::{Language, Options, Syntax};

use crate::lesson::{
    Anchor, Answer, Check, Exercise, ExerciseKind, Lesson, LessonError, MOST_BYTES, Observed, Program, Setup, Step,
};
use crate::wording::{self as say, Text};

const PANES: [&str; 5] = ["source", "tokens", "trace", "assembly", "machine"];

type Read<T = ()> = Result<T, LessonError>;
/// A line's number and text.
type Line<'a> = (usize, &'a str);

fn error<T>(line: usize, message: Text) -> Read<T> {
    Err(LessonError { line, message })
}

/// One `name: value` line.
struct Setting<'a> {
    line: usize,
    name: &'a str,
    value: &'a str,
}

impl<'a> Setting<'a> {
    fn all(lines: &[Line<'a>]) -> Read<Vec<Self>> {
        let read = |&(line, text): &Line<'a>| match text.split_once(':') {
            Some((name, value)) => Ok(Self { line, name: name.trim(), value: value.trim() }),
            None => error(line, say::not_a_setting()),
        };
        lines.iter().filter(|(_, text)| !text.trim().is_empty()).map(read).collect()
    }

    fn unknown<T>(&self, known: &str) -> Read<T> {
        error(self.line, say::unknown_setting(&self.name, &known))
    }

    fn bad<T>(&self, form: &str) -> Read<T> {
        error(self.line, say::bad_value(&self.value, &form))
    }

    fn words(&self) -> impl Iterator<Item = &'a str> {
        self.value.split([' ', ',']).filter(|word| !word.is_empty())
    }

    fn language(&self) -> Read<Language> {
        Language::from_id(self.value)
            .map_or_else(|| self.bad(&Language::all().map(Language::id).collect::<Vec<_>>().join(", ")), Ok)
    }

    /// Takes `set` and `input`, and says whether this was one.
    fn adds_to(&self, setup: &mut Setup) -> Read<bool> {
        match self.name {
            "input" => setup.input.extend([self.value, "\n"]),
            "set" => {
                for pair in self.value.split(',') {
                    let parsed = pair
                        .split_once('=')
                        .and_then(|(name, value)| Some((name.trim().into(), value.trim().parse().ok()?)));
                    setup.start_values.push(parsed.map_or_else(|| self.bad("A = 1, B = -2"), Ok)?);
                }
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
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
        let (mut lesson, language) = header(&Setting::all(&lines[1..=end])?)?;

        let mut rest = &lines[end + 2..];
        let mut last = (Program { language, ..Program::default() }, Setup::default());
        while let Some((&(line, text), after)) = rest.split_first() {
            rest = after;
            if let Some(title) = text.strip_prefix("## ") {
                let step = step(line, title, &mut rest, &mut last, &lesson.steps)?;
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
            "cradle-lesson" => {}
            "id" => lesson.id = setting.value.into(),
            "title" => lesson.title = setting.value.into(),
            "language" => language = setting.language()?,
            "chapter" if setting.value.starts_with("https://") || setting.value.starts_with("http://") => {
                lesson.chapter = Some(setting.value.into())
            }
            "chapter" => return setting.bad("https://…"),
            _ => return setting.unknown("cradle-lesson, id, title, language, chapter"),
        }
    }
    if lesson.id.is_empty() {
        lesson.id.clone_from(&lesson.title);
    }
    if lesson.title.is_empty() { error(1, say::missing(&"title")) } else { Ok((lesson, language)) }
}

/// A step's prose and its blocks, before they are given meaning.
#[derive(Default)]
struct Parts<'a> {
    prose: String,
    settings: Vec<Setting<'a>>,
    files: Vec<(String, String)>,
    solution: Vec<(String, String)>,
    checks: Vec<Check>,
    /// The line of the first block that only an exercise may have.
    exercise_block: Option<usize>,
}

/// Reads up to the next heading.
fn parts<'a>(rest: &mut &[Line<'a>]) -> Read<Parts<'a>> {
    let mut parts = Parts::default();
    while let Some(&(line, text)) = rest.first().filter(|(_, text)| !text.starts_with("## ")) {
        let info = text.trim_start_matches(['`', '~']);
        let fence = &text[..text.len() - info.len()];
        let length = match rest.iter().skip(1).position(|(_, text)| fence.len() >= 3 && text.trim_end() == fence) {
            _ if fence.len() < 3 => 1,
            Some(inside) => inside + 2,
            None => return error(line, say::open_block()),
        };
        let (block, after) = rest.split_at(length);
        *rest = after;
        let inside = block.get(1..length - 1).unwrap_or_default();
        let (kind, name) = info.trim().split_once(' ').unwrap_or((info.trim(), "program"));
        let file = || (name.trim().into(), inside.iter().flat_map(|(_, text)| [text, "\n"]).collect());
        match if length > 1 { kind } else { "" } {
            "cradle" => parts.settings.extend(Setting::all(inside)?),
            "program" | "starter" => parts.files.push(file()),
            "solution" => parts.solution.push(file()),
            "check" => parts.checks.push(check(line, &Setting::all(inside)?)?),
            _ => parts.prose.extend(block.iter().flat_map(|(_, text)| [text, "\n"])),
        }
        if length > 1 && matches!(kind, "solution" | "check") {
            parts.exercise_block.get_or_insert(line);
        }
    }
    Ok(parts)
}

fn check(line: usize, settings: &[Setting]) -> Read<Check> {
    let (mut check, mut output) = (Check::default(), None::<String>);
    for setting in settings {
        match (setting.name, setting.value.split_once('=')) {
            _ if setting.adds_to(&mut check.setup)? => {}
            ("output", _) => output.get_or_insert_default().extend([setting.value, "\n"]),
            ("variable", Some((name, value))) => {
                check.expected.push((Observed::Variable(name.trim().into()), value.trim().into()))
            }
            ("variable", None) => return setting.bad("X = 5"),
            ("result", _) => check.expected.push((Observed::Result, setting.value.into())),
            ("listing", _) => check.expected.push((Observed::Listing, setting.value.into())),
            _ => return setting.unknown("input, set, output, variable, result, listing"),
        }
    }
    check.expected.extend(output.map(|output| (Observed::Output, output)));
    if check.expected.is_empty() {
        error(line, say::missing(&"output / variable / result / listing"))
    } else {
        Ok(check)
    }
}

/// `last` is the program that a step shows if it has none of its own.
fn step(line: usize, title: &str, rest: &mut &[Line], last: &mut (Program, Setup), earlier: &[Step]) -> Read<Step> {
    let Parts { prose, settings, files, solution, checks, exercise_block } = parts(rest)?;
    let (mut program, mut setup) = last.clone();
    if !files.is_empty() {
        (program.files, program.options, setup) = (files, Options::default(), Setup::default());
    }
    if settings.iter().any(|setting| matches!(setting.name, "set" | "input")) {
        setup = Setup::default();
    }
    let (mut panes, mut highlight, mut anchor) = (Vec::new(), None, Anchor::Run(0));
    let (mut kind, mut id, mut answer) = (None, None, None);
    for setting in &settings {
        match setting.name {
            _ if setting.adds_to(&mut setup)? => {}
            "language" => program.language = setting.language()?,
            "options" => program.options = options(setting)?,
            "at" => anchor = Anchor::parse(setting.value).map_or_else(|| setting.bad(Anchor::FORMS), Ok)?,
            "panes" if setting.words().all(|pane| PANES.contains(&pane)) => {
                panes = setting.words().map(String::from).collect()
            }
            "panes" => return setting.bad(&PANES.join(", ")),
            "highlight" => highlight = Some(setting.value.into()),
            "exercise" => {
                let kinds = [
                    ("program", ExerciseKind::Program),
                    ("assembly", ExerciseKind::Assembly),
                    ("predict", ExerciseKind::Predict),
                ];
                kind = Some(
                    kinds
                        .iter()
                        .find(|(name, _)| *name == setting.value)
                        .map_or_else(|| setting.bad("program, assembly, predict"), |found| Ok(found.1))?,
                );
            }
            "id" => id = Some(setting.value.to_owned()),
            "answer" => answer = Some(parse_answer(setting.value)),
            _ => return setting.unknown("language, options, set, input, at, panes, highlight, exercise, id, answer"),
        }
    }
    let exercises = || earlier.iter().filter_map(|step| step.exercise.as_ref());
    let id = id.unwrap_or_else(|| (exercises().count() + 1).to_string());
    match kind {
        None if exercise_block.is_some() || answer.is_some() => {
            return error(exercise_block.unwrap_or(line), say::not_an_exercise());
        }
        Some(_) if exercises().any(|other| other.id == id) => return error(line, say::id_twice(&id)),
        Some(ExerciseKind::Predict) if answer.is_none() => return error(line, say::missing(&"answer")),
        Some(ExerciseKind::Program | ExerciseKind::Assembly) if checks.is_empty() => {
            return error(line, say::missing(&"~~~check"));
        }
        Some(ExerciseKind::Assembly) => program.language = Language::from_id("asm").unwrap_or_default(),
        Some(ExerciseKind::Program) => last.0.language = program.language,
        None | Some(ExerciseKind::Predict) => *last = (program.clone(), setup.clone()),
    }
    let exercise = kind.map(|kind| Exercise { id, kind, solution, checks, answer });
    Ok(Step {
        line,
        title: title.trim().into(),
        prose: prose.trim().into(),
        program,
        setup,
        panes,
        highlight,
        exercise,
        anchor,
    })
}

fn options(setting: &Setting) -> Read<Options> {
    setting.words().try_fold(Options::default(), |options, word| match word {
        "as-printed" => Ok(options.as_printed(true)),
        "tasm" => Ok(options.syntax(Syntax::Tasm)),
        "optimize" => Ok(options.optimize(true)),
        "none" => Ok(options),
        _ => setting.bad("as-printed, tasm, optimize, none"),
    })
}

fn parse_answer(value: &str) -> Answer {
    match value.split_once(' ').unwrap_or((value, "")) {
        ("output", "") => Answer::Run(Observed::Output),
        ("result", "") => Answer::Run(Observed::Result),
        ("variable", name) if !name.is_empty() => Answer::Run(Observed::Variable(name.trim().into())),
        _ => Answer::Given(value.split('|').map(|answer| answer.trim().into()).collect()),
    }
}
