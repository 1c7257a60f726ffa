//! From postfix to code, as the book does it: with a stack of places in memory.

use alloc::vec::Vec;

use super::memory::{Cell, Parser};
use super::postfix::Item;
use crate::machines::simpletron::Operation;
use crate::record::Span;
use crate::syntax::Parsed;

/// An index into the compiler's intermediate values.
#[derive(Clone, Copy)]
pub(super) struct Value(usize);

impl Parser<'_> {
    /// Writes the code for a postfix expression. Each operator leaves its result in a new temporary.
    pub(super) fn evaluate_postfix(&mut self, postfix: &[Item]) -> Parsed<Value> {
        self.rule("EvaluatePostfix ::=", |p| {
            let mut stack = Vec::<(Value, Span)>::new();
            for &item in postfix {
                match item {
                    Item::Operand(cell, span) => stack.push((p.value_in(Some(cell)), span)),
                    Item::Operator(operator) => {
                        let Some(((right, last), (left, first))) = stack.pop().zip(stack.pop()) else { continue };
                        let span = first.to(last);
                        p.focus_on(span);
                        p.load(left);
                        p.apply(operator.operation, right);
                        stack.push((p.value_in(None), span));
                        if !p.state.optimize {
                            p.spill();
                        }
                    }
                }
            }
            Ok(stack.pop().map_or(Value(0), |(value, _)| value))
        })
    }

    pub(super) fn value_in(&mut self, cell: Option<Cell>) -> Value {
        self.state.values.push(cell);
        if cell.is_none() {
            self.state.held = Some(self.state.values.len() - 1);
        }
        Value(self.state.values.len() - 1)
    }

    /// Stores the value that is only in the accumulator. The optimiser puts this off, in case it is loaded next.
    fn spill(&mut self) {
        if let Some(held) = self.state.held {
            self.cell_of(Value(held));
        }
    }

    pub(super) fn load(&mut self, value: Value) {
        if self.state.held.take_if(|held| *held == value.0).is_none() {
            self.spill();
            self.apply(Operation::Load, value);
        }
    }

    /// An instruction whose operand is this value, which must therefore be in memory.
    pub(super) fn apply(&mut self, operation: Operation, value: Value) {
        let cell = self.cell_of(value);
        self.emit(operation, cell);
    }

    pub(super) fn cell_of(&mut self, value: Value) -> Cell {
        self.state.values[value.0].unwrap_or_else(|| {
            let cell = self.temporary(0);
            self.emit(Operation::Store, cell);
            (self.state.values[value.0], self.state.held) = (Some(cell), None);
            cell
        })
    }
}
