//! A PC around the 8086: a screen, a keyboard that can be polled, a clock, a small disk, and a log of its ports.
//!
//! What a PC keeps in memory is kept there here too, so a program can read it, and history needs nothing more for it.

mod arguments;
mod clock;
mod disk;
mod interrupts;
mod keyboard;
mod keys;
mod messages;
mod palette;
mod pixels;
mod ports;
mod registers;
mod screen;
mod services;
mod signals;
mod start_values;
mod video;

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec::Vec;

use self::clock::Clock;
use self::disk::Disk;
use self::keyboard::Keyboard;
use self::keys::Keys;
use self::screen::Monitor;
use self::signals::Signals;
use self::start_values::StartValues;
use super::cpu::{Flags, Instruction, Memory};
use super::peripherals::{Parts, Peripherals};
use crate::machines::progress::{Effects, StopReason};
use crate::machines::{Notice, Pc, Screen};
use crate::messages::Message;

#[derive(Clone)]
struct Devices {
    monitor: Monitor,
    keys: Keys,
    keyboard: Keyboard,
    signals: Signals,
    clock: Clock,
    disk: Disk,
    start_values: StartValues,
    port_writes: VecDeque<(u16, u16, u8)>,
    differences: Vec<(Difference, Notice)>,
}

/// A way in which a real PC would have done something else.
#[derive(Clone, Copy, PartialEq)]
enum Difference {
    Mouse,
    Folders,
    Port(u16),
    Page,
    Exit,
}

/// A program may try every port.
const MOST_DIFFERENCES: usize = 8;

pub(crate) fn connect(memory: &mut Memory) -> Box<dyn Peripherals> {
    let (monitor, clock) = (Monitor::new(memory), Clock::new(memory));
    let (keys, keyboard, signals, disk, start_values, port_writes, differences) = Default::default();
    interrupts::install(memory);
    Box::new(Devices { monitor, keys, keyboard, signals, clock, disk, start_values, port_writes, differences })
}

/// What a screen shows after a program has printed this, and done nothing else with it.
pub(crate) fn screen_after(text: impl Iterator<Item = char>) -> Screen {
    let mut memory = Memory::new();
    let mut monitor = Monitor::new(&mut memory);
    let mut bytes = Vec::new();
    for character in text {
        bytes.extend((character == '\n').then_some(b'\r'));
        bytes.push(super::code_page::encode(character).unwrap_or(b'?'));
    }
    monitor.print(&bytes, &mut memory);
    monitor.view(&memory)
}

impl Devices {
    /// Warns at the instruction under way, the first time. `words` gives the warning and its help.
    fn tell_of(&mut self, difference: Difference, parts: &Parts, words: impl FnOnce() -> (Message, Message)) {
        if self.differences.len() < MOST_DIFFERENCES && self.differences.iter().all(|(known, _)| *known != difference) {
            let (message, help) = words();
            self.differences.push((difference, Notice { at: parts.cpu.position(), message, help }));
        }
    }
}

impl Peripherals for Devices {
    fn copy(&self) -> Box<dyn Peripherals> {
        Box::new(self.clone())
    }

    fn bytes_beyond(&self, earlier: &dyn Peripherals) -> usize {
        let own = size_of::<Self>() + self.monitor.bytes() + self.port_writes.len() * 6;
        own + if self.disk_writes() == earlier.disk_writes() { 0 } else { self.disk.bytes() }
    }

    fn serve(&mut self, interrupt: u8, mut parts: Parts, effects: Option<&mut Effects>) -> Result<u32, StopReason> {
        self.serve_through_any_handler(interrupt, &mut parts, effects)
    }

    fn use_port(
        &mut self,
        instruction: &Instruction,
        mut parts: Parts,
        effects: Option<&mut Effects>,
    ) -> Result<(), StopReason> {
        self.transfer(instruction, &mut parts, effects)
    }

    /// With no handler to wake it, HLT ends the program, as it does in emu8086.
    fn sleep(&mut self, parts: Parts) -> bool {
        let has_a_handler =
            interrupts::is_timer_hooked(parts.memory) || interrupts::is_hooked(parts.memory, interrupts::KEYBOARD);
        let can_wake = has_a_handler && parts.cpu.flags.has(Flags::INTERRUPT);
        if can_wake {
            self.skip_to_the_next_signal();
        }
        can_wake
    }

    fn awaits_key(&self, typed: &str) -> bool {
        self.keyboard.awaits_key(typed)
    }

    fn steps_until_due(&self) -> u32 {
        self.steps_until_a_signal()
    }

    fn pass_time(&mut self, steps: u32, mut parts: Parts) {
        self.signal_after(steps, &mut parts);
    }

    fn is_observing(&self) -> bool {
        self.start_values.is_observing()
    }

    fn observe(&mut self, at: usize, instruction: &Instruction, effects: &Effects) {
        self.start_values.observe(at, instruction, effects);
    }

    fn notices(&self) -> Vec<Notice> {
        self.start_values
            .notices()
            .into_iter()
            .chain(self.differences.iter().map(|(_, notice)| notice.clone()))
            .collect()
    }

    fn view(&self, memory: &Memory) -> Pc {
        Pc {
            screen: self.monitor.view(memory),
            files: self.disk.list(),
            port_writes: self.port_writes.iter().copied().collect(),
            milliseconds: self.clock.milliseconds(),
            is_polled: self.keys.is_polled,
        }
    }

    fn milliseconds(&self) -> u64 {
        self.clock.milliseconds()
    }

    fn is_polled(&self) -> bool {
        self.keys.is_polled
    }

    fn disk_writes(&self) -> u64 {
        self.disk.writes
    }
}
