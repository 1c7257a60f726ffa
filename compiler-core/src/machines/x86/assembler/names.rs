//! The table of labels, constants and segment names.

use alloc::borrow::Cow;
use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

use super::lexer::Piece;
use super::{Checked, Problem, reserved};
use crate::characters::{compose, upper_case};
use crate::machines::x86::assembler::messages as say;
use crate::messages::syntax;
use crate::options::Syntax;
use crate::syntax::spelling;

pub(super) type NameId = usize;

pub(super) struct Name {
    pub text: String,
    pub defined: bool,
}

pub(super) struct Names {
    syntax: Syntax,
    ids: BTreeMap<String, NameId>,
    pub all: Vec<Name>,
    /// The label that NASM's `.local` labels belong to.
    scope: String,
}

impl Names {
    pub fn new(syntax: Syntax) -> Self {
        Self { syntax, ids: BTreeMap::new(), all: Vec::new(), scope: String::new() }
    }

    /// NASM minds case, and a leading `$` only says that a name is meant. MASM ignores case.
    fn key<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let key: Cow<str> = match self.syntax {
            Syntax::Nasm if is_local(text) => [&self.scope, text].concat().into(),
            Syntax::Nasm => text.strip_prefix('$').unwrap_or(text).into(),
            Syntax::Tasm => upper_case(text).into(),
        };
        if key.is_ascii() { key } else { compose(&key).into() }
    }

    pub fn find(&self, text: &str) -> Option<NameId> {
        self.ids.get(&*self.key(text)).copied()
    }

    pub fn refer(&mut self, text: &str) -> NameId {
        *self.ids.entry(self.key(text).into()).or_insert_with(|| {
            self.all.push(Name { text: text.into(), defined: false });
            self.all.len() - 1
        })
    }

    pub fn define(&mut self, word: &Piece) -> Checked<NameId> {
        self.check_usable(word)?;
        let id = self.refer(word.text);
        if core::mem::replace(&mut self.all[id].defined, true) {
            return Err(Problem::new(&word.columns, say::defined_twice(word.text)).with_help(syntax::rename_one()));
        }
        self.all[id].text = word.text.into();
        Ok(id)
    }

    /// Defines a label, which in NASM also opens a scope for local labels.
    pub fn define_label(&mut self, word: &Piece) -> Checked<NameId> {
        if self.syntax == Syntax::Nasm && !word.text.starts_with('.') {
            self.scope = self.key(word.text).into();
        }
        self.define(word)
    }

    /// Defines a name that may have been defined before. Earlier uses keep the earlier meaning.
    pub fn redefine(&mut self, word: &Piece) -> Checked<NameId> {
        if self.find(word.text).is_some_and(|id| self.all[id].defined) {
            self.ids.insert(self.key(word.text).into(), self.all.len());
            self.all.push(Name { text: word.text.into(), defined: false });
        }
        self.define(word)
    }

    /// Refuses a word that cannot be a name wherever it stands.
    pub fn check_usable(&self, word: &Piece) -> Checked<()> {
        let taken = match self.syntax {
            Syntax::Nasm => {
                reserved::is_register(word.text) || (reserved::is_nasm_keyword(word.text) && !word.is("ptr"))
            }
            Syntax::Tasm => super::register::Register::named(word.text).is_some(),
        };
        if taken { Err(Problem::new(&word.columns, say::reserved_word(word.text))) } else { Ok(()) }
    }

    pub fn nearest_defined(&self, text: &str) -> Option<&str> {
        spelling::nearest(text, self.all.iter().filter(|name| name.defined).map(|name| name.text.as_str()))
    }
}

fn is_local(text: &str) -> bool {
    text.starts_with('.') && !text.starts_with("..")
}
