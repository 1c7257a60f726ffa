//! The editor of a student's grammar, above that of the program.

use compiler_core::{GrammarMark, Span};
use cradle_lessons::ExerciseKind;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::offsets::Offsets;
use super::surface::Surface;
use super::{marks, problems};
use crate::bridge::Editor;
use crate::state::layout::Pane;
use crate::state::links::Target;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::state::workspace::GRAMMAR_FILE;
use crate::wording;

const COLOURS: [(GrammarMark, &str); 6] = [
    (GrammarMark::Rule, "rule-name"),
    (GrammarMark::Quoted, "literal"),
    (GrammarMark::Class, "keyword"),
    (GrammarMark::Action, "action"),
    (GrammarMark::Placeholder, "number"),
    (GrammarMark::Comment, "comment"),
];

/// Of the 22 or so that the two editors share on a laptop: see `grammar.css`.
const USUAL_PROGRAM_LINES: usize = 6;
const MOST_PROGRAM_LINES: usize = 16;

pub fn view(session: Session) -> AnyView {
    let workspace = session.workspace;
    let is_in_use = Memo::new(move |_| workspace.language.get().has_grammar_file());
    let surface = Surface::new(session, RwSignal::new(GRAMMAR_FILE), item_at, JsValue::UNDEFINED);
    effect(move || {
        workspace.opened.track();
        let (editor, files) = (surface.editor.get()?, workspace.files.read_untracked());
        let grammar = files.get(GRAMMAR_FILE).filter(|_| is_in_use.get_untracked());
        editor.open(grammar.map(|file| file.text.clone()).into_iter().collect());
        surface.show(&editor, 0);
        Some(())
    });
    let decorate = move |update: fn(Session, &Editor, &Offsets)| {
        surface.decorate(Box::new(move |editor, offsets| {
            if is_in_use.get() {
                update(session, editor, offsets);
            }
        }));
    };
    decorate(|session, editor, _| editor.set_label(session.text(wording::GRAMMAR_TEXT)));
    decorate(colour);
    decorate(highlight);
    decorate(|session, editor, offsets| marks::underline(session, editor, &problems::find(session), offsets));

    // The view follows the timeline and the other panes, but never leaves the cursor of someone who is typing.
    let reveal = move |span| request_animation_frame(move || surface.act_at(span, Editor::reveal_unless_typing));
    effect(move || current_item(session).filter(|_| marks::has_moved(session)).map(reveal));
    effect(move || surface.editor.get().and_then(|_| noted_item(session)).map(reveal));
    effect(move || linked_item(session).filter(|_| session.is_pointing_outside(Pane::Source)).map(reveal));
    effect(move || session.cursor_for_grammar.get().map(|span| surface.act_at(span, Editor::move_cursor)));
    // A grammar needs more width than a program. A lesson arranges the panes for itself.
    effect(move || {
        let is_in_use = is_in_use.get();
        session.course.open.read_untracked().is_none().then(|| session.layout.set_folded(Pane::Tokens, is_in_use))
    });

    let types_here = session.layout.types_in_grammar;
    let share = move || program_lines(session).map(|lines| format!("--program-lines:{lines}")).unwrap_or_default();
    view! {
        <div class="own-grammar" style=share hidden=move || !is_in_use.get()>
            <div
                class="editor"
                node_ref=surface.host
                on:focusin=move |_| types_here.set(true)
                on:focusout=move |_| types_here.set(false)
            ></div>
            <h3>{session.label(wording::ITS_PROGRAM)}</h3>
        </div>
    }
    .into_any()
}

fn item_at(_: Session, offsets: &Offsets, position: u32) -> Option<Target> {
    Some(Target::GrammarItem(offsets.byte(position)))
}

fn current_item(session: Session) -> Option<Span> {
    let event = session.timeline.event.get().or(session.spotlight.get().event).filter(|_| !session.is_stale.get())?;
    session.compilation.read().place_in_grammar(event)
}

fn linked_item(session: Session) -> Option<Span> {
    session.compilation.read().place_in_grammar(session.linked.read().event.filter(|_| !session.is_stale.get())?)
}

/// What the lesson's step points out, if that is in the grammar.
fn noted_item(session: Session) -> Option<Span> {
    let compilation = session.latest.read();
    marks::lesson_mark(session, &compilation).filter(|&span| compilation.source().file_of(span) == GRAMMAR_FILE)
}

/// How many lines a lesson's step wants for its program. The grammar gets the rest of the pane.
fn program_lines(session: Session) -> Option<usize> {
    let step = session.course.current_step()?;
    let given = step.program.files.first()?.1.lines().count() + 1;
    match step.exercise.as_ref().map(|exercise| exercise.kind) {
        Some(ExerciseKind::Compiler) => None,
        Some(ExerciseKind::Program) => Some(MOST_PROGRAM_LINES),
        _ => (given > USUAL_PROGRAM_LINES).then_some(given.min(MOST_PROGRAM_LINES)),
    }
}

fn colour(session: Session, editor: &Editor, offsets: &Offsets) {
    let triple = |&(span, mark): &(Span, GrammarMark)| {
        offsets.triple(span, COLOURS.iter().position(|&(known, _)| known == mark).unwrap_or(0))
    };
    let triples = session.latest.read().grammar_marks().iter().flat_map(triple).collect();
    editor.set_colours(triples, COLOURS.map(|(_, class)| class.into()).into());
}

fn highlight(session: Session, editor: &Editor, offsets: &Offsets) {
    let items = [current_item(session), linked_item(session), noted_item(session)].into_iter().enumerate();
    let triples = items.filter_map(|(class, item)| Some(offsets.triple(item?, class))).flatten();
    editor.set_highlights(triples.collect(), vec!["current".into(), "linked".into(), "noted".into()]);
}

/// The text of each piece of one kind in the grammar, once, and without its quotes.
pub fn pieces(session: Session, kind: GrammarMark) -> Vec<String> {
    let compilation = session.latest.read();
    let mut pieces: Vec<String> = Vec::new();
    for &(span, _) in compilation.grammar_marks().iter().filter(|&&(_, mark)| mark == kind) {
        let mut characters = compilation.source().slice(span).chars();
        if kind == GrammarMark::Quoted {
            characters.next();
            characters.next_back();
        }
        pieces.push(characters.collect());
    }
    pieces.sort();
    pieces.dedup();
    pieces
}
