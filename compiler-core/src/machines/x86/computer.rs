//! An 8086 with a program loaded, under DOS.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::cpu::{
    self, Burst, Bus, CS, CX, Cpu, DS, DecodeCache, ES, FLAG_NAMES, Flags, Host, Instruction, Memory, Probe, Repeat,
    SEGMENTS, SP, SS, Stop, Watch,
};
use super::dos;
use super::image::{Image, LOAD_SEGMENT, PREFIX_SEGMENT, TOP_SEGMENT, Trap};
use super::messages as say;
use super::overflow::Guarded;
use super::peripherals::{Parts, Peripherals};
use crate::machines::progress::{Effects, Location, Progress, StopReason};
use crate::machines::terminal::Terminal;
use crate::machines::{Format, MarkWatcher, Preview, Processor};
use crate::record::Address;

/// The interrupt whose only service here is to wait.
const WAIT: u8 = 0x15;
/// The work that a service is counted as, beyond the bytes that it prints.
const SERVICE_WORK: u32 = 4;

pub(crate) struct Computer {
    pub cpu: Cpu,
    pub memory: Memory,
    pub terminal: Terminal,
    /// The one word that DOS pushes before a .COM starts.
    pub return_to_dos: Option<Address>,
    pub cache: DecodeCache,
    /// The operations whose overflow is to be reported, in order of linear address.
    pub guarded: Vec<Guarded>,
    traps: Vec<Trap>,
    pub peripherals: Option<Box<dyn Peripherals>>,
    pub polls_pass: bool,
    shown: Vec<u8>,
}

impl Computer {
    pub fn new(image: &Image) -> Self {
        let mut memory = Memory::new();
        let start = Address::new(LOAD_SEGMENT, 0).linear();
        memory.bytes_mut(start..start + image.bytes.len()).copy_from_slice(&image.bytes);
        // The program segment prefix: an INT 20h to return to, the top of memory, and an empty command line.
        memory.set_word(PREFIX_SEGMENT, 0, u16::from_le_bytes([0xCD, 0x20]));
        memory.set_word(PREFIX_SEGMENT, 2, TOP_SEGMENT);
        memory.set_byte(PREFIX_SEGMENT, 0x81, b'\r');

        let host = Host { stack_segment: image.stack.segment, stack_limit: image.stack_limit };
        let mut cpu =
            Cpu { ip: image.entry.offset, host: Some(host), has_ports: image.connect.is_some(), ..Cpu::default() };
        cpu.flags.set_word(Flags::INTERRUPT);
        cpu.set_word(SP, image.stack.offset);
        for (register, segment) in
            [(CS, image.entry.segment), (SS, image.stack.segment), (DS, PREFIX_SEGMENT), (ES, PREFIX_SEGMENT)]
        {
            cpu.set_word(SEGMENTS + register, segment);
        }
        let return_to_dos = (image.format == Format::Com).then_some(image.stack);
        Self {
            peripherals: image.connect.map(|connect| connect(&mut memory)),
            polls_pass: false,
            shown: Vec::new(),
            cpu,
            memory,
            terminal: Terminal::default(),
            return_to_dos,
            cache: DecodeCache::default(),
            guarded: Vec::new(),
            traps: image.traps.clone(),
        }
    }

    /// SS:SP.
    pub fn stack_top(&self) -> Address {
        Address::new(self.cpu.segment(SS), self.cpu.word(SP))
    }

    pub fn instruction_at(&self, address: Address) -> Instruction {
        cpu::decode(&|index| self.memory.bytes()[address.plus(index).linear()])
    }

    /// Runs up to `most` instructions. `typed` is all that the user has typed since the start.
    pub fn run_with(&mut self, most: u32, typed: &str, mut probe: Option<&mut MarkWatcher>) -> Progress {
        if most > 0
            && let Some(waiting) = self.wait_for_key(typed)
        {
            return waiting;
        }
        let is_observed = most > 0 && self.peripherals.as_ref().is_some_and(|pc| pc.is_observing());
        if is_observed && !self.observe_one_repetition() {
            let progress = self.step_noting(typed, &mut Effects::default());
            return Progress { paused: progress.steps > 0 && self.pauses(probe), ..progress };
        }
        let overflow = self.overflow_ahead();
        let most = if overflow.is_some() || is_observed { 1 } else { most };
        let most = self.peripherals.as_ref().map_or(most, |pc| most.min(pc.steps_until_due()));
        self.set_watched(probe.as_deref(), true);
        let mut bus = Bus { cpu: &mut self.cpu, memory: &mut self.memory, watch: &mut () };
        let burst = bus.run(&mut self.cache, most, probe.as_deref_mut());
        self.set_watched(probe.as_deref(), false);
        let mut progress = self.finish(burst, typed, None);
        if progress.steps > burst.steps {
            progress.paused = self.pauses(probe);
        }
        Progress { overflow, ..progress }
    }

    /// To have a handler for the keyboard is to poll it.
    fn wait_for_key(&self, typed: &str) -> Option<Progress> {
        let must_wait = !self.polls_pass && self.peripherals.as_ref()?.awaits_key(typed);
        must_wait.then(|| Progress { stop: Some(StopReason::NeedsKey), ..Progress::default() })
    }

    fn pauses(&self, probe: Option<&mut MarkWatcher>) -> bool {
        probe.is_some_and(|probe| probe.pauses(&self.cpu, &self.memory))
    }

    fn set_watched(&mut self, probe: Option<&MarkWatcher>, is_watched: bool) {
        for (address, _) in probe.map_or(&[][..], MarkWatcher::cells) {
            self.memory.set_watched(address.linear(), is_watched);
        }
    }

    /// Says whether the next instruction is a repeated one. To note all that it does would take megabytes, and one
    /// repetition uses the same registers.
    fn observe_one_repetition(&mut self) -> bool {
        let (at, count) = (self.next_address(), self.cpu.word(CX));
        let instruction = self.instruction_at(at);
        if instruction.repeat == Repeat::Once {
            return false;
        }
        self.cpu.set_word(CX, count.min(1));
        let effects = self.try_next_instruction().map(|preview| preview.effects).unwrap_or_default();
        self.cpu.set_word(CX, count);
        self.peripherals.iter_mut().for_each(|pc| pc.observe(at.linear(), &instruction, &effects));
        true
    }

    /// Runs one instruction, noting what it reads and changes.
    pub fn step_noting(&mut self, typed: &str, watch: &mut Effects) -> Progress {
        if let Some(waiting) = self.wait_for_key(typed) {
            return waiting;
        }
        let (flags, overflow, at) = (self.cpu.flags, self.overflow_ahead(), self.next_address());
        let instruction = self.instruction_at(at);
        let burst = match (Bus { cpu: &mut self.cpu, memory: &mut self.memory, watch }).step() {
            Ok(extra_work) => Burst { steps: 1, extra_work, ..Burst::default() },
            Err(stop) => Burst { stop: Some((stop, instruction.length)), ..Burst::default() },
        };
        let progress = self.finish(burst, typed, Some(watch));
        if let Some(pc) = self.peripherals.as_mut().filter(|pc| progress.steps > 0 && pc.is_observing()) {
            pc.observe(at.linear(), &instruction, watch);
        }
        for (name, flag) in FLAG_NAMES.into_iter().filter(|&(_, flag)| flags.has(flag) != self.cpu.flags.has(flag)) {
            watch.change(Location::Flag(name), flags.has(flag), !flags.has(flag));
        }
        Progress { overflow, ..progress }
    }

    /// Carries out the next instruction and undoes it. Gives what it did and where it led, unless it stopped.
    pub fn try_next_instruction(&mut self) -> Option<Preview> {
        let (mut cpu, mut effects) = (self.cpu.clone(), Effects::default());
        let outcome = Bus { cpu: &mut cpu, memory: &mut self.memory, watch: &mut effects }.step();
        for change in effects.changes.iter().rev() {
            match change.location {
                Location::Memory(at, 2) => self.memory.set_word(at.segment, at.offset, change.old as u16),
                Location::Memory(at, _) => self.memory.set_byte(at.segment, at.offset, change.old as u8),
                _ => {}
            }
        }
        outcome.ok().map(|_| Preview { effects, next: Address::new(cpu.segment(CS), cpu.ip) })
    }

    /// Deals with the instruction that the processor stopped at, if it did.
    fn finish(&mut self, burst: Burst, typed: &str, effects: Option<&mut Effects>) -> Progress {
        let Burst { mut steps, mut extra_work, paused, stop } = burst;
        let mut reason = None;
        if let Some((stop, length)) = stop {
            // A service may look at the clock. No tick falls before it, since a burst ends at each.
            self.pass_time(steps, typed);
            let printed = self.terminal.console.end();
            let outcome = self.handle(stop, typed, effects);
            if matches!(outcome, Ok(_) | Err(StopReason::Exited)) {
                self.cpu.ip = self.cpu.ip.wrapping_add(length.into());
                steps += 1;
                extra_work += outcome.as_ref().unwrap_or(&0)
                    + SERVICE_WORK * (1 + (self.terminal.console.end() - printed) as u32);
            }
            reason = outcome.err();
        }
        if reason.is_none() {
            self.pass_time(if stop.is_some() { 1 } else { steps }, typed);
        }
        let waited = matches!(stop, Some((Stop::Service(WAIT) | Stop::Halt, _))) && reason.is_none();
        Progress { steps, work: steps + extra_work, waited, paused, stop: reason, overflow: None }
    }

    fn parts<'a>(&'a mut self, typed: &'a str) -> (Option<&'a mut Box<dyn Peripherals>>, Parts<'a>) {
        let Self { cpu, memory, terminal, peripherals, polls_pass, shown, .. } = self;
        (peripherals.as_mut(), Parts { cpu, memory, terminal, typed, polls_pass: *polls_pass, shown })
    }

    fn pass_time(&mut self, steps: u32, typed: &str) {
        if let (Some(pc), parts) = self.parts(typed) {
            pc.pass_time(steps, parts);
        }
    }

    /// Gives the work that it took, beyond what it printed.
    fn handle(&mut self, stop: Stop, typed: &str, effects: Option<&mut Effects>) -> Result<u32, StopReason> {
        if let Some(trap) = self.traps.iter().find(|trap| trap.at == self.cpu.position()) {
            let (message, help) = (trap.explain)(&self.cpu);
            return Err(StopReason::Fault(message, help));
        }
        Err(match stop {
            Stop::Service(interrupt) => {
                return match self.parts(typed) {
                    (Some(pc), parts) => pc.serve(interrupt, parts, effects),
                    (None, mut parts) => dos::serve(interrupt, &mut parts, effects).map(|()| 0),
                };
            }
            Stop::Port => {
                let instruction = self.instruction_at(self.next_address());
                let (pc, parts) = self.parts(typed);
                return pc.map_or(Ok(()), |pc| pc.use_port(&instruction, parts, effects)).map(|()| 0);
            }
            Stop::Halt => {
                let (pc, parts) = self.parts(typed);
                return if pc.is_some_and(|pc| pc.sleep(parts)) { Ok(0) } else { Err(StopReason::Exited) };
            }
            Stop::DivisionByZero => StopReason::fault(say::division_by_zero(), say::check_the_divisor()),
            Stop::QuotientTooLarge => StopReason::fault(say::quotient_too_large(), say::quotient_ranges()),
            Stop::StackOverflow => StopReason::fault(say::stack_overflow(), say::check_the_stack()),
            Stop::EmptyMemory => StopReason::fault(say::empty_memory(self.next_address()), say::end_the_program()),
            Stop::Undefined => StopReason::fault(say::undefined_instruction(self.next_address()), say::data_as_code()),
        })
    }
}

impl Watch for Effects {
    fn read(&mut self, location: cpu::Location, value: u16) {
        self.read(describe(location), value);
    }

    fn write(&mut self, location: cpu::Location, old: u16, new: u16) {
        self.change(describe(location), old, new);
    }
}

fn describe(location: cpu::Location) -> Location {
    match location {
        cpu::Location::Register { number, wide } => Location::Register(cpu::register_name(number, wide)),
        cpu::Location::Flag(bit) => {
            Location::Flag(FLAG_NAMES.iter().find(|&&(_, flag)| flag == bit).map_or("", |&(name, _)| name))
        }
        cpu::Location::Memory { segment, offset, wide } => {
            Location::Memory(Address::new(segment, offset), 1 + u8::from(wide))
        }
    }
}
