//! History, breakpoints, watches, edits, frames, narration and the reference, on the 68000.

use std::collections::BTreeSet;

use compiler_core::{Address, Breakpoint, Language, Locale, Location, Machine, Motion, Status, Stride, Target};
use insta::assert_snapshot;

use super::assemble;
use crate::generate::Dice;
use crate::support::*;

const SUM: &str = "PROGRAM VAR n, s BEGIN\nREAD(n)\nWHILE n > 0\ns = s + 1\nn = n - 1\nENDWHILE\nWRITE(s)\nEND.";

fn sum(input: &str) -> Machine {
    let mut machine = load(compile_with("tiny", SUM, original()));
    machine.provide_input(input);
    machine
}

#[test]
fn any_step_is_the_same_when_it_is_reached_again() {
    let state = |machine: &Machine| {
        (
            machine.registers(),
            machine.flags(),
            machine.variables(),
            machine.stack(9),
            machine.cycles(),
            machine.console().output(),
        )
    };
    let (mut forward, mut wandering, dice) = (sum("30000\n"), sum("30000\n"), &mut Dice(68));
    finish(&mut wandering);
    let mut seen = Vec::new();
    while forward.status() == Status::Ready {
        seen.push((forward.steps(), state(&forward)));
        (0..dice.below(3)).for_each(|_| drop(forward.step()));
        forward.run(dice.below(30_000) as u64);
    }
    assert!(seen.len() > 20);
    for (step, expected) in seen.into_iter().rev() {
        wandering.seek(step);
        assert_eq!(state(&wandering), expected, "at {step}");
    }
}

#[test]
fn a_run_pauses_at_a_breakpoint_and_at_a_watch() {
    let mut machine = sum("5\n");
    machine.set_breakpoints(&[Breakpoint::SourceLine(0, 5)]);
    let pauses = [(); 3].map(|()| {
        complete(&mut machine, Motion::run());
        (variable(&machine, "N"), variable(&machine, "S"))
    });
    assert_eq!(pauses, [(5, 1), (4, 2), (3, 3)]);

    machine.set_breakpoints(&[]);
    machine.set_watches(&[place_of(&machine, "S")]);
    complete(&mut machine, Motion::run());
    assert_eq!((variable(&machine, "S"), machine.changed_watch()), (4, Some(place_of(&machine, "S"))));

    machine.set_watches(&[]);
    finish(&mut machine);
    let last_change = Motion::last_change(place_of(&machine, "N"));
    complete(&mut machine, last_change);
    assert_eq!((variable(&machine, "N"), variable(&machine, "S")), (1, 5));
}

#[test]
fn an_edit_changes_the_run_and_is_undone_by_going_back() {
    let mut machine = sum("5\n");
    complete(&mut machine, Motion::over(Stride::Statement));
    let (step, place) = (machine.steps(), place_of(&machine, "S"));
    machine.edit(place, 100).unwrap();
    machine.edit(Location::Register("D5"), -2).unwrap();
    finish(&mut machine);
    assert_eq!((machine.console().output().as_str(), register(&machine, "D5")), ("105\n", 0xFFFF_FFFE));
    machine.seek(step);
    assert_eq!(variable(&machine, "S"), 0);
}

#[test]
fn a_frame_shows_its_parameters_and_locals_and_names_each_slot() {
    let source = "va vc pf(x, y) vl b l=y x=l e Pm b f(a, c) e.";
    let mut machine = load(compile_with("ch13-locals", source, original()));
    machine.set_start_value("C", 7).unwrap();
    let holds_7 = |local: &compiler_core::Variable| local.name == "X" && local.value.number() == Some(7);
    while !machine.frames().iter().any(|frame| machine.locals(frame).iter().any(holds_7)) {
        assert_eq!(machine.step().status, Status::Ready);
    }
    let frame = &machine.frames()[0];
    let locals =
        Vec::from_iter(machine.locals(frame).into_iter().map(|local| format!("{}: {}", local.name, local.value)));
    let slot = |slot: compiler_core::StackSlot| {
        format!("{} {} {}", slot.reached_as.unwrap_or_default(), slot.text, slot.label.text(Locale::English))
    };
    let slots = Vec::from_iter(machine.stack(9).into_iter().map(slot));
    assert_snapshot!(format!("{}\n{}\n{}", frame.name, locals.join("\n"), slots.join("\n")));
}

#[test]
fn each_step_is_narrated_with_its_values() {
    let lines = "MOVE #6,D0|MOVE D0,-(SP)|MOVEQ #7,D0|MULS (SP)+,D0|LEA X(PC),A0|MOVE D0,(A0)|CMP #42,D0|SEQ D1|BNE F|\
                 DIVS #5,D0|SWAP D0|BSR F|MOVEQ #6,D0|MOVEQ #'!',D1|TRAP #15|SIMHALT\nF: LINK A6,#-2|NEG X|UNLK A6|RTS\nX: DC 0";
    let mut machine = load(assemble(lines));
    let mut told = String::new();
    while let Some(narration) = machine.narrate() {
        told.extend([Locale::English, Locale::Portuguese].map(|locale| narration.text(locale) + "\n"));
        machine.step();
    }
    assert_snapshot!(told);
}

/// Every way to fill in a form's operands.
fn spellings(form: &str) -> Vec<String> {
    let form = form.replace("D0-D3/A0", "D0-D3").replace("#1…8", "#3").replace("#0…15", "#3").replace("#num", "#2");
    let form = form.replace("num(An)", "2(An)").replace("any", "Dn/mem/#2").replace("mem", "(An)");
    let form = form.replace("Dn", "D1").replace("An", "A1").replace("label", "*+8");
    match form.split_once(',') {
        Some((sources, targets)) => sources
            .split('/')
            .flat_map(|source| targets.split('/').map(move |target| format!("{source},{target}")))
            .collect(),
        None => form.split('/').map(String::from).collect(),
    }
}

/// The flags that the instruction changes from any of many states.
fn flags_changed(instruction: &str) -> BTreeSet<&'static str> {
    let compilation = assemble(&format!("ORG 8|DCB.L 46,$1000|ORG $1000\nS: {instruction}|DCB 8,$4E71|END S"));
    assert_eq!(complaints(&compilation), [""; 0], "{instruction}");
    let (mut machine, dice) = (load(compilation), &mut Dice(68));
    let mut changed = BTreeSet::new();
    for _ in 0..40 {
        machine.restart();
        let mut set = |location, value| machine.edit(location, value).unwrap();
        set(Location::Register("A1"), 0x2000);
        set(Location::Register("SP"), 0x2000);
        set(Location::Register("D1"), dice.word().into());
        for address in [0x1FFC, 0x1FFE, 0x2000, 0x2002] {
            set(Location::Memory(Address::flat(address), 2), dice.word().into());
        }
        set(Location::Memory(Address::flat(0x2004), 2), 0x1000);
        ["X", "N", "Z", "V", "C"].into_iter().for_each(|flag| set(Location::Flag(flag), dice.below(2) as i64));
        changed.extend(machine.step().changes.iter().filter_map(|change| match change.location {
            Location::Flag(name) if "XNZVC".contains(name) => Some(name),
            _ => None,
        }));
    }
    changed
}

#[test]
fn the_reference_agrees_with_the_assembler_and_the_processor() {
    let (words, machine) = (Language::from_id("asm").unwrap().card_for(Target::M68000).words, Target::M68000.machine());
    let instructions: Vec<_> = words.into_iter().filter_map(|word| Some((word, machine.usage(word)?))).collect();
    assert!(instructions.len() > 100);
    for (mnemonic, usage) in instructions {
        assert!(machine.explain(mnemonic).is_some(), "{mnemonic}");
        let forms = usage.forms.iter().flat_map(|form| spellings(form));
        let mut changed: BTreeSet<_> =
            forms.flat_map(|operands| flags_changed(&format!("{mnemonic} {operands}"))).collect();
        changed.retain(|flag| !usage.spoils.contains(flag));
        assert_eq!(changed, usage.changes.into_iter().collect(), "{mnemonic}");
    }
}

#[test]
fn code_that_a_program_writes_is_read_afresh_when_an_edit_reorders_its_writes() {
    // Each routine is a MOVEQ to D0, and an RTS. The first to be written gives 1.
    let mut machine = load(assemble(
        "LEA $20000,A0|LEA $30000,A1|TST D7|BEQ.S *+4|EXG A0,A1|MOVE.L #$70014E75,(A0)|MOVE.L #$70024E75,(A1)|JSR $20000",
    ));
    finish(&mut machine);
    assert_eq!(register(&machine, "D0"), 1);
    machine.seek(1);
    machine.edit(Location::Register("D7"), 1).unwrap();
    finish(&mut machine);
    assert_eq!(register(&machine, "D0"), 2);
}
