//! Guesses which rules are statements: the units that a run is stepped by, and that the page tints.

use alloc::vec;
use alloc::vec::Vec;

use super::Analysis;
use crate::languages::grammar::model::{Item, NAME, NUMBER, NodeId};

impl Analysis<'_> {
    /// By rule. A statement is called in a loop, starts with a word, and is no part of an expression. Whatever the
    /// first rule does nothing but repeat is one too.
    pub fn statements(&self) -> Vec<bool> {
        let grammar = self.grammar;
        let mut is_statement = vec![false; grammar.rules.len()];
        let mut is_in_loop = vec![false; grammar.nodes.len()];
        // Backwards, so that a node is reached after the one that holds it.
        for (id, node) in grammar.nodes.iter().enumerate().rev() {
            let Some(parent) = node.parent else { continue };
            let is_repeated = matches!(grammar.item(parent), Item::Repeat { .. });
            is_in_loop[id] = is_repeated || is_in_loop[parent];
            if let (Item::Call(rule), true) = (&node.item, is_in_loop[id]) {
                let is_in_expression = self.first(id).has(NUMBER) || self.first(grammar.rule_of(id).body).has(NUMBER);
                let is_all_of_the_program = is_repeated && parent == grammar.rules[0].body;
                is_statement[*rule] |= is_all_of_the_program || (!is_in_expression && self.can_start_with_a_word(id));
            }
        }
        is_statement
    }

    fn can_start_with_a_word(&self, node: NodeId) -> bool {
        let is_word = |terminal: usize| self.grammar.terminals[terminal].text.starts_with(char::is_alphabetic);
        self.first(node).has(NAME) || self.first(node).members().any(is_word)
    }
}
