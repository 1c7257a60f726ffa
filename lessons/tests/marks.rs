//! From the files of a class, as each site gives them, to a sheet of marks.

use std::io::{Cursor, Write};

use compiler_core::{Locale, Target};
use cradle_lessons::{Grader, MOST_UNPACKED_BYTES, Marking, Marks, Upload, students_copy, unpack};
use zip::write::SimpleFileOptions;

const LESSON: &str = include_str!("fixtures/lesson-v2.md");
const HAND_IN: &str = include_str!("fixtures/hand-in-v1.json");
const SQUARE: &str = "PROGRAM VAR n BEGIN READ(n) WRITE(n * n) END.";
const NINE: &str = "PROGRAM BEGIN WRITE(9) END.";
const CUBE: &str = "PROGRAM VAR n BEGIN READ(n) WRITE(n * n * n) END.";

fn zipped(files: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        zip.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(contents.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn marks_by(lesson: &str, files: &[(&str, impl AsRef<[u8]>)]) -> Marks {
    let uploads = unpack(vec![Upload::new("class.zip", zipped(files))]).unwrap();
    Marking::new(lesson, Target::I8086, None, &uploads).unwrap().finish()
}

/// The rows of the sheet, and then the name of each file that was left over.
fn outcome(marks: &Marks) -> Vec<String> {
    let left_over = marks.left_over.iter().map(|(path, _)| format!("left {}", path.rsplit('/').next().unwrap()));
    marks.to_csv(false).lines().skip(1).map(String::from).chain(left_over).collect()
}

fn sheet(files: &[(&str, &str)]) -> Vec<String> {
    outcome(&marks_by(LESSON, files))
}

#[test]
fn a_hand_in_of_version_1_is_marked_from_its_answers_alone() {
    let boastful = HAND_IN.replace("\"target\"", "\"total\": 100, \"passed\": [\"cube\"], \"target\"");
    let marks = marks_by(LESSON, &[("x.json", boastful)]);
    assert_eq!(marks.to_csv(false), "\u{feff}student,order,square,cube,guess,total\r\nStudent Ã,1,2,,0,60\r\n");
}

#[test]
fn each_way_of_naming_gives_a_row_for_each_student() {
    for [square, cube, other] in [
        [
            "A_1_assignsubmission_file/square.tiny",
            "A_1_assignsubmission_file/x/Cube.tiny",
            "B_2_assignsubmission_file_/square.tiny",
        ],
        [
            "A_1_assignsubmission_file_square.tiny",
            "A_1_assignsubmission_file_my cube.txt",
            "B_2_assignsubmission_file_square.tiny",
        ],
        ["A_11_901_square-1.tiny", "A_LATE_11_902_cube.tiny", "B_12_903_square.tiny"],
        ["Work/A - square.tiny", "Work/cube - A (1).tiny", "Work/B - square.tiny"],
        ["A-square.tiny", "a_cube.tiny", "B-square.tiny"],
        ["term/A/square.tiny", "term/A/src/cube.tiny", "term/B/square.tiny"],
        ["A/one.tiny", "A/two.tiny", "B/one.tiny"],
        ["square/A.tiny", "cube/A.tiny", "square/B.tiny"],
    ] {
        assert_eq!(sheet(&[(square, SQUARE), (cube, CUBE), (other, NINE)]), ["A,,2,1.5,,70", "B,,1,,,20"], "{square}");
    }
    let groups = [("x/A-cube.tiny", CUBE), ("x/B-cube.tiny", NINE), ("y/C-cube.tiny", CUBE), ("y/D-cube.tiny", NINE)];
    assert_eq!(sheet(&groups), ["A,,,1.5,,30", "B,,,0,,0", "C,,,1.5,,30", "D,,,0,,0"]);
}

#[test]
fn a_program_is_never_taken_for_the_answer_to_a_question() {
    let lesson = include_str!("fixtures/lesson-v1.md");
    let files = [("A - task 1.tiny", CUBE), ("x/B.tiny", CUBE), ("x/C.tiny", CUBE), ("A-1.txt", "49")];
    assert_eq!(outcome(&marks_by(lesson, &files)), ["A,1,1,,66.67", "B,,1,,33.33", "C,,1,,33.33"]);
}

#[test]
fn nothing_is_dropped_but_a_systems_litter() {
    let other_lesson = HAND_IN.replace("powers", "another");
    let later = HAND_IN.replace(": 1,", ": 2,");
    let files = [
        ("__MACOSX/A_1_assignsubmission_file/._square.tiny", "\0"),
        ("A_1_assignsubmission_file/.DS_Store", "\0"),
        ("A_1_assignsubmission_file/square.tiny", SQUARE),
        ("A_1_assignsubmission_file/old-square.tiny", NINE),
        ("A_1_assignsubmission_file/what.tiny", "PROGRAM BEGIN END."),
        ("A_2_assignsubmission_file/photo.png", "\0\0\0\u{1}"),
        ("C_3_assignsubmission_onlinetext/onlinetext.html", "<p>"),
        ("D_4_assignsubmission_file/bad.zip", "PK"),
        ("cut.json", &HAND_IN[..90]),
        ("later.json", &later),
        ("other.json", &other_lesson),
    ];
    let left = [
        "old-square.tiny",
        "what.tiny",
        "photo.png",
        "onlinetext.html",
        "bad.zip",
        "cut.json",
        "later.json",
        "other.json",
    ];
    let rows = ["A (1),,2,,,40", "A (2),,,,,0", "C,,,,,0", "D,,,,,0"].map(String::from);
    assert_eq!(sheet(&files), [&rows[..], &left.map(|name| format!("left {name}"))].concat());
}

#[test]
fn a_students_xodo_files_stay_together() {
    let lesson = "---\ncradle-lesson: 1\ntitle: T\nlanguage: xodo\n---\n## S\n~~~cradle\nexercise: program\n~~~\n~~~check\noutput: 6\n~~~";
    let main = String::from("prog P; inicio impint(F); fim.");
    let module = |value| format!("rotina func F : inteiro inicio retorne {value}; fim;");
    for starts in
        [["A/", "B/"], ["A-", "B-"], ["A_1_assignsubmission_file/", "B_2_assignsubmission_file/"], ["A_1_8_", "B_2_9_"]]
    {
        let [a_main, a_module, b_main, b_module] =
            [(0, "main"), (0, "f"), (1, "main"), (1, "f")].map(|(at, name)| format!("{}{name}.xod", starts[at]));
        let files = [(&*a_module, module(6)), (&a_main, main.clone()), (&b_main, main.clone()), (&b_module, module(7))];
        assert_eq!(outcome(&marks_by(lesson, &files)), ["A,1,100", "B,0,0"], "{a_main}");
    }
    let own_zip = zipped(&[("p/main.xod", main), ("p/f.xod", module(6))]);
    assert_eq!(outcome(&marks_by(lesson, &[("A_1_assignsubmission_file/work.zip", own_zip)])), ["A,1,100"]);
}

#[test]
fn a_cell_is_never_a_formula_and_names_are_in_order() {
    let names = ["=1+1", "+2", "-3", "@4", "Z, \\\"z\\\"", "A\u{301}b", "Ac", "Ac"];
    let files: Vec<_> = names.iter().map(|name| HAND_IN.replace("Student Ã", name)).collect();
    let paths: Vec<_> = (0..names.len()).map(|index| format!("{index}.json")).collect();
    let rows = sheet(&paths.iter().zip(&files).map(|(path, file)| (&**path, &**file)).collect::<Vec<_>>());
    let students: Vec<_> = rows.iter().map(|row| row.strip_suffix(",1,2,,0,60").unwrap()).collect();
    assert_eq!(students, ["'+2", "'-3", "'=1+1", "'@4", "Áb", "Ac (#1)", "Ac (#2)", "\"Z, \"\"z\"\"\""]);
    assert!(marks_by(LESSON, &[("A-cube.tiny", CUBE)]).to_csv(true).ends_with("A;;;1,5;;30\r\n"));
}

#[test]
fn the_check_that_most_failed_comes_first() {
    let marks = marks_by(
        LESSON,
        &[("A-square", NINE), ("B-square", NINE), ("C-square", "?"), ("A-cube", NINE), ("B-cube", NINE)],
    );
    let stumbles: Vec<_> = marks.stumbles().iter().map(|one| (one.exercise, one.failure.check, one.students)).collect();
    assert_eq!(stumbles, [(1, 1, 3), (2, 0, 2), (1, 0, 1)]);
}

#[test]
fn a_zip_over_the_limit_is_refused_and_one_that_lies_is_not_believed() {
    let bomb = zipped(&[("A/cube.tiny", vec![0; MOST_UNPACKED_BYTES as usize + 1])]);
    let refusal = unpack(vec![Upload::new("bomb.zip", bomb.clone())]).unwrap_err();
    assert!(refusal.get(Locale::English).contains("128 MiB"));

    let stated = (MOST_UNPACKED_BYTES as u32 + 1).to_le_bytes();
    let mut liar = bomb.clone();
    (0..bomb.len() - 4).filter(|&at| bomb[at..at + 4] == stated).for_each(|at| liar[at + 3] = 0);
    let files = [
        ("A_1_assignsubmission_file/a.zip", bomb),
        ("B_2_assignsubmission_file/b.zip", liar),
        ("../../C-cube.tiny", CUBE.into()),
    ];
    assert_eq!(
        outcome(&marks_by(LESSON, &files)),
        ["A,,,,,0", "B,,,,,0", "C,,,1.5,,30", "left a.zip", "left cube.tiny"]
    );
}

#[test]
fn the_students_copy_gives_no_marks() {
    let error = Marking::new(&students_copy(LESSON, false).unwrap(), Target::I8086, None, &[]).err().unwrap();
    assert!(error.message.get(Locale::English).contains("students' copy"));
}

#[test]
fn shared_out_in_any_order_and_with_some_results_lost_the_marks_are_the_same() {
    let files = [("A-square.tiny", SQUARE), ("B-square.tiny", NINE), ("C-cube.tiny", CUBE), ("D-cube.tiny", "?")];
    let uploads = files.map(|(name, text)| Upload::new(name, text.into()));
    let begin = || Marking::new(LESSON, Target::I8086, None, &uploads).unwrap();
    let verdicts = |marks: Marks| {
        let answers = marks.rows.into_iter().flat_map(|row| row.answers);
        answers.map(|answer| answer.map(|answer| answer.verdict)).collect::<Vec<_>>()
    };
    let (mut shared, grader) = (begin(), Grader::new(LESSON));
    // The first is half graded when its result comes.
    shared.advance();
    let tasks = shared.tasks();
    [3, 0, 2].iter().for_each(|&task| shared.accept(&grader.grade(&tasks[task]).unwrap()));
    shared.accept("[9, nonsense");
    assert_eq!((shared.progress(), shared.tasks()), ((3, 4), vec![tasks[1].clone()]));

    let mut threaded = begin();
    threaded.advance_on_all_cores();
    assert_eq!(threaded.progress(), (4, 4));
    assert_eq!(verdicts(shared.finish()), verdicts(begin().finish()));
    assert_eq!(verdicts(threaded.finish()), verdicts(begin().finish()));
}
