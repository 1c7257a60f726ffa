//! Expressions, as the book does them: from infix to postfix with a stack of operators, and then from postfix to code
//! with a stack of places in memory.

use alloc::string::String;
use alloc::vec::Vec;

use super::memory::{Cell, Parser};
use crate::limits;
use crate::messages::{simple as say, syntax};
use crate::record::{Diagnostic, Span, TokenKind};
use crate::simpletron::{Operation, WORD_RANGE};
use crate::syntax::Parsed;

/// A trace row shows the last this many items of the postfix and of the stack.
const ITEMS_SHOWN: usize = 12;

#[derive(Clone, Copy)]
pub(super) enum Item {
    Operand(Cell, Span),
    Operator(Operator),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Operator {
    sign: &'static str,
    operation: Operation,
    binding: u8,
}

const fn operator(sign: &'static str, operation: Operation, binding: u8) -> Operator {
    Operator { sign, operation, binding }
}

const OPERATORS: [Operator; 6] = [
    operator("+", Operation::Add, 1),
    operator("-", Operation::Subtract, 1),
    operator("*", Operation::Multiply, 2),
    operator("/", Operation::Divide, 2),
    operator("%", Operation::Remainder, 2),
    operator("^", Operation::Power, 4),
];
/// A leading minus subtracts from a zero. It binds less than `^`, so that -a ^ 2 is negative.
const NEGATION: Operator = operator("-", Operation::Subtract, 3);
const PARENTHESIS: Operator = operator("(", Operation::Halt, 0);

/// An index into the compiler's intermediate values.
#[derive(Clone, Copy)]
pub(super) struct Value(usize);

impl Parser<'_> {
    /// Reads an expression, putting its variables and constants in the symbol table as they come.
    pub(super) fn convert_to_postfix(&mut self) -> Parsed<Vec<Item>> {
        self.rule("ConvertToPostfix ::= ( '(' | '-' )* ( name | number ) ( ')' | operator ( '(' | '-' )* ( name | number ) )*", |p| {
            let (mut postfix, mut stack, mut depth) = (Vec::new(), Vec::new(), 0);
            loop {
                while p.at("(") || (p.at("-") && !p.at_negative_constant()) {
                    if p.at("(") && depth == limits::NESTING {
                        return p.fail(Diagnostic::error(p.look_span(), syntax::nested_too_deep(limits::NESTING)).with_help(syntax::flatten_it()));
                    }
                    if p.take() == "(" {
                        depth += 1;
                        stack.push(PARENTHESIS);
                    } else {
                        postfix.push(Item::Operand(p.constant(0, p.last_span()), p.last_span()));
                        stack.push(NEGATION);
                    }
                    p.show(&postfix, &stack);
                }
                let start = p.look_span();
                let operand = if p.at_kind(TokenKind::Name) { p.get_variable() } else { p.get_constant() }?;
                postfix.push(Item::Operand(operand, start.to(p.last_span())));
                p.show(&postfix, &stack);

                while depth > 0 && p.accept(")") {
                    pop_while(&mut stack, &mut postfix, |top| top != PARENTHESIS);
                    stack.pop();
                    depth -= 1;
                    p.show(&postfix, &stack);
                }
                let Some(next) = OPERATORS.into_iter().find(|operator| p.at(operator.sign)) else { break };
                p.take();
                // ^ groups to the right, so it does not push another ^ out.
                pop_while(&mut stack, &mut postfix, |top| top.binding >= next.binding && next.operation != Operation::Power);
                stack.push(next);
                p.show(&postfix, &stack);
            }
            if depth > 0 {
                return p.expected(syntax::either(say::an_operator(), syntax::quoted(")")), Some(say::close_parenthesis()));
            }
            if !stack.is_empty() {
                pop_while(&mut stack, &mut postfix, |_| true);
                p.show(&postfix, &stack);
            }
            Ok(postfix)
        })
    }

    fn show(&mut self, postfix: &[Item], stack: &[Operator]) {
        let spell = |item: &Item| match *item {
            Item::Operand(cell, _) => self.name_of(cell),
            Item::Operator(operator) => operator.sign,
        };
        let (written, waiting) = (tail(postfix.iter().map(spell)), tail(stack.iter().map(|operator| operator.sign)));
        self.remark(self.last_span(), say::postfix_so_far(written, waiting));
    }

    fn at_negative_constant(&self) -> bool {
        self.look_by(1).starts_with(|first: char| first.is_ascii_digit()) && self.look_by(2) != "^"
    }

    pub(super) fn get_variable(&mut self) -> Parsed<Cell> {
        match self.look().as_bytes() {
            &[letter] if letter.is_ascii_alphabetic() => {
                self.take();
                Ok(self.variable(letter.into(), self.last_span()))
            }
            _ => self.expected(say::a_variable(), Some(say::one_letter())),
        }
    }

    pub(super) fn get_number(&mut self) -> Parsed<i32> {
        let sign = if self.accept("-") { -1 } else { 1 };
        if !self.at_kind(TokenKind::Number) {
            return self.expected(say::an_operand(), None);
        }
        match self.look().parse::<i32>().ok().filter(|size| WORD_RANGE.contains(size)) {
            Some(size) => {
                self.take();
                Ok(sign * size)
            }
            None => self.fail(
                Diagnostic::error(self.look_span(), syntax::number_too_large(WORD_RANGE.end()))
                    .with_help(crate::messages::machine::word_holds()),
            ),
        }
    }

    fn get_constant(&mut self) -> Parsed<Cell> {
        let start = self.look_span();
        self.get_number().map(|value| self.constant(value, start.to(self.last_span())))
    }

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

fn pop_while(stack: &mut Vec<Operator>, postfix: &mut Vec<Item>, pops: impl Fn(Operator) -> bool) {
    while let Some(operator) = stack.pop_if(|top| pops(*top)) {
        postfix.push(Item::Operator(operator));
    }
}

fn tail<'a>(items: impl ExactSizeIterator<Item = &'a str>) -> String {
    let hidden = items.len().saturating_sub(ITEMS_SHOWN);
    let shown: Vec<_> = (hidden > 0).then_some("…").into_iter().chain(items.skip(hidden)).collect();
    if shown.is_empty() { "—".into() } else { shown.join(" ") }
}
