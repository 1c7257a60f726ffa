//! Cuts a grammar into words, quoted tokens, actions and signs.

use alloc::vec::Vec;

use crate::characters::{is_blank, plain, without_end_mark};
use crate::record::Span;
use crate::syntax::is_word_character;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Word,
    Quoted,
    /// A quote that its line does not close.
    OpenQuote,
    /// From `{` to `}`.
    Action,
    /// A `{` that is not closed before the next action or rule.
    OpenAction,
    /// `::=`
    Defines,
    Sign,
}

#[derive(Clone, Copy)]
pub(super) struct Lexeme<'s> {
    pub kind: Kind,
    pub text: &'s str,
    pub span: Span,
}

impl<'s> Lexeme<'s> {
    pub fn is_sign(&self, sign: &str) -> bool {
        self.kind == Kind::Sign && self.text == sign
    }

    /// What stands between its quotes or its braces.
    pub fn inside(&self) -> &'s str {
        let mut characters = self.text.chars();
        characters.next();
        characters.next_back();
        characters.as_str()
    }
}

/// Gives the lexemes, and the spans of the comments between them. `offset` is where the text starts in its source.
pub(super) fn lex(text: &str, offset: usize) -> (Vec<Lexeme<'_>>, Vec<Span>) {
    let text = without_end_mark(text);
    let (mut lexemes, mut comments) = (Vec::new(), Vec::new());
    let mut rest = text.trim_start_matches(is_blank);
    while let Some(first) = rest.chars().next() {
        let start = offset + text.len() - rest.len();
        let length = if rest.starts_with("//") {
            comments.push(Span::new(start, start + line_length(rest)));
            line_length(rest)
        } else {
            let (kind, length) = next_lexeme(rest, first);
            lexemes.push(Lexeme { kind, text: &rest[..length], span: Span::new(start, start + length) });
            length
        };
        rest = rest[length..].trim_start_matches(is_blank);
    }
    (lexemes, comments)
}

fn next_lexeme(rest: &str, first: char) -> (Kind, usize) {
    match plain(first) {
        '\'' | '"' => quoted_length(rest).map_or((Kind::OpenQuote, line_length(rest)), |length| (Kind::Quoted, length)),
        '{' => action_length(rest).map_or((Kind::OpenAction, 1), |length| (Kind::Action, length)),
        _ if rest.starts_with("::=") => (Kind::Defines, "::=".len()),
        _ if is_word_character(first) => (Kind::Word, word_length(rest)),
        _ => (Kind::Sign, first.len_utf8()),
    }
}

pub(in crate::languages::grammar) fn line_length(text: &str) -> usize {
    text.find(['\n', '\r']).unwrap_or(text.len())
}

pub(super) fn word_length(text: &str) -> usize {
    text.find(|character| !is_word_character(character)).unwrap_or(text.len())
}

/// The length of the quotation that the text starts with, if there is one and its line closes it.
pub(super) fn quoted_length(text: &str) -> Option<usize> {
    let mut characters = text.char_indices().take_while(|(_, character)| !matches!(character, '\n' | '\r'));
    let quote = characters.next().map(|(_, first)| plain(first)).filter(|first| matches!(first, '\'' | '"'))?;
    let (at, closer) = characters.find(|&(_, character)| plain(character) == quote)?;
    Some(at + closer.len_utf8())
}

fn action_length(text: &str) -> Option<usize> {
    let mut at = 1;
    loop {
        let rest = &text[at..];
        at += match rest.chars().next()? {
            '}' => return Some(at + 1),
            '{' => return None,
            _ if rest.starts_with("::=") => return None,
            _ if rest.starts_with("//") => line_length(rest),
            other => quoted_length(rest).unwrap_or(other.len_utf8()),
        };
    }
}
