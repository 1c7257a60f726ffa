//! Says in a sentence what each step of a compiler or a machine does, with its real values.

mod compiling;
mod glossary;
mod i8086;
mod running;

use crate::messages::{Message, narration as say};

fn branch(taken: bool, reason: Message) -> Message {
    if taken { say::jumps_since(reason) } else { say::stays_since(reason) }
}
