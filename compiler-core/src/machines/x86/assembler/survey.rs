//! What a piece of assembly leaves undefined, for whoever must make a whole program of it.

use alloc::string::String;
use alloc::vec::Vec;

use super::expression::{Term, Unary};
use super::mnemonic::Mnemonic;
use super::program::Body;
use super::{parse, reserved};
use crate::machines::assembling::Usage;
use crate::options::Syntax;

pub(crate) struct Survey {
    /// In order of first use.
    pub undefined: Vec<Use>,
    /// The indices of the lines that hold instructions.
    pub code: Vec<usize>,
    pub first_data: Option<usize>,
}

pub(crate) struct Use {
    pub name: String,
    pub line: usize,
    pub as_what: Usage,
    /// The section that the line is in, or `None` for the usual one.
    pub section: Option<String>,
}

pub(crate) fn survey<'a>(lines: impl Iterator<Item = &'a str>, syntax: Syntax) -> Survey {
    let (program, _) = parse::parse(lines, syntax);
    let mut survey = Survey { undefined: Vec::new(), code: Vec::new(), first_data: None };
    let mut places = alloc::vec![None::<usize>; program.names.all.len()];
    for (line, statement) in program.statements.iter().enumerate() {
        if statement.body.is_instruction() {
            survey.code.push(line);
        } else if matches!(statement.body, Body::Data { .. } | Body::Times { .. }) {
            survey.first_data.get_or_insert(line);
        }
        let Body::Instruction(instruction) = &statement.body else { continue };
        for operand in &instruction.operands {
            let is_memory =
                operand.postfix.iter().any(|term| matches!(term, Term::Unary(Unary::Brackets | Unary::Size(_))));
            // Part 14 reaches the high word of a long as [X+2].
            let is_long = operand.postfix.iter().any(|term| matches!(term, Term::Number(2)));
            let as_what = match instruction.mnemonic {
                _ if is_memory => Usage::Variable(if is_long { 4 } else { 2 }),
                Mnemonic::Call => Usage::Called,
                _ => Usage::Other,
            };
            for term in &operand.postfix {
                let &Term::Name(id, _) = term else { continue };
                let name = &program.names.all[id];
                if name.defined || reserved::is_register(&name.text) {
                    continue;
                }
                let place = *places[id].get_or_insert_with(|| {
                    let section = Some(&program.sections[statement.section].name).filter(|name| !name.starts_with('.'));
                    survey.undefined.push(Use { name: name.text.clone(), line, as_what, section: section.cloned() });
                    survey.undefined.len() - 1
                });
                survey.undefined[place].as_what.refine(as_what);
            }
        }
    }
    survey
}
