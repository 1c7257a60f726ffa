//! The current edition, for NASM. Its programs are COM files.

use super::Edition;
use crate::backends::{Printed, Writer};
use crate::machines::x86::notation::*;
use crate::machines::x86::{runtime, scaffolding};
use crate::options::Syntax;
use crate::record::{Line, Role};

pub(in crate::backends) static EDITION: Edition = Edition {
    syntax: Syntax::Nasm,
    spell,
    own_names: &[],
    after_data_label: "",
    before_header: &[scaffolding::PROCESSOR],
    header,
    prolog,
    epilog,
    multiply: |w| EDITION.emit(w, IMUL, &[BX]),
    divide: |w| EDITION.emit(w, IDIV, &[BX]),
};

pub(super) const ENTRY_POINT: &str = "_start";

fn header(w: &mut Writer) {
    w.print("org 100h");
    w.print("section .data");
}

fn prolog(w: &mut Writer) {
    w.print("section .text");
    w.add(Line::of_label(ENTRY_POINT.into()));
}

fn epilog(w: &mut Writer) {
    EDITION.emit(w, MOV, &[AX, EXIT_REQUEST]);
    EDITION.emit(w, INT, &[DOS]);
    if w.printed == Printed::ProgramWithRuntime {
        w.supply([Line::new("", Role::Program)]);
        w.add(Line { superseded: true, ..Line::new("%include \"tinyrtl_dos.inc\"", Role::Program) });
        w.supply(runtime::INPUT_OUTPUT.lines());
    }
}
