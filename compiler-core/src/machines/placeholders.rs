//! What stands for a machine in a chapter that prints the 8086's code with gaps in it.

use super::{Description, MachineKind, MemoryKind, x86};
use crate::messages::syntax;

pub(crate) static DESCRIPTION: Description = Description {
    can_run: false,
    has_assembler: false,
    memory: MemoryKind::Variables,
    formats: &[],
    kind: MachineKind::Placeholders,
    title: || syntax::verbatim(""),
    number_range: None,
    // Such a chapter's comments are what it has to show.
    code_of: |line, _| &line.text,
    ..x86::DESCRIPTION
};
