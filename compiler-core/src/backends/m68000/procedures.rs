//! Part 13's frames and calls. A6 is the frame pointer.

use super::outline::EXIT;
use super::{Original, emit, emit_push, line, store_through_a0, through_a0};
use crate::backends::routines::{Expressions, Outline, Procedures};
use crate::backends::{FrameLayout, Place, Reference, Writer};
use crate::machines::m68000::notation::*;
use crate::machines::m68000::runtime::EXIT_DEFINITION;
use crate::record::code::Memory;
use crate::record::code::Operand::{self, Number};
use crate::record::{Erratum, Line, Pushed, Span};

impl Procedures for Original {
    /// This part uses the name, and never defines it.
    fn begin_declarations(&self, w: &mut Writer) {
        w.scaffold(&[EXIT_DEFINITION]);
    }

    fn allocate_global(&self, w: &mut Writer, variable: &Reference) {
        self.allocate(w, variable, 0);
    }

    fn begin_main(&self, w: &mut Writer) {
        self.prolog(w);
    }

    /// The book prints the exit at the final dot, so the main block runs on into whatever stands between.
    fn end_early_main(&self, w: &mut Writer) {
        if w.is_correcting {
            w.print(EXIT);
        }
        w.tag(Erratum::FallThrough);
    }

    /// Between A6 and the parameters lie the saved A6 and the return address.
    fn frame_layout(&self, _: &mut Writer) -> FrameLayout {
        FrameLayout { last_parameter: 8, address_bytes: 4 }
    }

    fn begin_procedure(&self, w: &mut Writer, procedure: &Reference, local_words: Option<i32>) {
        w.add(Line::of_label(procedure.label.clone()));
        emit(w, LINK, &[A6, Number(-2 * local_words.unwrap_or(0))]);
    }

    fn end_procedure(&self, w: &mut Writer, _: Option<i32>) {
        emit(w, UNLK, &[A6]);
        emit(w, RTS, &[]);
    }

    fn load_from(&self, w: &mut Writer, place: &Place) {
        match place {
            Place::Global(variable) => self.load_variable(w, variable),
            Place::InFrame(offset) => emit(w, MOVE, &[in_frame(*offset), D0]),
            Place::Indirect(offset, _) => {
                emit(w, MOVE_L, &[in_frame(*offset), A0]);
                emit(w, MOVE, &[through_a0(), D0]);
            }
        }
    }

    fn store_in(&self, w: &mut Writer, place: &Place) {
        match place {
            Place::Global(variable) => self.store(w, variable),
            Place::InFrame(offset) => emit(w, MOVE, &[D0, in_frame(*offset)]),
            Place::Indirect(offset, _) => {
                emit(w, MOVE_L, &[in_frame(*offset), A0]);
                store_through_a0(w);
            }
        }
    }

    /// The book takes every argument for a global, even a parameter that is being handed on.
    fn push_address(&self, w: &mut Writer, place: &Place) {
        let push_address_of =
            |w: &mut Writer, operand| w.add(Line { pushes: Some(Pushed::AddressOf), ..line(PEA, &[operand]) });
        match place {
            Place::Global(variable) => push_address_of(w, Memory::at(&variable.label).into()),
            Place::InFrame(offset) => push_address_of(w, in_frame(*offset)),
            Place::Indirect(offset, _) if w.is_correcting => {
                emit_push(w, MOVE_L, in_frame(*offset), Some(Pushed::AddressOf))
            }
            Place::Indirect(_, name) => push_address_of(w, Memory::at(name).into()),
        }
        if matches!(place, Place::Indirect(..)) {
            w.tag(Erratum::ForwardedParameter);
        }
    }

    fn call_procedure(&self, w: &mut Writer, procedure: &Reference, call: Span) {
        w.add(Line { pushes: Some(Pushed::Return(procedure.index)), ..line(BSR, &[Operand::name(&procedure.label)]) });
        w.point_at(call);
    }

    fn clean_stack(&self, w: &mut Writer, bytes: i32) {
        if bytes > 0 {
            emit(w, ADD, &[Number(bytes), SP]);
        }
    }
}

fn in_frame(offset: i32) -> Operand {
    Memory { offset, ..Memory::through("A6") }.into()
}
