//! `grade`, `check` and `export`.

use std::fs;

use serde_json::{Value, json};

use crate::Folder;

const LESSON_V2: &str = include_str!("../../../lessons/tests/fixtures/lesson-v2.md");

#[test]
fn grade_goes_through_a_folder_whatever_is_in_it() {
    let folder = Folder::with("lesson.md", include_str!("../../../lessons/tests/fixtures/lesson-v1.md"));
    let class = folder.0.path().join("class");
    fs::create_dir(&class).unwrap();
    let program = |body| format!("PROGRAM VAR n BEGIN READ(n) {body} END.");
    for (name, contents) in [
        ("a-cube", program("WRITE(n*n*n)")),
        ("b", "\0\0\0\u{1}".into()),
        ("c", program("WHILE 1 ENDWHILE")),
        ("d", program("WRITE(8)")),
    ] {
        fs::write(class.join(name), contents).unwrap();
    }
    let done = folder.cradle("grade lesson.md class missing --exercise cube --json", "");
    let results = serde_json::from_str::<Value>(&done.out).unwrap()["results"].take();
    let passed: Vec<_> = results
        .as_array()
        .unwrap()
        .iter()
        .map(|result| (result["passed"].as_bool().unwrap(), result["error"].is_string()))
        .collect();
    assert_eq!(passed, [(true, false), (false, true), (false, false), (false, false), (false, true)]);
    assert_eq!(results[3]["failures"], json!([{ "input": "-3", "expected": "-27", "actual": "8" }]));
    assert_eq!(folder.cradle("grade lesson.md class/a-cube", "").out, "class/a-cube  cube  2/2   passed\n");
    assert!(folder.cradle("grade lesson.md class --exercise x", "").errors.contains("1, cube, by-hand"));
    assert!(folder.cradle("grade class/c class", "").errors.contains("class/c:1:"));
}

#[test]
fn grade_refuses_a_lesson_whose_solution_fails() {
    let lesson = include_str!("../../../lessons/tests/fixtures/lesson-v1.md");
    let folder = Folder::with("a-cube", "PROGRAM VAR n BEGIN READ(n) WRITE(n*n*n) END.");
    folder.add("wrong.md", lesson.replacen("output: 8", "output: 9", 1));
    let done = folder.cradle("grade wrong.md a-cube", "");
    assert_eq!((done.status, done.out.as_str()), (2, ""));
    assert!(done.errors.contains("wrong.md:34:") && done.errors.contains("expected [9], got [8]"), "{}", done.errors);

    folder.add("untidy.md", lesson.replacen("highlight: n * n", "highlight: m", 1));
    let done = folder.cradle("grade untidy.md a-cube", "");
    assert!(done.out.ends_with("passed\n") && done.errors.starts_with("warning: untidy.md:9:"), "{}", done.errors);
}

#[test]
fn a_moodle_download_gives_rows_and_an_empty_one_says_so() {
    let folder = Folder::with("l.md", LESSON_V2);
    folder.add("all/Á_1_assignsubmission_file/cube.tiny", "PROGRAM BEGIN WRITE(8) END.");
    folder.add("all/B_2_assignsubmission_file/b.json", include_str!("../../../lessons/tests/fixtures/hand-in-v1.json"));
    folder.add("all/B_2_assignsubmission_file/notes.pdf", "%PDF");
    let done = folder.cradle("grade l.md all --csv", "");
    assert_eq!(done.out, "\u{feff}student,order,square,cube,guess,total\r\nÁ,,,1.5,,30\r\nB,1,2,,0,60\r\n");
    assert!(done.status == 0 && done.errors.contains("notes.pdf"), "{}", done.errors);
    let table = folder.cradle("grade l.md all --exercise square", "").out;
    assert!(table.lines().any(|row| row.contains("b.json") && row.ends_with("2/2   passed")), "{table}");

    folder.add("none/__MACOSX/._a", "");
    for flag in [" --csv", " --json", ""] {
        let done = folder.cradle(&format!("grade l.md none{flag}"), "");
        assert!(done.status == 2 && done.errors.contains("nothing to grade"), "{flag}");
    }
}

#[test]
fn check_tells_of_each_faulty_step() {
    let folder = Folder::with("good.md", LESSON_V2);
    assert_eq!(folder.cradle("check good.md", "").status, 0);
    folder.add("bad.md", LESSON_V2.replace("output: 9", "output: 10").replace("output: 8", "output: 2"));
    let done = folder.cradle("check good.md bad.md", "");
    assert_eq!((done.status, done.errors.matches("bad.md:").count()), (1, 2), "{}", done.errors);
    assert_eq!(folder.cradle("check missing.md", "").status, 2);
}

#[test]
fn export_packs_the_pictures_beside_a_lesson_and_no_other_file() {
    let folder = Folder::with("site/scorm.txt", "scorm.html\n");
    folder.add("site/scorm.html", "");
    folder.add("own/a.png", "a");
    let export = |picture: &str, options: &str| {
        folder.add("own/l.md", format!("{LESSON_V2}\n![A]({picture})"));
        folder.cradle(&format!("export own/l.md{options}"), "")
    };
    assert!(!export("a.png", "").out.contains("12321"));
    assert_eq!(export("a.png", " -o own/l.md").status, 2);
    assert!(export("a.png", " --scorm --site own -o p.zip").errors.contains("--site"));
    assert!(export("../site/scorm.txt", " --scorm --site site -o p.zip").errors.contains("outside"));
    assert_eq!(export("a.png", " --scorm --site site -o p.zip").status, 0);
    let package = cradle_lessons::Upload::new("p.zip", fs::read(folder.0.path().join("p.zip")).unwrap());
    let paths: Vec<_> = cradle_lessons::unpack(vec![package]).unwrap().into_iter().map(|file| file.path).collect();
    assert_eq!(paths, ["p.zip/imsmanifest.xml", "p.zip/scorm.html", "p.zip/a.png", "p.zip/lesson.txt"]);
}

#[test]
fn grade_links_each_students_files() {
    let header = "---\ncradle-lesson: 1\ntitle: T\nlanguage: xodo\n---\n## Step\n";
    let folder = Folder::with("l.md", format!("{header}~~~cradle\nexercise: program\n~~~\n~~~check\noutput: 6\n~~~"));
    for (student, value) in [("ana", 6), ("rui", 7)] {
        for prefix in [format!("folders/{student}/"), format!("flat/{student}-")] {
            folder.add(&format!("{prefix}main.xod"), "prog P; inicio impint(F); fim.");
            folder.add(&format!("{prefix}f.xod"), format!("rotina func F : inteiro inicio retorne {value}; fim;"));
        }
    }
    folder.add("flat/zoe.xod", "prog P; inicio impint(6); fim.");
    let marks = |files: &str| {
        let results: Value =
            serde_json::from_str(&folder.cradle(&format!("grade l.md {files} --json"), "").out).unwrap();
        let mark = |row: &Value| format!("{} {}", row["file"].as_str().unwrap().replace('\\', "/"), row["passed"]);
        results["results"].as_array().unwrap().iter().map(mark).collect::<Vec<_>>()
    };
    assert_eq!(marks("folders"), ["folders/ana/main.xod true", "folders/rui/main.xod false"]);
    assert_eq!(marks("flat"), ["flat/ana-main.xod true", "flat/rui-main.xod false", "flat/zoe.xod true"]);
    assert_eq!(marks("folders/ana/f.xod folders/ana/main.xod"), ["folders/ana/main.xod true"]);
}

#[test]
fn export_takes_a_dash_for_standard_output_and_an_escaped_address_for_its_file() {
    let folder =
        Folder::with("l.md", format!("{LESSON_V2}\n![A](my%20pic.png)\n\n~~~text\n![](only-shown.png)\n~~~\n"));
    assert!(folder.cradle("export l.md -o -", "").out.contains("cradle-lesson: 2"));
    folder.add("site/scorm.txt", "");
    folder.add("my pic.png", "a");
    let done = folder.cradle("export l.md --scorm --site site -o p.zip", "");
    assert_eq!((done.status, done.errors.as_str()), (0, ""));
}

#[test]
fn the_table_takes_an_answers_edition_from_its_extension() {
    let header = "---\ncradle-lesson: 2\ntitle: T\nlanguage: asm\ntarget: both\n---\n## Step\n";
    let folder = Folder::with("l.md", format!("{header}~~~cradle\nexercise: program\n~~~\n~~~check\nresult: 6\n~~~"));
    folder.add("class/ana.asm", "mov ax, 6");
    folder.add("class/rui.x68", " MOVE #6,D0");
    let done = folder.cradle("grade l.md class", "");
    assert_eq!(done.out.matches("passed").count(), 2, "{}{}", done.out, done.errors);
}
