//! What the interpreter will do next.

use alloc::format;

use super::{Action, Interpreter, messages as say};
use crate::compilation::Compilation;
use crate::messages::Message;

pub(super) fn of_next_step(interpreter: &Interpreter, compilation: &Compilation) -> Option<Message> {
    let index = interpreter.results.len();
    let line = compilation.lines().get(index)?;
    let (rule, text) =
        (compilation.rule_name(compilation.rule_at(line.event?)?), compilation.source().excerpt(line.span?));
    let held = |depth: usize| interpreter.held(depth);
    let letter = |variable: u8| char::from(b'A' + variable);
    Some(match interpreter.script[index] {
        Action::Number(0) if !text.contains('0') => say::starts_from_zero(rule),
        Action::Number(number) => say::reads_number(rule, number),
        Action::Load(variable) => say::looks_up(rule, letter(variable), interpreter.variables[usize::from(variable)]),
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
