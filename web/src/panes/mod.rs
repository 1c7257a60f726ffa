//! One module a pane. Here they are laid out, and pointing in any of them is noticed.

mod assembly;
mod console;
mod copying;
mod machine;
mod pc;
mod projector;
mod source;
mod tokens;
mod trace;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, PointerEvent};

pub use assembly::{both_machines, comparison, savings};
pub use copying::copy;
pub use machine::{inspector, rule_at_work, word_grid};
pub use pc::{play_at_pc_speed, view as pc};
pub use projector::bar as projector_bar;
pub use source::{file_tabs, grammar_editor, signs, suggestions};
pub use tokens::symbols;
pub use trace::{edit_compiler_button, grammar_view as grammar, tree_view as tree};

use crate::state::layout::Pane;
use crate::state::links::{Pointer, Target};
use crate::state::session::Session;
use crate::state::signals::set_if_changed;
use crate::widgets::{button, title_of};
use crate::{bridge, wording};

pub fn all(session: Session) -> AnyView {
    let layout = session.layout;
    let present = layout.present.get_value();
    let tab = move |&pane: &Pane| {
        view! {
            <button
                class=pane.id()
                class:beside=move || layout.beside.get() == pane
                aria-pressed=move || (layout.tab.get() == pane).to_string()
                on:click=move |_| layout.bring_forward(pane)
            >
                {session.label(title_of(pane).1)}
            </button>
        }
    };
    let editor = layout.has(Pane::Source).then(|| source::pane(session));
    // Not as the user types, since the panes would never hold still.
    let width = move || {
        session.workspace.opened.track();
        let files = session.workspace.files.read_untracked();
        let longest = files.iter().flat_map(|file| file.text.lines()).map(|line| line.chars().count()).max();
        format!("--columns:{}", longest.unwrap_or(0))
    };
    let first = view! { <div class="column">{editor} {console::pane(session)}</div> };
    let mut columns = vec![first.into_any()];
    for &pane in &present {
        let draw = match pane {
            Pane::Source | Pane::Console => continue,
            Pane::Tokens => tokens::pane,
            Pane::Trace => trace::pane,
            Pane::Assembly => assembly::pane,
            Pane::Machine => machine::pane,
        };
        columns.extend([resizer(session, pane), draw(session)]);
    }
    // The editor reports its own.
    let hover = move |event: PointerEvent| {
        if event.pointer_type() == "mouse" && closest(&event, ".editor").is_none() {
            let pointer = pointer_at(&event);
            set_if_changed(session.hovered, pointer);
        }
    };
    let select =
        move |event: &Event| pointer_at(event).into_iter().for_each(|at| session.select(at.pane, Some(at.target)));
    view! {
        <div
            class="panes"
            style=width
            on:pointermove=hover
            on:pointerleave=move |_| session.hovered.set(None)
            on:click=move |event| select(&event)
            on:focusin=move |event| select(&event)
        >
            <nav class="tabs" aria-label=session.label(wording::PANES)>
                {present.iter().map(tab).collect_view()}
            </nav>
            {columns}
            <p class="stale-note" hidden=move || !session.is_stale.get()>
                {session.label(wording::LAST_GOOD)}
                {button(session, "", wording::STEP_TO_ERROR, move || session.step_to_error())}
            </p>
        </div>
    }
    .into_any()
}

pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event
        .composed_path()
        .iter()
        .filter_map(|step| step.dyn_into::<Element>().ok())
        .find(|element| element.matches(selector) == Ok(true))
}

fn pointer_at(event: &Event) -> Option<Pointer> {
    let attribute = |name: &str| closest(event, &format!("[{name}]"))?.get_attribute(name);
    Some(Pointer { target: Target::decode(&attribute("data-link")?)?, pane: Pane::from_id(&attribute("data-pane")?)? })
}

/// The handle on a pane's left edge.
fn resizer(session: Session, pane: Pane) -> AnyView {
    let handle = NodeRef::<leptos::html::Div>::new();
    handle.on_load(|handle| bridge::make_resizer(&handle));
    let name = move || wording::resize(session.locale.get(), &session.text(title_of(pane).0));
    view! {
        <div
            class="resizer"
            role="separator"
            tabindex="0"
            aria-orientation="vertical"
            aria-valuenow="50"
            aria-label=name
            node_ref=handle
        ></div>
    }
    .into_any()
}
