//! What a program in assembly finds around the processor, beyond a console. It is a trait, so that a page which runs only
//! compiled programs links none of it.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::cpu::{Cpu, Instruction, Memory};
use crate::machines::progress::{Effects, StopReason};
use crate::machines::terminal::Terminal;
use crate::machines::{Notice, Pc, PlainData};

/// The rest of the machine, as a service may change it.
pub(crate) struct Parts<'a> {
    pub cpu: &'a mut Cpu,
    pub memory: &'a mut Memory,
    pub terminal: &'a mut Terminal,
    pub typed: &'a str,
    /// A program that asks whether a key is there may be told no. Otherwise it waits for one.
    pub polls_pass: bool,
}

/// Fits them to a memory that has just been loaded.
pub(crate) type Connect = fn(&mut Memory) -> Box<dyn Peripherals>;

pub(crate) trait Peripherals: PlainData {
    fn copy(&self) -> Box<dyn Peripherals>;

    /// About how much memory a copy holds that it does not share with an earlier one.
    fn bytes_beyond(&self, earlier: &dyn Peripherals) -> usize;

    /// Carries out a service, if it is one of theirs, and gives the work that it took. What it does to registers is
    /// added to `effects`.
    fn serve(&mut self, interrupt: u8, parts: Parts, effects: Option<&mut Effects>) -> Option<Result<u32, StopReason>>;

    /// DOS has printed these bytes.
    fn show(&mut self, bytes: &[u8], memory: &mut Memory);

    fn write_port(&mut self, cpu: &Cpu, instruction: &Instruction);

    /// How far the processor may run before they must be told that time has passed.
    fn steps_until_due(&self) -> u32;

    /// It may send the processor to the timer's handler.
    fn pass_time(&mut self, steps: u32, cpu: &mut Cpu, memory: &mut Memory);

    /// Whether they want to [see](Self::observe) each step.
    fn is_observing(&self) -> bool;

    fn observe(&mut self, at: usize, instruction: &Instruction, effects: &Effects);

    fn notices(&self) -> Vec<Notice>;

    fn view(&self, memory: &Memory) -> Pc;

    fn milliseconds(&self) -> u64;

    fn is_polled(&self) -> bool;

    /// How often the disk has been changed.
    fn disk_writes(&self) -> u64;
}
