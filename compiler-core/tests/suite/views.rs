//! Frames, types and values, as the Machine pane and the trace show them.

use compiler_core::{Breakpoint, EventKind, Locale, Machine, Motion, Variable};

use crate::support::*;

fn paused_at(language: &str, source: &str, line: usize, visits: usize) -> Machine {
    let mut machine = load(compile(language, source));
    machine.set_breakpoints(&[Breakpoint::SourceLine(0, line)]);
    (0..visits).for_each(|_| assert!(machine.advance(&mut Motion::run(), 1_000_000)));
    machine
}

fn spell(variables: Vec<Variable>) -> String {
    variables.iter().map(|variable| format!("{} = {}", variable.name, variable.value)).collect::<Vec<_>>().join("; ")
}

fn frames(machine: &Machine) -> Vec<String> {
    machine.frames().iter().map(|frame| format!("{}: {}", frame.name, spell(machine.locals(frame)))).collect()
}

#[test]
fn part_13_labels_every_word_of_a_frame() {
    let machine = paused_at("ch13-locals", "va px(m,n) vi b\ni=n\ne Pq b x(a,a) e.", 2, 1);
    let labels: Vec<_> = machine.stack(9).iter().map(|slot| slot.label.text(Locale::English)).collect();
    assert_eq!(labels, ["local I", "saved BP", "return from X", "parameter N", "parameter M", "return to DOS"]);
}

#[test]
fn a_reference_shows_what_it_points_at() {
    let machine = paused_at("ch13-ref", "va vc px(m) b\nm=c\ne py(n) b x(n) e Pq b y(c) e.", 2, 1);
    assert_eq!(frames(&machine), ["X: M = → C", "Y: N = → C"]);
}

#[test]
fn part_14_shows_each_type_and_conversion() {
    let compilation = compile("ch14", "ba lc B a = c + 2 * 3 .");
    let noted = (0..compilation.events().len()).filter(|&index| compilation.events()[index].note.is_some());
    let rows: Vec<_> = noted
        .filter_map(|index| compilation.describe_event(index))
        .map(|(verb, rest)| verb.text(Locale::English) + &rest.text(Locale::English))
        .collect();
    let expected = [
        "Expression: long",
        "Term: long",
        "Factor: long",
        "Add: long",
        "Term: word",
        "Factor: byte",
        "Multiply: word",
        "Factor: byte",
        "convert word to long",
        "truncate long to byte",
    ];
    assert_eq!(rows, expected);
}

#[test]
fn part_4_gives_each_rule_its_value_as_it_goes() {
    let mut machine = load(compile("ch4", "a = 2 * (3 + 4) ."));
    let values = |machine: &Machine| {
        let events = machine.compilation().events();
        let name = |event: usize| if let EventKind::Enter { rule } = events[event].kind { rule.name() } else { "" };
        machine.rule_values().map(|(event, value)| format!("{} {value}", name(event))).collect::<Vec<_>>().join(", ")
    };
    machine.seek(2);
    assert_eq!(values(&machine), "Factor 2, Factor 3");
    assert_eq!(machine.stack(9).iter().map(|slot| slot.value).collect::<Vec<_>>(), [3, 2]);
    finish(&mut machine);
    assert!(values(&machine).ends_with("Expression 7, Factor 7, Term 14, Expression 14, Assignment 14"));
    assert_eq!(machine.compilation().listing(), "");
}

#[test]
fn xodo_shows_each_frame_with_its_arrays_strings_and_pointers() {
    let source = "tipo T = vetor[2, 2] de inteiro; var T : M; cadeia : S; rotina
proc R(inteiro : N; ponteiro : P; cadeia : C) var inteiro : L; inicio L <- N * 2;
se N > 0 entao R(N - 1, ender(L), C); fimse; fim;
prog P; inicio M[1, 0] <- 7; S <- \"olá\"; R(1, ender(M[1, 0]), S); fim.";
    let machine = paused_at("xodo", source, 3, 3);
    assert_eq!(
        frames(&machine),
        ["R: N = 0; P = → R.L; C = \"olá\"; L = 0", "R: N = 1; P = → M[1, 0]; C = \"olá\"; L = 2"]
    );
    assert_eq!(spell(machine.variables()), "M = [[0, 0], [7, 0]]; S = \"olá\"");
}

#[test]
fn a_slot_says_how_its_code_reaches_it() {
    let reach_at = |language, source: &str, instruction: &str| {
        let mut machine = load(compile(language, source));
        while !machine.compilation().lines()[machine.current_line().unwrap()].text.contains(instruction) {
            machine.step();
        }
        machine.stack(9).into_iter().map(|slot| slot.reached_as.unwrap_or("-".into())).collect::<Vec<_>>().join(" ")
    };
    let procedure = "va pk(x, y) vt b t = x e Pm b k(a, a) e.";
    assert_eq!(reach_at("ch13-locals", procedure, "[BP+6]"), "[BP-2] - - [BP+4] [BP+6] -");
    let by_hand = "push ax\npush bx\ncall f\nret\nf: push bp\nmov bp, sp\npush cx\nnop";
    assert_eq!(reach_at("asm", by_hand, "nop"), "[BP-2] [BP] [BP+2] [BP+4] [BP+6] -");
    assert_eq!(reach_at("asm", "push ax\nnop", "nop"), "- -");
}

#[test]
fn bytes_that_spell_words_are_also_text() {
    let source = "ret\ngreeting db 'Olá, você', 13, 10, '$'\nsquares db 1, 4, 9, 81\nbuffer db 9, 3, 'Ana', 13, 0, 0\nwide dw 65, 66";
    let variables = load(compile("asm", source)).variables();
    let texts: Vec<_> = variables.iter().map(|variable| variable.as_text.as_ref().map(ToString::to_string)).collect();
    assert_eq!(texts, [Some("\"Olá, você\\n$\"".into()), None, Some("\"Ana\"".into()), None]);
}
