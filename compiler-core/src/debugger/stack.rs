//! Labels the stack, from the record of which instruction pushed each word.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::machine::Machine;
use super::values::{Home, name_at};
use crate::messages::{Message, machine as say};
use crate::program::Program;
use crate::record::{Address, Line, Pushed, SymbolKind};
use crate::x86::cpu::{Instruction, Op};
use crate::x86::disassembler::disassemble;
use crate::x86::image::Format;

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

/// A word of the stack, and the instruction that put it there.
struct Origin {
    address: Address,
    /// Linear. It is 0 for a word that was there at the start.
    pusher: usize,
    instruction: Instruction,
    /// Which of that instruction's words this is, counting from the top of the stack.
    rank: usize,
}

impl Machine {
    /// The words on the stack, from the top down, up to `most` of them.
    pub fn stack(&self, most: usize) -> Vec<StackSlot> {
        if let Some(interpreter) = self.engine.interpreter() {
            let slot = |&(value, line): &(i32, usize)| {
                let label = say::value_of(
                    self.compilation.source().excerpt(self.compilation.lines()[line].span.unwrap_or_default()),
                );
                StackSlot { address: None, value: value.into(), label, line: Some(line) }
            };
            return interpreter.pending.iter().rev().take(most).map(slot).collect();
        }
        // Each frame has a word of its own, so later ones are out of sight.
        let homes: Vec<_> = self.calls().take(most + 1).flat_map(|frame| self.homes_in(&frame)).collect();
        let slot = |origin: Origin| StackSlot {
            address: Some(origin.address),
            value: self.engine.read(origin.address, 2) & 0xFFFF,
            line: self.map.line_at(origin.pusher, &self.compilation),
            label: variable_label(&homes, origin.address).unwrap_or_else(|| self.label(&origin)),
        };
        self.origins().take(most).map(slot).collect()
    }

    /// How many words the stack holds.
    pub fn stack_depth(&self) -> usize {
        self.engine.interpreter().map_or_else(|| self.origins().count(), |interpreter| interpreter.pending.len())
    }

    /// The calls in progress, innermost first.
    pub fn frames(&self) -> Vec<Frame> {
        self.calls().collect()
    }

    pub(super) fn calls(&self) -> impl Iterator<Item = Frame> {
        let calls = self
            .origins()
            .filter(|origin| origin.pusher != 0 && origin.rank == 0 && origin.instruction.form.op.is_call());
        calls.map(|origin| Frame {
            name: self.operand_text(&origin),
            call_line: self.map.line_at(origin.pusher, &self.compilation),
            return_slot: origin.address,
            routine: self.callee(&origin),
        })
    }

    fn origins(&self) -> impl Iterator<Item = Origin> {
        // The one word that DOS pushes before a .COM starts.
        let from_dos = match self.compilation.program() {
            Ok(Program::I8086(image)) if image.format == Format::Com => Some(image.stack),
            _ => None,
        };
        self.engine.computer().into_iter().flat_map(move |computer| {
            let (top, mut previous) = (computer.stack_top(), None::<(usize, Instruction, usize)>);
            (top.offset..=u16::MAX).step_by(2).map_while(move |offset| {
                let (address, pusher) =
                    (Address { offset, ..top }, computer.memory.pushers[usize::from(offset / 2)] as usize);
                let (instruction, rank) = match previous.filter(|&(same, ..)| same == pusher) {
                    Some((_, instruction, rank)) => (instruction, (rank + 1) % words_pushed(instruction.form.op)),
                    None => (computer.instruction_at(Address::from_linear(pusher)), 0),
                };
                previous = Some((pusher, instruction, rank));
                (pusher != 0 || Some(address) == from_dos).then_some(Origin { address, pusher, instruction, rank })
            })
        })
    }

    fn pushing_line(&self, origin: &Origin) -> Option<&Line> {
        self.map.line_at(origin.pusher, &self.compilation).map(|index| &self.compilation.lines()[index])
    }

    fn callee(&self, origin: &Origin) -> Option<usize> {
        if let Pushed::Return(routine) = self.pushing_line(origin)?.pushes? { Some(routine) } else { None }
    }

    fn label(&self, origin: &Origin) -> Message {
        if origin.pusher == 0 {
            return say::return_to_dos();
        }
        let line = self.pushing_line(origin);
        let operand = || self.compilation.source().excerpt(line.and_then(|line| line.span).unwrap_or_default());
        match (line.and_then(|line| line.pushes), origin.instruction.form.op, origin.rank) {
            (Some(Pushed::LoopLimit), ..) => say::loop_limit(),
            (Some(Pushed::LoopCount), ..) => say::loop_count(),
            (Some(Pushed::Operand), ..) => say::saved(operand()),
            (Some(Pushed::HighWord), ..) => say::high_word(say::saved(operand())),
            (Some(Pushed::AddressOf), ..) => say::address_of(operand()),
            (_, Op::Push, _) => say::saved(self.operand_text(origin)),
            (_, Op::Pushf, _) | (_, Op::Int | Op::Into, 2) => say::saved("FLAGS"),
            (_, op, 0) if op.is_call() => say::return_from(self.operand_text(origin)),
            (_, op, _) if op.is_call() => say::saved("CS"),
            _ => say::reserved_slot(),
        }
    }

    /// What the instruction pushes or calls: as the source or the listing names it, or else as it decodes.
    fn operand_text(&self, origin: &Origin) -> String {
        if let Some(routine) = self.callee(origin) {
            return self.compilation.symbols()[routine].name.clone();
        }
        let line = self.pushing_line(origin).filter(|line| line.is_instruction);
        let after_mnemonic = |text: &str| {
            let code = text.split(';').next().unwrap_or_default();
            let is_mnemonic = |word: &str| ["push", "call"].iter().any(|known| word.eq_ignore_ascii_case(known));
            let mut words = code.split_inclusive([' ', '\t', ':']).skip_while(|word| !is_mnemonic(word.trim()));
            words.next().map(|_| words.collect::<String>().trim().to_string())
        };
        line.and_then(|line| after_mnemonic(&line.text)).unwrap_or_else(|| {
            let code_segment = usize::from(self.next_address().segment) * 16;
            let text = disassemble(&origin.instruction, origin.pusher.wrapping_sub(code_segment) as u16);
            after_mnemonic(&text).unwrap_or(text)
        })
    }
}

fn variable_label(homes: &[Home], address: Address) -> Option<Message> {
    let past = |home: &Home| address.linear().wrapping_sub(home.address.linear());
    let home = homes.iter().find(|home| past(home) < home.symbol.shape.size())?;
    let name = name_at(core::slice::from_ref(home), address, false)?;
    let label = if home.symbol.kind == SymbolKind::Parameter { say::parameter(name) } else { say::local(name) };
    Some(if past(home) == 2 && home.symbol.shape.size() == 4 { say::high_word(label) } else { label })
}

fn words_pushed(op: Op) -> usize {
    match op {
        Op::CallFar => 2,
        Op::Int | Op::Into => 3,
        _ => 1,
    }
}
