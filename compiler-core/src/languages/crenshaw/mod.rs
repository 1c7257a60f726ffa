//! The compilers of Jack Crenshaw's *Let's Build a Compiler*, in Felipo Soranz's edition for the 8086.
//!
//! Each part's file holds the rules that it adds, and a [`Chapter`](chapter::Chapter) that says which rules it keeps
//! from earlier ones. Rules carry the names of the book's routines.

/// More expressions: variables, functions and assignment.
pub(super) mod part03;
/// Boolean expressions, and the control statements that use them.
pub(super) mod part06;
/// Introducing TINY.
pub(super) mod part10;
/// Cradle's default: all the versions of TINY in one.
pub(super) mod tiny;

/// Rules that several parts share.
mod rules {
    pub mod arithmetic;
    pub mod boolean;
    pub mod control;
}

mod chapter;
mod codegen;
mod driver;
mod errors;
mod names;
mod scaffolding;
