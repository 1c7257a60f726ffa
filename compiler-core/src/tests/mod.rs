//! Plugs in a language and a machine that the rest of the crate has never heard of.

mod later_pass;
mod toy_machine;

use crate::languages::{Entry, Output};
use crate::machines::Description;
use crate::messages::catalog;
use crate::{Options, Source};

const fn entry(machine: &'static Description, compile: fn(&Source, &Options) -> Output) -> Entry {
    let (title, summary) = (catalog::own, catalog::own_summary);
    Entry { id: "test", extension: None, title, summary, machine, features: &[], tour: "", examples: &[], compile }
}
