//! Reading the pieces of a line, and what to advise when one is not there.

use super::memory::{Cell, Parser};
use super::scanner::COMMANDS;
use crate::machines::simpletron::WORD_RANGE;
use crate::machines::simpletron::messages as machine;
use crate::messages::{Message, simple as say, syntax};
use crate::record::{Diagnostic, Span, TokenKind};
use crate::syntax::{Parsed, spelling};

impl Parser<'_> {
    pub(super) fn expect(&mut self, text: &str) -> Parsed {
        if self.accept(text) { Ok(()) } else { self.expected(syntax::quoted(text), None) }
    }

    pub(super) fn get_variable(&mut self) -> Parsed<Cell> {
        match self.look().as_bytes() {
            &[letter] if letter.is_ascii_alphabetic() => {
                self.take();
                Ok(self.variable(letter.into(), self.last_span()))
            }
            _ => self.expected(say::a_variable(), Some(say::one_letter())),
        }
    }

    pub(super) fn get_number(&mut self) -> Parsed<i32> {
        let sign = if self.accept("-") { -1 } else { 1 };
        if !self.at_kind(TokenKind::Number) {
            return self.expected(say::an_operand(), None);
        }
        match self.look().parse::<i32>().ok().filter(|size| WORD_RANGE.contains(size)) {
            Some(size) => {
                self.take();
                Ok(sign * size)
            }
            None => self.fail(
                Diagnostic::error(self.look_span(), syntax::number_too_large(WORD_RANGE.end()))
                    .with_help(machine::word_holds()),
            ),
        }
    }

    pub(super) fn get_constant(&mut self) -> Parsed<Cell> {
        let start = self.look_span();
        self.get_number().map(|value| self.constant(value, start.to(self.last_span())))
    }

    pub(super) fn expected<T>(&mut self, wanted: Message, help: Option<Message>) -> Parsed<T> {
        match self.advice() {
            // The scanner's own complaint about a sign would say only to remove it.
            Some(advice) if self.at_kind(TokenKind::Invalid) => {
                let message = syntax::expected(wanted, syntax::quoted(self.look()));
                self.fail(Diagnostic::error(self.look_span(), message).with_help(advice))
            }
            advice => self.reject(|found| syntax::expected(wanted, found), advice.or(help)),
        }
    }

    /// Recognises a habit from another language.
    fn advice(&self) -> Option<Message> {
        Some(match (self.look_by(-1), self.look().to_ascii_lowercase().as_str()) {
            _ if self.at_fraction() => syntax::whole_numbers_only(),
            (_, "\"" | "“") => say::numbers_only(),
            (_, "then") => say::no_then(),
            (_, ":") if self.look_by(1) == "=" => syntax::assign_with_equals(),
            (_, "mod") => syntax::write_instead("'%'"),
            (_, "div") => syntax::write_instead("'/'"),
            ("*", "*") => syntax::write_instead("'^'"),
            (_, "and" | "or" | "not" | "&" | "|" | "!") => say::one_comparison(),
            (_, "while" | "repeat" | "else" | "endif") => say::build_it_with_goto(),
            (_, "read" | "readln" | "scanf" | "leia") => syntax::write_instead("input"),
            (_, "write" | "writeln" | "printf" | "escreva") => syntax::write_instead("print"),
            _ => return None,
        })
    }

    /// In a list of values, `3,5` is two of them, though in much of the world it is one with a fraction.
    pub(super) fn warn_of_decimal_comma(&mut self) {
        let (whole, comma) = (self.last_span(), self.look_span());
        let rest = &self.source.text()[comma.end..];
        let digits = rest.len() - rest.trim_start_matches(|next: char| next.is_ascii_digit()).len();
        if self.at_fraction() && whole.end == comma.start && digits > 0 {
            let warning = Diagnostic::warning(Span::new(whole.start, comma.end + digits), say::two_numbers());
            self.report(warning.with_help(say::blank_after_comma()));
        }
    }

    pub(super) fn misspelt_command(&self) -> Option<Message> {
        spelling::nearest(self.look(), COMMANDS).map(syntax::did_you_mean)
    }
}
