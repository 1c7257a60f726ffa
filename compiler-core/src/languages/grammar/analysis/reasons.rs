//! Why a terminal is in a rule's FIRST or FOLLOW set. Each reason is one step, which may lead to another rule's set.

use super::paths::Paths;
use super::{Analysis, Set};
use crate::languages::grammar::model::{Item, NodeId};
use crate::messages::{Message, grammar as say};

impl Analysis<'_> {
    /// `paths` are those of the terminal.
    pub fn why_first(&self, rule: usize, paths: &Paths) -> Message {
        let (name, body) = (&self.grammar.rules[rule].name, self.grammar.rules[rule].body);
        let (callee, passes_something) = self.way_to_token(body, paths);
        let reason = match callee {
            Some(callee) => say::starts_by_calling(name, callee),
            None => say::starts_with_it(name),
        };
        if passes_something { say::when_the_rest_is_empty(reason) } else { reason }
    }

    pub fn why_follow(&self, rule: usize, paths: &Paths) -> Message {
        let (name, body) = (&self.grammar.rules[rule].name, self.grammar.rules[rule].body);
        let mut path = paths.back_from(Set::Follow(body).index()).skip(1).map(Set::at);
        let Some(Set::Follow(call)) = path.next() else { return say::ends_the_program(name) };
        let caller = self.grammar.rule_of(call);
        let (mut inner, mut passes_something) = (call, false);
        let reason = loop {
            match path.next().filter(|_| inner != caller.body) {
                None => break say::ends_its_caller(name, &caller.name),
                Some(Set::Follow(next)) => {
                    let is_passed = self.grammar.neighbours(inner).1.first() == Some(&next);
                    passes_something |= is_passed && !self.first(next).is_empty();
                    inner = next;
                }
                Some(Set::First(next)) => {
                    let (callee, passes_more) = self.way_to_token(next, paths);
                    passes_something |= passes_more;
                    let reason = match callee {
                        Some(callee) => say::followed_by_a_rule(&caller.name, name, callee),
                        None => say::followed_by_it(&caller.name, name),
                    };
                    break if next == inner { say::in_the_next_round(reason) } else { reason };
                }
            }
        };
        if passes_something { say::when_the_rest_is_empty(reason) } else { reason }
    }

    /// The rule that a node calls in order to start with the terminal, if any, and whether it must first pass over
    /// something that could have read a token.
    fn way_to_token(&self, node: NodeId, paths: &Paths) -> (Option<&str>, bool) {
        let mut passes_something = false;
        for inner in paths.back_from(Set::First(node).index()).map(Set::at).map(Set::node) {
            let before = if inner == node { &[] } else { self.grammar.neighbours(inner).0 };
            passes_something |= before.iter().any(|&item| !self.first(item).is_empty());
            if let Item::Call(callee) = *self.grammar.item(inner) {
                return (Some(&self.grammar.rules[callee].name), passes_something);
            }
        }
        (None, passes_something)
    }
}
