//! What surrounds a TINY program's code, in the current edition and in that of 2002.

use super::chapter::{Parser, Printed};
use crate::record::{Line, Role};
use crate::x86::runtime;

pub fn header(p: &mut Parser) {
    if p.is_tasm() {
        [".model small", ".stack", ".code", "extrn READ:near, WRITE:near"].into_iter().for_each(|text| p.print(text));
        p.amend(|line| line.superseded = true);
        p.print("PROG segment byte public");
        p.print("\tassume cs:PROG,ds:PROG,es:PROG,ss:PROG");
    } else {
        p.print("org 100h");
        p.print("section .data");
    }
}

pub fn prolog(p: &mut Parser) {
    if p.is_tasm() {
        p.print("MAIN:");
        p.emit_with("MOV AX, _", "PROG");
        p.emit("MOV DS, AX");
        p.emit("MOV ES, AX");
    } else {
        p.print("section .text");
        p.print("_start:");
    }
}

pub fn epilog(p: &mut Parser) {
    p.exit();
    if p.is_tasm() {
        p.record.lines.extend(runtime::INPUT_OUTPUT.lines());
        p.print("PROG ends");
        p.print("\tend MAIN");
    } else if p.state.chapter.output == Printed::ProgramWithRuntime {
        p.record.lines.push(Line::new("", Role::Program));
        p.print("%include \"tinyrtl_dos.inc\"");
        p.amend(|line| line.superseded = true);
        p.record.lines.extend(runtime::INPUT_OUTPUT.lines());
    }
}
