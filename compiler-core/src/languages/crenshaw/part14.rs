//! Adds types: byte, word and long. Every rule of an expression returns the type of its value.

use super::common::chapter::{Chapter, Parser};
use super::common::driver::compile;
use super::part02;
use crate::backends::{Printed, Reference, Type};
use crate::languages::entry::{Entry, Example};
use crate::messages::{catalog, crenshaw as say, syntax};
use crate::record::{Shape, SymbolKind, TokenKind};
use crate::syntax::{Length, Lexicon, Parsed};

const CHAPTER: Chapter = Chapter {
    part: 14,
    lexicon: Lexicon { numbers: Length::Any, ..part02::CHAPTER.lexicon },
    output: Printed::DataThenCode,
    program,
    ..part02::CHAPTER
};

fn program(p: &mut Parser) -> Parsed {
    p.rule("Program ::= Declaration* 'B' Assignment* '.'", |p| {
        while p.at_any(&["b", "w", "l"]) {
            declaration(p)?;
        }
        if !p.accept("B") {
            return p.expected(syntax::either("'b', 'w', 'l'", syntax::quoted("B")), Some(say::types_outline()));
        }
        p.begin_statements();
        while p.at_name() {
            assignment(p)?;
        }
        p.expect_or_advise(".", say::final_dot)
    })
}

fn declaration(p: &mut Parser) -> Parsed {
    p.rule("Declaration ::= ( 'b' | 'w' | 'l' ) name", |p| {
        let kind = match p.take_as(TokenKind::Keyword) {
            "b" => Type::Byte,
            "w" => Type::Word,
            _ => Type::Long,
        };
        let name = p.get_name()?;
        let variable = p.declare(name, SymbolKind::Variable)?;
        let symbol = &mut p.record.symbols[variable.index];
        (symbol.shape, symbol.type_name) = (Shape::Integer(kind as u8), Some(kind.name().into()));
        p.allocate_typed(&variable, kind);
        Ok(())
    })
}

fn assignment(p: &mut Parser) -> Parsed {
    p.statement("Assignment ::= name '=' Expression", |p| {
        let (variable, wanted) = variable(p)?;
        p.expect("=")?;
        let found = expression(p)?;
        p.convert(found, wanted);
        p.store_typed(&variable, wanted);
        Ok(())
    })
}

/// Runs a rule, and shows its type in the trace.
fn typed(p: &mut Parser, production: &'static str, body: impl FnOnce(&mut Parser) -> Parsed<Type>) -> Parsed<Type> {
    p.rule(production, |p| body(p).inspect(|kind| p.conclude(syntax::verbatim(kind.name()))))
}

fn expression(p: &mut Parser) -> Parsed<Type> {
    typed(p, "Expression ::= ( Term | Add | Subtract ) ( Add | Subtract )*", |p| {
        let (mut kind, mut left) = (Type::Word, None);
        if p.at_kind(TokenKind::AddOp) {
            p.clear();
        } else {
            (kind, left) = (term(p)?, Some(p.subject()));
        }
        while p.at_kind(TokenKind::AddOp) {
            p.push_typed(kind, left);
            kind = match p.at("+") {
                true => operation(p, "Add ::= '+' Term", term, |p, right| p.pop_add_typed(kind, right)),
                false => operation(p, "Subtract ::= '-' Term", term, |p, right| p.pop_subtract_typed(kind, right)),
            }?;
            left = Some(p.subject());
        }
        Ok(kind)
    })
}

fn term(p: &mut Parser) -> Parsed<Type> {
    typed(p, "Term ::= Factor ( Multiply | Divide )*", |p| {
        let mut kind = factor(p)?;
        while p.at_kind(TokenKind::MulOp) {
            p.push_typed(kind, Some(p.subject()));
            kind = match p.at("*") {
                true => operation(p, "Multiply ::= '*' Factor", factor, |p, right| p.pop_multiply_typed(kind, right)),
                false => operation(p, "Divide ::= '/' Factor", factor, |p, right| p.pop_divide_typed(kind, right)),
            }?;
        }
        Ok(kind)
    })
}

fn operation(
    p: &mut Parser,
    production: &'static str,
    operand: fn(&mut Parser) -> Parsed<Type>,
    combine: impl FnOnce(&mut Parser, Type) -> Type,
) -> Parsed<Type> {
    typed(p, production, |p| {
        p.take();
        let right = operand(p)?;
        Ok(combine(p, right))
    })
}

fn factor(p: &mut Parser) -> Parsed<Type> {
    typed(p, "Factor ::= '(' Expression ')' | name | number", |p| {
        part02::primary(p, expression, load_variable, load_number)
    })
}

fn load_variable(p: &mut Parser) -> Parsed<Type> {
    let (variable, kind) = variable(p)?;
    p.load_typed(&variable, kind);
    Ok(kind)
}

fn load_number(p: &mut Parser) -> Parsed<Type> {
    let value = p.get_long()? as u32;
    let kind = Type::of_number(value);
    p.load_number(value, kind);
    Ok(kind)
}

fn variable(p: &mut Parser) -> Parsed<(Reference, Type)> {
    let name = p.get_name()?;
    let variable = p.resolve(name, SymbolKind::Variable)?;
    let kind = match p.record.symbols[variable.index].shape.size() {
        1 => Type::Byte,
        2 => Type::Word,
        _ => Type::Long,
    };
    Ok((variable, kind))
}

pub(in crate::languages) const ENTRY: Entry = Entry {
    id: "ch14",
    title: catalog::ch14,
    summary: catalog::ch14_summary,
    tour: "ba B a=1*1/1+1-1.",
    examples: &[
        Example::new("widening", catalog::widening, "bh\nwm\nls\nB\nh = 24\nm = h * 60\ns = m * 60 * 365\n.\n"),
        Example::new("truncation", catalog::truncation, "ba\nwc\nwd\nB\na = 300\nc = 100 + 100\nd = 200 + 100\n.\n"),
    ],
    compile: |source, options| compile(&CHAPTER, source, options),
    ..part02::ENTRY
};
