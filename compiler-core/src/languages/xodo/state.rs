//! What the compiler remembers, and how it writes a line.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::types::{TEXT_BYTES, Type};
use crate::record::{Line, Pushed, Role, Span};
use crate::syntax;

pub(super) type Parser<'s> = syntax::Parser<'s, Compiler>;

/// What one pass over the files tells the next.
#[derive(Default, PartialEq)]
pub(super) struct Interface {
    /// Every global variable and routine, by name.
    pub definitions: BTreeMap<String, Vec<Definition>>,
    /// The size of each frame, by the offset of its routine's heading.
    pub frames: BTreeMap<usize, usize>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Definition {
    pub file: usize,
    pub is_public: bool,
    pub span: Span,
    pub symbol: usize,
    pub what: Defined,
}

#[derive(Clone, PartialEq)]
pub(super) enum Defined {
    Variable(Type),
    Routine(Signature),
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct Signature {
    pub parameters: Vec<Type>,
    pub result: Option<Type>,
    /// Its heading had an error, so calls are not checked against it.
    pub is_faulty: bool,
}

/// What a name in scope means. Routines are looked up in the [`Interface`].
#[derive(Clone)]
pub(super) enum Entity {
    Type(Type),
    Variable(Place),
    Routine,
}

#[derive(Clone)]
pub(super) struct Place {
    pub kind: Type,
    pub location: Location,
}

#[derive(Clone)]
pub(super) enum Location {
    /// What stands between an operand's brackets: a label, or BP and a distance.
    At(String),
    /// The address is kept there, as for a string parameter.
    Through(String),
    /// The code so far has left the address in AX.
    InAx,
}

/// The routine being compiled, or the main program.
#[derive(Default)]
pub(super) struct Routine {
    pub symbol: Option<usize>,
    pub result: Option<Type>,
    pub scope: Scope,
    /// The bytes under BP: those of the variables, then those of the strings that a statement holds on to.
    pub locals: usize,
    pub held: usize,
    pub frame: usize,
    /// Where `retorne` jumps, if one has been met.
    pub exit: Option<String>,
}

pub(super) type Scope = BTreeMap<String, (Entity, Span)>;

#[derive(Default)]
pub(super) struct Compiler {
    pub known: Interface,
    pub found: Interface,
    pub file: usize,
    pub globals: Scope,
    pub routine: Routine,
    pub main: Option<Span>,
    /// The keywords that end the statements in progress.
    pub closers: Vec<&'static str>,
    /// Names already reported as undeclared.
    pub missing: BTreeSet<String>,
    /// Each string in quotes, with its first use.
    pub texts: Vec<(Vec<u8>, Span)>,
    pub text_indices: BTreeMap<Vec<u8>, usize>,
    /// The first use of each name that another file defines, and that file.
    pub imports: BTreeMap<(usize, String), (Span, usize)>,
    /// The first use of each routine of the library.
    pub library: BTreeMap<&'static str, Span>,
    section: &'static str,
    labels: usize,
}

impl Compiler {
    pub fn new(known: Interface) -> Self {
        Self { known, ..Self::default() }
    }

    pub fn start_file(&mut self, file: usize) {
        (self.file, self.globals, self.missing) = (file, Scope::new(), BTreeSet::new());
    }

    pub fn lookup(&self, name: &str) -> Option<&Entity> {
        self.routine.scope.get(name).or(self.globals.get(name)).map(|(entity, _)| entity)
    }

    pub fn definitions_of(&self, name: &str) -> &[Definition] {
        self.known.definitions.get(name).map_or(&[], Vec::as_slice)
    }

    /// As in C, a label is the name after an underscore. A private name that another file has too gets its file's number.
    pub fn label(&self, name: &str, file: usize, is_public: bool) -> String {
        if !is_public && self.definitions_of(name).iter().any(|other| other.file != file) {
            format!("_{name}@{file}")
        } else {
            format!("_{name}")
        }
    }

    pub fn new_label(&mut self) -> String {
        self.labels += 1;
        format!("L{}", self.labels - 1)
    }

    /// Room in the frame for one string, until the end of the statement.
    pub fn hold_text(&mut self) -> String {
        let routine = &mut self.routine;
        routine.held += TEXT_BYTES;
        routine.frame = routine.frame.max(routine.locals + routine.held);
        format!("BP-{}", routine.locals + routine.held)
    }
}

impl Parser<'_> {
    pub(super) fn write(&mut self, text: impl Into<String>) {
        self.add_line(Line::new(text, Role::Program));
    }

    /// Emits instructions, which are separated by `|`.
    pub(super) fn code(&mut self, instructions: &str) {
        instructions.split(" | ").for_each(|instruction| self.write(format!("\t{instruction}")));
    }

    pub(super) fn post(&mut self, label: &str) {
        self.write(format!("{label}:"));
    }

    pub(super) fn section(&mut self, name: &'static str) {
        if core::mem::replace(&mut self.state.section, name) != name {
            self.write(format!("section {name}"));
        }
    }

    /// Uses a routine of the library, which is then linked.
    pub(super) fn uses(&mut self, routine: &'static str) {
        let span = self.subject();
        self.state.library.entry(routine).or_insert(span);
    }

    pub(super) fn call_library(&mut self, routine: &'static str) {
        self.uses(routine);
        self.code(&format!("CALL {routine}"));
    }

    pub(super) fn push_value(&mut self, span: Span) {
        self.push_register("DX", Pushed::HighWord, span);
        self.push_register("AX", Pushed::Operand, span);
    }

    pub(super) fn push_register(&mut self, register: &str, pushed: Pushed, span: Span) {
        self.add_line(Line {
            span: Some(span),
            pushes: Some(pushed),
            ..Line::new(format!("\tPUSH {register}"), Role::Program)
        });
    }

    /// Puts a place's address in a register.
    pub(super) fn address(&mut self, location: &Location, register: &str) {
        match location {
            Location::At(place) if place.starts_with("BP") => self.code(&format!("LEA {register}, [{place}]")),
            Location::At(label) => self.code(&format!("MOV {register}, {label}")),
            Location::Through(place) => self.code(&format!("MOV {register}, [{place}]")),
            Location::InAx if register != "AX" => self.code(&format!("MOV {register}, AX")),
            Location::InAx => {}
        }
    }
}
