//! Statements. After a faulty one the parser goes on at the next.

use super::calls::{self, chamada};
use super::errors::LANDMARKS;
use super::expressions::expressao;
use super::state::{Location, Parser};
use super::types::Type;
use super::variables::place;
use crate::machines::x86::notation::*;
use crate::messages::{syntax, xodo as say};
use crate::record::code::Memory;
use crate::record::{Diagnostic, Pushed, Span, TokenKind};
use crate::syntax::{Nesting, Parsed, spelling};

const CLOSERS: [&str; 5] = ["fim", "senao", "fimse", "fimenq", "ate"];
const BOUNDARIES: [&str; 10] =
    ["fim", "senao", "fimse", "fimenq", "ate", "se", "enquanto", "repita", "retorne", "retornar"];

pub(super) fn corpo(p: &mut Parser) -> Parsed {
    p.rule("Corpo ::= 'inicio' Comandos 'fim'", |p| {
        let opener = p.look_span();
        p.expect("inicio").ok();
        comandos(p, &["fim"])?;
        close(p, "fim", opener);
        Ok(())
    })
}

/// Statements up to one of `closers`, or up to a keyword that closes an outer statement.
fn comandos(p: &mut Parser, closers: &[&'static str]) -> Parsed {
    let outer = p.state.closers.len();
    p.state.closers.extend(closers);
    let outcome = p.rule("Comandos ::= ( Atribuicao | Chamada ';' | Se | Enquanto | Repita | Retorne | ';' )*", |p| {
        while !p.at_end() && !p.at_any(&LANDMARKS) && !p.at_any(&p.state.closers) && !at_misspelt(p, closers) {
            let outcome = comando(p);
            p.recover(outcome, &BOUNDARIES)?;
        }
        Ok(())
    });
    p.state.closers.truncate(outer);
    p.change_subject();
    outcome
}

fn at_misspelt(p: &Parser, keywords: &[&str]) -> bool {
    let is_unknown =
        p.at_kind(TokenKind::Name) && p.state.lookup(p.look()).is_none() && !calls::is_routine(p, p.look());
    is_unknown
        && !matches!(p.look_by(1), "<-" | "[" | "=")
        && spelling::nearest(p.look(), keywords.iter().copied()).is_some()
}

/// A closer that is missing is reported at the keyword that it would close.
fn close(p: &mut Parser, closer: &str, opener: Span) -> bool {
    if p.at(closer) || at_misspelt(p, &[closer]) {
        return p.expect(closer).is_ok();
    }
    // An unclosed comment or text may have swallowed it.
    let swallowed = |error: &Diagnostic| {
        error.span.start > opener.start && matches!(error.message.code().as_str(), "unclosed-comment" | "unclosed-text")
    };
    if !p.record.diagnostics.iter().any(swallowed) {
        let line = p.source.line_of(p.look_span());
        p.complain(opener, say::never_closed(p.source.slice(opener), closer), say::close_before(closer, line));
    }
    false
}

fn comando(p: &mut Parser) -> Parsed {
    p.state.routine.held = 0;
    match p.look() {
        ";" => p.expect(";"),
        "se" => se(p),
        "enquanto" => enquanto(p),
        "repita" => repita(p),
        "retorne" | "retornar" => retorne(p),
        _ if at_misspelt(p, &["enquanto"]) => enquanto(p),
        _ if at_misspelt(p, &["repita"]) => repita(p),
        _ if at_misspelt(p, &["retorne"]) && p.look_by(1) != "(" => retorne(p),
        "valor" => atribuicao(p),
        name if p.at_kind(TokenKind::Name) => {
            let is_call = calls::is_routine(p, name) || p.state.lookup(name).is_none();
            if is_call && !matches!(p.look_by(1), "<-" | "[" | "=") {
                chamada(p, false).and_then(|_| p.semicolon())
            } else {
                atribuicao(p)
            }
        }
        found => {
            let help = if CLOSERS.contains(&found) { say::closes_nothing(found) } else { say::the_statements() };
            let refused = p.expected(say::a_statement(), Some(help));
            if CLOSERS.contains(&found) {
                p.skip();
            }
            refused
        }
    }
}

fn atribuicao(p: &mut Parser) -> Parsed {
    p.statement("Atribuicao ::= ( Variavel | Valor ) '<-' Expressao ';'", |p| {
        let target = place(p)?;
        if matches!(target.location, Location::InAx) {
            p.push_register(AX, Pushed::AddressOf, p.subject());
        }
        if p.accept("=") {
            p.complain(p.last_span(), say::equals_compares(), syntax::write_instead("<-"));
        } else {
            p.expect("<-")?;
        }
        let value = expressao(p)?;
        p.check_type(&target.kind, &value);
        match (&target.kind, target.location) {
            (Type::Text, Location::InAx) => p.emit(POP, &[DI]),
            (Type::Text, location) => p.address(&location, DI),
            (_, Location::At(memory)) => p.store_value(memory),
            _ => {
                p.emit(POP, &[BX]);
                p.store_value(Memory::through("BX"));
            }
        }
        if target.kind == Type::Text {
            p.call_library("XODO_copy");
        }
        p.semicolon()
    })
}

/// Jumps to `otherwise` if the condition is zero. A faulty condition is passed over, up to the keyword after it.
fn condition(p: &mut Parser, otherwise: &str, follower: Option<&'static str>) -> Parsed {
    let outcome = expressao(p).map(|value| p.check_type(&Type::Integer, &value));
    p.emit(OR, &[AX, DX]);
    p.emit_to(JZ, otherwise);
    let Some(follower) = follower else { return outcome };
    if outcome.is_ok() {
        p.expect(follower).ok();
    } else {
        p.recover(outcome, &[&BOUNDARIES[..], &[follower]].concat())?;
        p.accept(follower);
    }
    Ok(())
}

fn compound(
    p: &mut Parser,
    production: &'static str,
    keyword: &str,
    rest: impl FnOnce(&mut Parser, Span) -> Parsed<bool>,
) -> Parsed {
    p.nested(Nesting::Block, |p| {
        p.statement(production, |p| {
            p.expect(keyword)?;
            let closed = rest(p, p.last_span())?;
            if closed { p.semicolon() } else { Ok(()) }
        })
    })
}

fn se(p: &mut Parser) -> Parsed {
    compound(p, "Se ::= 'se' Expressao 'entao' Comandos [ 'senao' Comandos ] 'fimse' ';'", "se", |p, opener| {
        let mut skip = p.state.new_label();
        condition(p, &skip, Some("entao"))?;
        comandos(p, &["senao", "fimse"])?;
        if p.at("senao") || at_misspelt(p, &["senao"]) {
            p.expect("senao")?;
            let done = p.state.new_label();
            p.emit_to(JMP, &done);
            p.post(&core::mem::replace(&mut skip, done));
            comandos(p, &["fimse"])?;
        }
        p.post(&skip);
        Ok(close(p, "fimse", opener))
    })
}

fn enquanto(p: &mut Parser) -> Parsed {
    compound(p, "Enquanto ::= 'enquanto' Expressao 'faca' Comandos 'fimenq' ';'", "enquanto", |p, opener| {
        let (top, exit) = (p.state.new_label(), p.state.new_label());
        p.post(&top);
        condition(p, &exit, Some("faca"))?;
        comandos(p, &["fimenq"])?;
        p.emit_to(JMP, &top);
        p.post(&exit);
        Ok(close(p, "fimenq", opener))
    })
}

fn repita(p: &mut Parser) -> Parsed {
    compound(p, "Repita ::= 'repita' Comandos 'ate' Expressao ';'", "repita", |p, opener| {
        let top = p.state.new_label();
        p.post(&top);
        comandos(p, &["ate"])?;
        Ok(close(p, "ate", opener) && condition(p, &top, None).map(|()| true)?)
    })
}

fn retorne(p: &mut Parser) -> Parsed {
    p.statement("Retorne ::= ( 'retorne' | 'retornar' ) [ Expressao ] ';'", |p| {
        if !p.accept("retornar") {
            p.expect("retorne")?;
        }
        let exit = p.state.routine.exit.clone().unwrap_or_else(|| p.state.new_label());
        p.state.routine.exit = Some(exit.clone());
        match p.state.routine.result.clone() {
            Some(wanted) => {
                let value = expressao(p)?;
                p.check_type(&wanted, &value);
                // The string may be in this frame, which is about to go.
                if wanted == Type::Text {
                    p.call_library("XODO_return_text");
                }
            }
            None if !p.at(";") => return p.missing(syntax::quoted(";"), Some(say::only_functions_return())),
            None => {}
        }
        p.emit_to(JMP, &exit);
        p.semicolon()
    })
}
