//! The Simpletron, as the debugger sees it.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::{ACCUMULATOR, Image, Operation, Simpletron, WORDS, address, narration, spell};
use crate::machines::progress::{Effects, Progress};
use crate::machines::terminal::Terminal;
use crate::machines::{
    Cell, Executable, Format, Instruction, MarkWatcher, Preview, Processor, Program, Register, SavedState,
    Surroundings, small,
};
use crate::messages::Message;
use crate::record::Address;

const COUNTER: &str = "instructionCounter";

impl Program for Image {
    fn load(&self) -> Box<dyn Processor> {
        Box::new(Simpletron::new(Arc::new(self.clone())))
    }

    fn executable(&self) -> Result<Executable, Message> {
        let words: String = self.words.iter().map(|&word| spell(word) + "\n").collect();
        Ok(Executable { format: Format::Sml, bytes: words.into() })
    }
}

impl Processor for Simpletron {
    fn run(&mut self, most: u32, typed: &str, watcher: Option<&mut MarkWatcher>) -> Progress {
        small::run(self, most, typed, watcher)
    }

    fn step(&mut self, typed: &str, effects: &mut Effects) -> Progress {
        small::step(self, typed, effects)
    }

    fn save(&self, _earlier: Option<&dyn SavedState>) -> Box<dyn SavedState> {
        Box::new(self.clone())
    }

    fn restore(&mut self, saved: &dyn SavedState) {
        self.clone_from(saved.open());
    }

    fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    fn next_address(&self) -> Address {
        address(self.counter)
    }

    fn read(&self, address: Address) -> i64 {
        self.memory.get(address.linear()).copied().unwrap_or(0).into()
    }

    fn write(&mut self, address: Address, value: i64) {
        self.memory[address.linear()] = value as i32;
    }

    fn registers(&self, is_held: bool) -> Vec<Register> {
        // An instruction that could not finish has still been fetched.
        let word = self.memory.get(self.counter).copied().filter(|_| is_held).unwrap_or(self.instruction);
        let register =
            |name, value: i32, text| Register { name, value: value.into(), text, signed: None, essential: true };
        let short = |name, value: i32| register(name, value, format!("{value:02}"));
        alloc::vec![
            register(ACCUMULATOR, self.accumulator, spell(self.accumulator)),
            short(COUNTER, self.counter as i32),
            register("instructionRegister", word, spell(word)),
            short("operationCode", word / 100),
            short("operand", (word % 100).abs()),
        ]
    }

    /// The other three only tell of the last instruction.
    fn range_of_register(&self, name: &str) -> Option<RangeInclusive<i64>> {
        match name {
            ACCUMULATOR => Some(i32::MIN.into()..=i32::MAX.into()),
            COUNTER => Some(0..=WORDS as i64 - 1),
            _ => None,
        }
    }

    fn set_register(&mut self, name: &str, value: i64) {
        if name == ACCUMULATOR { self.accumulator = value as i32 } else { self.counter = value as usize }
    }

    fn cells(&self) -> Vec<Cell> {
        let cell = |index| Cell {
            word: self.memory[index],
            kind: self.image.kinds[index],
            read: self.last_read == Some(index),
            written: self.last_written == Some(index),
        };
        (0..WORDS).map(cell).collect()
    }

    fn disassemble(&self, address: Address) -> Instruction {
        let word = self.read(address) as i32;
        Instruction { address, bytes: Vec::new(), text: Operation::disassemble(word).unwrap_or_else(|| spell(word)) }
    }

    fn narrate(&self, _preview: Option<Preview>, debugger: &dyn Surroundings) -> Option<Message> {
        Some(narration::of_next_step(self, debugger))
    }
}
