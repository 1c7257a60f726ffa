//! Lines of data whose punctuation a strict assembler refuses, though what they mean is plain.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::super::parts::{is_one_of, text_of};
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::options::Syntax;

/// The lines to take in its place, if it is a line of data and they differ from it.
pub(super) fn respell(text: &str) -> Option<Vec<String>> {
    let line: Vec<_> = pieces(text, Syntax::Tasm).collect();
    let at = line.iter().take(3).position(|word| is_one_of(word, &["db", "dw", "dd"]))?;
    let (name, directive) = (text[..line[at].columns.start].trim(), line[at].text);
    let items: Vec<_> = split(&line[at + 1..]).into_iter().filter(|item| !item.is_empty()).collect();
    let is_a_long_text = |item: &[Piece]| matches!(item, [text] if text.kind == Kind::Text && text.text.len() > 4);
    if line[at].is("dw") && items.iter().any(|item| is_a_long_text(item)) {
        let label =
            (!name.is_empty()).then(|| if name.ends_with(':') { name.into() } else { format!("{name} LABEL WORD") });
        let each = items
            .iter()
            .map(|item| format!("{} {}", if is_a_long_text(item) { "DB" } else { "DW" }, written(item, text)));
        return Some(label.into_iter().chain(each).collect());
    }
    let items: Vec<_> = items.iter().map(|item| written(item, text)).collect();
    let new = format!("{name} {directive} {}", items.join(", "));
    let words = |text| pieces(text, Syntax::Tasm).map(|piece| piece.text.to_ascii_uppercase());
    let differs = !words(&new).eq(words(text));
    (differs && !items.is_empty()).then(|| alloc::vec![new.trim().into()])
}

/// Cuts at each comma outside brackets, and where a text touches a number or another text.
fn split<'p, 'a>(list: &'p [Piece<'a>]) -> Vec<&'p [Piece<'a>]> {
    let (mut items, mut start, mut depth) = (Vec::new(), 0, 0);
    for (index, piece) in list.iter().enumerate() {
        depth += i32::from(piece.is("(")) - i32::from(piece.is(")"));
        let lacks_a_comma = list[start..index].last().is_some_and(|before| match piece.kind {
            Kind::Text => before.is("?") || matches!(before.kind, Kind::Text | Kind::Number),
            Kind::Number => before.is("?") || before.kind == Kind::Text,
            _ => false,
        });
        if depth == 0 && (piece.is(",") || lacks_a_comma) {
            items.push(&list[start..index]);
            start = index + usize::from(piece.is(","));
        }
    }
    items.push(&list[start..]);
    items
}

/// An item, with any DUP in it put right.
fn written(item: &[Piece], text: &str) -> String {
    let inside = |rest: &[Piece]| match rest {
        [open, inner @ .., close] if is_one_of(open, &["(", "<"]) && is_one_of(close, &[")", ">"]) => {
            Some(text_of(inner, text))
        }
        [only] => Some(&text[only.columns.clone()]),
        _ => None,
    };
    let repeated = match item {
        [dup, count, rest @ ..] if dup.is("dup") && !count.is("(") => Some(count.text).zip(inside(rest)),
        [dup, rest @ ..] if dup.is("dup") => Some("1").zip(inside(rest)),
        [count, dup, rest @ ..] if dup.is("dup") => Some(count.text).zip(inside(rest)),
        [count, rest @ ..] if count.kind == Kind::Number && rest.first().is_some_and(|open| open.is("(")) => {
            Some(count.text.trim_end_matches("dup").trim_end_matches("DUP")).zip(inside(rest))
        }
        _ => None,
    };
    repeated.map_or_else(|| text_of(item, text).into(), |(count, value)| format!("{count} DUP ({value})"))
}
