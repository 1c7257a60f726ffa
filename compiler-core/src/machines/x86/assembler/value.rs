//! Works out what an expression stands for, given where everything was in the last pass.

use alloc::vec::Vec;

use super::expression::{Binary, Distance, Expression, Term, Unary, later_register};
use super::names::{NameId, Names};
use super::register::Register;
use super::{Checked, Columns, Problem, reserved};
use crate::machines::x86::assembler::messages as say;
use crate::messages::{Message, syntax};
use crate::record::Address;

/// A number, with all that an operand may say about it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Value {
    pub number: i64,
    pub meaning: Meaning,
    /// Registers added to the number.
    pub registers: [Option<Register>; 2],
    /// The contents of memory are meant, and not the address.
    pub memory: bool,
    /// In bytes.
    pub size: Option<u8>,
    /// How many items a variable was declared with.
    pub length: i64,
    /// The count before its DUP, if it starts with one, and else 1.
    pub first_count: i64,
    pub distance: Option<Distance>,
    pub strict: bool,
    /// The segment register named before a colon.
    pub segment_register: Option<u8>,
    /// The segment number written before a colon.
    pub far_segment: Option<u16>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Meaning {
    #[default]
    Number,
    /// An offset in this segment. It always takes 16 bits, however small it is.
    Offset { segment: u16 },
    /// A segment's number, which DOS must adjust when it loads the program.
    Segment,
}

impl Value {
    pub fn number(number: i64) -> Self {
        Self { number, ..Self::default() }
    }

    pub fn at(address: Address) -> Self {
        Self { meaning: Meaning::Offset { segment: address.segment }, ..Self::number(address.offset.into()) }
    }

    pub fn segment(segment: u16) -> Self {
        Self { meaning: Meaning::Segment, ..Self::number(segment.into()) }
    }

    pub fn has_registers(&self) -> bool {
        self.registers[0].is_some()
    }

    /// The register that this is, if it is nothing else.
    pub fn as_register(&self) -> Option<Register> {
        let bare = !self.memory && self.number == 0 && self.meaning == Meaning::Number && self.registers[1].is_none();
        self.registers[0].filter(|_| bare && self.segment_register.is_none())
    }
}

/// What expressions may ask about.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub names: &'a Names,
    pub values: &'a [Option<Value>],
    pub here: Address,
    pub section_start: Address,
}

impl Scope<'_> {
    pub fn evaluate(&self, expression: &Expression) -> Checked<Value> {
        let problem = |message| Problem::new(&expression.columns, message);
        // The top of the stack is kept apart, so that a lone term allocates nothing.
        let (mut below, mut top) = (Vec::new(), None::<Value>);
        for term in &expression.postfix {
            let value = match *term {
                Term::Number(number) => Value::number(number),
                Term::Name(id, ref columns) => self.values[id].ok_or_else(|| self.unknown(id, columns))?,
                Term::Register(register) => Value { registers: [Some(register), None], ..Value::default() },
                Term::Here => Value::at(self.here),
                Term::SectionStart => Value::at(self.section_start),
                Term::Unary(operator) => unary(operator, top.take().unwrap_or_default()).map_err(problem)?,
                Term::Binary(operator) => {
                    let (left, right) = (below.pop().unwrap_or_default(), top.take().unwrap_or_default());
                    binary(operator, left, right).map_err(problem)?
                }
            };
            below.extend(top.replace(value));
        }
        Ok(top.unwrap_or_default())
    }

    /// Evaluates an expression in which registers make no sense.
    pub fn constant(&self, expression: &Expression) -> Checked<Value> {
        let value = self.evaluate(expression)?;
        if value.has_registers() { Err(Problem::new(&expression.columns, say::needs_constant())) } else { Ok(value) }
    }

    fn unknown(&self, id: NameId, columns: &Columns) -> Problem {
        let name = &self.names.all[id];
        if name.defined {
            Problem::new(columns, say::no_value(&name.text))
        } else if reserved::is_register(&name.text) {
            later_register(&name.text, columns)
        } else {
            Problem::new(columns, say::undefined_label(&name.text))
        }
    }
}

/// The advice for an undefined name. It searches the whole table, so it is given once the passes are over.
pub(super) fn advise_on_undefined(name: &str, names: &Names) -> Message {
    let hexadecimal = name.strip_suffix(['h', 'H']).is_some_and(|digits| u32::from_str_radix(digits, 16).is_ok());
    match names.nearest_defined(name) {
        _ if hexadecimal => say::hex_needs_digit(name),
        Some(nearest) => syntax::did_you_mean(nearest),
        None => say::define_it(name),
    }
}

fn unary(operator: Unary, value: Value) -> Result<Value, Message> {
    let arithmetic =
        |number| if value.has_registers() { Err(say::register_arithmetic()) } else { Ok(Value::number(number)) };
    let item_size = i64::from(value.size.unwrap_or(0));
    match operator {
        Unary::Plus => Ok(value),
        Unary::Negate => arithmetic(value.number.wrapping_neg()),
        Unary::Not => arithmetic(!value.number),
        Unary::High => arithmetic(value.number >> 8 & 0xFF),
        Unary::Low => arithmetic(value.number & 0xFF),
        Unary::Type => arithmetic(item_size),
        Unary::LengthOf => arithmetic(value.length),
        Unary::SizeOf => arithmetic(value.length.wrapping_mul(item_size)),
        Unary::Length => arithmetic(value.first_count),
        Unary::FirstSize => arithmetic(value.first_count.wrapping_mul(item_size)),
        Unary::Brackets => Ok(Value { memory: true, ..value }),
        Unary::Size(size) => Ok(Value { size: Some(size), ..value }),
        Unary::Distance(distance) => Ok(Value { distance: Some(distance), ..value }),
        Unary::Strict => Ok(Value { strict: true, ..value }),
        Unary::Offset if value.has_registers() => Err(say::offset_of_register()),
        Unary::Offset => Ok(Value { meaning: value.meaning, strict: true, ..Value::number(value.number) }),
        Unary::Seg => match value.meaning {
            Meaning::Offset { segment } => Ok(Value::segment(segment)),
            Meaning::Segment => Ok(value),
            Meaning::Number => Err(say::seg_needs_label()),
        },
    }
}

fn binary(operator: Binary, left: Value, right: Value) -> Result<Value, Message> {
    let (a, b) = (left.number, right.number);
    let number = match operator {
        Binary::Colon => return colon(left, right),
        Binary::Add => return add(left, right),
        _ if right.has_registers() => return Err(say::register_arithmetic()),
        Binary::Subtract if right.meaning == Meaning::Number => return Ok(Value { number: a.wrapping_sub(b), ..left }),
        // The distance between two labels is a plain number.
        Binary::Subtract => {
            let memory = left.memory && left.has_registers();
            return Ok(Value { registers: left.registers, memory, ..Value::number(a.wrapping_sub(b)) });
        }
        _ if left.has_registers() => return Err(say::register_arithmetic()),
        Binary::Or => a | b,
        Binary::Xor => a ^ b,
        Binary::And => a & b,
        Binary::ShiftLeft => a.wrapping_shl(b as u32),
        // The shift has no sign. Up to 32 places that changes no bit that can be stored, and a sign keeps the value in range.
        Binary::ShiftRight if b > 32 => (a as u64).wrapping_shr(b as u32) as i64,
        Binary::ShiftRight => a.wrapping_shr(b as u32),
        Binary::Multiply => a.wrapping_mul(b),
        Binary::Relation(orders, truth) => i64::from(orders >> (a.cmp(&b) as i8 + 1) & 1) * i64::from(truth),
        _ if b == 0 => return Err(say::constant_division_by_zero()),
        Binary::Divide => a.wrapping_div(b),
        Binary::Remainder => a.wrapping_rem(b),
        Binary::UnsignedDivide => (a as u64 / b as u64) as i64,
        Binary::UnsignedRemainder => (a as u64 % b as u64) as i64,
    };
    Ok(Value::number(number))
}

fn add(left: Value, right: Value) -> Result<Value, Message> {
    let mut registers = left.registers.into_iter().chain(right.registers).flatten();
    let sum = Value {
        number: left.number.wrapping_add(right.number),
        meaning: if left.meaning == Meaning::Number { right.meaning } else { left.meaning },
        registers: [registers.next(), registers.next()],
        memory: left.memory || right.memory,
        size: left.size.or(right.size),
        segment_register: left.segment_register.or(right.segment_register),
        ..left
    };
    if registers.next().is_some() { Err(say::bad_address()) } else { Ok(sum) }
}

fn colon(left: Value, right: Value) -> Result<Value, Message> {
    match left.as_register() {
        Some(Register::Segment(register)) => Ok(Value { segment_register: Some(register), memory: true, ..right }),
        _ if left.has_registers() => Err(say::colon_needs_segment()),
        // A label already knows its segment.
        _ if left.meaning == Meaning::Segment => Ok(right),
        _ => Ok(Value { far_segment: Some(left.number as u16), ..right }),
    }
}
