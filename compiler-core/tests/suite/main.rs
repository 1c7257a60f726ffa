//! The core's tests, through its public interface. They share one binary, which links quicker than many.

mod assembly;
mod assembly_errors;
mod cards;
mod courses;
mod debugger;
mod decoding;
mod diagnostics;
mod differential;
mod dosbox;
mod edits;
mod errata;
mod examples;
mod generate;
mod grammar;
mod habits;
mod invariants;
mod keys;
mod listings;
mod m68000;
mod narration;
mod nasm;
mod optimizer;
mod overflow;
mod own_grammar;
mod pc;
mod processor;
mod queries;
mod reference;
mod runtime;
mod simple;
#[path = "../support/mod.rs"]
mod support;
mod trees;
mod views;
mod xodo;
