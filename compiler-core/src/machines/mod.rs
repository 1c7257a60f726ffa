//! The machines, and all that the rest of Cradle knows of one: its [`Description`], a [`Program`] that a compiler has
//! made for it, and the [`Processor`] that runs that.

pub(crate) mod assembling;
mod description;
mod devices;
pub(crate) mod interpreter;
pub(crate) mod m68000;
pub(crate) mod messages;
mod pages;
pub(crate) mod placeholders;
pub(crate) mod progress;
pub(crate) mod simpletron;
pub(crate) mod small;
mod state;
pub(crate) mod terminal;
mod watcher;
pub(crate) mod x86;

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::any::Any;
use core::fmt::Debug;
use core::ops::RangeInclusive;
use core::panic::{RefUnwindSafe, UnwindSafe};

pub(crate) use description::ByteOrder;
pub use description::{Description, Executable, Format, MachineKind, MemoryKind, Usage};
pub(crate) use devices::Notice;
pub use devices::{Pc, Screen};
use progress::{Effects, Progress, Reading};
pub use state::{Cell, CellKind, Flag, Instruction, Register};
pub(crate) use state::{Holding, StackWord};
use terminal::Terminal;
pub(crate) use watcher::{MarkWatcher, Marks};

use crate::compilation::Compilation;
use crate::messages::{Message, syntax};
use crate::record::arithmetic::Arithmetic;
use crate::record::{Address, Line, Pushed};

/// What a trait object must promise, so that the public types that hold one can go anywhere.
pub(crate) trait PlainData: Send + Sync + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + UnwindSafe + RefUnwindSafe> PlainData for T {}

/// What a compiler hands to a machine.
pub(crate) trait Program: PlainData + Debug {
    /// A machine that is ready for the program's first step.
    fn load(&self) -> Box<dyn Processor>;

    /// The program as a file, or why it cannot be one.
    fn executable(&self) -> Result<Executable, Message>;
}

/// A machine with a program loaded, as the debugger drives it. A method with a body is for what some machines lack.
///
/// What it does must depend only on its state and on `typed`, which is all that the user has typed by this step.
pub(crate) trait Processor: PlainData {
    // Running

    /// Takes up to `most` steps, and tells the watcher where each leads. It may return sooner.
    fn run(&mut self, most: u32, typed: &str, watcher: Option<&mut MarkWatcher>) -> Progress;

    /// Takes one step, and notes what it reads and changes.
    fn step(&mut self, typed: &str, effects: &mut Effects) -> Progress;

    /// A copy of the whole state. It may share what has not changed with `earlier`, which is the copy before.
    fn save(&self, earlier: Option<&dyn SavedState>) -> Box<dyn SavedState>;

    fn restore(&mut self, saved: &dyn SavedState);

    /// Replaces the operations whose overflow it must report, which come in order of linear address.
    fn guard_arithmetic(&mut self, _operations: &[(usize, Arithmetic)]) {}

    /// From now on, a program that asks whether a key is there may be told no.
    fn let_polls_pass(&mut self) {}

    // What it holds

    fn pc(&self) -> Option<Pc> {
        None
    }

    /// As [`Pc::milliseconds`], on a machine that has a PC.
    fn milliseconds(&self) -> Option<u64> {
        None
    }

    /// As [`Pc::is_polled`].
    fn is_polled(&self) -> bool {
        false
    }

    /// Warnings about what the program has done so far.
    fn notices(&self) -> Vec<Notice> {
        Vec::new()
    }

    fn terminal(&self) -> &Terminal;

    fn next_address(&self) -> Address;

    /// What one address holds: a byte without a sign, or a whole word.
    fn read(&self, address: Address) -> i64;

    fn write(&mut self, address: Address, value: i64);

    /// The accumulator comes first. `is_held` says that the next instruction has been tried, and could not finish.
    fn registers(&self, _is_held: bool) -> Vec<Register> {
        Vec::new()
    }

    /// The accumulator as a number with a sign, as far as that is a program's result.
    fn result(&self) -> Option<i64> {
        self.registers(false).first().map(|register| register.signed.unwrap_or(register.value))
    }

    /// How many bytes of a register its [`signed`](Register::signed) value is made of, where that may not be all.
    fn signed_bytes(&self) -> Option<u8> {
        None
    }

    /// The clock cycles so far, on a machine that counts them.
    fn cycles(&self) -> Option<u64> {
        None
    }

    /// What a register may be set to. There is nothing for one that cannot be set.
    fn range_of_register(&self, _name: &str) -> Option<RangeInclusive<i64>> {
        None
    }

    fn set_register(&mut self, _name: &str, _value: i64) {}

    fn set_flag(&mut self, _name: &str, _is_set: bool) {}

    fn flags(&self) -> Vec<Flag> {
        Vec::new()
    }

    /// All of memory, where that is [`MemoryKind::Words`].
    fn cells(&self) -> Vec<Cell> {
        Vec::new()
    }

    /// The value that each step so far has come to, on a machine whose steps are a parser's.
    fn step_values(&self) -> &[i32] {
        &[]
    }

    fn disassemble(&self, address: Address) -> Instruction;

    /// The address that a user means by a text, in this machine's notation.
    fn parse_address(&self, _text: &str) -> Option<Address> {
        None
    }

    /// The registers that a program had to set in order to exit, given what its last step read.
    fn registers_spent_on_exit(&self, _last_reads: &[Reading]) -> &'static [&'static str] {
        &[]
    }

    // The stack and calls

    /// From the top down.
    fn stack(&self) -> Box<dyn Iterator<Item = StackWord> + '_> {
        Box::new(core::iter::empty())
    }

    /// What the instruction at a linear address pushes or calls. `line` is its line of the listing, if it has one.
    fn name_operand(&self, _instruction: usize, _line: Option<&Line>) -> String {
        String::new()
    }

    /// Where the next instruction puts its return address, if it is a call.
    fn return_slot_of_next(&self) -> Option<Address> {
        None
    }

    fn has_popped(&self, _slot: Address) -> bool {
        true
    }

    /// Where a call keeps the variable that is this far from its frame pointer, once the stack has room for it.
    fn address_in_frame(&self, _return_slot: Address, _frame_offset: i32) -> Option<Address> {
        None
    }

    // Narration

    /// Takes the next step and undoes it, for a machine whose narration goes by what a step does.
    fn preview(&mut self) -> Option<Preview> {
        None
    }

    /// A sentence on what the next step will do.
    fn narrate(&self, preview: Option<Preview>, debugger: &dyn Surroundings) -> Option<Message>;
}

/// A machine's state at one step. Only the machine that saved it looks inside.
pub(crate) trait SavedState: PlainData + Any {
    /// The memory that it takes, beyond what it shares with an earlier one.
    fn bytes_beyond(&self, earlier: &dyn SavedState) -> usize;
}

impl dyn SavedState {
    pub fn open<State: SavedState>(&self) -> &State {
        (self as &dyn Any).downcast_ref().unwrap_or_else(|| unreachable!("a history belongs to one machine"))
    }
}

/// What a step would do, and where it would lead.
pub(crate) struct Preview {
    pub effects: Effects,
    pub next: Address,
}

/// What the debugger knows of the program, for a machine to word its narration by.
pub(crate) trait Surroundings {
    fn compilation(&self) -> &Compilation;

    /// The next instruction as the listing has it or, where that is no guide, as it decodes.
    fn next_instruction(&self) -> String;

    fn next_line(&self) -> Option<&Line>;

    /// The line that pushed the word on top of the stack.
    fn line_of_stack_top(&self) -> Option<&Line>;

    /// A value on the stack, with the source that it is the value of, if the line that pushes it says.
    fn describe_pushed(&self, value: i64, line: Option<&Line>) -> Message {
        let line = line.filter(|line| line.pushes == Some(Pushed::Operand));
        match line.and_then(|line| line.span).map(|span| self.compilation().source().excerpt(span)) {
            Some(text) if text != value.to_string() => messages::saved_value(value, text),
            _ => syntax::verbatim(value),
        }
    }

    /// The variable or element that an address lies in, such as `M[1, 2]`.
    fn name_at(&self, address: Address) -> Option<String>;
}
