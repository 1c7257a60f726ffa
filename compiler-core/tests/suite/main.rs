//! The core's tests, through its public interface. They share one binary, which links quicker than many.

mod assembly;
mod assembly_errors;
mod debugger;
mod diagnostics;
mod differential;
mod dosbox;
mod errata;
mod examples;
mod generate;
mod invariants;
mod listings;
mod nasm;
mod processor;
mod runtime;
#[path = "../support/mod.rs"]
mod support;
