//! Assembles the very lines that the student sees.

use alloc::vec::Vec;

use super::assembler::{self, Assembly, Problem};
use crate::options::Syntax;
use crate::record::Line;

/// Gives each line its address and bytes. On failure, gives the faulty lines' indices and problems, in order.
pub(crate) fn assemble_listing(lines: &mut [Line], syntax: Syntax) -> Result<Assembly, Vec<(usize, Problem)>> {
    let texts = lines.iter().map(|line| if line.is_assembled() { line.text.as_str() } else { "" });
    let mut assembly = assembler::assemble(texts, syntax)?;
    for (line, assembled) in lines.iter_mut().zip(assembly.lines.drain(..)) {
        line.address = (!assembled.bytes.is_empty()).then_some(assembled.address);
        line.bytes = assembled.bytes;
        line.is_instruction = assembled.is_instruction;
    }
    Ok(assembly)
}
