//! One CodeMirror editor, tied to the file that it shows.

use compiler_core::Span;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen::closure::Closure;

use super::offsets::Offsets;
use crate::bridge::Editor;
use crate::state::layout::Pane;
use crate::state::links::{Pointer, Target};
use crate::state::session::Session;
use crate::state::signals::{effect, set_if_changed};

pub type Decorator = Box<dyn Fn(&Editor, &Offsets)>;
/// Says what lies at a position of the editor.
pub type Finder = fn(Session, &Offsets, u32) -> Option<Target>;

#[derive(Clone, Copy)]
pub struct Surface {
    pub host: NodeRef<Div>,
    pub editor: RwSignal<Option<Editor>, LocalStorage>,
    pub offsets: Memo<Offsets>,
    /// Counts the documents shown, so that what decorates one runs after it has been opened.
    shown: RwSignal<u32>,
}

impl Surface {
    /// `file` is the index of the file in view. Without `on_breakpoints`, which is `undefined` then, it has none.
    pub fn new(session: Session, file: RwSignal<usize>, find: Finder, on_breakpoints: JsValue) -> Self {
        let offsets = Memo::new(move |_| Offsets::new(session.latest.read().source(), file.get()));
        let surface =
            Self { host: NodeRef::new(), editor: RwSignal::new_local(None), offsets, shown: RwSignal::new(0) };
        surface.host.on_load(move |host| {
            let on_text =
                Closure::<dyn Fn(String)>::new(move |text| session.workspace.edit(file.get_untracked(), text));
            // Untracked, or an effect that moves the cursor would do so again at each change of the text.
            let on_point = Closure::<dyn Fn(Option<u32>, bool)>::new(move |position: Option<u32>, is_chosen| {
                untrack(|| {
                    let position = position.filter(|_| !session.is_stale.get());
                    point(session, position.and_then(|position| find(session, &offsets.get(), position)), is_chosen);
                })
            });
            let suggest = Closure::<dyn Fn() -> Vec<String>>::new(move || {
                untrack(|| session.aids.if_here().map(|aids| (aids.suggestions)(session))).unwrap_or_default()
            });
            let editor = Editor::new(
                &host,
                session.read_only,
                on_text.into_js_value(),
                on_breakpoints,
                on_point.into_js_value(),
            );
            editor.set_suggester(suggest.into_js_value());
            surface.editor.set(Some(editor));
        });
        surface
    }

    /// Shows one of the texts that the editor has been opened with.
    pub fn show(self, editor: &Editor, text: usize) {
        editor.show(text);
        *self.shown.write() += 1;
    }

    /// Runs whenever what it reads changes, and for each document that is shown.
    pub fn decorate(self, update: Decorator) {
        effect(move || {
            self.shown.track();
            self.editor.get().map(|editor| update(&editor, &self.offsets.read()))
        });
    }

    pub fn act_at(self, span: Span, act: fn(&Editor, u32)) {
        self.editor
            .get_untracked()
            .iter()
            .for_each(|editor| act(editor, self.offsets.read_untracked().units(span.start)));
    }
}

/// The mouse is over something or, if `is_chosen`, the cursor has been put there.
fn point(session: Session, target: Option<Target>, is_chosen: bool) {
    if is_chosen {
        session.select(Pane::Source, target);
    } else {
        set_if_changed(session.hovered, target.map(|target| Pointer { target, pane: Pane::Source }));
    }
}
