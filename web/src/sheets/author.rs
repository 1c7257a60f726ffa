//! Where an instructor writes a lesson, with a preview of every step and a link that carries it all.

use cradle_lessons::{Lesson, LessonError, Step};
use leptos::prelude::*;

use super::copies::{self, Version};
use super::share::link_and_embed;
use crate::state::scene::Scene;
use crate::state::session::Session;
use crate::state::storage;
use crate::widgets::{button, markdown_from};
use crate::wording::{self, Notice};
use crate::{bridge, opening};

/// Running every step can take a while, so it waits for a pause in the typing.
const PAUSE: std::time::Duration = std::time::Duration::from_millis(400);

pub fn sheet(session: Session) -> AnyView {
    let draft = session.lesson_draft;
    if draft.read().is_empty() {
        let template = session.locale.get().pick(include_str!("template.en.md"), include_str!("template.pt-BR.md"));
        draft.set(storage::draft().unwrap_or(template.into()));
    }
    let parsed = Memo::new(move |_| Lesson::parse_for(&draft.read(), session.course.edition.get()));
    let fault = RwSignal::new(None::<LessonError>);
    Effect::new(move |earlier: Option<Option<TimeoutHandle>>| {
        earlier.flatten().iter().for_each(TimeoutHandle::clear);
        let text = draft.get();
        set_timeout_with_handle(move || drop(fault.try_set(Lesson::faults(&text).into_iter().next())), PAUSE).ok()
    });
    let edit = move |text: String| {
        if storage::save_draft(&text).is_err() {
            session.workspace.cannot_save.set(true);
        }
        draft.set(text);
    };
    let verdict = move || match fault.get() {
        Some(error) => Notice::FaultyLesson(error).text(session.locale.get()),
        None => session.text(wording::LESSON_IS_SOUND).into(),
    };
    let try_step = move |index| {
        session.layout.sheet.set(None);
        opening::begin_lesson(session, draft.get(), Some(index));
    };
    let address =
        Signal::derive(move || parsed.read().as_ref().is_ok_and(|lesson| lesson.has_rich_prose).then(String::new));
    let introduction =
        Signal::derive(move || parsed.read().as_ref().map(|lesson| lesson.introduction.clone()).unwrap_or_default());
    let step = move |index: usize| {
        let read = move |part: fn(&Step) -> &String| {
            parsed
                .read()
                .as_ref()
                .ok()
                .and_then(|lesson| lesson.steps.get(index).map(part).cloned())
                .unwrap_or_default()
        };
        view! {
            <li>
                <h3>
                    {move || read(|step| &step.title)}
                    {button(session, "", wording::TRY_STEP, move || try_step(index))}
                </h3>
                {markdown_from(address, Signal::derive(move || read(|step| &step.prose)))}
            </li>
        }
    };
    let count = Memo::new(move |_| parsed.read().as_ref().map_or(0, |lesson| lesson.steps.len()));
    let copy = RwSignal::new(Version::Students);
    let scene = Signal::derive(move || Some(Scene { lesson: Some(copy.get().of(&draft.read())?), ..Scene::default() }));
    view! {
        <div class="author">
            <textarea
                spellcheck="false"
                aria-label=session.label(wording::LESSON_TEXT)
                prop:value=draft.get()
                on:input:target=move |event| edit(event.target().value())
            ></textarea>
            <div>
                <p class="verdict" class:passed=move || fault.read().is_none() aria-live="polite">
                    {verdict}
                </p>
                <div class="preview" tabindex="0">
                    {markdown_from(address, introduction)}
                    <ol aria-label=session.label(wording::PREVIEW)>{move || (0..count.get()).map(step).collect_view()}</ol>
                </div>
                {button(
                    session,
                    "",
                    wording::DOWNLOAD_LESSON,
                    move || bridge::download("lesson.md", draft.read().as_bytes()),
                )}
                {copies::chooser(session, copy, draft.into())}
                {link_and_embed(session, scene)}
            </div>
        </div>
    }
    .into_any()
}

#[test]
fn both_templates_are_sound() {
    for template in [include_str!("template.en.md"), include_str!("template.pt-BR.md")] {
        assert_eq!(Lesson::faults(template), []);
    }
}
