//! The book's code-generation routines. A parser says what it means, such as `pop_add`, and a back end spells that
//! for one machine, as one edition of the book prints it.

mod routines;
mod terms;
mod writer;
mod x86;

use alloc::boxed::Box;

pub(crate) use routines::HasWriter;
use routines::{Control, Expressions, Outline, Procedures, Types};
pub(crate) use terms::{Comparison, ForLoop, FrameLayout, Label, Loop, Place, Printed, Reference, Type};
pub(crate) use writer::{Findings, Writer};

use crate::machines::Program;
use crate::messages::Message;
use crate::options::{Options, Syntax};
use crate::record::{Record, Symbol};

/// The routines that a parser calls, and what it takes to make a program of the lines that they write.
pub(crate) trait Backend: Expressions + Control + Outline + Procedures + Types + Sync {
    /// Whether a variable of this name would mean something else to the assembler.
    fn reserves(&self, name: &str) -> bool;

    /// Adds the scaffolding that goes before what a chapter prints.
    fn open(&self, w: &mut Writer);

    /// Adds the scaffolding that goes after it, such as storage for names that were never declared.
    fn close(&self, w: &mut Writer, symbols: &[Symbol]);

    /// Gives each line and symbol of the record its address.
    fn assemble(&self, record: &mut Record, findings: &mut Findings) -> Result<Box<dyn Program>, Refusal>;
}

/// The first line that an assembler refused, and why.
pub(crate) struct Refusal {
    pub line: usize,
    pub message: Message,
    pub help: Option<Message>,
}

pub(crate) fn chosen_by(options: &Options) -> &'static dyn Backend {
    match options.syntax {
        Syntax::Nasm => &x86::nasm::EDITION,
        Syntax::Tasm => &x86::tasm::EDITION,
    }
}
