//! Reads one step: its prose, its blocks, and what its settings make of them.

use compiler_core::{Language, Options, Syntax};

use super::setting::Setting;
use super::{Line, Read, error};
use crate::lesson::{Anchor, Answer, Check, Exercise, ExerciseKind, Observed, Program, Setup, Step};
use crate::wording as say;

const SETTINGS: &str =
    "language, options, set, input, at, panes, highlight, exercise, id, answer, decided, show-solution";
const PANES: [&str; 5] = ["source", "tokens", "trace", "assembly", "machine"];
/// Each with the pane that it is a view of.
const VIEWS: [(&str, &str); 3] = [("symbols", "tokens"), ("tree", "trace"), ("grammar", "trace")];

/// A step's prose and its blocks, before they are given meaning.
#[derive(Default)]
struct Parts<'a> {
    prose: String,
    settings: Vec<Setting<'a>>,
    files: Vec<(String, String)>,
    solution: Vec<(String, String)>,
    checks: Vec<Check>,
    hints: Vec<String>,
    reason: String,
    /// The prose with those two left in, since outside an exercise they are plain blocks of code.
    prose_with_help: String,
    /// The line of the first block that only an exercise may have.
    exercise_block: Option<usize>,
}

/// A fenced block.
struct Block<'a, 'b> {
    /// The word after the opening fence, and whatever follows that word.
    kind: &'a str,
    name: Option<&'a str>,
    /// With both fences.
    lines: &'b [Line<'a>],
}

impl<'a, 'b> Block<'a, 'b> {
    /// The block that starts at the first of these lines, if one does.
    fn at(lines: &'b [Line<'a>]) -> Read<Option<Self>> {
        const SHORTEST_FENCE: usize = 3;
        let (number, opening) = lines[0];
        let heading = opening.trim_start_matches(['`', '~']);
        let fence = &opening[..opening.len() - heading.len()];
        if fence.len() < SHORTEST_FENCE {
            return Ok(None);
        }
        let Some(closing) = (1..lines.len()).find(|&index| lines[index].1.trim_end() == fence) else {
            return error(number, say::open_block());
        };
        let (kind, name) = match heading.trim().split_once(' ') {
            Some((kind, name)) => (kind, Some(name.trim())),
            None => (heading.trim(), None),
        };
        Ok(Some(Self { kind, name, lines: &lines[..=closing] }))
    }

    fn inside(&self) -> &'b [Line<'a>] {
        &self.lines[1..self.lines.len() - 1]
    }

    fn file(&self) -> (String, String) {
        (self.name.unwrap_or("program").into(), joined(self.inside()))
    }
}

fn joined(lines: &[Line]) -> String {
    lines.iter().flat_map(|(_, text)| [text, "\n"]).collect()
}

/// Reads up to the next heading.
fn parts<'a>(rest: &mut &[Line<'a>]) -> Read<Parts<'a>> {
    let mut parts = Parts::default();
    while let Some(&(line, text)) = rest.first().filter(|(_, text)| !text.starts_with("## ")) {
        let Some(block) = Block::at(rest)? else {
            parts.prose.extend([text, "\n"]);
            parts.prose_with_help.extend([text, "\n"]);
            *rest = &rest[1..];
            continue;
        };
        *rest = &rest[block.lines.len()..];
        match block.kind {
            "cradle" => parts.settings.extend(Setting::all(block.inside())?),
            "program" | "starter" => parts.files.push(block.file()),
            "solution" => parts.solution.push(block.file()),
            "check" => parts.checks.push(check(line, &Setting::all(block.inside())?)?),
            "hint" => parts.hints.push(joined(block.inside()).trim().into()),
            "why" => parts.reason += &joined(block.inside()),
            _ => parts.prose += &joined(block.lines),
        }
        if !matches!(block.kind, "cradle" | "program" | "starter" | "solution" | "check") {
            parts.prose_with_help += &joined(block.lines);
        }
        if matches!(block.kind, "solution" | "check") {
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

/// `last` is the program that a step shows if it has none of its own, and `shows_solutions` is the header's setting.
pub(super) fn read(
    line: usize,
    title: &str,
    rest: &mut &[Line],
    last: &mut (Program, Setup),
    earlier: &[Step],
    shows_solutions: Option<bool>,
) -> Read<Step> {
    let Parts { prose, settings, files, solution, checks, hints, reason, prose_with_help, exercise_block } =
        parts(rest)?;
    let (mut program, mut setup) = last.clone();
    if !files.is_empty() {
        (program.files, program.options, setup) = (files, Options::default(), Setup::default());
    }
    if settings.iter().any(|setting| matches!(setting.name, "set" | "input")) {
        setup = Setup::default();
    }
    let (title, prose) = (title.trim().into(), prose.trim().into());
    let (panes, views, anchor) = (Vec::new(), Vec::new(), Anchor::Run(0));
    let mut step = Step { line, title, prose, program, setup, panes, views, highlight: None, exercise: None, anchor };
    let Task { kind, id, answer, decided, shows_solution } = apply(&settings, &mut step)?;

    let exercises = || earlier.iter().filter_map(|step| step.exercise.as_ref());
    let id = id.unwrap_or_else(|| (exercises().count() + 1).to_string());
    match kind {
        None if exercise_block.is_some() || answer.is_some() || decided.is_some() => {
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
    let Some(kind) = kind else { return Ok(Step { prose: prose_with_help.trim().into(), ..step }) };

    // An author who wrote no help at all may be counting on the solution to stay hidden.
    let has_help = !hints.is_empty() || !reason.is_empty();
    let has_solution = kind == ExerciseKind::Predict || !solution.is_empty();
    let shows_solution = has_solution && shows_solution.or(shows_solutions).unwrap_or(has_help);
    let reason = reason.trim().into();
    let exercise = Exercise { id, kind, solution, hints, reason, shows_solution, checks, answer, decided };
    Ok(Step { exercise: Some(exercise), ..step })
}

/// What a step's settings say of its exercise.
#[derive(Default)]
struct Task {
    kind: Option<ExerciseKind>,
    id: Option<String>,
    answer: Option<Answer>,
    decided: Option<Anchor>,
    shows_solution: Option<bool>,
}

fn apply(settings: &[Setting], step: &mut Step) -> Read<Task> {
    let mut task = Task::default();
    for setting in settings {
        match setting.name {
            _ if setting.adds_to(&mut step.setup)? => {}
            "language" => step.program.language = setting.language()?,
            "options" => step.program.options = options(setting)?,
            "at" => step.anchor = anchor(setting)?,
            "panes" => read_panes(setting, step)?,
            "highlight" => step.highlight = Some(setting.value.into()),
            "exercise" => task.kind = Some(exercise_kind(setting)?),
            "id" => task.id = Some(setting.value.into()),
            "answer" => task.answer = Some(parse_answer(setting.value)),
            "decided" => task.decided = Some(anchor(setting)?),
            "show-solution" => task.shows_solution = Some(setting.yes_or_no()?),
            _ => return setting.unknown(SETTINGS),
        }
    }
    Ok(task)
}

fn anchor(setting: &Setting) -> Read<Anchor> {
    Anchor::parse(setting.value).map_or_else(|| setting.bad(Anchor::FORMS), Ok)
}

fn read_panes(setting: &Setting, step: &mut Step) -> Read {
    (step.panes, step.views) = (Vec::new(), Vec::new());
    for name in setting.words() {
        match VIEWS.iter().find(|(view, _)| *view == name) {
            Some(&(view, pane)) => {
                step.panes.push(pane.into());
                step.views.push(view.into());
            }
            None if PANES.contains(&name) => step.panes.push(name.into()),
            None => return setting.bad(&[&PANES[..], &VIEWS.map(|(view, _)| view)].concat().join(", ")),
        }
    }
    Ok(())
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
