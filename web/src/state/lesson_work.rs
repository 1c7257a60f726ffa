//! All of a student's work on the open lesson, in a form that needs no saved programs, and so can be carried elsewhere.

use std::collections::BTreeMap;

use cradle_lessons::{HandIn, LessonError};
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::course::work_key;
use super::progress::Progress;
use super::scene::{File, Scene};
use super::session::Session;
use super::storage::Work;

/// Links, embeds and courses' sites keep this, so a field may be added but never changed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LessonWork {
    /// Without its `works`.
    pub progress: Progress,
    /// The files that each of those stands for.
    pub answers: BTreeMap<String, Vec<File>>,
}

impl LessonWork {
    pub fn of(session: Session) -> Option<Self> {
        session.course.open.read().as_ref()?;
        session.workspace.library.track();
        let mut work = Self { progress: session.course.progress.get(), ..Self::default() };
        for (key, id) in std::mem::take(&mut work.progress.works) {
            work.answers.extend(session.workspace.saved(&id).map(|saved| (key, saved.files)));
        }
        Some(work)
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Makes it the student's work on the open lesson, and goes to its step. Answers that it replaces stay in the library.
    pub fn resume(self, session: Session) -> Result<(), LessonError> {
        let Some(open) = session.course.open.get_untracked() else { return Ok(()) };
        let mut works = Vec::new();
        for (key, files) in self.answers.into_iter().filter(|(_, files)| !files.is_empty()) {
            let step = open.steps.iter().find(|step| work_key(step).as_ref() == Some(&key));
            // An answer for the other edition has that one's id after its own.
            let (id, target) = key.rsplit_once('@').map_or((&*key, None), |(id, target)| (id, Some(target.into())));
            let of_other_edition =
                || open.steps.iter().find(|step| step.exercise.as_ref().is_some_and(|exercise| exercise.id == id));
            let Some(step) = step.or_else(of_other_edition) else { continue };
            let work = Work { target, ..Work::new(Scene::new(step.program.language, files)) };
            works.push((key, session.workspace.adopt(work)));
        }
        session.course.record(|progress| {
            progress.add(&self.progress, &BTreeMap::new());
            progress.replies.extend(self.progress.replies.clone());
            progress.works.extend(works);
        });
        session.course.go(self.progress.step.min(open.steps.len() - 1))
    }

    /// Takes in what has changed from `before` to `after`, and keeps whatever another tab has added meanwhile.
    pub fn update(&mut self, before: &Self, after: &Self) {
        self.progress.add(&after.progress, &BTreeMap::new());
        self.progress.step = after.progress.step;
        let replies =
            after.progress.replies.iter().filter(|&(id, reply)| before.progress.replies.get(id) != Some(reply));
        self.progress.replies.extend(replies.map(|(id, reply)| (id.clone(), reply.clone())));
        for (key, files) in &after.answers {
            if before.answers.get(key) != Some(files) || !self.answers.contains_key(key) {
                self.answers.insert(key.clone(), files.clone());
            }
        }
    }
}

/// The answers to the open lesson, in the edition on show.
pub fn hand_in(session: Session, student: &str) -> Option<HandIn> {
    let (open, work) = (session.course.open.get()?, LessonWork::of(session)?);
    let mut hand_in = HandIn::new(&open.id, student, open.target.id());
    for (step, exercise) in open.steps.iter().filter_map(|step| Some((step, step.exercise.as_ref()?))) {
        let files: Option<Vec<_>> = match work_key(step) {
            Some(key) => work
                .answers
                .get(&key)
                .map(|files| files.iter().map(|file| (file.name.clone(), file.text.clone())).collect()),
            None => work.progress.replies.get(&exercise.id).map(|reply| vec![(String::new(), reply.clone())]),
        };
        let files = files.filter(|files| files.iter().any(|(_, text)| !text.trim().is_empty()));
        hand_in.answers.extend(files.map(|files| (exercise.id.clone(), files)));
    }
    Some(hand_in)
}

#[test]
fn version_1_opens_whole() {
    let work: LessonWork = serde_json::from_str(include_str!("../../tests/fixtures/lesson-work-v1.json")).unwrap();
    assert_eq!(
        (work.progress.step, &work.progress.passed[..], &*work.progress.replies["guess"]),
        (1, &["twice".into()][..], "7")
    );
    assert_eq!(work.answers["twice"], [File::new("program", "PROGRAM BEGIN END.")]);
}

#[test]
fn an_update_keeps_what_another_tab_has_written() {
    let with = |answers: &[(&str, &str)]| {
        let answers = answers.iter().map(|(key, text)| (key.to_string(), vec![File::new("", text)])).collect();
        LessonWork { answers, ..LessonWork::default() }
    };
    let mut stored = with(&[("a", "newer"), ("b", "old"), ("c", "theirs")]);
    stored.update(&with(&[("a", "old"), ("b", "old")]), &with(&[("a", "old"), ("b", "mine")]));
    assert_eq!(stored, with(&[("a", "newer"), ("b", "mine"), ("c", "theirs")]));
}
