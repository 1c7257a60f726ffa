//! What comes from outside: links, lessons and files. None of it is trusted.

use compiler_core::Language;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen::closure::Closure;
use wasm_bindgen_futures::spawn_local;

use crate::bridge;
use crate::state::course;
use crate::state::launch::{self, Launch, SHARE_PREFIX};
use crate::state::scene::{File, Scene};
use crate::state::session::Session;
use crate::state::workspace::Origin;
use crate::wording::Notice;

pub fn follow(session: Session, launch: Launch) {
    session.notice.set(launch.language.filter(|id| Language::from_id(id).is_none()).map(Notice::UnknownLanguage));
    match (launch.share, launch.lesson) {
        (Some(packed), _) => spawn_local(open_link(session, packed)),
        (None, Some(lesson)) => open_lesson(session, lesson),
        (None, None) => {}
    }
    // Pasting a link into a tab that is already open changes only the fragment.
    window_event_listener_untyped("hashchange", move |_| {
        Launch::read().share.into_iter().for_each(|packed| spawn_local(open_link(session, packed)));
    });
    let on_files =
        Closure::<dyn Fn(Vec<String>, Vec<JsValue>)>::new(move |names, texts| open_files(session, names, texts));
    bridge::accept_files(on_files.into_js_value());
    Effect::new(move |_| {
        let locale = session.locale.get();
        let open = session.course.open.get_untracked().filter(|open| open.is_built_in)?;
        spawn_local(async move {
            if let Ok(text) = text_of(bridge::fetch_lesson(&course::address_of(&open.lesson.id, locale)).await) {
                session.course.translate(text);
            }
        });
        Some(())
    });
}

/// The bridge's text, or its word for why there is none.
pub fn text_of(outcome: Result<JsValue, JsValue>) -> Result<String, String> {
    let text = |value: JsValue| value.as_string().unwrap_or_default();
    outcome.map(text).map_err(text)
}

/// The fragment of a link to a scene. There is none past the size limit.
pub async fn fragment_for(scene: Scene) -> Option<String> {
    let packed = text_of(bridge::pack(&serde_json::to_string(&scene).ok()?).await).ok()?;
    Some(format!("{SHARE_PREFIX}{packed}"))
}

/// The page's own address, with no query.
pub fn site() -> String {
    let location = gloo::utils::window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

async fn open_link(session: Session, packed: String) {
    let read = |json: String| serde_json::from_str::<Scene>(&json).map_err(|_| String::new());
    let mut scene = match text_of(bridge::unpack(&packed).await).and_then(read) {
        Ok(scene) => scene,
        Err(reason) => return session.notice.set(Some(Notice::BadLink(reason))),
    };
    let lesson = scene.lesson.take();
    let has_lesson = lesson.is_some();
    if let Some(text) = lesson {
        begin_lesson(session, text, false, (!scene.files.is_empty()).then_some(scene.lesson_step));
    }
    if scene.files.is_empty() {
        return;
    }
    if Language::from_id(&scene.language).is_none() {
        session.notice.set(Some(Notice::UnknownLanguage(scene.language.clone())));
    }
    let is_the_lessons = has_lesson && scene.files == session.workspace.current().files;
    let without_program = Scene { lesson: session.course.text(), ..Scene::default() };
    session.workspace.open(scene, if is_the_lessons { Origin::Given } else { Origin::Unsaved });
    // From the first save on, a reload must show the user's version and not the link's.
    let rest = if has_lesson { fragment_for(without_program).await } else { None };
    session.workspace.on_next_save.set_value(Some(rest.unwrap_or_default()));
}

/// `name` is a built-in lesson's id, or an address.
pub fn open_lesson(session: Session, name: String) {
    spawn_local(async move {
        let is_built_in = course::built_in().any(|id| id == name);
        let address =
            if is_built_in { course::address_of(&name, session.locale.get_untracked()) } else { name.clone() };
        match text_of(bridge::fetch_lesson(&address).await) {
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
fn open_files(session: Session, names: Vec<String>, texts: Vec<JsValue>) {
    if session.read_only {
        return;
    }
    session.notice.set(None);
    let mut programs: Vec<(Language, Vec<File>)> = Vec::new();
    for (name, text) in names.into_iter().zip(texts) {
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default();
        let language = Language::from_extension(&extension).unwrap_or(session.workspace.language.get());
        let same = programs.iter_mut().find(|(other, _)| *other == language && language.has_modules());
        match (text.as_string(), same) {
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
