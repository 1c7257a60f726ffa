//! A PC around the 8086: a screen, a keyboard that can be polled, a clock, a small disk, and a log of its ports.
//!
//! What a PC keeps in memory is kept there here too, so a program can read it, and history needs nothing more for it.

mod clock;
mod disk;
mod keys;
mod messages;
mod palette;
mod pixels;
mod registers;
mod screen;
mod start_values;
mod video;

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use alloc::vec::Vec;

use self::clock::Clock;
use self::disk::Disk;
use self::keys::Keys;
use self::registers::{AH, AL, DL};
use self::screen::Monitor;
use self::start_values::StartValues;
use super::cpu::{AX, Cpu, DX, Instruction, Memory, Place, SEGMENTS, register_name};
use super::peripherals::{Parts, Peripherals};
use crate::machines::progress::{Effects, Location, StopReason};
use crate::machines::{Notice, Pc, Screen};

const PORT_WRITES_KEPT: usize = 100;
const SERIAL_PORT: u16 = 0x3F8;
const PRINTER_PORT: u16 = 0x378;
/// The work that a service is counted as, which may move a screenful.
const SERVICE_WORK: u32 = 64;

#[derive(Clone)]
struct Devices {
    monitor: Monitor,
    keys: Keys,
    clock: Clock,
    disk: Disk,
    start_values: StartValues,
    port_writes: VecDeque<(u16, u16, u8)>,
}

pub(crate) fn connect(memory: &mut Memory) -> Box<dyn Peripherals> {
    let (monitor, clock) = (Monitor::new(memory), Clock::new(memory));
    let (keys, disk, start_values, port_writes) = Default::default();
    Box::new(Devices { monitor, keys, clock, disk, start_values, port_writes })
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
    fn log_port_write(&mut self, port: u16, value: u16, size: u8) {
        if self.port_writes.len() == PORT_WRITES_KEPT {
            self.port_writes.pop_front();
        }
        self.port_writes.push_back((port, value, size));
    }

    fn dispatch(&mut self, interrupt: u8, parts: &mut Parts) -> Option<Result<(), StopReason>> {
        let function = parts.cpu.byte(AH);
        match interrupt {
            // The debugger pauses before it. DOS passes over it.
            0x03 => Some(Ok(())),
            0x10 => self.monitor.serve(function, parts),
            0x15 | 0x1A => self.clock.serve(interrupt, function, parts).map(Ok),
            0x16 => self.keys.serve_bios(function, parts),
            // The question whether there is a mouse. There is none, and 0 is the answer for that.
            0x33 if parts.cpu.word(AX) == 0 => Some(Ok(())),
            0x21 if matches!(function, 0x04 | 0x05) => {
                let port = if function == 0x04 { SERIAL_PORT } else { PRINTER_PORT };
                self.log_port_write(port, parts.cpu.byte(DL).into(), 1);
                Some(Ok(()))
            }
            0x21 => (self.clock.serve(interrupt, function, parts).or_else(|| self.disk.serve(function, parts)).map(Ok))
                .or_else(|| self.keys.serve_dos(function, parts)),
            _ => None,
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

    fn serve(
        &mut self,
        interrupt: u8,
        mut parts: Parts,
        effects: Option<&mut Effects>,
    ) -> Option<Result<u32, StopReason>> {
        let before = parts.cpu.clone();
        let served = self.dispatch(interrupt, &mut parts)?;
        effects.into_iter().for_each(|effects| note_changes(&before, parts.cpu, effects));
        Some(served.map(|()| SERVICE_WORK))
    }

    fn show(&mut self, bytes: &[u8], memory: &mut Memory) {
        self.monitor.print(bytes, memory);
    }

    fn write_port(&mut self, cpu: &Cpu, instruction: &Instruction) {
        let is_fixed = [instruction.form.target, instruction.form.source].contains(&Place::Immediate);
        let port = if is_fixed { instruction.immediate & 0xFF } else { cpu.word(DX) };
        let (value, size) = if instruction.form.wide { (cpu.word(AX), 2) } else { (cpu.byte(AL).into(), 1) };
        self.monitor.palette.write_port(port, value as u8);
        self.log_port_write(port, value, size);
    }

    fn steps_until_due(&self) -> u32 {
        self.clock.steps_until_due()
    }

    fn pass_time(&mut self, steps: u32, cpu: &mut Cpu, memory: &mut Memory) {
        self.clock.advance(steps, cpu, memory);
    }

    fn is_observing(&self) -> bool {
        self.start_values.is_observing()
    }

    fn observe(&mut self, at: usize, instruction: &Instruction, effects: &Effects) {
        self.start_values.observe(at, instruction, effects);
    }

    fn notices(&self) -> Vec<Notice> {
        self.start_values.notices()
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

fn note_changes(before: &Cpu, after: &Cpu, effects: &mut Effects) {
    for number in (0..SEGMENTS + 4).filter(|&number| before.word(number) != after.word(number)) {
        effects.change(Location::Register(register_name(number, true)), before.word(number), after.word(number));
    }
}
