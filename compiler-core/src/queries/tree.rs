//! The parse tree, whole or without what only the grammar needs.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use crate::compilation::Compilation;
use crate::record::{EventKind, TokenKind};

/// A rule or a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeNode {
    /// Its [`Enter`](EventKind::Enter) or [`Match`](EventKind::Match).
    pub event: usize,
    /// Its parent's index in the same list. That comes before it, and its children are in order.
    pub parent: Option<usize>,
}

/// What a rule or a token comes to, for the rule around it. Each holds the event of a node.
#[derive(Clone, Copy)]
enum Part {
    Operand(usize),
    Operator(usize),
    /// An operator with its right operand, as `Add ::= '+' Term` reads them. The left one, if any, comes before.
    Tail(usize, usize),
    Other(usize),
}

/// An operator that waits for its right operand, or an open parenthesis.
#[derive(Clone, Copy)]
struct Waiting {
    event: usize,
    binding: u8,
    operands: usize,
}

// How tightly operators bind. It matters only where one rule reads several kinds, as Simple's does.
const PARENTHESIS: u8 = 0;
const SUM: u8 = 1;
const PRODUCT: u8 = 2;
const SIGN: u8 = 3;
const POWER: u8 = 4;

impl Compilation {
    /// The rules and tokens among some events.
    pub fn tree(&self, events: Range<usize>) -> Vec<TreeNode> {
        let mut tree = Tree::new(self);
        let mut roots = Vec::new();
        for event in tree.nodes_among(events.clone()) {
            match self.events()[event].parent.filter(|parent| events.contains(parent)) {
                Some(parent) => tree.children[parent].push(event),
                None => roots.push(event),
            }
        }
        tree.list(&roots)
    }

    /// The same, but a rule with one child gives way to it, an operator is the parent of its operands, and parentheses
    /// that only group are gone. So `2 + 3 * 4` is five nodes.
    pub fn compact_tree(&self, events: Range<usize>) -> Vec<TreeNode> {
        let mut tree = Tree::new(self);
        // Backwards, so that a rule is reached after all that it holds. Each list is reversed.
        let mut parts = vec![Vec::new(); self.events().len()];
        let mut roots = Vec::new();
        for event in tree.nodes_among(events.clone()).into_iter().rev() {
            let mut own = core::mem::take(&mut parts[event]);
            own.reverse();
            let part = match self.events()[event].kind {
                EventKind::Match { token } => Some(part_of_token(self.tokens()[token].kind, event)),
                _ => tree.part_of_rule(event, &own),
            };
            match self.events()[event].parent.filter(|parent| events.contains(parent)) {
                Some(parent) => parts[parent].extend(part),
                None => roots.extend(part.map(|part| tree.node_of(part))),
            }
        }
        roots.reverse();
        tree.list(&roots)
    }
}

fn part_of_token(kind: TokenKind, event: usize) -> Part {
    match kind {
        TokenKind::AddOp | TokenKind::MulOp | TokenKind::RelOp | TokenKind::BoolOp => Part::Operator(event),
        TokenKind::Name | TokenKind::Number | TokenKind::Text => Part::Operand(event),
        _ => Part::Other(event),
    }
}

struct Tree<'c> {
    compilation: &'c Compilation,
    /// By event.
    children: Vec<Vec<usize>>,
}

impl<'c> Tree<'c> {
    fn new(compilation: &'c Compilation) -> Self {
        Self { compilation, children: vec![Vec::new(); compilation.events().len()] }
    }

    fn nodes_among(&self, events: Range<usize>) -> Vec<usize> {
        let all = self.compilation.events();
        let is_node = |&event: &usize| matches!(all[event].kind, EventKind::Enter { .. } | EventKind::Match { .. });
        (events.start..events.end.min(all.len())).filter(is_node).collect()
    }

    fn list(&self, roots: &[usize]) -> Vec<TreeNode> {
        let mut to_do: Vec<_> = roots.iter().rev().map(|&event| TreeNode { event, parent: None }).collect();
        let mut nodes = Vec::new();
        while let Some(node) = to_do.pop() {
            let parent = Some(nodes.len());
            to_do.extend(self.children[node.event].iter().rev().map(|&event| TreeNode { event, parent }));
            nodes.push(node);
        }
        nodes
    }

    /// A tail that nothing comes before is a sign.
    fn node_of(&mut self, part: Part) -> usize {
        match part {
            Part::Operand(event) | Part::Operator(event) | Part::Other(event) => event,
            Part::Tail(operator, operand) => {
                self.children[operator] = vec![operand];
                operator
            }
        }
    }

    /// A rule that has read nothing comes to nothing.
    fn part_of_rule(&mut self, rule: usize, parts: &[Part]) -> Option<Part> {
        let events = self.compilation.events();
        let is_statement = events[rule].parent.is_some_and(|outer| events[outer].statement != events[rule].statement);
        let as_whole = if is_statement { Part::Other } else { Part::Operand };
        Some(match *parts {
            [] => return None,
            [Part::Other(statement)] if events[statement].statement != events[rule].statement => Part::Other(statement),
            [only] => as_whole(self.node_of(only)),
            [Part::Operator(operator), operand @ (Part::Operand(_) | Part::Tail(..))] if !is_statement => {
                Part::Tail(operator, self.node_of(operand))
            }
            _ if !is_statement && self.is_formula(parts) => Part::Operand(self.formula(parts)),
            _ => {
                self.children[rule] = parts.iter().map(|&part| self.node_of(part)).collect();
                as_whole(rule)
            }
        })
    }

    fn text(&self, event: usize) -> &'c str {
        self.compilation.source().slice(self.compilation.events()[event].span)
    }

    /// Whether the parts are operands with operators between them, and nothing else but signs and parentheses.
    fn is_formula(&self, parts: &[Part]) -> bool {
        let (mut wants_operand, mut open) = (true, 0);
        for &part in parts {
            match (part, wants_operand) {
                (Part::Operand(_), true) | (Part::Tail(..), _) => wants_operand = false,
                (Part::Operator(_), _) => wants_operand = true,
                (Part::Other(event), true) if self.text(event) == "(" => open += 1,
                (Part::Other(event), false) if self.text(event) == ")" && open > 0 => open -= 1,
                _ => return false,
            }
        }
        !wants_operand && open == 0
    }

    /// Gives each operator its operands, by Dijkstra's method, and gives the one that is applied last.
    fn formula(&mut self, parts: &[Part]) -> usize {
        let (mut operands, mut waiting) = (Vec::new(), Vec::new());
        let mut wants_operand = true;
        for &part in parts {
            match part {
                Part::Operand(event) => operands.push(event),
                Part::Tail(..) if wants_operand => operands.push(self.node_of(part)),
                Part::Tail(event, right) => {
                    self.apply_down_to(SUM, &mut waiting, &mut operands);
                    waiting.push(Waiting { event, binding: SUM, operands: 2 });
                    operands.push(right);
                }
                Part::Operator(event) if wants_operand => waiting.push(Waiting { event, binding: SIGN, operands: 1 }),
                Part::Operator(event) => {
                    let binding = self.binding_of(event);
                    // A power groups to the right.
                    self.apply_down_to(binding + u8::from(binding == POWER), &mut waiting, &mut operands);
                    waiting.push(Waiting { event, binding, operands: 2 });
                }
                Part::Other(event) if wants_operand => {
                    waiting.push(Waiting { event, binding: PARENTHESIS, operands: 0 })
                }
                Part::Other(_) => {
                    self.apply_down_to(SUM, &mut waiting, &mut operands);
                    waiting.pop();
                }
            }
            wants_operand = matches!(part, Part::Operator(_)) || (wants_operand && matches!(part, Part::Other(_)));
        }
        self.apply_down_to(SUM, &mut waiting, &mut operands);
        operands[0]
    }

    fn binding_of(&self, operator: usize) -> u8 {
        let EventKind::Match { token } = self.compilation.events()[operator].kind else { return SUM };
        match self.compilation.tokens()[token].kind {
            _ if self.text(operator) == "^" => POWER,
            TokenKind::MulOp => PRODUCT,
            _ => SUM,
        }
    }

    fn apply_down_to(&mut self, binding: u8, waiting: &mut Vec<Waiting>, operands: &mut Vec<usize>) {
        while let Some(operator) = waiting.pop_if(|top| top.binding >= binding) {
            self.children[operator.event] = operands.split_off(operands.len() - operator.operands);
            operands.push(operator.event);
        }
    }
}
