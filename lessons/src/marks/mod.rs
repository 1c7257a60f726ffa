//! From a class's files to a sheet of marks.

mod attempts;
mod names;
mod owners;
mod sheet;

use std::cmp::Reverse;

use compiler_core::Target;

use self::attempts::{Attempt, Class, File};
pub use self::sheet::{Answered, Marks, Row, Stumble};
use crate::grade::{Grading, Verdict, borrowed};
use crate::lesson::{Lesson, LessonError, Step};
use crate::uploads::Upload;
use crate::wording as say;

/// The work of marking a class, which can be done a little at a time.
pub struct Marking {
    /// The lesson for each edition that it is written for, the usual one first. Only its exercises are kept.
    editions: Vec<Lesson>,
    class: Class,
    /// One for each attempt that has been graded, in order.
    verdicts: Vec<Verdict>,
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
        let mut editions = vec![Lesson::parse_for(lesson, edition)?];
        if editions[0].has_both_editions {
            let others = Target::all().filter(|&other| other != edition);
            editions.extend(others.filter_map(|other| Lesson::parse_for(lesson, other).ok()));
        }
        editions.iter_mut().for_each(|lesson| lesson.steps.retain(|step| step.exercise.is_some()));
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
        Ok(Self { editions, class, verdicts: Vec::new(), grading: Grading::default() })
    }

    /// How many answers have been graded, and how many there are.
    pub fn progress(&self) -> (usize, usize) {
        (self.verdicts.len(), self.class.attempts.len())
    }

    /// Does a few milliseconds of the work, and says whether all is done.
    pub fn advance(&mut self) -> bool {
        let Some(attempt) = self.class.attempts.get(self.verdicts.len()) else { return true };
        if let Some(verdict) = self.grading.advance(step_of(&self.editions, attempt), &borrowed(&attempt.files)) {
            self.verdicts.push(verdict);
            self.grading = Grading::default();
        }
        false
    }

    /// Does all that is left, on every core. It is not for a browser, which has no threads.
    pub fn advance_on_all_cores(&mut self) {
        let (editions, left) = (&self.editions, &self.class.attempts[self.verdicts.len()..]);
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let grade = |some: &[Attempt]| -> Vec<_> {
            some.iter().filter_map(|attempt| step_of(editions, attempt).grade_owned(&attempt.files)).collect()
        };
        std::thread::scope(|scope| {
            let shares = left.chunks(left.len().div_ceil(cores).max(1));
            let workers: Vec<_> = shares.map(|share| scope.spawn(move || grade(share))).collect();
            for worker in workers {
                self.verdicts.extend(worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            }
        });
    }

    /// Does whatever is left, and gives each student's best answer to each exercise its place.
    pub fn finish(mut self) -> Marks {
        while !self.advance() {}
        let Class { students, exercises, files, attempts, mut left_over } = self.class;
        let row = |student| Row { student, answers: vec![None; exercises.len()] };
        let mut rows: Vec<_> = students.into_iter().map(row).collect();
        let mut graded: Vec<_> = attempts.into_iter().zip(self.verdicts).collect();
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

fn step_of<'a>(editions: &'a [Lesson], attempt: &Attempt) -> &'a Step {
    &editions[attempt.edition].steps[attempt.step]
}
