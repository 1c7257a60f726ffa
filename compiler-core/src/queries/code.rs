//! The listing, without what only looks like code.

use alloc::string::String;

use crate::compilation::Compilation;
use crate::program::MachineKind;
use crate::record::Role;
use crate::x86::assembler::is_ignored_directive;
use crate::x86::assembler::lexer::pieces;

impl Compilation {
    /// The [listing](Self::listing) as the assembler reads it: without comments, and with macros expanded.
    pub fn code(&self) -> String {
        if self.language().machine() != MachineKind::I8086 {
            return self.listing();
        }
        let mut code = String::new();
        for line in self.lines().iter().filter(|line| line.role == Role::Program && !line.superseded) {
            let words = || pieces(&line.text, self.options().syntax);
            // Any words at all may follow a directive such as TITLE.
            let is_ignored = line.bytes.is_empty() && words().take(1).any(|first| is_ignored_directive(first.text));
            if let Some(last) = words().last().filter(|_| !is_ignored) {
                code.extend([&line.text[..last.columns.end], "\n"]);
            }
        }
        code
    }
}
