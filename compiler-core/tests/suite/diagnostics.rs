//! Bad input gets an error that says where, what was expected, and how to mend it.

use compiler_core::limits;
use insta::assert_snapshot;

use crate::support::*;

pub fn report(cases: &[(&str, &str)]) -> String {
    let entry = |&(language, source): &(&str, &str)| {
        let complaints = complaints(&compile(language, source));
        assert!(!complaints.is_empty(), "{language} accepts {source}");
        format!(
            "{language}: {source:?}\n{}",
            complaints.iter().map(|complaint| format!("    {complaint}\n")).collect::<String>()
        )
    };
    cases.iter().map(entry).collect()
}

#[test]
fn part_2_has_no_names_and_never_asks_for_one() {
    assert!(complaints(&compile("ch2", "(7 + *)"))[0].contains("expected a number or '('"));
}

#[test]
fn slips() {
    assert_snapshot!(report(&[
        ("tiny", ""),
        ("tiny", "PROGAM BEGIN END."),
        ("tiny", "PROGRAM VAR a b BEGIN END."),
        ("tiny", "PROGRAM VAR a, BEGIN END."),
        ("tiny", "PROGRAM VAR a\nVAR A BEGIN END."),
        ("tiny", "PROGRAM VAR média BEGIN END."),
        ("tiny", "PROGRAM VAR total BEGIN totl = 1 END."),
        ("tiny", "PROGRAM BEGIN x = 1 END."),
        ("tiny", "PROGRAM VAR a BEGIN a := 1 END."),
        ("tiny", "PROGRAM VAR a BEGIN a = 1.5 END."),
        ("tiny", "PROGRAM VAR a BEGIN a = END."),
        ("tiny", "PROGRAM VAR a BEGIN a = (1 + 2\nEND."),
        ("tiny", "PROGRAM VAR a BEGIN IF a == 1 ENDIF END."),
        ("tiny", "PROGRAM VAR a BEGIN IF a != 1 ENDIF END."),
        ("tiny", "PROGRAM VAR a BEGIN IF a THEN a = 1 ENDIF END."),
        ("tiny", "PROGRAM VAR a BEGIN\nIF a\nWRITE(a)\nEND."),
        ("tiny", "PROGRAM VAR a BEGIN WHIEL a ENDWHILE END."),
        ("tiny", "PROGRAM BEGIN WRITE 1 END."),
        ("tiny", "PROGRAM BEGIN WRITE(\"hi\") END."),
        ("tiny", "PROGRAM BEGIN WRITE(65536) END."),
        ("tiny", "PROGRAM BEGIN WRITE(32768, -32768, -32769) END."),
        ("tiny", "PROGRAM BEGIN\n{ a { b }\nEND."),
        ("tiny", "PROGRAM BEGIN END. WRITE(1)"),
        ("tiny", "PROGRAM BEGIN \u{7} END."),
        ("ch3", "2 + 2"),
        ("ch3", "x = f(1)"),
        ("ch6", "A=1 b e"),
        ("ch6", "A=1"),
        ("ch4", "a = 2147483648 ."),
        ("ch9-c", "X;"),
        ("ch13-ref", "va px(m) b e Pq b x(a, a) e."),
        ("ch13-ref", "va px(m) b a = x e Pq b e."),
        ("ch13-ref", "va pa() b e."),
        ("ch13-ref", "va."),
        ("ch14", "wa B c = 1."),
    ]));
}

#[test]
fn a_chapter_rejects_what_a_later_one_adds() {
    assert_snapshot!(report(&[
        ("ch2", "1 + x"),
        ("ch2", "12"),
        ("ch3-single", "x = 12"),
        ("ch3-single", "ab = 1"),
        ("ch3", "x = a > b"),
        ("ch3", "x = a * -b"),
        ("ch6-expr", "a <= b"),
        ("ch6", "A = 10 e"),
        ("tiny-0.1", "PROGRAM BEGIN END."),
        ("tiny-1.0", "PROGRAM BEGIN WRITE(1); END."),
        ("tiny-1.0", "PROGRAM { note } BEGIN END."),
        ("tiny-1.0", "PROGRAM BEGIN WRITE(1 < 2) END."),
        ("tiny-1.0", "PROGRAM BEGIN END"),
        ("ch5", "i A = 1 e e"),
        ("ch7", "if a > 1 endif end"),
        ("tiny-1.1", "PROGRAM VAR a = 1 BEGIN END"),
        ("tiny-1.1", "PROGRAM; BEGIN END"),
        ("tiny-1.2", "PROGRAM { note } BEGIN END"),
        ("tiny-1.3", "PROGRAM /* note */ BEGIN END"),
        ("ch13-value", "px() vi b e Pm b e."),
        ("ch13-value", "va Pm b a = 1 e."),
        ("ch13-value", "va Pm b a = a + a e."),
        ("ch16", "x = a > b"),
    ]));
}

fn first_code(language: &str, source: &str) -> Option<String> {
    compile(language, source).first_error().map(|error| error.message.code())
}

#[test]
fn each_limit_allows_its_number_and_refuses_one_more() {
    let boundary = |limit: usize, code: &str, language, program: &dyn Fn(usize) -> String| {
        assert_eq!(first_code(language, &program(limit)), None, "{code}");
        assert_eq!(first_code(language, &program(limit + 1)).as_deref(), Some(code));
    };
    boundary(limits::SOURCE_BYTES, "source-too-large", "ch3", &|size| "x=1".to_owned() + &" ".repeat(size - 3));
    boundary(limits::NAME_LENGTH, "name-too-long", "ch3", &|length| format!("x = {}()", "n".repeat(length)));
    boundary(limits::NAME_LENGTH, "name-too-long", "asm", &|length| format!("{}: nop", "n".repeat(length)));
    boundary(limits::NESTING, "nested-too-deep", "ch3", &|depth| {
        format!("x = {}1{}", "(".repeat(depth), ")".repeat(depth))
    });
    boundary(limits::NESTING, "nested-too-deep", "asm", &|depth| {
        format!("mov ax, {}1{}", "(".repeat(depth), ")".repeat(depth))
    });
    boundary(limits::NESTING, "nested-too-deep", "ch6", &|depth| {
        format!("{}{}e", "p".repeat(depth), "e".repeat(depth))
    });
    boundary(limits::NESTING, "nested-too-deep", "tiny", &|depth| {
        format!("PROGRAM BEGIN WRITE({}(1)) END", "-".repeat(depth))
    });
    // The segment holds 256 bytes of DOS's and one word of stack.
    boundary(0x10000 - 0x102, "program-too-large", "asm", &|size| format!("org 100h\ntimes {size} nop"));
}

#[test]
fn a_program_too_large_for_its_segment_is_refused() {
    for terms in [10_000, 120_000] {
        assert_eq!(first_code("ch3", &format!("x=1{}", "+1".repeat(terms))).as_deref(), Some("program-too-large"));
    }
}

#[test]
fn pasted_text_compiles_as_clean_text_does() {
    let clean = "PROGRAM\nVAR a = -3\nBEGIN\n  WRITE(a - 1)\nEND.\n";
    let forms = [
        format!("\u{feff}{clean}"),
        clean.replace('\n', "\r\n") + "\u{1a}",
        clean.replace('\n', "\r"),
        clean.replace(' ', "\t"),
        clean.replace(' ', "\u{a0}"),
        clean.replace('-', "\u{2013}"),
        clean.replace('-', "\u{2212}"),
        clean.trim_end().into(),
    ];
    for form in forms {
        assert_eq!(compile("tiny", &form).assembly(), compile("tiny", clean).assembly(), "{form:?}");
        let faulty = compile("tiny", &form.replace("(a", "(b"));
        let at = faulty.source().position(faulty.first_error().unwrap().span);
        assert_eq!((at.line, at.column), (4, 9), "{form:?}");
    }
}

fn likely(language: &str, source: &str) -> Option<&'static str> {
    compile(language, source).likely_language().map(|other| other.id())
}

#[test]
fn assignments_are_not_taken_for_assembly() {
    assert_eq!(likely("ch7", "end = 80\nEND"), None);
    assert_eq!(likely("ch7", "end = 80\nb = 2\nc = 3\nIF\nd = 1\nENDIF\nEND"), None);
    assert_eq!(likely("tiny", "x = 1\ny = 2\nz = 3\nwrite(x)"), None);
    assert_eq!(likely("tiny", "x = 1\ny = 2\nEND"), Some("ch7"));
    assert_eq!(likely("ch2", "x = 80"), Some("ch3"));
    assert_eq!(likely("tiny", "n = 80\nmov ax, n"), Some("asm"));
    assert_eq!(likely("tiny", "org 100h\nmov ax, 1\nmov bx, 2\nmvo cx, 3"), Some("asm"));
}

#[test]
fn numbered_lines_are_taken_for_sml_only_if_they_start_with_an_instruction() {
    assert_eq!(likely("simple", "10 print 10000\n20 end"), None);
    assert_eq!(likely("ch2", "7 + *"), None);
    assert_eq!(likely("sml", "10 input n\n20 end"), Some("simple"));
    assert_eq!(likely("simple", "+1007\n+4300"), Some("sml"));
}

#[test]
fn a_fragment_gets_storage_for_a_name_whichever_use_comes_first() {
    let asm = compiler_core::Language::from_id("asm").unwrap();
    assert_eq!(compiler_core::compile(asm, "MOV AX, TOTAL\nMOV [TOTAL], AX", &Default::default()).first_error(), None);
}

#[test]
fn a_token_that_is_missing_at_the_end_of_a_line_is_blamed_there() {
    let tiny = |body| format!("PROGRAM VAR a BEGIN\n{body}\nEND.");
    let xodo = |body| format!("var inteiro : A; prog P; inicio\n{body}\nfim.");
    for (language, source, wanted) in [
        ("tiny", tiny("WRITE(a\na = 1"), "2:8 [] expected ')', but found the end of the line"),
        ("tiny", tiny("a = a + { more }"), "2:8 [] expected"),
        ("tiny", tiny("READ(a,"), "2:8 [] expected a name, but found the end of the line"),
        ("tiny", tiny("a\nWRITE(a)"), "2:2 [] expected '='"),
        ("tiny", "PROGRAM VAR a,\nBEGIN END.".into(), "1:15 [] expected a name"),
        ("ch14", "wa B\na = (1 + 2\n.".into(), "2:11 [] expected ')'"),
        ("ch13-value", "va pk(x\nb e Pm b e.".into(), "1:8 [] expected ')'"),
        ("xodo", xodo("se A > 0\nimpint(A); fimse;"), "2:9 [] expected 'entao'"),
        ("xodo", xodo("impint(A"), "2:9 [] expected ')'"),
        ("xodo", xodo("A <- A *"), "2:9 [] expected"),
        // These are the fault of the later line.
        ("tiny", tiny("IF a > 0 a = 1"), "3:1 [END] expected 'ENDIF'"),
        ("tiny", tiny("a = 1\n) a = 2"), "3:1 [)]"),
        ("tiny", tiny("WRITE(a\nAND a)"), "3:1 [AND]"),
        ("ch14", "wa B a = 1\n5 .".into(), "2:1 [5]"),
    ] {
        let found = complaints(&compile(language, &source));
        assert!(found[0].starts_with(wanted) && found.len() == 1, "{source}: {found:?}");
    }
}
