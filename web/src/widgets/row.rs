//! One line of a pane, as data. Every pane draws its lines through this, which keeps the download small.

use compiler_core::Location;
use leptos::either::Either;
use leptos::prelude::*;

use crate::state::links::Target;
use crate::state::places;

#[derive(Clone, Default, PartialEq)]
pub struct Row {
    pub classes: String,
    /// How deep it is in an outline.
    pub depth: usize,
    /// Whether it is unfolded, if it can be folded.
    pub expanded: Option<bool>,
    /// It is the one that the machine or the compiler is at.
    pub current: bool,
    /// What pointing at it points at.
    pub link: Option<Target>,
    /// What a click on it offers to edit and to watch.
    place: Option<Location>,
    cells: Vec<Cell>,
}

#[derive(Clone, Default, PartialEq)]
struct Cell {
    class: String,
    text: String,
    hint: Option<String>,
    link: Option<Target>,
    place: Option<Location>,
    /// An SVG path, drawn in place of the text.
    drawing: bool,
}

impl Row {
    pub fn new(class: &str) -> Self {
        Self { classes: format!("row {class}"), ..Self::default() }
    }

    pub fn class_if(mut self, condition: bool, class: &str) -> Self {
        if condition {
            self.classes.extend([" ", class]);
        }
        self
    }

    pub fn current(self, current: bool) -> Self {
        Self { current, ..self.class_if(current, "current") }
    }

    pub fn nested(self, depth: usize, expanded: Option<bool>) -> Self {
        Self { depth, expanded, ..self }
    }

    /// `is_linked` says that it is a counterpart of what is pointed at.
    pub fn link(self, link: impl Into<Option<Target>>, is_linked: bool) -> Self {
        Self { link: link.into(), ..self.class_if(is_linked, "linked") }
    }

    pub fn cell(mut self, class: &str, text: impl Into<String>) -> Self {
        self.cells.push(Cell { class: class.into(), text: text.into(), ..Cell::default() });
        self
    }

    /// A cell that holds an SVG path, in a box 24 wide and 20 high.
    pub fn drawing(mut self, class: &str, path: String) -> Self {
        self.cells.push(Cell { class: class.into(), text: path, drawing: true, ..Cell::default() });
        self
    }

    /// Makes the last cell something to point at.
    pub fn cell_link(mut self, link: Option<Target>) -> Self {
        if let Some(cell) = self.cells.last_mut() {
            cell.link = link;
        }
        self
    }

    pub fn place(self, place: Location) -> Self {
        Self { place: Some(place), ..self }
    }

    pub fn cell_place(mut self, place: Location) -> Self {
        if let Some(cell) = self.cells.last_mut() {
            cell.place = Some(place);
        }
        self
    }

    /// Gives the last cell a tooltip.
    pub fn hint(mut self, hint: impl Into<Option<String>>) -> Self {
        if let Some(cell) = self.cells.last_mut() {
            cell.hint = hint.into();
        }
        self
    }

    /// Whether a screen reader would find nothing in it to say.
    pub fn is_blank(&self) -> bool {
        self.cells.iter().all(|cell| cell.drawing || cell.text.trim().is_empty())
    }

    pub fn cells(&self) -> impl IntoView + use<> {
        let cell = |Cell { class, text, hint, link, place, drawing }| match drawing {
            true => Either::Left(view! {
                <svg class=class viewBox="0 0 24 20" preserveAspectRatio="none" aria-hidden="true">
                    <path d=text />
                </svg>
            }),
            false => Either::Right(view! {
                <span class=class title=hint data-link=link.map(Target::encode) data-place=place.map(places::encode)>
                    {text}
                </span>
            }),
        };
        self.cells.iter().cloned().map(cell).collect_view()
    }

    pub fn draw(self) -> impl IntoView {
        let cells = self.cells();
        view! {
            <div
                class=self.classes
                tabindex=(self.link.is_some() || self.place.is_some()).then_some("0")
                data-link=self.link.map(Target::encode)
                data-place=self.place.map(places::encode)
            >
                {cells}
            </div>
        }
    }
}
