//! A link to this moment, and a snippet that embeds it.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::copies::{self, Version};
use crate::bridge;
use crate::state::launch;
use crate::state::layout::Pane;
use crate::state::scene::Scene;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::widgets::{button, choice_of, title_of};
use crate::wording::{self, Phrase};

/// Each is a value for a parameter, where nothing follows the reader's browser.
type Setting = &'static [(&'static str, &'static str, Phrase)];
const THEMES: Setting =
    &[("", "auto", wording::READERS_THEME), ("light", "light", wording::LIGHT), ("dark", "dark", wording::DARK)];
const LOCALES: Setting =
    &[("", "auto", wording::READERS_LOCALE), ("en", "en", wording::ENGLISH), ("pt-BR", "pt-BR", wording::PORTUGUESE)];

pub fn sheet(session: Session) -> AnyView {
    let scene = session.scene();
    let about = if scene.lesson.is_some() { wording::LINK_WITH_LESSON } else { wording::LINK_CARRIES };
    // The course's own lessons are public, solutions and all.
    let is_public = session.course.open.get().is_some_and(|open| open.is_built_in);
    let copy = RwSignal::new(if is_public { Version::Whole } else { Version::Students });
    let chooser = scene.lesson.clone().map(|lesson| copies::chooser(session, copy, Signal::stored(lesson)));
    // An author who has tried an exercise has its solution in the editor.
    let as_given = session.course.as_given().filter(|given| given.files != scene.files && has_secrets(session));
    let has_own_program = as_given.is_some();
    let must_ask = move || has_own_program && copy.get() == Version::Students;
    let includes_editor = RwSignal::new(false);
    let given_out = move || {
        let scene = as_given.as_ref().filter(|_| must_ask() && !includes_editor.get()).unwrap_or(&scene);
        match &scene.lesson {
            Some(lesson) => Some(Scene { lesson: Some(copy.get().of(lesson)?), ..scene.clone() }),
            None => Some(scene.clone()),
        }
    };
    view! {
        <p class="note">{session.text(about)}</p>
        {chooser}
        <div class="line-of-fields" hidden=move || !must_ask()>{tick(session, wording::INCLUDE_THE_EDITOR, includes_editor)}</div>
        {link_and_embed(session, Signal::derive(given_out))}
    }
    .into_any()
}

/// Whether the students' copy of the open lesson leaves anything out.
fn has_secrets(session: Session) -> bool {
    let Some(open) = session.course.open.get() else { return false };
    let mut exercises = open.steps.iter().filter_map(|step| step.exercise.as_ref());
    exercises.any(|exercise| !exercise.solution.is_empty() || exercise.hidden_checks() > 0)
}

fn tick(session: Session, label: Phrase, state: RwSignal<bool>) -> AnyView {
    view! {
        <label>
            <input type="checkbox" checked=state.get_untracked() on:change=move |_| state.set(!state.get()) />
            {session.label(label)}
        </label>
    }
    .into_any()
}

pub fn link_and_embed(session: Session, scene: Signal<Option<Scene>>) -> AnyView {
    let fragment = RwSignal::new(Ok(None::<String>));
    effect(move || {
        let scene = scene.get();
        spawn_local(async move {
            let packed = match scene {
                Some(scene) => scene.fragment().await.map(Some).ok_or(()),
                None => Ok(None),
            };
            fragment.try_set(packed);
        });
    });
    let (theme, locale, read_only) = (RwSignal::new(""), RwSignal::new(""), RwSignal::new(false));
    let (keeps, has_lesson) =
        (RwSignal::new(false), move || scene.read().as_ref().is_some_and(|scene| scene.lesson.is_some()));
    let panes = Pane::FIVE.map(|pane| (pane, RwSignal::new(!matches!(pane, Pane::Tokens | Pane::Trace))));
    let with_fragment =
        move |write: &dyn Fn(String) -> String| fragment.get().ok().flatten().map(write).unwrap_or_default();
    let link = Signal::derive(move || with_fragment(&|fragment| launch::site() + &fragment));
    let snippet = Signal::derive(move || {
        let chosen: Vec<_> = panes.iter().filter(|(_, on)| on.get()).map(|(pane, _)| pane.id()).collect();
        let settings = [
            ("panes", chosen.join(",")),
            ("theme", theme.get().into()),
            ("locale", locale.get().into()),
            ("readonly", "1".repeat(read_only.get().into())),
            ("keep", "1".repeat(keeps.get().into())),
        ];
        let query: String = settings
            .iter()
            .filter(|(_, value)| !value.is_empty())
            .map(|(name, value)| format!("&amp;{name}={value}"))
            .collect();
        with_fragment(&|fragment| {
            let look = r#"title="Cradle" width="100%" height="620" style="border:0" loading="lazy""#;
            format!(r#"<iframe src="{}?embed=1{query}{fragment}" {look}></iframe>"#, launch::site())
        })
    });
    view! {
        <p class="trouble" hidden=move || fragment.read().is_ok()>
            {session.label(wording::TOO_LARGE_TO_SHARE)}
        </p>
        {copyable(session, wording::LINK, link)}
        {copyable(session, wording::EMBED, snippet)}
        <div class="line-of-fields">
            {panes.into_iter().map(|(pane, on)| tick(session, title_of(pane).1, on)).collect_view()}
        </div>
        <div class="line-of-fields">
            {choice_of(session, wording::EMBED_THEME, THEMES, theme)}
            {choice_of(session, wording::EMBED_LOCALE, LOCALES, locale)}
            {tick(session, wording::READ_ONLY, read_only)}
            <div hidden=move || !has_lesson()>{tick(session, wording::KEEP_ANSWERS, keeps)}</div>
        </div>
    }
    .into_any()
}

/// The text is in view too, for places where the clipboard is blocked.
fn copyable(session: Session, title: Phrase, text: Signal<String>) -> AnyView {
    let outcome = RwSignal::new(None::<Phrase>);
    let copy = move || {
        spawn_local(async move {
            let copied = bridge::copy(&text.get_untracked()).await.is_truthy();
            outcome.try_set(Some(if copied { wording::COPIED } else { wording::COPY_BY_HAND }));
        });
    };
    view! {
        <h3>
            {session.label(title)} " " <span class="note" aria-live="polite">
                {move || outcome.get().map(|said| session.text(said))}
            </span>
        </h3>
        <div class="line-of-fields">
            <input
                type="text"
                readonly
                aria-label=session.label(title)
                prop:value=move || text.get()
                on:focus:target=|event| event.target().select()
            />
            {button(session, "", wording::COPY, copy)}
        </div>
    }
    .into_any()
}
