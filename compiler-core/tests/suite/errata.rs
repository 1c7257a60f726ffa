//! Each of the book's errors shows as printed, and is gone once corrected.

use compiler_core::{Compilation, Erratum, Machine, Options, Severity, Status};

use crate::support::*;

fn tags(compilation: &Compilation) -> Vec<Erratum> {
    let mut tags: Vec<_> = compilation.lines().iter().filter_map(|line| line.erratum).collect();
    tags.dedup();
    tags
}

/// The program's run as printed, and corrected. Both listings must be tagged with the erratum.
fn both(language: &str, source: &str, options: Options, erratum: Erratum) -> [Option<Machine>; 2] {
    [true, false].map(|as_printed| {
        let compilation = compile_with(language, source, options.as_printed(as_printed));
        assert_eq!(tags(&compilation), [erratum]);
        assert_eq!(compilation.first_error(), None);
        let mut machine = Machine::new(compilation).ok()?;
        finish(&mut machine);
        Some(machine)
    })
}

fn outputs(runs: [Option<Machine>; 2]) -> [Option<String>; 2] {
    runs.map(|machine| Some(machine?.console().output()))
}

#[test]
fn flags() {
    let source = "PROGRAM VAR i = 1 BEGIN WHILE i <= 3 WRITE(i) i = i + 1 ENDWHILE END.";
    let runs = both("tiny-1.0", source, Options::default(), Erratum::Flags);
    assert_eq!(outputs(runs), [Some("1\n2\n".into()), Some("1\n2\n3\n".into())]);
}

#[test]
fn unsigned() {
    let runs = both("tiny", "PROGRAM BEGIN WRITE(-6 / 2) END.", tasm(), Erratum::Unsigned);
    assert_eq!(runs[0].as_ref().unwrap().status(), Status::Faulted);
    assert_eq!(outputs(runs)[1].as_deref(), Some("-3\n"));
}

#[test]
fn names() {
    for name in ["si", "ax", "in", "word", "k0", "section", "write"] {
        let source = format!("PROGRAM VAR {name} = 5 BEGIN WRITE({name}) END.");
        assert_eq!(
            outputs(both("tiny", &source, Options::default(), Erratum::Names)),
            [None, Some("5\n".into())],
            "{name}"
        );
    }
    for name in ["main", "prog", "read", "ds"] {
        let source = format!("PROGRAM VAR {name} = 5 BEGIN WRITE({name}) END.");
        assert_eq!(outputs(both("tiny", &source, tasm(), Erratum::Names)), [None, Some("5\n".into())], "{name}");
    }
    // BX is 0, where DOS keeps an INT 20h.
    let runs = both("ch3", "x = bx", Options::default(), Erratum::Names);
    assert_eq!(runs.map(|machine| variable(&machine.unwrap(), "X")), [0x20CD, 0]);
    assert_eq!(both("ch3", "f = f()", Options::default(), Erratum::Names).map(|run| run.is_some()), [false, true]);
}

#[test]
fn a_name_like_a_label_is_changed_only_if_that_label_exists() {
    let program = |body| format!("PROGRAM VAR l1 = 4 BEGIN {body} END.");
    assert_eq!(tags(&compile("tiny", &program("WRITE(l1)"))), []);
    let runs = both("tiny", &program("IF l1 > 0 WRITE(l1) ENDIF"), Options::default(), Erratum::Names);
    assert_eq!(outputs(runs), [None, Some("4\n".into())]);
}

#[test]
fn far_loop() {
    let program = |statements| format!("d3 {} e e", "A=A+1 ".repeat(statements));
    // A statement takes 13 bytes, and the loop itself 4.
    assert_eq!(tags(&compile("ch6", &program(9))), []);
    let runs = both("ch6", &program(10), Options::default(), Erratum::FarLoop);
    assert_eq!(runs.map(|machine| Some(variable(&machine?, "A"))), [None, Some(30)]);
}

#[test]
fn a_listing_that_does_not_assemble_is_shown_with_a_warning() {
    let compilation = compile_with("tiny", "PROGRAM\nVAR si\nBEGIN END.", printed());
    assert!(compilation.listing().contains("SI\tdw 0"));
    assert_eq!(compilation.diagnostics()[0].severity, Severity::Warning);
    let error = compilation.executable().unwrap_err();
    assert_eq!((error.severity, compilation.source().line_of(error.span)), (Severity::Error, 2));
}

#[test]
fn zero_count() {
    let runs = both("ch6", "d0 B=1 A=A+1 e e", Options::default(), Erratum::ZeroCount);
    assert_eq!(runs.map(|machine| variable(&machine.unwrap(), "B")), [1, 0]);
}

#[test]
fn last_value() {
    let runs =
        both("ch6", "N=8*8*8*8*8-1 fI=N-2tN A=A+1 e e", Options::default(), Erratum::LastValue).map(Option::unwrap);
    assert_eq!(runs.each_ref().map(Machine::status), [Status::Ready, Status::Halted]);
    assert_eq!(variable(&runs[1], "A"), 3);
}

#[test]
fn code_that_is_right_as_printed_is_left_alone() {
    let programs = [
        ("tiny", "PROGRAM VAR a BEGIN WHILE a < 3 IF a - 1 | a # 2 a = a + 1 ENDIF ENDWHILE END."),
        ("ch6", "fI=1t9 d3 wA#B e e e e"),
    ];
    for (language, source) in programs {
        assert_eq!(compile(language, source).listing(), compile_with(language, source, printed()).listing());
    }
}

#[test]
fn fall_through() {
    let runs = both("ch13-value", "va vc Pq b e px() b c=a e.", Options::default(), Erratum::FallThrough);
    let reaches_x = |machine: Option<Machine>| machine.unwrap().steps() > 3;
    assert_eq!(runs.map(reaches_x), [true, false]);
}

#[test]
fn byte_divisor() {
    let quotients = |dividend| {
        both("ch14", &format!("wa wc B c={dividend} a=c/2."), Options::default(), Erratum::ByteDivisor).map(|machine| {
            machine.filter(|machine| machine.status() == Status::Halted).map(|machine| variable(&machine, "A"))
        })
    };
    assert_eq!((quotients(101), quotients(1000)), ([Some(0x0132), Some(50)], [None, Some(500)]));
}

#[test]
fn each_shortest_case_shows_its_erratum() {
    use Erratum::*;
    for erratum in [Flags, Unsigned, Names, FarLoop, ZeroCount, LastValue, FallThrough, ByteDivisor] {
        let (language, options, source) = erratum.shortest_case();
        let outcome = |machine: Machine| {
            (
                machine.status(),
                machine.console().output(),
                machine.variables().into_iter().map(|variable| variable.value).collect::<Vec<_>>(),
            )
        };
        let [printed, corrected] = both(language.id(), source, options, erratum).map(|run| run.map(outcome));
        assert_eq!(corrected.as_ref().map(|run| run.0), Some(Status::Halted), "{erratum:?}");
        assert_ne!(printed, corrected, "{erratum:?}");
    }
}
