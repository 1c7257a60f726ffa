//! The outline of a whole program, most of which each edition prints in its own way.

use alloc::format;

use super::Edition;
use crate::backends::routines::Outline;
use crate::backends::{Reference, Writer};
use crate::machines::x86::notation::CALL;
use crate::record::code::Operand;

impl Outline for Edition {
    fn header(&self, w: &mut Writer) {
        (self.header)(w);
    }

    fn allocate(&self, w: &mut Writer, variable: &Reference, value: i32) {
        w.print(format!("{}{}\tdw {value}", variable.label, self.after_data_label));
        w.tag_if_clashing(variable);
    }

    fn prolog(&self, w: &mut Writer) {
        (self.prolog)(w);
    }

    fn epilog(&self, w: &mut Writer) {
        (self.epilog)(w);
    }

    fn read_value(&self, w: &mut Writer) {
        self.emit(w, CALL, &[Operand::name("READ")]);
    }

    fn write_value(&self, w: &mut Writer) {
        self.emit(w, CALL, &[Operand::name("WRITE")]);
    }
}
