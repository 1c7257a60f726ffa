//! Simple, SML and the Simpletron.

use compiler_core::{Breakpoint, CellKind, Compilation, EventKind, Locale, Motion, Options, Status};
use insta::assert_snapshot;

use crate::diagnostics::report;
use crate::support::*;

const HALVING: &str = "10 input n\n20 if n == 0 goto 50\n30 let n = (n - 1) / 2\n40 goto 20\n50 end\n";

fn words(compilation: &Compilation) -> Vec<i32> {
    compilation.lines().iter().filter_map(|line| line.word).collect()
}

#[test]
fn a_line_allocates_its_symbols_and_then_its_temporaries() {
    let plain = compile("simple", HALVING);
    assert_eq!(
        words(&plain)[..14],
        [1099, 2099, 3198, 4213, 2099, 3197, 2195, 2095, 3296, 2194, 2094, 2199, 4001, 4300]
    );
    let table: Vec<_> = plain
        .symbols()
        .iter()
        .map(|symbol| (symbol.name.as_str(), plain.describe_symbol(symbol)))
        .map(|(name, (kind, place))| format!("{name} {kind} {place}"))
        .collect();
    assert_eq!(table, ["10 L 00", "n V 99", "20 L 01", "0 C 98", "30 L 04", "1 C 97", "2 C 96", "40 L 12", "50 L 13"]);
    let optimised = compile_with("simple", HALVING, Options::default().optimize(true));
    assert_eq!(words(&optimised), [1099, 2099, 3198, 4209, 2099, 3197, 3296, 2199, 4001, 4300, 2, 1, 0, 0]);
}

#[test]
fn the_trace_shows_postfix_flags_and_the_second_pass() {
    let compilation = compile("simple", "10 if a + b * 2 < 0 goto 20\n20 end");
    let is_telling =
        |&index: &usize| matches!(compilation.events()[index].kind, EventKind::Note | EventKind::Patch { .. });
    let rows = (0..compilation.events().len()).filter(is_telling).filter_map(|index| compilation.describe_event(index));
    assert_snapshot!(
        rows.map(|(verb, rest)| format!("{} {}\n", verb.text(Locale::English), rest.text(Locale::English)))
            .collect::<String>()
    );
    let branch = compilation.lines().iter().find(|line| line.patch.is_some()).unwrap();
    assert_eq!([branch.event, branch.patch].map(|event| branch.word_as_of(event.unwrap())), [Some(4100), Some(4109)]);
}

#[test]
fn every_faulty_line_is_reported() {
    let full = (1..30).map(|line| format!("{line} let a = a + 1\n")).collect::<String>() + "99 end";
    assert_snapshot!(
        report(&[
            (
                "simple",
                "10 goto 35\n20 a = 1\n15 pritn a\nprint a\n30 let total = 1\n40 if a = 1 goto 10\n50 let a = (1\n60 print \"hi\"\n70 print 10000\n80 next\n90 for i = 1 to 2 step 0\n95 print 1 2\n99 end"
            ),
            ("simple", "10 for i = 1 to 2\n20 for j = 1 to 2\n30 next i"),
            ("simple", "10 gosub 30\n20 end\n30 gosub 30\n40 return"),
            ("sml", "1007\nread a number\n12345\n00 4300\n100 0\n-99999\n4300"),
            ("sml", "; nothing"),
        ]) + &complaints(&compile("simple", &full)).concat()
    );
}

#[test]
fn faults_stop_on_their_line() {
    let cases = [
        ("simple", "10 let a = 200\n20 let a = a * a\n30 end", 2, "40000 does not fit"),
        ("simple", "10 rem\n20 print 1 % a\n30 end", 2, "by zero"),
        ("simple", "10 print 99 ^ 99\n30 end", 1, "32 bits"),
        ("simple", "10 gosub 20\n20 print 1\n30 return\n40 end", 3, "no gosub"),
        ("sml", "2000\n\n7700", 3, "+7700 at address 01"),
        ("sml", "2000\n4099\n99 2000", 3, "off the end"),
        ("sml", "2000\n2000", 2, "+0000 at address 02"),
    ];
    for (language, source, line, words) in cases {
        let machine = run(compile(language, source), "");
        let fault = machine.fault().unwrap();
        assert!(fault.message.text(Locale::English).contains(words), "{source}: {fault:?}");
        assert_eq!(machine.compilation().source().line_of(fault.span), line, "{source}");
    }
}

#[test]
fn the_accumulator_is_wider_than_a_word_and_input_is_not() {
    let machine = run(compile("simple", "10 input j\n20 if j == -9999 goto 40\n30 print j\n40 end"), "10000\nx\n5\n");
    assert_eq!((machine.status(), machine.console().output().as_str()), (Status::Halted, "5\n"));
}

#[test]
fn sml_comes_in_many_forms() {
    let forms = [
        "+1102\n+4300\n-0007",
        "1102 write\n4300;halt\n-7 # seven\n-999999",
        "00+1102\n01+4300\n02-0007",
        "0000 1102\n0001 4300\n0002 -7",
        "// note\n00 - 1102\n02 - -7\n01 – +4300 2nd",
    ];
    for form in forms {
        assert_eq!(run(compile("sml", form), "").console().output(), "-7\n", "{form}");
    }
}

#[test]
fn a_listing_and_a_download_both_run_again() {
    let compilation =
        compile("simple", "10 for i = 3 to 1 step -1\n20 gosub 50\n30 next\n40 end\n50 print i * 2\n60 return");
    for file in [compilation.listing(), String::from_utf8(compilation.executable().unwrap().bytes).unwrap()] {
        assert_eq!(run(compile("sml", &file), "").console().output(), "6\n4\n2\n");
    }
}

#[test]
fn the_debugger_goes_both_ways_and_marks_the_cells() {
    let mut machine = load(compile("simple", HALVING));
    machine.provide_input("9\n");
    machine.set_breakpoints(&[Breakpoint::SourceLine(0, 4)]);
    let mut after = |mut motion| {
        assert!(machine.advance(&mut motion, 1000));
        variable(&machine, "N")
    };
    assert_eq!([Motion::run(), Motion::run(), Motion::run_back()].map(&mut after), [4, 1, 4]);
    let cells = machine.cells();
    assert_eq!(
        [0, 50, 95, 97, 99].map(|index| cells[index].kind),
        [CellKind::Code, CellKind::Unused, CellKind::Temporary, CellKind::Constant, CellKind::Variable]
    );
    assert_eq!((cells.iter().position(|cell| cell.written), cells.iter().position(|cell| cell.read)), (Some(99), None));
}
