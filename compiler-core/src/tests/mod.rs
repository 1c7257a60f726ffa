//! Plugs in a language and a machine that the rest of the crate has never heard of.

mod made_language;
mod toy_machine;
