//! The page's layout.

use leptos::prelude::*;

use crate::state::launch::Launch;
use crate::state::session::{Session, State};
use crate::widgets::{Icon, button, icon_button};
use crate::wording;
use crate::{commands, controls, lesson_card, opening, panes, sheets, toolbar};

pub fn app() -> impl IntoView {
    let launch = Launch::read();
    let session = State::start(&launch);
    opening::follow(session, launch);
    commands::play(session);
    window_event_listener(leptos::ev::keydown, move |event| commands::respond_to_key(session, &event));
    view! {
        <div class="app" class:embedded=session.embedded>
            {toolbar::toolbar(session)}
            <main data-tab=move || session.layout.tab.get().id()>
                {move || notices(session)}
                {lesson_card::card(session)}
                {panes::all(session)}
            </main>
            {controls::controls(session)}
            {sheets::dialog(session)}
        </div>
    }
}

fn notices(session: Session) -> Vec<AnyView> {
    let bar = |role, text: String, buttons: Vec<AnyView>| {
        view! { <div class="notice" role=role><p>{text}</p>{buttons}</div> }.into_any()
    };
    let mut bars = Vec::new();
    if session.workspace.cannot_save.get() {
        bars.push(bar("alert", session.text(wording::CANNOT_SAVE).into(), Vec::new()));
    }
    if let Some(notice) = session.notice.get() {
        let dismiss = icon_button(session, Icon::Close, wording::CLOSE, move || session.notice.set(None));
        bars.push(bar("alert", notice.text(session.locale.get()), vec![dismiss]));
    }
    if session.preferences.offers_tour.get() {
        let start =
            button(session, "primary", wording::START_TOUR, move || opening::open_lesson(session, "tour".into()));
        let decline =
            icon_button(session, Icon::Close, wording::NOT_NOW, move || session.preferences.stop_offering_tour());
        bars.push(bar("note", session.text(wording::TOUR_OFFER).into(), vec![start, decline]));
    }
    bars
}
