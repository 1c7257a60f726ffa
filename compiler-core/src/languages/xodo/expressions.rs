//! Expressions, and the variables in them. A left operand waits on the stack, and comes back in CX:BX.

use alloc::format;
use alloc::vec::Vec;

use super::calls::{self, chamada};
use super::state::{Entity, Location, Parser, Place};
use super::types::{Origin, TEXT_LENGTH, Type, Value};
use crate::characters::{compose, describe, plain};
use crate::messages::{assembler, syntax, xodo as say};
use crate::record::{Pushed, TokenKind};
use crate::syntax::{Nesting, Parsed};
use crate::x86::code_page;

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
        let (subtraction, jump) = match p.look() {
            "=" => ("SUB AX, BX | SBB DX, CX | OR AX, DX", "JZ"),
            "<>" => ("SUB AX, BX | SBB DX, CX | OR AX, DX", "JNZ"),
            "<" => ("SUB BX, AX | SBB CX, DX", "JL"),
            ">=" => ("SUB BX, AX | SBB CX, DX", "JGE"),
            ">" => ("SUB AX, BX | SBB DX, CX", "JL"),
            "<=" => ("SUB AX, BX | SBB DX, CX", "JGE"),
            "<-" => return p.expected(say::a_comparison(), Some(say::arrow_in_expression())),
            _ => return Ok((left.kind, left.origin)),
        };
        p.push_value(left.span);
        p.take_as(TokenKind::RelOp);
        let right = exp_simples(p)?;
        if left.kind == Type::Text || right.kind == Type::Text {
            p.complain(p.subject(), say::texts_compared(), say::use_cmpcad());
        } else if !right.kind.accepts(&left) {
            p.check_type(&left.kind, &right);
        }
        let holds = p.state.new_label();
        p.code(&format!("POP BX | POP CX | {subtraction} | MOV AX, 1 | {jump} {holds} | DEC AX"));
        p.post(&holds);
        p.code("CWD");
        Ok((Type::Integer, Origin::Other))
    })
}

fn exp_simples(p: &mut Parser) -> Parsed<Value> {
    typed(p, "ExpSimples ::= [ '-' ] Termo ( ( '+' | '-' ) Termo )*", |p| {
        let negated = !at_negative_number(p) && p.accept("-");
        let mut left = termo(p)?;
        if negated {
            p.check_type(&Type::Integer, &left);
            p.code("NEG DX | NEG AX | SBB DX, 0");
            left.kind = Type::Integer;
        }
        while p.at_kind(TokenKind::AddOp) {
            p.push_value(p.subject());
            let adds = p.take() == "+";
            let right = termo(p)?;
            left = Value { kind: type_of_sum(p, &left, &right, adds), origin: Origin::Other, span: p.subject() };
            p.code(if adds {
                "POP BX | POP CX | ADD AX, BX | ADC DX, CX"
            } else {
                "MOV BX, AX | MOV CX, DX | POP AX | POP DX | SUB AX, BX | SBB DX, CX"
            });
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
            p.code(if multiplies { "POP BX | POP CX" } else { "MOV BX, AX | MOV CX, DX | POP AX | POP DX" });
            p.call_library(if multiplies { "MUL32" } else { "XODO_divide" });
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
                p.address(&location, "AX");
                p.code("XOR DX, DX");
                Type::Pointer
            } else if p.at_kind(TokenKind::Name) && (calls::is_routine(p, p.look()) || p.look_by(1) == "(") {
                chamada(p, true)?
            } else if p.at_kind(TokenKind::Name) || p.at("valor") {
                load(p)?
            } else {
                return p.expected(say::a_value(), p.at("-").then(say::sign_in_parentheses));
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

fn number(p: &mut Parser) -> Parsed<(Type, Origin)> {
    let sign = if p.accept("-") { "-" } else { "" };
    let value = [sign, p.take()].concat().parse::<i32>().unwrap_or_else(|_| {
        p.complain(p.subject(), syntax::number_too_large(i32::MAX), syntax::long_range());
        1
    });
    match i16::try_from(value) {
        Ok(_) => p.code(&format!("MOV AX, {value} | CWD")),
        Err(_) => p.code(&format!("MOV AX, {} | MOV DX, {}", value as u16, value >> 16)),
    }
    Ok((Type::Integer, if value == 0 { Origin::Zero } else { Origin::Other }))
}

fn text(p: &mut Parser) {
    let (span, written) = (p.look_span(), compose(p.take()));
    let (mut bytes, mut inside) = (Vec::new(), written.chars());
    inside.next();
    inside.next_back();
    while let Some(mut character) = inside.next() {
        if character == '\\' {
            character = match inside.next().unwrap_or('\\') {
                'n' => '\n',
                sign @ ('\\' | '"') => sign,
                other => return p.complain(span, say::unknown_escape(other), say::the_escapes()),
            };
        }
        match code_page::encode(character).or_else(|| code_page::encode(plain(character))).filter(|&byte| byte != 0) {
            Some(byte) => bytes.push(byte),
            None => return p.complain(span, assembler::not_in_code_page(describe(character)), None),
        }
    }
    if bytes.len() > TEXT_LENGTH && p.look_by(-3) != "impcad" {
        p.report(crate::record::Diagnostic::warning(span, say::long_text(bytes.len(), TEXT_LENGTH)));
    }
    let texts = &mut p.state.texts;
    let index = *p.state.text_indices.entry(bytes.clone()).or_insert_with(|| {
        texts.push((bytes, span));
        texts.len() - 1
    });
    p.code(&format!("MOV AX, T{index} | XOR DX, DX"));
}

fn load(p: &mut Parser) -> Parsed<Type> {
    let Place { kind, location } = place(p)?;
    match (&kind, &location) {
        (Type::Text, _) => {
            p.address(&location, "AX");
            p.code("XOR DX, DX");
        }
        (_, Location::At(place)) => p.code(&format!("MOV AX, [{place}] | MOV DX, [{place}+2]")),
        _ => p.code("MOV BX, AX | MOV AX, [BX] | MOV DX, [BX+2]"),
    }
    Ok(kind)
}

/// Something that holds one value.
pub(super) fn place(p: &mut Parser) -> Parsed<Place> {
    if p.at("valor") {
        return valor(p);
    }
    let start = p.look_span();
    let place = variavel(p)?;
    if matches!(place.kind, Type::Array(..)) {
        p.complain(start, say::whole_array(p.source.slice(start)), say::pass_its_address());
        return Ok(Place { kind: Type::Unknown, ..place });
    }
    Ok(place)
}

fn valor(p: &mut Parser) -> Parsed<Place> {
    p.rule("Valor ::= 'valor' '(' Expressao ')'", |p| {
        p.expect("valor")?;
        let pointer = enclosed(p, "(", ")", expressao)?;
        p.check_type(&Type::Pointer, &pointer);
        p.call_library("XODO_check_pointer");
        Ok(Place { kind: Type::Integer, location: Location::InAx })
    })
}

fn variavel(p: &mut Parser) -> Parsed<Place> {
    p.rule("Variavel ::= name [ '[' Expressao ( ',' Expressao )* ']' ]", |p| {
        let name = p.name()?;
        let place = match p.state.lookup(&name.text) {
            Some(Entity::Variable(place)) => place.clone(),
            other => {
                if other.is_some() || calls::is_routine(p, &name.text) {
                    p.complain(
                        name.span,
                        say::not_a_variable(&name.text),
                        p.state.routine.result.is_some().then(say::add_retorne),
                    );
                } else {
                    p.undeclared(&name, say::declare_it());
                }
                Place { kind: Type::Unknown, location: Location::InAx }
            }
        };
        if p.at("[") { element(p, &name.text, place) } else { Ok(place) }
    })
}

/// Elements lie row by row, so each index is added to the running count times its own dimension.
fn element(p: &mut Parser, name: &str, array: Place) -> Parsed<Place> {
    let (dimensions, kind) = match &array.kind {
        Type::Array(dimensions, element) => (dimensions.clone(), (**element).clone()),
        _ => (Vec::new(), Type::Unknown),
    };
    let mut given = 0;
    enclosed(p, "[", "]", |p| {
        while given == 0 || p.accept(",") {
            if given > 0 {
                p.push_register("AX", Pushed::Operand, p.subject());
            }
            let index = expressao(p)?;
            p.check_type(&Type::Integer, &index);
            p.code(&format!("MOV CX, {}", dimensions.get(given).unwrap_or(&1)));
            p.call_library("XODO_check_index");
            if given > 0 {
                p.code("MOV BX, AX | POP AX | MUL CX | ADD AX, BX");
            }
            given += 1;
        }
        Ok(())
    })?;
    if given != dimensions.len() && array.kind != Type::Unknown {
        let message = if dimensions.is_empty() {
            say::not_an_array(name)
        } else {
            say::index_count(name, dimensions.len(), given)
        };
        p.complain(p.subject(), message, (dimensions.len() > 1).then(say::indices_with_commas));
        if p.at("[") {
            return Err(crate::syntax::Abort);
        }
    }
    p.code(&format!("MOV CX, {} | MUL CX", kind.size()));
    p.address(&array.location, "BX");
    p.code("ADD AX, BX");
    Ok(Place { kind, location: Location::InAx })
}
