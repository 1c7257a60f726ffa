//! Shortest paths in a graph, by Dijkstra's method.

use alloc::collections::BinaryHeap;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Reverse;

/// For each vertex, where its edges lead and what each costs.
pub(super) type Edges = Vec<Vec<(usize, usize)>>;

pub(in crate::languages::grammar) struct Paths {
    /// For each vertex that is reached: the cost, and the vertex before it, which for a start is itself.
    arrivals: Vec<Option<(usize, usize)>>,
}

impl Paths {
    pub(super) fn find(edges: &Edges, starts: impl IntoIterator<Item = usize>) -> Self {
        let mut arrivals = vec![None; edges.len()];
        let mut waiting: BinaryHeap<_> = starts.into_iter().map(|start| Reverse((0, start, start))).collect();
        while let Some(Reverse((cost, vertex, before))) = waiting.pop() {
            if arrivals[vertex].is_none() {
                arrivals[vertex] = Some((cost, before));
                for &(next, extra) in &edges[vertex] {
                    waiting.push(Reverse((usize::saturating_add(cost, extra), next, vertex)));
                }
            }
        }
        Self { arrivals }
    }

    pub(super) fn cost(&self, vertex: usize) -> Option<usize> {
        self.arrivals[vertex].map(|(cost, _)| cost)
    }

    /// The path to a vertex, from that vertex back to its start.
    pub(super) fn back_from(&self, vertex: usize) -> impl Iterator<Item = usize> {
        let before =
            |&vertex: &usize| self.arrivals[vertex].map(|(_, before)| before).filter(|&before| before != vertex);
        core::iter::successors(Some(vertex), before)
    }
}
