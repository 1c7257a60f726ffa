//! What a compiler hands to a machine.

use alloc::sync::Arc;

use crate::x86::image::Image;
use crate::{interpreter, simpletron};

/// The machine that runs a language's programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MachineKind {
    /// An 8086 under DOS.
    I8086,
    /// Deitel's decimal machine of 100 words.
    Simpletron,
    /// None but the parser, which evaluates as it reads.
    Interpreter,
    /// None at all: what the compiler prints holds placeholders.
    Placeholders,
}

#[derive(Debug)]
pub(crate) enum Program {
    I8086(Image),
    Simpletron(Arc<simpletron::Image>),
    Interpreter(Arc<interpreter::Script>),
}
