//! From a class's files to a sheet of marks.

mod attempts;
mod names;
mod owners;
mod sharing;
mod sheet;

use std::cmp::Reverse;

use compiler_core::Target;

use self::attempts::{Attempt, Class, File};
pub use self::sharing::Grader;
pub use self::sheet::{Answered, Marks, Row, Stumble};
use crate::grade::{Grading, Verdict, borrowed};
use crate::lesson::{Lesson, LessonError, Step};
use crate::uploads::Upload;
use crate::wording as say;

/// The work of marking a class, which can be done a little at a time.
pub struct Marking {
    editions: Vec<Lesson>,
    class: Class,
    /// One for each attempt, once that has been graded.
    verdicts: Vec<Option<Verdict>>,
    /// The index of the first attempt that has none, and how far its grading has come.
    next: usize,
    grading: Grading,
}

impl Marking {
    /// `lesson` is the text of the whole lesson, and the uploads have been [unpacked](crate::unpack). `edition` is for files
    /// that do not tell their own. With `only`, just that exercise gets a column.
    ///
    /// # Errors
    ///
    /// The lesson cannot be read, has no exercise, or would give false marks.
    pub fn new(lesson: &str, edition: Target, only: Option<&str>, uploads: &[Upload]) -> Result<Self, LessonError> {
        let editions = editions_of(lesson, edition)?;
        let mut class = Class::of(uploads, &editions);
        class.keep_only(only);
        if class.exercises.is_empty() {
            return Err(LessonError { line: 1, message: say::no_exercises() });
        }
        for (index, lesson) in editions.iter().enumerate() {
            let is_used = index == 0 || class.attempts.iter().any(|attempt| attempt.edition == index);
            let mut marked =
                lesson.exercises().filter(|(_, exercise)| is_used && class.exercises.contains(&exercise.id));
            marked.try_for_each(|(step, _)| step.obstacle_to_marks().map_or(Ok(()), Err))?;
        }
        let verdicts = vec![None; class.attempts.len()];
        Ok(Self { editions, class, verdicts, next: 0, grading: Grading::default() })
    }

    /// How many answers have been graded, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        (self.verdicts.iter().flatten().count(), self.class.attempts.len())
    }

    /// Does a few milliseconds of the work, and says whether all is done.
    pub fn advance(&mut self) -> bool {
        let Some(attempt) = self.class.attempts.get(self.next) else { return true };
        if let Some(verdict) = self.grading.advance(step_of(&self.editions, attempt), &borrowed(&attempt.files)) {
            self.record(self.next, verdict);
        }
        false
    }

    fn record(&mut self, attempt: usize, verdict: Verdict) {
        self.verdicts[attempt] = Some(verdict);
        while self.verdicts.get(self.next).is_some_and(Option::is_some) {
            (self.next, self.grading) = (self.next + 1, Grading::default());
        }
    }

    /// Does whatever is left, and gives each student's best answer to each exercise its place.
    pub fn finish(mut self) -> Marks {
        while !self.advance() {}
        let Class { students, exercises, files, attempts, mut left_over } = self.class;
        let row = |student| Row { student, answers: vec![None; exercises.len()] };
        let mut rows: Vec<_> = students.into_iter().map(row).collect();
        let mut graded: Vec<_> = attempts.into_iter().zip(self.verdicts.into_iter().flatten()).collect();
        graded.sort_by_key(|(attempt, verdict)| {
            (!attempt.is_named, Reverse((verdict.share() * 1e6) as u32), attempt.is_doubtful)
        });

        let mut fates = vec![Fate::Unplaced; files.len()];
        for (attempt, verdict) in graded {
            let Some(column) = exercises.iter().position(|id| *id == attempt.exercise) else { continue };
            let cell = &mut rows[attempt.student].answers[column];
            let is_elsewhere = !attempt.is_named && fates[attempt.sources[0]] == Fate::Counted;
            if is_elsewhere || (attempt.is_one_of_several_guesses && verdict.share() == 0.0) {
                continue;
            }
            let fate = if cell.is_some() { Fate::Outdone } else { Fate::Counted };
            attempt.sources.iter().for_each(|&source| fates[source] = fates[source].max(fate));
            let step = step_of(&self.editions, &attempt).clone();
            cell.get_or_insert(Answered {
                path: files[attempt.sources[0]].path.clone(),
                step,
                files: attempt.files,
                verdict,
            });
        }
        for (File { path, is_settled }, fate) in files.into_iter().zip(fates) {
            match fate {
                _ if is_settled => {}
                Fate::Counted => {}
                Fate::Outdone => left_over.push((path, say::another_answer_counts())),
                Fate::Unplaced => left_over.push((path, say::fits_no_exercise(&exercises.join(", ")))),
            }
        }
        left_over.sort_by(|one, other| one.0.cmp(&other.0));
        rows.sort_by_cached_key(|row| names::sorting_key(&row.student));
        let points = |id: String| {
            let exercise = self.editions[0].exercises().find(|(_, exercise)| exercise.id == id);
            (id, exercise.map_or(0.0, |(_, exercise)| exercise.points))
        };
        Marks { exercises: exercises.into_iter().map(points).collect(), rows, left_over }
    }
}

/// What came of a file, the best last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    Unplaced,
    Outdone,
    Counted,
}

/// The lesson for each edition that it is written for, `usual` first, with only its exercises.
fn editions_of(lesson: &str, usual: Target) -> Result<Vec<Lesson>, LessonError> {
    let mut editions = vec![Lesson::parse_for(lesson, usual)?];
    if editions[0].has_both_editions {
        let others = Target::all().filter(|&other| other != usual);
        editions.extend(others.filter_map(|other| Lesson::parse_for(lesson, other).ok()));
    }
    editions.iter_mut().for_each(|lesson| lesson.steps.retain(|step| step.exercise.is_some()));
    Ok(editions)
}

fn step_of<'a>(editions: &'a [Lesson], attempt: &Attempt) -> &'a Step {
    &editions[attempt.edition].steps[attempt.step]
}
