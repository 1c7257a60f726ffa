//! What is still open when the source ends.

use alloc::vec::Vec;

use super::Preprocessor;
use crate::languages::assembly::row::{Located, SourceLine};
use crate::machines::x86::assembler::Problem;
use crate::machines::x86::assembler::messages as say;
use crate::options::Syntax;

impl Preprocessor {
    pub(super) fn left_open(&self, lines: &[SourceLine]) -> Vec<Located> {
        let is_masm = self.syntax == Syntax::Tasm;
        // Each is a line, what it opened, and the word that would close that.
        let mut open = Vec::new();
        open.extend(self.open.iter().map(|open| {
            let in_nasm = if open.block.is_repeat { "%endrep" } else { "%endmacro" };
            (open.origin, open.block.body.name.as_str(), if is_masm { "ENDM" } else { in_nasm })
        }));
        let (opener, closer) = if is_masm { ("IF", "ENDIF") } else { ("%if", "%endif") };
        open.extend(self.choices.iter().map(|choice| (choice.origin, opener, closer)));
        open.extend(self.control.open.iter().map(|block| (block.origin, block.opener, closer_of(block.opener))));
        open.extend(self.structures.open.iter().map(|open| (open.origin, open.name.as_str(), "ENDS")));
        open.extend(self.layouts.open.iter().map(|open| (open.origin, open.opener, closer_of(open.opener))));

        let never_closed = |(origin, name, closer): (usize, &str, &str)| {
            let problem = Problem::whole_line(lines[origin].text, say::never_closed(name));
            (origin, problem.with_help(say::end_block_with(closer)))
        };
        open.into_iter().map(never_closed).collect()
    }
}

fn closer_of(opener: &str) -> &'static str {
    match opener {
        ".IF" => ".ENDIF",
        ".WHILE" => ".ENDW",
        ".REPEAT" => ".UNTIL",
        "struc" => "endstruc",
        _ => "iend",
    }
}
