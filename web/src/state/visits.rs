//! The browser's Back and Forward. Each program that is opened, and each step of a lesson, is an entry of its history.

use compiler_core::Language;
use gloo::utils::window;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::scene::Scene;
use super::session::Session;
use super::workspace::Origin;

/// An entry holds all that it needs, so that it still works after a reload.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Visit {
    address: String,
    /// The id of the example or of the saved program, or else empty.
    program: String,
    is_unsaved: bool,
    lesson_is_built_in: bool,
    scene: Scene,
}

/// When this changes, the user has gone somewhere new.
type Whereabouts = (u32, Option<String>, usize);

fn whereabouts(session: Session) -> Whereabouts {
    let lesson = session.course.open.read().as_ref().map(|open| open.id.clone());
    (session.workspace.openings.get(), lesson, session.course.step.get())
}

/// `awaits_arrival` says that a lesson or a link is about to replace what the page has started with.
pub fn record(session: Session, awaits_arrival: bool) {
    let recorded = StoredValue::new(None::<Whereabouts>);
    Effect::new(move |earlier: Option<()>| {
        session.workspace.origin.track();
        let now = Some(whereabouts(session));
        if earlier.is_some() || !awaits_arrival {
            let before = std::mem::replace(&mut *recorded.write_value(), now.clone());
            // An entry with no state is one that the browser has just made, for a link that was pasted.
            let is_new = before.is_some() && before != now && current_state().is_some();
            untrack(|| write(session, is_new).ok());
        }
    });
    window_event_listener_untyped("popstate", move |_| {
        if let Some(state) = current_state() {
            session.with_extras(move |extras| {
                (extras.revisit)(session, &state);
                recorded.set_value(Some(untrack(|| whereabouts(session))));
            });
        }
    });
}

/// What the browser's current entry holds, if the page has been there.
pub fn current_state() -> Option<String> {
    window().history().ok()?.state().ok()?.as_string()
}

fn write(session: Session, is_new: bool) -> Result<(), JsValue> {
    let (course, origin) = (session.course, session.workspace.origin.get());
    let visit = Visit {
        address: window().location().href()?,
        is_unsaved: origin == Origin::Unsaved,
        program: id_of(origin),
        lesson_is_built_in: course.open.get().is_some_and(|open| open.is_built_in),
        scene: course.added_to(session.workspace.current()),
    };
    let (history, state) = (window().history()?, serde_json::to_string(&visit).unwrap_or_default().into());
    if is_new { history.push_state(&state, "") } else { history.replace_state(&state, "") }
}

fn id_of(origin: Origin) -> String {
    match origin {
        Origin::Example(id) => id.into(),
        Origin::Saved(id) => id,
        Origin::Given | Origin::Unsaved => String::new(),
    }
}

pub fn revisit(session: Session, state: &str) {
    let Ok(mut visit) = serde_json::from_str::<Visit>(state) else { return };
    let (workspace, course) = (session.workspace, session.course);
    session.layout.sheet.set(None);
    let lesson = visit.scene.lesson.take();
    let is_in_lesson = lesson.is_some();
    match lesson {
        Some(text) => {
            // Back does not undo the choice of an edition.
            let edition =
                if visit.lesson_is_built_in { course.edition.get_untracked() } else { visit.scene.lesson_edition() };
            course.address.set_value(visit.scene.lesson_address.clone());
            course.begin(text, visit.lesson_is_built_in, edition, Some(visit.scene.lesson_step)).ok();
        }
        None if course.open.read_untracked().is_some() => course.close(),
        None => {}
    }
    // A step opens its own program, or the student's work on it.
    let is_the_steps = is_in_lesson
        && !visit.is_unsaved
        && (visit.program.is_empty() || visit.program == id_of(workspace.origin.get_untracked()));
    if !is_the_steps {
        course.leave_topic();
        open_program(session, &visit);
    }
    if let Ok(history) = window().history() {
        history.replace_state_with_url(&state.into(), "", Some(&visit.address)).ok();
    }
}

fn open_program(session: Session, Visit { program, is_unsaved, scene, .. }: &Visit) {
    let workspace = session.workspace;
    let Some(language) = Language::from_id(&scene.language).filter(|_| !scene.files.is_empty()) else { return };
    if language.is_bound_to_a_target() {
        workspace.set_target(scene.target);
    }
    if let Some(example) = language.examples_for(scene.target).iter().find(|example| example.id == program) {
        return workspace.open_example(language, example);
    }
    // Text that had not been saved was, when the user left it.
    let library = workspace.library.get_untracked();
    let by_id = library.iter().find(|(id, _)| id == program);
    match by_id.or(library.iter().find(|(_, work)| *is_unsaved && work.files == scene.files)) {
        Some((id, work)) => workspace.open_saved(Language::from_id(&work.language).unwrap_or(language), id),
        None => workspace.open(language, scene.clone(), Origin::Given),
    }
}
