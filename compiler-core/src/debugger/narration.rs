//! Has the machine say what it will do next, and tells it what the program calls things.

use alloc::string::String;
use alloc::vec::Vec;

use super::machine::{Machine, Status};
use crate::compilation::Compilation;
use crate::machines::Surroundings;
use crate::messages::Message;
use crate::record::{Address, Line};

impl Machine {
    /// A sentence on what the next step will do. Code in it stands between backticks.
    ///
    /// There is none unless the machine is [`Status::Ready`]. The machine is left as it was.
    pub fn narrate(&mut self) -> Option<Message> {
        if self.status() != Status::Ready {
            return None;
        }
        if let Some(told) = self.narrate_edit() {
            return Some(told);
        }
        let preview = self.processor.preview();
        self.processor.narrate(preview, self)
    }
}

impl Surroundings for Machine {
    fn compilation(&self) -> &Compilation {
        &self.compilation
    }

    fn next_instruction(&self) -> String {
        let Some(line) = self.next_line().filter(|_| self.follows_listing()) else {
            return self.disassemble(self.next_address()).text;
        };
        let code = (self.description().code_of)(line, self.compilation.options().syntax);
        code.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn next_line(&self) -> Option<&Line> {
        Some(&self.compilation.lines()[self.current_line()?])
    }

    fn line_of_stack_top(&self) -> Option<&Line> {
        self.pushing_line(&self.processor.stack().next()?)
    }

    fn name_at(&self, address: Address) -> Option<String> {
        self.variable_at(address)
    }
}
