//! What comes from outside: links, lessons and files. None of it is trusted.

mod files;

use compiler_core::Target;
use cradle_lessons::Lesson;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

pub use self::files::open_files;
use crate::state::lesson_work::LessonWork;
use crate::state::scene::Scene;
use crate::state::session::Session;
use crate::state::workspace::Origin;
use crate::state::{catalog, course, keeping, launch};
use crate::wording::Notice;
use crate::{bridge, fetching};

pub fn open_link(session: Session, packed: String) {
    spawn_local(async move {
        if let Err(notice) = try_link(session, &packed).await {
            session.notice.set(Some(notice));
        }
    });
}

async fn try_link(session: Session, packed: &str) -> Result<(), Notice> {
    let json = bridge::unpack(packed).await.map_err(Notice::BadLink)?;
    let read = || serde_json::from_str::<Scene>(&json).ok();
    let is_known = |scene: Scene| {
        scene.lesson_target.is_none()
            && (scene.files.is_empty() || catalog::current().language(&scene.language).is_some())
    };
    if !read().is_some_and(is_known) {
        download_the_rest(session).await?;
    }
    let mut scene = read().ok_or(Notice::BadLink(String::new()))?;
    let from_bytes = |bytes: String| fetching::lesson_text(&bytes.chars().map(|byte| byte as u8).collect::<Vec<_>>());
    let Some(text) = scene.lesson.take().or(scene.lesson_bytes.take().map(from_bytes)) else {
        open_program(session, scene, false).await;
        return Ok(());
    };
    // A link that holds nothing but a lesson follows the reader, as the lesson's file would.
    let is_only_a_lesson = scene.files.is_empty() && scene.target == Target::default();
    let edition = if is_only_a_lesson { session.course.edition.get_untracked() } else { scene.lesson_edition() };
    let step = (!scene.files.is_empty() || scene.lesson_step > 0).then_some(scene.lesson_step);
    download_for(session, &text, edition).await?;
    // A link's text may differ from that of the built-in lesson which it came from.
    let address = Some(&*scene.lesson_address).filter(|address| !course::is_built_in(address)).unwrap_or("");
    let has_kept_work = begin(session, text, address, edition, step);
    if let Some(work) = scene.lesson_work.take().and_then(|json| serde_json::from_str::<LessonWork>(&json).ok()) {
        session.notice.set(work.resume(session).err().map(Notice::FaultyLesson).or(session.notice.get_untracked()));
        // A reload must not bring these answers back over later ones.
        if !session.embedded {
            launch::set_fragment(&fragment_of_the_lesson(session, &scene).await).ok();
        }
    }
    // Kept work that leads to another step, or answers this one, comes before the link's program.
    let is_answered = matches!(session.workspace.origin.get_untracked(), Origin::Saved(_));
    if !has_kept_work || (step == Some(session.course.step.get_untracked()) && !is_answered) {
        open_program(session, scene, true).await;
    }
    Ok(())
}

/// Gets the other languages and machines, if a lesson cannot be read without them.
async fn download_for(session: Session, lesson: &str, edition: Target) -> Result<(), Notice> {
    if Lesson::parse_with(lesson, edition, catalog::current()).is_ok() {
        Ok(())
    } else {
        download_the_rest(session).await
    }
}

async fn download_the_rest(session: Session) -> Result<(), Notice> {
    session.waiting.set(true);
    let extras = session.extras.wait().await;
    session.waiting.set(false);
    extras.map(drop).ok_or(Notice::NoExtras)
}

async fn fragment_of_the_lesson(session: Session, link: &Scene) -> String {
    let without_program = Scene {
        lesson: session.course.open.get_untracked().map(|open| open.text.clone()),
        lesson_address: link.lesson_address.clone(),
        target: link.lesson_edition(),
        ..Scene::default()
    };
    without_program.fragment().await.unwrap_or_default()
}

async fn open_program(session: Session, mut scene: Scene, has_lesson: bool) {
    if scene.files.is_empty() {
        return;
    }
    let language = catalog::current().language(&scene.language);
    if language.is_none() {
        session.notice.set(Some(Notice::UnknownLanguage(scene.language.clone())));
    }
    scene.optimize &= scene.rules_off.is_some() || !language.unwrap_or_default().has_rewrites();
    let is_the_lessons = has_lesson && scene.files == session.workspace.current().files;
    let origin = match session.workspace.origin.get_untracked() {
        _ if !is_the_lessons => Origin::Unsaved,
        saved @ Origin::Saved(_) => saved,
        _ => Origin::Given,
    };
    session.workspace.open(language.unwrap_or_default(), scene.clone(), origin);
    // From the first save on, a reload must show the user's version and not the link's.
    let rest = if has_lesson { fragment_of_the_lesson(session, &scene).await } else { String::new() };
    session.workspace.on_next_save.set_value(Some(rest));
}

/// `name` is a built-in lesson's id, or an address.
pub fn open_lesson(session: Session, name: String) {
    spawn_local(async move {
        if let Err(notice) = try_lesson(session, &name).await {
            session.notice.set(Some(notice));
        }
    });
}

async fn try_lesson(session: Session, name: &str) -> Result<(), Notice> {
    let text = match course::is_built_in(name) {
        true => fetching::built_in_lesson(name, session.locale.get_untracked()).await?,
        false => fetching::lesson(name).await?,
    };
    download_for(session, &text, session.course.edition.get_untracked()).await?;
    begin(session, text, name, session.course.edition.get_untracked(), None);
    launch::remember_lesson(Some(name)).and_then(|()| launch::set_fragment("")).ok();
    Ok(())
}

/// For those who have the extras already.
pub fn begin_lesson(session: Session, text: String, step: Option<usize>) {
    begin(session, text, "", session.course.edition.get_untracked(), step);
}

/// Says whether an embed had kept work on the lesson, which is then resumed.
fn begin(session: Session, text: String, address: &str, edition: Target, step: Option<usize>) -> bool {
    let course = session.course;
    session.preferences.stop_offering_tour();
    course.address.set_value(address.into());
    course.embedded_at.set_value(step);
    let begun = course.begin(text, course::is_built_in(address), edition, step);
    let kept = keeping::kept(session).filter(|_| begun.is_ok());
    let has_kept_work = kept.is_some();
    session.notice.set(kept.map_or(begun, |work| work.resume(session)).err().map(Notice::FaultyLesson));
    has_kept_work
}
