//! Answering the current step's exercise: its help, its reply, and checking it.

use cradle_lessons::Step;
use leptos::prelude::*;

use super::course::{Course, work_key};
use super::progress::HelpTaken;
use super::workspace::{GRAMMAR_FILE, Origin};
use crate::bridge;

impl Course {
    pub fn help_taken(self) -> HelpTaken {
        let step = self.current_step();
        let exercise = step.as_ref().and_then(|step| step.exercise.as_ref());
        exercise.map(|exercise| self.progress.read().help_taken(&exercise.id)).unwrap_or_default()
    }

    /// Gives the next hint or, after the last, the solution.
    pub fn take_help(self) -> Option<()> {
        let (step, taken) = (self.current_step()?, self.help_taken());
        let exercise = step.exercise.as_ref()?;
        let help = match taken.hints < exercise.hints.len() {
            true => HelpTaken { hints: taken.hints + 1, ..taken },
            false => HelpTaken { solution: exercise.shows_solution, ..taken },
        };
        self.record(|progress| progress.note_help(&exercise.id, help));
        Some(())
    }

    /// The student's answer to the current step's question.
    pub fn reply(self) -> String {
        let step = self.current_step();
        let id = step.as_ref().and_then(|step| Some(&step.exercise.as_ref()?.id));
        id.and_then(|id| self.progress.read().replies.get(id).cloned()).unwrap_or_default()
    }

    pub fn set_reply(self, reply: String) -> Option<()> {
        let id = self.current_step()?.exercise.as_ref()?.id.clone();
        self.record(|progress| drop(progress.replies.insert(id, reply)));
        Some(())
    }

    /// A program that came from elsewhere becomes the answer by being checked, unless it fails and there is another.
    fn adopt_as_answer(self, step: &Step, has_passed: bool) -> Option<()> {
        let key = work_key(step).filter(|key| has_passed || !self.progress.read().works.contains_key(key))?;
        if matches!(self.workspace.origin.get(), Origin::Unsaved) {
            self.workspace.save();
        }
        let Origin::Saved(id) = self.workspace.origin.get() else { return None };
        self.record(|progress| drop(progress.works.insert(key, id)));
        Some(())
    }

    /// Grades the editor's files or, for a question, the reply.
    pub fn check(self) -> Option<()> {
        let (step, open, files) = (self.current_step()?, self.open.get()?, self.workspace.files.get());
        let exercise = step.exercise.as_ref()?;
        let reply = self.reply();
        let handed_in: Vec<_> = match exercise.kind.is_a_question() {
            true => vec![("", reply.as_str())],
            false => files.iter().map(|file| (file.name.as_str(), file.text.as_str())).collect(),
        };
        let verdict = step.grade(&handed_in)?;
        if verdict.passed() && !self.progress.read().passed.contains(&exercise.id) {
            self.record(|progress| progress.passed.push(exercise.id.clone()));
            self.workspace.saves.then(bridge::ask_to_keep_storage);
        }
        self.adopt_as_answer(&step, verdict.passed());
        files.get(GRAMMAR_FILE).filter(|_| verdict.passed()).and_then(|grammar| self.keep_grammar(&grammar.text));
        let HelpTaken { hints, solution } = self.help_taken();
        bridge::report_result(&open.id, &exercise.id, verdict.checks, verdict.failures.len(), hints, solution);
        self.verdict.set(Some(verdict));
        Some(())
    }
}
