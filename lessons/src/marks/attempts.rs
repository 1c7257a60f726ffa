//! Which exercises each file may be an answer to.

use compiler_core::{Language, Target};

use super::names;
use super::owners::{self, Clue, Kind, Owner};
use crate::hand_in::HandIn;
use crate::lesson::{ExerciseKind, Lesson, Step};
use crate::uploads::Upload;
use crate::wording::{self as say, Text};

/// Text that comes along with answers, and is none.
const DOCUMENTS: [&str; 10] = ["md", "html", "htm", "pdf", "rtf", "json", "csv", "xml", "svg", "tex"];
const NOTES: [&str; 4] = ["readme", "leiame", "leia-me", "license"];

/// Some files of one student, to be graded against one exercise.
pub(super) struct Attempt {
    pub student: usize,
    pub exercise: String,
    pub edition: usize,
    pub step: usize,
    pub files: Vec<(String, String)>,
    /// The indices of the uploads that it comes from, the main one first.
    pub sources: Vec<usize>,
    /// The file says that it is for this exercise.
    pub is_named: bool,
    /// It does not, and would fit others too.
    pub is_one_of_several_guesses: bool,
    /// Its extension is no language's.
    pub is_doubtful: bool,
}

pub(super) struct File {
    pub path: String,
    /// Nothing more need be said of it.
    pub is_settled: bool,
}

pub(super) struct Class {
    pub students: Vec<String>,
    /// The ids of those that are marked.
    pub exercises: Vec<String>,
    /// One for each upload.
    pub files: Vec<File>,
    pub attempts: Vec<Attempt>,
    pub left_over: Vec<(String, Text)>,
}

enum Content {
    HandIn(HandIn),
    Source { text: String, is_module: bool },
}

impl Class {
    /// Each step of each edition is an exercise.
    pub fn of(uploads: &[Upload], editions: &[Lesson]) -> Self {
        let exercises: Vec<_> = editions[0].exercises().map(|(_, exercise)| exercise.id.clone()).collect();
        let contents: Vec<_> = uploads.iter().map(|upload| read(upload, &editions[0])).collect();
        let clues: Vec<_> =
            uploads.iter().zip(&contents).map(|(upload, content)| clue_of(upload, content, &editions[0])).collect();
        let (students, owners) = enrol(owners::find(&clues, &exercises));
        let files = uploads.iter().map(|upload| File { path: upload.path.clone(), is_settled: false }).collect();
        let mut class = Self { students, exercises, files, attempts: Vec::new(), left_over: Vec::new() };

        let sources = Sources { clues: &clues, contents: &contents, owners: &owners, editions };
        for (index, content) in contents.iter().enumerate() {
            match (content, owners[index]) {
                (Err(reason), _) => class.leave_over(index, reason.clone()),
                (Ok(Content::HandIn(hand_in)), Some(student)) => class.add_hand_in(index, student, hand_in, editions),
                (Ok(_), Some(student)) => class.attempts.extend(sources.attempts(index, student)),
                (Ok(_), None) => {}
            }
        }
        class
    }

    /// An answer that is named for another exercise is no surprise then.
    pub fn keep_only(&mut self, exercise: Option<&str>) {
        let Some(exercise) = exercise else { return };
        self.exercises.retain(|id| id == exercise);
        for attempt in
            self.attempts.extract_if(.., |attempt| attempt.exercise != exercise).filter(|other| other.is_named)
        {
            attempt.sources.iter().for_each(|&source| self.files[source].is_settled = true);
        }
        self.attempts.iter_mut().for_each(|attempt| attempt.is_one_of_several_guesses = false);
    }

    fn leave_over(&mut self, file: usize, reason: Text) {
        self.files[file].is_settled = true;
        self.left_over.push((self.files[file].path.clone(), reason));
    }

    fn add_hand_in(&mut self, source: usize, student: usize, hand_in: &HandIn, editions: &[Lesson]) {
        let edition = editions.iter().position(|lesson| lesson.target.id() == hand_in.target).unwrap_or(0);
        self.files[source].is_settled = hand_in.answers.is_empty();
        for (id, files) in &hand_in.answers {
            let step = editions[edition].exercises().position(|(_, exercise)| exercise.id == *id);
            let Some(step) = step.filter(|_| self.exercises.contains(id)) else {
                self.leave_over(source, say::unknown_exercise(id));
                continue;
            };
            self.attempts.push(Attempt {
                student,
                exercise: id.clone(),
                edition,
                step,
                files: files.clone(),
                sources: vec![source],
                is_named: true,
                is_one_of_several_guesses: false,
                is_doubtful: false,
            });
        }
    }
}

fn read(upload: &Upload, lesson: &Lesson) -> Result<Content, Text> {
    let (text, name) = (upload.text()?, upload.path.rsplit('/').next().unwrap_or(""));
    if let Some(hand_in) = HandIn::parse(&text).transpose()? {
        return if hand_in.lesson == lesson.id {
            Ok(Content::HandIn(hand_in))
        } else {
            Err(say::other_lesson(&hand_in.lesson))
        };
    }
    let extension = names::extension(name);
    if DOCUMENTS.contains(&extension.as_str()) || NOTES.contains(&names::stem(name).to_lowercase().as_str()) {
        return Err(say::not_an_answer());
    }
    let is_module = Language::from_extension(&extension).is_some_and(|language| language.is_module(&text));
    Ok(Content::Source { text, is_module })
}

fn clue_of<'a>(upload: &'a Upload, content: &'a Result<Content, Text>, lesson: &Lesson) -> Clue<'a> {
    let extension = names::extension(upload.path.rsplit('/').next().unwrap_or(""));
    let fitting = lesson.exercises().filter(|(step, _)| fits(step, &extension));
    Clue::new(&upload.path, kind_of(content), fitting.map(|(_, exercise)| exercise.id.clone()).collect())
}

fn kind_of(content: &Result<Content, Text>) -> Kind<'_> {
    match content {
        Ok(Content::HandIn(hand_in)) => Kind::HandIn(&hand_in.student),
        Ok(Content::Source { is_module: true, .. }) => Kind::Module,
        Ok(Content::Source { .. }) => Kind::Source,
        Err(_) => Kind::Other,
    }
}

/// Gives a name for each student that no other has, and the index of each file's student.
fn enrol(owners: Vec<Option<Owner>>) -> (Vec<String>, Vec<Option<usize>>) {
    let mut students: Vec<(String, Owner)> = Vec::new();
    let mut index_of = |owner: Owner| {
        let key = owner.name.to_lowercase();
        students.iter().position(|(known, other)| *known == key && other.mark == owner.mark).unwrap_or_else(|| {
            students.push((key, owner));
            students.len() - 1
        })
    };
    let indices = owners.into_iter().map(|owner| owner.map(&mut index_of)).collect();
    let name = |(index, (key, Owner { name, mark })): (usize, &(String, Owner))| {
        let namesakes = |among: &[(String, Owner)]| among.iter().filter(|(other, _)| other == key).count();
        match namesakes(&students) {
            1 => name.clone(),
            _ if mark.parse::<u64>().is_ok() => format!("{name} ({mark})"),
            _ => format!("{name} (#{})", namesakes(&students[..=index])),
        }
    };
    (students.iter().enumerate().map(name).collect(), indices)
}

/// The loose files, each by its index among the uploads.
struct Sources<'a> {
    clues: &'a [Clue<'a>],
    contents: &'a [Result<Content, Text>],
    owners: &'a [Option<usize>],
    editions: &'a [Lesson],
}

impl Sources<'_> {
    fn attempts(&self, source: usize, student: usize) -> Vec<Attempt> {
        let clue = &self.clues[source];
        let extension = names::extension(clue.name);
        let own_target = Target::from_extension(&extension);
        let edition = self.editions.iter().position(|lesson| Some(lesson.target) == own_target).unwrap_or(0);
        let lesson = &self.editions[edition];
        let named = clue.exercise();
        let has_only_questions = lesson.exercises().all(|(_, exercise)| exercise.kind.is_a_question());
        let candidates = lesson.exercises().enumerate().filter(|(_, (step, exercise))| match named {
            Some(id) => *id == exercise.id,
            None => fits(step, &extension) && (has_only_questions || !exercise.kind.is_a_question()),
        });
        let candidates: Vec<_> = candidates.collect();
        let mut attempts = Vec::new();
        for &(index, (step, exercise)) in &candidates {
            let takes_modules = exercise.kind == ExerciseKind::Program && step.program.language.has_modules();
            for sources in if takes_modules { self.programs_of(source, named.is_some()) } else { vec![vec![source]] } {
                attempts.push(Attempt {
                    student,
                    exercise: exercise.id.clone(),
                    edition,
                    step: index,
                    files: sources.iter().filter_map(|&source| self.file(source)).collect(),
                    sources,
                    is_named: named.is_some(),
                    is_one_of_several_guesses: candidates.len() > 1,
                    is_doubtful: extension != "grammar" && Language::from_extension(&extension).is_none(),
                });
            }
        }
        attempts
    }

    /// The sets of files that a source may be the first of. The student's modules in its folder go with it if that helps.
    fn programs_of(&self, source: usize, is_named: bool) -> Vec<Vec<usize>> {
        let is_beside = |&other: &usize| {
            self.owners[other] == self.owners[source] && self.clues[other].folders == self.clues[source].folders
        };
        let beside: Vec<_> = (0..self.clues.len()).filter(is_beside).filter(|&other| other != source).collect();
        let has_a_main_file = || beside.iter().any(|&other| self.clues[other].kind == Kind::Source);
        let modules: Vec<_> = beside.iter().copied().filter(|&other| self.clues[other].kind == Kind::Module).collect();
        match self.clues[source].kind {
            Kind::Module if !is_named && has_a_main_file() => Vec::new(),
            _ if modules.is_empty() => vec![vec![source]],
            _ => vec![[vec![source], modules].concat(), vec![source]],
        }
    }

    fn file(&self, source: usize) -> Option<(String, String)> {
        let Ok(Content::Source { text, .. }) = &self.contents[source] else { return None };
        Some((self.clues[source].own_name().into(), text.clone()))
    }
}

/// Whether a file with this extension could be an answer to a step.
fn fits(step: &Step, extension: &str) -> bool {
    let kind = step.exercise.as_ref().map(|exercise| exercise.kind);
    let wants_a_grammar = kind == Some(ExerciseKind::Compiler);
    let language = step.program.language;
    match Language::from_extension(extension) {
        _ if extension == "grammar" => wants_a_grammar,
        Some(_) if kind.is_some_and(ExerciseKind::is_a_question) => false,
        Some(own) => !wants_a_grammar && (own == language || language.extension().is_none()),
        None => true,
    }
}
