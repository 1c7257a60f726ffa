//! What is drawn over the source: colours, tints, highlights and underlines.

use compiler_core::{Compilation, Diagnostic, Severity, Span, TokenKind};
use leptos::prelude::*;

use super::offsets::Offsets;
use crate::bridge::Editor;
use crate::state::session::{Session, TINTS};
use crate::state::workspace::Origin;

const TOKEN_CLASSES: [&str; 5] = ["keyword", "number", "comment", "quoted", "register-name"];

/// Colours the compiler's own tokens, and gives each line the tint of the first statement read on it.
pub fn colour(session: Session, editor: &Editor, offsets: &Offsets) {
    let compilation = session.latest.read();
    let now = session.timeline.event.get().filter(|_| !session.is_stale.get()).unwrap_or(usize::MAX);
    let mut triples: Vec<u32> = compilation.comments().iter().flat_map(|&comment| offsets.triple(comment, 2)).collect();
    let mut tinted_line = 0;
    for token in compilation.tokens().iter().filter(|token| offsets.holds(token.span)) {
        match token.kind {
            TokenKind::Keyword => triples.extend(offsets.triple(token.span, 0)),
            TokenKind::Number => triples.extend(offsets.triple(token.span, 1)),
            TokenKind::Text => triples.extend(offsets.triple(token.span, 3)),
            TokenKind::Register => triples.extend(offsets.triple(token.span, 4)),
            _ => {}
        }
        let line = compilation.source().line_of(token.span);
        let read_in = token.event.filter(|&event| event <= now && line > tinted_line);
        if let Some(statement) = read_in.and_then(|event| compilation.events()[event].statement) {
            let start = offsets.units(token.span.start);
            triples.extend([start, start, (TOKEN_CLASSES.len() + statement % TINTS.len()) as u32]);
            tinted_line = line;
        }
    }
    editor.set_colours(triples, TOKEN_CLASSES.iter().chain(&TINTS).map(|&class| class.into()).collect());
}

pub fn highlight(session: Session, editor: &Editor, offsets: &Offsets) {
    if session.is_stale.get() {
        return editor.set_highlights(Vec::new(), Vec::new());
    }
    let (compilation, spotlight) = (session.compilation.get(), session.spotlight.get());
    let layers = [
        ("current", Vec::from_iter(spotlight.span)),
        ("lookahead", Vec::from_iter(spotlight.next)),
        ("linked", session.linked.read().spans.clone()),
    ];
    let mut triples = Vec::new();
    for (index, (_, spans)) in layers.iter().enumerate() {
        triples
            .extend(spans.iter().filter(|span| !span.range().is_empty()).flat_map(|&span| offsets.triple(span, index)));
    }
    let unread = spotlight.next.map(|next| next.end..usize::MAX);
    for (index, range) in [unread, lesson_mark(session, &compilation).map(Span::range)].into_iter().enumerate() {
        let ends = range.map(|range| [range.start, range.end].map(|byte| offsets.units(byte)));
        triples.extend(
            ends.filter(|[start, end]| start < end)
                .into_iter()
                .flat_map(|[start, end]| [start, end, (layers.len() + index) as u32]),
        );
    }
    editor.set_highlights(
        triples,
        layers.iter().map(|layer| layer.0).chain(["unread", "noted"]).map(String::from).collect(),
    );
}

/// What the lesson's step points out, for as long as the program is the step's own.
pub fn lesson_mark(session: Session, compilation: &Compilation) -> Option<Span> {
    let step = session.course.current_step().filter(|_| session.workspace.origin.get() == Origin::Given)?;
    let text = step.highlight.as_ref()?;
    let mut span = Span::default();
    span.start = compilation.source().text().find(text)?;
    span.end = span.start + text.len();
    Some(span)
}

/// Opening a program, and each keystroke, puts the machine at its start. That must not scroll an editor.
pub fn has_moved(session: Session) -> bool {
    session.spotlight.get().lookahead.is_some() || session.runner.before.read_untracked().is_some()
}

/// What the editor should scroll to as the timeline moves.
pub fn followed(session: Session) -> Option<Span> {
    let spotlight = session.spotlight.get();
    spotlight.span.or(spotlight.next).filter(|_| has_moved(session) && !session.is_stale.get_untracked())
}

pub fn underline(session: Session, editor: &Editor, problems: &[Diagnostic], offsets: &Offsets) {
    let here = || problems.iter().filter(|problem| offsets.holds(problem.span));
    let triples = here().flat_map(|problem| offsets.triple(problem.span, (problem.severity == Severity::Error).into()));
    editor.set_problems(triples.collect(), here().map(|problem| session.say(&problem.message)).collect());
}
