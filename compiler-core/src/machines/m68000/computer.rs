//! A 68000 with a program loaded, as EASy68K starts one: in supervisor mode, with its stack at the top of memory.

use alloc::vec::Vec;

use super::cpu::{
    self, ADDRESS_MASK, Burst, Bus, Cpu, DecodeCache, FLAG_NAMES, Guard, Instruction, Memory, Probe, REGISTER_NAMES,
    SP, Size, StackRoom, Stop, Watch,
};
use super::image::{Habits, Image};
use super::messages as say;
use super::tasks::{self, HALT_WORD, Tasks, WARM_START};
use crate::machines::Preview;
use crate::machines::progress::{Effects, Location, Overflowing, Progress, StopReason};
use crate::machines::terminal::Terminal;
use crate::record::Address;
use crate::record::arithmetic::{Arithmetic, Excess, Operator};

const SUPERVISOR_STACK: u32 = 0x100_0000;
const USER_STACK: u32 = 0xFF_0000;
const FIRST_STATUS: u16 = 0x2000;
/// The work that a task is counted as, beyond the bytes that it prints, and the cycles: those of the TRAP.
const TASK_WORK: u32 = 4;
const TASK_CYCLES: u32 = 34;
const D7: u8 = 7;

pub(super) struct Computer {
    pub cpu: Cpu,
    pub memory: Memory,
    pub terminal: Terminal,
    pub settings: tasks::Settings,
    pub habits: Habits,
    pub cache: DecodeCache,
    /// The operations whose overflow is to be reported, in order of address.
    guarded: Vec<(usize, Arithmetic)>,
}

impl Computer {
    pub fn new(image: &Image) -> Self {
        let mut memory = Memory::new();
        for (start, bytes) in &image.blocks {
            (*start..).zip(bytes).for_each(|(address, &byte)| memory.set_byte(address, byte));
            memory.program_ends.push(start + bytes.len() as u32);
        }
        let mut cpu = Cpu::default();
        cpu.set_status(FIRST_STATUS);
        cpu.set_register(SP, SUPERVISOR_STACK);
        cpu.set_other_stack(USER_STACK, StackRoom::under(USER_STACK, &memory));
        (cpu.pc, cpu.stack, cpu.is_hosted) = (image.entry, StackRoom::under(SUPERVISOR_STACK, &memory), true);
        Self {
            cpu,
            memory,
            terminal: Terminal::default(),
            settings: tasks::Settings::default(),
            habits: image.habits,
            cache: DecodeCache::default(),
            guarded: Vec::new(),
        }
    }

    pub fn instruction_at(&self, address: u32) -> Instruction {
        cpu::decode(address, &|address| self.memory.word(address)).0
    }

    /// Runs up to `most` instructions. `typed` is all that the user has typed since the start.
    pub fn run_with(&mut self, most: u32, typed: &str, probe: &mut impl Probe) -> Progress {
        let overflow = self.overflow_ahead();
        let most = if overflow.is_some() { 1 } else { most };
        let burst = Bus::new(&mut self.cpu, &mut self.memory, &mut ()).run(&mut self.cache, most, probe);
        let mut progress = self.finish(burst, typed, &mut ());
        if progress.steps > burst.steps {
            progress.paused = probe.pauses(&self.cpu, &self.memory);
        }
        Progress { overflow, ..progress }
    }

    /// Runs one instruction, noting what it reads and changes.
    pub fn step_noting(&mut self, typed: &str, effects: &mut Effects) -> Progress {
        let (status, overflow) = (self.cpu.status(), self.overflow_ahead());
        let stop = Bus::new(&mut self.cpu, &mut self.memory, effects).step(&mut self.cache).err();
        let progress = self.finish(Burst { steps: stop.is_none().into(), stop, ..Burst::default() }, typed, effects);
        for (name, bit) in FLAG_NAMES.into_iter().filter(|(_, bit)| (status ^ self.cpu.status()) & bit != 0) {
            effects.change(Location::Flag(name), status & bit != 0, status & bit == 0);
        }
        Progress { overflow, ..progress }
    }

    /// Carries out the next instruction and undoes it. Gives what it did and where it led, unless it stopped.
    pub fn try_next_instruction(&mut self) -> Option<Preview> {
        let (mut cpu, mut effects) = (self.cpu.clone(), Effects::default());
        let outcome = Bus::new(&mut cpu, &mut self.memory, &mut effects).step(&mut self.cache);
        for change in effects.changes.iter().rev() {
            if let Location::Memory(at, size) = change.location {
                let old = &(change.old as u32).to_be_bytes()[4 - usize::from(size)..];
                (at.pointer()..).zip(old).for_each(|(address, &byte)| self.memory.set_byte(address, byte));
            }
        }
        outcome.ok().map(|()| Preview { effects, next: Address::flat(cpu.pc) })
    }

    /// Whether the next instruction is SIMHALT, or the word with which the book returns to SK*DOS.
    pub fn is_at_exit(&self) -> bool {
        let [first, second] = [0, 2].map(|offset| self.memory.word(self.cpu.pc.wrapping_add(offset)));
        first == WARM_START || [first, second] == [HALT_WORD; 2]
    }

    /// Deals with the instruction that the processor stopped at, if it did.
    fn finish(&mut self, burst: Burst, typed: &str, watch: &mut impl Watch) -> Progress {
        let Burst { mut steps, mut extra_work, paused, stop } = burst;
        let mut reason = None;
        if let Some(stop) = stop {
            let (length, printed) = (self.instruction_at(self.cpu.pc).length, self.terminal.console.end());
            reason = self.handle(stop, typed, watch);
            if matches!(reason, None | Some(StopReason::Exited)) {
                self.cpu.pc = self.cpu.pc.wrapping_add(length.into());
                self.cpu.spend(if matches!(stop, Stop::Trap(_)) { TASK_CYCLES } else { 0 });
                steps += 1;
                extra_work += TASK_WORK * (1 + (self.terminal.console.end() - printed) as u32);
            }
        }
        Progress { steps, work: steps + extra_work, paused, stop: reason, ..Progress::default() }
    }

    fn handle(&mut self, stop: Stop, typed: &str, watch: &mut impl Watch) -> Option<StopReason> {
        let here = Address::flat(self.cpu.pc);
        let (message, help) = match stop {
            Stop::Trap(tasks::CONSOLE_TRAP) => {
                let bus = &mut Bus::new(&mut self.cpu, &mut self.memory, watch);
                let (terminal, settings, hint) = (&mut self.terminal, &mut self.settings, self.habits.hint);
                return Tasks { bus, terminal, settings, hint, typed }.serve().err();
            }
            Stop::Stopped => return Some(StopReason::Exited),
            Stop::LineA | Stop::LineF if self.is_at_exit() => return Some(StopReason::Exited),
            Stop::Illegal | Stop::LineA | Stop::LineF => (say::illegal_instruction(here), say::data_as_code()),
            Stop::OddAddress(address) => (say::address_error(Address::flat(address)), say::words_are_even()),
            Stop::DivisionByZero => (say::division_by_zero(), say::check_the_divisor()),
            Stop::QuotientTooLarge { .. } => (say::quotient_too_large(), say::quotient_ranges()),
            Stop::OutOfBounds => (say::out_of_bounds(), say::give_it_a_handler("$18")),
            Stop::OverflowTrap => (say::overflow_trap(), say::give_it_a_handler("$1C")),
            Stop::Privileged => (say::privileged(), say::give_it_a_handler("$20")),
            Stop::Trap(number) => (say::unknown_trap(number), say::only_the_console_trap()),
            Stop::StackFull => (say::stack_overflow(), say::check_the_stack()),
            Stop::StackEmpty => (say::nowhere_to_return(), say::end_the_program()),
            Stop::EmptyMemory => (say::empty_memory(here), say::end_the_program()),
        };
        Some(StopReason::fault(message, help))
    }

    // Overflow

    pub fn set_guards(&mut self, operations: &[(usize, Arithmetic)]) {
        let guard = |&(at, arithmetic): &(usize, Arithmetic)| (at as u32, guard_for(arithmetic));
        self.cache.set_guards(operations.iter().map(guard).collect());
        self.guarded = operations.into();
    }

    fn overflow_ahead(&mut self) -> Option<Overflowing> {
        let at = self.cpu.pc as usize;
        let (_, arithmetic) = self.guarded[self.guarded.binary_search_by_key(&at, |&(at, _)| at).ok()?];
        let instruction = self.instruction_at(self.cpu.pc);
        let excess = if arithmetic.is_on_its_operands {
            let exact = Bus::new(&mut self.cpu, &mut self.memory, &mut ()).exact_result(instruction.form, &instruction);
            Excess::of(
                if arithmetic.operator == Operator::SubtractFrom { -exact } else { exact },
                arithmetic.result_bytes,
            )
        } else {
            self.excess_in_the_book_s_registers(arithmetic, &instruction)
        };
        Some(Overflowing { at, excess: excess? })
    }

    /// One operand is in D0. The other is on the stack if the instruction pops it, and else in D7.
    fn excess_in_the_book_s_registers(&self, arithmetic: Arithmetic, instruction: &Instruction) -> Option<Excess> {
        let pops = instruction.source.mode == cpu::Mode::PostIncrement;
        let left = if pops { self.memory.read(self.cpu.register(SP), Size::Word) } else { self.cpu.register(D7) };
        let (left, right) = (left.into(), self.cpu.register(0).into());
        if arithmetic.operator == Operator::Divide {
            arithmetic.excess(left, right)
        } else {
            arithmetic.excess(right, left)
        }
    }
}

/// Only Part 14 has the operations that lack a quick guard, and it has no loops.
fn guard_for(arithmetic: Arithmetic) -> Guard {
    match (arithmetic.operator, arithmetic.operand_bytes, arithmetic.result_bytes) {
        (Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Negate, 2, 2) => Guard::Own,
        (Operator::SubtractFrom, 2, 2) => Guard::Reversed,
        _ => Guard::Shut,
    }
}

impl Watch for Effects {
    fn read(&mut self, location: cpu::Location, value: u32) {
        self.read(describe(location), value);
    }

    fn write(&mut self, location: cpu::Location, old: u32, new: u32) {
        self.change(describe(location), old, new);
    }
}

fn describe(location: cpu::Location) -> Location {
    match location {
        cpu::Location::Register(number) => Location::Register(REGISTER_NAMES[usize::from(number)]),
        cpu::Location::Memory(address, size) => Location::Memory(Address::flat(address & ADDRESS_MASK), size as u8),
    }
}
