//! The PC's keys: through its services, its port and its interrupt.

use compiler_core::{Machine, Motion, Status};

use crate::pc::{nasm, start};
use crate::support::*;

const POLLING: &str =
    "xor si, si / again: inc si / mov ah, 1 / int 16h / jz again / mov ah, 0 / int 16h / mov bx, ax / ret";

#[test]
fn a_poll_waits_unless_it_is_let_pass() {
    assert_eq!(finish(&mut start(POLLING)), Status::NeedsInput);

    let mut machine = start(POLLING);
    machine.let_polls_pass();
    machine.advance(&mut Motion::run(), 401);
    assert_eq!(machine.status(), Status::Ready);
    machine.provide_input("\u{e048}");
    assert_eq!(finish(&mut machine), Status::Halted);
    let (polls, steps) = (register(&machine, "SI"), machine.steps());
    assert!(polls > 1);
    assert_eq!(register(&machine, "BX"), 0x4800);

    // The key comes at the same step in a replay, and in another machine that is told when it came.
    machine.seek(0);
    finish(&mut machine);
    assert_eq!((register(&machine, "SI"), machine.steps()), (polls, steps));
    let mut other = start(POLLING);
    other.let_polls_pass();
    other.plan_input(machine.input_times()[0].0, machine.input());
    finish(&mut other);
    assert_eq!((register(&other, "SI"), other.steps()), (polls, steps));
}

fn after(code: &str, keys: &str) -> (Status, String) {
    let machine = run(compile("asm", &nasm(code)), keys);
    (machine.status(), machine.console().output().replace('\n', " "))
}

#[test]
fn service_0c_reads_as_the_one_in_al() {
    let code = "mov ax, 0C01h / int 21h / call WRITE / mov ax, 0C02h / int 21h / call WRITE / ret";
    assert_eq!(after(code, "a"), (Status::Halted, format!("a{} {} ", 0x0C61, 0x0C00)));

    let mut machine = start(code);
    assert_eq!((finish(&mut machine), register(&machine, "AX")), (Status::NeedsInput, 0x0C01));
}

#[test]
fn the_port_has_each_key_and_then_its_release() {
    let code =
        "xor bx, bx / again: in al, 60h / cmp al, bl / je again / mov bl, al / mov ax, bx / call WRITE / jmp again";
    assert_eq!(after(code, "a\u{e048}"), (Status::NeedsInput, "30 72 200 ".into()));
}

#[test]
fn the_port_has_the_key_that_a_service_has_just_read() {
    let code = "again: mov ah, 0 / int 16h / mov ah, 0 / int 16h / in al, 60h / mov ah, 0 / call WRITE / jmp again";
    assert_eq!(after(code, "asdf"), (Status::NeedsInput, "31 33 ".into()));
}

/// Its handler prints each code, and passes on to the BIOS all but that of the S key.
fn hooked(main: &str) -> String {
    format!(
        "mov ax, 3509h / int 21h / mov [old], bx / mov [old + 2], es / mov ax, 2509h / mov dx, own / int 21h / {main} / ret / \
        own: push ax / in al, 60h / mov ah, 0 / push ax / call WRITE / pop ax / cmp al, 31 / pop ax / je done / jmp far [cs:old] / \
        done: iret / old: dd 0 / line: db 9, 0, '$$$$$$$$$'"
    )
}

#[test]
fn a_handler_is_called_as_each_key_goes_down_and_up() {
    for idle in ["jmp $", "idle: hlt / jmp idle"] {
        assert_eq!(after(&hooked(idle), "as"), (Status::NeedsInput, "30 158 31 159 ".into()), "{idle}");
    }
}

#[test]
fn the_services_get_only_the_keys_that_a_handler_passes_on() {
    let read = "mov ah, 0 / int 16h / mov ah, 0 / call WRITE";
    let wanted = (Status::Halted, "31 159 30 97 ".into());
    assert_eq!(after(&hooked(read), "sa"), wanted);
    assert_eq!(after(&hooked(&format!("cli / {read}")), "sa"), wanted);
    assert_eq!(after(&hooked(&format!("poll: mov ah, 1 / int 16h / jz poll / {read}")), "sa"), wanted);

    let read_a_line = "mov ah, 0Ah / mov dx, line / int 21h";
    assert_eq!(after(&hooked(read_a_line), "sa\n"), (Status::Halted, "31 159 30 158 28 a".into()));
}

#[test]
fn keys_interrupt_at_the_same_steps_however_the_run_is_cut_up_or_replayed() {
    let code = hooked("xor si, si / again: inc si / mov ah, 1 / int 16h / jz again");
    let ending = |machine: &Machine| (machine.steps(), register(machine, "SI"), machine.console().output());
    let played = |stride| {
        let mut machine = start(&code);
        machine.let_polls_pass();
        machine.plan_input(20_480, "s");
        machine.plan_input(90_001, "a");
        while machine.status() == Status::Ready {
            machine.advance(&mut Motion::run(), stride);
        }
        machine
    };
    let mut whole = played(1 << 20);
    let wanted = ending(&whole);
    assert_eq!((wanted.2.as_str(), whole.is_polled()), ("31\n159\n30\n", true));
    for stride in [1, 7, 4096] {
        assert_eq!(ending(&played(stride)), wanted, "{stride}");
    }
    whole.seek(0);
    finish(&mut whole);
    assert_eq!(ending(&whole), wanted);
}
