//! Edits as steps of the run, and watches.

use compiler_core::{Address, Locale, Location, Machine, Motion, Status, Stride};

use crate::support::*;

const COUNT: &str =
    "PROGRAM VAR i, last BEGIN WHILE i < 30000 i = i + 1\nIF i = 7 last = i ENDIF ENDWHILE WRITE(i, last) END.";

fn next_line(machine: &Machine) -> &str {
    machine.compilation().lines()[machine.current_line().unwrap()].text.trim()
}

#[test]
fn back_undoes_an_edit_and_replay_repeats_it() {
    let mut machine = run(compile("tiny", COUNT), "");
    // Past a checkpoint, so that the future that is forgotten has one.
    assert!(machine.steps() > 600_000);
    machine.seek(1000);
    let last = place_of(&machine, "LAST");
    machine.edit(last, -5).unwrap();
    assert_eq!((machine.steps(), machine.furthest_step(), machine.value_at(last)), (1001, 1001, Some(-5)));

    complete(&mut machine, Motion::back(Stride::Instruction));
    assert_eq!((machine.steps(), machine.value_at(last)), (1000, Some(7)));
    assert_eq!(machine.narrate().unwrap().text(Locale::English), "your edit sets `LAST` to -5.");
    for _ in 0..2 {
        machine.seek(0);
        finish(&mut machine);
        assert_eq!(machine.console().output(), "30000\n-5\n");
    }

    let mut twin = load(compile("tiny", COUNT));
    machine.edits().iter().for_each(|edit| twin.plan_edit(edit.step, edit.location, edit.value).unwrap());
    finish(&mut twin);
    assert_eq!((twin.steps(), twin.console().output()), (machine.steps(), machine.console().output()));
    assert!(twin.plan_edit(5, last, 1).is_err());

    machine.restart();
    finish(&mut machine);
    assert_eq!(machine.console().output(), "30000\n7\n");
}

#[test]
fn an_edit_in_the_past_forgets_later_edits_and_keys() {
    let mut machine = run(compile("tiny", "PROGRAM VAR a, b BEGIN a = 1 READ(b) WRITE(a + b) END."), "");
    machine.provide_input("10\n");
    machine.edit(place_of(&machine, "A"), 5).unwrap();
    machine.seek(1);
    machine.edit(Location::Register("AX"), 100).unwrap();
    assert_eq!(finish(&mut machine), Status::NeedsInput);
    machine.provide_input("20\n");
    finish(&mut machine);
    assert_eq!((machine.console().output().as_str(), machine.edits().len()), ("120\n", 1));
}

#[test]
fn every_machine_can_be_edited_and_a_fault_mended() {
    let mut machine = run(compile("tiny", "PROGRAM BEGIN WRITE(12 / 0) END."), "");
    machine.edit(Location::Register("BX"), 4).unwrap();
    assert_eq!((finish(&mut machine), machine.console().output().as_str()), (Status::Halted, "3\n"));

    let mut machine = load(compile("asm", "jz skip\nmov ax, 1\nskip:"));
    machine.edit(Location::Flag("ZF"), 1).unwrap();
    finish(&mut machine);
    assert_eq!(register(&machine, "AX"), 0);

    let mut machine = load(compile("sml", "+2109\n+1109\n+1108\n+4300"));
    machine.edit(Location::Register("accumulator"), 42).unwrap();
    machine.edit(Location::Memory(Address::new(0, 8), 1), -9999).unwrap();
    finish(&mut machine);
    assert_eq!(machine.console().output(), "42\n-9999\n");

    let mut machine = load(compile("ch4", "!a ."));
    machine.edit(place_of(&machine, "A"), 70000).unwrap();
    finish(&mut machine);
    assert_eq!(machine.console().output(), "A -> 70000\n");
}

#[test]
fn an_edit_that_cannot_be_made_says_why_and_changes_nothing() {
    let refusal = |language, source, location, value| {
        let mut machine = load(compile(language, source));
        let message = machine.edit(location, value).unwrap_err();
        assert_eq!((machine.steps(), machine.edits().len()), (0, 0));
        message.text(Locale::English)
    };
    let cell = |offset, size| Location::Memory(Address::new(0, offset), size);
    assert_eq!(refusal("ch2", "1", Location::Register("AX"), 65536), "AX holds a whole number from -32768 to 65535");
    assert_eq!(refusal("ch2", "1", Location::Flag("ZF"), 2), "ZF holds a whole number from 0 to 1");
    assert_eq!(refusal("ch2", "1", Location::Register("R9"), 0), "R9 cannot be edited");
    assert_eq!(refusal("ch2", "1", cell(0, 9), 0), "[0000] cannot be edited");
    assert_eq!(refusal("sml", "+4300", cell(5, 1), 10000), "[05] holds a whole number from -9999 to 9999");
    assert_eq!(refusal("sml", "+4300", cell(100, 1), 0), "[100] cannot be edited");
    assert_eq!(refusal("sml", "+4300", Location::Register("operand"), 0), "operand cannot be edited");
    assert_eq!(refusal("ch4", "!a .", cell(30, 4), 0), "[30] cannot be edited");
    assert!(run(compile("ch2", "1"), "").edit(Location::Register("AX"), 0).is_err());
}

#[test]
fn a_run_stops_when_a_watch_changes_and_its_last_change_is_found_across_checkpoints() {
    let mut machine = load(compile("tiny", COUNT));
    let last = place_of(&machine, "LAST");
    machine.set_watches(&[last]);
    complete(&mut machine, Motion::run());
    let stop = machine.steps();
    assert_eq!((machine.changed_watch(), variable(&machine, "LAST"), variable(&machine, "I")), (Some(last), 7, 7));

    complete(&mut machine, Motion::run());
    assert_eq!((machine.status(), machine.changed_watch()), (Status::Halted, None));
    complete(&mut machine, Motion::last_change(last));
    assert_eq!((machine.steps(), next_line(&machine)), (stop - 1, "MOV [LAST], AX"));
    complete(&mut machine, Motion::last_change(last));
    assert_eq!(machine.steps(), stop - 1);
}

#[test]
fn a_watch_sees_a_long_number_whole_and_passes_a_store_that_changes_nothing() {
    let mut machine = load(compile("xodo", "var inteiro : A; prog P; inicio A <- 0; A <- 100000; A <- 1; fim."));
    machine.set_watches(&[place_of(&machine, "A")]);
    for expected in [100_000, 1] {
        complete(&mut machine, Motion::run());
        assert_eq!((variable(&machine, "A"), machine.status()), (expected, Status::Ready));
    }

    let mut machine = load(compile("simple", "10 let a = 0\n20 let a = 5\n30 let b = 1\n40 end"));
    let a = machine.variables().into_iter().find(|variable| variable.name.eq_ignore_ascii_case("a")).unwrap().address;
    machine.set_watches(&[Location::Memory(a, 1)]);
    complete(&mut machine, Motion::run());
    assert_eq!((machine.steps(), machine.value_at(Location::Memory(a, 1))), (4, Some(5)));
}
