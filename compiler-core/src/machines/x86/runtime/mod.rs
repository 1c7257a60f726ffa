//! The library routines, in 8086 assembly that NASM and the MASM family both accept.
//!
//! Their inner labels hold a `_`, which no name in one of Crenshaw's languages can.

use crate::record::{Line, Role};

#[derive(PartialEq)]
pub(crate) struct Library {
    /// The file of the book's edition that it stands for.
    pub file: &'static str,
    pub routines: [&'static str; 2],
    pub text: &'static str,
}

pub(crate) static INPUT_OUTPUT: Library = Library {
    file: "tinyrtl_dos.inc",
    routines: ["READ", "WRITE"],
    text: concat!(include_str!("read.asm"), include_str!("key.asm"), include_str!("write.asm")),
};

/// Reads input a byte at a time.
pub(crate) const KEY: &str = include_str!("key.asm");

pub(crate) static MATH: Library =
    Library { file: "tinyrtl_math.inc", routines: ["MUL32", "DIV32"], text: include_str!("math.asm") };

pub(crate) static LIBRARIES: [&Library; 2] = [&INPUT_OUTPUT, &MATH];

impl Library {
    pub fn lines(&self) -> impl Iterator<Item = Line> + use<> {
        self.text.lines().map(|text| Line::new(text, Role::Runtime))
    }
}
