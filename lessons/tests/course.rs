//! The lessons that are published with the site.

use std::fs;
use std::path::{Path, PathBuf};

use compiler_core::{Locale, Target};
use cradle_lessons::{ExerciseKind, Lesson, Step};

fn public(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../public").join(path)
}

/// The ids of its lessons, without the names of its tracks.
fn course() -> Vec<String> {
    let list = fs::read_to_string(public("lessons/course.txt")).unwrap();
    list.split_whitespace().filter(|word| !word.starts_with('[')).map(String::from).collect()
}

fn read(path: &Path, target: Target) -> Lesson {
    let bytes = fs::read(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let lesson = Lesson::parse_for(compiler_core::decode(&bytes).unwrap().source().text(), target);
    let sound = lesson.and_then(|lesson| lesson.verify().map(|()| lesson));
    sound.unwrap_or_else(|error| {
        panic!("{}:{} on the {target:?}: {}", path.display(), error.line, error.message.get(Locale::English))
    })
}

/// A fork may add, change and remove lessons. This is all that it must pass to publish them.
#[test]
fn every_published_lesson_runs() {
    for folder in ["lessons/en", "lessons/pt-BR", "example-course"] {
        let paths = fs::read_dir(public(folder)).into_iter().flatten().map(|entry| entry.unwrap().path());
        for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
            Target::all().for_each(|target| drop(read(&path, target)));
        }
    }
    for id in course() {
        let exists = |locale| public(&format!("lessons/{locale}/{id}.md")).exists();
        assert!(exists("en") || exists("pt-BR"), "course.txt lists {id}, which has no file");
    }
}

fn without_words(step: &Step) -> Step {
    let mut step = step.clone();
    (step.line, step.title, step.prose) = Default::default();
    if let Some(exercise) = &mut step.exercise {
        exercise.hints.iter_mut().chain([&mut exercise.reason]).for_each(String::clear);
        exercise.choices.iter_mut().flat_map(|choice| [&mut choice.text, &mut choice.reason]).for_each(String::clear);
    }
    step
}

#[test]
fn a_lesson_of_the_course_and_its_translation_differ_only_in_their_words() {
    let paths = |id| ["en", "pt-BR"].map(|locale| public(&format!("lessons/{locale}/{id}.md")));
    let translated: Vec<_> =
        course().into_iter().map(paths).filter(|both| both.iter().all(|path| path.exists())).collect();
    assert!(!translated.is_empty());
    for ([name, translation], target) in
        translated.iter().flat_map(|pair| Target::all().map(move |target| (pair, target)))
    {
        let (english, portuguese) = (read(name, target), read(translation, target));
        assert_eq!(english.has_both_editions, portuguese.has_both_editions, "{name:?}");
        assert_eq!((&english.id, english.steps.len()), (&portuguese.id, portuguese.steps.len()));
        assert_eq!(
            (english.minutes, &english.needs, &english.continues),
            (portuguese.minutes, &portuguese.needs, &portuguese.continues)
        );
        for (step, translated) in english.steps.iter().zip(&portuguese.steps) {
            assert_ne!(step.prose, translated.prose, "{name:?}");
            assert_eq!(without_words(step), without_words(translated), "{name:?}");
            let needs_solution = step.exercise.iter().filter(|exercise| !exercise.kind.is_a_question());
            assert!(needs_solution.into_iter().all(|exercise| !exercise.solution.is_empty()), "{name:?}");
        }
    }
}

#[test]
fn the_course_leaves_no_student_stuck_and_shows_each_pane_that_it_names() {
    const TITLES: [(&str, &str); 8] = [
        ("Parse trace", "trace"),
        ("Análise sintática", "trace"),
        ("Tree", "tree"),
        ("Árvore", "tree"),
        ("Symbols", "symbols"),
        ("Símbolos", "symbols"),
        ("Machine", "machine"),
        ("Máquina", "machine"),
    ];
    let paths = course().into_iter().flat_map(|id| ["en", "pt-BR"].map(|locale| format!("lessons/{locale}/{id}.md")));
    for path in paths.filter(|path| public(path).exists()) {
        for step in Target::all().flat_map(|target| read(&public(&path), target).steps) {
            let context = format!("{path}:{}", step.line);
            for (title, name) in TITLES.into_iter().filter(|(title, _)| step.prose.contains(title)) {
                let is_first =
                    step.panes[0] == name || (step.views.contains(&name.into()) && step.panes[0] != "source");
                assert!(is_first || step.prose.contains(&format!("(pane:{name})")), "{context}: {title}");
            }
            if let Some(exercise) = &step.exercise {
                assert!(
                    exercise.hints.len() >= 2
                        && !exercise.reason.is_empty()
                        && (exercise.shows_solution || !exercise.choices.is_empty()),
                    "{context}"
                );
                assert!(exercise.kind != ExerciseKind::Predict || step.deciding_moment("?").is_some(), "{context}");
            }
        }
    }
}

fn all_that_it_shows(step: &Step) -> String {
    let mut texts = vec![&step.title, &step.prose];
    texts.extend(step.program.files.iter().map(|(_, text)| text));
    if let Some(exercise) = &step.exercise {
        texts.extend(exercise.hints.iter().chain([&exercise.reason]));
        texts.extend(exercise.choices.iter().flat_map(|choice| [&choice.text, &choice.reason]));
        texts.extend(exercise.solution.iter().map(|(_, text)| text));
    }
    texts.into_iter().cloned().collect::<Vec<_>>().join("\n")
}

#[test]
fn a_lesson_on_the_book_speaks_of_the_readers_machine_and_links_to_the_readers_text() {
    const OF_THE_8086: &str =
        "AX BX CX DX AL BL BP IP ZF SF CF MOV IMUL IDIV CWD CBW XCHG JZ JMP JE JNE JG JL NASM TASM";
    const OF_THE_68000: &str = "D0 D1 D7 A0 A6 MOVE MULS DIVS BEQ BRA BSR RTS LINK DBRA WARMST";
    let paths =
        course().into_iter().flat_map(|id| ["en", "pt-BR"].map(|locale| public(&format!("lessons/{locale}/{id}.md"))));
    for path in paths.filter(|path| path.exists()) {
        let [translated, original] = [Target::I8086, Target::M68000].map(|target| read(&path, target));
        let has_a_choice = translated.steps.iter().all(|step| step.program.language.has_targets());
        assert!(translated.has_both_editions || !(has_a_choice || translated.id.starts_with("part-")), "{path:?}");
        if !translated.has_both_editions {
            continue;
        }
        // Progress is kept by step and by exercise, and must outlast a change of edition.
        let outline = |lesson: &Lesson| {
            Vec::from_iter(lesson.steps.iter().map(|step| step.exercise.as_ref().map(|task| task.id.clone())))
        };
        assert_eq!(outline(&translated), outline(&original), "{path:?}");
        assert!(translated.chapter.is_none() || translated.chapter != original.chapter, "{path:?}");
        for (lesson, foreign) in [(&translated, OF_THE_68000), (&original, OF_THE_8086)] {
            for step in &lesson.steps {
                let text = all_that_it_shows(step);
                let stray = text
                    .split(|sign: char| !sign.is_alphanumeric())
                    .find(|word| foreign.split(' ').any(|one| one == *word));
                assert_eq!(stray, None, "{path:?}:{} on the {:?}", step.line, lesson.target);
            }
        }
    }
}

fn in_english(id: &str, target: Target) -> Lesson {
    Lesson::parse_for(&fs::read_to_string(public(&format!("lessons/en/{id}.md"))).unwrap(), target).unwrap()
}

#[test]
fn a_lesson_opens_with_its_problem_and_a_prediction_and_closes_with_what_was_learned() {
    let course = course();
    for (index, id) in course.iter().enumerate() {
        let lesson = in_english(id, Target::default());
        assert!(!lesson.introduction.is_empty() && lesson.minutes.is_some(), "{id}");
        assert!(lesson.needs.iter().all(|needed| course[..index].contains(needed)), "{id}");
        assert!(lesson.exercises().next().unwrap().1.kind.is_a_question(), "{id}");
        assert_eq!(lesson.steps.last().unwrap().title, "What you learned", "{id}");
    }
}

#[test]
fn a_student_who_joins_the_track_gets_the_grammar_that_the_others_have_built() {
    for target in Target::all() {
        let mut built: Option<(String, String)> = None;
        for lesson in
            course().iter().map(|id| in_english(id, target)).filter(|lesson| lesson.title.starts_with(char::is_numeric))
        {
            assert_eq!(lesson.continues.as_ref(), built.as_ref().map(|(id, _)| id), "{}", lesson.id);
            for step in &lesson.steps {
                let builds = step.exercise.as_ref().filter(|exercise| exercise.kind == ExerciseKind::Compiler);
                if let Some((_, grammar)) = built.as_ref().filter(|_| step.carries || builds.is_some()) {
                    assert!(
                        step.carries && step.program.files[1].1 == *grammar,
                        "{}:{} on the {target:?}",
                        lesson.id,
                        step.line
                    );
                }
                built = builds.map(|exercise| (lesson.id.clone(), exercise.solution[0].1.clone())).or(built);
            }
        }
        assert!(built.is_some_and(|(_, grammar)| grammar.contains("'while'")));
    }
}

/// Each file of `wrong-answers` has, after a line of `=== EXERCISE TARGET what is wrong`, the text of one.
#[test]
fn every_exercise_catches_the_usual_wrong_answers() {
    for id in course() {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/wrong-answers/{id}.txt"));
        let file = format!("\n{}", fs::read_to_string(path).unwrap_or_default());
        let mut tried = Vec::new();
        for (heading, answer) in file.split("\n=== ").skip(1).map(|part| part.split_once('\n').unwrap()) {
            let [exercise, target, _] = heading.splitn(3, ' ').collect::<Vec<_>>()[..] else {
                panic!("{id}: {heading}")
            };
            let lesson = in_english(&id, Target::from_id(target).unwrap());
            let (step, _) = lesson.exercises().find(|(_, known)| known.id == exercise).unwrap();
            assert!(!step.grade(&[("", answer)]).unwrap().passed(), "{id}: {heading}");
            tried.push(exercise);
        }
        for (_, exercise) in
            in_english(&id, Target::default()).exercises().filter(|(_, task)| !task.kind.is_a_question())
        {
            assert!(tried.contains(&exercise.id.as_str()), "{id} has no wrong answer to {}", exercise.id);
        }
    }
}
