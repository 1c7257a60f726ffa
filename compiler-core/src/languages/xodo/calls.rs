//! Calls of the program's routines, and of the library's.

use alloc::string::String;

use super::errors::Name;
use super::expressions::{enclosed, expressao};
use super::state::{Defined, Definition, Entity, Parser, Signature};
use super::types::{Origin, Type, Value};
use crate::characters::compose;
use crate::machines::x86::notation::*;
use crate::messages::{syntax, xodo as say};
use crate::record::Pushed;
use crate::record::code::Operand;
use crate::syntax::Parsed;

/// What a routine of the library takes. Wherever it takes an address, a string and a pointer both serve.
#[derive(Clone, Copy, PartialEq)]
enum Takes {
    Number,
    TextToRead,
    TextToWrite,
    PlaceForNumber,
}

const LIBRARY: [(&str, &[Takes]); 8] = [
    ("impint", &[Takes::Number]),
    ("impcad", &[Takes::TextToRead]),
    ("impcar", &[Takes::TextToRead]),
    ("lerint", &[Takes::PlaceForNumber]),
    ("lercad", &[Takes::TextToWrite]),
    ("copcad", &[Takes::TextToWrite, Takes::TextToRead]),
    ("conccad", &[Takes::TextToWrite, Takes::TextToRead]),
    ("cmpcad", &[Takes::TextToRead, Takes::TextToRead, Takes::PlaceForNumber]),
];

pub(in crate::languages) fn library_names<'a>() -> impl Iterator<Item = &'a str> {
    LIBRARY.iter().map(|&(name, _)| name)
}

enum Callee {
    Own { label: String, symbol: usize, signature: Signature, file: usize },
    Library(&'static str, &'static [Takes]),
}

/// A routine of this file comes first, then a public one of another, then the library's.
fn find(p: &Parser, name: &str) -> Option<Callee> {
    if !matches!(p.state.lookup(name), None | Some(Entity::Routine)) {
        return None;
    }
    let routines =
        || p.state.definitions_of(name).iter().filter(|definition| matches!(definition.what, Defined::Routine(_)));
    match routines()
        .find(|definition| definition.file == p.state.file)
        .or_else(|| routines().find(|definition| definition.is_public))
    {
        Some(&Definition { file, is_public, symbol, what: Defined::Routine(ref signature), .. }) => Some(Callee::Own {
            label: p.state.label(name, file, is_public),
            symbol,
            signature: signature.clone(),
            file,
        }),
        _ => LIBRARY.iter().find(|(known, _)| *known == name).map(|&(name, takes)| Callee::Library(name, takes)),
    }
}

pub(super) fn is_routine(p: &Parser, written: &str) -> bool {
    find(p, &compose(written)).is_some()
}

/// Gives the type of the result, which must exist if `for_value` says that it is wanted.
pub(super) fn chamada(p: &mut Parser, for_value: bool) -> Parsed<Type> {
    const PRODUCTION: &str = "Chamada ::= name [ '(' [ Expressao ( ',' Expressao )* ] ')' ]";
    if for_value { p.rule(PRODUCTION, |p| call(p, true)) } else { p.statement(PRODUCTION, |p| call(p, false)) }
}

fn call(p: &mut Parser, for_value: bool) -> Parsed<Type> {
    let name = p.name()?;
    let callee = find(p, &name.text);
    match (&callee, p.state.lookup(&name.text)) {
        (None, Some(Entity::Variable(_) | Entity::Type(_))) => {
            p.complain(name.span, say::not_a_routine(&name.text), say::indices_in_brackets())
        }
        (None, _) => p.undeclared(&name, say::declare_it()),
        _ => {}
    }
    let mut given = 0;
    if p.at("(") {
        enclosed(p, "(", ")", |p| {
            while if given == 0 { !p.at(")") } else { p.accept(",") } {
                let value = expressao(p)?;
                pass(p, callee.as_ref(), given, &value);
                p.push_value(value.span);
                given += 1;
            }
            Ok(())
        })?;
    }
    let Some(callee) = callee else { return Ok(Type::Unknown) };
    let result = enter(p, callee, &name, given);
    if for_value && result.is_none() {
        p.complain(p.subject(), say::gives_no_value(&name.text), None);
    }
    if given > 0 {
        p.emit(ADD, &[SP, Operand::Number(4 * given as i32)]);
    }
    // The next call would write over the string that this one gave.
    if result == Some(Type::Text) {
        copy_to_frame(p);
    }
    Ok(result.unwrap_or(Type::Unknown))
}

/// Checks an argument, and makes it safe for the routine to use.
fn pass(p: &mut Parser, callee: Option<&Callee>, index: usize, value: &Value) {
    let may_change = match callee {
        Some(Callee::Own { signature, .. }) => {
            signature.parameters.get(index).into_iter().for_each(|wanted| p.check_type(wanted, value));
            true
        }
        Some(&Callee::Library(_, takes)) if index < takes.len() => {
            match takes[index] {
                Takes::Number => p.check_type(&Type::Integer, value),
                _ if value.kind == Type::Pointer => p.call_library("XODO_check_pointer"),
                Takes::PlaceForNumber => {
                    p.check_type(&Type::Pointer, &Value { origin: Origin::Other, ..value.clone() })
                }
                _ => p.check_type(&Type::Text, value),
            }
            takes[index] == Takes::TextToWrite
        }
        _ => false,
    };
    if may_change && value.origin == Origin::Literal {
        copy_to_frame(p);
    }
}

fn copy_to_frame(p: &mut Parser) {
    let room = p.state.hold_text();
    p.address(&room, DI);
    p.call_library("XODO_copy");
    p.load_address(&room);
}

/// Emits the CALL, and gives the routine's type.
fn enter(p: &mut Parser, callee: Callee, name: &Name, given: usize) -> Option<Type> {
    let (wanted, result) = match callee {
        Callee::Library(routine, takes) => {
            p.call_library(routine);
            (takes.len(), None)
        }
        Callee::Own { label, symbol, signature, file } => {
            p.emit_to(CALL, &label);
            p.amend(|line| line.pushes = Some(Pushed::Return(symbol)));
            if file != p.state.file {
                p.state.imports.entry((p.state.file, name.text.clone())).or_insert((name.span, file));
            }
            if signature.is_faulty {
                (given, Some(Type::Unknown))
            } else {
                (signature.parameters.len(), signature.result)
            }
        }
    };
    if given != wanted {
        p.complain(p.subject(), syntax::argument_count(&name.text, wanted, given), None);
    }
    result
}
