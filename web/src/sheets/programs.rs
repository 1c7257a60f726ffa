//! Every saved program, to open, rename, duplicate or delete.

use compiler_core::Language;
use leptos::html::Input;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::bridge::short_date_time;
use crate::state::library::{Change, Deed};
use crate::state::session::Session;
use crate::state::storage::Work;
use crate::widgets::{Icon, button, icon_button};
use crate::{keys, wording};

/// `changes` holds what can be undone, the latest last.
pub fn sheet(session: Session, changes: RwSignal<Vec<Change>>) -> AnyView {
    // A program may have been edited since it was renamed or copied, and undoing that now would lose the edits.
    changes.write().retain(|change| change.deed == Deed::Deleted);
    let renaming = RwSignal::new(None::<String>);
    let entries = move || {
        let library = session.workspace.library.get();
        let entry = |(id, work): (String, Work)| match renaming.get() == Some(id.clone()) {
            true => name_field(session, id, work.name(), renaming, changes),
            false => entry(session, id, work, renaming, changes),
        };
        library.into_iter().filter(|(_, work)| !work.is_blank()).map(entry).collect_view()
    };
    let last_change = move || {
        let Change { deed, name, .. } = changes.read().last()?.clone();
        let tell = match deed {
            Deed::Renamed => wording::renamed_to,
            Deed::Duplicated => wording::copied_as,
            Deed::Deleted => wording::deleted,
        };
        Some(tell(session.locale.get(), &name))
    };
    let undo = move || {
        let change = changes.write().pop();
        change.into_iter().for_each(|change| session.workspace.undo(change));
    };
    view! {
        <p class="note" hidden=move || session.workspace.library.read().iter().any(|(_, work)| !work.is_blank())>
            {session.text(wording::NO_PROGRAMS)}
        </p>
        <ul class="programs">{entries}</ul>
        <p class="undo" aria-live="polite" hidden=move || changes.read().is_empty()>
            <span>{last_change}</span>
            {button(session, "", wording::UNDO, undo)}
        </p>
    }
    .into_any()
}

fn entry(
    session: Session,
    id: String,
    work: Work,
    renaming: RwSignal<Option<String>>,
    changes: RwSignal<Vec<Change>>,
) -> AnyView {
    let (workspace, locale, id) = (session.workspace, session.locale.get(), StoredValue::new(id));
    let language = Language::from_id(&work.language);
    let language_name = language.map_or(work.language.clone(), |language| session.say(&language.title()));
    let about = format!("{language_name} · {}", short_date_time(work.saved_at as f64, locale.tag()));
    let open = move |_| {
        session.course.leave_topic();
        workspace.open_saved(language.unwrap_or_default(), &id.get_value());
        session.layout.sheet.set(None);
    };
    let name_of_copy = wording::copy_of(locale, &work.name());
    let keep = move |change: Option<Change>| changes.write().extend(change);
    let duplicate = move || keep(workspace.duplicate(&id.get_value(), name_of_copy.clone()));
    let delete = move || {
        session.course.leave_topic();
        keep(workspace.delete(&id.get_value()));
    };
    view! {
        <li aria-label=work.name()>
            <button class="program" on:click=open>
                <b>{work.name()}</b>
                <span>{about}</span>
            </button>
            {icon_button(session, Icon::Pencil, wording::RENAME, move || renaming.set(Some(id.get_value())))}
            {icon_button(session, Icon::Copy, wording::DUPLICATE, duplicate)}
            {icon_button(session, Icon::Bin, wording::DELETE, delete)}
        </li>
    }
    .into_any()
}

fn name_field(
    session: Session,
    id: String,
    name: String,
    renaming: RwSignal<Option<String>>,
    changes: RwSignal<Vec<Change>>,
) -> AnyView {
    let (field, id) = (NodeRef::<Input>::new(), StoredValue::new(id));
    field.on_load(|field| request_animation_frame(move || field.focus().map(|()| field.select()).unwrap_or_default()));
    let finish = move || {
        let name = field.get_untracked().map(|field| field.value()).unwrap_or_default();
        let change = session.workspace.rename(&id.get_value(), name.trim());
        changes.write().extend(change);
        renaming.set(None);
    };
    let key = move |event: KeyboardEvent| {
        if keys::is_enter(&event) {
            finish();
        } else if event.key() == "Escape" {
            // It would close the dialog too.
            event.prevent_default();
            renaming.set(None);
        }
    };
    view! {
        <li class="line-of-fields">
            <input type="text" node_ref=field value=name maxlength="64" aria-label=session.label(wording::PROGRAM_NAME) on:keydown=key />
            {button(session, "primary", wording::RENAME, finish)}
        </li>
    }
    .into_any()
}
