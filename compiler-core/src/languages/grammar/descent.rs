//! Runs a grammar as a recursive-descent parser. It keeps its own stack, so no program can overflow the real one.

use alloc::vec;
use alloc::vec::Vec;

use super::analysis::{Analysis, TokenSet};
use super::emitting::{Kept, Label, Names};
use super::model::{END, Grammar, Item, NAME, NUMBER, NodeId, TerminalId, Wanted};
use crate::limits;
use crate::messages::{Message, grammar as say, syntax};
use crate::record::{Diagnostic, GrammarStep, Production, Span, TokenKind, Turn};
use crate::syntax::{OpenRule, Parsed, Parser, spelling};
use crate::target::Target;

/// The work that a compile may take. A program that fills a segment takes a small part of it.
const MOST_WORK: usize = 5_000_000;
const MOST_EVENTS: usize = 600_000;
/// A list that is written by right recursion is not nested, but each of its items is a call in progress.
const MOST_CALLS: usize = 10_000;
const MOST_TOKENS_LISTED: usize = 12;

pub(super) type Compiler<'s, 'g> = Parser<'s, Descent<'g>>;

pub(super) struct Descent<'g> {
    pub analysis: &'g Analysis<'g>,
    /// By token.
    terminals: Vec<Option<TerminalId>>,
    /// By rule.
    is_statement: Vec<bool>,
    nesting: Vec<usize>,
    pub calls: Vec<Call>,
    tasks: Vec<Task>,
    pub work: usize,
    /// What the parser has looked for since it last took a token.
    expected: TokenSet,
    /// The latest choice that is yet to be put down against an event.
    decision: Option<(Turn, NodeId)>,
    /// The index of the token after the last statement that ended.
    pub after_statement: usize,
    pub steps: Vec<GrammarStep>,
    pub names: Names,
}

/// One call of a rule.
pub(super) struct Call {
    pub rule: usize,
    pub kept: Vec<Kept>,
    pub labels: Vec<Label>,
    open: OpenRule,
    is_nested: bool,
    /// The first token that it met.
    start: Span,
}

enum Task {
    /// `since` is the index of the first token of the sequence that the node is in.
    Parse {
        node: NodeId,
        since: usize,
    },
    /// Goes on with a sequence, from one of its items.
    Continue {
        sequence: NodeId,
        item: usize,
        since: usize,
    },
    /// Goes round a loop, if it can.
    Repeat(NodeId),
    Return,
}

impl<'g> Descent<'g> {
    pub fn new(analysis: &'g Analysis<'g>, terminals: Vec<Option<TerminalId>>, target: Target) -> Self {
        Self {
            analysis,
            terminals,
            is_statement: analysis.statements(),
            nesting: vec![0; analysis.grammar.rules.len()],
            calls: Vec::new(),
            tasks: Vec::new(),
            work: 0,
            expected: TokenSet::default(),
            decision: None,
            after_statement: 0,
            steps: Vec::new(),
            names: Names::new(analysis.grammar, target),
        }
    }
}

impl<'g> Compiler<'_, 'g> {
    pub(super) fn grammar(&self) -> &'g Grammar {
        self.state.analysis.grammar
    }

    pub(super) fn program(&mut self) -> Parsed {
        let outcome = self.call(0, None).and_then(|()| self.carry_out_tasks()).and_then(|()| self.end_of_program());
        while let Some(call) = self.state.calls.pop() {
            self.abandon_rule(call.open);
        }
        outcome
    }

    fn carry_out_tasks(&mut self) -> Parsed {
        while let Some(task) = self.state.tasks.pop() {
            self.spend(1)?;
            match task {
                Task::Parse { node, since } => self.parse(node, since)?,
                Task::Continue { sequence, item, since } => {
                    if let Some(&node) = self.grammar().inside(sequence).get(item) {
                        self.state.tasks.push(Task::Continue { sequence, item: item + 1, since });
                        self.state.tasks.push(Task::Parse { node, since });
                    }
                }
                Task::Repeat(node) => self.repeat(node),
                Task::Return => self.finish_call()?,
            }
        }
        Ok(())
    }

    fn parse(&mut self, node: NodeId, since: usize) -> Parsed {
        match self.grammar().item(node) {
            Item::Token(wanted) => self.token(node, *wanted)?,
            Item::Call(rule) => self.call(*rule, Some(node))?,
            Item::Action(lines) => lines.iter().try_for_each(|line| self.emit(line, since))?,
            Item::Sequence(_) => {
                self.state.tasks.push(Task::Continue { sequence: node, item: 0, since: self.position() })
            }
            Item::Choice(alternatives) => self.choose(node, alternatives)?,
            Item::Optional(body) if self.can_start(*body) => self.go_into(*body),
            Item::Optional(_) => self.state.decision = Some((Turn::Skips, node)),
            Item::Repeat { at_least_once: false, .. } => self.repeat(node),
            Item::Repeat { body, .. } => {
                self.state.tasks.push(Task::Repeat(node));
                self.state.tasks.push(Task::Parse { node: *body, since: self.position() });
            }
        }
        Ok(())
    }

    fn choose(&mut self, node: NodeId, alternatives: &[NodeId]) -> Parsed {
        let analysis = self.state.analysis;
        self.spend(alternatives.len())?;
        if let Some(next) = self.lookahead().filter(|_| self.can_start(node)) {
            let chosen = alternatives.iter().find(|&&alternative| analysis.first(alternative).has(next));
            chosen.into_iter().for_each(|&chosen| self.go_into(chosen));
            return Ok(());
        }
        match alternatives.iter().find(|&&alternative| analysis.can_be_empty(alternative)) {
            Some(&empty) => {
                self.go_into(empty);
                self.state.decision = Some((Turn::TakesTheEmpty, node));
                Ok(())
            }
            None => self.syntax_error(Some(node)),
        }
    }

    fn repeat(&mut self, node: NodeId) {
        if self.can_start(node) {
            self.state.tasks.push(Task::Repeat(node));
            self.go_into(self.grammar().inside(node)[0]);
        } else {
            self.state.decision = Some((Turn::EndsTheLoop, node));
        }
    }

    fn go_into(&mut self, node: NodeId) {
        self.state.decision = Some((Turn::Takes, node));
        self.state.tasks.push(Task::Parse { node, since: self.position() });
    }

    /// There is none for text that is no token.
    fn lookahead(&self) -> Option<TerminalId> {
        self.state.terminals.get(self.position()).copied().unwrap_or(Some(END))
    }

    fn can_start(&mut self, node: NodeId) -> bool {
        let first = self.state.analysis.first(node);
        let can_start = self.lookahead().is_some_and(|next| first.has(next));
        if !can_start {
            self.state.expected = self.state.expected.with(first);
        }
        can_start
    }

    fn token(&mut self, node: NodeId, wanted: Wanted) -> Parsed {
        if !self.can_start(node) {
            return self.syntax_error(Some(node));
        }
        let span = self.look_span();
        self.take();
        self.state.expected = TokenSet::default();
        let outcome = self.keep(wanted, span);
        self.put_down(self.grammar().nodes[node].span, Some(node));
        outcome
    }

    /// `caller` is the node that calls it, unless it is the first rule.
    fn call(&mut self, rule: usize, caller: Option<NodeId>) -> Parsed {
        let grammar = self.grammar();
        let is_nested = caller.is_some_and(|node| !is_last_to_read(grammar, node));
        if is_nested && self.state.nesting[rule] > limits::NESTING {
            return self.too_deep();
        }
        if self.state.calls.len() == MOST_CALLS {
            let error = Diagnostic::error(self.look_span(), say::too_many_calls(MOST_CALLS));
            return self.fail(error.with_help(say::use_a_loop(&grammar.rules[rule].name)));
        }
        let open = self.open_rule(Production::Made(rule), self.state.is_statement[rule])?;
        self.put_down(caller.map_or(grammar.rules[rule].span, |node| grammar.nodes[node].span), caller);
        let kept = vec![Kept::default(); grammar.rules[rule].kept.len()];
        let labels = vec![Label::default(); grammar.rules[rule].labels.len()];
        self.state.calls.push(Call { rule, kept, labels, open, is_nested, start: self.look_span() });
        self.state.nesting[rule] += usize::from(is_nested);
        self.state.tasks.extend([Task::Return, Task::Parse { node: grammar.rules[rule].body, since: self.position() }]);
        Ok(())
    }

    fn finish_call(&mut self) -> Parsed {
        self.check_labels_are_posted()?;
        let Some(Call { rule, open, is_nested, .. }) = self.state.calls.pop() else { return Ok(()) };
        self.close_rule(open);
        self.put_down(self.grammar().rules[rule].span, None);
        self.state.nesting[rule] -= usize::from(is_nested);
        if self.state.is_statement[rule] {
            self.state.after_statement = self.position();
        }
        Ok(())
    }

    fn end_of_program(&mut self) -> Parsed {
        if self.at_end() {
            return Ok(());
        }
        if self.state.expected.is_empty() {
            return self.reject(syntax::left_over, Some(say::first_rule_has_ended(&self.grammar().rules[0].name)));
        }
        self.state.expected = self.state.expected.with(&TokenSet::of(END));
        self.syntax_error(None)
    }

    pub(super) fn spend(&mut self, work: usize) -> Parsed {
        self.state.work += work;
        if self.state.work > MOST_WORK || self.record.events.len() > MOST_EVENTS {
            return self
                .fail(Diagnostic::error(self.look_span(), say::too_much_work()).with_help(say::shorten_either()));
        }
        Ok(())
    }

    /// Says where in the grammar the events since the last call of this came from.
    pub(super) fn put_down(&mut self, place: Span, part: Option<NodeId>) {
        while self.state.steps.len() < self.record.events.len() {
            self.state.steps.push(GrammarStep { place, part, decision: self.state.decision.take() });
        }
    }

    /// At the end of the text, the list of all that could come next hides the one token that has to.
    fn left_open(&self, node: NodeId) -> Option<Message> {
        let grammar = self.grammar();
        let call = self.state.calls.last().filter(|call| call.start != self.look_span())?;
        let needed: Vec<_> = self.state.analysis.first(node).members().collect();
        let is_hidden = needed.len() == 1 && self.state.expected.members().count() > 1;
        is_hidden.then(|| {
            say::still_needs(&grammar.rules[call.rule].name, self.source.line_of(call.start), listed(grammar, &needed))
        })
    }

    fn syntax_error(&mut self, node: Option<NodeId>) -> Parsed {
        let grammar = self.grammar();
        let expected: Vec<_> = self.state.expected.members().collect();
        let keywords = expected.iter().map(|&terminal| grammar.terminals[terminal].shown.trim_matches('\''));
        let near = spelling::nearest(self.look(), keywords.filter(|word| !matches!(*word, "name" | "number")));
        let left_open = node.filter(|_| self.at_end()).and_then(|node| self.left_open(node));
        let help = left_open.unwrap_or_else(|| match (near, node) {
            (Some(near), _) if self.at_kind(TokenKind::Name) => syntax::did_you_mean(near),
            _ if self.at_kind(TokenKind::Keyword) && expected.contains(&NAME) => say::keyword_is_no_name(self.look()),
            (_, Some(node)) => {
                say::rule_at_work(&grammar.rule_of(node).name, self.source.line_of(grammar.nodes[node].span))
            }
            (_, None) => say::first_rule_has_ended(&grammar.rules[0].name),
        });
        let outcome = self.reject(|found| syntax::expected(listed(grammar, &expected), found), Some(help));
        self.state.decision = None;
        self.put_down(node.map_or(grammar.rules[0].span, |node| grammar.nodes[node].span), None);
        outcome
    }
}

/// Whether its rule has nothing but actions left after a node.
fn is_last_to_read(grammar: &Grammar, node: NodeId) -> bool {
    let is_action = |&item: &NodeId| matches!(grammar.item(item), Item::Action(_));
    let mut outwards = core::iter::successors(Some(node), |&inner| grammar.nodes[inner].parent);
    outwards.all(|outer| {
        !matches!(grammar.item(outer), Item::Repeat { .. }) && grammar.neighbours(outer).1.iter().all(is_action)
    })
}

/// Such as "a number, '(' or '-'".
fn listed(grammar: &Grammar, terminals: &[TerminalId]) -> Message {
    let word = |terminal: TerminalId| match terminal {
        END => syntax::end_of_text(),
        NAME => syntax::a_name(),
        NUMBER => syntax::a_number(),
        _ => syntax::verbatim(&grammar.terminals[terminal].shown),
    };
    let mut words: Vec<_> =
        terminals.iter().filter(|&&terminal| terminal != END).map(|&terminal| word(terminal)).collect();
    if words.len() > MOST_TOKENS_LISTED + 1 {
        let others = words.drain(MOST_TOKENS_LISTED..).count();
        words.push(say::one_of_others(others));
    }
    words.extend(terminals.contains(&END).then(|| word(END)));
    let Some(last) = words.pop() else { return say::nothing_at_all() };
    words.into_iter().reduce(say::then_a_comma).into_iter().fold(last, |last, others| syntax::either(others, last))
}
