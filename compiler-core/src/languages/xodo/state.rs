//! What the compiler remembers.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::types::{TEXT_BYTES, Type};
use crate::machines::x86::notation::in_frame;
use crate::record::Span;
use crate::record::code::Memory;
use crate::syntax;

pub(super) type Parser<'s> = syntax::Parser<'s, Compiler>;

/// What one pass over the files tells the next.
#[derive(Default, PartialEq)]
pub(super) struct Interface {
    /// Every global variable and routine, by name.
    pub definitions: BTreeMap<String, Vec<Definition>>,
    /// The size of each frame, by the offset of its routine's heading.
    pub frames: BTreeMap<usize, usize>,
    /// The keyword `prog`.
    pub main: Option<Span>,
    /// The pass read to the end of the last file. Otherwise a name that is not here may still be defined.
    pub is_whole: bool,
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
    /// At a label, or in the frame.
    At(Memory),
    /// The address is kept there, as for a string parameter.
    Through(Memory),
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
    /// This pass only fills `found`. Its errors are never shown, so no number of them stops it.
    pub is_surveying: bool,
    pub file: usize,
    pub globals: Scope,
    pub routine: Routine,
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
    pub section: &'static str,
    labels: usize,
}

impl Compiler {
    pub fn new(known: Interface) -> Self {
        Self { known, ..Self::default() }
    }

    pub fn surveying() -> Self {
        Self { is_surveying: true, ..Self::default() }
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

    /// As in C, a label is the name after an underscore. A private name that two files have gets its file's number.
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
    pub fn hold_text(&mut self) -> Location {
        let routine = &mut self.routine;
        routine.held += TEXT_BYTES;
        routine.frame = routine.frame.max(routine.locals + routine.held);
        Location::At(in_frame(-((routine.locals + routine.held) as i32)))
    }
}
