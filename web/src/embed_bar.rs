//! The way from an embed to the full page.

use leptos::prelude::*;

use crate::state::launch;
use crate::state::lesson_work::LessonWork;
use crate::state::scene::Scene;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::wording;

pub fn open_in_cradle(session: Session) -> AnyView {
    // The link is kept ready, since a browser opens a tab only straight after a click.
    let address = RwSignal::new(launch::site());
    effect(move || {
        let lesson_work = LessonWork::of(session).map(|work| work.to_json());
        let scene = Scene { lesson_work, ..session.scene() };
        wasm_bindgen_futures::spawn_local(async move {
            let fragment = scene.fragment().await.unwrap_or_default();
            address.set(format!("{}?locale={}{fragment}", launch::site(), session.locale.get_untracked().tag()));
        });
    });
    view! {
        <a href=move || address.get() target="_blank" rel="noopener">
            {session.label(wording::OPEN_IN_CRADLE)}
        </a>
    }
    .into_any()
}
