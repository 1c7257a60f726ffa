//! Where on the timeline a step puts the student.

use std::sync::Arc;

use compiler_core::{Compilation, EventKind, Locale, Role, Status};

use crate::lesson::{Anchor, LessonError, Step};
use crate::trial::{MOST_STEPS, load};
use crate::wording as say;

/// A place on the timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Position {
    /// Just after the event with this index.
    Compile(usize),
    /// After this many steps.
    Run(u64),
}

impl Anchor {
    pub const FORMS: &str = "compile, compile until TEXT, compile end, run, run N, run until TEXT, end";

    pub fn parse(text: &str) -> Option<Self> {
        Some(match text.splitn(3, ' ').collect::<Vec<_>>()[..] {
            ["compile"] => Self::Compile(0),
            ["compile", "end"] => Self::Compile(usize::MAX),
            ["compile", "until", text] => Self::Event(text.into()),
            ["run"] => Self::Run(0),
            ["end"] => Self::Run(MOST_STEPS),
            ["run", "until", text] => Self::Instruction(text.into()),
            ["run", count] => Self::Run(count.parse::<u64>().ok()?.min(MOST_STEPS)),
            _ => return None,
        })
    }
}

impl Step {
    /// Where the step's `at` leads. A run that ends sooner stops at its end.
    ///
    /// # Errors
    ///
    /// The text that it names is never reached.
    pub fn position(&self) -> Result<Position, LessonError> {
        self.find(&self.anchor)
    }

    pub(crate) fn find(&self, anchor: &Anchor) -> Result<Position, LessonError> {
        let compilation = || Arc::new(self.program.compile());
        let (found, text) = match anchor {
            Anchor::Run(steps) => return Ok(Position::Run(*steps)),
            Anchor::Compile(event) => {
                return Ok(Position::Compile(compilation().events().len().saturating_sub(1).min(*event)));
            }
            Anchor::Event(text) => (find_event(&compilation(), text).map(Position::Compile), text),
            Anchor::Instruction(text) => (self.find_instruction(compilation(), text).map(Position::Run), text),
        };
        found.ok_or_else(|| LessonError { line: self.line, message: say::not_found(text) })
    }

    fn find_instruction(&self, compilation: Arc<Compilation>, text: &str) -> Option<u64> {
        const FURTHEST: u64 = 100_000;
        let mut machine = load(&compilation, &self.setup).ok()?;
        while machine.steps() < FURTHEST && machine.status() == Status::Ready {
            let line = machine.current_line().map(|line| &compilation.lines()[line]);
            if line.is_some_and(|line| line.role != Role::Runtime && line.text.trim().starts_with(text)) {
                return Some(machine.steps());
            }
            machine.run(1);
        }
        None
    }
}

fn find_event(compilation: &Compilation, text: &str) -> Option<usize> {
    let starts = |&index: &usize| {
        let row = compilation
            .describe_event(index)
            .map(|(verb, rest)| format!("{} {}", verb.text(Locale::English), rest.text(Locale::English)));
        // A rule is named whole, so that `Term` is not found in `TermCommon`.
        let is_rule = matches!(compilation.events()[index].kind, EventKind::Enter { .. });
        row.is_some_and(|row| if is_rule { row.split(' ').next() == Some(text) } else { row.trim().starts_with(text) })
    };
    (0..compilation.events().len()).find(starts)
}
