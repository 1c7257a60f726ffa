//! What a back end writes with, and what it remembers from one routine to the next.

use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::string::String;
use alloc::vec::Vec;

use super::Backend;
use super::terms::{ForLoop, Label, Printed, Reference, Routines, Type};
use crate::messages::{Message, crenshaw as say};
use crate::options::Options;
use crate::record::arithmetic::{Arithmetic, Operator};
use crate::record::{Erratum, Line, Role, Span};

/// What one pass finds out too late to act on. If there is anything, the program is compiled again with it known.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Findings {
    /// Variables whose names, such as `L1`, turn out to be labels too.
    pub names_of_labels: BTreeSet<String>,
    /// The labels at the tops of the DO loops that are too long for a short branch.
    pub far_loops: BTreeSet<String>,
}

/// What is known of the primary register after the last line. It lets a correction be left out where it would change
/// nothing.
#[derive(Clone, Copy, Default)]
pub(super) struct Known {
    /// The zero flag is set exactly when the register is zero.
    pub flags_follow_value: bool,
    pub constant: Option<i32>,
}

impl Known {
    /// Whether it is a number that fits only with a minus before it, as 32768 does. Taking it away is no overflow.
    pub fn is_size_of_least(self, bytes: u8) -> bool {
        self.constant.is_some_and(|constant| constant as u32 == 1 << (8 * bytes - 1))
    }
}

pub(super) enum Written {
    /// A line that is a step of the compiler.
    Emitted(Line),
    /// A line that is no step, such as scaffolding.
    Supplied(Line),
    Remark(Message),
    /// The line before mends this erratum or, as printed, suffers from it.
    Tag(Erratum),
    /// The line before stands for this source, which is not what its rule has read.
    Source(Span),
}

pub(crate) struct Writer {
    pub backend: &'static dyn Backend,
    /// Those of the passes before this one.
    pub findings: Findings,
    pub(super) printed: Printed,
    pub(super) routines: Routines,
    /// Whether the book's errors are to be mended.
    pub(super) is_correcting: bool,
    /// What the parser has yet to record.
    pub(super) written: VecDeque<Written>,
    pub(super) known: Known,
    /// The operation that the next line starts.
    next_computes: Option<Arithmetic>,
    /// The labels that each relation in progress has taken.
    pub(super) relations: Vec<[Label; 2]>,
    /// One fact about each thing that waits on the stack, from the routine that pushed it to the one that pops it.
    pub(super) waiting: Vec<bool>,
    /// The erratum that has decided the type of the value in hand, and so the lines that work on it.
    pub(super) blame: Option<Erratum>,
    /// The same, for each typed value on the stack.
    pub(super) blames_waiting: Vec<Option<Erratum>>,
    pub(super) next_number_is_negative: bool,
    /// The size of the variables so far.
    pub(super) data_bytes: usize,
    /// MUL32 or DIV32 has been called.
    pub(super) uses_math: bool,
    /// How often each symbol has been stored to.
    stores: BTreeMap<usize, usize>,
    label_count: usize,
}

impl Writer {
    pub fn new(options: &Options, printed: Printed, routines: Routines, findings: Findings) -> Self {
        Self {
            backend: (options.target.0.backend)(options.syntax),
            findings,
            printed,
            routines,
            is_correcting: !options.as_printed,
            written: VecDeque::new(),
            known: Known::default(),
            next_computes: None,
            relations: Vec::new(),
            waiting: Vec::new(),
            blame: None,
            blames_waiting: Vec::new(),
            next_number_is_negative: false,
            data_bytes: 0,
            uses_math: false,
            stores: BTreeMap::new(),
            label_count: 0,
        }
    }

    /// Whether a label of this name has been made.
    pub fn has_label(&self, name: &str) -> bool {
        let number = name.strip_prefix('L').and_then(|digits| digits.parse().ok());
        // The names are compared because `L01` is not `L1`.
        number.is_some_and(|number| number < self.label_count && Label(number).name() == name)
    }

    pub(super) fn new_label(&mut self) -> Label {
        self.label_count += 1;
        Label(self.label_count - 1)
    }

    pub(super) fn post(&mut self, label: Label) {
        self.add(Line::of_label(label.name()));
    }

    pub(super) fn add(&mut self, line: Line) {
        self.known = Known::default();
        self.written.push_back(Written::Emitted(Line { computes: self.next_computes.take(), ..line }));
        self.written.extend(self.blame.map(Written::Tag));
    }

    /// Says that the next line starts an operation that can overflow.
    pub(super) fn begin(&mut self, arithmetic: Arithmetic) {
        self.next_computes = Some(arithmetic);
    }

    /// Adds a line that is neither an instruction nor a label.
    pub(super) fn print(&mut self, text: impl Into<String>) {
        self.add(Line::new(text, Role::Program));
    }

    pub(super) fn supply(&mut self, lines: impl IntoIterator<Item = Line>) {
        self.written.extend(lines.into_iter().map(Written::Supplied));
    }

    pub(super) fn scaffold(&mut self, lines: &[&str]) {
        self.supply(lines.iter().map(|&text| Line::new(text, Role::Scaffolding)));
    }

    pub(super) fn remark(&mut self, remark: Message) {
        self.written.push_back(Written::Remark(remark));
    }

    /// Marks the last line as mending an erratum or, as printed, as suffering from it.
    pub(super) fn tag(&mut self, erratum: Erratum) {
        self.written.push_back(Written::Tag(erratum));
    }

    pub(super) fn point_at(&mut self, source: Span) {
        self.written.push_back(Written::Source(source));
    }

    pub(super) fn tag_if_clashing(&mut self, symbol: &Reference) {
        if symbol.clashes {
            self.tag(Erratum::Names);
        }
    }

    /// Tells of a change of type. The next line is checked for what a narrower one loses.
    pub(super) fn note_conversion(&mut self, from: Type, to: Type) {
        if from != to {
            let remark = if from < to { say::widens } else { say::truncates };
            self.remark(remark(from.name(), to.name()));
        }
        if from > to {
            self.begin(Arithmetic { result_bytes: to as u8, ..Arithmetic::new(Operator::Keep, from as u8) });
        }
    }

    /// Whether the counter of a FOR can reach the last value of a word. A constant has one digit, so it is not that.
    pub(super) fn counter_may_wrap(&self, counter: &Reference, begun: ForLoop) -> bool {
        let body_sets_counter = self.stores_to(counter) > begun.stores_before_body;
        self.printed != Printed::Placeholders && (!begun.limit_is_constant || body_sets_counter)
    }

    pub(super) fn count_store(&mut self, variable: &Reference) {
        *self.stores.entry(variable.index).or_default() += 1;
    }

    pub(super) fn stores_to(&self, variable: &Reference) -> usize {
        self.stores.get(&variable.index).copied().unwrap_or(0)
    }
}
