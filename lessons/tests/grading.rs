//! The grader.

use compiler_core::Locale;
use cradle_lessons::{Lesson, Step};

const VERSION_1: &str = include_str!("fixtures/lesson-v1.md");

fn failures(step: &Step, text: &str) -> Vec<String> {
    let verdict = step.grade(&[("", text)]).unwrap();
    verdict
        .failures
        .iter()
        .map(|failure| {
            format!(
                "{} / {} / {}",
                failure.setup.describe(),
                failure.expected.get(Locale::English),
                failure.actual.get(Locale::English)
            )
        })
        .collect()
}

#[test]
fn a_failed_check_gives_input_expected_and_actual() {
    let steps = Lesson::parse(VERSION_1).unwrap().steps;
    let program = |body: &str| format!("PROGRAM VAR n BEGIN READ(n)\n{body} END.");
    assert_eq!(failures(&steps[2], &program("WRITE(4 * n)")), ["-3 / -27 / -12"]);
    assert_eq!(failures(&steps[2], &program("n = n * n * n WRITE(n)")), ["-3 / N = -3 / N = -27"]);
    for (body, actual) in [
        ("WHILE 1 ENDWHILE", "still running at the limit of 10000000 steps"),
        ("READ(n)", "more input"),
        ("WRITE(1 / 0)", "line 2: division by zero"),
        ("x = 1", "line 2: x has not"),
    ] {
        assert!(failures(&steps[2], &program(body))[0].contains(actual), "{body}");
    }
    assert_eq!([" 49 ", "14"].map(|answer| failures(&steps[1], answer).len()), [0, 1]);
    assert_eq!(failures(&steps[3], "MOV AX, [X]"), ["X = 5 / Y = 25 / Y = (nothing)"]);
}

fn exercise(language: &str, blocks: &str, check: &str) -> Step {
    let header = format!("---\ncradle-lesson: 1\ntitle: T\nlanguage: {language}\n---\n## Step\n");
    let text = format!("{header}~~~cradle\nexercise: program\n~~~\n{blocks}~~~check\n{check}\n~~~");
    Lesson::parse(&text).unwrap().steps.remove(0)
}

#[test]
fn only_code_satisfies_a_listing_check() {
    let step = exercise("asm", "", "listing: PUSH AX | POP BX");
    for right in ["push ax ; saved\n; and then\n\npop bx", "%macro both 0\npush ax\npop bx\n%endmacro\nboth"] {
        assert_eq!(failures(&step, right), [""; 0], "{right}");
    }
    let cheats = [
        "nop ; PUSH AX POP BX",
        "ret\ndb ' PUSH AX POP BX '",
        "nop\n%macro unused 0\npush ax\npop bx\n%endmacro",
        "nop\n%rep 0\npush ax\npop bx\n%endrep",
        "nop\nend\npush ax\npop bx",
        "comment !\npush ax\npop bx\n!\nnop",
        "title push ax pop bx\nnop",
    ];
    for cheat in cheats {
        let told = failures(&step, cheat);
        assert!(told.len() == 1 && told[0].starts_with(" / PUSH AX | POP BX /"), "{cheat}: {told:?}");
    }
    assert_eq!(failures(&exercise("asm", "", "listing: db 'a; b', 0"), "ret\nm db 'a; b',0 ; text"), [""; 0]);
}

#[test]
fn the_result_is_what_ax_held_before_the_exit() {
    let step = exercise("asm", "", "result: -300");
    for exit in
        ["", "ret", "int 20h", "mov ah, 4Ch\nint 21h", "mov ax, 4C00h\nint 21h", "mov ah, 4Ch\nmov al, 0\nint 21h"]
    {
        assert_eq!(failures(&step, &format!("mov ax, -300\n{exit}")), [""; 0], "{exit}");
        assert_eq!(failures(&step, &format!("mov ax, -300\ninc ax\n{exit}")), [" / -300 / -299"], "{exit}");
    }
    assert_eq!(failures(&step, "mov ax, -300\nmov ax, 4C00h"), [" / -300 / 19456"]);
}

#[test]
fn a_run_is_told_only_of_a_limit_that_it_met() {
    // Each turn prints 1000 characters, in 5 steps.
    let printer = |turns: u32| {
        let text = "m times 1000 db 'x'\ndb '$'\nn dw 0";
        format!(
            "org 100h\nmov cx, {turns}\nagain: mov ah, 9\nmov dx, m\nint 21h\ninc word [n]\nloop again\nret\n{text}"
        )
    };
    assert_eq!(failures(&exercise("asm", "", "variable: n = 3000"), &printer(3000)), [""; 0]);
    let step = exercise("asm", "", "output: x");
    assert_eq!(failures(&step, &printer(3000)), [" / x / more than 1 MiB of output"]);
    assert!(failures(&step, &printer(9000))[0].ends_with("still printing at the limit of 4 MiB"));
    let filler = "mov ax, 2000h\nmov es, ax\nagain: mov cx, -1\nrep stosb\njmp again";
    assert!(failures(&step, filler)[0].ends_with("(REP) took too long"));
}

#[test]
fn the_starter_supplies_the_files_that_a_submission_lacks() {
    let main = |call: &str| format!("prog P; inicio impint({call}); fim.");
    let module = |value: &str| format!("rotina func F(inteiro : N) : inteiro inicio retorne {value}; fim;");
    let starter = format!("~~~starter main.xod\n{}\n~~~\n~~~starter f.xod\n{}\n~~~\n", main("F(3)"), module("N"));
    let step = exercise("xodo", &starter, "output: 6");
    let passes = |files: &[(&str, &str)]| step.grade(files).unwrap().passed();
    assert!(passes(&[("ana.xod", &main("F(6)"))]) && !passes(&[("ana.xod", &main("F(5)"))]));
    for name in ["class/ana-f.xod", "ana.xod"] {
        assert!(passes(&[(name, &module("2 * N"))]) && !passes(&[(name, &module("3 * N"))]));
    }
    assert!(passes(&[("b.xod", &module("N + 5")), ("a.xod", &main("F(1)"))]));
}
