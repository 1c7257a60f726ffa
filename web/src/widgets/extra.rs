use leptos::prelude::*;

use crate::state::deferred::Deferred;
use crate::state::parts::{Aids, Draw, Extras};
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::wording::Notice;

pub fn extra_view(session: Session, is_wanted: fn(Session) -> bool, view: fn(&Extras) -> Draw) -> AnyView {
    later_view(session, session.extras, is_wanted, view)
}

pub fn aid_view(session: Session, is_wanted: fn(Session) -> bool, view: fn(&Aids) -> Draw) -> AnyView {
    later_view(session, session.aids, is_wanted, view)
}

/// A view from a later download. It is drawn when it is first wanted, and stays from then on.
pub fn later_view<T: Sync>(
    session: Session,
    part: &'static Deferred<T>,
    is_wanted: fn(Session) -> bool,
    view: fn(&T) -> Draw,
) -> AnyView {
    let draw = RwSignal::new(None);
    effect(move || {
        if is_wanted(session) && draw.get_untracked().is_none() {
            wasm_bindgen_futures::spawn_local(async move {
                match part.wait().await {
                    Some(part) => drop(draw.try_maybe_update(|draw| (draw.replace(view(part)).is_none(), ()))),
                    None => {
                        session.layout.sheet.set(None);
                        session.notice.set(Some(Notice::NoExtras));
                    }
                }
            });
        }
    });
    drawn(session, draw)
}

fn drawn(session: Session, draw: RwSignal<Option<Draw>>) -> AnyView {
    (move || draw.get().map(|draw| untrack(|| draw(session)))).into_any()
}
