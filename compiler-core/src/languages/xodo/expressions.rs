//! Expressions. A left operand waits on the stack, and comes back in CX:BX.

use super::calls::{self, chamada};
use super::literals::{number, text};
use super::state::Parser;
use super::types::{Origin, Type, Value};
use super::variables::{load, variavel};
use crate::machines::x86::notation::*;
use crate::messages::{syntax, xodo as say};
use crate::record::TokenKind;
use crate::record::arithmetic::Operator;
use crate::record::code::Operand::Number;
use crate::syntax::{Nesting, Parsed};

/// Runs a rule, and shows its type in the trace.
fn typed(
    p: &mut Parser,
    production: &'static str,
    body: impl FnOnce(&mut Parser) -> Parsed<(Type, Origin)>,
) -> Parsed<Value> {
    p.rule(production, |p| {
        let start = p.look_span();
        let (kind, origin) = body(p)?;
        p.conclude(syntax::verbatim(kind.name()));
        Ok(Value { kind, origin, span: start.to(p.last_span()) })
    })
}

/// A relation is 1 or 0.
pub(super) fn expressao(p: &mut Parser) -> Parsed<Value> {
    typed(p, "Expressao ::= ExpSimples [ ( '<' | '<=' | '=' | '<>' | '>=' | '>' ) ExpSimples ]", |p| {
        let left = exp_simples(p)?;
        let operator = p.look();
        match operator {
            "=" | "<>" | "<" | "<=" | ">" | ">=" => {}
            "<-" => return p.expected(say::a_comparison(), Some(say::arrow_in_expression())),
            _ => return Ok((left.kind, left.origin)),
        }
        p.push_value(left.span);
        p.take_as(TokenKind::RelOp);
        let right = exp_simples(p)?;
        if left.kind == Type::Text || right.kind == Type::Text {
            p.complain(p.subject(), say::texts_compared(), say::use_cmpcad());
        } else if !right.kind.accepts(&left) {
            p.check_type(&left.kind, &right);
        }
        compare(p, operator);
        Ok((Type::Integer, Origin::Other))
    })
}

/// The flags of a subtraction in two halves tell only whether it is less than zero. So `a > b` is done as `b < a`, and
/// equality by looking at both halves.
fn compare(p: &mut Parser, operator: &str) {
    p.pop_left();
    if matches!(operator, "<" | ">=") {
        p.emit(SUB, &[BX, AX]);
        p.emit(SBB, &[CX, DX]);
    } else {
        p.subtract();
    }
    if matches!(operator, "=" | "<>") {
        p.emit(OR, &[AX, DX]);
    }
    let jump_if_true = match operator {
        "=" => JZ,
        "<>" => JNZ,
        "<" | ">" => JL,
        _ => JGE,
    };
    let holds = p.state.new_label();
    p.emit(MOV, &[AX, Number(1)]);
    p.emit_to(jump_if_true, &holds);
    p.emit(DEC, &[AX]);
    p.post(&holds);
    p.emit(CWD, &[]);
}

fn exp_simples(p: &mut Parser) -> Parsed<Value> {
    typed(p, "ExpSimples ::= [ '-' ] Termo ( ( '+' | '-' ) Termo )*", |p| {
        let negated = !at_negative_number(p) && p.accept("-");
        let mut left = termo(p)?;
        if negated {
            p.check_type(&Type::Integer, &left);
            p.compute(Operator::Negate, Parser::negate);
            left.kind = Type::Integer;
        }
        while p.at_kind(TokenKind::AddOp) {
            p.push_value(p.subject());
            let adds = p.take() == "+";
            let right = termo(p)?;
            left = Value { kind: type_of_sum(p, &left, &right, adds), origin: Origin::Other, span: p.subject() };
            if adds {
                p.pop_left();
                p.compute(Operator::Add, Parser::add);
            } else {
                p.pop_left_first();
                p.compute(Operator::Subtract, Parser::subtract);
            }
        }
        Ok((left.kind, left.origin))
    })
}

/// A pointer moves by a number of bytes, and two pointers are a number of bytes apart.
fn type_of_sum(p: &mut Parser, left: &Value, right: &Value, adds: bool) -> Type {
    use Type::*;
    match (&left.kind, &right.kind, adds) {
        (Integer, Integer, _) | (Pointer, Pointer, false) => Integer,
        (Pointer, Integer, _) | (Integer, Pointer, true) => Pointer,
        (Unknown, ..) | (_, Unknown, _) => Unknown,
        (a, b, _) => {
            let help = (*a == Text && *b == Text && adds).then(say::use_conccad);
            p.complain(p.subject(), say::bad_operands(if adds { "+" } else { "-" }, a.name(), b.name()), help);
            Unknown
        }
    }
}

fn termo(p: &mut Parser) -> Parsed<Value> {
    typed(p, "Termo ::= Fator ( ( '*' | '/' ) Fator )*", |p| {
        let mut left = fator(p)?;
        while p.at_kind(TokenKind::MulOp) {
            p.check_type(&Type::Integer, &left);
            p.push_value(p.subject());
            let multiplies = p.take() == "*";
            let right = fator(p)?;
            p.check_type(&Type::Integer, &right);
            if multiplies {
                p.pop_left();
                p.compute(Operator::Multiply, |p| p.call_library("MUL32"));
            } else {
                p.pop_left_first();
                p.call_library("XODO_divide");
            }
            left = Value { kind: Type::Integer, origin: Origin::Other, span: p.subject() };
        }
        Ok((left.kind, left.origin))
    })
}

fn at_negative_number(p: &Parser) -> bool {
    p.at("-") && p.look_by(1).starts_with(|first: char| first.is_ascii_digit())
}

fn fator(p: &mut Parser) -> Parsed<Value> {
    typed(
        p,
        "Fator ::= [ '-' ] number | text | Variavel | Valor | Chamada | 'ender' '(' Variavel ')' | '(' Expressao ')'",
        |p| {
            if p.at_kind(TokenKind::Number) || at_negative_number(p) {
                return number(p);
            }
            if p.at_kind(TokenKind::Text) {
                text(p);
                return Ok((Type::Text, Origin::Literal));
            }
            let kind = if p.at("(") {
                return enclosed(p, "(", ")", expressao).map(|value| (value.kind, value.origin));
            } else if p.accept("ender") {
                let location = enclosed(p, "(", ")", variavel)?.location;
                p.load_address(&location);
                Type::Pointer
            } else if p.at_kind(TokenKind::Name) && (calls::is_routine(p, p.look()) || p.look_by(1) == "(") {
                chamada(p, true)?
            } else if p.at_kind(TokenKind::Name) || p.at("valor") {
                load(p)?
            } else {
                return p.missing(say::a_value(), p.at("-").then(say::sign_in_parentheses));
            };
            Ok((kind, Origin::Other))
        },
    )
}

pub(super) fn enclosed<T>(
    p: &mut Parser,
    open: &str,
    close: &str,
    inner: impl FnOnce(&mut Parser) -> Parsed<T>,
) -> Parsed<T> {
    p.nested(Nesting::Expression, |p| {
        p.expect(open)?;
        let result = inner(p)?;
        p.expect(close).map(|()| result)
    })
}
