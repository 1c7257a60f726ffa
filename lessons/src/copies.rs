//! The students' copy of a lesson: its file without what they are not to see.

use compiler_core::Target;

use crate::lesson::{Lesson, LessonError};
use crate::parse::{BEFORE_REASON, Block, HEADING, Line, SECTION_MARK, WITHHELD, plain};
use crate::wording as say;

/// A lesson's file without its hidden checks and the answers of its hidden questions and, unless `with_solutions`, without
/// its solutions and their reasons. A check that is taken out leaves a mark, so that the student can be told of it.
///
/// # Errors
///
/// The lesson cannot be read.
pub fn students_copy(text: &str, with_solutions: bool) -> Result<String, LessonError> {
    let has_both_editions = Lesson::parse(text)?.has_both_editions;
    let text = plain(text);
    let lines: Vec<Line> = (1..).zip(text.lines()).collect();
    let mut copy = String::new();
    for step in steps(&lines)? {
        let blocks = || step.iter().filter_map(|piece| piece.block.as_ref()).filter(|block| block.kind == "cradle");
        let is_exercise = blocks().any(|block| value_of("exercise", block).is_some());
        let censor = Censor { is_exercise, is_hidden: blocks().any(is_hidden), with_solutions, has_both_editions };
        for piece in &step {
            let kept = piece.block.as_ref().map_or_else(|| vec![piece.first.into()], |block| censor.lines_of(block));
            copy.extend(kept.iter().flat_map(|line| [line, "\n"]));
        }
    }
    Target::all().try_for_each(|target| demand_no_secret(&Lesson::parse_for(&copy, target)?, with_solutions))?;
    Ok(copy)
}

/// A block, or one line outside any.
struct Piece<'a, 'b> {
    first: &'a str,
    block: Option<Block<'a, 'b>>,
}

/// The header and the introduction come first, as one more step.
fn steps<'a, 'b>(mut rest: &'b [Line<'a>]) -> Result<Vec<Vec<Piece<'a, 'b>>>, LessonError> {
    let (mut steps, mut step) = (Vec::new(), Vec::new());
    while let Some(&(_, first)) = rest.first() {
        let block = Block::at(rest)?;
        rest = &rest[block.as_ref().map_or(1, |block| block.lines.len())..];
        if first.starts_with(HEADING) {
            steps.push(std::mem::take(&mut step));
        }
        step.push(Piece { first, block });
    }
    steps.push(step);
    Ok(steps)
}

fn name_of(setting: &str) -> &str {
    setting.split_once(':').map_or("", |(name, _)| name.trim())
}

fn value_of<'a>(name: &str, block: &Block<'a, '_>) -> Option<&'a str> {
    let (_, setting) = block.inside().iter().rfind(|(_, setting)| name_of(setting) == name)?;
    Some(setting.split_once(':')?.1.trim())
}

fn is_hidden(block: &Block) -> bool {
    value_of("hidden", block).is_some_and(|value| value != "no")
}

/// What is to be taken out of one step.
struct Censor {
    is_exercise: bool,
    /// The step is a hidden question.
    is_hidden: bool,
    with_solutions: bool,
    has_both_editions: bool,
}

impl Censor {
    fn lines_of(&self, block: &Block) -> Vec<String> {
        let all = || block.lines.iter().map(|&(_, text)| text);
        let inside = || block.inside().iter().map(|&(_, text)| text);
        // An edition's section may start or end inside a block.
        let is_a_mark = |text: &&str| self.has_both_editions && text.starts_with(SECTION_MARK);
        let (opening, closing) = (block.lines[0].1, block.lines[block.lines.len() - 1].1);
        let (withheld, bare_option) = (format!("hidden: {WITHHELD}"), format!("{}option", closing.trim_end()));
        let kept: Vec<&str> = match block.kind {
            "check" if is_hidden(block) => {
                [opening, &withheld].into_iter().chain(inside().filter(is_a_mark)).chain([closing]).collect()
            }
            "solution" | "why" if self.is_exercise && (self.is_hidden || !self.with_solutions) => {
                inside().filter(is_a_mark).collect()
            }
            "cradle" if self.is_hidden => {
                let settings = all().filter(|setting| !["answer", "decided"].contains(&name_of(setting)));
                settings.map(|setting| if name_of(setting) == "hidden" { &withheld } else { setting }).collect()
            }
            "option" if self.is_hidden => {
                let reason = inside().position(|text| text.trim() == BEFORE_REASON).unwrap_or(block.inside().len());
                let kept = inside().take(reason).chain(inside().skip(reason).filter(is_a_mark));
                [bare_option.as_str()].into_iter().chain(kept).chain([closing]).collect()
            }
            _ => all().collect(),
        };
        kept.into_iter().map(String::from).collect()
    }
}

/// The marks for editions could put a block together in a way that the lines alone do not show.
fn demand_no_secret(copy: &Lesson, with_solutions: bool) -> Result<(), LessonError> {
    let leak =
        copy.exercises().find(|(_, task)| task.hidden_checks() > 0 || (!with_solutions && !task.solution.is_empty()));
    leak.map_or(Ok(()), |(step, _)| Err(LessonError { line: step.line, message: say::cannot_take_out() }))
}
