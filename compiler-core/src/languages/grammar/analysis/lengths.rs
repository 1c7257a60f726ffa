//! How few tokens each node can read. None means that it can be empty.

use alloc::collections::BinaryHeap;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

use crate::languages::grammar::model::{Grammar, Item, NodeId};

/// The length of a node that can never finish.
pub(super) const NEVER: usize = usize::MAX;
/// A length can double with every rule, so it is counted only this far.
const VERY_LONG: usize = 1 << 20;

#[derive(Clone, Copy)]
pub(super) struct Shortest {
    pub length: usize,
    /// The part that gave it that length. For a choice, that is the alternative to take.
    pub way: NodeId,
}

/// Settles the nodes in order of length, as Dijkstra's method settles vertices.
pub(super) fn shortest(grammar: &Grammar) -> Vec<Shortest> {
    let count = grammar.nodes.len();
    let mut users = vec![Vec::new(); count];
    let mut ready = BinaryHeap::new();
    // For a sequence: how many of its items are yet to be settled, and the sum of the others.
    let mut sums = vec![(0, 0); count];
    for (node, sum) in sums.iter_mut().enumerate() {
        grammar.inside(node).iter().for_each(|&part| users[part].push(node));
        match grammar.item(node) {
            Item::Token(_) => ready.push(Reverse((1, node, node))),
            Item::Sequence(items) if !items.is_empty() => *sum = (items.len(), 0),
            Item::Call(_) | Item::Choice(_) | Item::Repeat { at_least_once: true, .. } => {}
            _ => ready.push(Reverse((0, node, node))),
        }
    }
    let mut settled = vec![Shortest { length: NEVER, way: 0 }; count];
    while let Some(Reverse((length, node, way))) = ready.pop() {
        if settled[node].length != NEVER {
            continue;
        }
        settled[node] = Shortest { length, way };
        for &user in &users[node] {
            let (unsettled, sum) = sums[user];
            sums[user] = (unsettled.saturating_sub(1), VERY_LONG.min(sum + length));
            if unsettled <= 1 {
                ready.push(Reverse((sums[user].1, user, node)));
            }
        }
    }
    settled
}
