//! Stepping, breakpoints, and going back.

use compiler_core::{
    Address, Breakpoint, Console, Locale, Location, Machine, Motion, Register, StackSlot, Status, Stride, Variable,
    limits,
};
use proptest::prelude::*;

use crate::generate;
use crate::support::*;

type State = (u64, Vec<Register>, Vec<Variable>, Vec<StackSlot>, Console, Vec<u8>);

fn state(machine: &Machine) -> State {
    let segment = machine.next_address().segment;
    let memory = (0..0x800).chain(0xFF00..=0xFFFF).map(|offset| machine.byte(Address::new(segment, offset))).collect();
    (machine.steps(), machine.registers(), machine.variables(), machine.stack(100), machine.console().clone(), memory)
}

fn generated(seed: u64) -> Machine {
    let program = generate::program("tiny", seed);
    let mut machine = load(compile("tiny", &program.source));
    machine.provide_input(&"5\nx\n-7\n".repeat(200));
    machine
}

/// Rewrites the operand of its own ADD on every turn, and flips that ADD to a SUB and back.
const SELF_MODIFYING: &str = "org 100h
again: add bx, strict word 0
  inc word [again + 2]
  xor byte [again + 1], 28h
  jmp again";

fn go(machine: &mut Machine, mut motion: Motion) {
    // A small budget, so that every motion is also tested in pieces.
    while !machine.advance(&mut motion, 7) {
        assert_eq!(machine.status(), Status::Ready);
    }
}

fn source_line(machine: &Machine) -> usize {
    machine.compilation().source().line_of(machine.current_span().unwrap())
}

/// The source lines at which repeating a motion pauses.
fn pauses(machine: &mut Machine, motion: Motion, count: usize) -> Vec<usize> {
    let pause = |_| {
        go(machine, motion);
        source_line(machine)
    };
    (0..count).map(pause).collect()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn n_steps_equal_a_run_of_n(seed: u64, count in 0..1500_u64) {
        let (mut stepped, mut ran) = (generated(seed), generated(seed));
        (0..count).for_each(|_| drop(stepped.step()));
        ran.seek(count);
        prop_assert_eq!((state(&stepped), stepped.status()), (state(&ran), ran.status()));
    }

    #[test]
    fn back_then_forward_changes_nothing(seed: u64, back in 0..1500_u64) {
        let (mut machine, mut fresh) = (generated(seed), generated(seed));
        let (status, end) = (finish(&mut machine), state(&machine));
        machine.seek(end.0.saturating_sub(back));
        fresh.seek(end.0.saturating_sub(back));
        prop_assert_eq!(state(&machine), state(&fresh));
        prop_assert_eq!((machine.seek(end.0), state(&machine)), (status, end));
    }

    #[test]
    fn a_stride_back_undoes_a_stride_forward(seed: u64, stride in prop::sample::select(vec![Stride::Instruction, Stride::AnyInstruction, Stride::Statement])) {
        let (mut machine, mut visited) = (generated(seed), Vec::new());
        while visited.len() < 30 && machine.status() == Status::Ready {
            visited.push(machine.steps());
            go(&mut machine, Motion::step(stride));
        }
        visited.retain(|&step| step < machine.steps());
        while let Some(step) = visited.pop() {
            go(&mut machine, Motion::back(stride));
            prop_assert_eq!(machine.steps(), step);
        }
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    /// Far enough to cross several checkpoints.
    #[test]
    fn self_modifying_code_works_in_both_directions(turns in prop::collection::vec(0..600_000_u64, 6)) {
        let mut machine = load(compile("asm", SELF_MODIFYING));
        for turn in turns {
            machine.seek(4 * turn);
            let expected = (0..turn).fold(0_u16, |sum, n| if n % 2 == 0 { sum.wrapping_add(n as u16) } else { sum.wrapping_sub(n as u16) });
            prop_assert_eq!(register(&machine, "BX"), i64::from(expected));
        }
    }
}

#[test]
fn code_that_has_been_written_over_is_disassembled() {
    let mut machine = load(compile("asm", SELF_MODIFYING));
    assert!(machine.follows_listing());
    machine.seek(4);
    assert!(!machine.follows_listing());
    assert_eq!(machine.disassemble(machine.next_address()).text, "SUB BX, 1");
}

const COUNTDOWN: &str = "PROGRAM VAR n BEGIN
READ(n)
WHILE n > 0
  WRITE(n)
  n =
    n - 1
ENDWHILE
END.";

fn countdown(from: u32) -> Machine {
    let mut machine = load(compile("tiny", COUNTDOWN));
    machine.provide_input(&format!("{from}\n"));
    machine
}

#[test]
fn statements_are_stepped_in_the_order_they_run() {
    assert_eq!(pauses(&mut countdown(1), Motion::step(Stride::Statement), 6), [3, 4, 6, 7, 3, 8]);
}

#[test]
fn a_runtime_routine_is_one_step_unless_asked_for() {
    let mut machine = countdown(1);
    go(&mut machine, Motion::step(Stride::Instruction));
    assert_eq!(machine.compilation().lines()[machine.current_line().unwrap()].text, "\tMOV [N], AX");
    machine.seek(0);
    go(&mut machine, Motion::step(Stride::AnyInstruction));
    assert_eq!((machine.steps(), machine.frames()[0].name.as_str(), source_line(&machine)), (1, "READ", 2));
}

#[test]
fn a_motion_waits_for_input_and_goes_on() {
    let mut machine = load(compile("tiny", COUNTDOWN));
    let mut motion = Motion::over(Stride::Statement);
    assert!(!machine.advance(&mut motion, 1000));
    assert_eq!((machine.status(), source_line(&machine)), (Status::NeedsInput, 2));
    machine.provide_input("2\n");
    assert!(machine.advance(&mut motion, 1000));
    assert_eq!(source_line(&machine), 3);
}

#[test]
fn breakpoints_pause_in_both_directions_with_the_console_in_step() {
    let mut machine = countdown(3);
    machine.set_breakpoints(&[Breakpoint::SourceLine(0, 5)]);
    let mut visit = |motion| {
        go(&mut machine, motion);
        machine.console().since(0).map(|(_, text)| text).collect::<String>()
    };
    let motions = [
        Motion::run(),
        Motion::run(),
        Motion::run_back(),
        Motion::run_back(),
        Motion::run(),
        Motion::run(),
        Motion::run(),
        Motion::run(),
    ];
    assert_eq!(
        motions.map(&mut visit),
        ["3\n3\n", "3\n3\n2\n", "3\n3\n", "", "3\n3\n", "3\n3\n2\n", "3\n3\n2\n1\n", "3\n3\n2\n1\n"]
    );
    assert_eq!(machine.status(), Status::Halted);
    assert_eq!(machine.breakpoint_lines(Breakpoint::SourceLine(0, 1)), [0; 0]);
}

#[test]
fn running_back_finds_a_breakpoint_many_checkpoints_ago() {
    let mut machine = countdown(20_000);
    machine.seek(u64::MAX);
    assert!(machine.steps() > 2_000_000);
    let store = machine.compilation().lines().iter().position(|line| line.text == "\tMOV [N], AX").unwrap();
    machine.set_breakpoints(&[Breakpoint::ListingLine(store)]);
    go(&mut machine, Motion::run_back());
    assert_eq!((machine.current_line(), register(&machine, "AX")), (Some(store), 20_000));
}

const RECURSIVE: &str = "org 100h
  mov cx, 3
  call down
  ret
down: push cx
  loop deeper
  jmp done
deeper: call down
done: pop cx
  ret";

#[test]
fn over_and_out_mind_the_depth_of_a_recursion() {
    let mut machine = load(compile("asm", RECURSIVE));
    assert_eq!(pauses(&mut machine, Motion::over(Stride::Instruction), 2), [3, 4]);
    machine.seek(0);
    assert_eq!(pauses(&mut machine, Motion::step(Stride::Instruction), 4), [3, 5, 6, 8]);
    let before_the_inner_call = machine.steps();
    assert_eq!((pauses(&mut machine, Motion::over(Stride::Instruction), 1), machine.frames().len()), (vec![9], 1));

    machine.seek(before_the_inner_call + 2);
    let labels: Vec<_> = machine.stack(9).iter().map(|slot| slot.label.text(Locale::English)).collect();
    assert_eq!(labels, ["saved cx", "return from down", "saved cx", "return from down", "return to DOS"]);
    assert_eq!((pauses(&mut machine, Motion::out(), 1), machine.frames().len()), (vec![9], 1));
    assert_eq!((pauses(&mut machine, Motion::out(), 1), machine.frames().len()), (vec![4], 0));
}

#[test]
fn room_made_on_the_stack_does_not_inherit_old_labels() {
    let mut machine = load(compile("asm", "org 100h\ncall empty\nsub sp, 2\nhlt\nempty: ret"));
    machine.seek(3);
    assert_eq!((machine.stack(1)[0].label.text(Locale::English).as_str(), machine.frames().len()), ("reserved", 0));
}

#[test]
fn a_step_reports_what_it_read_and_changed() {
    let mut machine = load(compile("asm", "org 100h\nmov bx, x\nsub [bx], bl\nx db 5"));
    machine.step();
    let step = machine.step();
    let memory = Location::Memory(machine.variables()[0].address, 1);
    let read = |location| step.reads.iter().find(|reading| reading.location == location).map(|reading| reading.value);
    assert_eq!([Location::Register("BX"), memory, Location::Register("BL")].map(read), [Some(0x105), Some(5), Some(5)]);
    let changes: Vec<_> = step.changes.iter().map(|change| (change.location, change.old, change.new)).collect();
    assert_eq!(changes, [(memory, 5, 0), (Location::Flag("ZF"), 0, 1), (Location::Flag("PF"), 0, 1)]);
}

#[test]
fn a_fault_keeps_its_history() {
    let mut machine = run(compile("tiny", "PROGRAM VAR n BEGIN\nWRITE(7)\nWRITE(1 / n)\nEND."), "");
    let end = state(&machine);
    assert_eq!((machine.status(), source_line(&machine)), (Status::Faulted, 3));
    machine.seek(1);
    assert_eq!((machine.status(), machine.fault()), (Status::Ready, None));
    assert_eq!((finish(&mut machine), state(&machine)), (Status::Faulted, end));
}

#[test]
fn a_restart_forgets_the_input_but_keeps_start_values() {
    let mut machine = countdown(1);
    machine.set_start_value("n", 9).unwrap();
    machine.provide_input("2\n");
    finish(&mut machine);
    machine.restart();
    assert_eq!((variable(&machine, "N"), machine.furthest_step(), finish(&mut machine)), (9, 0, Status::NeedsInput));
    assert_eq!(machine.set_start_value("m", 1).unwrap_err().code(), "no-such-variable");
    assert_eq!(machine.set_start_value("n", 65536).unwrap_err().code(), "value-out-of-range");
}

#[test]
fn the_console_keeps_its_last_mebibyte_at_every_step() {
    let mut machine = load(compile("tiny", "PROGRAM VAR n BEGIN WHILE 1 WRITE(n) n = n + 1 ENDWHILE END."));
    machine.seek(25_000_000);
    let midway = machine.console().clone();
    assert!(
        midway.start() > 0 && (limits::CONSOLE_BYTES..limits::CONSOLE_BYTES + 16_384).contains(&midway.output().len())
    );
    machine.seek(50_000_000);
    machine.seek(25_000_000);
    assert!(*machine.console() == midway);
}
