//! A first look at a program, to see what it lacks before it is assembled.

use alloc::string::String;
use alloc::vec::Vec;

use super::Manner;
use super::statement::{Body, Instruction, Item, read_all};
use crate::machines::assembling::Usage;
use crate::machines::m68000::cpu::{Mode, Op, Size};
use crate::machines::m68000::runtime::EXIT_NAME;

/// Each number is the index of a line.
#[derive(Default)]
pub(crate) struct Survey {
    /// The first use of each name that has no definition.
    pub undefined: Vec<Use>,
    pub has_origin: bool,
    /// That of END, and whether it says where to start.
    pub end: Option<(usize, bool)>,
    /// The first instruction, and the line at which the code ends: data, END, or none at all.
    pub code: Option<(usize, usize)>,
    pub has_data: bool,
}

pub(crate) struct Use {
    pub name: String,
    pub as_what: Usage,
    pub line: usize,
}

pub(crate) fn survey<'a>(lines: impl Iterator<Item = &'a str>) -> Survey {
    let program = read_all(lines, Manner::Helpful);
    let (statements, names) = (&program.statements, &program.names.all);
    let mut survey = Survey::default();
    let mut positions: Vec<Option<usize>> = alloc::vec![None; names.len()];
    let mut code_lines = Vec::new();
    for (line, statement) in statements.iter().enumerate() {
        let mut uses = Vec::new();
        match &statement.body {
            Body::Instruction(instruction) => {
                for operand in [&instruction.source, &instruction.target] {
                    uses.extend(operand.number.names().map(|name| (name, usage(instruction, operand.operand.mode))));
                }
            }
            Body::Data(_, items) => {
                let numbers =
                    items.iter().filter_map(|item| if let Item::Number(number) = item { Some(number) } else { None });
                uses.extend(numbers.flat_map(|number| number.names()).map(|name| (name, Usage::Other)));
            }
            Body::Origin(_) => survey.has_origin = true,
            Body::End(start) => survey.end = Some((line, start.is_some())),
            _ => {}
        }
        if statement.body.is_code() || uses.iter().any(|&(name, _)| names[name].text == EXIT_NAME) {
            code_lines.push(line);
        } else {
            survey.has_data |= matches!(statement.body, Body::Data(..) | Body::Block(..));
        }
        for (name, as_what) in uses.into_iter().filter(|&(name, _)| names[name].definition.is_none()) {
            let position = *positions[name].get_or_insert(survey.undefined.len());
            match survey.undefined.get_mut(position) {
                Some(known) => known.as_what.refine(as_what),
                None => survey.undefined.push(Use { name: names[name].text.clone(), as_what, line }),
            }
        }
    }
    if let Some((&first, &last)) = code_lines.first().zip(code_lines.last()) {
        let after = (last + 1..statements.len()).find(|&line| !matches!(statements[line].body, Body::Nothing));
        survey.code = Some((first, after.unwrap_or(statements.len())));
    }
    survey
}

fn usage(instruction: &Instruction, mode: Mode) -> Usage {
    match instruction.encodings[0].op {
        Op::Bsr | Op::Jsr => Usage::Called,
        Op::Branch(_) | Op::CountDown(_) | Op::Jmp => Usage::Other,
        _ if !matches!(mode, Mode::Destination | Mode::Relative | Mode::AbsoluteWord | Mode::AbsoluteLong) => {
            Usage::Other
        }
        Op::Lea | Op::Pea => Usage::Variable(2),
        _ => Usage::Variable(if instruction.size == Some(Size::Long) { 4 } else { 2 }),
    }
}
