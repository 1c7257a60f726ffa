//! Expecting things, and what to advise when they are not there.

use super::chapter::{Parser, Printed};
use crate::messages::{Message, crenshaw as say, syntax};
use crate::record::{Diagnostic, Span, TokenKind};
use crate::syntax::{Length, Parsed, spelling};

const LARGEST_WORD: i32 = 0xFFFF;

impl Parser<'_> {
    /// The book's `Match`.
    pub(super) fn expect(&mut self, text: &str) -> Parsed {
        if self.accept(text) { Ok(()) } else { self.expected(syntax::quoted(text), self.misspelling_of(&[text])) }
    }

    pub(super) fn expect_or_advise(&mut self, text: &str, help: impl FnOnce() -> Message) -> Parsed {
        if self.accept(text) {
            return Ok(());
        }
        self.expected(syntax::quoted(text), Some(self.misspelling_of(&[text]).unwrap_or_else(help)))
    }

    /// Matches the token that closes what was opened at `opener`.
    pub(super) fn expect_closer(&mut self, closer: &str, opener: Span) -> Parsed {
        let source = self.source;
        let opened = || syntax::quoted(source.slice(opener));
        self.expect_or_advise(closer, || syntax::still_open(opened(), source.line_of(opener), syntax::quoted(closer)))
    }

    pub(super) fn expect_end(&mut self) -> Parsed {
        if self.at_end() {
            return Ok(());
        }
        self.reject(syntax::left_over, Some(self.advice().unwrap_or_else(syntax::remove_the_rest)))
    }

    /// The book's `Expected`. Advice on a known slip goes before `help`.
    pub(super) fn expected<T>(&mut self, wanted: Message, help: Option<Message>) -> Parsed<T> {
        self.reject(|found| syntax::expected(wanted, found), self.advice().or(help))
    }

    pub(super) fn misspelling_of(&self, keywords: &[&str]) -> Option<Message> {
        let nearest = spelling::nearest(self.look(), keywords.iter().copied());
        nearest.filter(|keyword| keyword.len() > 1 && self.at_kind(TokenKind::Name)).map(syntax::did_you_mean)
    }

    /// The book's `GetNum`, with the checks that it lacks.
    pub(super) fn get_number(&mut self, negative: bool) -> Parsed<i32> {
        if !self.at_kind(TokenKind::Number) {
            return self.expected(syntax::a_number(), None);
        }
        let Some(size) = self.look().parse::<i32>().ok().filter(|&size| size <= LARGEST_WORD) else {
            let error = Diagnostic::error(self.look_span(), syntax::number_too_large(LARGEST_WORD));
            return self.fail(error.with_help(syntax::word_range()));
        };
        let number = if negative { -size } else { size };
        if i16::try_from(number).is_err() {
            let warning = Diagnostic::warning(self.look_span(), syntax::number_wraps(number, number as i16));
            self.report(warning.with_help(syntax::word_range()));
        }
        self.take();
        Ok(number)
    }

    /// Recognises a feature of a later chapter, or a habit from another language.
    fn advice(&self) -> Option<Message> {
        let chapter = self.state.chapter;
        let (before, found, after) = (self.look_by(-1), self.look(), self.look_by(1));
        let has_comments = !chapter.lexicon.comments.is_empty();
        let whole_words = !chapter.lexicon.keywords.is_empty();
        let has_relations = chapter.has_relations;
        let alphanumeric = |text: &str| text.starts_with(|first: char| first.is_ascii_alphanumeric());
        let runs_on = alphanumeric(before) && alphanumeric(found) && self.last_span().end == self.look_span().start;
        let one_letter = chapter.lexicon.names == Length::OneCharacter;
        Some(match (before, found, after) {
            (_, ";", _) if !has_comments => say::semicolons_later(),
            (_, "{", _) => say::comments_later(),
            ("/", "*", _) | (_, "/", "*") => say::c_comments_later(),
            ("/", "/", _) | (_, "/", "/") if has_comments => say::no_line_comments(),
            (_, ":", "=") => say::assign_with_equals(),
            ("=", "=", _) => say::compare_with_equals(),
            (_, "!", "=") if has_relations => say::not_equal_is_hash(),
            ("&", "&", _) | ("|", "|", _) => say::single_boolean_signs(),
            (_, "\"" | "'", _) => say::no_strings(),
            (_, "%", _) => say::no_remainder(),
            (_, "<=" | ">=" | "<>", _) if !whole_words => say::long_relations_later(),
            (_, "<" | ">" | "#" | "&" | "|" | "~" | "!", _) if !has_relations => say::booleans_later(),
            (_, "." | ",", _) if is_digits(before) && is_digits(after) => say::whole_numbers_only(),
            (_, "(", ")") if alphanumeric(before) && chapter.output != Printed::Fragment => say::no_functions(),
            _ if runs_on && one_letter && !has_relations => say::one_character_tokens("ch3"),
            _ if runs_on && one_letter && is_digits(before) == is_digits(found) => {
                say::one_character_tokens("tiny-1.0")
            }
            _ => return None,
        })
    }
}

fn is_digits(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}
