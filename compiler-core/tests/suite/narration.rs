//! Each step is told with its real values.

use compiler_core::{Locale, Machine, Motion, Stride};
use insta::assert_snapshot;

use crate::support::*;

fn told(mut machine: Machine, locale: Locale) -> String {
    let mut sentences = String::new();
    machine.provide_input("5\n");
    while let Some(sentence) = machine.narrate() {
        sentences += &(sentence.text(locale) + "\n");
        machine.advance(&mut Motion::step(Stride::Instruction), 100_000);
    }
    sentences
}

#[test]
fn of_each_machine() {
    let programs = [
        ("tiny", "PROGRAM VAR sum = 3 BEGIN IF sum + 4 >= -7 / 2 sum = sum * 2 - 1 ENDIF END."),
        ("simple", "10 input x\n20 if x < 0 goto 40\n30 print x ^ 2\n40 end"),
        ("ch4", "?a b = -a * 2 !b ."),
    ];
    for locale in [Locale::English, Locale::Portuguese] {
        assert_snapshot!(
            format!("running in {}", locale.tag()),
            programs.map(|(language, source)| told(load(compile(language, source)), locale)).join("\n")
        );
    }
}

#[test]
fn of_each_compiler() {
    let compiled = |(language, source)| {
        let compilation = compile(language, source);
        (0..compilation.events().len())
            .map(|index| compilation.narrate_event(index).unwrap().text(Locale::English) + "\n")
            .collect::<String>()
    };
    assert_snapshot!([("ch2", "2*3"), ("simple", "1 goto 2\n2 end"), ("ch14", "wa B a=1 c")].map(compiled).join("\n"));
}

#[test]
fn telling_a_step_does_not_take_it() {
    let mut machine = load(compile("asm", "inc word [x]\npush ax"));
    let before = (machine.registers(), machine.variables());
    machine.narrate();
    assert_eq!((machine.registers(), machine.variables(), machine.furthest_step()), (before.0, before.1, 0));
}

#[test]
fn the_stack_and_frame_pointers_are_told_in_hexadecimal() {
    let mut machine =
        compiler_core::Machine::new(crate::support::compile("asm", "org 100h\nmov bp, sp\nsub sp, 2\nret")).unwrap();
    for told in ["copies FFFEh", "works out FFFEh - 2, and leaves FFFCh"] {
        assert!(machine.narrate().unwrap().text(compiler_core::Locale::English).contains(told), "{told}");
        machine.run(1);
    }
}

#[test]
fn only_a_left_operand_is_said_to_be_saved_for_the_next_token() {
    let saves = |language, source| {
        let compilation = compile(language, source);
        assert_eq!(compilation.first_error(), None);
        let told = (0..compilation.events().len()).map(|index| compilation.narrate_event(index).unwrap());
        told.filter(|sentence| sentence.code() == "sees-saves-and-calls").count()
    };
    assert_eq!(saves("ch2", "1+2*3"), 2);
    assert_eq!(saves("ch6", "d 3 A = 1 e e"), 0);
    assert_eq!(saves("tiny", "PROGRAM BEGIN WRITE(1 < 2) END."), 0);
}
