//! The scanner of a student's language, made from the tokens that its grammar has in quotes.

use alloc::string::String;
use alloc::vec::Vec;

use super::model::{Comment, Grammar, NAME, NUMBER, TerminalId};
use super::notation::line_length;
use crate::characters::{compose, describe, is_blank, is_combining, plain, upper_case_letter, without_end_mark};
use crate::limits;
use crate::messages::{grammar as say, syntax};
use crate::record::{Diagnostic, Span, TokenKind};
use crate::syntax::{Scanned, is_word_character, sign_kind};

/// The tokens of a program and, for each that is valid, its terminal.
pub(super) fn scan<'s>(text: &'s str, grammar: &Grammar) -> (Scanned<'s>, Vec<Option<TerminalId>>) {
    let text = without_end_mark(text);
    let mut scanner = Scanner { grammar, scanned: Scanned::default(), terminals: Vec::new() };
    let mut rest = text.trim_start_matches(is_blank);
    while !rest.is_empty() {
        let length = scanner.next(rest, text.len() - rest.len());
        rest = rest[length..].trim_start_matches(is_blank);
    }
    (scanner.scanned, scanner.terminals)
}

struct Scanner<'s, 'g> {
    grammar: &'g Grammar,
    scanned: Scanned<'s>,
    terminals: Vec<Option<TerminalId>>,
}

impl<'s> Scanner<'s, '_> {
    /// Takes the longest thing that the text starts with, and gives its length. Where two are as long, a comment goes
    /// before a token in quotes, and that before a name or a number.
    fn next(&mut self, rest: &'s str, start: usize) -> usize {
        let grammar = self.grammar;
        let (terminal, quoted) = self.longest(rest, grammar.terminals.iter().map(|terminal| &terminal.text));
        let (comment, opener) = self.longest(rest, grammar.comments.iter().map(|comment| &comment.opener));
        let is_number = rest.starts_with(|first: char| first.is_ascii_digit());
        let word = if is_number && !grammar.has_numbers && quoted > 0 { 0 } else { self.word_length(rest, is_number) };
        if opener > 0 && opener >= quoted.max(word) {
            return self.comment(rest, start, &grammar.comments[comment], opener);
        }
        if quoted > 0 && quoted >= word {
            self.push(kind_of(&grammar.terminals[terminal].text), &rest[..quoted], start, Some(terminal));
            return quoted;
        }
        let spelling = &rest[..word.max(rest.chars().next().map_or(0, char::len_utf8))];
        let is_valid =
            spelling.len() <= limits::NAME_LENGTH && spelling.bytes().all(|byte| byte.is_ascii_alphanumeric());
        match is_valid {
            true if is_number => self.push(TokenKind::Number, spelling, start, Some(NUMBER)),
            true => self.push(TokenKind::Name, spelling, start, Some(NAME)),
            false => {
                self.push(TokenKind::Invalid, spelling, start, None);
                self.scanned.complain(|| explain_invalid(spelling, Span::new(start, start + spelling.len())));
            }
        }
        spelling.len()
    }

    fn push(&mut self, kind: TokenKind, spelling: &'s str, start: usize, terminal: Option<TerminalId>) {
        self.scanned.push(kind, Span::new(start, start + spelling.len()), spelling);
        self.terminals.push(terminal);
    }

    fn word_length(&self, text: &str, is_number: bool) -> usize {
        let belongs =
            |character: &char| if is_number { character.is_ascii_digit() } else { is_word_character(*character) };
        let most = if self.grammar.reads_letters { 1 } else { usize::MAX };
        text.chars().take(most).take_while(belongs).map(char::len_utf8).sum()
    }

    /// The index of the longest of some texts that `rest` starts with, and how many bytes of `rest` that takes.
    fn longest<'t>(&self, rest: &str, texts: impl Iterator<Item = &'t String>) -> (usize, usize) {
        let lengths = texts.map(|text| self.length_of(text, rest).unwrap_or(0)).enumerate();
        lengths.fold((0, 0), |best, next| if next.1 > best.1 { next } else { best })
    }

    /// How many bytes spell `wanted` at the start of `rest`, if any do.
    fn length_of(&self, wanted: &str, rest: &str) -> Option<usize> {
        let mut length = 0;
        for wanted in wanted.chars() {
            let (found, bytes) = first_letter(&rest[length..])?;
            let found = if self.grammar.reads_letters { found } else { upper_case_letter(found) };
            length += (found == wanted).then_some(bytes)?;
        }
        Some(length)
    }

    fn comment(&mut self, rest: &'s str, start: usize, comment: &Comment, opener: usize) -> usize {
        let length = self.comment_length(rest, comment, opener).unwrap_or_else(|| {
            self.push(TokenKind::Invalid, &rest[..opener], start, None);
            let error = Diagnostic::error(Span::new(start, start + opener), syntax::unclosed_comment());
            self.scanned.complain(|| error.with_help(say::end_the_comment(&comment.closer)));
            rest.len()
        });
        self.scanned.comments.push(Span::new(start, start + length));
        length
    }

    fn comment_length(&self, rest: &str, comment: &Comment, opener: usize) -> Option<usize> {
        if comment.closer.is_empty() {
            return Some(line_length(rest));
        }
        let (mut at, mut depth) = (opener, 1);
        while depth > 0 {
            if let Some(length) = self.length_of(&comment.closer, &rest[at..]) {
                (at, depth) = (at + length, depth - 1);
            } else if let Some(length) = self.length_of(&comment.opener, &rest[at..]).filter(|_| comment.nests) {
                (at, depth) = (at + length, depth + 1);
            } else {
                at += rest[at..].chars().next()?.len_utf8();
            }
        }
        Some(at)
    }
}

/// The first character, made plain or joined with an accent that follows it, and how many bytes that takes.
fn first_letter(text: &str) -> Option<(char, usize)> {
    let mut characters = text.chars();
    let first = characters.next()?;
    if let Some(accent) = characters.next().filter(|&next| is_combining(next)) {
        let length = first.len_utf8() + accent.len_utf8();
        if let Ok(joined) = compose(&text[..length]).parse() {
            return Some((joined, length));
        }
    }
    Some((plain(first), first.len_utf8()))
}

fn kind_of(quoted: &str) -> TokenKind {
    match quoted {
        "<=" | ">=" | "<>" | "!=" | "==" => TokenKind::RelOp,
        "%" => TokenKind::MulOp,
        "&&" | "||" => TokenKind::BoolOp,
        _ if quoted.starts_with(char::is_alphabetic) => TokenKind::Keyword,
        _ if quoted.starts_with(|first: char| first.is_ascii_digit()) => TokenKind::Number,
        _ => quoted.parse().map_or(TokenKind::Symbol, sign_kind),
    }
}

fn explain_invalid(spelling: &str, span: Span) -> Diagnostic {
    match spelling.chars().find(|character| !character.is_ascii_alphanumeric()) {
        Some(character) => {
            let help = if is_word_character(character) { syntax::plain_names() } else { say::no_rule_has_it() };
            Diagnostic::error(span, syntax::unknown_character(describe(character))).with_help(help)
        }
        None => Diagnostic::error(span, say::token_too_long(limits::NAME_LENGTH)).with_help(syntax::shorten_it()),
    }
}
