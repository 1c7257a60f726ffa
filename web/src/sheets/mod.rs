//! The page's one dialog, and a module for each thing that it can show.

mod author;
mod card;
mod copies;
mod course;
mod diagrams;
mod download;
mod erratum;
mod help;
mod marks;
mod programs;
mod rules;
mod share;

use leptos::html::Dialog;
use leptos::prelude::*;

pub use self::marks::{bring as bring_for_marking, inbox};
use crate::state::layout::Sheet;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::widgets::{Icon, icon_button};
use crate::wording;

pub fn dialog(session: Session) -> AnyView {
    let (sheet, dialog) = (session.layout.sheet, NodeRef::<Dialog>::new());
    effect(move || match (dialog.get(), sheet.get()) {
        (Some(dialog), Some(_)) if !dialog.open() => drop(dialog.show_modal()),
        (Some(dialog), None) => dialog.close(),
        _ => {}
    });
    let title = move || match sheet.get() {
        Some(Sheet::Erratum(erratum)) => wording::erratum(session.locale.get(), &session.say(&erratum.title())),
        Some(Sheet::Download) => session.text(wording::DOWNLOAD).into(),
        Some(Sheet::Share) => session.text(wording::SHARE).into(),
        Some(Sheet::Course) => session.text(wording::LESSONS).into(),
        Some(Sheet::Author) => session.text(wording::WRITE_LESSON).into(),
        Some(Sheet::Card) => session.say(&session.workspace.language.get().title()),
        Some(Sheet::Diagrams) => session.text(wording::DIAGRAMS).into(),
        Some(Sheet::Rules) => session.text(wording::OPTIMISER_RULES).into(),
        Some(Sheet::Programs) => session.text(wording::YOUR_PROGRAMS).into(),
        Some(Sheet::Marks) => session.text(wording::MARK_A_CLASS).into(),
        Some(Sheet::Help) | None => session.text(wording::HELP).into(),
    };
    // Here, so that a deletion can be undone after its dialog has been closed.
    let changes = RwSignal::new(Vec::new());
    let body = move || {
        let sheet = sheet.get()?;
        Some(untrack(|| match sheet {
            Sheet::Erratum(erratum) => erratum::sheet(session, erratum),
            Sheet::Download => download::sheet(session),
            Sheet::Share => share::sheet(session),
            Sheet::Course => course::sheet(session),
            Sheet::Author => author::sheet(session),
            Sheet::Card => card::sheet(session),
            Sheet::Programs => programs::sheet(session, changes),
            Sheet::Diagrams => diagrams::sheet(session),
            Sheet::Rules => rules::sheet(session),
            Sheet::Marks => marks::sheet(session),
            Sheet::Help => help::sheet(session),
        }))
    };
    let closed = move |_| {
        if dialog.get().is_some_and(|dialog| !dialog.open()) {
            sheet.set(None);
        }
    };
    view! {
        {marks::way_back(session)}
        <dialog
            node_ref=dialog
            aria-labelledby="sheet-title"
            class:wide=move || matches!(sheet.get(), Some(Sheet::Author | Sheet::Diagrams | Sheet::Marks))
            on:close=closed
        >
            <div class="sheet-heading">
                <h2 id="sheet-title">{title}</h2>
                {icon_button(session, Icon::Close, wording::CLOSE, move || sheet.set(None))}
            </div>
            {body}
        </dialog>
    }
    .into_any()
}
