//! Part 14's code generation. A value is in AL, AX or DX:AX; a popped one goes to BL, BX or CX:BX.

use super::chapter::Parser;
use super::names::Reference;
use crate::messages::crenshaw as say;
use crate::record::{Erratum, Pushed, Span};

/// The number is the size in bytes.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Type {
    Byte = 1,
    Word = 2,
    Long = 4,
}

use Type::*;

impl Type {
    pub fn name(self) -> &'static str {
        self.pick("byte", "word", "long")
    }

    fn pick<T>(self, byte: T, word: T, long: T) -> T {
        match self {
            Byte => byte,
            Word => word,
            Long => long,
        }
    }
}

impl Parser<'_> {
    fn emit_all(&mut self, instructions: &[&str]) {
        instructions.iter().for_each(|instruction| self.emit(instruction));
    }

    pub fn load_typed(&mut self, variable: &Reference, kind: Type) -> Type {
        let instructions: &[_] = kind.pick(&["MOV AL, [_]"], &["MOV AX, [_]"], &["MOV DX, [_+2]", "MOV AX, [_]"]);
        instructions.iter().for_each(|instruction| self.emit_naming(instruction, variable));
        kind
    }

    pub fn store_typed(&mut self, variable: &Reference, kind: Type) {
        let instructions: &[_] = kind.pick(&["MOV [_], AL"], &["MOV [_], AX"], &["MOV [_+2], DX", "MOV [_], AX"]);
        instructions.iter().for_each(|instruction| self.emit_naming(instruction, variable));
    }

    /// A number has the narrowest type that holds it.
    pub fn load_number(&mut self, value: u32) -> Type {
        let kind = match value {
            ..128 => Byte,
            128..32768 => Word,
            _ => Long,
        };
        if kind == Long {
            self.emit_with("MOV DX, _", value >> 16);
        }
        self.emit_with(kind.pick("MOV AL, _", "MOV AX, _", "MOV AX, _"), value & 0xFFFF);
        kind
    }

    /// Widening extends the sign. Narrowing takes no code: the upper part is simply not used.
    pub fn convert(&mut self, from: Type, to: Type) {
        if from != to {
            let remark = if from < to { say::widens } else { say::truncates };
            self.remark(self.subject(), remark(from.name(), to.name()));
        }
        if from == Byte && to > Byte {
            self.emit("CBW");
        }
        if from < Long && to == Long {
            self.emit("CWD");
        }
    }

    pub fn push_typed(&mut self, kind: Type, operand: Option<Span>) {
        if kind == Byte {
            self.emit("CBW");
        } else if kind == Long {
            self.emit("PUSH DX");
            self.amend(|line| line.pushes = Some(Pushed::HighWord));
        }
        self.push(operand);
    }

    fn pop_typed(&mut self, kind: Type) {
        self.emit_all(if kind == Long { &["POP BX", "POP CX"] } else { &["POP BX"] });
    }

    fn swap(&mut self, kind: Type) {
        self.emit_all(kind.pick(&["XCHG AL, BL"], &["XCHG AX, BX"], &["XCHG AX, BX", "XCHG DX, CX"]));
    }

    /// Pops the left operand and widens the narrower one, which must be in the primary register for that.
    fn pop_to_same_type(&mut self, left: Type, right: Type, left_must_be_primary: bool) -> Type {
        self.pop_typed(left);
        if left < right {
            self.swap(right);
            self.convert(left, right);
            return right;
        }
        self.convert(right, left);
        if left_must_be_primary {
            self.swap(left);
        }
        left
    }

    pub fn pop_add_typed(&mut self, left: Type, right: Type) -> Type {
        let kind = self.pop_to_same_type(left, right, false);
        self.emit_all(kind.pick(&["ADD AL, BL"], &["ADD AX, BX"], &["ADD AX, BX", "ADC DX, CX"]));
        kind
    }

    pub fn pop_subtract_typed(&mut self, left: Type, right: Type) -> Type {
        let kind = self.pop_to_same_type(left, right, true);
        self.emit_all(kind.pick(&["SUB AL, BL"], &["SUB AX, BX"], &["SUB AX, BX", "SBB DX, CX"]));
        kind
    }

    pub fn pop_multiply_typed(&mut self, left: Type, right: Type) -> Type {
        let kind = self.pop_to_same_type(left, right, false);
        self.state.uses_math |= kind == Long;
        self.emit(kind.pick("IMUL BL", "IMUL BX", "CALL MUL32"));
        kind.pick(Word, Long, Long)
    }

    /// The dividend is made twice as wide as the divisor, but the quotient keeps the dividend's own type.
    pub fn pop_divide_typed(&mut self, dividend: Type, divisor: Type) -> Type {
        let wider = if dividend < divisor { divisor } else { dividend };
        let word_by_byte = (dividend, divisor) == (Word, Byte);
        self.pop_typed(dividend);
        if word_by_byte && self.correcting() {
            self.remark(self.subject(), say::widens(Byte.name(), Word.name()));
            self.emit_fix(Erratum::ByteDivisor, "CBW", "");
            self.swap(Word);
            self.emit_fix(Erratum::ByteDivisor, "CWD", "");
            self.emit_fix(Erratum::ByteDivisor, "IDIV BX", "");
            return dividend;
        }
        if dividend == Long {
            self.convert(divisor, Long);
        }
        self.swap(wider);
        if dividend < Long {
            self.convert(dividend, divisor.pick(Word, Long, Long));
        }
        self.state.uses_math |= wider == Long;
        self.emit(if wider == Long { "CALL DIV32" } else { divisor.pick("IDIV BL", "IDIV BX", "") });
        if word_by_byte {
            self.tag(Erratum::ByteDivisor);
        }
        dividend
    }
}
