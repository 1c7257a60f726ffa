//! READ, WRITE, MUL32 and DIV32.

use compiler_core::{Status, Stream};
use proptest::prelude::*;

use crate::support::*;

const ECHO: &str = "PROGRAM VAR n BEGIN WHILE 1 READ(n) WRITE(n) ENDWHILE END.";

#[test]
fn every_word_is_read_and_written_back() {
    let numbers: String = (i16::MIN..=i16::MAX).map(|number| format!("{number}\n")).collect();
    let mut machine = load(compile("tiny", ECHO));
    machine.provide_input(&numbers);
    assert_eq!(machine.seek(u64::MAX), Status::NeedsInput);
    assert!(machine.console().output() == numbers);
}

#[test]
fn a_number_may_be_typed_loosely() {
    let machine = run(compile("tiny", ECHO), " 7 \n+8\r\n\t-009\n\u{2212}5\n\u{a0}6\n-0\n");
    assert_eq!(machine.console().output(), "7\n8\n-9\n-5\n6\n0\n");
}

#[test]
fn anything_else_is_asked_for_again() {
    for typed in [
        "",
        "-",
        "x",
        "12x",
        "1 2",
        "1.5",
        "1,000",
        "--1",
        "- 1",
        "32768",
        "-32769",
        "65537",
        "327670",
        "99999999999",
        "é",
    ] {
        let machine = run(compile("tiny", ECHO), &format!("{typed}\n4\n"));
        assert_eq!(machine.console().output(), "4\n", "{typed:?}");
        let complaint: String =
            machine.console().since(0).filter(|&(stream, _)| stream == Stream::Error).map(|(_, text)| text).collect();
        assert_eq!(complaint.matches("-32768..32767").count(), 1, "{typed:?}");
    }
}

fn long() -> impl Strategy<Value = i32> {
    prop_oneof![
        any::<i32>(),
        (any::<i32>(), 0..32).prop_map(|(bits, shift)| bits >> shift),
        prop::sample::select(vec![0, 1, -1, i32::MIN, i32::MAX, 65536, -65536])
    ]
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn long_arithmetic_is_exact_and_keeps_the_other_registers(a in long(), b in long()) {
        for (routine, expected) in [("MUL32", Some(a.wrapping_mul(b))), ("DIV32", a.checked_div(b))] {
            let setup = format!("mov dx, {}\nmov ax, {}\nmov cx, {}\nmov bx, {}\nmov si, 5\nmov di, 6", a >> 16, a as u16, b >> 16, b as u16);
            let machine = run(compile("asm", &format!("{setup}\ncall {routine}")), "");
            let pair = |high, low| (register(&machine, high) << 16 | register(&machine, low)) as i32;
            prop_assert_eq!((machine.status() == Status::Halted).then(|| pair("DX", "AX")), expected);
            prop_assert!(expected.is_none() || (pair("CX", "BX"), pair("SI", "DI")) == (b, 0x5_0006));
        }
    }
}
