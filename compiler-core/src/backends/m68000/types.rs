//! Part 14's code. A value of any size is in D0, and a popped one goes to D7.

use alloc::format;
use alloc::string::ToString;

use super::{Original, emit, emit_push, emit_tagged, operand_for, point_at_variable, print_superseded, through_a0};
use crate::backends::Type::{self, Byte, Long, Word};
use crate::backends::routines::Types;
use crate::backends::{Reference, Writer};
use crate::machines::m68000::notation::*;
use crate::machines::m68000::scaffolding::{ALIGN, START};
use crate::record::arithmetic::{Arithmetic, Operator};
use crate::record::code::Operand::{self, Digits, Hexadecimal};
use crate::record::code::Operation;
use crate::record::{Erratum, Pushed, Span};

/// An operation for a byte, a word and a long.
type InEachSize = [&'static str; 3];

const MOVES: InEachSize = ["MOVE.B", "MOVE.W", "MOVE.L"];
const ADDS: InEachSize = ["ADD.B", "ADD.W", "ADD.L"];
const SUBS: InEachSize = ["SUB.B", "SUB.W", "SUB.L"];
const NEGS: InEachSize = ["NEG.B", "NEG.W", "NEG.L"];
const CONSTANTS: InEachSize = ["DC.B", "DC.W", "DC.L"];

fn sized(operations: InEachSize, kind: Type) -> Operation {
    Operation(match kind {
        Byte => operations[0],
        Word => operations[1],
        Long => operations[2],
    })
}

/// An operand, once it is in a register.
struct Held {
    register: Operand,
    kind: Type,
    /// A number has no sign, so either way of widening it will do.
    is_number: bool,
}

impl Types for Original {
    fn allocate_typed(&self, w: &mut Writer, variable: &Reference, kind: Type) {
        if kind != Byte {
            align(w);
        }
        w.print(format!("{}:\t{} 0", variable.label, sized(CONSTANTS, kind).0));
        w.data_bytes += kind as usize;
    }

    fn begin_statements(&self, w: &mut Writer) {
        align(w);
        w.scaffold(&[START]);
    }

    fn load_typed(&self, w: &mut Writer, variable: &Reference, kind: Type) {
        let operand = operand_for(w, variable);
        emit(w, sized(MOVES, kind), &[operand, D0]);
    }

    fn store_typed(&self, w: &mut Writer, variable: &Reference, kind: Type) {
        w.blame = None;
        point_at_variable(w, variable);
        emit(w, sized(MOVES, kind), &[D0, through_a0()]);
    }

    fn load_number(&self, w: &mut Writer, value: u32, kind: Type) {
        emit(w, sized(MOVES, kind), &[Digits(value.to_string()), D0]);
        w.known.constant = Some(value as i32);
    }

    /// Narrowing takes no code: the upper part is simply not used.
    fn convert(&self, w: &mut Writer, from: Type, to: Type) {
        let value = primary(w, from);
        if from > to {
            w.note_conversion(from, to);
        }
        widen(w, &value, to);
    }

    fn push_typed(&self, w: &mut Writer, kind: Type, operand: Option<Span>) {
        w.waiting.push(w.known.constant.is_some());
        emit_push(w, sized(MOVES, kind), D0, operand.map(|_| Pushed::Operand));
        operand.into_iter().for_each(|source| w.point_at(source));
        w.blames_waiting.push(w.blame.take());
    }

    fn pop_add_typed(&self, w: &mut Writer, left: Type, right: Type) -> Type {
        let kind = left.wider(right);
        pop_as(w, left, right, kind);
        w.begin(Arithmetic::new(Operator::Add, kind as u8));
        emit(w, sized(ADDS, kind), &[D7, D0]);
        kind
    }

    fn pop_subtract_typed(&self, w: &mut Writer, left: Type, right: Type) -> Type {
        let (kind, takes_the_least) = (left.wider(right), w.known.is_size_of_least(Long as u8));
        pop_as(w, left, right, kind);
        if !takes_the_least {
            w.begin(Arithmetic::new(Operator::SubtractFrom, kind as u8));
        }
        emit(w, sized(SUBS, kind), &[D7, D0]);
        emit(w, sized(NEGS, kind), &[D0]);
        kind
    }

    fn pop_multiply_typed(&self, w: &mut Writer, left: Type, right: Type) -> Type {
        let kind = left.wider(right);
        pop_as(w, left, right, kind.wider(Word));
        if kind == Long {
            w.begin(Arithmetic::new(Operator::Multiply, Long as u8));
            call_math(w, "MUL32");
        } else {
            emit(w, MULS, &[D7, D0]);
        }
        kind.twice_as_wide()
    }

    /// The dividend is always made a long. By the book's own table, the quotient keeps the dividend's type.
    fn pop_divide_typed(&self, w: &mut Writer, dividend: Type, divisor: Type) -> Type {
        let [left, right] = pop(w, dividend, divisor);
        let wider = dividend.wider(divisor).wider(Word);
        widen(w, &left, Long);
        widen(w, &right, wider);
        let is_mistyped = dividend < Long && divisor == Long;
        let quotient = if is_mistyped && !w.is_correcting { Long } else { dividend };
        // The least number divided by -1 does not fit. Where it is as wide as the division, that faults instead.
        if quotient < wider {
            w.begin(Arithmetic { result_bytes: quotient as u8, ..Arithmetic::new(Operator::Divide, wider as u8) });
        }
        if wider == Long {
            call_math(w, "DIV32");
        } else {
            emit(w, DIVS, &[D0, D7]);
            emit(w, sized(MOVES, Word), &[D7, D0]);
        }
        if is_mistyped {
            w.tag(Erratum::LongQuotient);
            w.blame = Some(Erratum::LongQuotient);
        }
        quotient
    }
}

/// Call before a word, a long or the code. As printed, the blame goes to the line before.
fn align(w: &mut Writer) {
    if w.data_bytes.is_multiple_of(2) {
        return;
    }
    if !w.is_correcting {
        return w.tag(Erratum::OddAddress);
    }
    print_superseded(w, "\tEVEN");
    w.tag(Erratum::OddAddress);
    w.scaffold(&[ALIGN]);
    w.data_bytes += 1;
}

fn primary(w: &Writer, kind: Type) -> Held {
    Held { register: D0, kind, is_number: w.known.constant.is_some() }
}

fn pop(w: &mut Writer, left: Type, right: Type) -> [Held; 2] {
    let operands = [Held { register: D7, kind: left, is_number: w.waiting.pop() == Some(true) }, primary(w, right)];
    w.blame = w.blames_waiting.pop().flatten().or(w.blame);
    emit(w, sized(MOVES, left), &[POPPED, D7]);
    operands
}

/// Pops the left operand, and makes both of one type.
fn pop_as(w: &mut Writer, left: Type, right: Type, kind: Type) {
    pop(w, left, right).iter().for_each(|operand| widen(w, operand, kind));
}

/// The book's bytes have no sign, and those of the 8086 edition have.
fn widen(w: &mut Writer, value: &Held, to: Type) {
    let register = [value.register.clone()];
    if value.kind >= to {
        return;
    }
    w.note_conversion(value.kind, to);
    if value.kind == Byte && w.is_correcting && !value.is_number {
        emit_tagged(w, Erratum::UnsignedBytes, EXT_W, &register);
    } else if value.kind == Byte {
        emit(w, AND_W, &[Hexadecimal(0xFF), value.register.clone()]);
        if !value.is_number {
            w.tag(Erratum::UnsignedBytes);
        }
    }
    if to == Long {
        emit(w, EXT_L, &register);
    }
}

fn call_math(w: &mut Writer, routine: &str) {
    w.uses_math = true;
    emit(w, JSR, &[Operand::name(routine)]);
}
