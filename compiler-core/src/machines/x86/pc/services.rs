//! Hands each service to the device that it concerns, or else to the console's DOS.

use super::arguments::note_arguments;
use super::interrupts::KEYBOARD;
use super::registers::{AH, AL, BH, DL};
use super::screen::{PAGES, has_pixels};
use super::{Devices, Difference, messages as say, ports};
use crate::machines::progress::{Effects, Location, StopReason};
use crate::machines::x86::cpu::{AX, BX, CS, CX, Cpu, SEGMENTS, SERVICES, register_name};
use crate::machines::x86::dos;
use crate::machines::x86::image::PREFIX_SEGMENT;
use crate::machines::x86::peripherals::Parts;

/// The work that a device's service is counted as, which may move a screenful.
const SERVICE_WORK: u32 = 64;
const DOS_VERSION: u16 = 5;
const DRIVE_C: u8 = 2;
/// The function of DOS that empties its buffer of keys, and then carries out the one in AL, if that is among these.
const FLUSH_AND_READ: u8 = 0x0C;
const READING: [u8; 5] = [0x01, 0x06, 0x07, 0x08, 0x0A];

type Served = Result<u32, StopReason>;

impl Devices {
    pub(super) fn serve_through_any_handler(
        &mut self,
        interrupt: u8,
        parts: &mut Parts,
        effects: Option<&mut Effects>,
    ) -> Served {
        let typed = parts.typed;
        if interrupt == KEYBOARD {
            self.keyboard.pass_on(typed);
            return Ok(0);
        }
        let is_for_keys = may_read_keys(interrupt, parts.cpu.byte(AH));
        if is_for_keys {
            self.look_for_a_key_handler(parts);
            self.keyboard.limit(parts, self.signals.is_key_due);
        }
        let served = match self.serve_any_function(interrupt, parts, effects) {
            Err(StopReason::NeedsKey | StopReason::NeedsLine) if self.has_a_key_on_its_way(typed) => {
                self.ask_again_later(parts);
                Ok(0)
            }
            served => served,
        };
        self.signals.is_in_a_service = is_for_keys && self.keyboard.is_hooked && served.is_ok();
        served
    }

    fn serve_any_function(&mut self, interrupt: u8, parts: &mut Parts, effects: Option<&mut Effects>) -> Served {
        let function = parts.cpu.byte(AL);
        if (interrupt, parts.cpu.byte(AH)) != (0x21, FLUSH_AND_READ) || !READING.contains(&function) {
            return self.serve_one_function(interrupt, parts, effects);
        }
        // No key is thrown away, just as DOS keeps input that comes from a file.
        parts.cpu.set_byte(AH, function);
        let served = self.serve_one_function(interrupt, parts, effects);
        parts.cpu.set_byte(AH, FLUSH_AND_READ);
        served
    }

    fn serve_one_function(&mut self, interrupt: u8, parts: &mut Parts, effects: Option<&mut Effects>) -> Served {
        let before = parts.cpu.clone();
        if let Some(served) = self.dispatch(interrupt, parts) {
            if let Some(effects) = effects {
                note_arguments(interrupt, &before, effects);
                note_changes(&before, parts.cpu, effects);
            }
            return served.map(|()| SERVICE_WORK);
        }
        dos::serve(interrupt, parts, effects)?;
        self.monitor.print(parts.shown, parts.memory);
        Ok(0)
    }

    /// Warns of a call that works here, and would not on a real PC.
    fn doubt(&mut self, interrupt: u8, function: u8, parts: &Parts) {
        let page = parts.cpu.byte(BH);
        match (interrupt, function) {
            // DOS takes CS for the segment of the program's prefix.
            (0x20, _) | (0x21, 0x00) if ![PREFIX_SEGMENT, SERVICES].contains(&parts.cpu.segment(CS)) => {
                self.tell_of(Difference::Exit, parts, || (say::exit_needs_a_com(), say::exit_with_4c()));
            }
            (0x10, 0x02 | 0x03 | 0x08..=0x0A | 0x13) if page >= PAGES && !has_pixels(parts.memory) => {
                self.tell_of(Difference::Page, parts, || (say::no_such_page(page, page % PAGES), say::set_the_page()));
            }
            _ => {}
        }
    }

    fn dispatch(&mut self, interrupt: u8, parts: &mut Parts) -> Option<Result<(), StopReason>> {
        let function = parts.cpu.byte(AH);
        self.doubt(interrupt, function, parts);
        match (interrupt, function) {
            // The debugger pauses before it. DOS passes over it.
            (0x03, _) => {}
            (0x10, _) => return self.monitor.serve(function, parts),
            (0x15 | 0x1A, _) => self.clock.serve(interrupt, function, parts)?,
            (0x16, _) => return self.keys.serve_bios(function, parts),
            // It would start the computer again.
            (0x19, _) => return Some(Err(StopReason::Exited)),
            // The question whether there is a mouse. There is none, and 0 is the answer for that.
            (0x33, _) if parts.cpu.word(AX) == 0 => {}
            (0x33, _) => self.tell_of(Difference::Mouse, parts, || (say::no_mouse(), say::use_keys())),
            (0x21, 0x04) => self.log_port_write(ports::SERIAL, parts.cpu.byte(DL).into(), 1),
            (0x21, 0x05) => self.log_port_write(ports::PRINTER, parts.cpu.byte(DL).into(), 1),
            (0x21, FLUSH_AND_READ) => parts.cpu.set_byte(AL, 0),
            // It writes out what DOS holds back from the disk, which here is nothing.
            (0x21, 0x0D) => {}
            (0x21, 0x19) => parts.cpu.set_byte(AL, DRIVE_C),
            (0x21, 0x30) => {
                [(AX, DOS_VERSION), (BX, 0xFF00), (CX, 0)]
                    .into_iter()
                    .for_each(|(to, word)| parts.cpu.set_word(to, word));
            }
            (0x21, 0x39..=0x3B) => {
                parts.cpu.set_carry(false);
                self.tell_of(Difference::Folders, parts, || (say::no_folders(), say::last_name_counts()));
            }
            (0x21, _) => {
                let served = self.clock.serve(interrupt, function, parts).or_else(|| self.disk.serve(function, parts));
                return served.map(Ok).or_else(|| self.keys.serve_dos(function, parts));
            }
            _ => return None,
        }
        Some(Ok(()))
    }
}

fn may_read_keys(interrupt: u8, function: u8) -> bool {
    matches!((interrupt, function), (0x16, _) | (0x21, 0x01 | 0x06..=0x08 | 0x0A..=0x0C | 0x3F))
}

fn note_changes(before: &Cpu, after: &Cpu, effects: &mut Effects) {
    for number in (0..SEGMENTS + 4).filter(|&number| before.word(number) != after.word(number)) {
        effects.change(Location::Register(register_name(number, true)), before.word(number), after.word(number));
    }
}
