//! What can be found wrong with a grammar without any program.

mod actions;
mod conflicts;
mod recursion;

use alloc::vec;
use alloc::vec::Vec;

use super::analysis::Analysis;
use super::model::{Item, NodeId};
use super::notation::printing::bare;
use crate::limits;
use crate::messages::{Message, grammar as say};
use crate::record::{Diagnostic, Source};

/// With any of these, the grammar is no compiler.
pub(super) fn errors(analysis: &Analysis, source: &Source) -> Vec<Diagnostic> {
    let mut errors = recursion::find(analysis, source);
    errors.extend(empty_loops(analysis).take(limits::ERRORS));
    errors.extend(actions::find(analysis.grammar));
    errors.truncate(limits::ERRORS);
    errors
}

pub(super) fn warnings(analysis: &Analysis, source: &Source) -> Vec<Diagnostic> {
    let all =
        endless_rules(analysis).into_iter().chain(conflicts::find(analysis, source)).chain(unused_rules(analysis));
    all.take(limits::ERRORS).collect()
}

fn empty_loops(analysis: &Analysis) -> impl Iterator<Item = Diagnostic> {
    analysis.grammar.nodes.iter().filter_map(|node| match node.item {
        Item::Repeat { body, .. } if analysis.can_be_empty(body) => {
            Some(Diagnostic::error(node.span, say::empty_loop()).with_help(mend_for_empty_loop(analysis, body)))
        }
        _ => None,
    })
}

fn mend_for_empty_loop(analysis: &Analysis, body: NodeId) -> Message {
    let grammar = analysis.grammar;
    match *grammar.item(body) {
        Item::Optional(inner) | Item::Repeat { body: inner, .. } if !analysis.can_be_empty(inner) => {
            say::loop_is_optional_already(bare(grammar, inner))
        }
        Item::Call(rule) => say::make_the_rule_read(&grammar.rules[rule].name),
        _ => say::make_each_round_read(),
    }
}

fn unused_rules(analysis: &Analysis) -> impl Iterator<Item = Diagnostic> {
    let rules = &analysis.grammar.rules;
    rules.iter().filter(|rule| !analysis.is_reached(rule.body)).map(|rule| {
        Diagnostic::warning(rule.span, say::rule_never_called(&rule.name))
            .with_help(say::call_it_or_remove_it(&rules[0].name))
    })
}

/// A rule that cannot finish stops all that need it too. Only those that lead back to themselves are to blame.
fn endless_rules(analysis: &Analysis) -> Vec<Diagnostic> {
    let grammar = analysis.grammar;
    let mut warnings = Vec::new();
    // For each node, the rule from which the search first came to it.
    let mut searched_from = vec![None; grammar.nodes.len()];
    for (index, rule) in grammar.rules.iter().enumerate().filter(|(_, rule)| !analysis.can_finish(rule.body)) {
        let mut node = rule.body;
        while searched_from[node].is_none() {
            searched_from[node] = Some(index);
            node = grammar.inside(node).iter().copied().find(|&part| !analysis.can_finish(part)).unwrap_or(node);
        }
        if searched_from[node] == Some(index) {
            let culprit = grammar.rule_of(node);
            let warning = Diagnostic::warning(culprit.span, say::rule_never_finishes(&culprit.name));
            warnings.push(warning.with_help(say::give_it_a_way_out(&culprit.name)));
        }
    }
    warnings
}
