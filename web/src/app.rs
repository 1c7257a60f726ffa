//! Starts the page, and lays it out.

use leptos::prelude::*;

use crate::state::launch::Launch;
use crate::state::session::{Session, State};
use crate::state::start::Start;
use crate::state::storage;
use crate::state::visits;
use crate::state::workspace::{OWN_LANGUAGE, Workspace};
use crate::widgets::{Icon, aid_view, button, extra_view, icon_button};
use crate::wording::{self, Notice};
use crate::{bridge, commands, controls, extras, keys, panes, printing, toolbar};

/// With no window, this is a worker that helps to mark a class.
pub async fn start() {
    if web_sys::window().is_none() {
        return extras::marker().wait().await.map_or_else(|| bridge::show_crash(""), |marker| (marker.serve)());
    }
    let (launch, extras) = (Launch::read(), extras::extras());
    let library = if launch.embedded { Vec::new() } else { storage::all() };
    let start = Start::find(&launch, &library, extras).await;
    leptos::mount::mount_to_body(move || {
        let workspace = Workspace::new(&launch, (start.language, start.target), library, extras);
        let session = State::start(&launch, workspace, start.edition, extras::aids());
        session.notice.set(start.notice);
        // An embed's entries would be in the history of the page around it.
        if !launch.embedded {
            visits::record(session, launch.share.is_some() || launch.lesson.is_some());
        }
        listen_for_arrivals(session, launch);
        commands::play(session);
        window_event_listener(leptos::ev::keydown, move |event| keys::respond(session, &event));
        page(session)
    });
}

/// Opens the link or lesson in the address, and any link or file that comes later.
fn listen_for_arrivals(session: Session, launch: Launch) {
    let open_link = move |packed| session.with_aids(move |aids| (aids.open_link)(session, packed));
    match (launch.share, launch.lesson) {
        (Some(packed), _) => open_link(packed),
        (None, Some(lesson)) => open_lesson(session, lesson),
        (None, None) => {}
    }
    // Pasting a link into a tab that is already open changes only the fragment.
    window_event_listener_untyped("hashchange", move |_| {
        let is_new = session.embedded || visits::current_state().is_none();
        Launch::read().share.filter(|_| is_new).into_iter().for_each(open_link);
    });
    bridge::accept_files(move |files| session.with_extras(move |extras| (extras.open_files)(session, files)));
}

fn open_lesson(session: Session, name: String) {
    session.with_aids(move |aids| (aids.open_lesson)(session, name));
}

fn page(session: Session) -> impl IntoView {
    const MOST_PANES_BESIDE_A_LESSON: usize = 3;
    let has_room_for_lesson =
        move || session.course.open.read().is_some() && session.layout.unfolded_count() <= MOST_PANES_BESIDE_A_LESSON;
    view! {
        <div class="app" class:embedded=session.embedded class:stale=move || session.is_stale.get()>
            {toolbar::toolbar(session)}
            <main
                class:reading=has_room_for_lesson
                data-tab=move || session.layout.tab.get().id()
                data-beside=move || session.layout.beside.get().id()
                inert=move || session.waiting.get()
            >
                <div class="notices">{move || notices(session)}</div>
                {aid_view(session, |session| session.course.open.read().is_some(), |aids| aids.lesson_card)}
                {aid_view(session, |session| session.preferences.projector.get(), |aids| aids.projector_bar)}
                {panes::all(session)}
            </main>
            {controls::controls(session)}
            {aid_view(session, |session| session.aids.once_here().is_some(), |aids| aids.signs)}
            {printing::sheet(session)}
            {extra_view(session, |session| session.layout.sheet.get().is_some(), |extras| extras.dialog)}
        </div>
    }
}

fn notices(session: Session) -> Vec<AnyView> {
    let bar = |role, text: String, buttons: Vec<AnyView>| {
        view! {
            <div class="notice" role=role>
                <p>{text}</p>
                {buttons}
            </div>
        }
        .into_any()
    };
    let mut bars = Vec::new();
    // The words for every other notice come with the aids.
    if session.notice.read().as_ref().is_some_and(|notice| !matches!(notice, Notice::NoExtras)) {
        wasm_bindgen_futures::spawn_local(async move {
            if session.aids.wait().await.is_none() {
                session.notice.set(Some(Notice::NoExtras));
            }
        });
    }
    if session.workspace.cannot_save.get() {
        bars.push(bar("alert", session.text(wording::CANNOT_SAVE).into(), Vec::new()));
    }
    if let Some(notice) =
        session.notice.get().filter(|notice| matches!(notice, Notice::NoExtras) || session.aids.once_here().is_some())
    {
        let dismiss = icon_button(session, Icon::Close, wording::CLOSE, move || session.notice.set(None));
        let aids = session.aids.if_here();
        let text = aids.map(|aids| (aids.notice)(&notice, session.locale.get()));
        bars.push(bar("alert", text.unwrap_or(session.text(wording::NO_EXTRAS).into()), vec![dismiss]));
    }
    if session.preferences.offers_tour.get() {
        let start = button(session, "", wording::START_TOUR, move || open_lesson(session, "tour".into()));
        let build = button(session, "", wording::BUILD_YOUR_OWN, move || {
            session.preferences.stop_offering_tour();
            toolbar::choose_language(session, OWN_LANGUAGE.into());
        });
        let decline =
            icon_button(session, Icon::Close, wording::NOT_NOW, move || session.preferences.stop_offering_tour());
        bars.push(bar("note", session.text(wording::TOUR_OFFER).into(), vec![start, build, decline]));
    }
    bars
}
