//! The lessons that are published with the site.

use std::fs;
use std::path::{Path, PathBuf};

use compiler_core::Locale;
use cradle_lessons::{ExerciseKind, Lesson};

fn public(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../public").join(path)
}

fn read(path: &Path) -> Lesson {
    let bytes = fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let lesson = Lesson::parse(compiler_core::decode(&bytes).unwrap().source().text());
    let sound = lesson.and_then(|lesson| lesson.verify().map(|()| lesson));
    sound.unwrap_or_else(|error| panic!("{}:{}: {}", path.display(), error.line, error.message.get(Locale::English)))
}

/// A fork may add, change and remove lessons. This is all that it must pass to publish them.
#[test]
fn every_published_lesson_runs() {
    for folder in ["lessons/en", "lessons/pt-BR", "example-course"] {
        let paths = fs::read_dir(public(folder)).into_iter().flatten().map(|entry| entry.unwrap().path());
        for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
            read(&path);
        }
    }
    for id in fs::read_to_string(public("lessons/course.txt")).unwrap().split_whitespace() {
        let exists = |locale| public(&format!("lessons/{locale}/{id}.md")).exists();
        assert!(exists("en") || exists("pt-BR"), "course.txt lists {id}, which has no file");
    }
}

#[test]
fn a_lesson_of_the_course_and_its_translation_differ_only_in_their_words() {
    let course = fs::read_to_string(public("lessons/course.txt")).unwrap();
    let paths = |id| ["en", "pt-BR"].map(|locale| public(&format!("lessons/{locale}/{id}.md")));
    let translated: Vec<_> =
        course.split_whitespace().map(paths).filter(|both| both.iter().all(|path| path.exists())).collect();
    assert!(!translated.is_empty());
    for [name, translation] in translated {
        let (english, portuguese) = (read(&name), read(&translation));
        assert_eq!((&english.id, english.steps.len()), (&portuguese.id, portuguese.steps.len()));
        assert!(english.steps.last().unwrap().exercise.is_some(), "{name:?}");
        for (step, translated) in english.steps.iter().zip(&portuguese.steps) {
            assert_ne!(step.prose, translated.prose, "{name:?}");
            assert_eq!((&step.program, &step.exercise), (&translated.program, &translated.exercise), "{name:?}");
            let needs_solution = step.exercise.iter().filter(|exercise| exercise.kind != ExerciseKind::Predict);
            assert!(needs_solution.into_iter().all(|exercise| !exercise.solution.is_empty()), "{name:?}");
        }
    }
}
