//! IN and OUT.

use super::messages as say;
use super::{Devices, Difference};
use crate::machines::Pc;
use crate::machines::progress::{Effects, StopReason};
use crate::machines::x86::cpu::{AX, Bus, DX, Instruction, Op, Place};
use crate::machines::x86::peripherals::Parts;

const WRITES_KEPT: usize = 100;
const KEYBOARD: u16 = 0x60;
const SCREEN_STATUS: u16 = 0x3DA;
pub(super) const SERIAL: u16 = 0x3F8;
pub(super) const PRINTER: u16 = 0x378;

/// Bit 3 is set between two frames, of which there are 70 a second. Bit 0 is set then, and between two lines too.
fn screen_status(now: u64) -> u8 {
    const FRAME: u64 = Pc::STEPS_IN_A_TICK * 182 / 700;
    const BETWEEN_FRAMES: u64 = FRAME / 20;
    /// A prime, so that no loop keeps in step with it.
    const LINE: u64 = 11;
    if now % FRAME >= FRAME - BETWEEN_FRAMES { 0b1001 } else { u8::from(now % LINE >= LINE - 3) }
}

impl Devices {
    pub(super) fn log_port_write(&mut self, port: u16, value: u16, size: u8) {
        if self.port_writes.len() == WRITES_KEPT {
            self.port_writes.pop_front();
        }
        self.port_writes.push_back((port, value, size));
    }

    pub(super) fn transfer(
        &mut self,
        Instruction { form, immediate, .. }: &Instruction,
        parts: &mut Parts,
        effects: Option<&mut Effects>,
    ) -> Result<(), StopReason> {
        let is_fixed = [form.target, form.source].contains(&Place::Immediate);
        let port = if is_fixed { immediate & 0xFF } else { parts.cpu.word(DX) };
        if form.op == Op::Out {
            let value = parts.cpu.word(AX) & if form.wide { 0xFFFF } else { 0xFF };
            self.monitor.palette.write_port(port, value as u8);
            self.log_port_write(port, value, 1 + u8::from(form.wide));
            return Ok(());
        }
        // The high byte of a word comes from the next port, which has no device.
        let value = u16::from_le_bytes([self.read_port(port, parts)?, 0xFF]);
        let Parts { cpu, memory, .. } = parts;
        Bus { cpu, memory, watch: effects.unwrap_or(&mut Effects::default()) }.set_register(AX, form.wide, value);
        Ok(())
    }

    fn read_port(&mut self, port: u16, parts: &Parts) -> Result<u8, StopReason> {
        match port {
            KEYBOARD => {
                self.look_for_a_key_handler(parts);
                let code = self.keyboard.read_port(self.clock.now(), parts)?;
                self.keys.is_polled = true;
                Ok(code)
            }
            SCREEN_STATUS => Ok(screen_status(self.clock.now())),
            _ => {
                let words = || (say::no_device(alloc::format!("{port:X}")), say::known_ports());
                self.tell_of(Difference::Port(port), parts, words);
                Ok(0xFF)
            }
        }
    }
}
