//! Where an embed keeps a student's work: for the life of its tab, for good, or with the page around it.

use gloo::utils::window;
use leptos::prelude::*;
use web_sys::Storage;

use super::launch::Launch;
use super::lesson_work::LessonWork;
use super::session::Session;
use super::signals::{effect, set_if_changed};
use super::storage;
use crate::bridge;

/// No saved program's key starts so, which keeps this work out of "Your programs".
const PREFIX: &str = "cradle.embed.";

enum Keeper {
    Tab,
    Browser,
    /// The launcher of a SCORM package.
    Parent,
}

impl Keeper {
    fn of(session: Session) -> Option<Self> {
        session.embedded.then(|| match Launch::read().keep.as_deref() {
            Some("1") => Self::Browser,
            Some("parent") => Self::Parent,
            _ => Self::Tab,
        })
    }

    fn storage(&self) -> Option<Storage> {
        match self {
            Self::Tab => window().session_storage().ok()?,
            Self::Browser => window().local_storage().ok()?,
            Self::Parent => None,
        }
    }
}

fn key(session: Session) -> Option<String> {
    let id = session.course.open.get_untracked()?.id.clone();
    Some(format!(
        "{PREFIX}{id}{}",
        session.course.embedded_at.get_value().map(|step| format!("#{step}")).unwrap_or_default()
    ))
}

/// What has been kept for the open lesson.
pub fn kept(session: Session) -> Option<LessonWork> {
    storage::read_from(Keeper::of(session)?.storage(), &key(session)?)
}

/// From now on, each change to the student's work is kept.
pub fn follow(session: Session) {
    let Some(keeper) = Keeper::of(session) else { return };
    let mut last = None::<(String, LessonWork)>;
    effect(move || {
        let (work, key) = (LessonWork::of(session)?, key(session)?);
        let before = last.replace((key.clone(), work.clone())).filter(|(known, _)| *known == key).map(|(_, work)| work);
        match (&keeper, before) {
            (Keeper::Parent, _) => report(session, &work)?,
            // To look at a lesson leaves no trace.
            (_, Some(before)) if before != work => {
                let mut stored = kept(session).unwrap_or_default();
                stored.update(&before, &work);
                let has_failed = storage::write_to(keeper.storage(), &key, &stored).is_err();
                set_if_changed(session.workspace.cannot_save, has_failed && matches!(keeper, Keeper::Browser));
            }
            _ => {}
        }
        Some(())
    });
}

/// The score is that of the exercises which this copy can check. A lesson with none is done at its last step.
fn report(session: Session, work: &LessonWork) -> Option<()> {
    let open = session.course.open.get()?;
    let scored = || open.steps.iter().filter_map(|step| step.exercise.as_ref()).filter(|task| task.can_be_checked());
    let (passed, left): (Vec<_>, Vec<_>) = scored().partition(|exercise| work.progress.passed.contains(&exercise.id));
    let [earned, missed] = [&passed, &left].map(|some| some.iter().map(|exercise| exercise.points).sum::<f64>());
    let score = (earned + missed > 0.0).then(|| 100.0 * earned / (earned + missed));
    let is_done = left.is_empty() && (!passed.is_empty() || work.progress.step + 1 == open.steps.len());
    bridge::report_work(&work.to_json(), score, is_done);
    Some(())
}
