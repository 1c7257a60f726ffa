//! The 8086, as the debugger sees it.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::computer::Computer;
use super::cpu::{
    AX, BP, BX, CS, CX, Cpu, DI, DS, DX, ES, FLAG_NAMES, Memory, NO_REGISTER, Probe, SEGMENTS, SI, SP, SS,
    register_name,
};
use super::disassembler::disassemble;
use super::peripherals::Peripherals;
use super::{dos, narration, stack};
use crate::machines::pages::Pages;
use crate::machines::progress::{Effects, Location, Progress, Reading};
use crate::machines::terminal::Terminal;
use crate::machines::{
    Flag, Instruction, MarkWatcher, Notice, Pc, Preview, Processor, Register, SavedState, StackWord, Surroundings,
};
use crate::messages::Message;
use crate::record::arithmetic::Arithmetic;
use crate::record::{Address, Line};

/// The first of [`FLAG_NAMES`] are those that a beginner needs.
const ESSENTIAL_FLAGS: usize = 5;

struct Snapshot {
    cpu: Cpu,
    memory: Pages<u8>,
    pushers: Pages<u32>,
    terminal: Terminal,
    peripherals: Option<Box<dyn Peripherals>>,
}

impl SavedState for Snapshot {
    fn bytes_beyond(&self, earlier: &dyn SavedState) -> usize {
        let earlier: &Self = earlier.open();
        size_of::<Self>()
            + self.memory.bytes_beyond(&earlier.memory)
            + self.pushers.bytes_beyond(&earlier.pushers)
            + self.terminal.console.bytes_beyond(&earlier.terminal.console)
            + self
                .peripherals
                .as_ref()
                .zip(earlier.peripherals.as_deref())
                .map_or(0, |(pc, earlier)| pc.bytes_beyond(earlier))
    }
}

impl Probe for MarkWatcher<'_> {
    fn pauses(&mut self, cpu: &Cpu, memory: &Memory) -> bool {
        self.arrives(cpu.position(), |address| memory.bytes()[address.linear()].into()) || has_returned(self, cpu)
    }

    #[inline(always)]
    fn pauses_at(&mut self, position: usize, cpu: &Cpu) -> bool {
        self.counts_step(position, false) || has_returned(self, cpu)
    }

    fn needs_every_step(&self) -> bool {
        !self.only_watches()
    }
}

#[inline(always)]
fn has_returned(watcher: &MarkWatcher, cpu: &Cpu) -> bool {
    matches!(watcher.awaited_slot, Some(slot) if cpu.has_popped(slot.offset))
}

impl Processor for Computer {
    fn run(&mut self, most: u32, typed: &str, watcher: Option<&mut MarkWatcher>) -> Progress {
        self.run_with(most, typed, watcher)
    }

    fn step(&mut self, typed: &str, effects: &mut Effects) -> Progress {
        self.step_noting(typed, effects)
    }

    fn save(&self, earlier: Option<&dyn SavedState>) -> Box<dyn SavedState> {
        let earlier = earlier.map(|earlier| earlier.open::<Snapshot>());
        Box::new(Snapshot {
            cpu: self.cpu.clone(),
            memory: Pages::copy(&self.memory.bytes()[..], earlier.map(|earlier| &earlier.memory)),
            pushers: Pages::copy(&self.memory.pushers[..], earlier.map(|earlier| &earlier.pushers)),
            terminal: self.terminal.clone(),
            peripherals: self.peripherals.as_ref().map(|pc| pc.copy()),
        })
    }

    fn restore(&mut self, saved: &dyn SavedState) {
        let Snapshot { cpu, memory, pushers, terminal, peripherals } = saved.open();
        self.peripherals = peripherals.as_ref().map(|pc| pc.copy());
        self.cpu = cpu.clone();
        memory.restore(self.memory.all_bytes_mut());
        pushers.restore(&mut self.memory.pushers[..]);
        self.terminal = terminal.clone();
    }

    fn guard_arithmetic(&mut self, operations: &[(usize, Arithmetic)]) {
        self.set_guards(operations);
    }

    fn let_polls_pass(&mut self) {
        self.polls_pass = true;
    }

    fn pc(&self) -> Option<Pc> {
        Some(self.peripherals.as_ref()?.view(&self.memory))
    }

    fn milliseconds(&self) -> Option<u64> {
        Some(self.peripherals.as_ref()?.milliseconds())
    }

    fn is_polled(&self) -> bool {
        self.peripherals.as_ref().is_some_and(|pc| pc.is_polled())
    }

    fn notices(&self) -> Vec<Notice> {
        self.peripherals.as_ref().map_or_else(Vec::new, |pc| pc.notices())
    }

    fn terminal(&self) -> &Terminal {
        &self.terminal
    }

    fn next_address(&self) -> Address {
        Address::new(self.cpu.segment(CS), self.cpu.ip)
    }

    fn read(&self, address: Address) -> i64 {
        self.memory.bytes()[address.linear()].into()
    }

    fn write(&mut self, address: Address, value: i64) {
        self.memory.set_byte(address.segment, address.offset, value as u8);
    }

    fn registers(&self, _is_held: bool) -> Vec<Register> {
        let plain = |name, value: u16| Register {
            name,
            value: value.into(),
            text: format!("{value:04X}"),
            signed: None,
            essential: false,
        };
        let numbered = |number| plain(register_name(number, true), self.cpu.word(number));
        let essential = |register| Register { essential: true, ..register };
        let data = |number| Register { signed: Some((self.cpu.word(number) as i16).into()), ..numbered(number) };

        let mut registers = Vec::from([AX, BX, CX, DX].map(data).map(essential));
        registers.extend([numbered(SP), plain("IP", self.cpu.ip)].map(essential));
        registers.extend([SI, DI, BP, SEGMENTS + CS, SEGMENTS + DS, SEGMENTS + ES, SEGMENTS + SS].map(numbered));
        registers.push(plain("FLAGS", self.cpu.flags.word()));
        registers
    }

    /// A bit pattern may be given with a sign or without.
    fn range_of_register(&self, name: &str) -> Option<RangeInclusive<i64>> {
        let exists = self.registers(false).iter().any(|register| register.name == name);
        exists.then_some(i16::MIN.into()..=u16::MAX.into())
    }

    fn set_register(&mut self, name: &str, value: i64) {
        match (0..NO_REGISTER).find(|&number| register_name(number, true) == name) {
            Some(number) => self.cpu.set_word(number, value as u16),
            None if name == "IP" => self.cpu.ip = value as u16,
            None => self.cpu.flags.set_word(value as u16),
        }
    }

    fn set_flag(&mut self, name: &str, is_set: bool) {
        if let Some(&(_, flag)) = FLAG_NAMES.iter().find(|(known, _)| *known == name) {
            self.cpu.flags.set(flag, is_set);
        }
    }

    fn flags(&self) -> Vec<Flag> {
        let flag =
            |(index, &(name, bit))| Flag { name, set: self.cpu.flags.has(bit), essential: index < ESSENTIAL_FLAGS };
        FLAG_NAMES.iter().enumerate().map(flag).collect()
    }

    fn disassemble(&self, address: Address) -> Instruction {
        let decoded = self.instruction_at(address);
        let bytes = (0..decoded.length.into()).map(|index| self.memory.bytes()[address.plus(index).linear()]).collect();
        Instruction { address, bytes, text: disassemble(&decoded, address.offset) }
    }

    /// A hexadecimal offset in the data segment, or `segment:offset`.
    fn parse_address(&self, text: &str) -> Option<Address> {
        let hex = |text: &str| u16::from_str_radix(text.trim_start_matches("0x").trim_end_matches(['h', 'H']), 16).ok();
        match text.split_once(':') {
            Some((segment, offset)) => Some(Address::new(hex(segment)?, hex(offset)?)),
            None => Some(Address::new(self.cpu.segment(DS), hex(text)?)),
        }
    }

    fn registers_spent_on_exit(&self, last_reads: &[Reading]) -> &'static [&'static str] {
        let asks_dos = Reading { location: Location::Register("AH"), value: dos::EXIT.into() };
        if last_reads.contains(&asks_dos) { &["AX", "AH"] } else { &[] }
    }

    fn stack(&self) -> Box<dyn Iterator<Item = StackWord> + '_> {
        Box::new(stack::Walk::new(self))
    }

    fn name_operand(&self, instruction: usize, line: Option<&Line>) -> String {
        stack::name_operand(self, instruction, line)
    }

    fn return_slot_of_next(&self) -> Option<Address> {
        let is_call = self.instruction_at(self.next_address()).form.op.is_call();
        let top = self.stack_top();
        is_call.then(|| Address::new(top.segment, top.offset.wrapping_sub(2)))
    }

    fn has_popped(&self, slot: Address) -> bool {
        self.cpu.has_popped(slot.offset)
    }

    /// BP is taken to point just under the return address, so this is right even before BP is set.
    fn address_in_frame(&self, return_slot: Address, frame_offset: i32) -> Option<Address> {
        let frame = i32::from(return_slot.offset) - 2;
        let offset = u16::try_from(frame + frame_offset).ok()?;
        (offset >= self.stack_top().offset).then_some(Address::new(return_slot.segment, offset))
    }

    fn preview(&mut self) -> Option<Preview> {
        narration::goes_by_effects(self).then(|| self.try_next_instruction())?
    }

    fn narrate(&self, preview: Option<Preview>, debugger: &dyn Surroundings) -> Option<Message> {
        Some(narration::of_next_step(self, preview, debugger))
    }
}
