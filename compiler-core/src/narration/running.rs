//! The next step of a machine.

use alloc::format;
use alloc::vec::Vec;

use super::branch;
use crate::debugger::{Machine, Status};
use crate::interpreter::{Action, Interpreter};
use crate::messages::{Message, narration as say};
use crate::simpletron::{Operation, Simpletron, address};

impl Machine {
    /// A sentence on what the next step will do. Code in it stands between backticks.
    ///
    /// There is none unless the machine is [`Status::Ready`]. The machine is left as it was.
    pub fn narrate(&mut self) -> Option<Message> {
        if self.status() != Status::Ready {
            return None;
        }
        if let Some(interpreter) = self.engine.interpreter() {
            return self.narrate_action(interpreter);
        }
        let listed =
            self.current_line().filter(|_| self.follows_listing()).map(|index| &self.compilation().lines()[index]);
        let code =
            |text: &str| text.split(';').next().unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ");
        let text = listed.map_or_else(|| self.disassemble(self.next_address()).text, |line| code(&line.text));
        let deed = match self.engine.simpletron() {
            Some(machine) => self.simpletron_deed(machine),
            None => self.deed_of_8086(),
        };
        Some(say::instruction_does(text, deed.unwrap_or_else(say::cannot_be_done)))
    }

    fn narrate_action(&self, interpreter: &Interpreter) -> Option<Message> {
        let (index, compilation) = (interpreter.results.len(), self.compilation());
        let line = compilation.lines().get(index)?;

        let (rule, text) = (compilation.rule_at(line.event?)?.name(), compilation.source().excerpt(line.span?));
        let held = |depth: usize| interpreter.pending.iter().rev().nth(depth).map_or(0, |&(value, _)| value);
        let letter = |variable: u8| char::from(b'A' + variable);
        Some(match interpreter.script[index] {
            Action::Number(0) if !text.contains('0') => say::starts_from_zero(rule),
            Action::Number(number) => say::reads_number(rule, number),
            Action::Load(variable) => {
                say::looks_up(rule, letter(variable), interpreter.variables[usize::from(variable)])
            }
            Action::Combine(sign) if text.replace(' ', "") == format!("{}{}{}", held(1), char::from(sign), held(0)) => {
                say::works_out_text(rule, text)
            }
            Action::Combine(sign) => say::works_out_for(rule, held(1), char::from(sign), held(0), text),
            Action::Return => say::gives(rule, held(0), text),
            Action::Store(variable) => say::assigns(rule, held(0), letter(variable)),
            Action::Input(variable) => say::instruction_does(rule, say::reads_into(letter(variable))),
            Action::Output(variable) => {
                say::instruction_does(rule, say::prints(interpreter.variables[usize::from(variable)]))
            }
            Action::End => say::instruction_does(rule, say::ends_program()),
        })
    }

    fn simpletron_deed(&self, machine: &Simpletron) -> Option<Message> {
        use Operation::*;
        let (operation, cell) = Operation::decode(*machine.memory.get(machine.counter)?)?;
        let (accumulator, operand, place) = (machine.accumulator, machine.memory[cell], format!("{cell:02}"));
        let name = self.name_at(address(cell)).map_or_else(|| say::cell(&place), say::named);
        let sign = match operation {
            Read => return Some(say::reads_into_place(name)),
            Write => return Some(say::prints(say::value_from(operand, name))),
            Load => return Some(say::copies(say::value_from(operand, name), say::the_accumulator())),
            Store => return Some(say::copies(say::value_from(accumulator, say::the_accumulator()), name)),
            Branch => return Some(say::jumps_to(place)),
            BranchNegative | BranchZero => {
                let taken = if operation == BranchZero { accumulator == 0 } else { accumulator < 0 };
                return Some(branch(taken, say::accumulator_is(accumulator)));
            }
            Halt => return Some(say::ends_program()),
            Add => '+',
            Subtract => '-',
            Multiply => '×',
            Divide => '/',
            Remainder => '%',
            Power => '^',
        };
        let mut after = machine.clone();
        after.step("", None).ok()?;
        Some(say::works_out(accumulator, sign, operand, after.accumulator, say::the_accumulator()))
    }
}
