//! Reads one step: its prose, its blocks, and what its settings make of them.

use compiler_core::{Language, Options, Syntax};

use super::setting::Setting;
use super::{Line, Read, error};
use crate::lesson::{Anchor, Answer, Check, Exercise, ExerciseKind, Observed, Program, Setup, Step};
use crate::wording as say;

const PANES: [&str; 5] = ["source", "tokens", "trace", "assembly", "machine"];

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
pub(super) fn read(
    line: usize,
    title: &str,
    rest: &mut &[Line],
    last: &mut (Program, Setup),
    earlier: &[Step],
) -> Read<Step> {
    let Parts { prose, settings, files, solution, checks, exercise_block } = parts(rest)?;
    let (mut program, mut setup) = last.clone();
    if !files.is_empty() {
        (program.files, program.options, setup) = (files, Options::default(), Setup::default());
    }
    if settings.iter().any(|setting| matches!(setting.name, "set" | "input")) {
        setup = Setup::default();
    }
    let (title, prose) = (title.trim().into(), prose.trim().into());
    let (panes, anchor) = (Vec::new(), Anchor::Run(0));
    let mut step = Step { line, title, prose, program, setup, panes, highlight: None, exercise: None, anchor };
    let Task { kind, id, answer } = apply(&settings, &mut step)?;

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
        Some(ExerciseKind::Assembly) => step.program.language = Language::from_id("asm").unwrap_or_default(),
        Some(ExerciseKind::Program) => last.0.language = step.program.language,
        None | Some(ExerciseKind::Predict) => *last = (step.program.clone(), step.setup.clone()),
    }
    Ok(Step { exercise: kind.map(|kind| Exercise { id, kind, solution, checks, answer }), ..step })
}

/// What a step's settings say of its exercise.
#[derive(Default)]
struct Task {
    kind: Option<ExerciseKind>,
    id: Option<String>,
    answer: Option<Answer>,
}

fn apply(settings: &[Setting], step: &mut Step) -> Read<Task> {
    let mut task = Task::default();
    for setting in settings {
        match setting.name {
            _ if setting.adds_to(&mut step.setup)? => {}
            "language" => step.program.language = setting.language()?,
            "options" => step.program.options = options(setting)?,
            "at" => step.anchor = Anchor::parse(setting.value).map_or_else(|| setting.bad(Anchor::FORMS), Ok)?,
            "panes" if setting.words().all(|pane| PANES.contains(&pane)) => {
                step.panes = setting.words().map(String::from).collect()
            }
            "panes" => return setting.bad(&PANES.join(", ")),
            "highlight" => step.highlight = Some(setting.value.into()),
            "exercise" => task.kind = Some(exercise_kind(setting)?),
            "id" => task.id = Some(setting.value.into()),
            "answer" => task.answer = Some(parse_answer(setting.value)),
            _ => return setting.unknown("language, options, set, input, at, panes, highlight, exercise, id, answer"),
        }
    }
    Ok(task)
}

fn exercise_kind(setting: &Setting) -> Read<ExerciseKind> {
    match setting.value {
        "program" => Ok(ExerciseKind::Program),
        "assembly" => Ok(ExerciseKind::Assembly),
        "predict" => Ok(ExerciseKind::Predict),
        _ => setting.bad("program, assembly, predict"),
    }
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
