//! A clock that counts steps, so that a replay sees the same times.

use super::registers::{AL, CH, CL, DH, DL};
use super::screen::BIOS_DATA;
use crate::machines::Pc;
use crate::machines::x86::cpu::{CX, DX, Memory};
use crate::machines::x86::peripherals::Parts;

const STEPS_IN_A_TICK: u64 = Pc::STEPS_IN_A_TICK;
const MICROSECONDS_IN_A_TICK: u64 = 54_925;
const TICKS_IN_A_DAY: u64 = 0x18_00B0;
/// It is always noon on Monday the first of January 1990 when a program starts.
const TICKS_AT_START: u64 = TICKS_IN_A_DAY / 2;
const YEAR: u16 = 1990;
const MONDAY: u8 = 1;
/// Where the BIOS counts ticks.
const TICKS: u16 = 0x6C;

#[derive(Clone)]
pub(super) struct Clock {
    /// Those taken, and those that waits have stood for.
    steps: u64,
    /// The ticks that have been counted in memory.
    ticks: u64,
}

impl Clock {
    pub fn new(memory: &mut Memory) -> Self {
        set_count(memory, TICKS_AT_START);
        Self { steps: 0, ticks: 0 }
    }

    /// In steps.
    pub fn now(&self) -> u64 {
        self.steps
    }

    pub fn milliseconds(&self) -> u64 {
        (self.steps / STEPS_IN_A_TICK * MICROSECONDS_IN_A_TICK + self.microseconds_into_the_tick()) / 1000
    }

    fn microseconds_into_the_tick(&self) -> u64 {
        self.steps % STEPS_IN_A_TICK * MICROSECONDS_IN_A_TICK / STEPS_IN_A_TICK
    }

    pub fn skip(&mut self, steps: u32) {
        self.steps += u64::from(steps);
    }

    /// Says whether the timer has ticked since it was last asked.
    pub fn count_ticks(&mut self, memory: &mut Memory) -> bool {
        let new_ticks = self.steps / STEPS_IN_A_TICK - self.ticks;
        if new_ticks > 0 {
            self.ticks += new_ticks;
            set_count(memory, (count(memory) + new_ticks) % TICKS_IN_A_DAY);
        }
        new_ticks > 0
    }

    pub fn serve(&mut self, interrupt: u8, function: u8, Parts { cpu, memory, .. }: &mut Parts) -> Option<()> {
        let pair = u64::from(cpu.word(CX)) << 16 | u64::from(cpu.word(DX));
        let within_the_tick = self.microseconds_into_the_tick();
        // A day is not quite a whole number of ticks.
        let hundredths = (count(memory) * 8_640_000 / TICKS_IN_A_DAY + within_the_tick / 10_000) % 8_640_000;
        let [hour, minute, second] = [360_000, 6000, 100].map(|unit| (hundredths / unit % 60) as u8);
        let in_digits = |number: u8| (number / 10) << 4 | (number % 10);
        match (interrupt, function) {
            (0x15, 0x86) => self.steps += pair * STEPS_IN_A_TICK / MICROSECONDS_IN_A_TICK,
            (0x1A, 0x00) => {
                cpu.set_word(CX, (count(memory) >> 16) as u16);
                cpu.set_word(DX, count(memory) as u16);
                cpu.set_byte(AL, 0);
            }
            (0x1A, 0x01) => set_count(memory, pair),
            (0x1A, 0x02) => [(CH, hour), (CL, minute), (DH, second), (DL, 0)]
                .into_iter()
                .for_each(|(half, number)| cpu.set_byte(half, in_digits(number))),
            (0x1A, 0x04) => {
                cpu.set_halves(CX, in_digits((YEAR / 100) as u8), in_digits((YEAR % 100) as u8));
                cpu.set_halves(DX, 1, 1);
            }
            (0x21, 0x2A) => {
                cpu.set_word(CX, YEAR);
                cpu.set_halves(DX, 1, 1);
                cpu.set_byte(AL, MONDAY);
            }
            (0x21, 0x2C) => {
                cpu.set_halves(CX, hour, minute);
                cpu.set_halves(DX, second, (hundredths % 100) as u8);
            }
            _ => return None,
        }
        if interrupt != 0x21 && function > 0x01 {
            cpu.set_carry(false);
        }
        Some(())
    }
}

fn count(memory: &Memory) -> u64 {
    u64::from(memory.word(BIOS_DATA, TICKS + 2)) << 16 | u64::from(memory.word(BIOS_DATA, TICKS))
}

fn set_count(memory: &mut Memory, ticks: u64) {
    memory.set_word(BIOS_DATA, TICKS, ticks as u16);
    memory.set_word(BIOS_DATA, TICKS + 2, (ticks >> 16) as u16);
}
