//! Declarations of types and variables.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::errors::Name;
use super::state::{Defined, Definition, Entity, Location, Parser, Place};
use super::types::Type;
use crate::limits::{NESTING, SEGMENT_BYTES};
use crate::machines::x86::notation::in_frame;
use crate::messages::{syntax, xodo as say};
use crate::record::code::Memory;
use crate::record::{Shape, Symbol, SymbolKind, TokenKind};
use crate::syntax::{Abort, Parsed};

pub(super) const VISIBILITIES: [&str; 3] = ["publico", "privado", "externo"];
const SIMPLE_TYPES: [(&str, Type); 3] =
    [("inteiro", Type::Integer), ("cadeia", Type::Text), ("ponteiro", Type::Pointer)];
/// A frame must leave room in its segment for the program.
pub(super) const MOST_FRAME_BYTES: usize = SEGMENT_BYTES - 1024;

/// Repeats a declaration for as long as one starts, going on after a faulty one.
pub(super) fn each(
    p: &mut Parser,
    starts: fn(&Parser) -> bool,
    declaration: &mut dyn FnMut(&mut Parser) -> Parsed,
) -> Parsed {
    loop {
        let outcome = declaration(p);
        p.recover(outcome, &[])?;
        if !starts(p) {
            return Ok(());
        }
    }
}

// Types

pub(super) fn dec_de_tipos(p: &mut Parser) -> Parsed {
    p.rule("DecDeTipos ::= 'tipo' DecTipo DecTipo*", |p| {
        p.expect("tipo")?;
        each(p, |p| p.at_kind(TokenKind::Name), &mut dec_tipo)
    })
}

fn dec_tipo(p: &mut Parser) -> Parsed {
    p.rule("DecTipo ::= name '=' 'vetor' '[' number ( ',' number )* ']' 'de' Tipo ';'", |p| {
        let name = p.name()?;
        let array = array_type(p);
        let mut kind = array.as_ref().map_or(Type::Unknown, Type::clone);
        if kind.size() > MOST_FRAME_BYTES {
            p.complain(p.subject(), say::array_too_large(SEGMENT_BYTES / 1024), say::element_sizes());
            kind = Type::Unknown;
        }
        declare(p, &name, SymbolKind::Type, Some(&kind), Entity::Type(kind.clone()));
        array.and_then(|_| p.semicolon())
    })
}

fn array_type(p: &mut Parser) -> Parsed<Type> {
    ["=", "vetor", "["].into_iter().try_for_each(|text| p.expect(text))?;
    let mut dimensions = Vec::new();
    while dimensions.is_empty() || p.accept(",") {
        if dimensions.len() == NESTING {
            return p.too_deep();
        }
        let count = p.look().parse().ok().filter(|&count: &usize| count > 0);
        let Some(count) = count else { return p.missing(say::a_dimension(), Some(say::dimensions_are_counts())) };
        dimensions.push(count);
        p.take();
    }
    p.expect("]")?;
    p.expect("de")?;
    Ok(match tipo(p)? {
        Type::Array(inner, _) if inner.len() + dimensions.len() > NESTING => return p.too_deep(),
        Type::Array(inner, element) => Type::Array([dimensions, inner].concat(), element),
        element => Type::Array(dimensions, element.into()),
    })
}

pub(super) fn tipo(p: &mut Parser) -> Parsed<Type> {
    p.rule("Tipo ::= 'inteiro' | 'cadeia' | 'ponteiro' | name", |p| {
        if let Some((_, kind)) = SIMPLE_TYPES.into_iter().find(|(keyword, _)| p.accept(keyword)) {
            return Ok(kind);
        }
        if !p.at_kind(TokenKind::Name) {
            return p.expected(say::a_type(), Some(say::the_types()));
        }
        let name = p.name()?;
        match p.state.lookup(&name.text) {
            Some(Entity::Type(kind)) => return Ok(kind.clone()),
            Some(_) => p.complain(name.span, say::not_a_type(&name.text), say::the_types()),
            None => p.undeclared(&name, say::the_types()),
        }
        Ok(Type::Unknown)
    })
}

pub(super) fn at_type(p: &Parser) -> bool {
    p.at_kind(TokenKind::Name) || SIMPLE_TYPES.iter().any(|(keyword, _)| p.at(keyword))
}

// Variables

pub(super) fn dec_de_var(p: &mut Parser) -> Parsed {
    p.rule("DecDeVar ::= 'var' DecVar DecVar*", |p| {
        p.expect("var")?;
        each(p, |p| at_type(p) || (p.at_any(&VISIBILITIES) && !at_routine(p)), &mut dec_var)
    })
}

fn dec_var(p: &mut Parser) -> Parsed {
    p.rule("DecVar ::= [ 'publico' | 'privado' | 'externo' ] Tipo ':' name ( ',' name )* ';'", |p| {
        let visibility = if p.at_any(&VISIBILITIES) { p.take() } else { "" };
        if visibility == "publico" && p.state.routine.symbol.is_some() {
            p.complain(p.last_span(), say::public_local(), None);
        }
        typed_names(p, &mut |p, name, kind| match visibility {
            "externo" => external(p, &name, kind),
            _ if p.state.routine.symbol.is_some() => local(p, &name, kind),
            _ => global(p, &name, kind, visibility == "publico"),
        })?;
        p.semicolon()
    })
}

/// `Tipo ':' name ( ',' name )*`. Where the type is faulty or the names come first, they are still declared.
pub(super) fn typed_names(p: &mut Parser, declare: &mut dyn FnMut(&mut Parser, Name, &Type)) -> Parsed {
    let is_type = |word: &str| SIMPLE_TYPES.iter().any(|(keyword, _)| *keyword == word);
    let names_first =
        p.at_kind(TokenKind::Name) && (p.look_by(1) == "," || (p.look_by(1) == ":" && is_type(p.look_by(2))));
    let mut kind = Type::Unknown;
    if names_first {
        p.complain(p.look_span(), say::type_comes_first(), say::declaration_form());
    } else {
        kind = tipo(p)?;
        if !p.accept(":") {
            p.expected::<()>(syntax::quoted(":"), Some(say::declaration_form())).ok();
        }
    }
    loop {
        p.change_subject();
        let name = p.name()?;
        declare(p, name, &kind);
        if !p.accept(",") {
            return if names_first { Err(Abort) } else { Ok(()) };
        }
    }
}

/// Puts a name in the innermost scope, and gives its symbol. It gives none if the name is already there.
pub(super) fn declare(
    p: &mut Parser,
    name: &Name,
    role: SymbolKind,
    kind: Option<&Type>,
    entity: Entity,
) -> Option<usize> {
    let owner = p.state.routine.symbol;
    let scope = if owner.is_some() { &mut p.state.routine.scope } else { &mut p.state.globals };
    if let Some(&(_, earlier)) = scope.get(&name.text) {
        p.complain(name.span, syntax::duplicate_name(&name.text, p.source.line_of(earlier)), syntax::rename_one());
        return None;
    }
    scope.insert(name.text.clone(), (entity, name.span));
    let symbol = Symbol::new(name.text.clone(), role, name.span, String::new());
    Some(p.add_symbol(Symbol {
        type_name: kind.map(Type::name),
        shape: kind.map_or(Shape::Integer(4), Type::shape),
        owner,
        ..symbol
    }))
}

pub(super) fn variable(kind: &Type, location: Location) -> Entity {
    Entity::Variable(Place { kind: kind.clone(), location })
}

/// Tells the other files of a global variable or routine.
pub(super) fn define(p: &mut Parser, name: &Name, symbol: usize, is_public: bool, what: Defined) {
    let file = p.state.file;
    let rival =
        p.state.definitions_of(&name.text).iter().find(|other| is_public && other.is_public && other.file < file);
    if let Some(other) = rival {
        p.complain(
            name.span,
            say::public_twice(&name.text, &p.source.files()[other.file].name),
            say::make_one_private(),
        );
    }
    p.record.symbols[symbol].label = p.state.label(&name.text, file, is_public);
    p.state.found.definitions.entry(name.text.clone()).or_default().push(Definition {
        file,
        is_public,
        span: name.span,
        symbol,
        what,
    });
}

fn global(p: &mut Parser, name: &Name, kind: &Type, is_public: bool) {
    let label = p.state.label(&name.text, p.state.file, is_public);
    if let Some(symbol) =
        declare(p, name, SymbolKind::Variable, Some(kind), variable(kind, Location::At(Memory::at(&label))))
    {
        define(p, name, symbol, is_public, Defined::Variable(kind.clone()));
        p.section(".data");
        p.write(if kind.size() == 4 {
            format!("{label}\tdd 0")
        } else {
            format!("{label}\ttimes {} db 0", kind.size())
        });
    }
}

fn local(p: &mut Parser, name: &Name, kind: &Type) {
    let depth = p.state.routine.locals + kind.size();
    if let Some(symbol) =
        declare(p, name, SymbolKind::Local, Some(kind), variable(kind, Location::At(in_frame(-(depth as i32)))))
    {
        p.record.symbols[symbol].frame_offset = Some(-(depth as i32));
        p.state.routine.locals = depth.min(SEGMENT_BYTES);
    }
}

fn external(p: &mut Parser, name: &Name, kind: &Type) {
    let file = p.state.file;
    let others = || p.state.definitions_of(&name.text).iter().filter(|other| other.file != file);
    let file_name = |other: &Definition| &p.source.files()[other.file].name;
    match others().find(|other| other.is_public).or(others().next()).cloned() {
        None if !p.state.known.is_whole => {}
        None => p.complain(name.span, say::no_such_public(&name.text), say::add_the_file()),
        Some(other) if !other.is_public => {
            p.complain(name.span, say::no_such_public(&name.text), say::is_private(file_name(&other)))
        }
        Some(Definition { what: Defined::Variable(own), file: home, .. }) if own.agrees_with(kind) => {
            p.state.imports.entry((file, name.text.clone())).or_insert((name.span, home));
        }
        Some(other) => {
            let own = if let Defined::Variable(own) = &other.what { own.name() } else { "rotina".into() };
            p.complain(name.span, say::externo_differs(&name.text, own, file_name(&other), kind.name()), None);
        }
    }
    declare(
        p,
        name,
        SymbolKind::Variable,
        Some(kind),
        variable(kind, Location::At(Memory::at(format!("_{}", name.text)))),
    );
}

pub(super) fn at_routine(p: &Parser) -> bool {
    matches!(if p.at_any(&VISIBILITIES[..2]) { p.look_by(1) } else { p.look() }, "proc" | "func")
}
