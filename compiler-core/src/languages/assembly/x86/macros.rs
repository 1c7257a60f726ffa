//! Macros of several lines: MASM's `MACRO` and `REPT`, and NASM's `%macro` and `%rep`.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::defines::{Allowance, replace_words, split_arguments};
use super::parts::is_one_of;
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::machines::x86::assembler::messages as say;
use crate::messages::{Message, syntax};
use crate::options::Syntax;

pub(super) struct Macro {
    pub name: String,
    /// NASM's have no names, only a count.
    pub parameters: Vec<String>,
    pub body: Vec<String>,
}

impl Macro {
    /// The body with the arguments put in. `serial` sets this expansion's local labels apart from any other's.
    pub fn expand(
        &self,
        arguments: &str,
        serial: usize,
        syntax: Syntax,
        allowance: &mut Allowance,
    ) -> Result<Vec<String>, Message> {
        let mut values = split_arguments(arguments, syntax);
        let wanted = self.parameters.len();
        if values.len() > wanted || (syntax == Syntax::Nasm && values.len() < wanted) {
            return Err(syntax::argument_count(&self.name, wanted, values.len()));
        }
        if syntax == Syntax::Nasm {
            return self.body.iter().map(|line| replace_numbered(line, &values, serial, allowance)).collect();
        }
        values.resize(wanted, String::new());
        let (mut names, mut lines) = (self.parameters.clone(), Vec::new());
        for line in &self.body {
            allowance.spend(line)?;
            match pieces(line, syntax).next().filter(|first| first.is("local")) {
                Some(local) => {
                    let locals = split_arguments(&line[local.columns.end..], syntax);
                    values.extend(locals.iter().map(|name| format!("??{serial}_{name}")));
                    names.extend(locals);
                }
                None => lines.push(replace_words(line, &names, &values, syntax, allowance)?),
            }
            if names.len() > MOST_NAMES {
                return Err(say::too_many_parameters(MOST_NAMES));
            }
        }
        Ok(lines)
    }
}

/// The parameters and local labels of one macro.
pub(super) const MOST_NAMES: usize = 64;

/// Replaces NASM's `%1` and `%%label`.
fn replace_numbered(
    text: &str,
    values: &[String],
    serial: usize,
    allowance: &mut Allowance,
) -> Result<String, Message> {
    let line: Vec<_> = pieces(text, Syntax::Nasm).collect();
    let (mut result, mut copied) = (String::new(), 0);
    for pair in line.windows(2).filter(|pair| pair[0].columns.end == pair[1].columns.start) {
        let value = match (pair[0].text, &pair[1]) {
            ("%%", Piece { kind: Kind::Word, text, .. }) => format!("..@{serial}.{text}"),
            ("%", Piece { kind: Kind::Number, text, .. }) => {
                let index = text.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
                index.and_then(|index| values.get(index)).cloned().unwrap_or_default()
            }
            _ => continue,
        };
        allowance.spend(&value)?;
        result.extend([&text[copied..pair[0].columns.start], &value]);
        copied = pair[1].columns.end;
    }
    allowance.spend(text)?;
    Ok(result + &text[copied..])
}

/// How a line changes the depth of macro definitions and repeats.
pub(super) fn nesting_change(line: &[Piece], syntax: Syntax) -> isize {
    let is = |index: usize, words: &[&str]| line.get(index).is_some_and(|piece| is_one_of(piece, words));
    match syntax {
        Syntax::Nasm if is(0, &["%"]) => {
            isize::from(is(1, &["macro", "rep"])) - isize::from(is(1, &["endmacro", "endrep"]))
        }
        Syntax::Nasm => 0,
        Syntax::Tasm if is(0, &["endm"]) || is(1, &["endm"]) => -1,
        Syntax::Tasm => isize::from(is(0, &["macro", "rept"]) || is(1, &["macro"])),
    }
}
