//! The introduction, and the pictures in a lesson's prose.

use super::blocks::Block;
use super::{HEADING, Line, Read, error};
use crate::wording as say;

/// Reads up to the first step. A line that gives the file a title is left out.
pub(super) fn introduction(rest: &mut &[Line]) -> Read<String> {
    let mut text = String::new();
    while let Some(&(line, first)) = rest.first().filter(|(_, text)| !text.starts_with(HEADING)) {
        let block = Block::at(rest)?;
        if block.as_ref().is_some_and(Block::needs_a_step) {
            return error(line, say::before_first_step());
        }
        let (lines, after) = rest.split_at(block.map_or(1, |block| block.lines.len()));
        if !first.starts_with("# ") {
            text.extend(lines.iter().flat_map(|(_, text)| [text, "\n"]));
        }
        *rest = after;
    }
    Ok(text.trim().into())
}

/// The description and the address of each picture, written `![description](address)`, outside code.
pub(crate) fn pictures(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let outside_code = text.split("~~~").step_by(2).flat_map(|text| text.split('`').step_by(2));
    outside_code.flat_map(|text| text.split("![").skip(1)).filter_map(|rest| {
        let (description, rest) = rest.split_once(']')?;
        let address = rest.strip_prefix('(')?.split_once(')')?.0;
        Some((description, address.split_whitespace().next()?))
    })
}

/// Without one, a picture is nothing to a student who cannot see it.
pub(super) fn demand_descriptions(mut rest: &[Line]) -> Read {
    let mut lines = Vec::new();
    while !rest.is_empty() {
        // One that is never closed is reported later, in its turn.
        let block = Block::at(rest).ok().flatten();
        let is_prose = block.as_ref().is_none_or(|block| ["hint", "why", "option"].contains(&block.kind));
        let (piece, after) = rest.split_at(block.map_or(1, |block| block.lines.len()));
        lines.extend(piece.iter().filter(|_| is_prose));
        rest = after;
    }
    let lacks_one = |(_, text): &&Line| pictures(text).any(|(description, _)| description.trim().is_empty());
    lines.into_iter().find(lacks_one).map_or(Ok(()), |&(line, _)| error(line, say::picture_needs_words()))
}
