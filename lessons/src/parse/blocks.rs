//! Sorts the lines of one step into its prose and its fenced blocks.

use super::setting::Setting;
use super::{HEADING, Line, Read, error};
use crate::lesson::{Check, Choice, ExerciseKind, Observed};
use crate::wording as say;

const CHECK_SETTINGS: &str =
    "input, set, output, variable, result, listing, error, fault, max-steps, max-bytes, hidden, program, rejected";
pub(super) const GRAMMAR_NAME: &str = "compiler.grammar";
/// In an option, the line before its reason.
pub(crate) const BEFORE_REASON: &str = "---";

/// A step's prose and its blocks, before they are given meaning.
#[derive(Default)]
pub(super) struct Parts<'a> {
    /// Each line of prose, and each block that may be shown with it, after the block's kind.
    text: Vec<(&'a str, String)>,
    pub settings: Vec<Setting<'a>>,
    pub files: Vec<(String, String)>,
    pub grammar: Option<(String, String)>,
    pub solution: Vec<(String, String)>,
    /// Each with its line.
    pub checks: Vec<(usize, Check)>,
    /// Each with its line.
    pub choices: Vec<(usize, Choice)>,
    pub hints: Vec<String>,
    pub reason: String,
    /// The line of the first block that only an exercise may have.
    pub exercise_block: Option<usize>,
}

impl Parts<'_> {
    /// A block that has no meaning in this step is a plain block of code.
    pub fn prose(&self, exercise: Option<ExerciseKind>, has_grammar: bool) -> String {
        let is_shown = |kind: &str| match kind {
            "hint" | "why" => exercise.is_none(),
            "option" => exercise != Some(ExerciseKind::Choice),
            "grammar" => !has_grammar,
            _ => true,
        };
        let shown = self.text.iter().filter(|(kind, _)| is_shown(kind));
        shown.map(|(_, text)| text.as_str()).collect::<String>().trim().into()
    }
}

/// A fenced block.
pub(crate) struct Block<'a, 'b> {
    /// The word after the opening fence, and whatever follows that word.
    pub kind: &'a str,
    name: Option<&'a str>,
    /// With both fences.
    pub lines: &'b [Line<'a>],
}

impl<'a, 'b> Block<'a, 'b> {
    /// The block that starts at the first of these lines, if one does.
    pub fn at(lines: &'b [Line<'a>]) -> Read<Option<Self>> {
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

    pub fn inside(&self) -> &'b [Line<'a>] {
        &self.lines[1..self.lines.len() - 1]
    }

    /// Such a block is never shown as prose, so it has no place in the introduction.
    pub fn needs_a_step(&self) -> bool {
        matches!(self.kind, "cradle" | "program" | "starter" | "solution" | "check")
    }

    fn file(&self) -> (String, String) {
        (self.name.unwrap_or("program").into(), joined(self.inside()))
    }

    fn choice(&self) -> Choice {
        let mut halves = self.inside().splitn(2, |(_, text)| text.trim() == BEFORE_REASON);
        let mut half = || joined(halves.next().unwrap_or_default()).trim().into();
        Choice { text: half(), reason: half(), is_right: self.name == Some("right") }
    }
}

fn joined(lines: &[Line]) -> String {
    lines.iter().flat_map(|(_, text)| [text, "\n"]).collect()
}

/// Reads up to the next heading.
pub(super) fn parts<'a>(rest: &mut &[Line<'a>]) -> Read<Parts<'a>> {
    let mut parts = Parts::default();
    while let Some(&(line, text)) = rest.first().filter(|(_, text)| !text.starts_with(HEADING)) {
        let Some(block) = Block::at(rest)? else {
            parts.text.push(("", format!("{text}\n")));
            *rest = &rest[1..];
            continue;
        };
        *rest = &rest[block.lines.len()..];
        match block.kind {
            "cradle" => parts.settings.extend(Setting::all(block.inside())?),
            "program" | "starter" => parts.files.push(block.file()),
            "solution" => parts.solution.push(block.file()),
            "check" => parts.checks.push((line, check(line, &Setting::all(block.inside())?)?)),
            "hint" => parts.hints.push(joined(block.inside()).trim().into()),
            "option" => parts.choices.push((line, block.choice())),
            "why" => parts.reason += &joined(block.inside()),
            "grammar" => parts.grammar = Some((block.name.unwrap_or(GRAMMAR_NAME).into(), joined(block.inside()))),
            _ => {}
        }
        if !block.needs_a_step() {
            parts.text.push((block.kind, joined(block.lines)));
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
            ("program", _) => check.setup.program.get_or_insert_default().extend([setting.value, "\n"]),
            ("rejected", _) => check.is_rejected = setting.yes_or_no()?,
            ("error", _) => check.error = setting.words_if_any(),
            ("fault", _) => check.fault = setting.words_if_any(),
            ("max-steps", _) => check.most_steps = Some(setting.count()?),
            ("max-bytes", _) => check.most_bytes = Some(setting.count()?),
            ("hidden", _) => (check.is_hidden, check.is_withheld) = setting.hiding()?,
            _ => return setting.unknown(CHECK_SETTINGS),
        }
    }
    check.expected.extend(output.map(|output| (Observed::Output, output)));
    let has_a_limit = check.most_steps.or(check.most_bytes).is_some();
    let looks_further = !check.expected.is_empty() || has_a_limit || check.fault.is_some();
    if check.error.is_some() && looks_further {
        error(line, say::error_stands_alone())
    } else if !looks_further && !check.is_rejected && check.error.is_none() && !check.is_withheld {
        error(line, say::missing(&"output / variable / result / listing"))
    } else {
        Ok(check)
    }
}
