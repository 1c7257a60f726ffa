//! The editor, with a tab for each file and the list of problems under it.

mod completion;
mod files;
mod grammar;
mod marks;
mod offsets;
mod problems;
mod signs;
mod surface;

use compiler_core::{Breakpoint, Span};
use leptos::prelude::*;
use wasm_bindgen::closure::Closure;

pub use self::completion::suggestions;
pub use self::files::tabs as file_tabs;
pub use self::grammar::view as grammar_editor;
use self::offsets::Offsets;
pub use self::signs::view as signs;
use self::surface::Surface;
use crate::bridge::Editor;
use crate::state::layout::{Pane, Sheet};
use crate::state::links::Target;
use crate::state::session::Session;
use crate::state::signals::{effect, set_if_changed};
use crate::state::workspace::GRAMMAR_FILE;
use crate::{widgets, wording};

pub fn pane(session: Session) -> AnyView {
    let (workspace, compilation) = (session.workspace, session.latest);
    let on_breakpoints = Closure::<dyn Fn(Vec<u32>)>::new(move |lines: Vec<u32>| set_breakpoints(session, &lines));
    let surface = Surface::new(session, workspace.active, token_at, on_breakpoints.into_js_value());
    let problems = Memo::new(move |_| problems::find(session));

    effect(move || {
        workspace.opened.track();
        let editor = surface.editor.get()?;
        let count = if workspace.language.get_untracked().has_grammar_file() { GRAMMAR_FILE } else { usize::MAX };
        editor.open(workspace.files.read_untracked().iter().take(count).map(|file| file.text.clone()).collect());
        session.runner.change_breakpoints(|breakpoints| breakpoints.clear());
        session.runner.change_watches(Vec::clear);
        surface.show(&editor, workspace.active.get_untracked());
        Some(())
    });
    effect(move || {
        let active = workspace.active.get();
        surface.editor.get().map(|editor| surface.show(&editor, active))
    });
    surface.decorate(Box::new(move |editor, _| editor.set_label(session.text(wording::SOURCE_TEXT))));
    surface.decorate(Box::new(move |editor, offsets| marks::colour(session, editor, offsets)));
    surface.decorate(Box::new(move |editor, offsets| marks::highlight(session, editor, offsets)));
    surface.decorate(Box::new(move |editor, offsets| marks::underline(session, editor, &problems.read(), offsets)));

    let file_of = move |span| compilation.read_untracked().source().file_of(span);
    let is_in_grammar = move |span| workspace.language.get_untracked().has_grammar_file() && file_of(span) > 0;
    // The file is changed first, so this runs on the next frame.
    let go_to = move |span, act| {
        if !is_in_grammar(span) {
            set_if_changed(workspace.active, file_of(span));
            request_animation_frame(move || surface.act_at(span, act));
        }
    };
    // At once if it can be, since the user's next key belongs there.
    let put_cursor = move |span| match file_of(span) == workspace.active.get() {
        true => surface.act_at(span, Editor::move_cursor),
        false if is_in_grammar(span) => session.cursor_for_grammar.set(Some(span)),
        false => go_to(span, Editor::move_cursor),
    };
    effect(move || marks::followed(session).map(|span| go_to(span, Editor::reveal)));
    effect(move || {
        let should_follow = session.is_pointing_outside(Pane::Source) && !session.is_stale.get();
        let spans = should_follow.then(|| session.linked.read().spans.clone())?;
        let span = spans.iter().find(|&&span| surface.offsets.read_untracked().holds(span)).or(spans.first())?;
        go_to(*span, Editor::reveal);
        Some(())
    });
    let body = view! {
        {widgets::extra_view(session, files::are_shown, |extras| extras.file_tabs)}
        {widgets::extra_view(session, |session| session.workspace.language.get().has_grammar_file(), |extras| extras.grammar_editor)}
        // Completion and the row of signs need the language's card.
        <div class="editor" node_ref=surface.host on:focusin=move |_| session.prepare()></div>
        {problems::list(session, problems, Callback::new(put_cursor))}
    };
    let name = move || {
        let language = workspace.language.get();
        let named = if language.has_grammar_file() { GRAMMAR_FILE } else { 0 };
        workspace
            .files
            .read()
            .get(named)
            .filter(|_| !language.has_modules())
            .map(|file| file.full_name(language, workspace.options.get().target))
    };
    let open_card = move || session.layout.sheet.set(Some(Sheet::Card));
    let aside = view! {
        <span>{name}</span>
        {widgets::button(session, "diagrams-link", wording::DIAGRAMS, move || session.layout.sheet.set(Some(Sheet::Diagrams)))}
        {widgets::button(session, "card-link", wording::CARD, open_card)}
    };
    widgets::pane(session, Pane::Source, aside.into_any(), body.into_any())
}

fn set_breakpoints(session: Session, lines: &[u32]) {
    let active = session.workspace.active.get_untracked();
    session.runner.change_breakpoints(|breakpoints| {
        breakpoints.retain(|breakpoint| !matches!(breakpoint, Breakpoint::SourceLine(file, _) if *file == active));
        breakpoints.extend(lines.iter().map(|&line| Breakpoint::SourceLine(active, line as usize)));
    });
}

fn token_at(session: Session, offsets: &Offsets, position: u32) -> Option<Target> {
    let compilation = session.compilation.read();
    let tokens = compilation.tokens();
    let first = tokens.iter().position(|token| offsets.holds(token.span))?;
    let has_begun = |span: Span| offsets.holds(span) && offsets.units(span.start) <= position;
    let index = first + tokens[first..].partition_point(|token| has_begun(token.span)).checked_sub(1)?;
    (position <= offsets.units(tokens[index].span.end)).then_some(Target::Token(index))
}
