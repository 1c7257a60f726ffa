//! Reads what stands between an action's braces.

use alloc::string::String;
use alloc::vec::Vec;

use super::lexer::{Lexeme, line_length, quoted_length, word_length};
use crate::characters::{is_blank, plain};
use crate::languages::grammar::model::{ActionLine, Piece};
use crate::record::{GrammarMark, Span};

/// The names that the rule being read has used so far.
#[derive(Default)]
pub(super) struct Names {
    pub kept: Vec<String>,
    pub labels: Vec<String>,
}

/// Past this many in one rule, the reader gives an error.
pub(in crate::languages::grammar) const MOST_NAMES: usize = 64;

pub(super) fn index_of(names: &mut Vec<String>, name: &str) -> usize {
    let known = names.iter().position(|known| known == name);
    if known.is_none() && names.len() <= MOST_NAMES {
        names.push(name.into());
    }
    known.unwrap_or(names.len() - 1)
}

pub(super) fn read(action: Lexeme, names: &mut Names, marks: &mut Vec<(Span, GrammarMark)>) -> Vec<ActionLine> {
    let (text, offset) = (action.inside(), action.span.start + 1);
    let mut lines = Vec::new();
    let mut at = 0;
    while at < text.len() {
        let rest = &text[at..];
        if rest.starts_with("//") {
            marks.push((Span::new(offset + at, offset + at + line_length(rest)), GrammarMark::Comment));
            at += line_length(rest);
        } else if let Some(separator) = rest.chars().next().filter(|&first| is_blank(first) || first == ';') {
            at += separator.len_utf8();
        } else {
            let written = rest[..length_of_line(rest)].trim_end_matches(is_blank);
            lines.push(line(written, offset + at, names, marks));
            at += written.len();
        }
    }
    lines
}

/// Up to a `;`, a line break or a comment that is not between quotes.
fn length_of_line(text: &str) -> usize {
    let mut at = 0;
    while let Some(next) = text[at..].chars().next() {
        if matches!(next, ';' | '\n' | '\r') || text[at..].starts_with("//") {
            break;
        }
        at += quoted_length(&text[at..]).unwrap_or(next.len_utf8());
    }
    at
}

fn line(text: &str, offset: usize, names: &mut Names, marks: &mut Vec<(Span, GrammarMark)>) -> ActionLine {
    let span = Span::new(offset, offset + text.len());
    marks.push((span, GrammarMark::Action));
    let mut pieces = Vec::new();
    let (mut at, mut end_of_quotation) = (0, 0);
    while let Some(next) = text[at..].chars().next() {
        if at >= end_of_quotation {
            end_of_quotation = at + quoted_length(&text[at..]).unwrap_or(0);
        }
        let is_quoted = at < end_of_quotation;
        if let Some((piece, place)) = placeholder(&text[at..], offset + at, is_quoted, names) {
            marks.push((place, GrammarMark::Placeholder));
            pieces.push(piece);
            at += place.range().len();
            continue;
        }
        let character = if is_quoted { next } else { plain(next) };
        match pieces.last_mut() {
            Some(Piece::Text(so_far)) => so_far.push(character),
            _ => pieces.push(Piece::Text(character.into())),
        }
        at += next.len_utf8();
    }
    let is_labelled = text.split_whitespace().next().is_some_and(|first_word| first_word.contains(':'));
    ActionLine { span, pieces, is_labelled }
}

/// The `<v>`, `@x` or `^x` that a text starts with.
fn placeholder(text: &str, start: usize, is_quoted: bool, names: &mut Names) -> Option<(Piece, Span)> {
    let after_sign = text.strip_prefix(['<', '@', '^']).filter(|rest| rest.starts_with(char::is_alphabetic))?;
    let (name, rest) = after_sign.split_at(word_length(after_sign));
    if text.starts_with('<') {
        let span = Span::new(start, start + name.len() + 2);
        return rest
            .starts_with('>')
            .then(|| (Piece::Kept { index: index_of(&mut names.kept, name), is_quoted, span }, span));
    }
    let span = Span::new(start, start + name.len() + 1);
    match text.starts_with('@') {
        _ if is_quoted => None,
        true => Some((Piece::Label { index: index_of(&mut names.labels, name), span }, span)),
        false => Some((Piece::OuterLabel { name: name.into(), span }, span)),
    }
}
