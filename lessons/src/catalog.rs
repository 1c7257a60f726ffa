//! What a lesson's names for languages and processors stand for.

use compiler_core::{Compilation, Language, Target};

/// The compilers and machines that a lesson may use. A page that reads lessons with [`Self::DEFAULTS`] alone links no others.
#[derive(Clone, Copy, Debug)]
pub struct Catalog {
    language: fn(&str) -> Option<Language>,
    target: fn(&str) -> Option<Target>,
    pub(crate) optimiser: Optimiser,
}

impl Catalog {
    /// All that Cradle has.
    pub const ALL: Self = Self {
        language: Language::from_id,
        target: Target::from_id,
        optimiser: Optimiser(Some(Compilation::with_rewrites)),
    };

    /// TINY on the 8086, with no optimiser. A lesson that asks for more is an error.
    pub const DEFAULTS: Self = Self {
        language: |id| Some(Language::default()).filter(|language| language.id().eq_ignore_ascii_case(id)),
        target: |id| Some(Target::default()).filter(|target| target.id() == id),
        optimiser: Optimiser(None),
    };

    /// The language with this id.
    pub fn language(&self, id: &str) -> Option<Language> {
        (self.language)(id)
    }

    /// The target with this id.
    pub fn target(&self, id: &str) -> Option<Target> {
        (self.target)(id)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Optimiser(pub Option<fn(Compilation) -> Compilation>);

impl Default for Optimiser {
    fn default() -> Self {
        Catalog::ALL.optimiser
    }
}

/// A program without it never asks for it, so it makes no difference to what a program means.
impl PartialEq for Optimiser {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}
