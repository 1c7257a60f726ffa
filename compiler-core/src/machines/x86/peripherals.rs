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
    /// What DOS has just printed, with its carriage returns. It is kept so that printing allocates nothing.
    pub shown: &'a mut Vec<u8>,
}

/// Fits them to a memory that has just been loaded.
pub(crate) type Connect = fn(&mut Memory) -> Box<dyn Peripherals>;

pub(crate) trait Peripherals: PlainData {
    fn copy(&self) -> Box<dyn Peripherals>;

    /// About how much memory a copy holds that it does not share with an earlier one.
    fn bytes_beyond(&self, earlier: &dyn Peripherals) -> usize;

    /// Carries out a service, and gives the work that it took beyond what it printed. What it does to registers is added
    /// to `effects`.
    fn serve(&mut self, interrupt: u8, parts: Parts, effects: Option<&mut Effects>) -> Result<u32, StopReason>;

    /// Carries out an IN or an OUT.
    fn use_port(
        &mut self,
        instruction: &Instruction,
        parts: Parts,
        effects: Option<&mut Effects>,
    ) -> Result<(), StopReason>;

    /// Lets time pass until the next interrupt, as HLT does. Says whether the program has any to wait for.
    fn sleep(&mut self, parts: Parts) -> bool;

    /// Whether the program takes keys by interrupt, and has had all that there are.
    fn awaits_key(&self, typed: &str) -> bool;

    /// How far the processor may run before they must be told that time has passed.
    fn steps_until_due(&self) -> u32;

    /// It may send the processor to the handler of the timer or the keyboard.
    fn pass_time(&mut self, steps: u32, parts: Parts);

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
