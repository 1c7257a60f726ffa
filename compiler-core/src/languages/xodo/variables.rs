//! Variables, elements of arrays, and what a pointer points at.

use alloc::vec::Vec;

use super::calls;
use super::expressions::{enclosed, expressao};
use super::state::{Entity, Location, Parser, Place};
use super::types::Type;
use crate::machines::x86::notation::*;
use crate::messages::xodo as say;
use crate::record::Pushed;
use crate::record::code::Memory;
use crate::syntax::{Abort, Parsed};

pub(super) fn load(p: &mut Parser) -> Parsed<Type> {
    let Place { kind, location } = place(p)?;
    match (&kind, location) {
        (Type::Text, location) => p.load_address(&location),
        (_, Location::At(memory)) => p.load_value(memory),
        _ => {
            p.emit(MOV, &[BX, AX]);
            p.load_value(Memory::through("BX"));
        }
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

pub(super) fn variavel(p: &mut Parser) -> Parsed<Place> {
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
                p.push_register(AX, Pushed::Operand, p.subject());
            }
            let index = expressao(p)?;
            p.check_type(&Type::Integer, &index);
            p.load_count(dimensions.get(given).copied().unwrap_or(1));
            p.call_library("XODO_check_index");
            if given > 0 {
                p.emit(MOV, &[BX, AX]);
                p.emit(POP, &[AX]);
                p.emit(MUL, &[CX]);
                p.emit(ADD, &[AX, BX]);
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
            return Err(Abort);
        }
    }
    p.load_count(kind.size());
    p.emit(MUL, &[CX]);
    p.address(&array.location, BX);
    p.emit(ADD, &[AX, BX]);
    Ok(Place { kind, location: Location::InAx })
}
