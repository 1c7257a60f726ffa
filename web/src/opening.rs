//! What comes from outside: links, lessons and files. None of it is trusted.

use compiler_core::Language;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::bridge;
use crate::state::course;
use crate::state::launch;
use crate::state::scene::{File, Scene};
use crate::state::session::Session;
use crate::state::workspace::Origin;
use crate::wording::Notice;

pub fn open_link(session: Session, packed: String) {
    spawn_local(async move {
        let read = |json: String| serde_json::from_str(&json).map_err(|_| String::new());
        match bridge::unpack(&packed).await.and_then(read) {
            Ok(scene) => open_scene(session, scene).await,
            Err(reason) => session.notice.set(Some(Notice::BadLink(reason))),
        }
    });
}

async fn open_scene(session: Session, mut scene: Scene) {
    let lesson = scene.lesson.take();
    let has_lesson = lesson.is_some();
    if let Some(text) = lesson {
        begin_lesson(session, text, false, (!scene.files.is_empty()).then_some(scene.lesson_step));
    }
    if scene.files.is_empty() {
        return;
    }
    let language = Language::from_id(&scene.language);
    if language.is_none() {
        session.notice.set(Some(Notice::UnknownLanguage(scene.language.clone())));
    }
    let is_the_lessons = has_lesson && scene.files == session.workspace.current().files;
    let without_program = Scene { lesson: session.course.text(), ..Scene::default() };
    session.workspace.open(
        language.unwrap_or_default(),
        scene,
        if is_the_lessons { Origin::Given } else { Origin::Unsaved },
    );
    // From the first save on, a reload must show the user's version and not the link's.
    let rest = if has_lesson { without_program.fragment().await } else { None };
    session.workspace.on_next_save.set_value(Some(rest.unwrap_or_default()));
}

/// `name` is a built-in lesson's id, or an address.
pub fn open_lesson(session: Session, name: String) {
    spawn_local(async move {
        let is_built_in = course::built_in().any(|id| id == name);
        let address =
            if is_built_in { course::address_of(&name, session.locale.get_untracked()) } else { name.clone() };
        match bridge::fetch_lesson(&address).await {
            Ok(text) => {
                begin_lesson(session, text, is_built_in, None);
                launch::remember_lesson(Some(&name)).and_then(|()| launch::set_fragment("")).ok();
            }
            Err(reason) => session.notice.set(Some(Notice::NoLesson { address, reason })),
        }
    });
}

pub fn begin_lesson(session: Session, text: String, is_built_in: bool, step: Option<usize>) {
    session.preferences.stop_offering_tour();
    session.notice.set(session.course.begin(text, is_built_in, step).err().map(Notice::FaultyLesson));
}

/// Files of a language that has modules make one program. Any other is a program of its own.
pub fn open_files(session: Session, files: Vec<(String, Option<String>)>) {
    if session.read_only {
        return;
    }
    session.notice.set(None);
    let mut programs: Vec<(Language, Vec<File>)> = Vec::new();
    for (name, text) in files {
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default();
        let language = Language::from_extension(&extension).unwrap_or(session.workspace.language.get());
        let same = programs.iter_mut().find(|(other, _)| *other == language && language.has_modules());
        match (text, same) {
            (None, _) => session.notice.set(Some(Notice::NotText(name))),
            (Some(text), _) if extension == "md" => {
                launch::remember_lesson(None).ok();
                begin_lesson(session, text, false, None);
            }
            (Some(text), Some((_, files))) => files.push(File::new(&name, &text)),
            (Some(text), None) => programs.push((language, vec![File::new(&name, &text)])),
        }
    }
    for (language, files) in programs {
        session.course.leave_topic();
        session.workspace.open_own(language, files);
        session.workspace.save();
    }
}
