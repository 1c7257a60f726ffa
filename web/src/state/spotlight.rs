//! Where the timeline is, in terms that every pane understands.

use compiler_core::{Compilation, EventKind, Span, Status};
use leptos::prelude::*;

use super::runner::Runner;
use super::timeline::Timeline;

/// The piece of the program that all panes mark: the compiler's latest event, the next instruction, or else the error.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Spotlight {
    pub span: Option<Span>,
    /// It has a row in the trace.
    pub event: Option<usize>,
    /// The `Enter` of the rule at work.
    pub rule: Option<usize>,
    /// While compiling, the index of the next token.
    pub lookahead: Option<usize>,
    /// That token, unless the source has ended.
    pub next: Option<Span>,
    /// While compiling, where the last token that was consumed ends.
    pub read_to: usize,
}

impl Spotlight {
    pub fn find(compilation: &Compilation, timeline: Timeline, runner: Runner) -> Self {
        if let Some(event) = timeline.event.get() {
            return Self::while_compiling(compilation, event);
        }
        let Some(now) = runner.now.get() else {
            let error = compilation.events().iter().position(|event| matches!(event.kind, EventKind::Error { .. }));
            return Self::on(compilation, None, error);
        };
        // At full speed the mark would only flicker.
        let is_running = runner.moving.get() && now.status == Status::Ready;
        let line = now.program_line.filter(|_| !is_running).map(|index| &compilation.lines()[index]);
        line.map_or_else(Self::default, |line| Self::on(compilation, line.span, line.event))
    }

    fn on(compilation: &Compilation, span: Option<Span>, event: Option<usize>) -> Self {
        Self {
            span,
            event: event.map(|event| compilation.start_of_rule(event).unwrap_or(event)),
            rule: event.and_then(|event| compilation.rules_at(event).next()),
            ..Self::default()
        }
    }

    fn while_compiling(compilation: &Compilation, index: usize) -> Self {
        let (event, lookahead) = (compilation.events()[index], compilation.lookahead_as_of(index));
        let next = compilation.tokens().get(lookahead).map(|token| token.span);
        let read_to = compilation.tokens()[..lookahead].last().map_or(0, |token| token.span.end);
        let mut span = event.span;
        let is_marked = match event.kind {
            // A rule's span is all that it will read, which the compiler cannot know yet.
            EventKind::Enter { .. } => false,
            EventKind::Error { .. } => true,
            EventKind::Leave { .. } if compilation.source().slice(span).contains('\n') => false,
            _ => next.is_none_or(|next| span.start < next.start),
        };
        if span.start < read_to {
            span.end = span.end.min(read_to);
        }
        let marked = Self::on(compilation, is_marked.then_some(span), Some(index));
        Self { lookahead: Some(lookahead), next, read_to, ..marked }
    }
}
