//! What sets one chapter's compiler apart, and what any of them remembers as it works.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::interpreter::Script;
use crate::options::Options;
use crate::record::SymbolKind;
use crate::syntax::{self, Lexicon, Parsed};

pub type Parser<'s> = syntax::Parser<'s, Compiler>;

/// The routine of a grammar rule.
pub type Routine<T = ()> = fn(&mut Parser) -> Parsed<T>;

/// A shared rule calls the rules below it through here, so that a chapter replaces only the ones that it changes.
pub struct Chapter {
    /// The part of the book, which tells what has not arrived yet.
    pub part: u8,
    pub lexicon: Lexicon,
    pub output: Printed,
    pub program: Routine,
    pub block: Routine,
    pub condition: Routine,
    pub not_factor: Routine,
    pub expression: Routine,
    pub term: Routine,
    pub factor: Routine,
}

/// How much of a program the chapter prints.
#[derive(Clone, Copy, PartialEq)]
pub enum Printed {
    /// Instructions alone. Names need no declaration, and scaffolding supplies their storage.
    Fragment,
    /// Storage for the variables and then instructions, with nothing around them.
    DataThenCode,
    Program,
    /// A program that may call READ and WRITE.
    ProgramWithRuntime,
    /// Text with gaps, which is never assembled.
    Placeholders,
    /// The chapter interprets.
    Nothing,
}

impl Printed {
    pub fn has_declarations(self) -> bool {
        !matches!(self, Self::Fragment | Self::Placeholders | Self::Nothing)
    }
}

/// Stands for a rule that the book has not come to yet, and that nothing calls.
pub const NOT_YET: Routine = |_| Ok(());

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(pub usize);

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "L{}", self.0)
    }
}

/// What a one-pass compiler cannot know in time. Where it matters, the driver compiles again with the answers.
#[derive(Clone, Default, PartialEq)]
pub struct Hindsight {
    /// Variables whose names, such as `L1`, turn out to be labels too.
    pub names_of_labels: BTreeSet<String>,
    /// The tops of the DO loops that `LOOP` cannot reach.
    pub far_loops: BTreeSet<Label>,
}

/// What is known about AX after the last line. It lets a correction be left out where it would change nothing.
#[derive(Clone, Copy, Default)]
pub struct Known {
    /// The zero flag is set exactly when AX is zero.
    pub flags_follow_ax: bool,
    pub constant: Option<i32>,
}

pub struct Compiler {
    pub chapter: &'static Chapter,
    pub options: Options,
    pub hindsight: Hindsight,
    pub known: Known,
    pub label_count: usize,
    /// Indices into the symbol table.
    pub symbols: BTreeMap<(String, SymbolKind), usize>,
    /// For each symbol that has been stored to, the last line that did it.
    pub last_stores: BTreeMap<usize, usize>,
    /// Where BREAK goes, for each loop in progress.
    pub exits: Vec<Label>,
    /// The line and target of each `LOOP`.
    pub loops: Vec<(usize, Label)>,
    /// The symbol of the procedure being compiled. Its parameters and locals follow it in the table.
    pub procedure: Option<usize>,
    /// MUL32 or DIV32 has been called.
    pub uses_math: bool,
    pub script: Script,
}

impl Compiler {
    pub fn new(chapter: &'static Chapter, options: Options, hindsight: Hindsight) -> Self {
        Self {
            chapter,
            options,
            hindsight,
            known: Known::default(),
            label_count: 0,
            symbols: BTreeMap::new(),
            last_stores: BTreeMap::new(),
            exits: Vec::new(),
            loops: Vec::new(),
            procedure: None,
            uses_math: false,
            script: Script::new(),
        }
    }
}

impl Parser<'_> {
    pub fn block(&mut self) -> Parsed {
        (self.state.chapter.block)(self)?;
        self.change_subject();
        Ok(())
    }

    pub fn condition(&mut self) -> Parsed {
        (self.state.chapter.condition)(self)
    }

    pub fn not_factor(&mut self) -> Parsed {
        (self.state.chapter.not_factor)(self)
    }

    pub fn expression(&mut self) -> Parsed {
        (self.state.chapter.expression)(self)
    }

    pub fn term(&mut self) -> Parsed {
        (self.state.chapter.term)(self)
    }

    pub fn factor(&mut self) -> Parsed {
        (self.state.chapter.factor)(self)
    }
}
