//! What follows from a grammar: which nodes can be empty, their FIRST and FOLLOW sets, and programs that show why.
//!
//! Both kinds of set are vertices of one graph, in which an edge says "what is in this set is in that one too". So a
//! path is the reason for a member. An edge costs the tokens that it adds to a program, so the cheapest path also
//! spells a shortest program.

mod lengths;
mod paths;
mod reasons;
mod samples;
mod statements;
mod token_set;

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use lengths::{NEVER, Shortest};
use paths::{Edges, Paths};
pub(super) use token_set::{MOST_TERMINALS, TokenSet};

use super::model::{END, Grammar, Item, NodeId, TerminalId};

/// A vertex of the graph.
#[derive(Clone, Copy, PartialEq)]
enum Set {
    First(NodeId),
    Follow(NodeId),
}

impl Set {
    fn index(self) -> usize {
        match self {
            Self::First(node) => 2 * node,
            Self::Follow(node) => 2 * node + 1,
        }
    }

    fn at(index: usize) -> Self {
        if index.is_multiple_of(2) { Self::First(index / 2) } else { Self::Follow(index / 2) }
    }

    fn node(self) -> NodeId {
        let (Self::First(node) | Self::Follow(node)) = self;
        node
    }
}

pub(super) struct Analysis<'g> {
    pub grammar: &'g Grammar,
    shortest: Vec<Shortest>,
    /// From the first rule to each node. The cost is how much longer than the shortest a program must be to get there.
    ways_in: Paths,
    edges: Edges,
    sets: Vec<TokenSet>,
}

impl<'g> Analysis<'g> {
    /// The grammar must have been read without an error.
    pub fn new(grammar: &'g Grammar) -> Self {
        let (count, shortest) = (grammar.nodes.len(), lengths::shortest(grammar));
        let parts_of =
            |node| grammar.inside(node).iter().map(|&part| (part, detour(grammar, &shortest, node, part))).collect();
        let ways_in = Paths::find(&(0..count).map(parts_of).collect(), [grammar.rules[0].body]);
        let (edges, sets) = (vec![Vec::new(); 2 * count], vec![TokenSet::default(); 2 * count]);
        let mut analysis = Self { grammar, shortest, ways_in, edges, sets };
        for node in 0..count {
            analysis.link_first(node);
            analysis.link_follow(node);
        }
        analysis.fill_sets();
        analysis
    }

    pub fn can_be_empty(&self, node: NodeId) -> bool {
        self.shortest[node].length == 0
    }

    pub fn can_finish(&self, node: NodeId) -> bool {
        self.shortest[node].length != NEVER
    }

    /// Whether the first rule leads to it.
    pub fn is_reached(&self, node: NodeId) -> bool {
        self.ways_in.cost(node).is_some()
    }

    /// The tokens that a node can start with.
    pub fn first(&self, node: NodeId) -> &TokenSet {
        &self.sets[Set::First(node).index()]
    }

    /// The tokens that can come just after it in a program.
    pub fn follow(&self, node: NodeId) -> &TokenSet {
        &self.sets[Set::Follow(node).index()]
    }

    /// The parts that the parser can go into before the node has read anything.
    pub fn leading(&self, node: NodeId) -> &'g [NodeId] {
        let parts = self.grammar.inside(node);
        match self.grammar.item(node) {
            Item::Sequence(_) => self.leading_items(parts),
            _ => parts,
        }
    }

    /// Of some items in a row, those up to and including the first that must read something.
    pub fn leading_items<'i>(&self, items: &'i [NodeId]) -> &'i [NodeId] {
        items.split_inclusive(|&item| !self.can_be_empty(item)).next().unwrap_or_default()
    }

    fn link_first(&mut self, node: NodeId) {
        for &part in self.leading(node) {
            self.link(Set::First(part), Set::First(node), detour(self.grammar, &self.shortest, node, part));
        }
    }

    fn link_follow(&mut self, node: NodeId) {
        let Some(way_in) = self.ways_in.cost(node) else { return };
        let (item, parts) = (self.grammar.item(node), self.grammar.inside(node));
        if let Item::Sequence(_) = item {
            for pair in parts.windows(2) {
                self.link(Set::First(pair[1]), Set::Follow(pair[0]), way_in);
                if self.can_be_empty(pair[1]) {
                    self.link(Set::Follow(pair[1]), Set::Follow(pair[0]), 0);
                }
            }
            return parts.last().into_iter().for_each(|&last| self.link(Set::Follow(node), Set::Follow(last), 0));
        }
        for &part in parts {
            let extra = detour(self.grammar, &self.shortest, node, part);
            self.link(Set::Follow(node), Set::Follow(part), extra);
            if let Item::Repeat { .. } = item {
                let second_round = self.shortest[part].length;
                self.link(
                    Set::First(part),
                    Set::Follow(part),
                    way_in.saturating_add(extra).saturating_add(second_round),
                );
            }
        }
    }

    fn link(&mut self, from: Set, to: Set, cost: usize) {
        self.edges[from.index()].push((to.index(), cost));
    }

    /// Where each terminal comes into the graph.
    fn sources(&self) -> impl Iterator<Item = (Set, TerminalId)> + use<'g> {
        let grammar = self.grammar;
        let tokens = (0..grammar.nodes.len()).filter_map(|node| match grammar.item(node) {
            Item::Token(wanted) => Some((Set::First(node), wanted.terminal)),
            _ => None,
        });
        tokens.chain([(Set::Follow(grammar.rules[0].body), END)])
    }

    fn fill_sets(&mut self) {
        let (mut grown, mut is_waiting) = (VecDeque::new(), vec![false; self.sets.len()]);
        for (set, terminal) in self.sources() {
            self.sets[set.index()] = TokenSet::of(terminal);
            grown.push_back(set.index());
        }
        while let Some(from) = grown.pop_front() {
            is_waiting[from] = false;
            for &(to, _) in &self.edges[from] {
                let both = self.sets[to].with(&self.sets[from]);
                if core::mem::replace(&mut self.sets[to], both) != both && !is_waiting[to] {
                    is_waiting[to] = true;
                    grown.push_back(to);
                }
            }
        }
    }

    /// How a terminal gets into each set that has it.
    pub fn paths_of(&self, terminal: TerminalId) -> Paths {
        Paths::find(&self.edges, self.sources().filter(|source| source.1 == terminal).map(|(set, _)| set.index()))
    }
}

/// How many more tokens a node must read than its fewest, if it is to go through this part.
fn detour(grammar: &Grammar, shortest: &[Shortest], node: NodeId, part: NodeId) -> usize {
    match grammar.item(node) {
        Item::Sequence(_) => 0,
        _ => shortest[part].length.saturating_sub(shortest[node].length),
    }
}
