//! The 68000, as the debugger sees it.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::computer::Computer;
use super::cpu::{A0, ADDRESS_MASK, Cpu, FLAG_NAMES, Memory, Op, Probe, REGISTER_NAMES, SP, Size, StackRoom};
use super::disassembler::disassemble;
use super::{narration, stack, tasks};
use crate::machines::pages::Pages;
use crate::machines::progress::{Effects, Location, Progress, Reading};
use crate::machines::terminal::Terminal;
use crate::machines::{
    Flag, Instruction, MarkWatcher, Preview, Processor, Register, SavedState, StackWord, Surroundings,
};
use crate::messages::Message;
use crate::record::arithmetic::Arithmetic;
use crate::record::{Address, Line};

/// The size of an address, and so of what a call and LINK each push.
const ADDRESS_BYTES: u32 = 4;

struct Snapshot {
    cpu: Cpu,
    starts: Pages<u32>,
    bytes: Pages<u8>,
    pushers: Pages<u32>,
    terminal: Terminal,
    settings: tasks::Settings,
}

impl SavedState for Snapshot {
    fn bytes_beyond(&self, earlier: &dyn SavedState) -> usize {
        let earlier: &Self = earlier.open();
        size_of::<Self>()
            + self.starts.bytes_beyond(&earlier.starts)
            + self.bytes.bytes_beyond(&earlier.bytes)
            + self.pushers.bytes_beyond(&earlier.pushers)
            + self.terminal.console.bytes_beyond(&earlier.terminal.console)
    }
}

/// The number that an address is, however it was made.
fn number_of(address: Address) -> u32 {
    u32::from(address.segment) << 16 | u32::from(address.offset)
}

/// An empty stack at the top of memory has its pointer just past the last address, and not at 0.
fn has_popped(cpu: &Cpu, slot: Address) -> bool {
    cpu.register(SP).wrapping_sub(1) & ADDRESS_MASK >= number_of(slot)
}

impl Probe for MarkWatcher<'_> {
    #[inline(always)]
    fn pauses(&mut self, cpu: &Cpu, memory: &Memory) -> bool {
        let has_returned = self.awaited_slot.is_some_and(|slot| has_popped(cpu, slot));
        let position = (cpu.pc & ADDRESS_MASK) as usize;
        self.arrives(position, |address| memory.byte(number_of(address)).into()) || has_returned
    }
}

impl Computer {
    fn name_of_other_stack(&self) -> &'static str {
        if self.cpu.is_supervisor() { "USP" } else { "SSP" }
    }

    fn size_of_values(&self) -> Size {
        if self.habits.computes_with_longs { Size::Long } else { Size::Word }
    }
}

impl Processor for Computer {
    fn run(&mut self, most: u32, typed: &str, watcher: Option<&mut MarkWatcher>) -> Progress {
        // The hot loop is compiled once for each, so that a run that nobody watches pays nothing.
        match watcher {
            Some(watcher) => self.run_with(most, typed, watcher),
            None => self.run_with(most, typed, &mut ()),
        }
    }

    fn step(&mut self, typed: &str, effects: &mut Effects) -> Progress {
        self.step_noting(typed, effects)
    }

    fn save(&self, earlier: Option<&dyn SavedState>) -> Box<dyn SavedState> {
        let earlier = earlier.map(|earlier| earlier.open::<Snapshot>());
        Box::new(Snapshot {
            cpu: self.cpu.clone(),
            starts: Pages::copy(&self.memory.starts[..], earlier.map(|earlier| &earlier.starts)),
            bytes: Pages::copy(&self.memory.bytes, earlier.map(|earlier| &earlier.bytes)),
            pushers: Pages::copy(&self.memory.pushers[..], earlier.map(|earlier| &earlier.pushers)),
            terminal: self.terminal.clone(),
            settings: self.settings,
        })
    }

    fn restore(&mut self, saved: &dyn SavedState) {
        let Snapshot { cpu, starts, bytes, pushers, terminal, settings } = saved.open();
        (self.cpu, self.terminal, self.settings) = (cpu.clone(), terminal.clone(), *settings);
        let starts_before = self.memory.starts.to_vec();
        starts.restore(&mut self.memory.starts[..]);
        if starts_before != self.memory.starts[..] {
            self.cache.forget();
        }
        self.memory.bytes.resize(bytes.len(), 0);
        bytes.restore(&mut self.memory.bytes);
        pushers.restore(&mut self.memory.pushers[..]);
    }

    fn guard_arithmetic(&mut self, operations: &[(usize, Arithmetic)]) {
        self.set_guards(operations);
    }

    fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    fn next_address(&self) -> Address {
        Address::flat(self.cpu.pc)
    }

    fn read(&self, address: Address) -> i64 {
        self.memory.byte(number_of(address)).into()
    }

    fn write(&mut self, address: Address, value: i64) {
        self.memory.set_byte(number_of(address), value as u8);
    }

    /// A beginner needs those that the program names.
    fn registers(&self, _is_held: bool) -> Vec<Register> {
        let plain = |name, value: u32, essential| Register {
            name,
            value: value.into(),
            text: format!("{value:08X}"),
            signed: None,
            essential,
        };
        let numbered = |(name, number): (&'static str, u8)| {
            let value = self.cpu.register(number);
            let essential = matches!(number, 0 | SP) || self.habits.registers >> number & 1 != 0;
            let signed = (number < A0).then(|| self.size_of_values().signed(value).into());
            Register { signed, ..plain(name, value, essential) }
        };
        let mut registers: Vec<_> = REGISTER_NAMES.into_iter().zip(0..).map(numbered).collect();
        let status = self.cpu.status();
        registers.extend([
            plain("PC", self.cpu.pc, true),
            plain(self.name_of_other_stack(), self.cpu.other_stack_pointer(), false),
            Register { text: format!("{status:04X}"), ..plain("SR", status.into(), false) },
        ]);
        registers
    }

    fn result(&self) -> Option<i64> {
        Some(Size::Word.signed(self.cpu.register(0)).into())
    }

    fn signed_bytes(&self) -> Option<u8> {
        Some(self.size_of_values()).filter(|&size| size != Size::Long).map(|size| size as u8)
    }

    fn cycles(&self) -> Option<u64> {
        Some(self.cpu.cycles)
    }

    /// A bit pattern may be given with a sign or without.
    fn range_of_register(&self, name: &str) -> Option<RangeInclusive<i64>> {
        let exists = self.registers(false).iter().any(|register| register.name == name);
        exists.then_some(if name == "SR" { 0..=u16::MAX.into() } else { i32::MIN.into()..=u32::MAX.into() })
    }

    fn set_register(&mut self, name: &str, value: i64) {
        let (value, room) = (value as u32, StackRoom::under(value as u32, &self.memory));
        match REGISTER_NAMES.iter().position(|known| *known == name) {
            Some(number) => self.cpu.set_register(number as u8, value),
            None if name == "PC" => self.cpu.pc = value,
            None if name == "SR" => self.cpu.set_status(value as u16),
            None => self.cpu.set_other_stack(value, room),
        }
        if name == "SP" && !self.cpu.stack.holds(value) {
            self.cpu.stack = room;
        }
    }

    fn set_flag(&mut self, name: &str, is_set: bool) {
        if let Some(&(_, bit)) = FLAG_NAMES.iter().find(|(known, _)| *known == name) {
            self.cpu.set_status(self.cpu.status() & !bit | if is_set { bit } else { 0 });
        }
    }

    fn flags(&self) -> Vec<Flag> {
        FLAG_NAMES.map(|(name, bit)| Flag { name, set: self.cpu.status() & bit != 0, essential: true }).into()
    }

    fn disassemble(&self, address: Address) -> Instruction {
        let start = number_of(address);
        let bytes =
            (0..self.instruction_at(start).length.into()).map(|index| self.memory.byte(start.wrapping_add(index)));
        Instruction { address, bytes: bytes.collect(), text: disassemble(start, &|address| self.memory.word(address)) }
    }

    /// In hexadecimal, with a `$` or without.
    fn parse_address(&self, text: &str) -> Option<Address> {
        let number = u32::from_str_radix(text.trim_start_matches('$').trim_start_matches("0x"), 16).ok()?;
        Some(Address::flat(number))
    }

    fn registers_spent_on_exit(&self, last_reads: &[Reading]) -> &'static [&'static str] {
        let asks_to_exit =
            |reading: &Reading| reading.location == Location::Register("D0") && reading.value as u8 == tasks::EXIT_TASK;
        if last_reads.iter().any(asks_to_exit) { &["D0"] } else { &[] }
    }

    fn stack(&self) -> Box<dyn Iterator<Item = StackWord> + '_> {
        Box::new(stack::walk(self))
    }

    fn name_operand(&self, instruction: usize, line: Option<&Line>) -> String {
        stack::name_operand(self, instruction as u32, line)
    }

    fn return_slot_of_next(&self) -> Option<Address> {
        let is_call = matches!(self.instruction_at(self.cpu.pc).form.op, Op::Bsr | Op::Jsr);
        is_call.then(|| Address::flat(self.cpu.register(SP).wrapping_sub(ADDRESS_BYTES)))
    }

    fn has_popped(&self, slot: Address) -> bool {
        has_popped(&self.cpu, slot)
    }

    /// A6 is taken to point just under the return address, so this is right even before LINK.
    fn address_in_frame(&self, return_slot: Address, frame_offset: i32) -> Option<Address> {
        let frame = number_of(return_slot).wrapping_sub(ADDRESS_BYTES);
        Some(Address::flat(frame.wrapping_add_signed(frame_offset))).filter(|&address| !self.has_popped(address))
    }

    fn preview(&mut self) -> Option<Preview> {
        self.try_next_instruction()
    }

    fn narrate(&self, preview: Option<Preview>, debugger: &dyn Surroundings) -> Option<Message> {
        Some(narration::of_next_step(self, preview, debugger))
    }
}
