//! One line of a pane, as data. Every pane draws its lines through this, which keeps the download small.

use leptos::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub struct Row {
    pub classes: String,
    /// How deep it is in an outline.
    pub depth: usize,
    /// Whether it is unfolded, if it can be folded.
    pub expanded: Option<bool>,
    /// It is the one that the machine or the compiler is at.
    pub current: bool,
    cells: Vec<Cell>,
}

#[derive(Clone, PartialEq)]
struct Cell {
    class: &'static str,
    text: String,
    hint: Option<String>,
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

    pub fn cell(mut self, class: &'static str, text: impl Into<String>) -> Self {
        self.cells.push(Cell { class, text: text.into(), hint: None });
        self
    }

    /// Gives the last cell a tooltip.
    pub fn hint(mut self, hint: impl Into<Option<String>>) -> Self {
        if let Some(cell) = self.cells.last_mut() {
            cell.hint = hint.into();
        }
        self
    }

    pub fn cells(&self) -> impl IntoView + use<> {
        let cell = |Cell { class, text, hint }| view! { <span class=class title=hint>{text}</span> };
        self.cells.iter().cloned().map(cell).collect_view()
    }

    pub fn draw(self) -> impl IntoView {
        let cells = self.cells();
        view! { <div class=self.classes>{cells}</div> }
    }
}
