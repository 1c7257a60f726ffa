//! Makes one step of its prose, its blocks and its settings.

use compiler_core::{Options, Syntax};

use super::blocks::{self, GRAMMAR_NAME, Parts};
use super::setting::Setting;
use super::{Line, Read, error};
use crate::catalog::Catalog;
use crate::lesson::{Anchor, Answer, Check, Choice, Exercise, ExerciseKind, Lesson, Observed, Program, Setup, Step};
use crate::wording as say;

const SETTINGS: &str = "language, target, options, set, input, at, panes, highlight, exercise, id, answer, decided, show-solution, points, hidden, carry";
const PANES: [&str; 5] = ["source", "tokens", "trace", "assembly", "machine"];
/// Each with the pane that it is a view of.
const VIEWS: [(&str, &str); 3] = [("symbols", "tokens"), ("tree", "trace"), ("grammar", "trace")];

/// `last` is the program that a step shows if it has none of its own, and `shows_solutions` is the header's setting.
pub(super) fn read(
    line: usize,
    title: &str,
    rest: &mut &[Line],
    last: &mut (Program, Setup),
    so_far: &Lesson,
    shows_solutions: Option<bool>,
    catalog: &Catalog,
) -> Read<Step> {
    let mut parts = blocks::parts(rest)?;
    let (mut program, mut setup) = last.clone();
    if !parts.files.is_empty() {
        (program.files, program.options, setup) =
            (parts.files.clone(), Options::default().target(so_far.target), Setup::default());
    }
    if parts.settings.iter().any(|setting| matches!(setting.name, "set" | "input")) {
        setup = Setup::default();
    }
    let (title, prose) = (title.trim().into(), String::new());
    let (panes, views, anchor) = (Vec::new(), Vec::new(), Anchor::Run(0));
    let mut step = Step {
        line,
        title,
        prose,
        program,
        setup,
        panes,
        views,
        highlight: None,
        exercise: None,
        carries: false,
        anchor,
    };
    let Task { kind, id, mut answer, decided, shows_solution, points, hiding } =
        apply(&parts.settings, &mut step, catalog)?;
    let own_language = match kind {
        Some(ExerciseKind::Compiler) => Some("grammar"),
        Some(ExerciseKind::Assembly) => Some("asm"),
        _ => None,
    };
    if let Some(value) = own_language {
        step.program.language = Setting { line, name: "exercise", value }.language(catalog)?;
    }
    let has_grammar = step.program.language.has_grammar_file();
    if has_grammar {
        add_grammar(&mut step.program.files, parts.grammar.take(), &last.0);
    } else if last.0.language.has_grammar_file() && parts.files.is_empty() {
        step.program.files.truncate(1);
    }
    step.prose = parts.prose(kind, has_grammar);
    let Parts { solution, mut checks, choices, hints, reason, exercise_block, .. } = parts;
    let (is_hidden, is_withheld) = hiding.unwrap_or_default();
    let withheld = usize::from(is_withheld) + checks.extract_if(.., |(_, check)| check.is_withheld).count();
    let checks = fitting_checks(checks, kind)?;
    let choices =
        if kind == Some(ExerciseKind::Choice) { fitting_choices(line, choices, is_withheld)? } else { Vec::new() };
    if !choices.is_empty() {
        let right = (1..).zip(&choices).filter(|(_, choice)| choice.is_right);
        answer = Some(Answer::Given(right.map(|(number, _)| format!("{number}")).collect()));
    }

    let exercises = || so_far.steps.iter().filter_map(|step| step.exercise.as_ref());
    let id = id.unwrap_or_else(|| (exercises().count() + 1).to_string());
    match kind {
        None if exercise_block.is_some() || answer.is_some() || decided.is_some() || points.is_some() => {
            return error(exercise_block.unwrap_or(line), say::not_an_exercise());
        }
        Some(_) if exercises().any(|other| other.id == id) => return error(line, say::id_twice(&id)),
        _ if hiding.is_some() && !kind.is_some_and(ExerciseKind::is_a_question) => {
            return error(line, say::hide_a_check());
        }
        Some(ExerciseKind::Predict) if answer.is_none() && !is_withheld => return error(line, say::missing(&"answer")),
        Some(ExerciseKind::Program | ExerciseKind::Assembly | ExerciseKind::Compiler)
            if checks.len() + withheld == 0 =>
        {
            return error(line, say::missing(&"~~~check"));
        }
        Some(ExerciseKind::Assembly) => {}
        Some(ExerciseKind::Compiler) => last.0 = step.program.clone(),
        Some(ExerciseKind::Program) if has_grammar => last.0 = step.program.clone(),
        Some(ExerciseKind::Program) => last.0.language = step.program.language,
        None | Some(ExerciseKind::Predict | ExerciseKind::Choice) => *last = (step.program.clone(), step.setup.clone()),
    }
    let Some(kind) = kind else { return Ok(step) };

    // An author who wrote no help at all may be counting on the solution to stay hidden.
    let has_help = !hints.is_empty() || !reason.is_empty();
    let has_solution = (kind == ExerciseKind::Predict && !is_hidden && !is_withheld) || !solution.is_empty();
    let shows_solution = has_solution && shows_solution.or(shows_solutions).unwrap_or(has_help);
    let reason = reason.trim().into();
    let points = points.unwrap_or(1.0);
    let exercise = Exercise {
        id,
        kind,
        solution,
        hints,
        reason,
        shows_solution,
        points,
        choices,
        withheld,
        is_hidden,
        checks,
        answer,
        decided,
    };
    Ok(Step { exercise: Some(exercise), ..step })
}

/// Makes the files a program and a grammar. Whichever the step lacks is the last step's, or else empty.
fn add_grammar(files: &mut Vec<(String, String)>, own: Option<(String, String)>, last: &Program) {
    let earlier = last.files.get(1).filter(|_| last.language.has_grammar_file()).cloned();
    files.resize(1, ("program".into(), String::new()));
    files.push(own.or(earlier).unwrap_or((GRAMMAR_NAME.into(), String::new())));
}

/// Every check of a compiler gives a program, and no other check does.
fn fitting_checks(checks: Vec<(usize, Check)>, kind: Option<ExerciseKind>) -> Read<Vec<Check>> {
    let fitting = |(line, check): (usize, Check)| match (kind, &check.setup.program) {
        (Some(ExerciseKind::Compiler), None) => error(line, say::missing(&"program: …")),
        (Some(ExerciseKind::Compiler), Some(_)) => Ok(check),
        (_, None) if !check.is_rejected => Ok(check),
        _ => error(line, say::only_for_compilers()),
    };
    checks.into_iter().map(fitting).collect()
}

/// There are two or more, each with its reason, and one at least is right.
fn fitting_choices(line: usize, choices: Vec<(usize, Choice)>, is_withheld: bool) -> Read<Vec<Choice>> {
    let lacks_a_part = |choice: &Choice| choice.text.is_empty() || (choice.reason.is_empty() && !is_withheld);
    match choices.iter().find(|(_, choice)| lacks_a_part(choice)) {
        Some(&(line, _)) => error(line, say::option_needs_a_reason()),
        None if choices.len() < 2 => error(line, say::too_few_options()),
        None if !is_withheld && choices.iter().all(|(_, choice)| !choice.is_right) => {
            error(line, say::no_right_option())
        }
        None => Ok(choices.into_iter().map(|(_, choice)| choice).collect()),
    }
}

/// What a step's settings say of its exercise.
#[derive(Default)]
struct Task {
    kind: Option<ExerciseKind>,
    id: Option<String>,
    answer: Option<Answer>,
    decided: Option<Anchor>,
    shows_solution: Option<bool>,
    points: Option<f64>,
    /// See [`Setting::hiding`].
    hiding: Option<(bool, bool)>,
}

fn apply(settings: &[Setting], step: &mut Step, catalog: &Catalog) -> Read<Task> {
    let mut task = Task::default();
    for setting in settings {
        match setting.name {
            _ if setting.adds_to(&mut step.setup)? => {}
            "language" => step.program.language = setting.language(catalog)?,
            "options" => step.program.options = options(setting, catalog)?.target(step.program.options.target),
            "target" => {
                step.program.options.target =
                    catalog.target(setting.value).map_or_else(|| setting.bad("8086, 68000"), Ok)?
            }
            "at" => step.anchor = anchor(setting)?,
            "panes" => read_panes(setting, step)?,
            "highlight" => step.highlight = Some(setting.value.into()),
            "exercise" => task.kind = Some(exercise_kind(setting)?),
            "id" => task.id = Some(setting.value.into()),
            "answer" => task.answer = Some(parse_answer(setting.value)),
            "decided" => task.decided = Some(anchor(setting)?),
            "show-solution" => task.shows_solution = Some(setting.yes_or_no()?),
            "carry" => step.carries = setting.yes_or_no()?,
            "points" => task.points = Some(points(setting)?),
            "hidden" => task.hiding = Some(setting.hiding()?),
            _ => return setting.unknown(SETTINGS),
        }
    }
    Ok(task)
}

/// In hundredths at the finest, since to read a float would add much to the page.
fn points(setting: &Setting) -> Read<f64> {
    let (whole, fraction) = setting.value.split_once(['.', ',']).unwrap_or((setting.value, ""));
    let hundredths =
        format!("{whole}{fraction:0<2}").parse::<u32>().ok().filter(|_| fraction.len() <= 2 && !whole.is_empty());
    hundredths.map_or_else(|| setting.bad("2, 0.25"), |hundredths| Ok(f64::from(hundredths) / 100.0))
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
        "compiler" => Ok(ExerciseKind::Compiler),
        "choice" => Ok(ExerciseKind::Choice),
        _ => setting.bad("program, assembly, predict, choice, compiler"),
    }
}

fn options(setting: &Setting, catalog: &Catalog) -> Read<Options> {
    setting.words().try_fold(Options::default(), |options, word| match word {
        "as-printed" => Ok(options.as_printed(true)),
        "tasm" => Ok(options.syntax(Syntax::Tasm)),
        "optimize" if catalog.optimiser.0.is_some() => Ok(options.optimize(true)),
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
