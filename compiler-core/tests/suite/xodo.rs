//! XODO.

use compiler_core::{Compilation, Language, Locale, Options, Status, compile_files, limits};
use insta::assert_snapshot;

use crate::diagnostics::report;
use crate::support::*;

fn main_program(declarations: &str, body: &str) -> String {
    format!("{declarations}\nprog P; inicio\n{body}\nfim.")
}

fn linked(files: &[&str]) -> Compilation {
    compile_files(
        Language::from_id("xodo").unwrap(),
        &["a", "b", "c"].into_iter().zip(files.iter().copied()).collect::<Vec<_>>(),
        &Options::default(),
    )
}

#[test]
fn programs_print_what_they_should() {
    let cases = [
        (
            "rotina func Dobro : inteiro; par inteiro : N; inicio retorne 2 * N; fim; proc Oi; inicio impcad(\"oi\"); retorne; impint(1); fim;",
            "Oi; Oi(); impint(Dobro(-4));",
            "",
            "oioi-8",
        ),
        (
            "rotina func Par(inteiro : N) : inteiro inicio se N = 0 entao retorne 1; fimse; retorne Impar(N - 1); fim; func Impar(inteiro : N) : inteiro inicio retorne 1 - Par(N); fim;",
            "impint(Par(7));",
            "",
            "0",
        ),
        (
            "###\n# a # # b\n#####\nc #\nvar inteiro : Vetor, ação;",
            "Vetor ← 3; ac\u{327}a\u{303}o <- Vetor; se ação enta\u{303}o impint(ação); fimse;",
            "",
            "3",
        ),
        ("var cadeia : S;", "S <- “a\\\"\\\\”; impcad(S); impcar(ender(S) + 1); impcar(\"é\");", "", "a\"\\\"é"),
        (
            "var cadeia : S; rotina proc Grita(cadeia : C) inicio conccad(C, \"!\"); impcad(C); fim;",
            "Grita(S); Grita(S); Grita(\"a\"); Grita(\"a\");",
            "",
            "!!!a!a!",
        ),
        (
            "var cadeia : S; rotina func Eco(cadeia : C) : cadeia var cadeia : L; inicio L <- C; conccad(L, L); retorne L; fim; proc Dois(cadeia : A, B) inicio impcad(A); impcad(B); fim;",
            "Dois(Eco(\"a\"), Eco(Eco(\"b\")));",
            "",
            "aabbbb",
        ),
        (
            "var inteiro : R;",
            "cmpcad(\"a\", \"ab\", ender(R)); impint(R); cmpcad(\"é\", \"z\", ender(R)); impint(R); cmpcad(\"\", \"\", ender(R)); impint(R);",
            "",
            "-110",
        ),
        (
            "var inteiro : N;",
            "repita lerint(ender(N)); impint(N); impcad(\" \"); ate N = 0;",
            "2147483648\n-2147483649\n4294967297\n1x\n\n2147483647\n -2147483648 \n-65536\n-0\n",
            "2147483647 -2147483648 -65536 0 ",
        ),
        (
            "rotina proc Q() tipo T = vetor[2, 2, 2] de inteiro; var T : V; inicio impint(V[1, 1, 1]); V[1, 1, 1] <- 5; impint(ender(V[1, 0, 1]) - ender(V)); fim;",
            "Q; Q;",
            "",
            "020020",
        ),
        (
            "rotina proc Q() tipo T = vetor[12000] de inteiro; var T : V; inicio V[11999] <- 5; impint(V[11999] + V[0]); fim;",
            "Q;",
            "",
            "5",
        ),
    ];
    for (declarations, body, input, output) in cases {
        let compilation = compile("xodo", &main_program(declarations, body));
        assert_eq!(complaints(&compilation), [""; 0], "{body}");
        let machine = run(compilation, input);
        assert_eq!((machine.status(), machine.console().output().as_str()), (Status::Halted, output), "{body}");
    }
}

#[test]
fn run_time_checks_stop_on_their_line() {
    let declarations = "tipo T = vetor[2, 3] de inteiro; var T : M; ponteiro : Q; cadeia : S; rotina func F : inteiro; inicio se 0 entao retorne 1; fimse; fim; proc R() inicio R; fim;";
    let cases = [
        ("M[0, 3] <- 1;", 3, "index 3 is outside the array, whose indices are 0 to 2"),
        ("impint(M[-1, 0]);", 3, "index -1"),
        ("impint(M[65536, 0]);", 3, "index 65536"),
        ("valor(Q) <- 1;", 3, "pointer holds 0"),
        ("impint(1 / M[0, 0]);", 3, "by zero"),
        ("impint(-2147483648 / -1);", 3, "32 bits"),
        ("S <- \"x\"; repita conccad(S, S); ate 0;", 3, "128 characters"),
        ("lercad(S);", 3, "128 characters"),
        ("impint(F);", 1, "without a retorne"),
        ("R;", 1, "stack is full"),
    ];
    for (body, line, words) in cases {
        let machine = run(compile("xodo", &main_program(declarations, body)), &("x".repeat(129) + "\n"));
        let fault = machine.fault().unwrap_or_else(|| panic!("{body}"));
        assert!(fault.message.text(Locale::English).contains(words), "{body}: {fault:?}");
        assert_eq!(machine.compilation().source().line_of(fault.span), line, "{body}");
    }
}

#[test]
fn each_slip_gets_one_error_and_a_hint() {
    let bodies = [
        "Total = 1;",
        "Total := 1;",
        "Totl <- 1; Totl <- Totl + 1;",
        "se Total entao\nimpint(1);",
        "enquanto 1 faca se 1 entao fimenq;",
        "Se Total entao FIMSE;",
        "se Total impint(1); fimse;",
        "se Total == 1 entao fimse;",
        "se Total<-1 entao fimse;",
        "enquato Total faca fimenq;",
        "se 1 entao fimsi;",
        "fimse;",
        "impint(1)\nimpint(2);",
        "imprint(1);",
        "impint(S); impcad(1); lerint(Total);",
        "impint(1, 2);",
        "S <- S + S;",
        "se S = S entao fimse;",
        "V <- 1; V[1, 2] <- 1; Total[0] <- 1;",
        "Total <- (1 + ;\nS <- 2;",
        "impcad(\"abc);\nimpint(S);",
        "impcad('a');",
        "Total <- 2147483648;",
        "retorne 1;",
        "# open",
    ];
    let programs =
        bodies.map(|body| main_program("tipo T = vetor[2] de inteiro; var inteiro : Total; cadeia : S; T : V;", body));
    let declarations = [
        "var A, B : inteiro;",
        "var real : A; inteiro : A;",
        "var inteiro A;",
        "tipo T = vetor[0] de inteiro;",
        "tipo T = vetor[200, 200] de inteiro;",
        "rotina func F : inteiro; inicio fim;",
        "var externo inteiro : X;",
    ];
    let all: Vec<_> = programs
        .into_iter()
        .chain(declarations.map(|declarations| main_program(declarations, "")))
        .chain(["var inteiro : A;".into()])
        .collect();
    assert_snapshot!(
        report(&all.iter().map(|source| ("xodo", source.as_str())).collect::<Vec<_>>())
            .replace("tipo T = vetor[2] de inteiro; var inteiro : Total; cadeia : S; T : V;\\nprog P; inicio\\n", "…")
    );
}

#[test]
fn private_names_of_different_files_are_apart() {
    let module = |name: &str, value| {
        format!(
            "var inteiro : N; rotina privado proc Poe() inicio N <- {value}; fim; func {name} : inteiro; inicio Poe; retorne N; fim;"
        )
    };
    let compilation = linked(&[
        &module("Um", 1),
        "var inteiro : N; prog P; inicio impint(Um + Dois * 10 + N); fim.",
        &module("Dois", 2),
    ]);
    assert_eq!(run(compilation, "").console().output(), "21");
}

#[test]
fn errors_across_files_point_at_the_use() {
    let module = "var publico cadeia : S; inteiro : Meu; rotina proc Q(inteiro : N) inicio fim; privado proc Oculta() inicio fim;";
    let mains = [
        ("var externo inteiro : S;", ""),
        ("var externo inteiro : Meu;", ""),
        ("", "Q;"),
        ("", "Q(\"a\");"),
        ("", "Oculta;"),
        ("", "impcad(S);"),
        ("", "impint(Q(1));"),
    ];
    let errors = mains.map(|(declarations, body)| {
        let compilation = linked(&[module, &main_program(declarations, body)]);
        assert_eq!(compilation.source().file_of(compilation.first_error().unwrap().span), 1);
        complaints(&compilation).join("\n")
    });
    assert_snapshot!(
        errors.join("\n") + "\n" + &complaints(&linked(&[module, module, "prog P; inicio fim."])).join("\n")
    );
}

#[test]
fn only_what_is_used_is_linked() {
    let assembly = compile("xodo", &main_program("", "impcad(\"oi\");")).assembly().unwrap();
    assert!(
        assembly.contains("impcad:")
            && assembly.contains("XODO_put:")
            && !assembly.contains("impint")
            && !assembly.contains("DIV32")
    );
}

#[test]
fn an_unclosed_text_is_the_only_error_though_it_swallows_closers() {
    for source in ["prog P; inicio impcad(\"olá); fim.", "prog P; inicio se 1 entao impcad(\"a); fimse;\nfim."] {
        let compilation = crate::support::compile("xodo", source);
        let codes: Vec<_> = compilation.diagnostics().iter().map(|error| error.message.code()).collect();
        assert_eq!(codes, ["unclosed-text"], "{source}");
    }
}

#[test]
fn the_first_jump_stands_for_the_main_program() {
    let compilation = compile("xodo", "var inteiro : A;\nprog P; inicio fim.");
    let jump = compilation.lines().iter().find(|line| line.text == "\tJMP start").unwrap();
    assert_eq!(compilation.source().slice(jump.span.unwrap()), "prog");
}

#[test]
fn too_many_dimensions_name_the_limit() {
    let ones = |count| vec!["1"; count].join(",");
    let flat = format!("tipo T = vetor[{}] de inteiro;", ones(201));
    let nested = format!("tipo T = vetor[{0}] de inteiro; U = vetor[{0}] de T;", ones(101));
    for source in [flat, nested] {
        assert_eq!(compile("xodo", &source).first_error().unwrap().message.code(), "nested-too-deep");
    }
}

#[test]
fn any_number_of_names_may_come_from_a_later_file() {
    let each = |text: &dyn Fn(usize) -> String| (0..120).map(text).collect::<String>();
    let routines = format!("rotina {}", each(&|n| format!("func F{n} : inteiro inicio retorne {n}; fim;\n")));
    let library = format!("var {}{routines}", each(&|n| format!("publico inteiro : V{n};\n")));
    let externals = format!("var inteiro : S; {}", each(&|n| format!("externo inteiro : V{n};\n")));
    let calls = each(&|n| format!("V{n} <- F{n}(); S <- S + V{n};\n"));
    let compilation = linked(&[&main_program(&externals, &format!("{calls}impint(S);")), &library]);
    assert_eq!(complaints(&compilation), [""; 0]);
    assert_eq!(run(compilation, "").console().output(), "7140");

    // Where there are too many errors to go on, those that are told are still true.
    let slips = each(&|n| format!("S <- Falta{n};\n"));
    let told = complaints(&linked(&[&main_program(&externals, &format!("{calls}{slips}")), &library]));
    assert!(told.len() == limits::ERRORS && told.iter().all(|error| error.contains("[Falta")), "{told:#?}");
    let too_deep = format!("rotina proc Q() inicio impint({}); fim; {library}", "(".repeat(300));
    let told = complaints(&linked(&[&main_program(&externals, &calls), &too_deep]));
    assert!(told.len() == 1 && told[0].contains("nested deeper"), "{told:#?}");
}

#[test]
fn warnings_do_not_count_as_errors() {
    let long_texts = format!("se 0 entao S <- \"{}\"; fimse;\n", "x".repeat(129)).repeat(limits::ERRORS + 1);
    let machine = run(compile("xodo", &main_program("var cadeia : S;", &format!("{long_texts}impint(1);"))), "");
    assert_eq!(machine.console().output(), "1");
}

#[test]
fn a_pointer_must_lead_into_the_data_or_the_live_stack() {
    let declarations = "var ponteiro : Q; inteiro : A; rotina \
                        func Gone : ponteiro var inteiro : L; inicio retorne ender(L); fim; \
                        proc Own(inteiro : N) var inteiro : L; inicio valor(ender(L)) <- valor(ender(N)); fim;";
    let status = |body| run(compile("xodo", &main_program(declarations, body)), "1\n").status();
    for body in ["valor(ender(Q)) <- 0; valor(ender(A)) <- 1;", "impcar(ender(A) + 3);", "Own(1);"] {
        assert_eq!(status(body), Status::Halted, "{body}");
    }
    let wild = [
        "valor(ender(A) + 20000) <- 5;",
        "impcar(ender(A) + 4);",
        "impcar(ender(Q) - 1);",
        "lerint(ender(A) + 20000);",
        "valor(Gone) <- 1;",
    ];
    for body in wild {
        assert_eq!(status(body), Status::Faulted, "{body}");
    }
}
