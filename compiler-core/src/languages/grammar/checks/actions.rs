//! Finds what an action uses but may not have: a kept token, or a label.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use crate::languages::grammar::model::{Grammar, Item, NodeId, Piece};
use crate::limits;
use crate::messages::{Message, grammar as say, syntax};
use crate::record::Diagnostic;
use crate::syntax::spelling;

/// A bit for each of a rule's kept names.
type Kept = u64;

pub(super) fn find(grammar: &Grammar) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    for rule in &grammar.rules {
        surely_kept(grammar, rule.body, 0, &mut errors);
    }
    labels_never_posted(grammar, &mut errors);
    errors
}

/// What has been kept after a node by every way through it, given what had been before.
fn surely_kept(grammar: &Grammar, node: NodeId, before: Kept, errors: &mut Vec<Diagnostic>) -> Kept {
    match grammar.item(node) {
        Item::Token(wanted) => before | wanted.kept_as.map_or(0, |index| 1 << index),
        Item::Call(_) => before,
        Item::Action(lines) => {
            for piece in lines.iter().flat_map(|line| &line.pieces) {
                match *piece {
                    Piece::Kept { index, span, .. } if before & 1 << index == 0 && errors.len() < limits::ERRORS => {
                        let name = &grammar.rule_of(node).kept[index];
                        let help = advice_on_kept(grammar, node, index);
                        errors.push(Diagnostic::error(span, say::may_not_be_matched(name)).with_help(help));
                    }
                    _ => {}
                }
            }
            before
        }
        Item::Sequence(items) => items.iter().fold(before, |kept, &item| surely_kept(grammar, item, kept, errors)),
        Item::Choice(alternatives) => {
            alternatives.iter().fold(Kept::MAX, |kept, &one| kept & surely_kept(grammar, one, before, errors))
        }
        Item::Repeat { body, at_least_once: true } => surely_kept(grammar, *body, before, errors),
        Item::Repeat { body, .. } | Item::Optional(body) => {
            surely_kept(grammar, *body, before, errors);
            before
        }
    }
}

fn advice_on_kept(grammar: &Grammar, action: NodeId, index: usize) -> Message {
    let (rule, names) = (grammar.nodes[action].rule, &grammar.rule_of(action).kept);
    let matched: Vec<_> = (grammar.nodes.iter().filter(|node| node.rule == rule))
        .filter_map(|node| if let Item::Token(wanted) = node.item { wanted.kept_as } else { None })
        .collect();
    if matched.contains(&index) {
        return say::move_the_action(&names[index]);
    }
    let near = spelling::nearest(&names[index], matched.iter().map(|&other| names[other].as_str()));
    near.map_or_else(|| say::keep_it_first(&names[index]), syntax::did_you_mean)
}

/// Those that no way through their rule posts. The rest are checked as a program is compiled.
fn labels_never_posted(grammar: &Grammar, errors: &mut Vec<Diagnostic>) {
    let (mut posted, mut posted_by_a_callee) = (BTreeSet::new(), BTreeSet::new());
    for (rule, line) in grammar.action_lines() {
        match line.posted() {
            Some(Piece::Label { index, .. }) => posted.insert((rule, *index)),
            Some(Piece::OuterLabel { name, .. }) => posted_by_a_callee.insert(name),
            _ => false,
        };
    }
    let all_labels: BTreeSet<_> = grammar.rules.iter().flat_map(|rule| &rule.labels).collect();
    for (rule, piece) in
        grammar.action_lines().flat_map(|(rule, line)| line.pieces.iter().map(move |piece| (rule, piece)))
    {
        match piece {
            &Piece::Label { index, span } => {
                let name = &grammar.rules[rule].labels[index];
                // Noting it as posted keeps the error to one for each label.
                if !posted_by_a_callee.contains(name) && posted.insert((rule, index)) {
                    errors.push(Diagnostic::error(span, say::label_never_posted(name)).with_help(say::post_it(name)));
                }
            }
            Piece::OuterLabel { name, span } if !all_labels.contains(name) => {
                errors.push(
                    Diagnostic::error(*span, say::no_rule_has_the_label(name))
                        .with_help(say::post_it_in_the_loop(name)),
                );
            }
            _ => {}
        }
    }
}
