//! The 8086: its assembler, its processor, and as much of DOS as a console program needs.

pub(crate) mod assembler;
pub(crate) mod code_page;
pub(crate) mod computer;
pub(crate) mod cpu;
pub(crate) mod disassembler;
mod dos;
pub(crate) mod image;
pub(crate) mod listing;
pub(crate) mod runtime;
pub(crate) mod scaffolding;
