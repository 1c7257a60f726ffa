//! Lessons in which the language is a grammar's.

use compiler_core::Locale;
use cradle_lessons::Lesson;

const GRAMMAR: &str = "~~~grammar\nSay ::= n:number { MOV AX, <n>; CALL WRITE }\n~~~\n";

fn lesson(language: &str, steps: &str) -> Result<Lesson, String> {
    let text = format!("---\ncradle-lesson: 1\ntitle: T\nlanguage: {language}\n---\n{steps}");
    Lesson::parse(&text).map_err(|error| error.message.get(Locale::English).into())
}

#[test]
fn a_compiler_is_tried_on_each_program_and_a_broken_one_rejects_nothing() {
    let checks =
        "~~~check\nprogram: 1\nprogram: 2\noutput: 1\noutput: 2\n~~~\n~~~check\nprogram: x\nrejected: yes\n~~~";
    let lesson = lesson("tiny", &format!("## A\n{GRAMMAR}~~~cradle\nexercise: compiler\n~~~\n{checks}")).unwrap();
    let failures = |grammar: &str| {
        let failures = lesson.steps[0].grade(&[("program", "9"), ("own", grammar)]).unwrap().failures;
        failures
            .iter()
            .map(|one| format!("{}: {}", one.setup.describe(), one.actual.get(Locale::English)))
            .collect::<Vec<_>>()
    };
    assert_eq!(failures("S ::= ( n:number { MOV AX, <n>; CALL WRITE } )*"), [""; 0]);
    assert_eq!(failures("S ::= ( name | n:number { MOV AX, <n>; CALL WRITE } )*"), ["x: the compiler accepted it"]);
    let broken = "grammar, line 1: there is no rule named T";
    assert_eq!(failures("S ::= T"), [format!("1 2: {broken}"), format!("x: {broken}")]);
}

#[test]
fn a_program_is_graded_by_the_lessons_grammar_and_not_by_the_students() {
    let steps =
        format!("## A\n{GRAMMAR}## B\n~~~starter\n1\n~~~\n~~~cradle\nexercise: program\n~~~\n~~~check\noutput: 7\n~~~");
    let step = &lesson("grammar", &steps).unwrap().steps[1];
    assert!(step.grade(&[("", "7")]).unwrap().passed());
    assert!(!step.grade(&[("", "1"), ("", "S ::= number { MOV AX, 7; CALL WRITE }")]).unwrap().passed());
}

#[test]
fn in_any_other_language_a_grammar_block_is_prose_and_a_check_has_no_program() {
    assert_eq!(lesson("tiny", &format!("## A\n{GRAMMAR}")).unwrap().steps[0].prose, GRAMMAR.trim());
    assert_eq!(lesson("grammar", &format!("## A\n{GRAMMAR}")).unwrap().steps[0].prose, "");
    let exercise =
        |kind, check| lesson("tiny", &format!("## A\n~~~cradle\nexercise: {kind}\n~~~\n~~~check\n{check}\n~~~"));
    assert!(exercise("program", "rejected: yes").unwrap_err().contains("exercise: compiler"));
    assert!(exercise("compiler", "output: 1").unwrap_err().contains("program: …"));
}
