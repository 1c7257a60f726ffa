//! Makes a SCORM package of the site's own files and a lesson.

use cradle_lessons::{Lesson, SCORM_FILE_LIST, scorm_package};
use leptos::prelude::*;

use crate::state::session::Session;
use crate::{bridge, wording};

pub fn export(session: Session, text: String, said: RwSignal<String>) {
    said.set(session.text(wording::PACKING).into());
    wasm_bindgen_futures::spawn_local(async move {
        let outcome = match pack(&text).await {
            Some(true) => wording::PACKED,
            Some(false) => wording::PACKED_WITHOUT_PICTURES,
            None => wording::NO_EXTRAS,
        };
        said.try_set(outcome.get(session.locale.get_untracked()).into());
    });
}

/// Says whether the package holds every picture.
async fn pack(text: &str) -> Option<bool> {
    let (lesson, mut files) = (Lesson::parse(text).ok()?, Vec::new());
    for path in String::from_utf8(bridge::fetch_own_file(SCORM_FILE_LIST).await?).ok()?.lines() {
        files.push((path.into(), bridge::fetch_own_file(path).await?));
    }
    bridge::download("lesson-scorm.zip", &scorm_package(&lesson, text, &files).ok()?);
    Some(lesson.pictures().iter().all(|address| address.starts_with("data:")))
}
