//! Languages that are made while Cradle runs, and so cannot stand in the table.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::Language;
use super::entry::{Entry, Example, Output};
use crate::compilation::{Compilation, Origin};
use crate::machines::{Description, placeholders};
use crate::messages::catalog;
use crate::options::Options;
use crate::record::{Diagnostic, Source, Span};

type Compiler = dyn Fn(&Source, &Options) -> Output;

/// A compiler that owns its rules. A compilation shares their text, which is freed when the last of them goes.
pub(crate) struct MadeLanguage {
    productions: Arc<[String]>,
    machine: &'static Description,
    compiler: Box<Compiler>,
}

impl MadeLanguage {
    /// The compiler names a rule as `Production::Made`, with its index in `productions`.
    pub fn new(productions: Vec<String>, machine: &'static Description, compiler: Box<Compiler>) -> Self {
        Self { productions: productions.into(), machine, compiler }
    }

    pub fn compile(&self, text: &str, options: &Options) -> Compilation {
        let made_productions = self.productions.clone();
        let origin = Origin { language: Language(&STAND_IN), machine: self.machine, made_productions };
        Compilation::new(origin, &[("", text)], options, &self.compiler)
    }
}

/// What [`Compilation::language`] gives for any such language, since a [`Language`] can own nothing.
static STAND_IN: Entry = Entry {
    id: "own",
    extension: None,
    title: catalog::own,
    summary: catalog::own_summary,
    machine: &placeholders::DESCRIPTION,
    features: &[],
    tour: "",
    examples: &[Example::new("blank", catalog::own, "")],
    compile: |_, options| {
        Output::refusal(Diagnostic::error(Span::default(), catalog::own_needs_its_rules()), options.syntax)
    },
};
