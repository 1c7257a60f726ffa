//! Shortest programs that show a conflict. Each is built outwards, from the node with the conflict to the first rule.

use alloc::string::String;
use alloc::vec::Vec;

use super::paths::Paths;
use super::{Analysis, Set};
use crate::languages::grammar::model::{Item, NAME, NUMBER, NodeId, TerminalId};

/// A longer program would teach nothing.
const MOST_TOKENS: usize = 60;

type Tokens = Vec<TerminalId>;

impl Analysis<'_> {
    /// A program that goes through a node, which there starts with this terminal.
    pub fn program_starting(&self, node: NodeId, terminal: TerminalId) -> Option<String> {
        let tokens = self.starting(node, &self.paths_of(terminal))?;
        Some(self.spell(&self.whole_program(node, tokens)?))
    }

    /// A program in which a node reads as little as it can, and this terminal comes next.
    pub fn program_followed_by(&self, node: NodeId, terminal: TerminalId) -> Option<String> {
        let paths = self.paths_of(terminal);
        let (mut inner, mut tokens) = (node, self.fewest(&[node])?);
        // Whether `tokens` begin where the sequence that `inner` is in does.
        let mut has_items_before = false;
        for set in paths.back_from(Set::Follow(node).index()).skip(1).map(Set::at) {
            if !has_items_before {
                tokens.splice(0..0, self.fewest(self.grammar.neighbours(inner).0)?);
            }
            match set {
                Set::Follow(next) => {
                    has_items_before = self.grammar.neighbours(inner).1.first() == Some(&next);
                    inner = next;
                }
                Set::First(next) => {
                    tokens.extend(self.starting(next, &paths)?);
                    tokens.extend(self.fewest(self.grammar.neighbours(next).1)?);
                    return Some(self.spell(&self.whole_program(self.grammar.nodes[next].parent?, tokens)?));
                }
            }
        }
        None
    }

    /// What a node reads, if it starts with the terminal whose paths these are.
    fn starting(&self, node: NodeId, paths: &Paths) -> Option<Tokens> {
        let mut inwards: Vec<_> = paths.back_from(Set::First(node).index()).map(Set::at).map(Set::node).collect();
        let tokens = self.fewest(&[*inwards.last()?])?;
        inwards.reverse();
        inwards.pop();
        inwards.into_iter().try_fold(tokens, |tokens, inner| self.with_neighbours(inner, tokens))
    }

    fn whole_program(&self, node: NodeId, tokens: Tokens) -> Option<Tokens> {
        self.ways_in.back_from(node).try_fold(tokens, |tokens, inner| self.with_neighbours(inner, tokens))
    }

    /// From what a node reads to what the node around it does.
    fn with_neighbours(&self, node: NodeId, tokens: Tokens) -> Option<Tokens> {
        let (before, after) = self.grammar.neighbours(node);
        Some([self.fewest(before)?, tokens, self.fewest(after)?].concat()).filter(|all| all.len() <= MOST_TOKENS)
    }

    /// The fewest tokens that some nodes in a row can read.
    fn fewest(&self, nodes: &[NodeId]) -> Option<Tokens> {
        let (mut tokens, mut to_do): (_, Vec<_>) = (Vec::new(), nodes.iter().rev().copied().collect());
        while let Some(node) = to_do.pop() {
            match self.grammar.item(node) {
                _ if self.shortest[node].length > MOST_TOKENS - tokens.len() => return None,
                _ if self.can_be_empty(node) => {}
                Item::Token(wanted) => tokens.push(wanted.terminal),
                Item::Sequence(items) => to_do.extend(items.iter().rev()),
                _ => to_do.push(self.shortest[node].way),
            }
        }
        Some(tokens)
    }

    fn spell(&self, tokens: &[TerminalId]) -> String {
        let terminals = &self.grammar.terminals;
        let unreserved = |words: &[&'static str]| {
            let is_free = |word: &&str| terminals.iter().all(|terminal| !terminal.text.eq_ignore_ascii_case(word));
            words.iter().copied().find(is_free).unwrap_or(words[0])
        };
        let word = |&terminal: &TerminalId| match terminal {
            NAME => unreserved(&["x", "y", "z", "q", "k"]),
            NUMBER => unreserved(&["1", "2", "7", "42"]),
            _ => &terminals[terminal].shown[1..terminals[terminal].shown.len() - 1],
        };
        tokens.iter().map(word).collect::<Vec<_>>().join(" ")
    }
}
