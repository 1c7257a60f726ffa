//! What the chapters print.

use compiler_core::{EventKind, Options};
use insta::assert_snapshot;

use crate::support::*;

/// The listing as printed, with `|` between lines.
fn listing(language: &str, source: &str, options: Options) -> String {
    let compilation = compile_with(language, source, options);
    assert_eq!(complaints(&compilation), [""; 0]);
    compilation.listing().lines().map(|line| line.trim().replace('\t', " ")).collect::<Vec<_>>().join(" | ")
}

#[test]
fn each_chapter_negates_in_its_own_way() {
    assert_snapshot!(listing("ch3", "x = -007", printed()), @"XOR AX, AX | PUSH AX | MOV AX, 007 | POP BX | SUB AX, BX | NEG AX | MOV [X], AX");
    assert_snapshot!(listing("ch6-expr", "-7", printed()), @"MOV AX, 7 | NEG AX");
    assert_snapshot!(listing("tiny-0.1", "pvXbX=-007e.", printed()), @"org 100h | section .data | X dw 0 | section .text | _start: | MOV AX, -7 | MOV [X], AX | MOV AX, 4C00h | INT 21h");
}

#[test]
fn part_6_loops() {
    assert_snapshot!(listing("ch6", "fI=1tNbee", printed()), @"MOV AX, 1 | DEC AX | MOV [I], AX | MOV AX, [N] | PUSH AX | L0: | MOV AX, [I] | INC AX | MOV [I], AX | POP BX | PUSH BX | CMP AX, BX | JG L1 | JMP L1 | JMP L0 | L1: | POP AX | ; END");
    assert_snapshot!(listing("ch6", "dNee", printed()), @"MOV AX, [N] | MOV CX, AX | L0: | PUSH CX | POP CX | LOOP L0 | PUSH CX | L1: | POP CX | ; END");
    assert_snapshot!(listing("ch6", "ruTe", printed()), @"L0: | MOV AX, -1 | JZ L0 | L1: | ; END");
}

#[test]
fn tiny_in_both_editions() {
    let source = "PROGRAM VAR n = -2 BEGIN READ(n) WRITE(n * 3) END.";
    assert_snapshot!(listing("tiny-1.0", source, printed()), @r#"org 100h | section .data | N dw -2 | section .text | _start: | CALL READ | MOV [N], AX | MOV AX, [N] | PUSH AX | MOV AX, 3 | POP BX | IMUL BX | CALL WRITE | MOV AX, 4C00h | INT 21h |  | %include "tinyrtl_dos.inc""#);
    assert_snapshot!(listing("tiny-1.0", source, tasm().as_printed(true)), @".model small | .stack | .code | extrn READ:near, WRITE:near | PROG segment byte public | assume cs:PROG,ds:PROG,es:PROG,ss:PROG | N: dw -2 | MAIN: | mov ax, PROG | mov ds, ax | mov es, ax | call READ | mov word ptr N, ax | mov ax, word ptr N | push ax | mov ax, 3 | pop bx | mul bx | call WRITE | mov ax,4C00h | int 21h | PROG ends | end MAIN");
}

#[test]
fn the_default_tiny_generates_the_code_of_version_1_0() {
    let plain = "PROGRAM VAR a = -1 BEGIN IF !a < = -2 a = -(a) ELSE WRITE(+a - 1) ENDIF END.";
    let dressed =
        "program; var a = -1; begin ; if !a <= -2; a = -(a); { a { b } } else write(+a - 1) /* /* c */ */ endif; end";
    assert_eq!(listing("tiny", dressed, printed()), listing("tiny-1.0", plain, printed()));
}

#[test]
fn the_trace_names_the_routines_of_the_book() {
    let compilation = compile("ch3", "y = f() * 2");
    let step = |event: &compiler_core::Event| match event.kind {
        EventKind::Enter { rule } => Some(format!("{}[{}]", rule.name(), compilation.source().slice(event.span))),
        _ => None,
    };
    assert_snapshot!(compilation.events().iter().filter_map(step).collect::<Vec<_>>().join(" "), @"Assignment[y = f() * 2] Expression[f() * 2] Term[f() * 2] Factor[f()] Ident[f()] Multiply[* 2] Factor[2]");
}
