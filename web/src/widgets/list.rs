//! A list of any length that draws only the rows in view, and works from the keyboard.

use std::sync::Arc;

use gloo::events::EventListener;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent, MouseEvent};

use super::Row;
use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::state::signals::{effect, set_if_changed};
use crate::wording::{self, Phrase};
use crate::{bridge, keys};

/// Drawn beyond each edge, so that scrolling shows no gap.
const SPARE_ROWS: usize = 4;
/// Until the list has been laid out.
const USUAL_ROW_PIXELS: f64 = 20.0;

/// What the user asks of a row.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    /// A click.
    Choose,
    /// Enter, or a click on the row's tag.
    Open,
    /// A click on the row's gutter, or F9.
    Gutter,
}

#[derive(Clone, Copy)]
pub struct List {
    pub id: &'static str,
    pub pane: Pane,
    pub name: Phrase,
    /// Whether its rows fold.
    pub is_tree: bool,
    pub count: Signal<usize>,
    pub row: Callback<usize, Row>,
    /// The row to keep in view.
    pub reveal: Signal<Option<usize>>,
    /// The first counterpart of what is pointed at.
    pub linked: Signal<Option<usize>>,
    pub act: Callback<(usize, Action)>,
}

#[derive(Clone, Copy, PartialEq)]
struct Window {
    first: usize,
    rows: usize,
}

impl List {
    pub fn draw(self, session: Session) -> AnyView {
        let scroller = NodeRef::<Div>::new();
        let window = RwSignal::new(Window { first: 0, rows: 0 });
        let cursor = RwSignal::new(None::<usize>);
        // A frame or a scroll can come after another view has replaced this one.
        let element = move || scroller.try_get_untracked().flatten();
        let measure = move || {
            let Some(element) = element() else { return };
            let rows = |pixels: i32| (f64::from(pixels) / row_pixels(&element)) as usize;
            let seen = Window { first: rows(element.scroll_top()), rows: rows(element.client_height()) + 1 };
            set_if_changed(window, seen);
        };
        let show = move |index: Option<usize>| {
            // After the rows are drawn, or the list may still be too short to scroll that far.
            request_animation_frame(move || {
                if let Some((element, index)) = element().zip(index) {
                    scroll_to(&element, index);
                }
                measure();
            });
        };
        let linked = move || session.is_pointing_outside(self.pane).then(|| self.linked.get()).flatten();
        effect(move || show(self.reveal.get()));
        effect(move || linked().map(|index| show(Some(index))));
        Effect::new(move |_| {
            let element = scroller.get()?;
            bridge::report_resizing(&element);
            Some(EventListener::new(&element, "resize", move |_| show(linked().or(self.reveal.get()))))
        });

        let drawn = Memo::new(move |_| {
            let (Window { first, rows }, count) = (window.get(), self.count.get());
            let first = first.min(count.saturating_sub(rows));
            first.saturating_sub(SPARE_ROWS)..count.min(first + rows + SPARE_ROWS)
        });
        let rows = Memo::new(move |_| {
            let row = |index| (index, self.row.run(index).class_if(cursor.get() == Some(index), "cursor"));
            drawn.get().map(|index| Arc::new(row(index))).collect::<Vec<_>>()
        });
        // Each place in the window is drawn again only when the row in it has changed.
        let places = Memo::new(move |_| rows.read().len());
        let draw_place = move |place: usize| {
            let row = Memo::new(move |_| rows.read().get(place).cloned());
            move || row.get().map(|row| self.draw_row(session, row.0, row.1.clone()))
        };
        let rows = move || (0..places.get()).map(draw_place).collect_view();
        let click = move |event: MouseEvent| {
            if let Some((index, action)) = clicked(&event) {
                cursor.set(Some(index));
                self.act.run((index, action));
            }
        };
        let key = move |event: KeyboardEvent| {
            let from = cursor.get().or(self.reveal.get()).unwrap_or(window.get().first);
            if let Some(to) = self.respond_to(&keys::name(&event), from, window.get().rows) {
                event.prevent_default();
                cursor.set(Some(to));
                session.select(self.pane, (to < self.count.get()).then(|| self.row.run(to).link).flatten());
                show(Some(to));
            }
        };
        let active = move || {
            cursor.get().filter(|index| drawn.get().contains(index)).map(|index| format!("{}-{index}", self.id))
        };
        let role = move || match self.count.get() {
            0 => "group",
            _ if self.is_tree => "tree",
            _ => "listbox",
        };
        view! {
            <div
                class="list"
                tabindex="0"
                role=role
                aria-label=session.label(self.name)
                aria-activedescendant=active
                node_ref=scroller
                on:scroll=move |_| measure()
                on:click=click
                on:keydown=key
            >
                <div class="rows" style=move || format!("--count:{};--first:{}", self.count.get(), drawn.get().start)>
                    {rows}
                </div>
            </div>
        }
        .into_any()
    }

    fn draw_row(self, session: Session, index: usize, row: Row) -> impl IntoView {
        let cells = row.cells();
        let name = row.is_blank().then(|| session.text(wording::BLANK_LINE));
        view! {
            <div
                id=format!("{}-{index}", self.id)
                class=row.classes
                style=(row.depth > 0).then(|| format!("--depth:{}", row.depth))
                role=if self.is_tree { "treeitem" } else { "option" }
                aria-label=name
                aria-expanded=row.expanded.map(|open| open.to_string())
                aria-current=row.current.then_some("true")
                data-link=row.link.map(|link| link.encode())
            >
                {cells}
            </div>
        }
        .attr("aria-level", self.is_tree.then(|| (row.depth + 1).to_string()))
    }

    /// Handles a key pressed on a row, and gives the row that the cursor goes to.
    fn respond_to(self, key: &str, from: usize, page: usize) -> Option<usize> {
        let last = self.count.get().checked_sub(1)?;
        let from = from.min(last);
        let act = |action| {
            self.act.run((from, action));
            from
        };
        let to = match (key, self.row.run(from).expanded) {
            ("ArrowDown", _) => from + 1,
            ("ArrowUp", _) => from.saturating_sub(1),
            ("PageDown", _) => from + page,
            ("PageUp", _) => from.saturating_sub(page),
            ("Home", _) => 0,
            ("End", _) => last,
            ("Enter" | " ", _) | ("ArrowRight", Some(false)) | ("ArrowLeft", Some(true)) => act(Action::Open),
            _ if keys::BREAKPOINT.contains(&key) => act(Action::Gutter),
            _ => return None,
        };
        Some(to.min(last))
    }
}

fn clicked(event: &MouseEvent) -> Option<(usize, Action)> {
    let target: Element = event.target()?.dyn_into().ok()?;
    let index = target.closest(".row").ok()??.id().rsplit('-').next()?.parse().ok()?;
    let action = [("gutter", Action::Gutter), ("tag", Action::Open)]
        .into_iter()
        .find(|(class, _)| target.class_list().contains(class));
    Some((index, action.map_or(Action::Choose, |(_, action)| action)))
}

fn row_pixels(list: &Element) -> f64 {
    let row = list.query_selector(".row").ok().flatten();
    row.map(|row| row.get_bounding_client_rect().height()).filter(|&height| height > 0.0).unwrap_or(USUAL_ROW_PIXELS)
}

/// Brings a row to the middle, unless it is already well in view.
fn scroll_to(list: &Element, index: usize) {
    let (row, height) = (row_pixels(list), f64::from(list.client_height()));
    let (top, margin) = (index as f64 * row, (2.0 * row).min(height / 4.0));
    let offset = top - f64::from(list.scroll_top());
    if offset < margin || offset + row > height - margin {
        list.set_scroll_top((top - (height - row) / 2.0) as i32);
    }
}
