//! TINY 1.0's code, for all that versions 1.0 to 1.3 accept: optional semicolons and final dot, and `{ }` comments.
//! It also allows `/* */` comments, a sign before any factor, and a Boolean expression in WRITE.

use super::common::chapter::{Chapter, Parser};
use super::common::driver::compile;
use super::part06::bool_expression;
use super::part10::{self, TINY_1_0, TINY_1_0_ENTRY};
use super::{part02, part12};
use crate::languages::entry::{Entry, Example};
use crate::messages::catalog;
use crate::record::TokenKind;
use crate::syntax::{Lexicon, Nesting, Parsed};

const TINY: Chapter = Chapter {
    lexicon: Lexicon { comments: &[("{", "}"), ("/*", "*/")], ..TINY_1_0.lexicon },
    part: 12,
    program,
    block: |p| part12::block(p, do_write),
    expression: part02::expression,
    factor,
    ..TINY_1_0
};

fn program(p: &mut Parser) -> Parsed {
    p.rule("Program ::= PROGRAM [ ';' ] TopDeclarations MainBlock [ '.' ]", |p| {
        part12::heading(p, part10::declaration)?;
        part10::word_main_block(p)?;
        p.accept(".");
        Ok(())
    })
}

fn do_write(p: &mut Parser) -> Parsed {
    p.statement("DoWrite ::= WRITE '(' BoolExpression ( ',' BoolExpression )* ')'", |p| {
        part10::arguments(p, "WRITE", |p| {
            bool_expression(p)?;
            p.write_value();
            Ok(())
        })
    })
}

fn factor(p: &mut Parser) -> Parsed {
    p.rule("Factor ::= '(' BoolExpression ')' | name | number | '+' Factor | NegFactor", |p| {
        if !p.at_kind(TokenKind::AddOp) {
            return part10::unsigned_factor(p);
        }
        p.nested(Nesting::Sign, |p| if p.accept("+") { factor(p) } else { part10::neg_factor(p) })
    })
}

pub(in crate::languages) const ENTRY: Entry = Entry {
    id: "tiny",
    extension: Some("tiny"),
    title: catalog::tiny,
    summary: catalog::tiny_summary,
    examples: &[
        Example::new("sum", catalog::sum, include_str!("examples/sum.tiny")),
        Example::new("primes", catalog::primes, include_str!("examples/primes.tiny")),
        Example::new("collatz", catalog::collatz, include_str!("examples/collatz.tiny")),
        Example::new("gcd", catalog::gcd, include_str!("examples/gcd.tiny")),
    ],
    compile: |source, options| compile(&TINY, source, options),
    ..TINY_1_0_ENTRY
};
