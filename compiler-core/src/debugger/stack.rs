//! The calls in progress, and a label for each word of the stack in the program's own terms.

use alloc::string::String;
use alloc::vec::Vec;

use super::machine::Machine;
use super::values::{Home, Naming, name_at};
use crate::machines::{ByteOrder, Holding, StackWord};
use crate::messages::{Message, debugger as say};
use crate::record::{Address, Line, Pushed, SymbolKind};

/// One word of the stack or, in an interpreter, one value that a rule in progress holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StackSlot {
    /// Where it is, if it is in memory.
    pub address: Option<Address>,
    /// The word, which on the 8086 is unsigned.
    pub value: i64,
    /// What it is there for.
    pub label: Message,
    /// The index of the [line](crate::Compilation::lines) that put it there.
    pub line: Option<usize>,
}

/// A call in progress.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The routine's name.
    pub name: String,
    /// The index of the [line](crate::Compilation::lines) that made the call.
    pub call_line: Option<usize>,
    /// Where the return address is.
    pub return_slot: Address,
    /// The index of the routine's symbol, if the program declares it.
    pub(super) routine: Option<usize>,
}

impl Machine {
    /// The words on the stack, from the top down, up to `most` of them.
    pub fn stack(&self, most: usize) -> Vec<StackSlot> {
        // Each frame has a word of its own, so later ones are out of sight.
        let homes: Vec<_> = self.calls().take(most + 1).flat_map(|frame| self.homes_in(&frame)).collect();
        let slot = |word: StackWord| StackSlot {
            address: word.address,
            value: word.value,
            line: self.index_of_pushing_line(&word),
            label: self.variable_label(&homes, &word).unwrap_or_else(|| self.label(&word)),
        };
        self.processor.stack().take(most).map(slot).collect()
    }

    /// How many words the stack holds.
    pub fn stack_depth(&self) -> usize {
        self.processor.stack().count()
    }

    /// The calls in progress, innermost first.
    pub fn frames(&self) -> Vec<Frame> {
        self.calls().collect()
    }

    pub(super) fn calls(&self) -> impl Iterator<Item = Frame> {
        let return_addresses = self.processor.stack().filter(|word| matches!(word.holds, Holding::ReturnAddress));
        return_addresses.map(|word| Frame {
            name: self.operand_name(&word),
            call_line: self.index_of_pushing_line(&word),
            return_slot: word.address.unwrap_or_default(),
            routine: self.callee(&word),
        })
    }

    fn index_of_pushing_line(&self, word: &StackWord) -> Option<usize> {
        self.map.line_at(word.pusher?, &self.compilation)
    }

    pub(super) fn pushing_line(&self, word: &StackWord) -> Option<&Line> {
        Some(&self.compilation.lines()[self.index_of_pushing_line(word)?])
    }

    fn callee(&self, word: &StackWord) -> Option<usize> {
        if let Pushed::Return(routine) = self.pushing_line(word)?.pushes? { Some(routine) } else { None }
    }

    /// What the compiler said of the word when it wrote the push, or else what the machine can tell.
    fn label(&self, word: &StackWord) -> Message {
        let line = self.pushing_line(word);
        let source = || self.compilation.source().excerpt(line.and_then(|line| line.span).unwrap_or_default());
        match line.and_then(|line| line.pushes) {
            Some(Pushed::LoopLimit) => say::loop_limit(),
            Some(Pushed::LoopCount) => say::loop_count(),
            Some(Pushed::Operand) => say::saved(source()),
            Some(Pushed::HighWord) => say::high_word(say::saved(source())),
            Some(Pushed::AddressOf) => say::address_of(source()),
            Some(Pushed::Return(_)) | None => match word.holds {
                Holding::ReturnAddress => say::return_from(self.operand_name(word)),
                Holding::Operand => say::saved(self.operand_name(word)),
                Holding::Register(name) => say::saved(name),
                Holding::Value => say::value_of(source()),
                Holding::Room => say::reserved_slot(),
                Holding::FromTheSystem(reason) => reason(),
            },
        }
    }

    /// What was pushed or called: as the source names it, or else as the machine does.
    fn operand_name(&self, word: &StackWord) -> String {
        match self.callee(word) {
            Some(routine) => self.compilation.symbols()[routine].name.clone(),
            None => self.processor.name_operand(word.pusher.unwrap_or_default(), self.pushing_line(word)),
        }
    }

    /// The label of a word that belongs to a parameter or a local variable.
    fn variable_label(&self, homes: &[Home], word: &StackWord) -> Option<Message> {
        let address = word.address?;
        let bytes_into = |home: &Home| address.linear().wrapping_sub(home.address.linear());
        let home = homes.iter().find(|home| bytes_into(home) < home.symbol.shape.size())?;
        let name = name_at(core::slice::from_ref(home), address, Naming::Short)?;
        let label = if home.symbol.kind == SymbolKind::Parameter { say::parameter(name) } else { say::local(name) };

        let machine = self.description();
        let high_word_offset = if machine.byte_order == ByteOrder::LowFirst { machine.word_bytes } else { 0 };
        let is_high_word = home.symbol.shape.size() == 2 * machine.word_bytes && bytes_into(home) == high_word_offset;
        Some(if is_high_word { say::high_word(label) } else { label })
    }
}
