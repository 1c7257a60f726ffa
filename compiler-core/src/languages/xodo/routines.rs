//! A file: its sections, its routines and its main program.

use alloc::vec::Vec;

use super::declarations::{
    MOST_FRAME_BYTES, at_routine, at_type, dec_de_tipos, dec_de_var, declare, define, each, tipo, typed_names, variable,
};
use super::state::{Defined, Entity, Location, Parser, Routine, Signature};
use super::statements::corpo;
use super::types::Type;
use crate::limits::SEGMENT_BYTES;
use crate::machines::x86::notation::*;
use crate::messages::{syntax, xodo as say};
use crate::record::{Shape, Span, SymbolKind};
use crate::syntax::Parsed;

pub(super) fn programa(p: &mut Parser) -> Parsed {
    p.rule("Programa ::= ( DecDeTipos | DecDeVar | DecDeRotinas )* [ Principal ]", |p| {
        while !p.at_end() {
            let outcome = match p.look() {
                "tipo" => dec_de_tipos(p),
                "var" => dec_de_var(p),
                "prog" => principal(p),
                _ if p.at("rotina") || at_routine(p) => dec_de_rotinas(p),
                _ => p.expected(say::a_section(), Some(say::program_outline())),
            };
            if outcome.is_err() {
                p.give_up_if_hopeless()?;
                while !p.at_end() && !p.at_any(&["tipo", "var", "rotina", "prog"]) && !at_routine(p) {
                    p.skip();
                }
            }
        }
        Ok(())
    })
}

fn principal(p: &mut Parser) -> Parsed {
    p.statement("Principal ::= 'prog' name ';' Corpo '.'", |p| {
        p.expect("prog")?;
        let heading = p.last_span();
        if let Some(first) = p.state.found.main.replace(heading) {
            p.complain(heading, say::second_prog(&p.source.files()[p.source.file_of(first)].name), say::one_prog());
        }
        let named = p.name().and_then(|_| p.semicolon());
        p.recover(named, &[])?;
        p.section(".text");
        p.post("start");
        p.emit(MOV, &[BP, SP]);
        body(p, heading, |p| {
            p.emit(MOV, &[AX, EXIT_REQUEST]);
            p.emit(INT, &[DOS]);
        })?;
        p.expect(".")?;
        if p.at_end() {
            return Ok(());
        }
        let refused = p.reject(syntax::left_over, Some(say::prog_comes_last()));
        while !p.at_end() {
            p.skip();
        }
        refused
    })
}

fn dec_de_rotinas(p: &mut Parser) -> Parsed {
    p.rule("DecDeRotinas ::= 'rotina' ( DecDeProc | DecDeFunc )*", |p| {
        p.expect("rotina").ok();
        while at_routine(p) {
            let outcome = rotina(p);
            p.state.routine = Routine::default();
            outcome?;
        }
        Ok(())
    })
}

fn rotina(p: &mut Parser) -> Parsed {
    let is_function = p.at("func") || p.look_by(1) == "func";
    let production = match is_function {
        true => {
            "DecDeFunc ::= [ 'publico' | 'privado' ] 'func' name [ DecDePar ] ':' Tipo [ ';' ] [ DecDePar ] \
             ( DecDeTipos | DecDeVar )* Corpo ';'"
        }
        false => {
            "DecDeProc ::= [ 'publico' | 'privado' ] 'proc' name [ DecDePar ] [ ';' ] [ DecDePar ] \
             ( DecDeTipos | DecDeVar )* Corpo ';'"
        }
    };
    p.statement(production, |p| {
        let is_public = p.accept("publico") || !p.accept("privado");
        p.take();
        let name = p.name()?;
        let heading = p.subject();
        let role = if is_function { SymbolKind::Function } else { SymbolKind::Procedure };
        let symbol = declare(p, &name, role, None, Entity::Routine);
        p.state.routine.symbol = Some(symbol.unwrap_or(p.record.symbols.len().saturating_sub(1)));

        let mut signature = Signature::default();
        let outcome = header(p, is_function, &mut signature);
        signature.is_faulty = outcome.is_err();
        p.recover(outcome, &[])?;
        p.state.routine.result = signature.result.clone().or(is_function.then_some(Type::Unknown));
        if let Some(symbol) = symbol {
            p.record.symbols[symbol].type_name = signature.result.as_ref().map(Type::name);
            define(p, &name, symbol, is_public, Defined::Routine(signature));
        }
        while p.at_any(&["tipo", "var"]) {
            if p.at("tipo") { dec_de_tipos(p) } else { dec_de_var(p) }?;
        }
        p.focus_on(heading);
        p.section(".text");
        p.post(&p.state.label(&name.text, p.state.file, is_public));
        p.emit(PUSH, &[BP]);
        p.emit(MOV, &[BP, SP]);
        body(p, heading, |p| {
            p.emit(MOV, &[SP, BP]);
            p.emit(POP, &[BP]);
            p.emit(RET, &[]);
        })?;
        p.semicolon()
    })
}

/// The manual's grammar has the parameters in parentheses, and its examples after `par`.
fn header(p: &mut Parser, is_function: bool, signature: &mut Signature) -> Parsed {
    let in_parentheses = p.at("(");
    if in_parentheses {
        dec_de_par(p, signature)?;
    }
    if is_function {
        p.expect(":")?;
        let result = tipo(p)?;
        signature.result = Some(simple(p, result, p.last_span()));
    }
    p.accept(";");
    if !in_parentheses && p.at("par") { dec_de_par(p, signature) } else { Ok(()) }
}

fn dec_de_par(p: &mut Parser, signature: &mut Signature) -> Parsed {
    p.rule("DecDePar ::= '(' [ DecPar ( ';' DecPar )* ] ')' | 'par' ( DecPar ';' )*", |p| {
        let mut parameters = Vec::new();
        let mut dec_par = |p: &mut Parser| {
            p.rule("DecPar ::= Tipo ':' name ( ',' name )*", |p| {
                typed_names(p, &mut |p, name, kind| {
                    let kind = simple(p, kind.clone(), name.span);
                    parameters.push((name, kind));
                })
            })
        };
        let outcome = (|| {
            if p.take() == "par" {
                return each(p, at_type, &mut |p| dec_par(p).and_then(|()| p.semicolon()));
            }
            while !p.accept(")") {
                dec_par(p)?;
                if !p.at(")") {
                    p.expect(";")?;
                }
            }
            Ok(())
        })();
        // The last one pushed is nearest: just above the saved BP and the return address.
        for (index, (name, kind)) in parameters.iter().enumerate() {
            let offset = 4 * (parameters.len() - index);
            let place = in_frame(offset as i32);
            let location = if *kind == Type::Text { Location::Through(place) } else { Location::At(place) };
            if let Some(symbol) = declare(p, name, SymbolKind::Parameter, Some(kind), variable(kind, location)) {
                p.record.symbols[symbol].frame_offset = Some(offset as i32);
                p.record.symbols[symbol].shape = if *kind == Type::Text { Shape::TextByAddress } else { kind.shape() };
            }
            signature.parameters.push(kind.clone());
        }
        outcome
    })
}

/// An array cannot be passed or returned.
fn simple(p: &mut Parser, kind: Type, span: Span) -> Type {
    if matches!(kind, Type::Array(..)) {
        p.complain(span, say::array_passed(), say::pass_its_address());
        return Type::Unknown;
    }
    kind
}

/// A body, with the code that makes its frame before it and `leave` after.
fn body(p: &mut Parser, heading: Span, leave: fn(&mut Parser)) -> Parsed {
    let size = p.state.known.frames.get(&heading.start).copied().unwrap_or(0);
    if size > MOST_FRAME_BYTES {
        p.complain(heading, say::frame_too_large(SEGMENT_BYTES / 1024), say::element_sizes());
    }
    if size > 0 || p.state.routine.symbol.is_some() {
        p.load_count(size);
        p.call_library("XODO_check_stack");
    }
    if size > 0 {
        p.emit(SUB, &[SP, CX]);
        p.call_library("XODO_clear");
    }
    p.state.routine.frame = p.state.routine.locals;
    let outcome = corpo(p);
    let Routine { frame, exit, result, .. } = core::mem::take(&mut p.state.routine);
    p.state.found.frames.insert(heading.start, frame);
    outcome?;
    p.point_at_last();
    if result.is_some() && exit.is_none() && p.record.first_error().is_none() {
        p.complain(heading, say::never_returns(), say::add_retorne());
    } else if result.is_some() {
        p.call_library("XODO_no_result");
    }
    exit.iter().for_each(|exit| p.post(exit));
    leave(p);
    Ok(())
}
