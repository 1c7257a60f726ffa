//! Finds the places where one token of lookahead does not settle which way to go.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::languages::grammar::analysis::{Analysis, TokenSet};
use crate::languages::grammar::model::{Item, NodeId};
use crate::languages::grammar::notation::printing::bare;
use crate::messages::{Message, grammar as say};
use crate::record::{Diagnostic, Source};

/// Finding the program that shows a conflict takes a search of the whole grammar.
const MOST_CONFLICTS: usize = 20;

enum Conflict {
    /// The later alternative is never taken for this terminal.
    SameStart {
        earlier: NodeId,
        later: NodeId,
        terminal: usize,
    },
    BothEmpty {
        later: NodeId,
    },
    /// The node is never left empty, or its loop ended, before this terminal.
    MayFollow {
        node: NodeId,
        terminal: usize,
    },
}

pub(super) fn find(analysis: &Analysis, source: &Source) -> Vec<Diagnostic> {
    let mut conflicts = Vec::new();
    for node in (0..analysis.grammar.nodes.len()).filter(|&node| analysis.is_reached(node)) {
        let item = analysis.grammar.item(node);
        if let Item::Choice(alternatives) = item {
            among_alternatives(analysis, alternatives, &mut conflicts);
        }
        let may_go_in = match item {
            Item::Choice(alternatives) => {
                let Some(&empty) = alternatives.iter().find(|&&one| analysis.can_be_empty(one)) else { continue };
                // What the empty alternative can start with is for its own parts to report.
                analysis.first(node).without(analysis.first(empty))
            }
            Item::Optional(_) | Item::Repeat { .. } => *analysis.first(node),
            _ => continue,
        };
        let shared = may_go_in.shared_with(analysis.follow(node)).least();
        conflicts.extend(shared.map(|terminal| Conflict::MayFollow { node, terminal }));
    }
    conflicts.iter().take(MOST_CONFLICTS).map(|conflict| describe(analysis, source, conflict)).collect()
}

fn among_alternatives(analysis: &Analysis, alternatives: &[NodeId], conflicts: &mut Vec<Conflict>) {
    let (mut taken, mut has_empty) = (TokenSet::default(), false);
    for &later in alternatives {
        if conflicts.len() >= MOST_CONFLICTS {
            return;
        }
        if let Some(terminal) = analysis.first(later).shared_with(&taken).least() {
            let earlier = alternatives.iter().copied().find(|&one| analysis.first(one).has(terminal));
            conflicts.extend(earlier.map(|earlier| Conflict::SameStart { earlier, later, terminal }));
        } else if has_empty && analysis.can_be_empty(later) {
            conflicts.push(Conflict::BothEmpty { later });
        }
        taken = taken.with(analysis.first(later));
        has_empty |= analysis.can_be_empty(later);
    }
}

fn describe(analysis: &Analysis, source: &Source, conflict: &Conflict) -> Diagnostic {
    let grammar = analysis.grammar;
    let shown = |terminal: usize| &grammar.terminals[terminal].shown;
    let warning = |node: NodeId, message| Diagnostic::warning(grammar.nodes[node].span, message);
    let with_program = |program: Option<String>, mend: Message| match program {
        Some(program) => say::shown_by(program, mend),
        None => mend,
    };
    match *conflict {
        Conflict::SameStart { earlier, later, terminal } => {
            let line = source.line_of(grammar.nodes[earlier].span);
            let mend = factored(analysis, earlier, later).map_or_else(say::factor_them, say::factor_them_as);
            warning(later, say::same_start(line, shown(terminal)))
                .with_help(with_program(analysis.program_starting(later, terminal), mend))
        }
        Conflict::BothEmpty { later } => warning(later, say::both_empty()).with_help(say::keep_one_empty()),
        Conflict::MayFollow { node, terminal } => {
            let is_loop = matches!(grammar.item(node), Item::Repeat { .. });
            let message =
                if is_loop { say::loop_may_follow(shown(terminal)) } else { say::part_may_follow(shown(terminal)) };
            warning(node, message)
                .with_help(with_program(analysis.program_followed_by(node, terminal), say::close_it_with_a_word()))
        }
    }
}

/// Two alternatives as one, if they start with the very same items: `'a' ( 'b' | 'c' )`.
fn factored(analysis: &Analysis, earlier: NodeId, later: NodeId) -> Option<String> {
    const MOST_ITEMS: usize = 12;
    let grammar = analysis.grammar;
    let items_of = |alternative: NodeId| -> Vec<_> {
        let items = if let Item::Sequence(items) = grammar.item(alternative) {
            items.clone()
        } else {
            Vec::from([alternative])
        };
        let spell = |item| match grammar.item(item) {
            Item::Action(_) => None,
            Item::Choice(_) => Some(format!("( {} )", bare(grammar, item))),
            _ => Some(bare(grammar, item)),
        };
        items.into_iter().filter_map(spell).collect()
    };
    let (one, other) = (items_of(earlier), items_of(later));
    let shared = one.iter().zip(&other).take_while(|(one, other)| one == other).count();
    let ending = match (one[shared..].join(" "), other[shared..].join(" ")) {
        (one, other) if one.is_empty() && other.is_empty() => return None,
        (one, other) if one.is_empty() || other.is_empty() => format!("[ {one}{other} ]"),
        (one, other) => format!("( {one} | {other} )"),
    };
    (shared > 0 && one.len().max(other.len()) <= MOST_ITEMS).then(|| format!("{} {ending}", one[..shared].join(" ")))
}
