//! The file that a student sends to the instructor.

use leptos::html::{Div, Input};
use leptos::prelude::*;

use crate::state::lesson_work::hand_in;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::widgets;
use crate::{bridge, keys, wording};

fn exercise_count(session: Session) -> usize {
    session.course.open.get().map_or(0, |open| open.steps.iter().filter(|step| step.exercise.is_some()).count())
}

pub fn button(session: Session, is_open: RwSignal<bool>) -> AnyView {
    view! {
        <button
            class="hand-in-link"
            hidden=move || exercise_count(session) == 0
            aria-expanded=move || is_open.get().to_string()
            on:click=move |_| is_open.set(!is_open.get())
        >
            {session.label(wording::HAND_IN)}
        </button>
    }
    .into_any()
}

/// It stands at the top of `telling`.
pub fn form(session: Session, is_open: RwSignal<bool>, telling: NodeRef<Div>) -> AnyView {
    let (field, said) = (NodeRef::<Input>::new(), RwSignal::new(String::new()));
    effect(move || {
        session.course.step.track();
        session.course.open.track();
        is_open.set(false);
    });
    effect(move || {
        said.set(String::new());
        telling.get().filter(|_| is_open.get())?.set_scroll_top(0);
        request_animation_frame(move || drop(field.get_untracked().map(|field| field.focus())));
        Some(())
    });
    let answered = move || {
        let count = hand_in(session, "").filter(|_| is_open.get()).map_or(0, |file| file.answers.len());
        wording::answered(session.locale.get(), &count, &exercise_count(session))
    };
    let download = move || {
        let name = field.get_untracked().map(|field| field.value()).unwrap_or_default();
        let Some(file) = hand_in(session, &name).filter(|file| !file.student.is_empty()) else {
            return said.set(session.text(wording::NAME_FIRST).into());
        };
        bridge::download(&file.file_name(), file.to_json().as_bytes());
        said.set(wording::send_the_file(session.locale.get(), &file.file_name()));
    };
    view! {
        <div class="hand-in" hidden=move || !is_open.get()>
            <p>{move || is_open.get().then(answered)}</p>
            <div class="answering">
                <input
                    type="text"
                    autocomplete="name"
                    node_ref=field
                    aria-label=session.label(wording::YOUR_NAME)
                    placeholder=session.label(wording::YOUR_NAME)
                    on:keydown=move |event| {
                        if keys::is_enter(&event) {
                            download();
                        }
                    }
                />
                {widgets::button(session, "primary", wording::DOWNLOAD_ANSWERS, download)}
            </div>
            <p class="note">{move || said.get()}</p>
        </div>
    }
    .into_any()
}
