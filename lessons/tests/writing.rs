//! What version 2 of the format adds, and the students' copy.

use compiler_core::{Locale, Target};
use cradle_lessons::{Catalog, Lesson, students_copy};

const LESSON: &str = include_str!("fixtures/lesson-v2.md");

fn lesson_of(step: &str) -> String {
    format!("---\ncradle-lesson: 2\ntitle: T\n---\n## Step\n{step}")
}

/// What a program is told by one check: nothing if it passes.
fn outcome(check: &str, body: &str) -> String {
    let lesson =
        Lesson::parse(&lesson_of(&format!("~~~cradle\nexercise: program\n~~~\n~~~check\n{check}\n~~~"))).unwrap();
    let verdict = lesson.steps[0].grade(&[("", &format!("PROGRAM VAR n BEGIN {body} END."))]).unwrap();
    let said = verdict.failures.iter().flat_map(|failure| [&failure.expected, &failure.actual]);
    said.map(|text| text.get(Locale::English)).collect::<Vec<_>>().join(" / ")
}

#[test]
fn version_2_opens_whole() {
    let lesson = Lesson::parse(LESSON).unwrap();
    assert!(
        lesson.introduction.starts_with("TINY has no sign") && lesson.has_rich_prose && lesson.pictures().len() == 1
    );
    let exercises: Vec<_> =
        lesson.exercises().map(|(_, task)| (task.points, task.hidden_checks(), task.choices.len())).collect();
    assert_eq!(exercises, [(1.0, 0, 2), (2.0, 1, 0), (1.5, 0, 0), (0.5, 1, 0)]);
    assert_eq!(
        ["1", "2", "3", ""].map(|choice| lesson.steps[0].grade(&[("", choice)]).unwrap().passed()),
        [false, true, false, false]
    );
    assert_eq!(Lesson::faults(LESSON), []);
    assert!(!Lesson::parse(include_str!("fixtures/lesson-v1.md")).unwrap().has_rich_prose);
}

#[test]
fn a_check_can_demand_an_error_or_a_fault() {
    assert_eq!(outcome("error: yes", "n ="), "");
    assert_eq!(outcome("error: yes", "n = 1"), "an error in the program / the compiler accepted it");
    assert_eq!(outcome("error: Expected", "n ="), "");
    assert!(outcome("error: declared twice", "n =").starts_with("an error that says “declared twice” / line 1"));
    assert_eq!(outcome("fault: zero\noutput: 1", "WRITE(1) WRITE(1 / n)"), "");
    assert_eq!(outcome("fault: zero\noutput: 1", "WRITE(1 / n)"), "1 / (nothing)");
    assert_eq!(outcome("fault: yes", "n = 1"), "a fault / it ran to its end");
    assert!(outcome("fault: yes", "n =").starts_with("a fault / line 1"));
    assert!(outcome("fault: yes", "WHILE 1 ENDWHILE").starts_with("a fault / still running"));
}

#[test]
fn a_check_can_limit_steps_and_bytes() {
    assert_eq!(outcome("max-steps: 20", "n = 1"), "");
    assert!(outcome("max-steps: 20", "WHILE n < 9 n = n + 1 ENDWHILE").starts_with("at most 20 steps / 1"));
    assert_eq!(outcome("max-bytes: 30", "n = 1"), "");
    assert!(outcome("max-bytes: 30", "n = 1 + 2 + 3 + 4 + 5 + 6").starts_with("at most 30 bytes / "));
}

#[test]
fn each_slip_is_told_on_its_line() {
    let choice = "~~~cradle\nexercise: choice\n~~~";
    let program =
        |setting: &str, check: &str| format!("~~~cradle\nexercise: program\n{setting}\n~~~\n~~~check\n{check}\n~~~");
    for (step, line, words) in [
        (format!("{choice}\n~~~option right\nA\n---\nSo\n~~~"), 5, "two “option”"),
        (format!("{choice}\n~~~option\nA\n---\nSo\n~~~\n~~~option\nB\n---\nSo\n~~~"), 5, "option right"),
        (format!("{choice}\n~~~option right\nA\n~~~"), 9, "why it is right"),
        (program("points: many", "output: 1"), 8, "0.25"),
        (program("points: -1", "output: 1"), 8, "0.25"),
        (program("hidden: yes", "output: 1"), 5, "inside that check"),
        (program("", "error: yes\noutput: 1"), 10, "does not run"),
        (program("", "max-steps: few"), 11, "1000"),
        ("![](a.png)".into(), 6, "description"),
    ] {
        let error = Lesson::parse(&lesson_of(&step)).unwrap_err();
        assert!(error.line == line && error.message.get(Locale::English).contains(words), "{step}: {error:?}");
    }
}

#[test]
fn the_students_copy_holds_no_secret() {
    let secrets = |copy: &str| {
        ["12321", "-111", "three", "remainder", "WRITE(n * n)", "product of two"].map(|text| copy.contains(text))
    };
    assert_eq!(secrets(LESSON), [true; 6]);
    assert_eq!(secrets(&students_copy(LESSON, true).unwrap()), [false, false, false, false, true, true]);
    let copy = students_copy(&LESSON.replace('\n', "\r\n"), false).unwrap();
    assert_eq!(secrets(&copy), [false; 6]);
    assert_eq!((Lesson::faults(&copy), students_copy(&copy, false).unwrap()), (vec![], copy.clone()));

    let lesson = Lesson::parse(&copy).unwrap();
    let left: Vec<_> =
        lesson.exercises().map(|(_, task)| (task.withheld, task.can_be_checked(), task.hints.len())).collect();
    assert_eq!(left, [(0, true, 0), (1, true, 1), (0, true, 0), (1, false, 0)]);
    assert!(!lesson.steps[3].grade(&[("", "3")]).unwrap().passed());
}

#[test]
fn a_hidden_choice_loses_its_key_and_its_reasons() {
    let copy = students_copy(&LESSON.replace("id: order", "id: order\nhidden: yes"), true).unwrap();
    let choices = Lesson::parse(&copy).unwrap().steps.remove(0).exercise.unwrap().choices;
    let left: Vec<_> = choices.iter().map(|choice| (&*choice.text, &*choice.reason, choice.is_right)).collect();
    assert_eq!(left, [("The sum", "", false), ("The product", "", false)]);
}

#[test]
fn the_defaults_read_only_a_lesson_that_needs_no_more() {
    let reads = |text: &str| Lesson::parse_with(text, Target::I8086, &Catalog::DEFAULTS).ok();
    assert_eq!(reads(LESSON), Lesson::parse(LESSON).ok());
    for setting in ["language: xodo", "options: optimize", "target: 68000"] {
        assert_eq!(reads(&LESSON.replace("id: cube", setting)), None, "{setting}");
    }
}
