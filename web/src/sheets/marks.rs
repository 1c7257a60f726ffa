//! The way to the sheet of marks, which is a download of its own.

use leptos::prelude::*;

use crate::bridge::ChosenFile;
use crate::extras;
use crate::state::deferred::Deferred;
use crate::state::layout::Sheet;
use crate::state::parts::Marker;
use crate::state::session::Session;
use crate::widgets::{button, later_view};
use crate::wording;

#[derive(Clone)]
pub struct Inbox {
    /// Files that the sheet has yet to take.
    pub files: ArcRwSignal<Vec<ChosenFile>>,
    /// Whose answer was last opened, and the count of openings then. While that stands, it is in the editor.
    pub visited: ArcRwSignal<Option<(String, u32)>>,
    pub marker: &'static Deferred<Marker>,
}

pub fn inbox() -> Inbox {
    thread_local! {
        static INBOX: Inbox = Inbox { files: Default::default(), visited: Default::default(), marker: extras::marker() };
    }
    INBOX.with(Inbox::clone)
}

pub fn bring(session: Session, files: Vec<ChosenFile>) {
    inbox().files.write().extend(files);
    session.layout.sheet.maybe_update(|sheet| sheet.replace(Sheet::Marks) != Some(Sheet::Marks));
}

pub fn sheet(session: Session) -> AnyView {
    later_view(session, inbox().marker, |_| true, |marker| marker.sheet)
}

pub fn way_back(session: Session) -> AnyView {
    let draw = move || {
        let (whose, _) = inbox().visited.get().filter(|(_, openings)| *openings == session.workspace.openings.get())?;
        Some(view! {
            <div class="notice visiting" role="note">
                <p>{whose}</p>
                {button(session, "", wording::BACK_TO_MARKS, move || session.layout.sheet.set(Some(Sheet::Marks)))}
            </div>
        })
    };
    draw.into_any()
}
