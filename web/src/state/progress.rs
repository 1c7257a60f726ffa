//! How far a student has come in one lesson, and with what help.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::storage;

const PROGRESS_PREFIX: &str = "cradle.lesson.";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    pub step: usize,
    /// The ids of the exercises that have been passed.
    pub passed: Vec<String>,
    /// For each exercise that has been begun, the id of the saved program.
    pub works: BTreeMap<String, String>,
    /// For each exercise, how many of its hints have been asked for.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    hints: BTreeMap<String, usize>,
    /// The ids of the exercises whose solutions have been looked at.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub solutions: Vec<String>,
    /// For each question, the answer that was last given.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub replies: BTreeMap<String, String>,
    /// Grammars as they last passed, for later steps and lessons to carry. See [`super::carrying`].
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub grammars: BTreeMap<String, String>,
}

/// The help that a student has had with an exercise.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct HelpTaken {
    pub hints: usize,
    pub solution: bool,
}

impl Progress {
    pub fn key(lesson: &str) -> String {
        format!("{PROGRESS_PREFIX}{lesson}")
    }

    pub fn of(lesson: &str) -> Self {
        storage::read(&Self::key(lesson)).unwrap_or_default()
    }

    /// That of every lesson that has been begun, with its id.
    pub fn all() -> Vec<(String, Self)> {
        storage::ids(PROGRESS_PREFIX).into_iter().map(|lesson| (lesson.clone(), Self::of(&lesson))).collect()
    }

    pub fn help_taken(&self, exercise: &str) -> HelpTaken {
        let hints = self.hints.get(exercise).copied().unwrap_or(0);
        HelpTaken { hints, solution: self.solutions.iter().any(|known| known == exercise) }
    }

    pub fn note_help(&mut self, exercise: &str, help: HelpTaken) {
        let known = self.help_taken(exercise);
        if help.hints > known.hints {
            self.hints.insert(exercise.into(), help.hints);
        }
        if help.solution && !known.solution {
            self.solutions.push(exercise.into());
        }
    }

    /// Adds progress that was made elsewhere. `new_ids` gives the id that each of its programs has here.
    pub fn add(&mut self, other: &Self, new_ids: &BTreeMap<String, String>) {
        self.step = self.step.max(other.step);
        for exercise in &other.passed {
            if !self.passed.contains(exercise) {
                self.passed.push(exercise.clone());
            }
        }
        for exercise in other.hints.keys().chain(&other.solutions) {
            self.note_help(exercise, other.help_taken(exercise));
        }
        for (exercise, reply) in &other.replies {
            self.replies.entry(exercise.clone()).or_insert_with(|| reply.clone());
        }
        for (key, grammar) in &other.grammars {
            self.grammars.entry(key.clone()).or_insert_with(|| grammar.clone());
        }
        for (exercise, id) in &other.works {
            if let Some(id) = new_ids.get(id) {
                self.works.entry(exercise.clone()).or_insert_with(|| id.clone());
            }
        }
    }
}
