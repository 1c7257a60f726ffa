//! Checks that a lesson's own programs do what it says.

use compiler_core::{Locale, Target};

use crate::lesson::{ExerciseKind, Lesson, LessonError, Step};
use crate::wording::{self as say, Text};

impl Step {
    /// Why marks for this step's exercise would be false: nobody could pass it, or its hidden checks are missing.
    pub fn obstacle_to_marks(&self) -> Option<LessonError> {
        let exercise = self.exercise.as_ref()?;
        let message = match exercise.kind {
            _ if exercise.withheld > 0 => say::students_copy_cannot_mark(&exercise.id),
            ExerciseKind::Predict => self.answers().is_empty().then(|| say::nothing_to_mark_by(&exercise.id))?,
            _ if exercise.solution.is_empty() => return None,
            _ => {
                let failure = self.grade_owned(&exercise.solution)?.failures.into_iter().next()?;
                let said = |locale: Locale| say::fails_its_solution(&exercise.id, &failure.describe().get(locale));
                Text::new(|locale| said(locale).get(locale).into())
            }
        };
        Some(LessonError { line: self.line, message })
    }

    fn verify(&self) -> Result<(), LessonError> {
        let fail = |message| Err(LessonError { line: self.line, message });
        self.position()?;
        if let Some(text) =
            self.highlight.as_ref().filter(|text| !self.program.files.iter().any(|(_, file)| file.contains(*text)))
        {
            return fail(say::not_found(text));
        }
        let Some(exercise) = &self.exercise else { return Ok(()) };
        exercise.decided.as_ref().map(|anchor| self.find(anchor)).transpose()?;
        let passes = |files| self.grade_owned(files).is_some_and(|verdict| verdict.passed());
        match exercise.kind {
            _ if !exercise.can_be_checked() => Ok(()),
            ExerciseKind::Predict if self.answers().is_empty() => fail(say::no_answer()),
            ExerciseKind::Predict | ExerciseKind::Choice => Ok(()),
            _ if !exercise.solution.is_empty() && !passes(&exercise.solution) => fail(say::solution_fails()),
            _ if exercise.withheld == 0 && passes(&self.program.files) => fail(say::starter_passes()),
            _ => Ok(()),
        }
    }
}

impl Lesson {
    /// Runs every step: each place and highlight must exist, each solution pass, and each starter fail.
    ///
    /// # Errors
    ///
    /// The first step of which that is not so.
    pub fn verify(&self) -> Result<(), LessonError> {
        self.steps.iter().try_for_each(Step::verify)
    }

    /// Reads a lesson's file and [verifies](Self::verify) it, in each edition that it is written for. There is one error
    /// for each faulty step, or else the one that stops the file from being read.
    pub fn faults(text: &str) -> Vec<LessonError> {
        let mut faults = Vec::new();
        for target in Target::all() {
            let lesson = Self::parse_for(text, target);
            let found = match &lesson {
                Ok(lesson) if lesson.target != target && target != Target::default() => Vec::new(),
                Ok(lesson) => lesson.steps.iter().filter_map(|step| step.verify().err()).collect(),
                Err(error) => vec![error.clone()],
            };
            for fault in found {
                if !faults.contains(&fault) {
                    faults.push(fault);
                }
            }
        }
        faults
    }
}
