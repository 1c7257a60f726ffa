//! Sorts an evaluated operand into one of the processor's kinds.

use super::expression::Expression;
use super::names::NameId;
use super::register::Register;
use super::value::{Meaning, Scope, Value};
use super::{Checked, Columns, Problem};
use crate::machines::x86::assembler::messages as say;
use crate::machines::x86::cpu::{BP, BX, CS, DI, DS, ES, SI, SS};
use crate::messages::Message;
use crate::options::Syntax;

pub(super) struct Operand {
    pub kind: Kind,
    /// In bytes, where the operand itself tells.
    pub size: Option<u8>,
    pub value: Value,
    pub columns: Columns,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Register(u8),
    Segment(u8),
    /// `rm` is the ModR/M field for the registers, or `None` for a bare address.
    Memory {
        rm: Option<u8>,
        prefix: Option<u8>,
    },
    Immediate,
}

impl Operand {
    pub fn new(expression: &Expression, scope: &Scope, assumed: [Option<NameId>; 4], syntax: Syntax) -> Checked<Self> {
        let (value, columns) = (scope.evaluate(expression)?, expression.columns.clone());
        // In MASM, WORD PTR makes a variable of any label.
        let typed_label =
            syntax == Syntax::Tasm && value.size.is_some() && value.meaning != Meaning::Number && !value.strict;
        let (kind, size) = match value.as_register() {
            Some(Register::Byte(number)) => (Kind::Register(number), Some(1)),
            Some(Register::Word(number)) => (Kind::Register(number), Some(2)),
            Some(Register::Segment(number)) => (Kind::Segment(number), Some(2)),
            None if value.memory || typed_label => (memory(&value, &columns, scope, assumed, syntax)?, value.size),
            None if value.has_registers() => {
                return Err(Problem::new(&columns, say::register_arithmetic()).with_help(say::address_needs_brackets()));
            }
            None => (Kind::Immediate, value.size),
        };
        if value.size.is_some_and(|stated| Some(stated) != size) {
            return Err(Problem::new(&columns, say::register_has_a_size()));
        }
        Ok(Self { kind, size, value, columns })
    }

    pub fn problem(&self, message: Message) -> Problem {
        Problem::new(&self.columns, message)
    }

    pub fn is_memory(&self) -> bool {
        matches!(self.kind, Kind::Memory { .. })
    }

    pub fn is_accumulator(&self) -> bool {
        self.kind == Kind::Register(0)
    }

    /// Whether the number can be stored as one byte that the processor extends.
    pub fn is_short(&self) -> bool {
        self.value.meaning == Meaning::Number && i8::try_from(self.value.number as i16).is_ok()
    }
}

fn memory(
    value: &Value,
    columns: &Columns,
    scope: &Scope,
    assumed: [Option<NameId>; 4],
    syntax: Syntax,
) -> Checked<Kind> {
    let uses = |number| value.registers.contains(&Some(Register::Word(number)));
    if let Some(register) =
        value.registers.iter().flatten().find(|register| !matches!(register, Register::Word(BX | BP | SI | DI)))
    {
        return Err(Problem::new(columns, say::cannot_address(register.name())).with_help(say::address_forms()));
    }
    let rm = match (value.registers, uses(BX), uses(BP), uses(SI), uses(DI)) {
        ([None, _], ..) => None,
        (_, true, _, true, _) => Some(0),
        (_, true, _, _, true) => Some(1),
        (_, _, true, true, _) => Some(2),
        (_, _, true, _, true) => Some(3),
        ([_, Some(_)], ..) => return Err(Problem::new(columns, say::bad_address()).with_help(say::address_forms())),
        (_, _, _, true, _) => Some(4),
        (_, _, _, _, true) => Some(5),
        (_, _, true, ..) => Some(6),
        _ => Some(7),
    };
    let usual = if uses(BP) { SS } else { DS };
    // MASM reaches a variable through whichever register ASSUME says holds its segment.
    let reaching = || {
        let Meaning::Offset { segment } = value.meaning else { return None };
        let holds = |register: u8| {
            assumed[usize::from(register)].and_then(|id| scope.values[id]) == Some(Value::segment(segment))
        };
        [usual, DS, ES, SS, CS].into_iter().find(|&register| holds(register))
    };
    let register = match syntax {
        Syntax::Nasm => value.segment_register,
        Syntax::Tasm => value.segment_register.or_else(reaching).filter(|&register| register != usual),
    };
    Ok(Kind::Memory { rm, prefix: register.map(|register| 0x26 | register << 3) })
}
