//! Expecting things, and getting back on track when they are not there.

use alloc::string::String;

use super::habits;
use super::scanner::KEYWORDS;
use super::state::Parser;
use super::types::{Type, Value};
use crate::characters::compose;
use crate::messages::{Message, syntax, xodo as say};
use crate::record::{Diagnostic, Span, TokenKind};
use crate::syntax::{Abort, Parsed, spelling};

/// Keywords that start a part of a program, where any statement or declaration must have ended.
pub(super) const LANDMARKS: [&str; 10] =
    ["tipo", "var", "rotina", "proc", "func", "prog", "inicio", "publico", "privado", "externo"];

pub(super) struct Name {
    pub text: String,
    pub span: Span,
}

impl Parser<'_> {
    /// What a faulty token leaves unfinished is not worth a second error.
    fn follows_error(&self) -> bool {
        let Some(last) = self.record.diagnostics.last() else { return false };
        last.span == self.look_span()
            || last.span == self.after_last()
            || (self.at_end() && last.span == self.last_span())
    }

    /// As [`Self::expected`], for what belongs on the line of the token before it.
    pub(super) fn missing<T>(&mut self, wanted: Message, help: Option<Message>) -> Parsed<T> {
        if self.is_cut_short() && self.advice().is_none() && !self.follows_error() {
            return self.fail_at_end_of_line(wanted, help);
        }
        self.expected(wanted, help)
    }

    pub(super) fn expected<T>(&mut self, wanted: Message, help: Option<Message>) -> Parsed<T> {
        if self.follows_error() {
            Err(Abort)
        } else {
            self.reject(|found| syntax::expected(wanted, found), self.advice().or(help))
        }
    }

    pub(super) fn expect(&mut self, text: &str) -> Parsed {
        if self.accept(text) {
            return Ok(());
        }
        let slip = spelling::nearest(self.look(), [text]).filter(|_| self.at_kind(TokenKind::Name));
        if let Some(meant) = slip {
            self.expected::<()>(syntax::quoted(text), Some(syntax::did_you_mean(meant))).ok();
            self.take_as(TokenKind::Keyword);
            return Ok(());
        }
        let starts_a_line = text.starts_with(char::is_alphabetic) && !matches!(text, "entao" | "faca" | "de" | "vetor");
        if starts_a_line { self.expected(syntax::quoted(text), None) } else { self.missing(syntax::quoted(text), None) }
    }

    /// A semicolon that is missing before something that starts afresh is reported, and taken as read.
    pub(super) fn semicolon(&mut self) -> Parsed {
        if self.accept(";") {
            return Ok(());
        }
        let on_later_line = self.source.line_of(self.look_span()) > self.source.line_of(self.last_span());
        if self.at_kind(TokenKind::Invalid) || !(on_later_line || self.at_kind(TokenKind::Keyword)) {
            return self.expected(syntax::quoted(";"), None);
        }
        self.complain(self.last_span(), say::missing_semicolon(self.look_by(-1)), None);
        Ok(())
    }

    pub(super) fn name(&mut self) -> Parsed<Name> {
        if !self.at_kind(TokenKind::Name) {
            let is_reserved = self.at_kind(TokenKind::Keyword) && !self.is_cut_short();
            let help = is_reserved.then(|| say::keyword_as_name(self.look()));
            return self.missing(syntax::a_name(), help);
        }
        let span = self.look_span();
        Ok(Name { text: compose(self.take()), span })
    }

    pub(super) fn complain(&mut self, span: Span, message: Message, help: impl Into<Option<Message>>) {
        self.report(Diagnostic::error(span, message).with_help(help));
    }

    pub(super) fn check_type(&mut self, wanted: &Type, value: &Value) {
        if !wanted.accepts(value) {
            let help = match (wanted, &value.kind) {
                (Type::Pointer, Type::Integer | Type::Text) => Some(say::ender_gives_pointer()),
                (Type::Integer, Type::Pointer) => Some(say::valor_follows_pointer()),
                _ => None,
            };
            self.complain(value.span, say::wrong_type(wanted.name(), value.kind.name()), help);
        }
    }

    /// Reports a name once, with the likeliest thing that was meant.
    pub(super) fn undeclared(&mut self, name: &Name, otherwise: Message) {
        if !self.state.known.is_whole || self.has_many_errors() || !self.state.missing.insert(name.text.clone()) {
            return;
        }
        let state = &self.state;
        let elsewhere = state.definitions_of(&name.text).iter().find(|definition| definition.file != state.file);
        let declared = state
            .routine
            .scope
            .keys()
            .chain(state.globals.keys())
            .chain(state.known.definitions.keys())
            .map(String::as_str);
        let candidates =
            declared.chain(super::calls::library_names()).chain(KEYWORDS).filter(|&candidate| candidate != name.text);
        let help = match (elsewhere, spelling::nearest(&name.text, candidates)) {
            (Some(other), _) if other.is_public => say::declare_externo(&self.source.files()[other.file].name),
            (Some(other), _) => say::is_private(&self.source.files()[other.file].name),
            (None, nearest) => {
                // What is assigned to is meant for a variable, whatever it is called.
                let habit = habits::of_name(&name.text).filter(|_| !self.at("<-"));
                habit.or(nearest.map(syntax::did_you_mean)).unwrap_or(otherwise)
            }
        };
        self.complain(name.span, syntax::undeclared_name(&name.text), help);
    }

    /// Gets back on track if `outcome` is an error. It fails if it is time to give up.
    pub(super) fn recover(&mut self, outcome: Parsed, stops: &[&str]) -> Parsed {
        self.give_up_if_hopeless()?;
        if outcome.is_err() {
            self.skip_rest_of_statement(stops);
        }
        Ok(())
    }

    pub(super) fn give_up_if_hopeless(&mut self) -> Parsed {
        let last_code = self.record.diagnostics.last().map(|last| last.message.code());
        if matches!(last_code.as_deref(), Some("nested-too-deep" | "program-too-large")) {
            return Err(Abort);
        }
        if self.state.is_surveying {
            // Nobody sees a survey's errors, so they must not add up to too many.
            self.record.diagnostics.clear();
        }
        if self.has_many_errors() { Err(Abort) } else { Ok(()) }
    }

    /// Passes over tokens up to one of `stops`, or past a semicolon.
    fn skip_rest_of_statement(&mut self, stops: &[&str]) {
        while !self.at_end() && !self.at_any(stops) && !self.at_any(&LANDMARKS) {
            // A string that is never closed takes the rest of its line, and the semicolon with it.
            let is_unclosed_text = self.at_kind(TokenKind::Invalid) && self.look().starts_with(['"', '“']);
            let ends_statement = self.at(";") || is_unclosed_text;
            self.skip();
            if ends_statement {
                return;
            }
        }
    }
}
