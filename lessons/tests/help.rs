//! Hints, solutions, and the moment that decides a prediction.

use compiler_core::{Locale, Machine};
use cradle_lessons::{Lesson, Position, Step};

fn step(header: &str, body: &str) -> Step {
    let lesson = Lesson::parse(&format!("---\ncradle-lesson: 1\ntitle: T\n{header}---\n## S\nDo it.\n{body}")).unwrap();
    lesson.verify().unwrap();
    lesson.steps[0].clone()
}

fn exercise(settings: &str, blocks: &str) -> String {
    format!("~~~cradle\nexercise: program\n{settings}~~~\n{blocks}~~~check\noutput: 1\n~~~\n")
}

const SOLUTION: &str = "~~~solution\nPROGRAM BEGIN WRITE(1) END.\n~~~\n";
const HELP: &str = "~~~hint\nUse `WRITE`.\n~~~\n~~~hint\nOne.\n~~~\n~~~why\nIt writes 1.\n~~~\n";

#[test]
fn hints_and_the_reason_are_kept_out_of_the_prose() {
    let step = step("", &exercise("", &[HELP, SOLUTION].concat()));
    let exercise = step.exercise.unwrap();
    assert_eq!((step.prose.as_str(), exercise.reason.as_str()), ("Do it.", "It writes 1."));
    assert_eq!(exercise.hints, ["Use `WRITE`.", "One."]);
}

#[test]
fn outside_an_exercise_a_hint_is_a_block_of_code() {
    assert_eq!(step("", HELP).prose, format!("Do it.\n{}", HELP.trim_end()));
}

#[test]
fn a_solution_is_shown_where_there_is_help_unless_the_author_says_otherwise() {
    let shows = |header, settings, blocks: &[&str]| {
        step(header, &exercise(settings, &blocks.concat())).exercise.unwrap().shows_solution
    };
    let (yes, no) = ("show-solution: yes\n", "show-solution: no\n");
    assert!(shows("", "", &[HELP, SOLUTION]) && shows(yes, "", &[SOLUTION]) && shows(no, yes, &[SOLUTION]));
    assert!(!shows("", "", &[SOLUTION]) && !shows("", "", &[HELP]));
    assert!(!shows(no, "", &[HELP, SOLUTION]) && !shows(yes, no, &[HELP, SOLUTION]));

    let error = Lesson::parse("---\ncradle-lesson: 1\ntitle: T\nshow-solution: never\n---\n## S").unwrap_err();
    assert_eq!((error.line, error.message.get(Locale::English)), (4, "“never” will not do here; expected: yes, no"));
}

#[test]
fn a_view_stands_for_its_pane() {
    let step = step("", "~~~cradle\npanes: tree, source\n~~~");
    assert_eq!((step.panes, step.views), (vec!["trace".into(), "source".into()], vec!["tree".to_string()]));
}

/// The next instruction at the deciding moment, and what has been printed by then.
fn deciding(language: &str, program: &str, asked: &str, answer: &str) -> (String, String) {
    let settings = format!("language: {language}\nexercise: predict\nanswer: {asked}");
    let step = step("", &format!("~~~program\n{program}\n~~~\n~~~cradle\n{settings}\n~~~"));
    let Some(Position::Run(steps)) = step.deciding_moment(answer) else { panic!("it is not in the run") };
    let mut machine = Machine::new(step.program.compile()).unwrap();
    machine.seek(steps);
    let line = machine.current_line().map_or("", |line| machine.compilation().lines()[line].text.trim());
    (line.into(), machine.console().output())
}

#[test]
fn a_wrong_prediction_leads_to_where_it_goes_wrong() {
    let count = "PROGRAM VAR a, b BEGIN WRITE(1, 2, 34) a = 5 b = a END.";
    assert_eq!(deciding("tiny", count, "output", "9"), ("CALL WRITE".into(), "".into()));
    assert_eq!(deciding("tiny", count, "output", "1, 2, 35"), ("CALL WRITE".into(), "1\n2\n".into()));
    assert_eq!(deciding("tiny", count, "output", "1 22"), ("CALL WRITE".into(), "1\n".into()));
    assert_eq!(deciding("tiny", count, "output", "1 2 34 5"), ("".into(), "1\n2\n34\n".into()));
    assert_eq!(deciding("tiny", count, "variable a", "0").0, "MOV [A], AX");
    assert_eq!(deciding("ch2", "9 - 4", "result", "0").0, "NEG AX");
}

#[test]
fn an_author_may_say_where_it_is_decided() {
    let body =
        |place| format!("~~~program\n1 + 2\n~~~\n~~~cradle\nexercise: predict\nanswer: 3\ndecided: {place}\n~~~");
    assert_eq!(step("language: ch2\n", &body("run until ADD")).deciding_moment("4"), Some(Position::Run(4)));
    let text = format!("---\ncradle-lesson: 1\ntitle: T\nlanguage: ch2\n---\n## S\n{}", body("run until MUL"));
    assert!(Lesson::parse(&text).unwrap().verify().is_err());
}
