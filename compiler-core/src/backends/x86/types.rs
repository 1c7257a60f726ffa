//! Part 14's code. A value is in AL, AX or DX:AX; a popped one goes to BL, BX or CX:BX.

use alloc::format;

use super::Edition;
use crate::backends::Type::{self, Byte, Long, Word};
use crate::backends::routines::{Expressions, Types};
use crate::backends::{Reference, Writer};
use crate::machines::x86::notation::*;
use crate::messages::crenshaw as say;
use crate::record::arithmetic::{Arithmetic, Operator};
use crate::record::code::Operand::{self, Number};
use crate::record::code::{Memory, Operation};
use crate::record::{Erratum, Pushed, Span};

impl Types for Edition {
    fn allocate_typed(&self, w: &mut Writer, variable: &Reference, kind: Type) {
        let directive = match kind {
            Byte => "db",
            Word => "dw",
            Long => "dd",
        };
        w.print(format!("{} {directive} 0", variable.label));
    }

    fn begin_statements(&self, w: &mut Writer) {
        w.scaffold(&["section .text"]);
    }

    fn load_typed(&self, w: &mut Writer, variable: &Reference, kind: Type) {
        let memory = Memory::at(&variable.label);
        if kind == Long {
            self.emit_naming(w, variable, MOV, &[DX, high_word(&memory).into()]);
        }
        self.emit_naming(w, variable, MOV, &[primary(kind), memory.into()]);
    }

    fn store_typed(&self, w: &mut Writer, variable: &Reference, kind: Type) {
        let memory = Memory::at(&variable.label);
        if kind == Long {
            self.emit_naming(w, variable, MOV, &[high_word(&memory).into(), DX]);
        }
        self.emit_naming(w, variable, MOV, &[memory.into(), primary(kind)]);
    }

    fn load_number(&self, w: &mut Writer, value: u32, kind: Type) {
        let (high, low) = ((value >> 16) as u16, value as u16);
        if kind == Long {
            self.emit(w, MOV, &[DX, Number(high.into())]);
        }
        self.emit(w, MOV, &[primary(kind), Number(low.into())]);
        w.known.constant = Some(value as i32);
    }

    /// Widening extends the sign. Narrowing takes no code: the upper part is simply not used.
    fn convert(&self, w: &mut Writer, from: Type, to: Type) {
        w.note_conversion(from, to);
        if from == Byte && to > Byte {
            self.emit(w, CBW, &[]);
        }
        if from < Long && to == Long {
            self.emit(w, CWD, &[]);
        }
    }

    fn push_typed(&self, w: &mut Writer, kind: Type, operand: Option<Span>) {
        match kind {
            Byte => self.emit(w, CBW, &[]),
            Word => {}
            Long => self.emit_push(w, DX, Pushed::HighWord),
        }
        self.push(w, operand);
    }

    fn pop_add_typed(&self, w: &mut Writer, left: Type, right: Type) -> Type {
        let kind = self.pop_in_either_order(w, left, right);
        w.begin(Arithmetic::new(Operator::Add, kind as u8));
        self.combine(w, kind, ADD, ADC);
        kind
    }

    fn pop_subtract_typed(&self, w: &mut Writer, left: Type, right: Type) -> Type {
        let takes_the_least = w.known.is_size_of_least(Long as u8);
        let kind = self.pop_in_either_order(w, left, right);
        // A narrower left operand has been swapped already, to be widened.
        if left >= right {
            self.swap(w, kind);
        }
        if !takes_the_least {
            w.begin(Arithmetic::new(Operator::Subtract, kind as u8));
        }
        self.combine(w, kind, SUB, SBB);
        kind
    }

    fn pop_multiply_typed(&self, w: &mut Writer, left: Type, right: Type) -> Type {
        let kind = self.pop_in_either_order(w, left, right);
        match kind {
            Long => {
                w.begin(Arithmetic::new(Operator::Multiply, Long as u8));
                self.call_math(w, "MUL32");
            }
            _ => self.emit(w, IMUL, &[secondary(kind)]),
        }
        kind.twice_as_wide()
    }

    /// The dividend is made twice as wide as the divisor, but the quotient keeps the dividend's own type.
    fn pop_divide_typed(&self, w: &mut Writer, dividend: Type, divisor: Type) -> Type {
        self.pop_typed(w, dividend);
        let is_word_by_byte = (dividend, divisor) == (Word, Byte);
        if is_word_by_byte && w.is_correcting {
            self.divide_word_by_widened_byte(w);
            return dividend;
        }
        if dividend == Long {
            self.convert(w, divisor, Long);
        }
        let wider = dividend.wider(divisor);
        self.swap(w, wider);
        if dividend < Long {
            self.convert(w, dividend, divisor.twice_as_wide());
        }
        // The least number divided by -1 does not fit. Where the dividend is a word, IDIV faults instead.
        if wider == Long || dividend < divisor {
            let (operand_bytes, result_bytes) = (wider as u8, dividend as u8);
            w.begin(Arithmetic { result_bytes, ..Arithmetic::new(Operator::Divide, operand_bytes) });
        }
        match wider {
            Long => self.call_math(w, "DIV32"),
            _ => self.emit(w, IDIV, &[secondary(divisor)]),
        }
        if is_word_by_byte {
            w.tag(Erratum::ByteDivisor);
        }
        dividend
    }
}

impl Edition {
    fn pop_typed(&self, w: &mut Writer, kind: Type) {
        self.emit(w, POP, &[BX]);
        if kind == Long {
            self.emit(w, POP, &[CX]);
        }
    }

    fn swap(&self, w: &mut Writer, kind: Type) {
        self.combine(w, kind, XCHG, XCHG);
    }

    /// One operation on the two operands and, if they are long, another on their high words.
    fn combine(&self, w: &mut Writer, kind: Type, low: Operation, high: Operation) {
        self.emit(w, low, &[primary(kind), secondary(kind)]);
        if kind == Long {
            self.emit(w, high, &[DX, CX]);
        }
    }

    /// Pops the left operand, and widens the narrower one, which must be in the primary register for that.
    fn pop_in_either_order(&self, w: &mut Writer, left: Type, right: Type) -> Type {
        self.pop_typed(w, left);
        if left < right {
            self.swap(w, right);
            self.convert(w, left, right);
        } else {
            self.convert(w, right, left);
        }
        left.wider(right)
    }

    fn divide_word_by_widened_byte(&self, w: &mut Writer) {
        w.remark(say::widens(Byte.name(), Word.name()));
        self.emit_fix(w, Erratum::ByteDivisor, CBW, &[]);
        self.swap(w, Word);
        self.emit_fix(w, Erratum::ByteDivisor, CWD, &[]);
        self.emit_fix(w, Erratum::ByteDivisor, IDIV, &[BX]);
    }

    fn call_math(&self, w: &mut Writer, routine: &str) {
        w.uses_math = true;
        self.emit(w, CALL, &[Operand::name(routine)]);
    }
}

/// The register that holds a value or, of a long, its low word.
fn primary(kind: Type) -> Operand {
    if kind == Byte { AL } else { AX }
}

fn secondary(kind: Type) -> Operand {
    if kind == Byte { BL } else { BX }
}
