//! The PC around a program in assembly: its screen, keys, clock, disk and ports.

use compiler_core::{Breakpoint, Locale, Machine, Motion, Status};

use crate::support::*;

pub fn nasm(code: &str) -> String {
    format!("cpu 8086\norg 100h\n{}", code.replace(" / ", "\n"))
}

pub fn start(code: &str) -> Machine {
    load(compile("asm", &nasm(code)))
}

fn finished(code: &str) -> Machine {
    let machine = run(compile("asm", &nasm(code)), "");
    assert_eq!(machine.status(), Status::Halted, "{code}");
    machine
}

/// Counts the timer's ticks in SI, until there have been three.
const TICKING: &str = "mov ax, 351Ch / int 21h / push es / push bx / xor si, si / mov ax, 251Ch / mov dx, tick / int 21h / \
    xor di, di / idle: inc di / cmp word [ticks], 3 / jb idle / mov si, [ticks] / pop dx / pop ds / mov ax, 251Ch / int 21h / \
    push cs / pop ds / mov ax, si / call WRITE / ret / tick: inc word [cs:ticks] / iret / ticks: dw 0";

/// Programs that DOSBox runs too, and what they print.
pub fn programs() -> Vec<(String, &'static str)> {
    let text_mode = "mov ax, 3 / int 10h / mov ax, 0B800h / mov es, ax";
    let create = "mov ah, 3Ch / xor cx, cx / mov dx, name / int 21h / mov bx, ax / mov ah, 40h / mov cx, 5 / int 21h";
    let pixel = |value, x| format!("mov ax, 0C00h + {value} / mov bh, 0 / mov cx, {x} / mov dx, 3 / int 10h");
    // Draws, flips and reads a pixel, and then looks at the memory of its line.
    let cga = |mode| {
        format!(
            "mov ax, {mode} / int 10h / {} / {} / {} / mov ah, 0Dh / int 10h / cbw / push ax / mov ax, 0B800h / mov es, ax / \
            mov di, [es:2050h] / mov ax, 3 / int 10h / pop ax / call WRITE / mov ax, di / mov ah, 0 / call WRITE / \
            mov ax, di / xchg al, ah / mov ah, 0 / call WRITE / ret",
            pixel(2, 5),
            pixel(3, 2),
            pixel(0x82, 2),
        )
    };
    let programs = [
        (format!("{text_mode} / mov ax, [es:3998] / call WRITE / ret"), "1824\n"),
        (
            format!("{text_mode} / mov ah, 2 / mov bh, 0 / mov dx, 0102h / int 10h / mov ax, 0941h / mov bl, 1Eh / mov cx, 2 / int 10h / \
                mov ah, 3 / int 10h / mov si, dx / mov di, [es:166] / mov ax, si / call WRITE / mov ax, di / call WRITE / ret"),
            "258\n7745\n",
        ),
        (
            format!("{text_mode} / mov word [es:160], 0742h / mov ax, 0601h / mov bh, 20h / xor cx, cx / mov dx, 0109h / int 10h / \
                mov di, [es:160] / mov ax, [es:0] / call WRITE / mov ax, di / call WRITE / ret"),
            "1858\n8224\n",
        ),
        (
            "mov ax, 13h / int 10h / mov ax, 0C2Ah / mov bh, 0 / mov cx, 5 / mov dx, 2 / int 10h / mov ax, 0A000h / mov es, ax / \
                mov di, [es:645] / mov ax, 3 / int 10h / mov ax, di / call WRITE / ret".into(),
            "42\n",
        ),
        (
            format!("{create} / mov ax, 4202h / mov cx, -1 / mov dx, -2 / int 21h / mov si, ax / mov ah, 3Fh / mov cx, 9 / mov dx, name + 8 / int 21h / \
                mov di, ax / mov ah, 3Eh / int 21h / mov ax, si / call WRITE / mov ax, di / call WRITE / mov ax, [name + 8] / call WRITE / ret / \
                name: db 'A.DAT', 0, 0, 0, 0, 0"),
            "3\n2\n21569\n",
        ),
        ("mov ax, 3D00h / mov dx, name / int 21h / jnc done / call WRITE / done: ret / name: db 'NONE.DAT', 0".into(), "2\n"),
        ("mov ah, 40h / mov bx, 7 / mov cx, 1 / mov dx, 0 / int 21h / jnc done / call WRITE / done: ret".into(), "6\n"),
        (TICKING.into(), "3\n"),
        (
            // A handler in front of DOS's, which turns each character that is printed into the next.
            "mov ax, 3521h / int 21h / mov [old], bx / mov [old + 2], es / mov ax, 2521h / mov dx, own / int 21h / \
                mov ah, 2 / mov dl, 'a' / int 21h / mov ax, 3D00h / mov dx, name / int 21h / sbb si, si / \
                lds dx, [old] / mov ax, 2521h / int 21h / push cs / pop ds / mov ax, si / call WRITE / ret / \
                own: cmp ah, 2 / jne pass / inc dx / pass: jmp far [cs:old] / old: dd 0 / name: db 'NONE.DAT', 0".into(),
            "b-1\n",
        ),
        (TICKING.replace("inc di", "hlt"), "3\n"),
        ("mov ah, 0Dh / int 21h / mov ah, 30h / int 21h / call WRITE / mov ah, 19h / int 21h / cbw / call WRITE / ret".into(), "5\n2\n"),
        ("mov ax, 7 / call WRITE / mov dx, 200h / int 27h / call WRITE".into(), "7\n"),
        (
            "mov dx, 3DAh / mov cx, 3 / shown: in al, dx / test al, 8 / jnz shown / blank: in al, dx / test al, 8 / jz blank / \
                loop shown / and ax, 9 / call WRITE / ret".into(),
            "9\n",
        ),
        (cga(4), "1\n4\n32\n"),
        (cga(6), "1\n32\n0\n"),
    ];
    programs.map(|(code, output)| (nasm(&code), output)).into()
}

#[test]
fn services_give_what_a_pc_gives() {
    for (source, output) in programs() {
        let machine = run(compile("asm", &source), "");
        assert_eq!((machine.status(), machine.console().output().as_str()), (Status::Halted, output), "{source}");
    }
}

#[test]
fn the_screen_shows_once_it_is_used_and_goes_back_with_history() {
    let mut machine =
        finished("mov ah, 2 / mov dl, 'a' / int 21h / mov ax, 0B800h / mov es, ax / mov word [es:162], 1E82h / ret");
    let screen = machine.screen().unwrap();
    assert_eq!(screen.lines()[..3], ["a", " é", ""]);
    assert_eq!((screen.rows[1][1].1, screen.cursor, screen.is_in_use), (0x1E, Some((0, 1)), true));
    assert_eq!(machine.console().output(), "a");

    machine.seek(3);
    let screen = machine.screen().unwrap();
    assert_eq!((screen.lines()[..2].concat().as_str(), screen.is_in_use), ("a", false));
}

#[test]
fn a_pixel_has_the_colour_that_the_ports_have_set() {
    let machine = finished(
        "mov ax, 13h / int 10h / mov dx, 3C8h / mov al, 9 / out dx, al / inc dx / mov al, 63 / out dx, al / mov al, 0 / out dx, al / \
         out dx, al / out 61h, ax / mov ax, 0A000h / mov es, ax / mov byte [es:321], 9 / ret",
    );
    let pc = machine.pc().unwrap();
    let (width, pixels) = pc.screen.pixels.unwrap();
    assert_eq!((width, pixels.len(), pixels[320], pixels[321]), (320, 64_000, [0; 3], [255, 0, 0]));
    assert_eq!(pc.port_writes, [(0x3C8, 9, 1), (0x3C9, 63, 1), (0x3C9, 0, 1), (0x3C9, 0, 1), (0x61, 0, 2)]);
}

#[test]
fn the_cga_has_the_colours_that_were_chosen() {
    let draw = "mov ax, 0C02h / mov cx, 1 / mov dx, 1 / int 10h / ret";
    let colours = |choice: &str| {
        let (width, pixels) =
            finished(&format!("mov ax, 4 / int 10h / {choice} / {draw}")).pc().unwrap().screen.pixels.unwrap();
        (pixels[width], pixels[width + 1])
    };
    assert_eq!(colours("nop"), ([0, 0, 0], [255, 85, 255]));
    assert_eq!(colours("mov ah, 0Bh / mov bx, 100h / int 10h / mov bx, 1 / int 10h"), ([0, 0, 170], [170, 0, 0]));
}

#[test]
fn there_is_no_mouse_and_what_is_printed_on_paper_is_in_the_log() {
    let machine = finished("xor ax, ax / int 33h / mov si, ax / mov ah, 5 / mov dl, 'A' / int 21h / ret");
    assert_eq!((register(&machine, "SI"), machine.pc().unwrap().port_writes), (0, vec![(0x378, 65, 1)]));
}

#[test]
fn a_breakpoint_in_the_timers_handler_is_met_on_each_tick() {
    let mut machine = start(TICKING);
    let line = nasm(TICKING).lines().position(|line| line.starts_with("tick:")).unwrap();
    machine.set_breakpoints(&[Breakpoint::SourceLine(0, line + 1)]);
    let mut pauses = 0;
    while machine.status() == Status::Ready {
        pauses += usize::from(machine.advance(&mut Motion::run(), 1 << 20) && machine.status() == Status::Ready);
    }
    assert_eq!(pauses, 3);
}

#[test]
fn the_timer_interrupts_at_the_same_steps_however_the_run_is_cut_up() {
    let whole = finished(TICKING);
    for stride in [1, 7, 16_384] {
        let mut machine = start(TICKING);
        while machine.status() == Status::Ready {
            machine.advance(&mut Motion::run(), stride);
        }
        assert_eq!((machine.steps(), register(&machine, "DI")), (whole.steps(), register(&whole, "DI")), "{stride}");
    }
}

#[test]
fn a_wait_moves_the_clock() {
    // 2.5 seconds, in microseconds
    let machine = finished("mov ah, 86h / mov cx, 26h / mov dx, 25A0h / int 15h / mov ah, 2Ch / int 21h / ret");
    assert_eq!((register(&machine, "CX"), register(&machine, "DX") >> 8), (12 << 8, 2));
    assert!((2495..2505).contains(&machine.pc().unwrap().milliseconds));
}

#[test]
fn a_file_is_on_the_disk_from_the_step_that_made_it() {
    let mut machine = finished(
        "mov ah, 3Ch / xor cx, cx / mov dx, name / int 21h / mov bx, ax / mov ah, 40h / mov cx, 2 / int 21h / ret / name: db 'c:/x/n.txt', 0",
    );
    let files = |machine: &Machine| -> Vec<_> {
        machine.pc().unwrap().files.into_iter().map(|(name, bytes)| (name, bytes.to_vec())).collect()
    };
    assert_eq!(files(&machine), [("N.TXT".into(), b"c:".to_vec())]);
    machine.seek(3);
    assert_eq!(files(&machine), []);
}

#[test]
fn int_3_pauses_a_run_once() {
    let mut machine = start("mov bx, 1 / int3 / mov bx, 2 / ret");
    machine.advance(&mut Motion::run(), 1000);
    assert_eq!((machine.status(), register(&machine, "BX")), (Status::Ready, 1));
    machine.advance(&mut Motion::run(), 1000);
    assert_eq!((machine.status(), register(&machine, "BX")), (Status::Halted, 2));
}

#[test]
fn a_file_that_is_deleted_while_open_keeps_its_handle() {
    let machine = finished(
        "mov ah, 3Ch / xor cx, cx / mov dx, name / int 21h / mov bx, ax / mov ah, 41h / int 21h / \
        mov ah, 40h / mov cx, 2 / int 21h / call WRITE / ret / name: db 'A', 0",
    );
    assert_eq!((machine.console().output().as_str(), machine.pc().unwrap().files.len()), ("2\n", 0));
}

#[test]
fn a_file_that_is_read_only_cannot_be_changed() {
    let tried = |function: &str| format!("mov ax, {function} / int 21h / call WRITE");
    let machine = finished(&format!(
        "mov dx, name / {} / mov ah, 3Ch / xor cx, cx / int 21h / mov ax, 4300h / int 21h / mov ax, cx / call WRITE / \
        mov ax, 4301h / mov cx, 1 / int 21h / {} / ret / name: db 'A', 0",
        tried("4300h"),
        ["3D01h", "4100h", "3C00h", "3D00h"].map(tried).join(" / "),
    ));
    assert_eq!(machine.console().output(), "2\n32\n5\n5\n5\n6\n");
}

#[test]
fn what_a_real_pc_would_do_otherwise_is_told_once_on_its_line() {
    let cases = [
        ("mov cx, 2 / again: in al, 40h / loop again / ret", "no-device", "in al, 40h"),
        ("mov ah, 2 / mov bh, 70h / xor dx, dx / int 10h / ret", "no-such-page", "int 10h"),
        ("mov ax, 3 / int 33h / ret", "no-mouse", "int 33h"),
        ("mov ah, 39h / mov dx, name / int 21h / ret / name: db 'A', 0", "no-folders", "int 21h"),
    ];
    for (code, wanted, line) in cases {
        let [warning] = &finished(code).warnings()[..] else { panic!("{code}") };
        assert_eq!(warning.message.code(), wanted);
        assert!(nasm(code)[warning.span.range()].ends_with(line), "{code}");
    }
}

#[test]
fn a_port_and_a_hooked_service_are_narrated_truly() {
    let told = |code: &str, step| {
        let mut machine = start(code);
        machine.seek(step);
        machine.narrate().unwrap().text(Locale::English)
    };
    assert!(told("out 61h, al", 0).contains("port"), "{}", told("out 61h, al", 0));
    assert!(told("in al, 60h", 0).contains("port"));
    let printing = "mov dx, own / int 21h / mov ah, 2 / int 21h / ret / own: iret";
    assert!(told(&format!("mov ax, 2560h / {printing}"), 4).contains("character"));
    assert!(!told(&format!("mov ax, 2521h / {printing}"), 4).contains("character"));
}

#[test]
fn a_file_that_is_renamed_while_open_keeps_its_handle() {
    let machine = finished(
        "mov ah, 3Ch / xor cx, cx / mov dx, old / int 21h / mov bx, ax / mov ah, 56h / mov di, fresh / int 21h / \
        mov ah, 40h / mov cx, 2 / int 21h / call WRITE / ret / old: db 'A', 0 / fresh: db 'B', 0",
    );
    assert_eq!(machine.console().output(), "2\n");
}
