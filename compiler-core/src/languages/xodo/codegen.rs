//! Writing lines of assembly.

use alloc::format;
use alloc::string::String;

use super::state::{Location, Parser};
use crate::machines::x86::notation::*;
use crate::record::arithmetic::{Arithmetic, Operator};
use crate::record::code::{Base, Instruction, Memory, Operand, Operation};
use crate::record::{Line, Pushed, Role, Span};

impl Parser<'_> {
    /// Writes a line that is neither an instruction nor a label.
    pub(super) fn write(&mut self, text: impl Into<String>) {
        self.add_line(Line::new(text, Role::Program));
    }

    pub(super) fn emit(&mut self, operation: Operation, operands: &[Operand]) {
        self.add_line(line(operation, operands));
    }

    /// Emits a jump or a call.
    pub(super) fn emit_to(&mut self, operation: Operation, label: &str) {
        self.emit(operation, &[Operand::name(label)]);
    }

    pub(super) fn post(&mut self, label: &str) {
        self.add_line(Line::of_label(label.into()));
    }

    pub(super) fn section(&mut self, name: &'static str) {
        if core::mem::replace(&mut self.state.section, name) != name {
            self.write(format!("section {name}"));
        }
    }

    /// Calls a routine of the library, which is then linked.
    pub(super) fn call_library(&mut self, routine: &'static str) {
        let span = self.subject();
        self.state.library.entry(routine).or_insert(span);
        self.emit_to(CALL, routine);
    }

    pub(super) fn load_count(&mut self, count: usize) {
        self.emit(MOV, &[CX, Operand::Number(count as i32)]);
    }

    pub(super) fn load_value(&mut self, from: Memory) {
        let high = high_word(&from);
        self.emit(MOV, &[AX, from.into()]);
        self.emit(MOV, &[DX, high.into()]);
    }

    pub(super) fn store_value(&mut self, to: Memory) {
        let high = high_word(&to);
        self.emit(MOV, &[to.into(), AX]);
        self.emit(MOV, &[high.into(), DX]);
    }

    pub(super) fn push_value(&mut self, span: Span) {
        self.push_register(DX, Pushed::HighWord, span);
        self.push_register(AX, Pushed::Operand, span);
    }

    pub(super) fn push_register(&mut self, register: Operand, pushed: Pushed, span: Span) {
        self.add_line(Line { span: Some(span), pushes: Some(pushed), ..line(PUSH, &[register]) });
    }

    /// Leaves the left operand in CX:BX, and the right in DX:AX.
    pub(super) fn pop_left(&mut self) {
        self.emit(POP, &[BX]);
        self.emit(POP, &[CX]);
    }

    /// Leaves the left operand in DX:AX, and the right in CX:BX.
    pub(super) fn pop_left_first(&mut self) {
        self.emit(MOV, &[BX, AX]);
        self.emit(MOV, &[CX, DX]);
        self.emit(POP, &[AX]);
        self.emit(POP, &[DX]);
    }

    /// Writes the code of an operation that can overflow.
    pub(super) fn compute(&mut self, operator: Operator, write_code: impl FnOnce(&mut Self)) {
        let first = self.record.lines.len();
        write_code(self);
        self.record.lines[first].computes = Some(Arithmetic::new(operator, 4));
    }

    pub(super) fn add(&mut self) {
        self.emit(ADD, &[AX, BX]);
        self.emit(ADC, &[DX, CX]);
    }

    pub(super) fn negate(&mut self) {
        self.emit(NEG, &[DX]);
        self.emit(NEG, &[AX]);
        self.emit(SBB, &[DX, Operand::Number(0)]);
    }

    /// Takes CX:BX from DX:AX.
    pub(super) fn subtract(&mut self) {
        self.emit(SUB, &[AX, BX]);
        self.emit(SBB, &[DX, CX]);
    }

    /// Puts a place's address in a register.
    pub(super) fn address(&mut self, location: &Location, register: Operand) {
        match location {
            // The assembler knows the address of a global variable. That of a local is known only when the code runs.
            Location::At(Memory { base: Base::Label(label), .. }) => self.emit(MOV, &[register, Operand::name(label)]),
            Location::At(in_frame) => self.emit(LEA, &[register, in_frame.clone().into()]),
            Location::Through(pointer) => self.emit(MOV, &[register, pointer.clone().into()]),
            Location::InAx if register == AX => {}
            Location::InAx => self.emit(MOV, &[register, AX]),
        }
    }

    /// Makes a place's address the current value.
    pub(super) fn load_address(&mut self, location: &Location) {
        self.address(location, AX);
        self.emit(XOR, &[DX, DX]);
    }
}

fn line(operation: Operation, operands: &[Operand]) -> Line {
    Line::of_instruction(Instruction { operation, operands: operands.into() }, spell)
}
