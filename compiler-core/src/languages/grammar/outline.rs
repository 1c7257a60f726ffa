//! Any language's rules as they are taught: a diagram of each, and its FIRST and FOLLOW sets.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use super::GRAMMAR_FILE;
use super::analysis::{Analysis, TokenSet};
use super::model::{Grammar, Item, NodeId};
use super::notation::{self, Dialect, printing};
use crate::compilation::Compilation;
use crate::messages::Message;
use crate::record::Source;

/// Only so many rules are outlined, since each lists up to every token of the language.
const MOST_RULES: usize = 300;

/// What there is to know of one rule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outline {
    /// The rule's name.
    pub name: String,
    /// What it reads.
    pub diagram: Diagram,
    /// Whether it can finish without reading a token.
    pub can_be_empty: bool,
    /// The tokens that it can start with.
    pub first: Vec<Member>,
    /// The tokens that can come just after it in a program.
    pub follow: Vec<Member>,
}

/// A token in a FIRST or FOLLOW set.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Member {
    /// As the grammar has it: `'while'`, or `name`. There is none for the end of the program.
    pub token: Option<String>,
    /// Why it is there. Code in it stands between backticks.
    pub reason: Message,
}

/// A rule's body, or a part of one, without its actions.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Diagram {
    /// As in [`Member::token`].
    Token(String),
    /// The name of a rule that is called.
    Rule(String),
    /// Each of these in turn. There may be none.
    Sequence(Vec<Diagram>),
    /// One of these.
    Choice(Vec<Diagram>),
    /// This, or nothing.
    Optional(Box<Diagram>),
    /// This, once or more.
    Repeat(Box<Diagram>),
}

impl Compilation {
    /// The language's rules, up to 300 of them. There are none if its grammar cannot be read.
    ///
    /// ```
    /// use compiler_core::{Language, Locale, Options, compile};
    ///
    /// let outlines = compile(Language::from_id("ch2").unwrap(), "", &Options::default()).outlines();
    /// let term = outlines.iter().find(|rule| rule.name == "Term").unwrap();
    /// assert_eq!(term.first[0].token.as_deref(), Some("number"));
    /// let reason = term.first[0].reason.text(Locale::English);
    /// assert_eq!(reason, "`Term` can start by calling `Factor`, which can start with it.");
    /// ```
    pub fn outlines(&self) -> Vec<Outline> {
        let reading = if self.language().has_grammar_file() {
            self.record().grammar.as_ref().map(|_| notation::read(self.source(), GRAMMAR_FILE, Dialect::Student))
        } else {
            let productions: Vec<_> = self.grammar().into_iter().map(|rule| self.production(rule)).collect();
            Some(notation::read(&Source::new(&[("", &productions.join("\n"))]), 0, Dialect::BuiltIn))
        };
        let reading = reading.filter(|reading| reading.errors.is_empty());
        reading.map(|reading| outlines(&Analysis::new(&reading.grammar))).unwrap_or_default()
    }
}

fn outlines(analysis: &Analysis) -> Vec<Outline> {
    let grammar = analysis.grammar;
    let rules = &grammar.rules[..grammar.rules.len().min(MOST_RULES)];
    let (mut outlines, mut in_any_set) = (Vec::new(), TokenSet::default());
    for rule in rules {
        let (diagram, can_be_empty) = (diagram(grammar, rule.body), analysis.can_be_empty(rule.body));
        outlines.push(Outline {
            name: rule.name.clone(),
            diagram,
            can_be_empty,
            first: Vec::new(),
            follow: Vec::new(),
        });
        in_any_set = in_any_set.with(analysis.first(rule.body)).with(analysis.follow(rule.body));
    }
    for terminal in in_any_set.members() {
        let paths = analysis.paths_of(terminal);
        let token = Some(grammar.terminals[terminal].shown.clone()).filter(|shown| !shown.is_empty());
        for (index, (rule, outline)) in rules.iter().zip(&mut outlines).enumerate() {
            if analysis.first(rule.body).has(terminal) {
                outline.first.push(Member { token: token.clone(), reason: analysis.why_first(index, &paths) });
            }
            if analysis.follow(rule.body).has(terminal) {
                outline.follow.push(Member { token: token.clone(), reason: analysis.why_follow(index, &paths) });
            }
        }
    }
    outlines
}

fn diagram(grammar: &Grammar, node: NodeId) -> Diagram {
    let inner = |body: NodeId| Box::new(diagram(grammar, body));
    match *grammar.item(node) {
        Item::Token(wanted) => Diagram::Token(printing::token(grammar, wanted).into()),
        Item::Call(rule) => Diagram::Rule(grammar.rules[rule].name.clone()),
        Item::Action(_) => Diagram::Sequence(Vec::new()),
        Item::Sequence(ref items) => {
            let read = items.iter().filter(|&&item| !matches!(grammar.item(item), Item::Action(_)));
            Diagram::Sequence(read.map(|&item| diagram(grammar, item)).collect())
        }
        Item::Choice(ref alternatives) => {
            Diagram::Choice(alternatives.iter().map(|&one| diagram(grammar, one)).collect())
        }
        Item::Optional(body) => Diagram::Optional(inner(body)),
        Item::Repeat { body, at_least_once: true } => Diagram::Repeat(inner(body)),
        Item::Repeat { body, .. } => Diagram::Optional(Box::new(Diagram::Repeat(inner(body)))),
    }
}
