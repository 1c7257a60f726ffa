//! The compilers of Jack Crenshaw's *Let's Build a Compiler*, whose code the [back ends](crate::backends) spell.
//!
//! Each part's file holds the rules that it adds, and a [`Chapter`](common::chapter::Chapter) that says which rules it
//! keeps from earlier ones. Rules carry the names of the book's routines. Parts 1 (the cradle), 8 (a little philosophy)
//! and 15 (back to the future) add no language of their own.

/// Expression parsing.
pub(super) mod part02;
/// More expressions: variables, functions and assignment.
pub(super) mod part03;
/// Interpreters.
pub(super) mod part04;
/// Control constructs.
pub(super) mod part05;
/// Boolean expressions.
pub(super) mod part06;
/// Lexical scanning.
pub(super) mod part07;
/// A top view: Pascal and C.
pub(super) mod part09;
/// Introducing TINY.
pub(super) mod part10;
/// Lexical scan revisited.
pub(super) mod part11;
/// Miscellany: semicolons and comments.
pub(super) mod part12;
/// Procedures.
pub(super) mod part13;
/// Types.
pub(super) mod part14;
/// Unit construction.
pub(super) mod part16;
/// Cradle's default: all the versions of TINY in one.
pub(super) mod tiny;

/// The shortest case of each of the book's errors.
pub(super) mod errata;

/// What every part is built on.
mod common {
    pub mod chapter;
    pub mod driver;
    pub mod errors;
    pub mod habits;
    pub mod names;
}
