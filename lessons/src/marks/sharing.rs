//! Shares the marking of a class among threads, or among a browser's workers.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{iter, panic, thread};

use compiler_core::Target;
use serde::{Deserialize, Serialize};

use super::{Marking, editions_of, step_of};
use crate::grade::Verdict;
use crate::lesson::Lesson;

/// One attempt, for a [`Grader`].
#[derive(Serialize, Deserialize)]
struct Task {
    attempt: usize,
    target: String,
    step: usize,
    files: Vec<(String, String)>,
}

impl Marking {
    fn ungraded(&self) -> impl Iterator<Item = usize> {
        (0..self.verdicts.len()).filter(|&attempt| self.verdicts[attempt].is_none())
    }

    /// Does all that is left, on every core. It is not for a browser, which has no threads.
    pub fn advance_on_all_cores(&mut self) {
        let (left, taken) = (Vec::from_iter(self.ungraded()), AtomicUsize::new(0));
        let grade_the_next = || {
            let index = *left.get(taken.fetch_add(1, Ordering::Relaxed))?;
            let attempt = &self.class.attempts[index];
            Some((index, step_of(&self.editions, attempt).grade_owned(&attempt.files)?))
        };
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let graded: Vec<_> = thread::scope(|scope| {
            let workers: Vec<_> =
                (0..cores).map(|_| scope.spawn(|| Vec::from_iter(iter::from_fn(grade_the_next)))).collect();
            workers
                .into_iter()
                .flat_map(|worker| worker.join().unwrap_or_else(|cause| panic::resume_unwind(cause)))
                .collect()
        });
        graded.into_iter().for_each(|(index, verdict)| self.record(index, verdict));
    }

    /// Each answer that is still to be graded, as text for a [`Grader`] of the same lesson and the same build of Cradle.
    pub fn tasks(&self) -> Vec<String> {
        let task = |index: usize| {
            let attempt = &self.class.attempts[index];
            let target = self.editions[attempt.edition].target.id().into();
            serde_json::to_string(&Task { attempt: index, target, step: attempt.step, files: attempt.files.clone() })
                .ok()
        };
        self.ungraded().filter_map(task).collect()
    }

    /// Takes what a [`Grader`] made of one of those, in any order. An answer that gets none is left to [`Self::advance`].
    pub fn accept(&mut self, result: &str) {
        match serde_json::from_str::<(usize, Verdict)>(result) {
            Ok((attempt, verdict)) if attempt < self.verdicts.len() => self.record(attempt, verdict),
            _ => {}
        }
    }
}

/// Grades the [tasks](Marking::tasks) of a marking with which it shares no memory, as a worker in a browser must.
pub struct Grader {
    editions: Vec<Lesson>,
}

impl Grader {
    /// `lesson` is the text that the marking was given.
    pub fn new(lesson: &str) -> Self {
        Self { editions: editions_of(lesson, Target::default()).unwrap_or_default() }
    }

    /// Gives text for [`Marking::accept`], unless the task is not one of this lesson.
    pub fn grade(&self, task: &str) -> Option<String> {
        let Task { attempt, target, step, files } = serde_json::from_str(task).ok()?;
        let lesson = self.editions.iter().find(|lesson| lesson.target.id() == target)?;
        serde_json::to_string(&(attempt, lesson.steps.get(step)?.grade_owned(&files)?)).ok()
    }
}
