//! Notices a line that has been parsed before. Most of a compiler's lines are, as `PUSH AX` is.

use alloc::vec;
use alloc::vec::Vec;

use super::super::program::{Body, Statement};
use crate::options::Syntax;

const SLOTS: usize = 1024;

/// Each slot holds the latest line with that hash, and its index.
pub(super) struct Echoes<'a> {
    slots: Vec<Option<(&'a str, usize)>>,
    syntax: Syntax,
}

impl<'a> Echoes<'a> {
    pub fn new(syntax: Syntax) -> Self {
        Self { slots: vec![None; SLOTS], syntax }
    }

    /// The index of an earlier line that means just the same.
    pub fn find(&self, line: &str) -> Option<usize> {
        self.slots[slot_of(line)].filter(|&(text, _)| text == line).map(|(_, index)| index)
    }

    /// Keeps a line if it would mean the same anywhere. In MASM's dialect, ASSUME and `=` can change what any line means.
    pub fn note(&mut self, line: &'a str, index: usize, statement: &Statement) {
        let is_instruction = matches!(&statement.body, Body::Instruction(found) if !found.mnemonic.is_relative());
        // `$` is the line's own address, and a dot starts a local label.
        if is_instruction && statement.label.is_none() && self.syntax == Syntax::Nasm && !line.contains(['$', '.']) {
            self.slots[slot_of(line)] = Some((line, index));
        }
    }
}

fn slot_of(line: &str) -> usize {
    let mut hash = 0_usize;
    for &byte in line.as_bytes() {
        hash = hash.wrapping_mul(31).wrapping_add(byte.into());
    }
    hash % SLOTS
}
