//! Reading the pieces of a line, and what to advise when one is not there.

use super::memory::{Cell, Parser};
use super::scanner::COMMANDS;
use crate::messages::{Message, machine, simple as say, syntax};
use crate::record::{Diagnostic, TokenKind};
use crate::simpletron::WORD_RANGE;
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
        let advice = match self.look() {
            "\"" | "“" => Some(say::numbers_only()),
            word if word.eq_ignore_ascii_case("then") => Some(say::no_then()),
            _ => help,
        };
        self.reject(|found| syntax::expected(wanted, found), advice)
    }

    pub(super) fn misspelt_command(&self) -> Option<Message> {
        spelling::nearest(self.look(), COMMANDS).map(syntax::did_you_mean)
    }
}
