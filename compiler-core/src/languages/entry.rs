//! What a language must provide.

use crate::messages::Message;
use crate::options::{Options, Syntax};
use crate::record::{Diagnostic, Record, Source};
use crate::x86::image::Image;

pub(super) struct Entry {
    pub id: &'static str,
    pub extension: Option<&'static str>,
    pub title: fn() -> Message,
    pub summary: fn() -> Message,
    pub has_tasm: bool,
    pub from_the_book: bool,
    pub examples: &'static [Example],
    pub compile: fn(&Source, &Options) -> Output,
}

pub(crate) struct Output {
    pub record: Record,
    /// The program, or why there is none.
    pub image: Result<Image, Diagnostic>,
    /// The dialect of the listing.
    pub syntax: Syntax,
}

impl Output {
    /// The program, unless the record holds an error. It must hold one if there is no image.
    pub fn assembled(record: Record, image: Option<Image>, syntax: Syntax) -> Self {
        let image = match (record.first_error(), image) {
            (None, Some(image)) => Ok(image),
            (error, _) => {
                Err(error.cloned().unwrap_or_else(|| unreachable!("a compiler gave neither a program nor an error")))
            }
        };
        Self { record, image, syntax }
    }
}

/// A program written for Cradle to show off a language.
#[derive(Debug)]
#[non_exhaustive]
pub struct Example {
    /// A name that is unique within its language, and fit for a file.
    pub id: &'static str,
    /// The program.
    pub source: &'static str,
    /// Values for [`Machine::set_start_value`](crate::Machine::set_start_value), in a language that cannot read input.
    pub start_values: &'static [(&'static str, i64)],
    title: fn() -> Message,
}

impl Example {
    pub(super) const fn new(id: &'static str, title: fn() -> Message, source: &'static str) -> Self {
        Self { id, source, start_values: &[], title }
    }

    pub(super) const fn starting_with(self, start_values: &'static [(&'static str, i64)]) -> Self {
        Self { start_values, ..self }
    }

    /// A short name for a menu.
    pub fn title(&self) -> Message {
        (self.title)()
    }
}
