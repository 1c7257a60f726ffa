//! The fetch and execute loop.

use super::instruction::Op::*;
use super::instruction::Place::Register;
use super::shortcuts::{self, End, Shortcut};
use super::{Bus, CS, CX, Cpu, DecodeCache, Flags, Instruction, Memory, Repeat, SP, SS, Stop, Watch, decode};

/// A hosted program that comes to this many zeros has run off its end.
const ZEROS_OF_EMPTY_MEMORY: u16 = 8;
/// To decode an instruction takes about as long as this many steps.
const WORK_OF_DECODING: u32 = 64;

/// Is told of each step, and says whether to pause after it.
pub(crate) trait Probe {
    fn pauses(&mut self, cpu: &Cpu, memory: &Memory) -> bool;

    /// The same for a step that has written no [watched](Memory::set_watched) byte, and led to this linear address. IP
    /// is out of date.
    fn pauses_at(&mut self, position: usize, cpu: &Cpu) -> bool;

    /// If not, [`Self::pauses_at`] need never be called.
    fn needs_every_step(&self) -> bool {
        true
    }
}

/// What one call of [`Bus::run`] did.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Burst {
    pub steps: u32,
    /// Effort beyond one unit a step: decoding, the repeats of a string instruction, the bits of a long shift.
    pub extra_work: u32,
    pub paused: bool,
    /// With the length of the instruction that it came at.
    pub stop: Option<(Stop, u8)>,
}

impl Bus<'_, ()> {
    /// Runs up to `most` instructions. It may return sooner for no reason but to let the caller count the work.
    ///
    /// It returns before an instruction that does not pass its guard, unless that is the first.
    pub fn run(&mut self, cache: &mut DecodeCache, most: u32, mut probe: Option<&mut impl Probe>) -> Burst {
        let mut burst = Burst::default();
        while burst.steps < most && burst.extra_work < most && !burst.paused {
            let (blocks, mut index, dropped) = cache.enter(self.cpu.segment(CS), self.cpu.ip, self.memory);
            // Only a program that keeps changing its code, or has very much, decodes enough for it to count.
            if burst.steps > 0 {
                burst.extra_work += WORK_OF_DECODING * dropped as u32;
            }
            if blocks.slot(index).shortcut != Shortcut::NONE && !self.cpu.flags.has(Flags::TRAP) {
                let mut left = most - burst.steps;
                let probe = probe.as_deref_mut().filter(|probe| probe.needs_every_step());
                let end = shortcuts::run(self.cpu, self.memory, blocks, index, &mut left, probe);
                burst.steps = most - left;
                match end {
                    End::Declined(slot) => index = slot,
                    End::Left { paused } => {
                        burst.paused = paused;
                        continue;
                    }
                }
            }
            let slot = blocks.slot(index);
            if slot.is_guarded && burst.steps > 0 {
                break;
            }
            match self.perform(&slot.instruction) {
                Ok(extra_work) => burst.extra_work += extra_work,
                Err(stop) => return Burst { stop: Some((stop, slot.instruction.length)), ..burst },
            }
            burst.steps += 1;
            burst.paused = probe.as_mut().is_some_and(|probe| probe.pauses(self.cpu, self.memory));
        }
        burst
    }
}

impl<W: Watch> Bus<'_, W> {
    /// Runs one instruction by the general path. Gives the extra work that it took.
    pub fn step(&mut self) -> Result<u32, Stop> {
        self.perform(&decode(&|index| self.code_byte(index)))
    }

    fn code_byte(&self, index: u16) -> u8 {
        self.memory.byte(self.cpu.segment(CS), self.cpu.ip.wrapping_add(index))
    }

    #[inline(never)]
    fn perform(&mut self, instruction: &Instruction) -> Result<u32, Stop> {
        let is_zero = |index| self.code_byte(index) == 0;
        if instruction.form.op == Add && self.cpu.host.is_some() && (0..ZEROS_OF_EMPTY_MEMORY).all(is_zero) {
            return Err(Stop::EmptyMemory);
        }
        let (ip, at, sp, count) = (self.cpu.ip, self.cpu.position(), self.cpu.word(SP), self.cpu.word(CX));
        let traced = self.cpu.flags.has(Flags::TRAP);
        let (stack_segment, op) = (self.cpu.segment(SS), instruction.form.op);
        self.cpu.ip = ip.wrapping_add(instruction.length.into());
        let executed = match self.execute(instruction.form, instruction, at) {
            Err(error @ (Stop::DivisionByZero | Stop::QuotientTooLarge)) => self.raise(0, error, at),
            executed => executed,
        };
        executed.inspect_err(|_| self.cpu.ip = ip)?;

        // A program that points SP into itself has made a stack of its own there.
        let new_top = self.cpu.word(SP);
        if let Some(host) = self
            .cpu
            .host
            .as_mut()
            .filter(|host| matches!(op, Mov | Lea) && new_top != sp && new_top <= host.stack_limit)
        {
            host.stack_limit = 0;
        }
        // Words that SP passes over belong to this instruction now, whoever pushed them before.
        let fall = sp.wrapping_sub(self.cpu.word(SP));
        let grown = if fall < 0x8000 || (op == Sub && fall <= sp) { fall / 2 } else { 0 };
        for slot in 1..=grown {
            self.memory.pushers[usize::from(sp.wrapping_sub(2 * slot) / 2)] = at as u32;
        }
        // The chip holds interrupts back for one instruction after SS changes. With no handler, a trap does nothing.
        if traced && stack_segment == self.cpu.segment(SS) {
            self.raise(1, Stop::Service(1), at).ok();
        }
        let repeats = match op {
            Movs | Cmps | Stos | Lods | Scas if instruction.repeat != Repeat::Once => count - self.cpu.word(CX),
            Rol | Ror | Rcl | Rcr | Shl | Shr | Setmo | Sar if instruction.form.source == Register => count & 0xF0,
            _ => 0,
        };
        Ok(u32::from(repeats) + u32::from(grown / 16) + u32::from(instruction.length / 8) * 8)
    }
}
