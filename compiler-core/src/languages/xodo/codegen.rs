//! Writing lines of assembly.

use alloc::format;
use alloc::string::String;

use super::state::{Location, Parser};
use crate::record::{Line, Pushed, Role, Span};

impl Parser<'_> {
    pub(super) fn write(&mut self, text: impl Into<String>) {
        self.add_line(Line::new(text, Role::Program));
    }

    /// Emits instructions, which are separated by `|`.
    pub(super) fn code(&mut self, instructions: &str) {
        instructions.split(" | ").for_each(|instruction| self.write(format!("\t{instruction}")));
    }

    pub(super) fn post(&mut self, label: &str) {
        self.write(format!("{label}:"));
    }

    pub(super) fn section(&mut self, name: &'static str) {
        if core::mem::replace(&mut self.state.section, name) != name {
            self.write(format!("section {name}"));
        }
    }

    /// Calls a routine of the library, which is then linked.
    pub(super) fn call_library(&mut self, routine: &'static str) {
        let span = self.subject();
        self.state.library.entry(routine).or_insert(span);
        self.code(&format!("CALL {routine}"));
    }

    pub(super) fn push_value(&mut self, span: Span) {
        self.push_register("DX", Pushed::HighWord, span);
        self.push_register("AX", Pushed::Operand, span);
    }

    pub(super) fn push_register(&mut self, register: &str, pushed: Pushed, span: Span) {
        self.add_line(Line {
            span: Some(span),
            pushes: Some(pushed),
            ..Line::new(format!("\tPUSH {register}"), Role::Program)
        });
    }

    /// Puts a place's address in a register.
    pub(super) fn address(&mut self, location: &Location, register: &str) {
        match location {
            Location::At(place) if place.starts_with("BP") => self.code(&format!("LEA {register}, [{place}]")),
            Location::At(label) => self.code(&format!("MOV {register}, {label}")),
            Location::Through(place) => self.code(&format!("MOV {register}, [{place}]")),
            Location::InAx if register != "AX" => self.code(&format!("MOV {register}, AX")),
            Location::InAx => {}
        }
    }
}
