//! When the timer and the keyboard interrupt a program. They do so only if it has a handler for them.

use super::Devices;
use super::interrupts::{self, KEYBOARD, TIMER};
use super::keyboard::BEAT;
use crate::machines::Pc;
use crate::machines::x86::cpu::Flags;
use crate::machines::x86::peripherals::Parts;

#[derive(Clone, Default)]
pub(super) struct Signals {
    /// Each waits for the program to allow interrupts.
    is_tick_due: bool,
    pub is_key_due: bool,
    /// A service for keys allows them, whatever its caller does.
    pub is_in_a_service: bool,
    /// The keyboard's latest beat, counted from the start.
    beat: u64,
}

impl Devices {
    pub(super) fn steps_until_a_signal(&self) -> u32 {
        if self.signals.is_tick_due || self.signals.is_key_due {
            return 1;
        }
        let period = if self.keyboard.is_hooked { BEAT } else { Pc::STEPS_IN_A_TICK };
        (period - self.clock.now() % period) as u32
    }

    /// It must be called only at steps that do not depend on how a run is cut up: at a tick, a beat or a service.
    pub(super) fn look_for_a_key_handler(&mut self, parts: &Parts) {
        let is_hooked = interrupts::is_hooked(parts.memory, KEYBOARD);
        if is_hooked != self.keyboard.is_hooked {
            self.keyboard.set_hooked(is_hooked, parts);
            self.signals.beat = self.clock.now() / BEAT;
            self.keys.is_polled = true;
        }
    }

    pub(super) fn signal_after(&mut self, steps: u32, parts: &mut Parts) {
        self.clock.skip(steps);
        let (now, has_ticked) = (self.clock.now(), self.clock.count_ticks(parts.memory));
        let has_beaten = self.keyboard.is_hooked && now / BEAT > self.signals.beat;
        if has_ticked {
            self.signals.is_tick_due = interrupts::is_timer_hooked(parts.memory);
        }
        if has_ticked || has_beaten {
            self.look_for_a_key_handler(parts);
            self.signals.beat = now / BEAT;
        }
        if has_beaten && self.keyboard.is_hooked && !self.signals.is_key_due {
            self.signals.is_key_due = self.keyboard.beat(now, parts);
        }
        if steps == 0 {
            return;
        }
        let is_allowed = core::mem::take(&mut self.signals.is_in_a_service) || parts.cpu.flags.has(Flags::INTERRUPT);
        if is_allowed && core::mem::take(&mut self.signals.is_tick_due) {
            interrupts::raise(TIMER, parts.cpu, parts.memory);
        } else if is_allowed && core::mem::take(&mut self.signals.is_key_due) {
            interrupts::raise(KEYBOARD, parts.cpu, parts.memory);
        }
    }

    /// So that the step under way ends at it.
    pub(super) fn skip_to_the_next_signal(&mut self) {
        self.clock.skip(self.steps_until_a_signal() - 1);
    }

    pub(super) fn has_a_key_on_its_way(&self, typed: &str) -> bool {
        self.signals.is_key_due || self.keyboard.has_more_to_send(typed)
    }

    /// Lets the program's handler see the next key, after which the INT that wanted one runs again.
    pub(super) fn ask_again_later(&mut self, parts: &mut Parts) {
        const INT_BYTES: u16 = 2;
        parts.cpu.ip = parts.cpu.ip.wrapping_sub(INT_BYTES);
        self.skip_to_the_next_signal();
    }
}
