//! What the 8086's next instruction will do, with the values that it will find.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::computer::Computer;
use super::cpu::{AX, Instruction, Op, Place, Repeat, SEGMENT_NAMES, register_name};
use super::{DESCRIPTION, messages as say};
use crate::machines::progress::{Change, Effects, Location, Reading};
use crate::machines::{Preview, Processor, Surroundings};
use crate::messages::{Message, syntax};

/// Whether the next instruction is told by what it reads and writes. A repeated one would take too long to try.
pub(super) fn goes_by_effects(computer: &Computer) -> bool {
    let instruction = computer.instruction_at(computer.next_address());
    instruction.repeat == Repeat::Once && !matches!(instruction.form.op, Op::Int | Op::Hlt | Op::In | Op::Out)
}

pub(super) fn of_next_step(computer: &Computer, preview: Option<Preview>, debugger: &dyn Surroundings) -> Message {
    let deed = deed(computer, preview, debugger).unwrap_or_else(say::cannot_be_done);
    say::instruction_does(debugger.next_instruction(), deed)
}

fn deed(computer: &Computer, preview: Option<Preview>, debugger: &dyn Surroundings) -> Option<Message> {
    let here = computer.next_address();
    let instruction = computer.instruction_at(here);
    if instruction.form.op == Op::Int {
        let is_hooked = computer.cpu.handler(instruction.immediate as u8, &computer.memory).is_some();
        return Some(if is_hooked {
            say::own_handler()
        } else {
            service(instruction.immediate, computer.cpu.word(AX) >> 8)
        });
    }
    let is_prefix = |word: &&str| word.starts_with("REP") || SEGMENT_NAMES.contains(word);
    let general = DESCRIPTION.explain(computer.disassemble(here).text.split(' ').find(|word| !is_prefix(word))?);
    if !goes_by_effects(computer) {
        return general;
    }
    let Preview { effects, next } = preview?;
    let jumps = next != here.plus(instruction.length.into());
    Tried { debugger, instruction, effects, jumps }.deed().or(general)
}

/// An instruction that has been carried out and undone.
struct Tried<'a> {
    debugger: &'a dyn Surroundings,
    instruction: Instruction,
    effects: Effects,
    jumps: bool,
}

impl Tried<'_> {
    /// There is none where the values would say no more than the glossary.
    fn deed(&self) -> Option<Message> {
        let Instruction { form, target_register, source_register, .. } = self.instruction;
        let same_register =
            (form.target, form.source, target_register) == (Place::Register, Place::Register, source_register);
        let (result, place) = self.result().unzip();
        Some(match form.op {
            Op::Mov => self.copy(self.spell(result?), place?)?,
            Op::Push if self.is_on_address() => say::pushes(self.spell(result?)),
            Op::Pop if self.is_on_address() => say::pops(self.spell(result?), place?),
            Op::Push => say::pushes(self.debugger.describe_pushed(result?, self.debugger.next_line())),
            Op::Pop => say::pops(self.debugger.describe_pushed(result?, self.debugger.line_of_stack_top()), place?),
            Op::Xor | Op::Sub if same_register => say::puts(0, place?),
            Op::Or | Op::And | Op::Test if same_register => say::sets_flags(self.left()?),
            Op::Cmp => say::compares(self.left()?, self.right()?),
            Op::Xchg => say::swaps(self.left()?, self.right()?),
            Op::Neg | Op::Not | Op::Inc | Op::Dec => say::turns(place?, self.left()?, result?),
            Op::Add => self.calculation("+")?,
            Op::Sub => self.calculation("-")?,
            Op::And => self.calculation("AND")?,
            Op::Or => self.calculation("OR")?,
            Op::Xor => self.calculation("XOR")?,
            Op::Imul => self.product()?,
            Op::Idiv => self.quotient()?,
            Op::JumpIf(_) | Op::Jcxz | Op::Loop | Op::Loope | Op::Loopne => self.decision()?,
            _ => return None,
        })
    }

    fn copy(&self, value: String, to: Message) -> Option<Message> {
        let Instruction { form, source_register, .. } = self.instruction;
        let from = match form.source {
            Place::Immediate => return Some(say::puts(value, to)),
            Place::Memory => self.name(self.memory_read()?.location),
            _ => say::named(register_name(source_register, form.wide)),
        };
        Some(say::copies(say::value_from(value, from), to))
    }

    fn calculation(&self, sign: &str) -> Option<Message> {
        let ((result, place), right) = (self.result()?, self.right()?);
        let right =
            if self.instruction.form.source == Place::Immediate { right.to_string() } else { self.spell(right) };
        Some(say::works_out(self.spell(self.left()?), sign, right, self.spell(result), place))
    }

    fn product(&self) -> Option<Message> {
        let (accumulator, place) = if self.instruction.form.wide { ("AX", "DX:AX") } else { ("AL", "AX") };
        let (first, second) = (self.signed(self.register_read(accumulator)?), self.left()?);
        Some(say::works_out(first, '×', second, first * second, say::named(place)))
    }

    fn quotient(&self) -> Option<Message> {
        let dividend = match self.instruction.form.wide {
            true => (self.register_read("DX")? << 16 | self.register_read("AX")?) as i32,
            false => (self.register_read("AX")? as i16).into(),
        };
        let mut written = self.writes().map(|change| (self.signed(change.new), self.name(change.location)));
        let ((quotient, first), (remainder, second)) = (written.next()?, written.next()?);
        Some(say::divides(dividend, self.left()?, quotient, first, remainder, second))
    }

    fn decision(&self) -> Option<Message> {
        let mut reasons = Vec::new();
        if !matches!(self.instruction.form.op, Op::JumpIf(_)) {
            let count = self.writes().next().map(|change| change.new).or(self.register_read("CX"))?;
            reasons.push(format!("CX = {count}"));
        }
        for reading in &self.effects.reads {
            if let Location::Flag(name) = reading.location {
                reasons.push(format!("{name} = {}", reading.value));
            }
        }
        // A jump to the very next instruction looks the same either way.
        (self.instruction.immediate != 0).then(|| say::branch(self.jumps, syntax::verbatim(reasons.join(", "))))
    }

    // What it read and wrote

    fn left(&self) -> Option<i64> {
        self.operand(self.instruction.form.target, self.instruction.target_register)
    }

    fn right(&self) -> Option<i64> {
        self.operand(self.instruction.form.source, self.instruction.source_register)
    }

    fn operand(&self, place: Place, register: u8) -> Option<i64> {
        Some(self.signed(match place {
            Place::Immediate => self.instruction.immediate.into(),
            Place::Memory => self.memory_read()?.value,
            _ => self.register_read(register_name(register, self.instruction.form.wide))?,
        }))
    }

    fn register_read(&self, name: &'static str) -> Option<i64> {
        Some(self.effects.reads.iter().find(|reading| reading.location == Location::Register(name))?.value)
    }

    fn memory_read(&self) -> Option<&Reading> {
        self.effects.reads.iter().find(|reading| matches!(reading.location, Location::Memory(..)))
    }

    fn writes(&self) -> impl DoubleEndedIterator<Item = &Change> {
        self.effects.changes.iter().filter(|change| !matches!(change.location, Location::Flag(_)))
    }

    /// The last value written, and where.
    fn result(&self) -> Option<(i64, Message)> {
        self.writes().next_back().map(|change| (self.signed(change.new), self.name(change.location)))
    }

    // Putting it in words

    fn signed(&self, value: i64) -> i64 {
        if self.instruction.form.wide { (value as i16).into() } else { (value as i8).into() }
    }

    /// SP and BP hold addresses, which every pane shows in hexadecimal.
    fn is_on_address(&self) -> bool {
        let Instruction { form, target_register, source_register, .. } = self.instruction;
        let holds_address =
            |place, register| place == Place::Register && matches!(register_name(register, form.wide), "SP" | "BP");
        holds_address(form.target, target_register) || holds_address(form.source, source_register)
    }

    fn spell(&self, value: i64) -> String {
        if self.is_on_address() { format!("{:04X}h", value as u16) } else { value.to_string() }
    }

    fn name(&self, location: Location) -> Message {
        match location {
            Location::Register(name) | Location::Flag(name) => say::named(name),
            Location::Memory(address, _) => match self.debugger.name_at(address) {
                Some(name) => say::named(name),
                None => say::memory_at(format!("{:04X}", address.offset)),
            },
        }
    }
}

fn service(interrupt: u16, function: u16) -> Message {
    match (interrupt, function) {
        (0x20 | 0x27, _) | (0x21, 0x00 | 0x31 | 0x4C) => say::ends_program(),
        (0x21, 0x02) | (0x10, 0x0E) => say::asks_system(say::print_character()),
        (0x21, 0x09) => say::asks_system(say::print_text()),
        (0x21, 0x01 | 0x07 | 0x08) | (0x16, 0) => say::asks_system(say::read_key()),
        (0x21, 0x0A) => say::asks_system(say::read_line()),
        (0x21, 0x3F) => say::asks_system(say::read_bytes()),
        (0x21, 0x40) => say::asks_system(say::write_bytes()),
        _ => say::int(),
    }
}
