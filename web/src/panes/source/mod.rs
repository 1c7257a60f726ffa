//! The editor, with a tab for each file and the list of problems under it.

mod completion;
mod files;
mod marks;
mod offsets;
mod problems;
mod signs;

use compiler_core::{Breakpoint, Span};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::closure::Closure;

pub use self::completion::suggestions;
pub use self::files::tabs as file_tabs;
use self::offsets::Offsets;
pub use self::signs::view as signs;
use crate::bridge::Editor;
use crate::state::layout::{Pane, Sheet};
use crate::state::links::{Pointer, Target};
use crate::state::session::Session;
use crate::state::signals::{effect, set_if_changed};
use crate::{widgets, wording};

type Decorator = Box<dyn Fn(&Editor, &Offsets)>;

pub fn pane(session: Session) -> AnyView {
    let (workspace, compilation) = (session.workspace, session.latest);
    let host = NodeRef::<Div>::new();
    let editor = RwSignal::new_local(None::<Editor>);
    let offsets = Memo::new(move |_| Offsets::new(compilation.read().source(), workspace.active.get()));
    let problems = Memo::new(move |_| problems::find(session));

    host.on_load(move |host| {
        let on_text = Closure::<dyn Fn(String)>::new(move |text| workspace.edit(text));
        let on_breakpoints = Closure::<dyn Fn(Vec<u32>)>::new(move |lines: Vec<u32>| set_breakpoints(session, &lines));
        let on_point =
            Closure::<dyn Fn(Option<u32>, bool)>::new(move |at, chosen| point(session, &offsets.get(), at, chosen));
        let [on_text, on_breakpoints, on_point] =
            [on_text.into_js_value(), on_breakpoints.into_js_value(), on_point.into_js_value()];
        let made = Editor::new(&host, session.read_only, on_text, on_breakpoints, on_point);
        let suggest = move || session.extras.if_here().map(|extras| untrack(|| (extras.suggestions)(session)));
        made.set_suggester(
            Closure::<dyn Fn() -> Vec<String>>::new(move || suggest().unwrap_or_default()).into_js_value(),
        );
        editor.set(Some(made));
    });
    // Counts the documents shown, so that what decorates one runs after it has been opened.
    let shown = RwSignal::new(0_u32);
    let show = move |editor: &Editor| {
        editor.show(workspace.active.get_untracked());
        *shown.write() += 1;
    };
    effect(move || {
        workspace.opened.track();
        let editor = editor.get()?;
        editor.open(workspace.files.read_untracked().iter().map(|file| file.text.clone()).collect());
        session.runner.change_breakpoints(|breakpoints| breakpoints.clear());
        session.runner.change_watches(Vec::clear);
        show(&editor);
        Some(())
    });
    effect(move || {
        workspace.active.track();
        editor.get().map(|editor| show(&editor))
    });
    let with_editor = move |update: Decorator| {
        effect(move || {
            shown.track();
            editor.get().map(|editor| update(&editor, &offsets.read()))
        });
    };
    with_editor(Box::new(move |editor, _| editor.set_label(session.text(wording::SOURCE_TEXT))));
    with_editor(Box::new(move |editor, offsets| marks::colour(session, editor, offsets)));
    with_editor(Box::new(move |editor, offsets| marks::highlight(session, editor, offsets)));
    with_editor(Box::new(move |editor, offsets| marks::underline(session, editor, &problems.read(), offsets)));

    let file_of = move |span| compilation.read_untracked().source().file_of(span);
    let act_at = move |span: Span, act: fn(&Editor, u32)| {
        editor.get().iter().for_each(|editor| act(editor, offsets.read().units(span.start)));
    };
    // The file is changed first, so this runs on the next frame.
    let go_to = move |span, act| {
        set_if_changed(workspace.active, file_of(span));
        request_animation_frame(move || act_at(span, act));
    };
    // At once if it can be, since the user's next key belongs there.
    let put_cursor = move |span| match file_of(span) == workspace.active.get() {
        true => act_at(span, Editor::move_cursor),
        false => go_to(span, Editor::move_cursor),
    };
    effect(move || marks::followed(session).map(|span| go_to(span, Editor::reveal)));
    effect(move || {
        let should_follow = session.is_pointing_outside(Pane::Source) && !session.is_stale.get();
        let spans = should_follow.then(|| session.linked.read().spans.clone())?;
        let span = spans.iter().find(|&&span| offsets.read_untracked().holds(span)).or(spans.first())?;
        go_to(*span, Editor::reveal);
        Some(())
    });
    let body = view! {
        {widgets::extra_view(session, files::are_shown, |extras| extras.file_tabs)}
        // Completion and the row of signs need the language's card.
        <div class="editor" node_ref=host on:focusin=move |_| session.extras.start()></div>
        {problems::list(session, problems, Callback::new(put_cursor))}
    };
    let name = move || {
        let language = workspace.language.get();
        (!language.has_modules()).then(|| workspace.files.read()[0].full_name(language))
    };
    let open_card = move || session.layout.sheet.set(Some(Sheet::Card));
    let aside = view! {
        <span>{name}</span>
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

/// The mouse is over a position in the editor or, if `chosen`, the cursor has been put there.
fn point(session: Session, offsets: &Offsets, position: Option<u32>, chosen: bool) {
    let compilation = session.compilation.get();
    let tokens = compilation.tokens();
    let target = position.filter(|_| !session.is_stale.get()).and_then(|position| {
        let first = tokens.iter().position(|token| offsets.holds(token.span))?;
        let has_begun = |span: Span| offsets.holds(span) && offsets.units(span.start) <= position;
        let index = first + tokens[first..].partition_point(|token| has_begun(token.span)).checked_sub(1)?;
        (position <= offsets.units(tokens[index].span.end)).then_some(Target::Token(index))
    });
    let pointer = target.map(|target| Pointer { target, pane: Pane::Source });
    if chosen {
        session.select(Pane::Source, target);
    } else {
        set_if_changed(session.hovered, pointer);
    }
}
