//! Writes nodes in the notation again, on one line.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::languages::grammar::model::{Declaration, Grammar, Item, NodeId, Wanted};
use crate::record::Source;

/// Each rule without its actions, and where each node stands in the text of its rule.
pub(in crate::languages::grammar) fn productions(grammar: &Grammar) -> (Vec<String>, Vec<Range<usize>>) {
    let mut printer =
        Printer { grammar, actions_from: None, text: String::new(), places: vec![0..0; grammar.nodes.len()] };
    let mut productions = Vec::new();
    for rule in &grammar.rules {
        printer.text = [&rule.name, " ::= "].concat();
        printer.node(rule.body, Binding::Choice);
        productions.push(core::mem::take(&mut printer.text));
    }
    (productions, printer.places)
}

/// A node as it is read, without its actions.
pub(in crate::languages::grammar) fn bare(grammar: &Grammar, node: NodeId) -> String {
    let mut printer = Printer { grammar, actions_from: None, text: String::new(), places: Vec::new() };
    printer.node(node, Binding::Choice);
    printer.text
}

/// Nodes in a row, with their actions and the names that they keep.
pub(in crate::languages::grammar) fn in_full(grammar: &Grammar, source: &Source, items: &[NodeId]) -> String {
    let mut printer = Printer { grammar, actions_from: Some(source), text: String::new(), places: Vec::new() };
    printer.sequence(items);
    printer.text
}

pub(in crate::languages::grammar) fn token(grammar: &Grammar, wanted: Wanted) -> &str {
    match wanted.declaration {
        Declaration::Any => &grammar.terminals[wanted.terminal].shown,
        Declaration::New => "new",
        Declaration::Known => "known",
    }
}

/// The loosest kind of node that needs no parentheses where it stands.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Sequence,
    Item,
}

struct Printer<'g> {
    grammar: &'g Grammar,
    actions_from: Option<&'g Source>,
    text: String,
    /// By node. It is left empty if they are not wanted.
    places: Vec<Range<usize>>,
}

impl Printer<'_> {
    fn node(&mut self, node: NodeId, room: Binding) {
        let (start, item) = (self.text.len(), self.grammar.item(node));
        let binding = match item {
            Item::Choice(_) => Binding::Choice,
            Item::Sequence(items) if self.shown(items).count() == 1 && room != Binding::Item => Binding::Item,
            Item::Sequence(_) | Item::Repeat { .. } => Binding::Sequence,
            _ => Binding::Item,
        };
        let (open, close) = if binding < room { ("( ", " )") } else { ("", "") };
        self.text += open;
        self.item(node, item);
        self.text += close;
        if let Some(place) = self.places.get_mut(node) {
            *place = start..self.text.len();
        }
    }

    fn item(&mut self, node: NodeId, item: &Item) {
        match *item {
            Item::Token(wanted) => {
                if let Some(index) = wanted.kept_as.filter(|_| self.actions_from.is_some()) {
                    self.text.extend([&self.grammar.rule_of(node).kept[index], ":"]);
                }
                self.text += token(self.grammar, wanted);
            }
            Item::Call(rule) => self.text += &self.grammar.rules[rule].name,
            Item::Action(ref lines) => match self.actions_from {
                Some(source) => {
                    let lines: Vec<_> = lines.iter().map(|line| source.slice(line.span)).collect();
                    self.text.extend(["{ ", &lines.join("; "), " }"]);
                }
                None => self.text += "ε",
            },
            Item::Sequence(ref items) => self.sequence(items),
            Item::Choice(ref alternatives) => {
                for (index, &alternative) in alternatives.iter().enumerate() {
                    self.text += if index == 0 { "" } else { " | " };
                    self.node(alternative, Binding::Sequence);
                }
            }
            Item::Optional(body) => {
                self.text += "[ ";
                self.node(body, Binding::Choice);
                self.text += " ]";
            }
            Item::Repeat { body, at_least_once } => {
                self.node(body, Binding::Item);
                self.text += if at_least_once { "+" } else { "*" };
            }
        }
    }

    fn sequence(&mut self, items: &[NodeId]) {
        let shown: Vec<_> = self.shown(items).collect();
        if shown.is_empty() {
            self.text += "ε";
        }
        for (index, item) in shown.into_iter().enumerate() {
            self.text += if index == 0 { "" } else { " " };
            self.node(item, Binding::Sequence);
        }
    }

    fn shown(&self, items: &[NodeId]) -> impl Iterator<Item = NodeId> {
        let is_shown =
            |&item: &NodeId| self.actions_from.is_some() || !matches!(self.grammar.item(item), Item::Action(_));
        items.iter().copied().filter(is_shown)
    }
}
