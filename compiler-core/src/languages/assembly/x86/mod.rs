//! Assembly for the 8086. The source goes through [`preprocess`] and [`linking`], in the dialect that it seems to be in.

mod closers;
mod data_segment;
mod defines;
mod dialect;
mod ending;
mod linking;
mod local_labels;
mod macros;
mod messages;
mod origins;
mod parts;
mod preprocess;
mod readings;
mod repairs;
mod scanning;
mod uses;

use alloc::boxed::Box;
use alloc::vec::Vec;

use self::preprocess::Expansion;
use self::repairs::Repairs;
use super::Storage;
use super::row::{self, Row, SourceLine};
use super::trace::{self, Linked, Outcome};
use crate::languages::entry::{Example, Output};
use crate::machines::Format;
use crate::machines::assembling::Problem;
use crate::machines::x86::assembler::{Definition, messages as say};
use crate::machines::x86::listing::assemble_listing;
use crate::machines::x86::pc;
use crate::messages::catalog;
use crate::options::{Options, Syntax};
use crate::record::{Role, Source};

/// A line may be written out, and those lines then be given a size.
const MOST_REPAIRS: usize = 3;

pub(super) fn compile(source: &Source, lines: &[SourceLine], options: &Options) -> Output {
    let attempt = |syntax| assemble(lines, syntax, Storage::UnlessItHasData, Vec::new());
    let outcome = dialect::declared(lines).map_or_else(|| readings::choose(lines, options.syntax, &attempt), attempt);
    trace::record(source, lines, scanning::scan(lines, outcome.syntax), outcome, say::add_an_instruction)
}

/// `last_rows` go after all the rest.
pub(super) fn assemble(lines: &[SourceLine], syntax: Syntax, storage: Storage, last_rows: Vec<Row>) -> Outcome {
    let Expansion { mut rows, mut problems, mut warnings } = preprocess::expand(lines, syntax);
    // What a student's compiler writes is held to the letter, since a slip there is repeated in every program.
    let is_by_hand = storage == Storage::UnlessItHasData;
    let mut open_end = Vec::new();
    if is_by_hand && syntax == Syntax::Tasm {
        warnings.extend(closers::balance(&mut rows));
        warnings.extend(local_labels::rename(&mut rows));
        uses::write_out(&mut rows);
        open_end.extend(ending::supply(&mut rows));
    }
    let stubs = linking::complete(&mut rows, syntax, storage);
    // Under NASM a program runs on past its end, but it must not run into routines that Cradle has put there.
    if is_by_hand && syntax == Syntax::Nasm && rows.iter().any(|row| row.line.role == Role::Runtime) {
        open_end.extend(ending::supply(&mut rows));
    }
    rows.extend(last_rows);
    let (mut linked, mut repairs) = (None, None::<Repairs>);
    let blamed = |rows: &[Row], faulty: Vec<(usize, Problem)>| -> Vec<_> {
        faulty.into_iter().map(|(index, problem)| row::blame(rows, index, problem, lines)).collect()
    };
    // After a faulty macro or include, the assembler would only report what follows from it.
    let rounds = if problems.is_empty() { MOST_REPAIRS + 1 } else { 0 };
    for round in 0..rounds {
        let faulty = match link(&mut rows, syntax, is_by_hand) {
            Ok((program, format)) => {
                let may_mend = is_by_hand && syntax == Syntax::Tasm;
                let mut changes = if may_mend { origins::mend(&mut rows, format) } else { Vec::new() };
                if may_mend && format == Format::Exe {
                    changes.extend(data_segment::mend(&mut rows, &program));
                }
                let outcome =
                    if changes.is_empty() { Ok((program, format)) } else { link(&mut rows, syntax, is_by_hand) };
                match outcome {
                    Ok((program, _)) => linked = Some(program),
                    Err(faulty) => problems.extend(blamed(&rows, faulty)),
                }
                warnings.extend(changes);
                // How a program ends is of no interest until it can run.
                warnings.append(&mut open_end);
                break;
            }
            Err(faulty) => faulty,
        };
        let may_mend = is_by_hand && round < MOST_REPAIRS;
        if !may_mend || !repairs.get_or_insert_with(|| Repairs::new(&rows, syntax)).mend(&mut rows, &faulty) {
            problems.extend(blamed(&rows, faulty));
            break;
        }
    }
    let has_guessed = repairs.as_ref().is_some_and(|repairs| repairs.has_guessed);
    warnings.extend(repairs.into_iter().flat_map(|repairs| repairs.warnings));
    Outcome { syntax, rows, problems, warnings, has_guessed, linked, stubs }
}

/// Gives each row its address and bytes, or else says which are faulty.
fn link(rows: &mut [Row], syntax: Syntax, has_a_pc: bool) -> Result<(Linked, Format), Vec<(usize, Problem)>> {
    let mut listing: Vec<_> = rows.iter().map(|row| row.line.clone()).collect();
    let mut assembly = assemble_listing(&mut listing, syntax)?;
    assembly.image.connect = has_a_pc.then_some(pc::connect);
    rows.iter_mut().zip(listing).for_each(|(row, line)| row.line = line);
    let named = |definition: Definition| (defines::key(&definition.name, syntax), definition);
    let (format, definitions) = (assembly.image.format, assembly.definitions.into_iter().map(named).collect());
    Ok((Linked { program: Box::new(assembly.image), definitions }, format))
}

pub(super) const EXAMPLES: &[Example] = &[
    Example::new("greeting", catalog::greeting, include_str!("examples/greeting.asm")),
    Example::new("table", catalog::table_sum, include_str!("examples/table.asm")),
    Example::new("recursion", catalog::recursion, include_str!("examples/recursion.asm")),
    Example::new("fragment", catalog::fragment, "MOV AX, [A]\nMOV BX, [B]\nIMUL BX\nMOV [AREA], AX\n")
        .starting_with(&[("A", 6), ("B", 7)]),
];
