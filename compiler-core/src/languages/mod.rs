//! The table of languages. Adding one means adding an entry here, and nothing in a front end.

mod assembly;
mod crenshaw;
mod entry;

use core::fmt;

use entry::Entry;
pub use entry::Example;
pub(crate) use entry::Output;

use crate::messages::Message;
use crate::options::Options;
use crate::record::Source;

static TABLE: &[&Entry] = &[
    &crenshaw::part03::SINGLE_ENTRY,
    &crenshaw::part03::ENTRY,
    &crenshaw::part06::EXPRESSION_ENTRY,
    &crenshaw::part06::ENTRY,
    &crenshaw::part10::TINY_0_1_ENTRY,
    &crenshaw::part10::TINY_1_0_ENTRY,
    &crenshaw::tiny::ENTRY,
    &assembly::ENTRY,
];

/// A language that Cradle compiles. The default is `tiny`.
#[derive(Clone, Copy)]
pub struct Language(&'static Entry);

impl Language {
    /// Every language, in the order of the course.
    pub fn all() -> impl Iterator<Item = Self> {
        TABLE.iter().copied().map(Self)
    }

    /// The language with this [`id`](Self::id).
    pub fn from_id(id: &str) -> Option<Self> {
        Self::all().find(|language| language.id().eq_ignore_ascii_case(id))
    }

    /// The language whose files have this extension, given without its dot.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Self::all().find(|language| language.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension)))
    }

    /// The name used on the command line and in links, such as `tiny-1.0`.
    pub fn id(self) -> &'static str {
        self.0.id
    }

    /// The file extension that implies this language, if one does.
    pub fn extension(self) -> Option<&'static str> {
        self.0.extension
    }

    /// A short name for a menu.
    pub fn title(self) -> Message {
        (self.0.title)()
    }

    /// One sentence on what the language holds.
    pub fn summary(self) -> Message {
        (self.0.summary)()
    }

    /// Whether [`Options::syntax`] applies. Other languages ignore it, and so does assembly whose directives decide.
    pub fn has_tasm(self) -> bool {
        self.0.has_tasm
    }

    /// Whether [`Options::as_printed`] applies. Other languages ignore it.
    pub fn is_from_the_book(self) -> bool {
        self.0.from_the_book
    }

    /// Programs to start from. There is at least one.
    pub fn examples(self) -> &'static [Example] {
        self.0.examples
    }

    pub(crate) fn compile(self, source: &Source, options: &Options) -> Output {
        (self.0.compile)(source, options)
    }
}

impl Default for Language {
    fn default() -> Self {
        Self(&crenshaw::tiny::ENTRY)
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl Eq for Language {}

impl fmt::Debug for Language {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.id())
    }
}
