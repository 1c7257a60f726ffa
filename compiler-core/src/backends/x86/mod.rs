//! Felipo Soranz's two editions of the book for the 8086. AX is the primary register, and an operand is popped into BX.
//!
//! They share their routines. What sets each apart is in [`nasm`] and [`tasm`].

mod control;
mod expressions;
pub(super) mod nasm;
mod outline;
mod procedures;
mod program;
pub(super) mod tasm;
mod types;

use alloc::string::String;

use super::{Reference, Writer};
use crate::machines::x86::notation::PUSH;
use crate::options::Syntax;
use crate::record::code::{Instruction, Operand, Operation};
use crate::record::{Erratum, Line, Pushed};

pub(super) struct Edition {
    syntax: Syntax,
    spell: fn(&Instruction) -> String,
    /// The names that its outline takes, beside those that its assembler does.
    own_names: &'static [&'static str],
    /// What follows a variable's name where it is allocated.
    after_data_label: &'static str,
    /// The scaffolding that a whole program needs.
    before_header: &'static [&'static str],
    header: fn(&mut Writer),
    prolog: fn(&mut Writer),
    epilog: fn(&mut Writer),
    /// These two take the left operand in AX, and the right in BX.
    multiply: fn(&mut Writer),
    divide: fn(&mut Writer),
}

impl Edition {
    fn line(&self, operation: Operation, operands: &[Operand]) -> Line {
        Line::of_instruction(Instruction { operation, operands: operands.into() }, self.spell)
    }

    /// The book's `EmitLn`.
    fn emit(&self, w: &mut Writer, operation: Operation, operands: &[Operand]) {
        w.add(self.line(operation, operands));
    }

    /// Emits an instruction that the book does not have.
    fn emit_fix(&self, w: &mut Writer, erratum: Erratum, operation: Operation, operands: &[Operand]) {
        self.emit(w, operation, operands);
        w.tag(erratum);
    }

    /// Emits an instruction that has a symbol in one of its operands.
    fn emit_naming(&self, w: &mut Writer, symbol: &Reference, operation: Operation, operands: &[Operand]) {
        self.emit(w, operation, operands);
        w.tag_if_clashing(symbol);
    }

    /// Emits an instruction that sets the flags by the value that it leaves in AX.
    fn emit_arithmetic(&self, w: &mut Writer, operation: Operation, operands: &[Operand]) {
        self.emit(w, operation, operands);
        w.known.flags_follow_value = true;
    }

    /// Pushes a register, and tells the debugger what it holds.
    fn emit_push(&self, w: &mut Writer, register: Operand, holds: Pushed) {
        w.add(Line { pushes: Some(holds), ..self.line(PUSH, &[register]) });
    }
}
