//! Labels the stack, from the record of which instruction pushed each word.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::machine::Machine;
use crate::messages::{Message, machine as say};
use crate::record::{Address, Line, Pushed};
use crate::x86::cpu::{Instruction, Op};
use crate::x86::disassembler::disassemble;
use crate::x86::image::Format;

/// One word of the stack.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StackSlot {
    /// Where it is.
    pub address: Address,
    /// The word, unsigned.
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
    /// The routine, as the call names it.
    pub name: String,
    /// The index of the [line](crate::Compilation::lines) that made the call.
    pub call_line: Option<usize>,
    /// Where the return address is. The slots from there down to the next frame's belong to this call.
    pub return_slot: Address,
}

/// A word of the stack, and the instruction that put it there.
struct Origin {
    address: Address,
    /// Linear. It is 0 for a word that was there at the start.
    pusher: usize,
    /// Which of that instruction's words this is, counting from the top of the stack.
    rank: usize,
}

impl Machine {
    /// The words on the stack, from the top down, up to `most` of them.
    pub fn stack(&self, most: usize) -> Vec<StackSlot> {
        let slot = |origin: Origin| StackSlot {
            address: origin.address,
            value: self.computer.memory.word(origin.address.segment, origin.address.offset).into(),
            line: self.map.line_at(origin.pusher, &self.compilation),
            label: self.label(&origin),
        };
        self.origins().take(most).map(slot).collect()
    }

    /// How many words the stack holds.
    pub fn stack_depth(&self) -> usize {
        self.origins().count()
    }

    /// The calls in progress, innermost first.
    pub fn frames(&self) -> Vec<Frame> {
        let calls = self
            .origins()
            .filter(|origin| origin.pusher != 0 && origin.rank == 0 && self.pusher(origin).form.op.is_call());
        calls
            .map(|origin| Frame {
                name: self.operand_text(&origin),
                call_line: self.map.line_at(origin.pusher, &self.compilation),
                return_slot: origin.address,
            })
            .collect()
    }

    fn origins(&self) -> impl Iterator<Item = Origin> {
        let top = self.computer.stack_top();
        // The one word that DOS pushes before a .COM starts.
        let from_dos =
            self.compilation.image().ok().filter(|image| image.format == Format::Com).map(|image| image.stack);
        let mut previous = (0, 0);
        (top.offset..=u16::MAX).step_by(2).map_while(move |offset| {
            let (address, pusher) =
                (Address::new(top.segment, offset), self.computer.memory.pushers[usize::from(offset / 2)] as usize);
            let mut origin = Origin { address, pusher, rank: 0 };
            if pusher != 0 && previous.0 == pusher {
                origin.rank = (previous.1 + 1) % words_pushed(self.pusher(&origin).form.op);
            }
            previous = (pusher, origin.rank);
            (pusher != 0 || Some(address) == from_dos).then_some(origin)
        })
    }

    fn pusher(&self, origin: &Origin) -> Instruction {
        self.computer.instruction_at(Address::new((origin.pusher / 16) as u16, (origin.pusher % 16) as u16))
    }

    fn pushing_line(&self, origin: &Origin) -> Option<&Line> {
        self.map.line_at(origin.pusher, &self.compilation).map(|index| &self.compilation.lines()[index])
    }

    fn label(&self, origin: &Origin) -> Message {
        if origin.pusher == 0 {
            return say::return_to_dos();
        }
        let line = self.pushing_line(origin);
        match (line.and_then(|line| line.pushes), self.pusher(origin).form.op, origin.rank) {
            (Some(Pushed::LoopLimit), ..) => say::loop_limit(),
            (Some(Pushed::LoopCount), ..) => say::loop_count(),
            (Some(Pushed::Operand), ..) => {
                let operand = self.compilation.source().slice(line.and_then(|line| line.span).unwrap_or_default());
                say::saved(operand.split_whitespace().take(40).collect::<Vec<_>>().join(" "))
            }
            (_, Op::Push, _) => say::saved(self.operand_text(origin)),
            (_, Op::Pushf, _) | (_, Op::Int | Op::Into, 2) => say::saved("FLAGS"),
            (_, op, 0) if op.is_call() => say::return_from(self.operand_text(origin)),
            (_, op, _) if op.is_call() => say::saved("CS"),
            _ => say::reserved_slot(),
        }
    }

    /// What the instruction pushes or calls: as the listing names it, or else as it decodes.
    fn operand_text(&self, origin: &Origin) -> String {
        let instruction = self.pusher(origin);
        let line = self.pushing_line(origin).filter(|line| line.is_instruction);
        let after_mnemonic = |text: &str| {
            let code = text.split(';').next().unwrap_or_default();
            let is_mnemonic = |word: &str| ["push", "call"].iter().any(|known| word.eq_ignore_ascii_case(known));
            let mut words = code.split_inclusive([' ', '\t', ':']).skip_while(|word| !is_mnemonic(word.trim()));
            words.next().map(|_| words.collect::<String>().trim().to_string())
        };
        line.and_then(|line| after_mnemonic(&line.text)).unwrap_or_else(|| {
            let code_segment = usize::from(self.computer.next_address().segment) * 16;
            let text = disassemble(&instruction, origin.pusher.wrapping_sub(code_segment) as u16);
            after_mnemonic(&text).unwrap_or(text)
        })
    }
}

fn words_pushed(op: Op) -> usize {
    match op {
        Op::CallFar => 2,
        Op::Int | Op::Into => 3,
        _ => 1,
    }
}
