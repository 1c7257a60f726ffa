//! Reads a grammar's rules, by recursive descent. After an error it goes on at the next rule.

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::vec::Vec;

use super::actions::{self, MOST_NAMES, Names, index_of};
use super::lexer::{Kind, Lexeme, lex};
use crate::languages::grammar::model::{Declaration, Grammar, Item, NAME, NUMBER, Node, NodeId, Rule, Wanted};
use crate::limits;
use crate::messages::{Message, grammar as say, syntax};
use crate::record::{Diagnostic, GrammarMark, Source, Span};
use crate::syntax::spelling;

/// The words that stand for a class of tokens.
const CLASSES: [&str; 4] = ["name", "number", "new", "known"];

#[derive(Clone, Copy, PartialEq)]
pub(in crate::languages::grammar) enum Dialect {
    Student,
    /// The productions of a built-in language, in which a word that is no rule is a keyword or a class of tokens.
    BuiltIn,
}

pub(in crate::languages::grammar) struct Reading {
    /// If there are errors, only its scanner is of use.
    pub grammar: Grammar,
    pub marks: Vec<(Span, GrammarMark)>,
    pub errors: Vec<Diagnostic>,
}

pub(super) type Read<T = ()> = Result<T, Diagnostic>;

pub(super) struct Reader<'s> {
    pub dialect: Dialect,
    pub grammar: Grammar,
    source: &'s Source,
    lexemes: Vec<Lexeme<'s>>,
    next: usize,
    /// The index of each rule, and where it is first defined.
    rules: BTreeMap<&'s str, (usize, Span)>,
    names: Names,
    depth: usize,
    marks: Vec<(Span, GrammarMark)>,
    errors: Vec<Diagnostic>,
}

pub(in crate::languages::grammar) fn read(source: &Source, file: usize, dialect: Dialect) -> Reading {
    let whole = source.files()[file].span;
    let (lexemes, comments) = lex(source.slice(whole), whole.start);
    let mut rules = BTreeMap::new();
    let heads = lexemes.windows(2).filter(|pair| pair[0].kind == Kind::Word && pair[1].kind == Kind::Defines);
    for (index, head) in heads.enumerate() {
        rules.entry(head[0].text).or_insert((index, head[0].span));
    }
    let marks = comments.into_iter().map(|span| (span, GrammarMark::Comment)).collect();
    let (grammar, names, errors) = (Grammar::default(), Names::default(), Vec::new());
    let mut reader = Reader { dialect, grammar, source, lexemes, next: 0, rules, names, depth: 0, marks, errors };
    for class in ["", "name", "number"] {
        reader.class(class);
    }
    reader.file(whole);
    Reading { grammar: reader.grammar, marks: reader.marks, errors: reader.errors }
}

impl<'s> Reader<'s> {
    /// File ::= Setting* Rule+
    fn file(&mut self, whole: Span) {
        while self.peek().is_some() && !self.at_rule() {
            let outcome = if self.at_setting() { self.setting() } else { Err(self.not_a_rule()) };
            outcome.unwrap_or_else(|error| self.recover(error));
        }
        self.finish_settings();
        while self.at_rule() {
            self.rule();
        }
        if self.grammar.rules.is_empty() && self.errors.is_empty() {
            let start = Span::new(whole.start, whole.start);
            self.report(Diagnostic::error(start, say::no_rules()).with_help(say::a_rule_looks_like()));
        }
    }

    /// Rule ::= word '::=' Choice
    fn rule(&mut self) {
        let head = self.take(GrammarMark::Rule);
        self.next += 1;
        self.check_name_of_rule(head).unwrap_or_else(|error| self.report(error));
        self.depth = 0;
        let body = self.choice().and_then(|body| self.end_of_rule().map(|()| body)).unwrap_or_else(|error| {
            self.recover(error);
            self.add(Item::Sequence(Vec::new()), head.span)
        });
        let Names { kept, labels } = core::mem::take(&mut self.names);
        if kept.len().max(labels.len()) > MOST_NAMES {
            self.report(Diagnostic::error(head.span, say::too_many_names(MOST_NAMES)).with_help(say::split_the_rule()));
        }
        self.grammar.rules.push(Rule { name: head.text.into(), span: head.span, body, kept, labels });
    }

    fn check_name_of_rule(&self, head: Lexeme) -> Read {
        let first = self.rules[head.text].1;
        let (message, help) = if first != head.span {
            (say::rule_defined_twice(head.text, self.source.line_of(first)), say::join_the_rules(head.text))
        } else if CLASSES.contains(&head.text) {
            (say::class_as_rule(head.text), say::rename_the_rule())
        } else if !head.text.starts_with(char::is_alphabetic) {
            (say::rule_starts_with_a_letter(), say::rename_the_rule())
        } else if head.text.len() > limits::NAME_LENGTH {
            (syntax::name_too_long(limits::NAME_LENGTH), syntax::shorten_it())
        } else {
            return Ok(());
        };
        Err(Diagnostic::error(head.span, message).with_help(help))
    }

    fn end_of_rule(&self) -> Read {
        match self.peek().filter(|_| !self.at_rule()) {
            Some(closer) => {
                Err(Diagnostic::error(closer.span, say::closes_nothing(closer.text))
                    .with_help(say::quote_it(closer.text)))
            }
            None => Ok(()),
        }
    }

    /// Choice ::= Sequence ( '|' Sequence )*
    fn choice(&mut self) -> Read<NodeId> {
        let mut alternatives = Vec::from([self.sequence()?]);
        while self.accept("|") {
            alternatives.push(self.sequence()?);
        }
        Ok(self.group(Item::Choice, alternatives))
    }

    /// Sequence ::= Repetition*
    fn sequence(&mut self) -> Read<NodeId> {
        let is_closer = |next: Lexeme| ["|", ")", "]"].iter().any(|sign| next.is_sign(sign));
        let mut items = Vec::new();
        while !self.at_rule() && self.peek().is_some_and(|next| !is_closer(next)) {
            items.push(self.repetition()?);
        }
        Ok(self.group(Item::Sequence, items))
    }

    /// Repetition ::= Item [ '*' | '+' ]
    fn repetition(&mut self) -> Read<NodeId> {
        let start = self.lexemes[self.next].span;
        let body = self.item()?;
        let at_least_once = self.accept("+");
        if at_least_once || self.accept("*") {
            return Ok(self.add(Item::Repeat { body, at_least_once }, start.to(self.last_span())));
        }
        Ok(body)
    }

    /// Item ::= '(' Choice ')' | '[' Choice ']' | action | word ':' Token | Token | word
    fn item(&mut self) -> Read<NodeId> {
        let first = self.lexemes[self.next];
        let item = match first.kind {
            Kind::Sign if first.text == "(" => return self.enclosed(")"),
            Kind::Sign if first.text == "[" => Item::Optional(self.enclosed("]")?),
            Kind::Action => self.action()?,
            Kind::Word if self.lexemes.get(self.next + 1).is_some_and(|next| next.is_sign(":")) => self.kept_token()?,
            _ => match self.token()? {
                Some(wanted) => Item::Token(wanted),
                None if first.kind == Kind::Word => self.word()?,
                None => return Err(self.not_an_item(first)),
            },
        };
        Ok(self.add(item, first.span.to(self.last_span())))
    }

    fn enclosed(&mut self, closer: &str) -> Read<NodeId> {
        let opener = self.lexemes[self.next];
        if self.depth == limits::NESTING {
            let error = Diagnostic::error(opener.span, syntax::nested_too_deep(limits::NESTING));
            return Err(error.with_help(say::split_the_rule()));
        }
        self.next += 1;
        self.depth += 1;
        let body = self.choice()?;
        self.depth -= 1;
        match self.accept(closer) {
            true => Ok(body),
            false => Err(Diagnostic::error(opener.span, say::bracket_never_closed(opener.text))
                .with_help(say::close_or_quote(closer, opener.text))),
        }
    }

    fn action(&mut self) -> Read<Item> {
        let action = self.lexemes[self.next];
        let first_word = action.inside().split_whitespace().next().unwrap_or_default();
        // Many books write a repetition in braces.
        if first_word.starts_with(['\'', '"']) {
            return Err(Diagnostic::error(action.span, say::braces_hold_code()).with_help(say::repeat_with_a_star()));
        }
        self.next += 1;
        Ok(Item::Action(actions::read(action, &mut self.names, &mut self.marks)))
    }

    fn kept_token(&mut self) -> Read<Item> {
        let name = self.take(GrammarMark::Placeholder);
        self.next += 1;
        let is_definition = self.peek().is_some_and(|next| next.is_sign("=") || next.is_sign(":"));
        match self.token()? {
            Some(wanted) => {
                Ok(Item::Token(Wanted { kept_as: Some(index_of(&mut self.names.kept, name.text)), ..wanted }))
            }
            None if is_definition => Err(self.expected(syntax::quoted("::=")).with_help(say::a_rule_looks_like())),
            None => Err(self.expected(say::a_token_to_keep()).with_help(say::only_tokens_are_kept())),
        }
    }

    /// Token ::= quoted | 'name' | 'number' | 'new' | 'known'
    fn token(&mut self) -> Read<Option<Wanted>> {
        let Some(next) = self.peek().filter(|_| !self.at_rule()) else { return Ok(None) };
        let (terminal, declaration) = match next.text {
            _ if next.kind == Kind::Quoted => (self.quoted_terminal(next)?, Declaration::Any),
            "name" => (NAME, Declaration::Any),
            "new" => (NAME, Declaration::New),
            "known" => (NAME, Declaration::Known),
            "number" => (NUMBER, Declaration::Any),
            _ => return Ok(None),
        };
        self.grammar.has_numbers |= terminal == NUMBER;
        self.take(if next.kind == Kind::Quoted { GrammarMark::Quoted } else { GrammarMark::Class });
        Ok(Some(Wanted { terminal, declaration, kept_as: None }))
    }

    fn word(&mut self) -> Read<Item> {
        let word = self.take(GrammarMark::Rule);
        if let Some(&(index, _)) = self.rules.get(word.text) {
            return Ok(Item::Call(index));
        }
        if self.dialect == Dialect::BuiltIn {
            let is_keyword = !word.text.contains(char::is_lowercase);
            let terminal = if is_keyword { self.class(&format!("'{}'", word.text)) } else { self.class(word.text) };
            return Ok(Item::Token(Wanted { terminal, declaration: Declaration::Any, kept_as: None }));
        }
        if self.peek().is_some_and(|next| next.is_sign("=") || next.is_sign("-") || next.is_sign("→")) {
            return Err(self.expected(syntax::quoted("::=")).with_help(say::a_rule_looks_like()));
        }
        if word.text != "ε" && self.errors.len() < limits::ERRORS {
            self.report(
                Diagnostic::error(word.span, say::undefined_rule(word.text)).with_help(self.advice_on(word.text)),
            );
        }
        Ok(Item::Sequence(Vec::new()))
    }

    fn advice_on(&self, undefined: &str) -> Message {
        match spelling::nearest(undefined, self.rules.keys().copied().chain(CLASSES)) {
            _ if matches!(undefined, "comment" | "letters") => say::settings_come_first(),
            Some(near) => syntax::did_you_mean(near),
            None => say::define_or_quote(undefined),
        }
    }

    fn not_an_item(&self, found: Lexeme) -> Diagnostic {
        let (message, help) = match (found.kind, found.text) {
            (Kind::OpenQuote, _) => (say::quote_never_closed(), say::close_the_quote()),
            (Kind::OpenAction, _) => (say::action_never_closed(), say::close_the_action()),
            (Kind::Defines, _) => (say::rule_without_a_name(), say::a_rule_looks_like()),
            (_, sign @ "?") => (say::stray_sign(sign), say::optional_in_brackets()),
            (_, sign @ "<") => (say::stray_sign(sign), say::no_angle_brackets()),
            (_, sign @ (";" | ".")) => (say::stray_sign(sign), say::no_terminator(sign)),
            (_, sign) => (say::stray_sign(sign), say::quote_it(sign)),
        };
        Diagnostic::error(found.span, message).with_help(help)
    }

    fn not_a_rule(&mut self) -> Diagnostic {
        if self.lexemes[self.next].kind == Kind::Word {
            self.take(GrammarMark::Rule);
            return self.expected(syntax::quoted("::=")).with_help(say::a_rule_looks_like());
        }
        self.expected(say::a_rule()).with_help(say::a_rule_looks_like())
    }

    /// Passes over the rest of the rule. Its tokens still go to the scanner, so that the program keeps its colours.
    fn recover(&mut self, error: Diagnostic) {
        self.report(error);
        while self.peek().is_some() && !self.at_rule() {
            if !matches!(self.token(), Ok(Some(_))) {
                self.next += 1;
            }
        }
    }

    fn report(&mut self, error: Diagnostic) {
        if self.errors.len() < limits::ERRORS {
            self.errors.push(error);
        }
    }

    pub(super) fn expected(&self, wanted: Message) -> Diagnostic {
        match self.peek().filter(|_| !self.at_rule()) {
            Some(next) => {
                Diagnostic::error(next.span, syntax::expected(wanted, syntax::quoted(self.source.excerpt(next.span))))
            }
            None => Diagnostic::error(self.last_span(), syntax::expected(wanted, syntax::end_of_line())),
        }
    }

    /// One part stands for itself.
    fn group(&mut self, make: fn(Vec<NodeId>) -> Item, parts: Vec<NodeId>) -> NodeId {
        let span = match parts[..] {
            [only] => return only,
            [] => self.last_span(),
            [first, ..] => self.grammar.nodes[first].span.to(self.last_span()),
        };
        self.add(make(parts), span)
    }

    fn add(&mut self, item: Item, span: Span) -> NodeId {
        let id = self.grammar.nodes.len();
        for &part in item.parts() {
            self.grammar.nodes[part].parent = Some(id);
        }
        self.grammar.nodes.push(Node { item, span, rule: self.grammar.rules.len(), parent: None });
        id
    }

    pub(super) fn peek(&self) -> Option<Lexeme<'s>> {
        self.lexemes.get(self.next).copied()
    }

    pub(super) fn at_rule(&self) -> bool {
        matches!(&self.lexemes[self.next..], [Lexeme { kind: Kind::Word, .. }, Lexeme { kind: Kind::Defines, .. }, ..])
    }

    pub(super) fn take(&mut self, mark: GrammarMark) -> Lexeme<'s> {
        let lexeme = self.lexemes[self.next];
        self.marks.push((lexeme.span, mark));
        self.next += 1;
        lexeme
    }

    fn accept(&mut self, sign: &str) -> bool {
        let is_there = self.peek().is_some_and(|next| next.is_sign(sign));
        self.next += usize::from(is_there);
        is_there
    }

    fn last_span(&self) -> Span {
        self.lexemes[self.next - 1].span
    }
}
