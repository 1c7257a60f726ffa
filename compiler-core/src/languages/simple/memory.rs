//! The 100 words being filled: code from 00 upward, and data from 99 downward.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::subroutines::Nesting;
use crate::machines::CellKind;
use crate::machines::simpletron::{Operation, WORDS, address};
use crate::messages::{Message, simple as say};
use crate::record::code::{self, Instruction, Operand};
use crate::record::{Line, Span, Symbol, SymbolKind};
use crate::syntax;

pub(super) type Parser<'s> = syntax::Parser<'s, Compiler>;

/// A word of data, numbered from 0 in the order of allocation.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Cell(pub usize);

impl Cell {
    /// Once memory is full, the count goes on so that the error can say how much is needed.
    pub fn address(self) -> usize {
        (WORDS - 1).saturating_sub(self.0)
    }
}

pub(super) struct Datum {
    pub kind: CellKind,
    pub name: String,
    pub value: i32,
    pub span: Span,
}

/// Where a branch goes.
#[derive(Clone, Copy)]
pub(super) enum Target {
    Line(i32, Span),
    /// The instruction after the `next` of the loop with this index.
    LoopExit(usize),
}

impl Target {
    pub fn meaning(self) -> String {
        match self {
            Self::Line(number, _) => format!("→ {number}"),
            Self::LoopExit(_) => "→ next + 1".into(),
        }
    }
}

/// A branch that waits for the second pass.
#[derive(Clone, Copy)]
pub(super) struct Flag {
    /// Its index in the listing, and its address.
    pub line: usize,
    pub place: usize,
    pub operation: Operation,
    pub target: Target,
}

pub(super) struct Loop {
    pub counter: Cell,
    pub step: Cell,
    pub top: usize,
    pub exit: usize,
}

pub(super) struct Compiler {
    pub optimize: bool,
    pub nesting: BTreeMap<usize, Nesting>,
    /// The book's instruction counter.
    pub code: usize,
    pub data: Vec<Datum>,
    temporaries: usize,
    /// Variables by their letter, constants by their value.
    cells: BTreeMap<(SymbolKind, i32), Cell>,
    /// The address of each line number.
    pub lines: BTreeMap<i32, usize>,
    /// The book's flags: each unfinished instruction, and what it waits for.
    pub flags: Vec<Flag>,
    /// The cell of each intermediate value. The one that is `held` is in the accumulator only.
    pub values: Vec<Option<Cell>>,
    pub held: Option<usize>,
    pub loops: Vec<Loop>,
    /// The `for` of each open loop, and its index unless its line was faulty.
    pub open_loops: Vec<(Span, Option<usize>)>,
    pub return_cell: Option<Cell>,
    /// What was being compiled when code and data met.
    pub full_at: Option<Span>,
}

impl Compiler {
    pub fn new(optimize: bool, nesting: BTreeMap<usize, Nesting>) -> Self {
        Self {
            optimize,
            nesting,
            code: 0,
            data: Vec::new(),
            temporaries: 0,
            cells: BTreeMap::new(),
            lines: BTreeMap::new(),
            flags: Vec::new(),
            values: Vec::new(),
            held: None,
            loops: Vec::new(),
            open_loops: Vec::new(),
            return_cell: None,
            full_at: None,
        }
    }
}

impl Parser<'_> {
    // Data

    pub(super) fn declare_line(&mut self, number: i32, span: Span) {
        self.state.lines.insert(number, self.state.code);
        self.add_symbol(Symbol {
            address: Some(address(self.state.code)),
            ..Symbol::new(number.to_string(), SymbolKind::Line, span, String::new())
        });
    }

    pub(super) fn variable(&mut self, letter: char, span: Span) -> Cell {
        self.symbol(SymbolKind::Variable, letter.to_ascii_lowercase() as i32, span)
    }

    pub(super) fn constant(&mut self, value: i32, span: Span) -> Cell {
        self.symbol(SymbolKind::Constant, value, span)
    }

    fn symbol(&mut self, kind: SymbolKind, key: i32, span: Span) -> Cell {
        if let Some(&cell) = self.state.cells.get(&(kind, key)) {
            return cell;
        }
        let is_variable = kind == SymbolKind::Variable;
        let name = if is_variable { char::from(key as u8).into() } else { key.to_string() };
        let cell = self.allocate(
            if is_variable { CellKind::Variable } else { CellKind::Constant },
            name.clone(),
            if is_variable { 0 } else { key },
            span,
        );
        self.state.cells.insert((kind, key), cell);
        let place = Some(address(cell.address()));
        self.add_symbol(Symbol {
            address: place,
            storage: place.filter(|_| is_variable),
            ignores_case: true,
            ..Symbol::new(name, kind, span, String::new())
        });
        cell
    }

    /// A word that is in no symbol table.
    pub(super) fn temporary(&mut self, value: i32) -> Cell {
        self.state.temporaries += 1;
        self.allocate(CellKind::Temporary, format!("t{}", self.state.temporaries), value, self.subject())
    }

    fn allocate(&mut self, kind: CellKind, name: String, value: i32, span: Span) -> Cell {
        self.state.data.push(Datum { kind, name, value, span });
        self.check_room(span);
        Cell(self.state.data.len() - 1)
    }

    pub(super) fn name_of(&self, cell: Cell) -> &str {
        &self.state.data[cell.0].name
    }

    pub(super) fn is_constant(&self, cell: Cell) -> bool {
        self.state.data[cell.0].kind == CellKind::Constant
    }

    fn check_room(&mut self, span: Span) {
        if self.state.code + self.state.data.len() > WORDS {
            self.state.full_at.get_or_insert(span);
        }
    }

    // Code

    fn write(&mut self, operation: Operation, operand: usize, meaning: &str) {
        self.add_line(instruction(self.state.code, operation, operand, meaning));
        self.state.code += 1;
        self.check_room(self.subject());
    }

    pub(super) fn emit(&mut self, operation: Operation, cell: Cell) {
        let name = String::from(self.name_of(cell));
        self.write(operation, cell.address(), &name);
    }

    pub(super) fn halt(&mut self) {
        self.write(Operation::Halt, 0, "");
    }

    pub(super) fn branch_to_address(&mut self, operation: Operation, target: usize) {
        self.write(operation, target, &format!("{target:02}"));
    }

    /// A branch to a place not yet known gets the operand 00, and a flag.
    pub(super) fn branch(&mut self, operation: Operation, target: Target) {
        let known = match target {
            Target::Line(number, _) => self.state.lines.get(&number).copied(),
            Target::LoopExit(_) => None,
        };
        self.write(operation, known.unwrap_or(0), &target.meaning());
        if known.is_none() {
            self.amend(|line| line.is_unfinished = true);
            let (line, place) = (self.record.lines.len() - 1, self.state.code - 1);
            self.state.flags.push(Flag { line, place, operation, target });
            self.remark(self.subject(), say::flagged(format!("{:02}", self.state.code - 1), describe(target)));
        }
    }

    /// Whether a branch waits for the line just read.
    pub(super) fn is_awaited(&self) -> bool {
        let last = self.state.lines.last_key_value().map(|(&number, _)| number);
        self.state
            .flags
            .iter()
            .take(WORDS)
            .any(|flag| matches!(flag.target, Target::Line(number, _) if Some(number) == last))
    }
}

/// The line for the word at `place`. `meaning` is what the listing calls its operand.
pub(super) fn instruction(place: usize, operation: Operation, operand: usize, meaning: &str) -> Line {
    let operands = alloc::vec![Operand::Cell(address(operand % WORDS), meaning.into())];
    let instruction = Instruction { operation: code::Operation(operation.name()), operands };
    Line {
        address: Some(address(place)),
        word: Some(operation.encode(operand)),
        is_instruction: true,
        ..Line::of_instruction(instruction, |_| format!("{} {meaning}", operation.name()).trim_end().into())
    }
}

fn describe(target: Target) -> Message {
    match target {
        Target::Line(number, _) => say::line(number),
        Target::LoopExit(_) => say::end_of_loop(),
    }
}
