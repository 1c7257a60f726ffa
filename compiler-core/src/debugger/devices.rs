//! The PC around a program in assembly for the 8086.

use alloc::vec::Vec;

use super::machine::Machine;
use crate::machines::{MachineKind, Notice, Pc, Screen, x86};
use crate::record::Diagnostic;

impl Machine {
    /// Its screen, disk, ports and clock. A compiled program has only a console.
    pub fn pc(&self) -> Option<Pc> {
        self.processor.pc()
    }

    /// Whether there is a [PC](Self::pc). This and the next two are quick, since they draw no screen.
    pub fn has_pc(&self) -> bool {
        self.milliseconds().is_some()
    }

    /// As [`Pc::milliseconds`], if there is a PC.
    pub fn milliseconds(&self) -> Option<u64> {
        self.processor.milliseconds()
    }

    /// As [`Pc::is_polled`]. Without a PC, it never is.
    pub fn is_polled(&self) -> bool {
        self.processor.is_polled()
    }

    /// What a screen would show, for any program on the 8086.
    pub fn screen(&self) -> Option<Screen> {
        let printed = || x86::pc::screen_after(self.console().since(0).flat_map(|(_, text)| text.chars()));
        self.pc().map(|pc| pc.screen).or_else(|| (self.description().kind == MachineKind::I8086).then(printed))
    }

    /// Lets a program that asks whether a key is there be told no, as a game must be. Until this is called, it
    /// [waits](crate::Status::NeedsInput) for one. Call it before the first step.
    pub fn let_polls_pass(&mut self) {
        self.processor.let_polls_pass();
    }

    /// The [overflows](Self::overflows), and each use so far of a register that the program had not set, or of
    /// something that a real PC would do otherwise.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let mut warnings = self.overflows();
        for Notice { at, message, help } in self.processor.notices() {
            let span = self.map.span_at(at, &self.compilation);
            warnings.extend(span.map(|span| Diagnostic::warning(span, message).with_help(help)));
        }
        warnings
    }
}
