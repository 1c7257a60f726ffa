//! MASM's `DT`, whose items have ten bytes. Each is written out as bytes.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::super::defines::split_arguments;
use super::super::messages as say;
use super::super::parts::{follows_a_name, text_of};
use super::Lines;
use crate::machines::x86::assembler::is_mnemonic;
use crate::machines::x86::assembler::lexer::{Piece, pieces};
use crate::messages::syntax;
use crate::options::Syntax;

const BYTES: usize = 10;
/// The last byte of a decimal number holds its sign.
const MOST_DIGITS: usize = 2 * (BYTES - 1);
const MINUS: u128 = 1 << (8 * BYTES - 1);

/// The lines that this one stands for, if it is a DT.
pub(super) fn expand(text: &str, line: &[Piece]) -> Option<Lines> {
    let at = line.iter().take(2).position(|word| word.is("dt"))?;
    let items = split_arguments(&text[line[at].columns.end..], Syntax::Tasm);
    // It is also a name that programs give to variables.
    let is_a_name = line.get(at + 1).is_none_or(|next| follows_a_name(next) || next.is(","));
    if is_a_name || is_mnemonic(line[0].text) || line[0].is("proc") {
        return None;
    }
    let label = line[..at].iter().map(|name| Ok(format!("{} LABEL BYTE", name.text)));
    let item = |item: &String| {
        let bytes = repeated(item).or_else(|| bytes_of(item));
        bytes
            .map(|bytes| format!("\tDB {bytes}"))
            .ok_or_else(|| syntax::expected(say::ten_bytes(), syntax::quoted(item)))
    };
    Some(label.chain(items.iter().map(item)).collect())
}

fn repeated(item: &str) -> Option<String> {
    let line: Vec<_> = pieces(item, Syntax::Tasm).collect();
    let (count, repeat) = line.split_at(line.iter().position(|word| word.is("dup"))?);
    let [_, Piece { text: "(", .. }, value @ .., Piece { text: ")", .. }] = repeat else { return None };
    Some(format!("{} DUP ({})", text_of(count, item), bytes_of(text_of(value, item))?))
}

/// A decimal number is stored as its digits, two to a byte, just as if they were hexadecimal.
fn bytes_of(value: &str) -> Option<String> {
    if value == "?" {
        return Some(format!("{BYTES} DUP (?)"));
    }
    let is_decimal = |digits: &&str| digits.len() <= MOST_DIGITS && digits.bytes().all(|digit| digit.is_ascii_digit());
    let (sign, digits) = match value.strip_suffix(['h', 'H']) {
        Some(digits) => (0, Some(digits).filter(|digits| digits.starts_with(|first: char| first.is_ascii_digit()))?),
        None => (
            if value.starts_with('-') { MINUS } else { 0 },
            Some(value.strip_prefix('-').unwrap_or(value)).filter(is_decimal)?,
        ),
    };
    let number = u128::from_str_radix(digits, 16).ok().filter(|number| number >> (8 * BYTES) == 0)? | sign;
    let bytes: Vec<_> = number.to_le_bytes()[..BYTES].iter().map(|byte| format!("0{byte:02X}h")).collect();
    Some(bytes.join(", "))
}
