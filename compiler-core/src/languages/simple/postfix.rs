//! From infix to postfix, as the book does it: with a stack of operators.

use alloc::string::String;
use alloc::vec::Vec;

use super::memory::{Cell, Parser};
use crate::limits;
use crate::machines::simpletron::Operation;
use crate::messages::{simple as say, syntax};
use crate::record::{Span, TokenKind};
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
    pub operation: Operation,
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

/// The postfix written so far, and the operators that wait for their right operands.
#[derive(Default)]
struct Conversion {
    postfix: Vec<Item>,
    stack: Vec<Operator>,
    open_parentheses: usize,
}

/// Reads an expression, putting its variables and constants in the symbol table as they come.
pub(super) fn convert_to_postfix(p: &mut Parser) -> Parsed<Vec<Item>> {
    const PRODUCTION: &str = "ConvertToPostfix ::= ( '(' | '-' )* ( name | number ) \
                              ( ')' | operator ( '(' | '-' )* ( name | number ) )*";
    p.rule(PRODUCTION, |p| {
        let mut conversion = Conversion::default();
        loop {
            conversion.openings(p)?;
            conversion.operand(p)?;
            conversion.closings(p);
            if !conversion.operator(p) {
                return conversion.finish(p);
            }
        }
    })
}

impl Conversion {
    /// Any parentheses and minus signs before an operand go on the stack.
    fn openings(&mut self, p: &mut Parser) -> Parsed {
        while p.at("(") || (p.at("-") && !at_negative_constant(p)) {
            if p.at("(") && self.open_parentheses == limits::NESTING {
                return p.too_deep();
            }
            if p.take() == "(" {
                self.open_parentheses += 1;
                self.stack.push(PARENTHESIS);
            } else {
                self.postfix.push(Item::Operand(p.constant(0, p.last_span()), p.last_span()));
                self.stack.push(NEGATION);
            }
            self.show(p);
        }
        Ok(())
    }

    /// An operand goes straight to the postfix.
    fn operand(&mut self, p: &mut Parser) -> Parsed {
        let start = p.look_span();
        let cell = if p.at_kind(TokenKind::Name) { p.get_variable() } else { p.get_constant() }?;
        self.postfix.push(Item::Operand(cell, start.to(p.last_span())));
        self.show(p);
        Ok(())
    }

    /// A `)` empties the stack down to its `(`.
    fn closings(&mut self, p: &mut Parser) {
        while self.open_parentheses > 0 && p.accept(")") {
            self.pop_while(|top| top != PARENTHESIS);
            self.stack.pop();
            self.open_parentheses -= 1;
            self.show(p);
        }
    }

    /// An operator pushes out those that bind at least as tightly. Says whether there was one.
    fn operator(&mut self, p: &mut Parser) -> bool {
        let Some(next) = OPERATORS.into_iter().find(|operator| p.at(operator.sign)) else { return false };
        p.take();
        // ^ groups to the right, so it does not push another ^ out.
        self.pop_while(|top| top.binding >= next.binding && next.operation != Operation::Power);
        self.stack.push(next);
        self.show(p);
        true
    }

    fn finish(mut self, p: &mut Parser) -> Parsed<Vec<Item>> {
        if self.open_parentheses > 0 {
            return p.expected(syntax::either(say::an_operator(), syntax::quoted(")")), Some(say::close_parenthesis()));
        }
        if !self.stack.is_empty() {
            self.pop_while(|_| true);
            self.show(p);
        }
        Ok(self.postfix)
    }

    fn pop_while(&mut self, pops: impl Fn(Operator) -> bool) {
        while let Some(operator) = self.stack.pop_if(|top| pops(*top)) {
            self.postfix.push(Item::Operator(operator));
        }
    }

    fn show(&self, p: &mut Parser) {
        let spell = |item: &Item| match *item {
            Item::Operand(cell, _) => p.name_of(cell),
            Item::Operator(operator) => operator.sign,
        };
        let (written, waiting) = (tail(self.postfix.iter().map(spell)), tail(self.stack.iter().map(|top| top.sign)));
        p.remark(p.last_span(), say::postfix_so_far(written, waiting));
    }
}

fn at_negative_constant(p: &Parser) -> bool {
    p.look_by(1).starts_with(|first: char| first.is_ascii_digit()) && p.look_by(2) != "^"
}

fn tail<'a>(items: impl ExactSizeIterator<Item = &'a str>) -> String {
    let hidden = items.len().saturating_sub(ITEMS_SHOWN);
    let shown: Vec<_> = (hidden > 0).then_some("…").into_iter().chain(items.skip(hidden)).collect();
    if shown.is_empty() { "—".into() } else { shown.join(" ") }
}
