//! The hot loop. For each of the common [`FORMS`], [`Bus::execute`] is inlined with the form as a constant, so that one
//! jump picks the operation, its width and the kinds of its operands.
//!
//! The page is optimised for size, which inlines little: all that a shortcut uses is `inline(always)`, or plain indexing.

use super::blocks::{Blocks, Slot, far};
use super::forms::{COUNT, FORMS, PAIRS};
use super::instruction::Op::*;
use super::instruction::Place::{Immediate, Memory, Register};
use super::{Bus, CS, CX, Cpu, DI, ES, Form, Guard, Instruction, Probe, Repeat, SEGMENTS, SI, SP, SS, Watch};

/// The longest shift that takes no more time than any other step.
const LONGEST_SHIFT: u16 = 15;

/// An index of [`FORMS`] or, past those, of [`PAIRS`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Shortcut(u8);

impl Shortcut {
    pub const NONE: Self = Self(u8::MAX);

    pub fn of(instruction: &Instruction, guard: Guard) -> Self {
        let Instruction { form, target_register, source_register, repeat, .. } = *instruction;
        let sets = |register| {
            form.wide && form.target == Register && target_register == register
                || form.wide && form.op == Xchg && source_register == register
        };
        if repeat != Repeat::Once || sets(SEGMENTS + CS) || (sets(SP) && guard != Guard::None) {
            return Self::NONE;
        }
        let guard = if sets(SP) { Guard::StackShrinks } else { guard };
        FORMS.iter().position(|&known| known == (form, guard)).map_or(Self::NONE, |index| Self(index as u8))
    }

    /// The shortcut for this instruction, knowing which one follows it.
    pub fn before(self, next: Self) -> Self {
        PAIRS.iter().position(|&pair| pair == (self.0, next.0)).map_or(self, |index| Self((COUNT + index) as u8))
    }
}

/// Why the hot loop ended.
pub(super) enum End {
    /// This slot is next, and needs the general path.
    Declined(usize),
    /// No steps are left, the probe has paused, or the next instruction has no slot.
    Left { paused: bool },
}

/// Runs slots from `index` for as long as each has a shortcut that succeeds, and counts down the steps that are left.
#[inline(never)]
pub(super) fn run(
    cpu: &mut Cpu,
    memory: &mut super::Memory,
    blocks: &Blocks,
    index: usize,
    steps_left: &mut u32,
    mut probe: Option<&mut impl Probe>,
) -> End {
    let looks_from = if probe.is_some() { u32::MAX } else { 1 };
    let mut hot = Hot { bus: Bus { cpu, memory, watch: &mut Plain }, blocks, index, left: *steps_left, looks_from };
    let end = loop {
        match hot.take_shortcut() {
            Outcome::Declined => break End::Declined(hot.index),
            Outcome::Done => hot.index += 1,
            Outcome::Jumped => match blocks.find(far(hot.bus.cpu.segment(CS), hot.bus.cpu.ip)) {
                Some(found) => hot.index = found,
                None => {
                    *steps_left = hot.left - 1;
                    return End::Left { paused: probe.is_some_and(|probe| probe.pauses(cpu, memory)) };
                }
            },
        }
        let must_look = hot.left <= looks_from;
        hot.left -= 1;
        if must_look {
            let position = blocks.slot(hot.index).linear as usize;
            let paused = if let Some(probe) = &mut probe { probe.pauses_at(position, hot.bus.cpu) } else { false };
            if paused || hot.left == 0 {
                break End::Left { paused };
            }
        }
    };
    (hot.bus.cpu.ip, *steps_left) = (blocks.slot(hot.index).address as u16, hot.left);
    end
}

struct Hot<'a> {
    bus: Bus<'a, Plain>,
    blocks: &'a Blocks,
    /// The slot of the step in progress.
    index: usize,
    /// The steps that may yet be taken, counting that one.
    left: u32,
    /// With no more than this left, the loop must look up after the step. So one test serves for both the last step and a
    /// probe, and a run that nobody watches pays nothing.
    looks_from: u32,
}

/// What became of a slot.
enum Outcome {
    /// Nothing has changed. It is left to the general path.
    Declined,
    /// The next slot follows. IP has not been kept up.
    Done,
    /// IP says what follows.
    Jumped,
}

struct Plain;

impl Watch for Plain {
    const IS_PLAIN: bool = true;
}

macro_rules! take_one_of {
    ($hot:ident, $($index:literal)*) => {{
        const _: () = assert!([$($index),*].len() == COUNT + PAIRS.len(), "list a number for each form and pair");
        match $hot.blocks.slot($hot.index).shortcut.0 {
            $($index => $hot.take::<$index>(),)*
            _ => Outcome::Declined,
        }
    }};
}

impl Hot<'_> {
    #[inline(always)]
    fn take_shortcut(&mut self) -> Outcome {
        take_one_of!(self,
            0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38
            39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73
            74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106
            107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132
            133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156
        )
    }

    #[inline(always)]
    fn take<const INDEX: usize>(&mut self) -> Outcome {
        if const { INDEX < COUNT } {
            return self.bus.take(const { FORMS[INDEX % COUNT] }, self.blocks.slot(self.index));
        }
        let [first, second] = const {
            let (first, second) = PAIRS[INDEX.saturating_sub(COUNT)];
            [FORMS[first as usize], FORMS[second as usize]]
        };
        match self.bus.take(first, self.blocks.slot(self.index)) {
            Outcome::Done if self.left > self.looks_from => {
                (self.index, self.left) = (self.index + 1, self.left - 1);
                self.bus.take(second, self.blocks.slot(self.index))
            }
            outcome => outcome,
        }
    }
}

impl Bus<'_, Plain> {
    #[inline(always)]
    fn take(&mut self, (form, guard): (Form, Guard), slot: &Slot) -> Outcome {
        let instruction = &slot.instruction;
        if !self.is_plain(form, instruction) || !guard.passes(self, form, instruction) {
            return Outcome::Declined;
        }
        let may_jump = matches!(form.op, JumpIf(_) | Loop | Jcxz | Jmp | Call | Ret);
        let next = (slot.address as u16).wrapping_add(instruction.length.into());
        if may_jump {
            self.cpu.ip = next;
        }
        match self.execute(form, instruction, slot.linear as usize) {
            Err(_) => Outcome::Declined,
            Ok(()) if matches!(form.op, Jmp | Call | Ret) || (may_jump && self.cpu.ip != next) => Outcome::Jumped,
            Ok(()) => Outcome::Done,
        }
    }

    /// Whether the instruction is quick, and all the memory that it reaches is [plain](super::Memory::is_plain).
    #[inline(always)]
    fn is_plain(&mut self, Form { op, wide, target, source }: Form, instruction: &Instruction) -> bool {
        let offset = self.offset(instruction);
        let (cpu, memory) = (&*self.cpu, &*self.memory);
        let (data, stack) = (cpu.word(instruction.segment), cpu.segment(SS));
        let writes_target = !matches!(op, Cmp | Test | Push | Mul | Imul | Div | Idiv);
        (target != Memory || memory.is_plain(data, offset, wide, writes_target))
            && (source != Memory || op == Lea || memory.is_plain(data, offset, wide, op == Xchg))
            && (!matches!(op, Lods | Movs) || memory.is_plain(data, cpu.word(SI), wide, false))
            && (!matches!(op, Stos | Movs) || memory.is_plain(cpu.segment(ES), cpu.word(DI), wide, true))
            && (!matches!(op, Push | Call) || memory.is_plain(stack, cpu.word(SP).wrapping_sub(2), true, true))
            && (!matches!(op, Pop | Ret) || memory.is_plain(stack, cpu.word(SP), true, false))
            && (!matches!((op, source), (Shl | Shr, Register)) || cpu.word(CX) & 0xFF <= LONGEST_SHIFT)
            // One that drops so many bytes as to wrap round has made room on the stack.
            && (!matches!((op, target), (Ret, Immediate)) || instruction.immediate < 0x4000)
    }
}
