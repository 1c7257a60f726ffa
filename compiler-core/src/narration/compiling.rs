//! The steps of a compiler.

use alloc::format;
use alloc::string::String;

use crate::compilation::Compilation;
use crate::messages::{Message, narration as say, syntax};
use crate::record::{Event, EventKind, Line, Pushed, Rule, SymbolKind, TokenKind};
use crate::simpletron::spell;

impl Compilation {
    /// An event as a row of a trace: a verb or a rule's name, and what it applies to. Leaving a rule has no row.
    pub fn describe_event(&self, index: usize) -> Option<(Message, Message)> {
        let event = self.events().get(index)?;
        let note = event.note.map(|note| self.notes()[note].clone());
        Some(match event.kind {
            EventKind::Enter { rule } => {
                (syntax::verbatim(rule.name()), note.map_or_else(|| syntax::verbatim(""), say::of_type))
            }
            EventKind::Match { .. } => (say::match_verb(), syntax::verbatim(self.source().excerpt(event.span))),
            EventKind::Emit { line } => (say::emit_verb(), syntax::verbatim(self.lines()[line].as_of(index))),
            EventKind::Patch { line } => (say::patch_verb(), syntax::verbatim(self.lines()[line].as_of(index))),
            EventKind::Declare { symbol } => (say::declare_verb(), syntax::verbatim(&self.symbols()[symbol].name)),
            EventKind::Error { diagnostic } => (say::error_verb(), self.diagnostics()[diagnostic].message.clone()),
            EventKind::Note => (syntax::verbatim(""), note?),
            EventKind::Leave { .. } => return None,
        })
    }

    /// A sentence on what the compiler does in an event, and why. Code in it stands between backticks.
    pub fn narrate_event(&self, index: usize) -> Option<Message> {
        let event = self.events().get(index)?;
        let (caller, text) = (self.caller(event), self.source().excerpt(event.span));
        let note = event.note.map(|note| self.notes()[note].clone());
        Some(match event.kind {
            EventKind::Enter { rule } => self.narrate_call(index, event, rule.name()),
            EventKind::Match { token } => say::consumes(caller, kind_of(self.tokens()[token].kind), text),
            EventKind::Emit { line } => self.narrate_emit(index, caller, &self.lines()[line]),
            EventKind::Declare { symbol } => {
                let symbol = &self.symbols()[symbol];
                match (symbol.kind, self.describe_symbol(symbol).1) {
                    (SymbolKind::Line, place) => say::declares_line(&symbol.name, place),
                    (_, place)
                        if symbol.address.is_some_and(|address| address.segment == 0)
                            || symbol.frame_offset.is_some() =>
                    {
                        say::declares_at(caller, &symbol.name, place)
                    }
                    _ => say::declares(caller, &symbol.name),
                }
            }
            EventKind::Patch { line } => {
                say::patches(self.lines()[line].as_of(index - 1), self.lines()[line].as_of(index))
            }
            EventKind::Note => say::remarks(caller, note?),
            EventKind::Leave { rule } => {
                match (event.parent, self.start_of_rule(index).and_then(|enter| self.events()[enter].note)) {
                    (None, _) => say::finishes(rule.name()),
                    (_, Some(note)) => say::returns_type(rule.name(), text, self.notes()[note].clone(), caller),
                    _ if text.is_empty() => say::returns_empty(rule.name(), caller),
                    _ => say::returns(rule.name(), text, caller),
                }
            }
            EventKind::Error { diagnostic } => say::finds_error(self.diagnostics()[diagnostic].message.clone()),
        })
    }

    fn narrate_call(&self, index: usize, event: &Event, rule: &str) -> Message {
        if event.parent.is_none() {
            return say::starts(rule);
        }
        let caller = self.caller(event);
        let next = self.tokens().get(self.tokens().partition_point(|token| token.span.start < event.span.start));
        let Some(seen) = next.filter(|_| !event.span.range().is_empty()).map(|token| self.source().excerpt(token.span))
        else {
            return say::calls(caller, rule);
        };
        // A push that follows a token was made for that token, and not for the one in sight.
        let has_saved = match self.events()[..index] {
            [.., Event { kind: EventKind::Match { .. }, .. }, _] => false,
            [.., Event { kind: EventKind::Emit { line }, .. }] => self.lines()[line].pushes == Some(Pushed::Operand),
            _ => false,
        };
        if has_saved { say::sees_saves_and_calls(caller, seen, rule) } else { say::sees_and_calls(caller, seen, rule) }
    }

    fn narrate_emit(&self, index: usize, rule: &str, line: &Line) -> Message {
        let (text, subject) = (line.as_of(index), self.source().excerpt(line.span.unwrap_or_default()));
        match line.erratum {
            Some(erratum) if !self.options().as_printed => say::emits_fix(rule, text, erratum.title()),
            _ if line.patch.is_some() => say::emits_unfinished(rule, text),
            _ if line.pushes == Some(Pushed::Operand) => say::emits_save(rule, text, subject),
            _ if text.ends_with(':') => say::emits_label(rule, text),
            _ if subject.is_empty() || !line.text.starts_with('\t') && line.word.is_none() => say::emits(rule, text),
            _ => say::emits_for(rule, text, subject),
        }
    }

    /// The name of the rule in which an event happened.
    fn caller(&self, event: &Event) -> &'static str {
        event.parent.and_then(|enter| self.rule_at(enter)).map_or("", Rule::name)
    }
}

impl Line {
    fn as_of(&self, event: usize) -> String {
        let text = self.text.trim().replace('\t', " ");
        self.word_as_of(event).map_or(text.clone(), |word| format!("{} {text}", spell(word)))
    }
}

fn kind_of(kind: TokenKind) -> Message {
    match kind {
        TokenKind::Keyword => say::the_keyword(),
        TokenKind::Name => say::the_name(),
        TokenKind::Number => say::the_number(),
        TokenKind::Text => say::the_text(),
        TokenKind::Register => say::the_register(),
        TokenKind::AddOp | TokenKind::MulOp | TokenKind::RelOp | TokenKind::BoolOp => say::the_operator(),
        TokenKind::Symbol | TokenKind::Invalid => say::the_sign(),
    }
}
