//! Notices a program that works with a register before setting it. That is 0 here, and need not be under DOS.

use alloc::vec::Vec;

use super::messages as say;
use crate::machines::Notice;
use crate::machines::progress::{Effects, Location};
use crate::machines::x86::cpu::{BYTE_REGISTER_NAMES, Instruction, Op, Place, SP, WORD_REGISTER_NAMES};

/// Watching is slow, and most programs never set every register.
const STEPS_WATCHED: u32 = 20_000;
const MOST_SAVED: usize = 32;

#[derive(Clone)]
pub(super) struct StartValues {
    /// A bit for each half of each register that is as it was at the start: the low halves, and then the high.
    unset: u16,
    /// The words of the stack that a PUSH has saved such a register in, by linear address, each with its bits.
    saved: Vec<(usize, u16)>,
    steps: u32,
    /// Each by the linear address of its instruction.
    found: Vec<(usize, &'static str)>,
}

impl Default for StartValues {
    fn default() -> Self {
        Self { unset: !(0x0101 << SP), saved: Vec::new(), steps: 0, found: Vec::new() }
    }
}

fn halves_of(location: Location) -> u16 {
    let Location::Register(name) = location else { return 0 };
    let among = |names: &[&str]| names.iter().position(|known| *known == name);
    let byte = among(&BYTE_REGISTER_NAMES).map(|number| 1 << (number % 4 + 8 * (number / 4)));
    among(&WORD_REGISTER_NAMES).map(|number| 0x0101 << number).or(byte).unwrap_or(0)
}

fn all_halves(locations: impl Iterator<Item = Location>) -> u16 {
    locations.fold(0, |halves, location| halves | halves_of(location))
}

fn address_of(location: Location) -> Option<usize> {
    if let Location::Memory(address, _) = location { Some(address.linear()) } else { None }
}

impl StartValues {
    pub fn is_observing(&self) -> bool {
        (self.unset != 0 || !self.saved.is_empty()) && self.steps < STEPS_WATCHED
    }

    pub fn observe(&mut self, at: usize, instruction: &Instruction, effects: &Effects) {
        self.steps += 1;
        let Instruction { form, target_register, source_register, base, index, .. } = *instruction;
        let is_on_itself =
            (form.target, form.source) == (Place::Register, Place::Register) && target_register == source_register;
        // To save, move or mask a value does not depend on it. To use it as an address does.
        let only_carries = matches!(form.op, Op::Push | Op::Pop | Op::Mov | Op::Xchg | Op::And)
            || (is_on_itself && matches!(form.op, Op::Xor | Op::Sub));
        let has_an_address = [form.target, form.source].contains(&Place::Memory);
        let points = |name: &str| {
            has_an_address
                && [base, index].iter().any(|&number| WORD_REGISTER_NAMES.get(usize::from(number)) == Some(&name))
        };
        for reading in &effects.reads {
            let (Location::Register(name), halves) = (reading.location, halves_of(reading.location) & self.unset)
            else {
                continue;
            };
            if halves != 0 && (!only_carries || points(name)) {
                let half = BYTE_REGISTER_NAMES.into_iter().find(|half| halves_of(Location::Register(half)) == halves);
                self.found.push((at, half.unwrap_or(name)));
                // Once is enough.
                self.unset &= !halves;
                self.saved.iter_mut().for_each(|(_, saved)| *saved &= !halves);
            }
        }
        effects.changes.iter().for_each(|change| self.unset &= !halves_of(change.location));
        self.follow_through_the_stack(form.op, effects);
    }

    /// A register that is pushed and popped again is no more set than it was.
    fn follow_through_the_stack(&mut self, op: Op, effects: &Effects) {
        let reads = || effects.reads.iter().map(|reading| reading.location);
        let changes = || effects.changes.iter().map(|change| change.location);
        let popped = reads().filter_map(address_of).find(|_| op == Op::Pop);
        if let Some(index) = self.saved.iter().position(|&(at, _)| Some(at) == popped) {
            self.unset |= self.saved.swap_remove(index).1 & all_halves(changes());
        }
        self.saved.retain(|&(at, _)| !changes().filter_map(address_of).any(|changed| changed.abs_diff(at) <= 1));
        let pushed = changes().filter_map(address_of).find(|_| op == Op::Push);
        // Only a register as an operand is both read and unset here, since one in an address has been told of.
        let halves = all_halves(reads()) & self.unset;
        self.saved.extend(pushed.filter(|_| halves != 0 && self.saved.len() < MOST_SAVED).map(|at| (at, halves)));
    }

    pub fn notices(&self) -> Vec<Notice> {
        self.found
            .iter()
            .map(|&(at, name)| Notice { at, message: say::never_set(name), help: say::set_it_first(name) })
            .collect()
    }
}
