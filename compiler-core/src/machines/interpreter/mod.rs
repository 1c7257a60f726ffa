//! The machine of part 4. That chapter's parser computes as it reads, so its program is the list of those computations.

mod messages;
mod narration;
mod processor;

use alloc::format;
use alloc::sync::Arc;
use alloc::vec::Vec;

use messages as say;
pub(crate) use processor::DESCRIPTION;

use crate::machines::progress::{Effects, Location, Overflowing, StopReason};
use crate::machines::small::SmallMachine;
use crate::machines::terminal::Terminal;
use crate::record::Address;
use crate::record::arithmetic::{Arithmetic, Operator};

pub(crate) type Script = Vec<Action>;

/// A variable is the number of its letter, from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    Number(i32),
    Load(u8),
    /// Joins the last two values with `+`, `-`, `*` or `/`.
    Combine(u8),
    /// A rule returns the last value.
    Return,
    Store(u8),
    Input(u8),
    Output(u8),
    End,
}

#[derive(Clone)]
pub(crate) struct Interpreter {
    pub script: Arc<Script>,
    pub variables: [i32; 26],
    /// The values that the rules in progress hold, each with the index of the action that gave it.
    pub pending: Vec<(i32, usize)>,
    /// The value of each action so far. There are no jumps, so its length is the index of the next.
    pub results: Vec<i32>,
    pub terminal: Terminal,
}

impl Interpreter {
    pub fn new(script: Arc<Script>) -> Self {
        Self { script, variables: [0; 26], pending: Vec::new(), results: Vec::new(), terminal: Terminal::default() }
    }

    /// A pending value, counting from the latest.
    fn held(&self, depth: usize) -> i32 {
        self.pending.iter().rev().nth(depth).map_or(0, |&(value, _)| value)
    }
}

impl SmallMachine for Interpreter {
    fn overflow_ahead(&self) -> Option<Overflowing> {
        let at = self.results.len();
        let last_action = self.script[..at.min(self.script.len())].iter().rfind(|&&action| action != Action::Return);
        let operator = match self.script.get(at)? {
            Action::Combine(b'+') => Operator::Add,
            // The least number is written as a minus and its size, which is kept as that number already.
            Action::Combine(b'-') if last_action != Some(&Action::Number(i32::MIN)) => Operator::Subtract,
            Action::Combine(b'*') => Operator::Multiply,
            _ => return None,
        };
        let &[(left, _), (right, _)] = self.pending.last_chunk()?;
        Some(Overflowing { at, excess: Arithmetic::new(operator, 4).excess(left.into(), right.into())? })
    }

    fn carry_out(&mut self, typed: &str, effects: Option<&mut Effects>) -> Result<(), StopReason> {
        let action = self.script.get(self.results.len()).copied().unwrap_or(Action::End);
        let (value, taken) = match action {
            Action::Number(number) => (number, 0),
            Action::Load(variable) | Action::Output(variable) => (self.variables[usize::from(variable)], 0),
            Action::Combine(operator) => (combine(operator, self.held(1), self.held(0))?, 2),
            Action::Return | Action::Store(_) => (self.held(0), 1),
            Action::Input(_) => {
                (self.terminal.read_number(typed, i32::MIN..=i32::MAX).ok_or(StopReason::NeedsLine)?, 0)
            }
            Action::End => (0, 0),
        };
        let place = |variable: u8| Location::Memory(Address::new(0, variable.into()), 4);
        match (action, effects) {
            (Action::Load(variable) | Action::Output(variable), Some(effects)) => effects.read(place(variable), value),
            (Action::Store(variable) | Action::Input(variable), Some(effects)) => {
                effects.change(place(variable), self.variables[usize::from(variable)], value)
            }
            _ => {}
        }
        self.pending.truncate(self.pending.len().saturating_sub(taken));
        match action {
            Action::Store(variable) | Action::Input(variable) => self.variables[usize::from(variable)] = value,
            Action::Output(variable) => self.terminal.print(&format!("{} -> {value}\n", char::from(b'A' + variable))),
            Action::End => {}
            _ => self.pending.push((value, self.results.len())),
        }
        self.results.push(value);
        if action == Action::End { Err(StopReason::Exited) } else { Ok(()) }
    }
}

fn combine(operator: u8, left: i32, right: i32) -> Result<i32, StopReason> {
    match operator {
        b'+' => Ok(left.wrapping_add(right)),
        b'-' => Ok(left.wrapping_sub(right)),
        b'*' => Ok(left.wrapping_mul(right)),
        _ if right == 0 => Err(StopReason::fault(say::division_by_zero(), say::check_the_divisor())),
        _ => left.checked_div(right).ok_or(StopReason::Fault(say::long_quotient_too_large(), None)),
    }
}
