//! The library routines, in 8086 assembly that NASM and the MASM family both accept.
//!
//! Their inner labels hold a `_`, which no name in one of Crenshaw's languages can.

use crate::record::{Line, Role};

pub(crate) const READ_AND_WRITE: &str = concat!(include_str!("read.asm"), include_str!("write.asm"));

pub(crate) fn lines(routines: &str) -> impl Iterator<Item = Line> {
    routines.lines().map(|text| Line::new(text, Role::Runtime))
}
