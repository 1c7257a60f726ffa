//! The 8086: its assembler, its processor, as much of DOS as a console program needs, a PC to go around it, and what
//! is said of them.

pub(crate) mod assembler;
pub(crate) mod code_page;
mod computer;
pub(crate) mod cpu;
mod description;
mod disassembler;
mod dos;
mod glossary;
pub(crate) mod image;
pub(crate) mod listing;
mod messages;
mod narration;
pub(crate) mod notation;
mod overflow;
pub(crate) mod pc;
pub(crate) mod peripherals;
mod processor;
mod reference;
pub(crate) mod runtime;
pub(crate) mod scaffolding;
mod stack;

pub(crate) use description::DESCRIPTION;
