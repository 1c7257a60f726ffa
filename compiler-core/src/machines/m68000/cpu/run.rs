//! The fetch and execute loop.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::Op::*;
use super::Place::{Address, Data, Indexed, Memory, Number, Other, PostIncrement, PreDecrement};
use super::Size::{Byte, Long, Word};
use super::bus::Done;
use super::memory::{self, WINDOW};
use super::{Bus, Cpu, Form, Guard, Instruction, Stop, TRACE, Watch, decode};

const CACHE_ENTRIES: usize = 1 << 14;
/// The general path takes about as long as this many shortcuts.
const WORK_OF_THE_GENERAL_PATH: u32 = 4;

/// Decoded instructions, by address. An entry is used only while memory still holds the bytes that it came from,
/// so self-modifying code need not tell the cache anything. It must be told only when memory's pages have moved.
#[derive(Default)]
pub(crate) struct DecodeCache {
    /// They are made when they are first needed, since an editor loads many programs and runs few.
    entries: Option<Box<[Entry; CACHE_ENTRIES]>>,
    /// In order of address.
    guards: Vec<(u32, Guard)>,
}

#[derive(Clone, Copy)]
struct Entry {
    bytes: u64,
    /// Which of those bytes are the instruction's. Data often follows code.
    mask: u64,
    at: u32,
    /// Where that address is in memory's bytes, which spares the hot loop a look at its pages.
    index: u32,
    instruction: Instruction,
    shortcut: Shortcut,
}

impl Entry {
    #[inline(always)]
    fn holds(&self, at: u32, memory: &super::Memory) -> bool {
        self.at == at
            && matches!(memory.window_at(self.index as usize), Some(window) if window & self.mask == self.bytes)
    }
}

impl DecodeCache {
    pub fn set_guards(&mut self, guards: Vec<(u32, Guard)>) {
        *self = Self { entries: None, guards };
    }

    pub fn forget(&mut self) {
        self.entries = None;
    }

    fn guard_at(&self, at: u32) -> Guard {
        self.guards.binary_search_by_key(&at, |&(at, _)| at).map_or(Guard::None, |index| self.guards[index].1)
    }

    fn entries(&mut self) -> &mut [Entry; CACHE_ENTRIES] {
        // No bytes match this one.
        let unused =
            || Entry { bytes: 1, mask: 0, at: 0, index: 0, instruction: decode(0, &|_| 0).0, shortcut: Shortcut::None };
        self.entries.get_or_insert_with(|| memory::boxed(unused()))
    }
}

/// Looks at the processor after each instruction, and says whether to pause.
pub(crate) trait Probe {
    fn pauses(&mut self, cpu: &Cpu, memory: &super::Memory) -> bool;
}

impl Probe for () {
    #[inline(always)]
    fn pauses(&mut self, _: &Cpu, _: &super::Memory) -> bool {
        false
    }
}

/// What one call of [`Bus::run`] did.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Burst {
    pub steps: u32,
    /// Effort beyond one unit a step.
    pub extra_work: u32,
    pub paused: bool,
    pub stop: Option<Stop>,
}

/// Lists the forms that programs use most. For each, its routine is inlined with the form as a constant, so that
/// one jump picks the operation, its size and the kinds of its operands. A guard has shortcuts of its own.
///
/// A form belongs here only if it changes nothing when it fails, since the general path then tries it again.
macro_rules! shortcuts {
    (@guard) => { Guard::None };
    (@guard $guard:ident) => { Guard::$guard };
    ($($name:ident: $op:expr, $size:ident, $source:ident, $target:ident $(if $guard:ident)?;)*) => {
        #[derive(Clone, Copy)]
        enum Shortcut { $($name,)* None }

        impl Shortcut {
            fn of(form: Form, guard: Guard) -> Self {
                const ALL: &[(Form, Guard, Shortcut)] = &[$((
                    Form { op: $op, size: $size, source: $source, target: $target },
                    shortcuts!(@guard $($guard)?),
                    Shortcut::$name,
                ),)*];
                ALL.iter().find(|known| (known.0, known.1) == (form, guard)).map_or(Self::None, |known| known.2)
            }
        }

        impl Bus<'_, ()> {
            /// Says whether the instruction has been carried out.
            #[inline(always)]
            fn take_shortcut(&mut self, entry: &Entry) -> bool {
                match entry.shortcut {
                    $(Shortcut::$name => {
                        let form = Form { op: $op, size: $size, source: $source, target: $target };
                        $(if !Guard::$guard.passes(self, form, &entry.instruction) {
                            return false;
                        })?
                        let routine = const { Self::routine_for($op) };
                        matches!(routine(self, form, &entry.instruction), Ok(()))
                    })*
                    Shortcut::None => false,
                }
            }
        }
    };
}

shortcuts! {
    Load: Move, Word, Memory, Data;
    LoadNumber: Move, Word, Number, Data;
    Store: Move, Word, Data, Memory;
    Copy: Move, Word, Data, Data;
    Push: Move, Word, Data, PreDecrement;
    Pop: Move, Word, PostIncrement, Data;
    StoreNext: Move, Word, Data, PostIncrement;
    LoadLong: Move, Long, Memory, Data;
    LoadLongNumber: Move, Long, Number, Data;
    StoreLong: Move, Long, Data, Memory;
    CopyLong: Move, Long, Data, Data;
    PushLong: Move, Long, Data, PreDecrement;
    PopLong: Move, Long, PostIncrement, Data;
    LoadNextByte: Move, Byte, PostIncrement, Data;
    StoreNextByte: Move, Byte, Data, PostIncrement;
    SetNextByte: Move, Byte, Number, PostIncrement;
    LoadByteAtIndex: Move, Byte, Indexed, Data;
    LoadAddress: Lea, Long, Memory, Address;
    Exchange: Exg, Long, Data, Data;
    SwapHalves: Swap, Word, Other, Data;
    AddPopped: Add, Word, PostIncrement, Data;
    AddWord: Add, Word, Data, Data;
    AddNumber: Add, Word, Number, Data;
    AddLong: Add, Long, Data, Data;
    AddLongNumber: Add, Long, Number, Data;
    Advance: Adda, Word, Number, Address;
    SubPopped: Sub, Word, PostIncrement, Data;
    SubWord: Sub, Word, Data, Data;
    SubNumber: Sub, Word, Number, Data;
    SubLongNumber: Sub, Long, Number, Data;
    CmpPopped: Cmp, Word, PostIncrement, Data;
    CmpMemory: Cmp, Word, Memory, Data;
    CmpWord: Cmp, Word, Data, Data;
    CmpNumber: Cmp, Word, Number, Data;
    CmpLong: Cmp, Long, Data, Data;
    CmpLongNumber: Cmp, Long, Number, Data;
    AndPopped: And, Word, PostIncrement, Data;
    OrPopped: Or, Word, PostIncrement, Data;
    EorWord: Eor, Word, Data, Data;
    EorNumber: Eor, Word, Number, Data;
    Clear: Clr, Word, Other, Data;
    ClearByteAtIndex: Clr, Byte, Other, Indexed;
    Test: Tst, Word, Other, Data;
    TestByteAtIndex: Tst, Byte, Other, Indexed;
    Negate: Neg, Word, Other, Data;
    Invert: Not, Word, Other, Data;
    ExtendByte: Ext, Word, Other, Data;
    ExtendWord: Ext, Long, Other, Data;
    MulPopped: Muls, Word, PostIncrement, Data;
    DivWord: Divs, Word, Data, Data;
    Sne: SetIf(6), Byte, Other, Data;
    Seq: SetIf(7), Byte, Other, Data;
    Sge: SetIf(12), Byte, Other, Data;
    Slt: SetIf(13), Byte, Other, Data;
    Sgt: SetIf(14), Byte, Other, Data;
    Sle: SetIf(15), Byte, Other, Data;
    Bra: Branch(0), Word, Other, Number;
    Bhi: Branch(2), Word, Other, Number;
    Bls: Branch(3), Word, Other, Number;
    Bcc: Branch(4), Word, Other, Number;
    Bcs: Branch(5), Word, Other, Number;
    Bne: Branch(6), Word, Other, Number;
    Beq: Branch(7), Word, Other, Number;
    Bge: Branch(12), Word, Other, Number;
    Blt: Branch(13), Word, Other, Number;
    Bgt: Branch(14), Word, Other, Number;
    Ble: Branch(15), Word, Other, Number;
    Dbra: CountDown(1), Word, Data, Number;
    Call: Bsr, Word, Other, Number;
    Return: Rts, Word, Other, Other;

    GuardedAdd: Add, Word, PostIncrement, Data if Own;
    GuardedSub: Sub, Word, PostIncrement, Data if Reversed;
    GuardedMul: Muls, Word, PostIncrement, Data if Own;
    GuardedNeg: Neg, Word, Other, Data if Own;

    // What the optimiser makes of those
    StoreNumber: Move, Word, Number, Memory;
    ClearMemory: Clr, Word, Other, Memory;
    TestMemory: Tst, Word, Other, Memory;
    CmpMemoryWithNumber: Cmp, Word, Number, Memory;
    DivByMemory: Divs, Word, Memory, Data;
    OwnAdd: Add, Word, Data, Data if Own;
    OwnAddNumber: Add, Word, Number, Data if Own;
    OwnAddMemory: Add, Word, Memory, Data if Own;
    OwnAddInMemory: Add, Word, Number, Memory if Own;
    OwnSub: Sub, Word, Data, Data if Own;
    OwnSubNumber: Sub, Word, Number, Data if Own;
    OwnSubMemory: Sub, Word, Memory, Data if Own;
    OwnSubInMemory: Sub, Word, Number, Memory if Own;
    OwnMul: Muls, Word, Data, Data if Own;
    OwnMulMemory: Muls, Word, Memory, Data if Own;
}

impl Bus<'_, ()> {
    /// Runs up to `most` instructions. It may return sooner for no reason but to let the caller count the work.
    ///
    /// It returns before an instruction that does not pass its guard, unless that is the first.
    pub fn run(&mut self, cache: &mut DecodeCache, most: u32, probe: &mut impl Probe) -> Burst {
        let mut burst = Burst::default();
        while burst.steps < most && burst.extra_work < most && !burst.paused {
            if self.cpu.system & TRACE == 0 {
                let (left, paused) = run_shortcuts(self.cpu, self.memory, cache.entries(), most - burst.steps, probe);
                (burst.steps, burst.paused) = (most - left, paused);
            }
            if burst.steps == most || burst.paused || (burst.steps > 0 && cache.guard_at(self.cpu.pc) != Guard::None) {
                break;
            }
            let cycles = self.cpu.cycles;
            if let Err(stop) = self.step(cache) {
                return Burst { stop: Some(stop), ..burst };
            }
            burst.steps += 1;
            // A long shift, or a move of many registers, is slow here as it is on the chip.
            burst.extra_work += WORK_OF_THE_GENERAL_PATH + (self.cpu.cycles - cycles) as u32 / 8;
            burst.paused = probe.pauses(self.cpu, self.memory);
        }
        burst
    }
}

/// The hot loop: runs cached instructions for as long as each has a shortcut and succeeds. Gives how many of the `left`
/// steps remain, and whether the probe paused.
///
/// The page is optimised for size, which inlines little: all that this uses is `inline(always)`, or plain indexing.
#[inline(never)]
fn run_shortcuts(
    cpu: &mut Cpu,
    memory: &mut super::Memory,
    entries: &[Entry; CACHE_ENTRIES],
    mut left: u32,
    probe: &mut impl Probe,
) -> (u32, bool) {
    let mut unwatched = ();
    let mut bus = Bus::new(cpu, memory, &mut unwatched);
    while left > 0 {
        let at = bus.cpu.pc;
        let entry = &entries[at as usize / 2 % CACHE_ENTRIES];
        if !entry.holds(at, bus.memory) {
            break;
        }
        (bus.at, bus.cpu.pc) = (at, at.wrapping_add(entry.instruction.length.into()));
        if !bus.take_shortcut(entry) {
            bus.cpu.pc = at;
            break;
        }
        bus.cpu.spend(entry.instruction.cycles.into());
        left -= 1;
        if probe.pauses(bus.cpu, bus.memory) {
            return (left, true);
        }
    }
    (left, false)
}

impl<W: Watch> Bus<'_, W> {
    /// Runs one instruction by the general path. If it stops the processor, the registers are as they were before it.
    #[inline(never)]
    pub fn step(&mut self, cache: &mut DecodeCache) -> Done {
        let before = self.cpu.clone();
        self.at = before.pc;
        let instruction = self.fetch_instruction(cache)?;
        let outcome = match self.perform(&instruction) {
            Ok(()) if before.system & TRACE != 0 => self.trace(),
            Ok(()) => Ok(()),
            Err(Stop::Stopped) => return Err(Stop::Stopped).inspect_err(|_| self.cpu.pc = before.pc),
            Err(stop) => self.recover(stop, &instruction, &before),
        };
        outcome.inspect_err(|_| *self.cpu = before)
    }

    fn perform(&mut self, instruction: &Instruction) -> Done {
        super::bus::aligned(self.at, Word)?;
        self.cpu.pc = self.at.wrapping_add(instruction.length.into());
        self.cpu.spend(instruction.cycles.into());
        Self::routine_for(instruction.form.op)(self, instruction.form, instruction)
    }

    pub fn instruction_at(&self, at: u32) -> Instruction {
        decode(at, &|address| self.memory.word(address)).0
    }

    fn fetch_instruction(&self, cache: &mut DecodeCache) -> Done<Instruction> {
        let (at, slot) = (self.at, self.at as usize / 2 % CACHE_ENTRIES);
        let (entry, index) = (&cache.entries()[slot], self.memory.index(at) as u32);
        if entry.index == index && entry.holds(at, self.memory) {
            return Ok(entry.instruction);
        }
        let is_empty = (0..WINDOW as u32).all(|offset| self.memory.byte(at.wrapping_add(offset)) == 0);
        if is_empty && self.cpu.is_hosted && at % 2 == 0 {
            return Err(Stop::EmptyMemory);
        }
        let instruction = self.instruction_at(at);
        let can_be_kept = usize::from(instruction.length) <= WINDOW && at % 2 == 0;
        // A word of zeros is an instruction or the start of empty memory, by what comes after it.
        if let Some(window) = self.memory.window(at).filter(|&window| can_be_kept && window as u16 != 0) {
            let mask = u64::MAX >> (64 - 8 * instruction.length);
            let shortcut = Shortcut::of(instruction.form, cache.guard_at(at));
            cache.entries()[slot] = Entry { bytes: window & mask, mask, at, index, instruction, shortcut };
        }
        Ok(instruction)
    }
}
