//! Finds left recursion, and rewrites it as a loop.

use alloc::format;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use crate::languages::grammar::analysis::Analysis;
use crate::languages::grammar::model::{Item, NodeId};
use crate::languages::grammar::notation::printing::in_full;
use crate::messages::grammar as say;
use crate::record::{Diagnostic, Source};

const MOST_REPORTED: usize = 10;
/// A rewriting that takes more unfolding than this would be too long to read.
const MOST_UNFOLDINGS: usize = 40;
const MOST_RULES_NAMED: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Search {
    NotBegun,
    /// The node is on the path, at this depth.
    Open(usize),
    Done,
}

/// A depth-first search of what the parser can go into without reading a token. A way back to an open node is a loop.
pub(super) fn find(analysis: &Analysis, source: &Source) -> Vec<Diagnostic> {
    let mut states = vec![Search::NotBegun; analysis.grammar.nodes.len()];
    let (mut errors, mut blamed) = (Vec::new(), Vec::new());
    for rule in &analysis.grammar.rules {
        if states[rule.body] != Search::NotBegun {
            continue;
        }
        states[rule.body] = Search::Open(0);
        let mut path = vec![(rule.body, analysis.leading(rule.body).iter())];
        while let Some((node, parts)) = path.last_mut() {
            let Some(&part) = parts.next() else {
                states[*node] = Search::Done;
                path.pop();
                continue;
            };
            match states[part] {
                Search::NotBegun => {
                    states[part] = Search::Open(path.len());
                    path.push((part, analysis.leading(part).iter()));
                }
                Search::Open(depth) if !blamed.contains(&part) && blamed.len() < MOST_REPORTED => {
                    blamed.push(part);
                    errors.push(describe(analysis, source, path[depth..].iter().map(|&(node, _)| node).collect()));
                }
                _ => {}
            }
        }
    }
    errors
}

/// `cycle` starts with the body of a rule, and ends with a call of that rule.
fn describe(analysis: &Analysis, source: &Source, cycle: Vec<NodeId>) -> Diagnostic {
    let grammar = analysis.grammar;
    let (index, name) = (grammar.nodes[cycle[0]].rule, &grammar.rule_of(cycle[0]).name);
    let calls: Vec<_> = cycle.into_iter().filter(|&node| matches!(grammar.item(node), Item::Call(_))).collect();
    let message = if calls.len() == 1 {
        say::left_recursion(name)
    } else {
        let mut chain: Vec<_> =
            calls.iter().take(MOST_RULES_NAMED).map(|&call| grammar.rule_of(call).name.as_str()).collect();
        chain.extend((calls.len() > MOST_RULES_NAMED).then_some("…"));
        say::indirect_left_recursion(name, format!("{} → {name}", chain.join(" → ")))
    };
    let help = match split(analysis, index) {
        Some((starts, _)) if starts.is_empty() => say::needs_another_start(name),
        Some((starts, rounds)) => {
            say::write_it_as_a_loop(format!("{name} ::= {}", as_a_loop(analysis, source, &starts, &rounds)))
        }
        None => say::loops_in_general(),
    };
    Diagnostic::error(grammar.nodes[calls[0]].span, message).with_help(help)
}

type Alternatives = Vec<Vec<NodeId>>;

/// Unfolds a rule until each alternative either cannot start with the rule, or is the rule and then something more.
/// Gives the first kind, and the "something more" of the second.
fn split(analysis: &Analysis, rule: usize) -> Option<(Alternatives, Alternatives)> {
    let grammar = analysis.grammar;
    let leads_back = nodes_that_lead_to(analysis, rule);
    let (mut starts, mut rounds) = (Vec::new(), Vec::new());
    let mut to_do = vec![vec![grammar.rules[rule].body]];
    for _ in 0..MOST_UNFOLDINGS {
        let Some(items) = to_do.pop() else { return Some((starts, rounds)) };
        if !analysis.leading_items(&items).iter().any(|&item| leads_back[item]) {
            starts.push(items);
            continue;
        }
        let (first, rest) = (items[0], &items[1..]);
        let mut go_on_with = |parts: &[NodeId]| to_do.push([parts, rest].concat());
        match grammar.item(first) {
            // A round that can read nothing would make the loop endless.
            Item::Call(callee) if *callee == rule && rest.iter().all(|&item| analysis.can_be_empty(item)) => {
                return None;
            }
            Item::Call(callee) if *callee == rule => rounds.push(rest.to_vec()),
            Item::Call(_) | Item::Sequence(_) => go_on_with(grammar.inside(first)),
            Item::Choice(alternatives) => alternatives.iter().rev().for_each(|&one| go_on_with(&[one])),
            Item::Optional(body) => [&[][..], &[*body]].into_iter().for_each(go_on_with),
            Item::Repeat { body, at_least_once: false } => [&[][..], &[*body, first]].into_iter().for_each(go_on_with),
            // No loop writes an action's lines in the order that the recursion would have.
            _ => return None,
        }
    }
    None
}

/// By node: whether it can call the rule before it has read a token.
fn nodes_that_lead_to(analysis: &Analysis, rule: usize) -> Vec<bool> {
    let count = analysis.grammar.nodes.len();
    let mut users = vec![Vec::new(); count];
    for node in 0..count {
        analysis.leading(node).iter().for_each(|&part| users[part].push(node));
    }
    let (mut leads, mut to_do) = (vec![false; count], users[analysis.grammar.rules[rule].body].clone());
    while let Some(node) = to_do.pop() {
        if !core::mem::replace(&mut leads[node], true) {
            to_do.extend(&users[node]);
        }
    }
    leads
}

fn as_a_loop(analysis: &Analysis, source: &Source, starts: &Alternatives, rounds: &Alternatives) -> String {
    let joined = |alternatives: &Alternatives| {
        alternatives.iter().map(|items| in_full(analysis.grammar, source, items)).collect::<Vec<_>>().join(" | ")
    };
    match &starts[..] {
        [_] if joined(starts) == "ε" => format!("( {} )*", joined(rounds)),
        [_] => format!("{} ( {} )*", joined(starts), joined(rounds)),
        _ => format!("( {} ) ( {} )*", joined(starts), joined(rounds)),
    }
}
