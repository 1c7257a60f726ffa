use leptos::prelude::*;

use crate::state::session::{Extras, Session};
use crate::state::signals::effect;
use crate::wording::Notice;

/// A view from the second download. It is drawn when it is first wanted, and stays from then on.
pub fn extra_view(
    session: Session,
    is_wanted: fn(Session) -> bool,
    view: fn(&Extras) -> fn(Session) -> AnyView,
) -> AnyView {
    let draw = RwSignal::new(None);
    effect(move || {
        if is_wanted(session) && draw.get_untracked().is_none() {
            wasm_bindgen_futures::spawn_local(async move {
                match session.extras.wait().await {
                    Some(extras) => drop(draw.try_maybe_update(|draw| (draw.replace(view(extras)).is_none(), ()))),
                    None => {
                        session.layout.sheet.set(None);
                        session.notice.set(Some(Notice::NoExtras));
                    }
                }
            });
        }
    });
    (move || draw.get().map(|draw| untrack(|| draw(session)))).into_any()
}
