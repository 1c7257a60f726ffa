//! Sums and products, as part 2 builds them.

use super::super::chapter::{Parser, Routine};
use crate::messages::crenshaw as say;
use crate::record::TokenKind;
use crate::syntax::{Nesting, Parsed};

/// The first way to deal with a leading sign: add to, or subtract from, a zero.
pub fn expression_from_zero(p: &mut Parser) -> Parsed {
    p.rule("Expression ::= ( Term | Add | Subtract ) ( Add | Subtract )*", |p| {
        if p.at_kind(TokenKind::AddOp) {
            p.clear();
            p.push(None);
            add_or_subtract(p)?;
        } else {
            p.term()?;
        }
        more_terms(p)
    })
}

/// For a chapter whose terms or factors deal with signs themselves.
pub fn expression(p: &mut Parser) -> Parsed {
    p.rule("Expression ::= Term ( Add | Subtract )*", |p| {
        p.term()?;
        more_terms(p)
    })
}

pub fn more_terms(p: &mut Parser) -> Parsed {
    while p.at_kind(TokenKind::AddOp) {
        p.push(Some(p.subject()));
        add_or_subtract(p)?;
    }
    Ok(())
}

fn add_or_subtract(p: &mut Parser) -> Parsed {
    if p.at("+") { add(p) } else { subtract(p) }
}

fn add(p: &mut Parser) -> Parsed {
    p.rule("Add ::= '+' Term", |p| {
        p.expect("+")?;
        p.term()?;
        p.pop_and_combine("ADD");
        Ok(())
    })
}

fn subtract(p: &mut Parser) -> Parsed {
    p.rule("Subtract ::= '-' Term", |p| {
        p.expect("-")?;
        p.term()?;
        p.pop_subtract();
        Ok(())
    })
}

pub fn term(p: &mut Parser) -> Parsed {
    p.rule("Term ::= Factor ( Multiply | Divide )*", |p| {
        p.factor()?;
        more_factors(p)
    })
}

pub fn more_factors(p: &mut Parser) -> Parsed {
    while p.at_kind(TokenKind::MulOp) {
        p.push(Some(p.subject()));
        if p.at("*") { multiply(p) } else { divide(p) }?;
    }
    Ok(())
}

fn multiply(p: &mut Parser) -> Parsed {
    p.rule("Multiply ::= '*' Factor", |p| {
        p.expect("*")?;
        p.factor()?;
        p.pop_multiply();
        Ok(())
    })
}

fn divide(p: &mut Parser) -> Parsed {
    p.rule("Divide ::= '/' Factor", |p| {
        p.expect("/")?;
        p.factor()?;
        p.pop_divide();
        Ok(())
    })
}

/// The three choices of every chapter's Factor: something in parentheses, a name or a number.
pub fn primary(p: &mut Parser, enclosed: Routine, name: Routine, number: Routine) -> Parsed {
    if p.at("(") {
        p.nested(Nesting::Expression, |p| {
            let open = p.look_span();
            p.expect("(")?;
            enclosed(p)?;
            p.expect_closer(")", open)
        })
    } else if p.at_name() {
        name(p)
    } else if p.at_kind(TokenKind::Number) {
        number(p)
    } else {
        let help = if p.at_kind(TokenKind::AddOp) { say::sign_in_parentheses() } else { say::value_missing() };
        p.expected(say::a_factor(), Some(help))
    }
}

/// Loads a number with its digits as they were written.
pub fn number_as_written(p: &mut Parser) -> Parsed {
    let digits = p.look();
    let value = p.get_number(false)?;
    p.load_constant(value, digits);
    Ok(())
}
