//! `run`, `compile` and `languages`.

use std::fs;

use serde_json::{Value, json};

use crate::Folder;

const SQUARE: &str = "PROGRAM\nVAR n\nBEGIN\nREAD(n)\nWRITE(n * n, 100 / n)\nEND.\n";

#[test]
fn run_prints_the_output_and_nothing_else() {
    let done = Folder::with("a.tiny", SQUARE).cradle("run a.tiny", "five\n5");
    assert_eq!((done.status, done.out.as_str()), (0, "25\n20\n"));
    assert!(done.errors.contains("-32768..32767"));
}

#[test]
fn what_is_said_after_a_run_starts_on_a_line_of_its_own() {
    let errors = |printed: u8| {
        let source = format!("mov ah, 2\nmov dl, {printed}\nint 21h\ninc si");
        Folder::with("a.asm", source).cradle("run a.asm", "").errors
    };
    assert!(errors(b'x').starts_with("\nwarning"));
    assert!(errors(b'\n').starts_with("warning"));
}

#[test]
fn each_outcome_has_its_status_and_its_json() {
    let folder = Folder::with("a.tiny", SQUARE);
    let cases = [
        ("", "5\n", 0, "halted", Value::Null),
        (" --lang ch3", "", 1, "compile-error", json!(1)),
        ("", "0\n", 3, "fault", json!(5)),
        (" --max-steps 3", "5\n", 4, "step-limit", json!(4)),
        ("", "", 5, "needs-input", json!(4)),
    ];
    for (options, input, status, name, line) in cases {
        assert_eq!(folder.cradle(&format!("run a.tiny{options}"), input).status, status);
        let done = folder.cradle(&format!("run a.tiny --json{options}"), input);
        let result: Value = serde_json::from_str(&done.out).unwrap();
        assert_eq!((done.status, &result["status"], &result["diagnostics"][0]["line"]), (status, &json!(name), &line));
        let fields: Vec<_> = result.as_object().unwrap().keys().collect();
        let mut expected = vec!["status", "output", "variables", "registers", "steps", "diagnostics"];
        expected.extend((name != "compile-error").then_some("screen"));
        assert_eq!(fields, expected);
    }
}

#[test]
fn start_values_and_the_dump() {
    let done = Folder::with("a", "y = f() - x").cradle("run a --lang ch3 --set F=2 --set x=9 --dump", "");
    assert!(done.out.contains("FFF9  -7\n") && done.out.contains("VARIABLES:\nY = -7\nF = 2\nX = 9\n"), "{}", done.out);
}

#[test]
fn a_run_that_ends_on_its_last_allowed_step_has_halted() {
    let folder = Folder::with("a", "x = 1");
    assert_eq!([2, 3].map(|steps| folder.cradle(&format!("run a --lang ch3 --max-steps {steps}"), "").status), [4, 0]);
}

#[test]
fn each_product_of_compile() {
    let folder = Folder::with("a.tiny", SQUARE);
    let emit = |what: &str| folder.cradle(&format!("compile - --lang ch3 --emit {what}"), "x = 5").out;
    assert_eq!(emit("listing"), "\tMOV AX, 5\n\tMOV [X], AX\n");
    assert_eq!(emit("asm"), "cpu 8086\norg 100h\n\tMOV AX, 5\n\tMOV [X], AX\n\tINT 20h\nX\tdw 0\n");
    assert_eq!(emit("symbols"), "X variable 0108\n");
    assert_eq!(emit("tokens"), "1:1\tname\tx\n1:3\tsymbol\t=\n1:5\tnumber\t5\n");
    assert!(emit("trace").starts_with("Assignment\n  match x\n  declare X\n  match =\n  Expression\n    Term\n"));
    let whole: Value = serde_json::from_str(&emit("json")).unwrap();
    assert_eq!(
        (&whole["version"], &whole["events"][0]["rule"], &whole["lines"][2]["bytes"]),
        (&json!(1), &json!("Assignment"), &json!([0xB8, 5, 0]))
    );

    assert_eq!(folder.cradle("compile a.tiny --syntax tasm --emit exe -o a.exe", "").status, 0);
    assert!(fs::read(folder.0.path().join("a.exe")).unwrap().starts_with(b"MZ"));
}

#[test]
fn a_printed_listing_that_does_not_assemble_is_shown_but_not_built() {
    let folder = Folder::with("a.tiny", "PROGRAM VAR si BEGIN END.");
    let listed = folder.cradle("compile a.tiny --as-printed", "");
    assert!(listed.status == 0 && listed.out.contains("SI\tdw 0") && listed.errors.starts_with("warning"));
    let built = folder.cradle("compile a.tiny --as-printed --emit com -o a.com", "");
    assert!(built.status == 1 && built.errors.starts_with("error") && !folder.0.path().join("a.com").exists());
}

#[test]
fn bad_usage_says_what_to_do() {
    let folder = Folder::with("a.tiny", SQUARE);
    fs::write(folder.0.path().join("a.bin"), [0x7F, 0, 0, 1, 0, 0, 2, 3]).unwrap();
    fs::write(folder.0.path().join("a.com"), b"\xB4\x09\xBA\x08\x01\xCD\x21\xC3Hi$").unwrap();
    let cases = [
        ("run missing.tiny", "cannot read missing.tiny"),
        ("run a.bin", "binary file"),
        ("run a.com", "binary file"),
        ("run a.tiny --lang pascal", "tiny-1.0"),
        ("run a.tiny a.tiny", "single file"),
        ("run a.tiny --set m=1", "it has: N"),
        ("run a.tiny --set n", "x=5"),
        ("run a.tiny --lang ch3 --syntax tasm", "does not apply"),
        ("compile a.tiny --emit exe -o a.exe", "use --emit com"),
        ("compile a.tiny --syntax tasm --emit com -o a.com", "use --emit exe"),
        ("compile a.tiny -o a.tiny", "is the source"),
    ];
    for (arguments, words) in cases {
        let done = folder.cradle(arguments, "");
        assert!(done.status == 2 && done.out.is_empty() && done.errors.contains(words), "{arguments}: {}", done.errors);
    }
}

#[test]
fn every_encoding_gives_the_same_error_at_the_same_place() {
    let text = "PROGRAM\r\nBEGIN\r\n\t{ ação – } x = 1\r\nEND.";
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{feff}{text}");
    let files = [
        text.into(),
        marked.clone().into_bytes(),
        utf_16(&marked, u16::to_le_bytes),
        utf_16(&marked, u16::to_be_bytes),
        utf_16(text, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
    ];
    for bytes in files {
        let result: Value =
            serde_json::from_str(&Folder::with("a.tiny", bytes).cradle("run a.tiny --json", "").out).unwrap();
        assert_eq!((&result["diagnostics"][0]["line"], &result["diagnostics"][0]["column"]), (&json!(3), &json!(13)));
    }
}

#[test]
fn input_may_be_a_file_in_utf_16() {
    let folder = Folder::with("a.tiny", "PROGRAM VAR a, b BEGIN READ(a, b) WRITE(a - b) END.");
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let input: Vec<u8> = "\u{feff}10\r\n3\r\n".encode_utf16().flat_map(bytes).collect();
        let done = folder.cradle("run a.tiny", input);
        assert_eq!((done.out.as_str(), done.errors.as_str()), ("7\n", ""));
    }
}

#[test]
fn errors_follow_the_locale() {
    let done = Folder::with("a.tiny", "PROGRAM BEGIN x = 1 END.").in_locale("pt_BR.UTF-8", "compile a.tiny", "");
    assert!(
        done.errors.starts_with("erro: x não foi declarado") && done.errors.contains("a.tiny:1:15"),
        "{}",
        done.errors
    );
}

#[test]
fn languages_lists_an_id_a_line() {
    let listed = Folder::with("a", "").cradle("languages", "").out;
    let ids: Vec<_> = listed.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(ids, compiler_core::Language::all().map(compiler_core::Language::id).collect::<Vec<_>>());
}

#[test]
fn placeholders_compile_but_do_not_run() {
    let folder = Folder::with("a", "iAee");
    assert_eq!(folder.cradle("compile a --lang ch5", "").status, 0);
    let done = folder.cradle("run a --lang ch5 --json", "");
    assert!(done.status == 6 && done.out.contains("not-runnable") && done.out.contains("placeholders"), "{}", done.out);
}

#[test]
fn an_interpreter_traces_its_values() {
    let trace = Folder::with("a", "a = 2 * 3 .").cradle("compile a --lang ch4 --emit trace", "").out;
    assert!(trace.contains("Term = 6\n") && trace.contains("Factor = 3\n"), "{trace}");
}

#[test]
fn emitted_sml_runs_again_and_dumps_as_the_book_does() {
    let folder = Folder::with("a.simple", "10 input x\n20 print x * -3\n30 end\n");
    assert_eq!(folder.cradle("compile a.simple --emit sml -o a.sml", "").status, 0);
    let done = folder.cradle("run a.sml --dump", "7\n");
    assert_eq!(done.out, folder.cradle("run a.simple --dump", "7\n").out);
    let lines: Vec<_> = done.out.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(
        lines[..9],
        [
            "-21",
            "REGISTERS:",
            "accumulator -0021",
            "instructionCounter 05",
            "instructionRegister +4300",
            "operationCode 43",
            "operand 00",
            "MEMORY:",
            "0 1 2 3 4 5 6 7 8 9"
        ]
    );
    assert!(lines[18].starts_with("90 +0000") && lines[18].ends_with("-0021 -0003 +0007"), "{}", lines[18]);
}

#[test]
fn an_error_in_a_module_names_its_file() {
    let folder = Folder::with("main.xod", "prog P; inicio Oi; fim.");
    fs::write(folder.0.path().join("oi.xod"), "rotina proc Oi()\ninicio impint(\"x\"); fim;").unwrap();
    let result: Value = serde_json::from_str(&folder.cradle("run main.xod oi.xod --json", "").out).unwrap();
    assert_eq!((&result["diagnostics"][0]["file"], &result["diagnostics"][0]["line"]), (&json!("oi.xod"), &json!(2)));
}

#[test]
fn a_file_in_the_wrong_language_is_told_its_likely_one() {
    for (text, language) in [
        ("10 print 1\n20 end", "simple"),
        ("prog P; inicio impint(1); impint(X); fim.", "xodo"),
        ("mov ax, 1", "asm"),
        ("+4300", "sml"),
    ] {
        let done = Folder::with("a.txt", text).cradle("run a.txt", "");
        assert!(done.status == 1 && done.errors.contains(&format!("--lang {language}")), "{}", done.errors);
    }
    assert!(!Folder::with("a.tiny", "PROGRAM BEGIN x").cradle("run a.tiny", "").errors.contains("--lang"));
}

#[test]
fn a_code_page_is_guessed_and_named_and_a_stray_byte_is_pointed_at() {
    let program = |text: &[u8]| [b"mov dx, m\nmov ah, 9\nint 21h\nret\nm db '", text, b"$'"].concat();
    for (text, name) in [(b"Op\x87\xC6o inv\xA0lida", "code page 850"), (b"Op\xE7\xE3o inv\xE1lida", "Windows-1252")] {
        let done = Folder::with("a.asm", program(text)).cradle("run a.asm", "");
        assert!(done.out == "Opção inválida" && done.errors.contains(name), "{} {}", done.out, done.errors);
    }
    let folder = Folder::with("a.xod", "prog P; inicio Oi; fim.");
    folder.add("b.xod", ["rotina proc Oi() inicio impcad(\"olá\"); fim;\n# ".as_bytes(), b"\xE9 #"].concat());
    let result: Value = serde_json::from_str(&folder.cradle("run a.xod b.xod --json", "").out).unwrap();
    let warning = &result["diagnostics"][0];
    assert_eq!(
        json!([result["output"], warning["code"], warning["file"], warning["line"], warning["column"]]),
        json!(["olá", "stray-byte", "b.xod", 2, 3])
    );
}

#[test]
fn a_grammar_takes_the_place_of_a_language_with_every_emit() {
    let folder = Folder::with("a.grammar", "// one\nShow ::= v:name { MOV AX, [<v>]; CALL WRITE }\nUnused ::= 'x'");
    folder.add("a.txt", "total");
    let done = folder.cradle("run a.txt --grammar a.grammar --set total=5", "");
    assert_eq!((done.status, done.out.as_str()), (0, "5\n"));
    assert!(done.errors.contains("a.grammar:3:1"), "{}", done.errors);
    let emits = [
        ("listing", "MOV AX, [TOTAL]"),
        ("asm", "TOTAL\tdw 0"),
        ("symbols", "TOTAL variable"),
        ("tokens", "name\ttotal"),
        ("trace", "Show\n  match total"),
        ("json", r#""rule":"Show""#),
        ("c", "void Show(void)"),
        ("pascal", "procedure Show;"),
    ];
    for (emit, expected) in emits {
        let done = folder.cradle(&format!("compile a.txt --grammar a.grammar --emit {emit}"), "");
        assert!(done.status == 0 && done.out.contains(expected), "{emit}: {}{}", done.out, done.errors);
    }
    assert_eq!(folder.cradle("compile a.txt --grammar a.grammar --emit com -o a.com", "").status, 0);
}

#[test]
fn a_grammar_in_the_wrong_place_is_bad_usage() {
    let folder = Folder::with("a.grammar", "Sum ::= Sum");
    folder.add("a.txt", "1");
    for arguments in [
        "run a.grammar",
        "run a.txt --lang grammar",
        "run --grammar a.grammar",
        "run - --grammar -",
        "compile a.txt --emit c",
        "compile --grammar a.grammar --emit pascal --lang tiny",
        "run a.txt --grammar a.grammar --as-printed",
    ] {
        assert_eq!(folder.cradle(arguments, "").status, 2, "{arguments}");
    }
    let broken = folder.cradle("compile --grammar a.grammar --emit c", "");
    assert!(broken.status == 1 && broken.out.is_empty() && broken.errors.contains("left recursion"));
    folder.add("a.grammar", "One ::= number");
    assert_eq!(folder.cradle("compile a.txt --grammar a.grammar -o a.grammar", "").status, 2);
}

#[test]
fn the_68000_is_chosen_by_the_flag_or_by_the_extension() {
    let folder = Folder::with("a.tiny", SQUARE);
    let json = |arguments, input| serde_json::from_str::<Value>(&folder.cradle(arguments, input).out).unwrap();
    let run = json("run a.tiny --target 68000 --json", "5\n");
    assert_eq!((&run["output"], &run["registers"]["AX"]), (&json!("25\n20\n"), &Value::Null));
    assert!(run["cycles"].as_u64() > run["steps"].as_u64());
    assert_eq!(json("run a.tiny --json", "5\n")["cycles"], Value::Null);
    assert_eq!(json("compile a.tiny --target 68000 --emit json", "")["target"], "68000");

    folder.add("LAB.X68", " MOVEQ #-1,D3\r\n");
    assert_eq!(json("run LAB.X68 --json", "")["registers"]["D3"], u32::MAX);
    folder.add("whole.x68", folder.cradle("compile a.tiny --target 68000 --emit asm", "").out);
    assert_eq!(folder.cradle("run whole.x68", "5\n").out, "25\n20\n");
}

#[test]
fn s_records_hold_the_program_and_its_start() {
    let records = Folder::with("a.x68", " ORG $2000\nGO NOP\n END GO\n").cradle("compile a.x68 --emit srec", "").out;
    assert_eq!(records.lines().skip(1).collect::<Vec<_>>(), ["S2060020004E711A", "S804002000DB"]);
}

#[test]
fn what_belongs_to_the_other_processor_is_refused_with_the_way_out() {
    let folder = Folder::with("a.tiny", SQUARE);
    folder.add("m.asm", " MOVE #1,D0\n ADD D0,D1\n");
    folder.add("one.md", "---\ncradle-lesson: 1\ntitle: T\n---\n## A\n");
    let cases = [
        ("compile a.tiny --emit srec", 2, "change --target"),
        ("compile a.tiny --target 68000 --emit com -o a.com", 2, "change --target"),
        ("compile a.tiny --target 68000 --syntax tasm", 2, "change --target"),
        ("compile a.tiny --target 68000 --lang xodo", 2, "does not apply to 'xodo'"),
        ("compile a.tiny --target z80", 2, "8086, 68000"),
        ("run m.asm", 1, "try --target 68000"),
        ("grade one.md a.tiny --target 68000", 2, "for the 8086 alone"),
    ];
    for (arguments, status, advice) in cases {
        let done = folder.cradle(arguments, "");
        assert!(done.status == status && done.errors.contains(advice), "{arguments}: {}", done.errors);
    }
}

#[test]
fn optimised_code_gives_the_same_in_fewer_steps_and_its_json_has_each_rewrite() {
    let folder = Folder::with("a.tiny", SQUARE);
    let json = |arguments, input| serde_json::from_str::<Value>(&folder.cradle(arguments, input).out).unwrap();
    let (plain, optimised) = (json("run a.tiny --json", "5\n"), json("run a.tiny --json --optimize", "5\n"));
    assert_eq!((&optimised["output"], &optimised["variables"]), (&plain["output"], &plain["variables"]));
    assert!(optimised["steps"].as_u64() < plain["steps"].as_u64());

    let record = json("compile a.tiny --optimize --emit json", "");
    let first = &record["rewrites"][0];
    let line = &record["lines"][first["removed"][0].as_u64().unwrap() as usize];
    assert_eq!((&first["rule"], &line["text"]), (&json!("stack"), &json!("\tPUSH AX")));
    assert_eq!(record["events"][line["removal"].as_u64().unwrap() as usize]["rewrite"], 0);

    for options in ["--as-printed", "--lang asm", "--lang ch5", "--lang ch4"] {
        let done = folder.cradle(&format!("compile a.tiny --optimize {options}"), "");
        assert!(done.status == 2 && done.errors.contains("--optimize"), "{options}: {}", done.errors);
    }
}
