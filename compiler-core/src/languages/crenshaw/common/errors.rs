//! Expecting things, and what to advise when they are not there.

use super::chapter::Parser;
use crate::messages::{Message, syntax};
use crate::record::{Diagnostic, Span, TokenKind};
use crate::syntax::{Parsed, spelling};

const LARGEST_WORD: i32 = 0xFFFF;

impl Parser<'_> {
    /// The book's `Match`.
    pub fn expect(&mut self, text: &str) -> Parsed {
        if self.accept(text) { Ok(()) } else { self.lacks(text, self.misspelling_of(&[text])) }
    }

    pub fn expect_or_advise(&mut self, text: &str, help: impl FnOnce() -> Message) -> Parsed {
        if self.accept(text) {
            return Ok(());
        }
        self.lacks(text, Some(self.misspelling_of(&[text]).unwrap_or_else(help)))
    }

    /// A keyword usually starts a line, and a sign never does.
    fn lacks(&mut self, text: &str, help: Option<Message>) -> Parsed {
        let is_keyword = text.starts_with(char::is_alphabetic);
        if is_keyword { self.expected(syntax::quoted(text), help) } else { self.missing(syntax::quoted(text), help) }
    }

    /// As [`Self::expected`], for what belongs on the line of the token before it.
    pub fn missing<T>(&mut self, wanted: Message, help: Option<Message>) -> Parsed<T> {
        if self.is_cut_short() && self.advice().is_none() {
            return self.fail_at_end_of_line(wanted, help);
        }
        self.expected(wanted, help)
    }

    /// Matches the token that closes what was opened at `opener`.
    pub fn expect_closer(&mut self, closer: &str, opener: Span) -> Parsed {
        let source = self.source;
        let opened = || syntax::quoted(source.slice(opener));
        self.expect_or_advise(closer, || syntax::still_open(opened(), source.line_of(opener), syntax::quoted(closer)))
    }

    pub fn expect_end(&mut self) -> Parsed {
        if self.at_end() {
            return Ok(());
        }
        self.reject(syntax::left_over, Some(self.advice().unwrap_or_else(syntax::remove_the_rest)))
    }

    /// The book's `Expected`. Advice on a known slip goes before `help`.
    pub fn expected<T>(&mut self, wanted: Message, help: Option<Message>) -> Parsed<T> {
        self.reject(|found| syntax::expected(wanted, found), self.advice().or(help))
    }

    pub fn misspelling_of(&self, keywords: &[&str]) -> Option<Message> {
        let nearest = spelling::nearest(self.look(), keywords.iter().copied());
        nearest.filter(|keyword| keyword.len() > 1 && self.at_kind(TokenKind::Name)).map(syntax::did_you_mean)
    }

    /// The book's `GetNum`, with the checks that it lacks.
    pub fn get_number(&mut self, negative: bool) -> Parsed<i32> {
        if !self.at_kind(TokenKind::Number) {
            return self.missing(syntax::a_number(), None);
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

    /// The same, for the chapters with 32-bit values. The most negative one can be written after its sign.
    pub fn get_long(&mut self) -> Parsed<i32> {
        let largest = i32::MAX.unsigned_abs() + u32::from(self.look_by(-1) == "-");
        let Some(size) = self.look().parse::<u32>().ok().filter(|&size| size <= largest) else {
            let error = Diagnostic::error(self.look_span(), syntax::number_too_large(i32::MAX));
            return self.fail(error.with_help(syntax::long_range()));
        };
        self.take();
        Ok(size as i32)
    }
}
