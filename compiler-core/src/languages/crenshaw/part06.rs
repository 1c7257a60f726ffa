//! Adds Boolean values and relations, and moves the sign from the expression to the term. Then gives the control
//! statements of part 5 real conditions. Keywords are lower-case letters, so variables are best written in upper case.

use super::common::chapter::{Chapter, Parser, Routine};
use super::common::driver::compile;
use super::{part02, part03, part05};
use crate::backends::{Comparison, Routines};
use crate::languages::entry::{Entry, Example};
use crate::messages::{catalog, crenshaw as say};
use crate::record::{Diagnostic, SymbolKind, TokenKind};
use crate::syntax::Parsed;

pub(super) const EXPRESSION: Chapter = Chapter {
    part: 6,
    routines: Routines::Part6,
    program: bool_expression,
    condition: bool_expression,
    not_factor,
    expression: part02::expression,
    term,
    factor,
    ..part03::SINGLE
};

const STATEMENTS: Chapter = Chapter { program: part05::program, block, ..EXPRESSION };

// Expressions. False is 0 and true is -1, so the operators can work bit by bit.

pub(super) fn bool_expression(p: &mut Parser) -> Parsed {
    p.rule("BoolExpression ::= BoolTerm ( BoolOr | BoolXor )*", |p| {
        bool_term(p)?;
        while p.at_any(&["|", "~"]) {
            p.push(Some(p.subject()));
            if p.at("|") { bool_or(p) } else { bool_xor(p) }?;
        }
        Ok(())
    })
}

fn bool_or(p: &mut Parser) -> Parsed {
    p.rule("BoolOr ::= '|' BoolTerm", |p| {
        p.expect("|")?;
        bool_term(p)?;
        p.pop_or();
        Ok(())
    })
}

fn bool_xor(p: &mut Parser) -> Parsed {
    p.rule("BoolXor ::= '~' BoolTerm", |p| {
        p.expect("~")?;
        bool_term(p)?;
        p.pop_xor();
        Ok(())
    })
}

fn bool_term(p: &mut Parser) -> Parsed {
    p.rule("BoolTerm ::= NotFactor ( '&' NotFactor )*", |p| {
        p.not_factor()?;
        while p.at("&") {
            p.push(Some(p.subject()));
            p.expect("&")?;
            p.not_factor()?;
            p.pop_and();
        }
        Ok(())
    })
}

fn not_factor(p: &mut Parser) -> Parsed {
    p.rule("NotFactor ::= [ '!' ] BoolFactor", |p| negated(p, bool_factor))
}

/// An operand with a `!` before it, or none.
pub(super) fn negated(p: &mut Parser, operand: Routine) -> Parsed {
    let negated = p.accept("!");
    operand(p)?;
    if negated {
        p.not();
    }
    Ok(())
}

fn bool_factor(p: &mut Parser) -> Parsed {
    p.rule("BoolFactor ::= 'T' | 'F' | Relation", |p| {
        if p.accept("T") {
            p.load_constant(-1);
        } else if p.accept("F") {
            p.load_false();
        } else {
            relation(p)?;
        }
        Ok(())
    })
}

fn relation(p: &mut Parser) -> Parsed {
    p.rule("Relation ::= Expression [ Equals | NotEquals | Greater | Less ]", |p| {
        p.expression()?;
        let (production, comparison) = match p.look() {
            "=" => ("Equals ::= '=' Expression", Comparison::Equal),
            "#" => ("NotEquals ::= '#' Expression", Comparison::NotEqual),
            ">" => ("Greater ::= '>' Expression", Comparison::Greater),
            "<" => ("Less ::= '<' Expression", Comparison::Less),
            _ => return Ok(()),
        };
        p.push(Some(p.subject()));
        p.rule(production, |p| {
            p.take_as(TokenKind::RelOp);
            p.begin_relation();
            p.expression()?;
            p.end_relation(comparison);
            Ok(())
        })?;
        if p.at_any(&["=", "#", ">", "<"]) {
            let error = Diagnostic::error(p.look_span(), say::chained_comparison());
            return p.fail(error.with_help(p.advice().unwrap_or_else(say::join_comparisons)));
        }
        Ok(())
    })
}

fn term(p: &mut Parser) -> Parsed {
    p.rule("Term ::= SignedFactor ( Multiply | Divide )*", |p| {
        signed_factor(p)?;
        part02::more_factors(p)
    })
}

pub(super) fn signed_factor(p: &mut Parser) -> Parsed {
    p.rule("SignedFactor ::= [ '+' | '-' ] Factor", |p| {
        let is_negative_digit = p.at("-") && p.look_by(1).starts_with(|first: char| first.is_ascii_digit());
        if is_negative_digit && p.state.chapter.part == 6 && p.sign_next_number() {
            p.expect("-")?;
            return p.factor();
        }
        part02::signed(p, |p| p.factor())
    })
}

fn factor(p: &mut Parser) -> Parsed {
    p.rule("Factor ::= '(' BoolExpression ')' | Ident | number", |p| {
        part02::primary(p, bool_expression, part03::ident, part02::number_as_written)
    })
}

// Statements

fn block(p: &mut Parser) -> Parsed {
    p.rule("Block ::= ( DoIf | DoWhile | DoLoop | DoRepeat | DoFor | DoDo | DoBreak | Assignment )*", |p| {
        loop {
            match p.look() {
                "i" => part05::do_if(p, "DoIf ::= 'i' BoolExpression Block [ 'l' Block ] 'e'", ["i", "l", "e"]),
                "w" => part05::do_while(p, "DoWhile ::= 'w' BoolExpression Block 'e'", ["w", "e"]),
                "p" => part05::do_loop(p),
                "r" => part05::do_repeat(p, "DoRepeat ::= 'r' Block 'u' BoolExpression"),
                "f" => do_for(p),
                "d" => part05::do_do(p),
                "b" => part05::do_break(p),
                "e" | "l" | "u" | "" => return Ok(()),
                _ if p.at_name() => assignment(p),
                _ => p.expected(say::a_statement(), Some(say::letter_statements("i w p r f d b"))),
            }?;
        }
    })
}

/// The original has no word between the first value and the last.
fn do_for(p: &mut Parser) -> Parsed {
    if p.follows_the_original() {
        let optional_to: Routine = |p| {
            p.accept("t");
            Ok(())
        };
        return part05::do_for(p, "DoFor ::= 'f' name '=' Expression [ 't' ] Expression Block 'e'", optional_to);
    }
    part05::do_for(p, "DoFor ::= 'f' name '=' Expression 't' Expression Block 'e'", |p| p.expect("t"))
}

pub(super) fn assignment(p: &mut Parser) -> Parsed {
    p.statement("Assignment ::= name '=' BoolExpression", |p| {
        let name = p.get_name()?;
        let variable = p.resolve(name, SymbolKind::Variable)?;
        p.expect("=")?;
        bool_expression(p)?;
        p.store(&variable);
        Ok(())
    })
}

pub(in crate::languages) const EXPRESSION_ENTRY: Entry = Entry {
    id: "ch6-expr",
    title: catalog::ch6_expr,
    summary: catalog::ch6_expr_summary,
    tour: "a*1/1+1-1=1|1#1~1>1&1<1",
    examples: &[
        Example::new("between", catalog::between, "x > 2 & x < 8\n").starting_with(&[("X", 5)]),
        Example::new("exclusive", catalog::exclusive, "(a = 0) ~ !(b > a) | F\n").starting_with(&[("A", 3), ("B", 1)]),
    ],
    compile: |source, options| compile(&EXPRESSION, source, options),
    ..part02::ENTRY
};

pub(in crate::languages) const ENTRY: Entry = Entry {
    id: "ch6",
    title: catalog::ch6,
    summary: catalog::ch6_summary,
    tour: "iTe wTe pe ruT fI=1t1e d1be A=B*1/1+1-1=1|1#1~1>1&1<1 e",
    examples: &[
        Example::new("factorial", catalog::factorial, include_str!("examples/factorial.ch6"))
            .starting_with(&[("N", 5)]),
        Example::new("gcd", catalog::gcd, include_str!("examples/gcd.ch6")).starting_with(&[("A", 84), ("B", 60)]),
        Example::new("power", catalog::power, include_str!("examples/power.ch6")).starting_with(&[("N", 10)]),
    ],
    compile: |source, options| compile(&STATEMENTS, source, options),
    ..part02::ENTRY
};
