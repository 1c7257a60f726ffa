//! The format.

use compiler_core::Locale;
use cradle_lessons::{ExerciseKind, Lesson, MOST_BYTES, Position};

const VERSION_1: &str = include_str!("fixtures/lesson-v1.md");

#[test]
fn version_1_opens_whole() {
    let lesson = Lesson::parse(VERSION_1).unwrap();
    assert_eq!(
        (lesson.id.as_str(), lesson.title.as_str(), lesson.chapter.as_deref()),
        ("squares", "Squares", Some("https://example.org/squares"))
    );
    let watch = &lesson.steps[0];
    assert_eq!(
        (watch.prose.as_str(), watch.highlight.as_deref()),
        ("The left operand waits on the **stack**.", Some("n * n"))
    );
    assert!(
        watch.program.options.as_printed
            && watch.panes == ["source", "machine"]
            && matches!(watch.position(), Ok(Position::Run(10..)))
    );
    assert_eq!(lesson.steps[1].answers(), ["49\n"]);
    let exercises: Vec<_> = lesson
        .steps
        .iter()
        .filter_map(|step| step.exercise.as_ref())
        .map(|exercise| (exercise.id.as_str(), exercise.kind))
        .collect();
    assert_eq!(
        exercises,
        [("1", ExerciseKind::Predict), ("cube", ExerciseKind::Program), ("by-hand", ExerciseKind::Assembly)]
    );
    assert_eq!(lesson.verify(), Ok(()));
    assert_eq!(Lesson::parse(&format!("\u{feff}{}", VERSION_1.replace('\n', "\r\n"))), Ok(lesson));
}

#[test]
fn a_faulty_lesson_gets_an_error_with_its_line() {
    let cases = [
        ("cradle-lesson: 1", "cradle-lesson: 3", 2, "version 3"),
        ("cradle-lesson: 1\n", "", 1, "starts with"),
        ("title: Squares", "titel: Squares", 4, "“titel” is not a setting"),
        ("language: tiny", "language: cobol", 5, "tiny-1.0"),
        ("https://example", "javascript://example", 6, "https://"),
        ("## Watch", "Watch", 13, "before the first step"),
        ("at: run until POP BX", "at: somewhere", 20, "run until TEXT"),
        ("at: run until POP BX", "at: run until POP CS", 9, "no “POP CS”"),
        ("highlight: n * n", "highlight: m", 9, "no “m”"),
        ("answer: output\n", "", 25, "answer"),
        ("exercise: program\n", "", 44, "belongs to an exercise"),
        ("id: by-hand", "id: cube", 60, "two exercises"),
        ("output: 8", "output: 9", 34, "solution does not pass"),
        ("WRITE(n) END", "WRITE(n*n*n) END", 34, "starter already passes"),
        ("variable: Y = 25\n```", "variable: Y = 25", 79, "never closed"),
    ];
    for (right, wrong, line, words) in cases {
        let error = Lesson::parse(&VERSION_1.replacen(right, wrong, 1)).and_then(|lesson| lesson.verify()).unwrap_err();
        assert!(error.line == line && error.message.get(Locale::English).contains(words), "{wrong}: {error:?}");
    }
    assert!(Lesson::parse(&" ".repeat(MOST_BYTES + 1)).unwrap_err().message.get(Locale::English).contains("1 MiB"));
}

#[test]
fn no_part_of_a_lesson_makes_the_reader_panic() {
    for (at, _) in VERSION_1.char_indices() {
        for damaged in [&VERSION_1[..at], &VERSION_1[at..], &[&VERSION_1[..at], "`é\n", &VERSION_1[at..]].concat()] {
            assert!(
                Lesson::parse(damaged).map_or_else(
                    |error| error.line <= damaged.lines().count().max(1),
                    |lesson| !lesson.steps.is_empty()
                )
            );
        }
    }
}

#[test]
fn a_place_is_never_found_inside_a_runtime_routine() {
    let step = &Lesson::parse(VERSION_1).unwrap().steps[0];
    let Ok(cradle_lessons::Position::Run(steps)) = step.position() else { panic!("the step is in the run") };
    let mut machine = compiler_core::Machine::new(step.program.compile()).unwrap();
    machine.provide_input(&step.setup.input);
    machine.seek(steps);
    assert_eq!(machine.stack(1)[0].value, 7);
}
