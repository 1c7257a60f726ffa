//! A file that names no dialect is read in both. Where they would differ, it is told which was taken.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use super::messages as say;
use super::parts::{Parts, is_word_register};
use crate::languages::assembly::row::{Row, SourceLine};
use crate::languages::assembly::trace::Outcome;
use crate::machines::assembling::Problem;
use crate::machines::x86::assembler::lexer::pieces;
use crate::options::Syntax;

/// Many programs for emu8086 have no directive but ORG, and are told apart only by what assembles.
pub(super) fn choose(lines: &[SourceLine], preferred: Syntax, attempt: &dyn Fn(Syntax) -> Outcome) -> Outcome {
    let [first, second] = [preferred, if preferred == Syntax::Nasm { Syntax::Tasm } else { Syntax::Nasm }].map(attempt);
    // Only emu8086 takes what needs a guess, and its dialect is MASM's.
    let faults = |outcome: &Outcome| (outcome.problems.len(), outcome.has_guessed && outcome.syntax == Syntax::Nasm);
    let (mut taken, other) = if faults(&second) < faults(&first) { (second, first) } else { (first, second) };
    let place = match (&taken.linked, &other.linked) {
        (Some(_), Some(_)) => loads_a_name(&taken).or_else(|| first_difference(&taken, &other)),
        // A slip in a program for NASM must not make it another program unnoticed.
        (Some(_), None) if taken.syntax != preferred && taken.syntax == Syntax::Tasm => loads_a_name(&taken),
        (Some(_), None) if taken.has_guessed && taken.syntax == Syntax::Nasm => loads_a_name(&taken),
        _ => None,
    };
    if let Some(origin) = place {
        let message = if taken.syntax == Syntax::Nasm { say::read_as_nasm() } else { say::read_as_masm() };
        taken
            .warnings
            .push((origin, Problem::whole_line(lines[origin].text, message).with_help(say::settle_the_dialect())));
    }
    taken
}

/// The first line like `MOV AX, total`, where that is a variable.
fn loads_a_name(outcome: &Outcome) -> Option<usize> {
    let definitions = &outcome.linked.as_ref()?.definitions;
    // In MASM, a name with a colon is an address too.
    let has_no_colon =
        |line: usize| pieces(&outcome.rows[line].line.text, outcome.syntax).nth(1).is_none_or(|next| !next.is(":"));
    let variables = definitions.iter().filter(|(_, found)| found.items.is_some() && has_no_colon(found.line));
    let variables: BTreeSet<_> = variables.map(|(_, found)| found.name.to_ascii_uppercase()).collect();
    let is_variable = |name: &str| variables.contains(&name.to_ascii_uppercase());
    let is_ambiguous = |row: &&Row| match Parts::of(row.assembled_text(), outcome.syntax) {
        Some(Parts { mnemonic, operands, .. }) if mnemonic != "LEA" && row.line.is_instruction => {
            matches!(&operands[..], [register, name] if is_word_register(register) && is_variable(name))
        }
        _ => false,
    };
    outcome.rows.iter().find(is_ambiguous)?.origin
}

/// The first line whose bytes are not the same in both.
fn first_difference(one: &Outcome, other: &Outcome) -> Option<usize> {
    let bytes = |outcome: &Outcome| {
        let own = outcome.rows.iter().filter_map(|row| Some((row.origin?, row.line.bytes.clone())));
        own.flat_map(|(origin, bytes)| bytes.into_iter().map(move |byte| (origin, byte))).collect::<Vec<_>>()
    };
    bytes(one).into_iter().zip(bytes(other)).find(|(one, other)| one != other).map(|((origin, _), _)| origin)
}
