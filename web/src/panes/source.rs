//! The editor, and the list of problems under it.

use compiler_core::{Breakpoint, Compilation, Diagnostic, Severity, TokenKind};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::closure::Closure;

use crate::bridge::{Editor, Offsets};
use crate::session::{Session, TINTS};
use crate::{widgets, wording};

const MOST_PROBLEMS: usize = 50;
const TOKEN_CLASSES: [&str; 5] = ["keyword", "number", "comment", "quoted", "register-name"];

pub fn pane(session: Session) -> AnyView {
    let Session { workspace, runner, compilation, .. } = session;
    let host = NodeRef::<Div>::new();
    let editor = RwSignal::new_local(None::<Editor>);
    let offsets = Memo::new(move |_| Offsets::new(compilation.read().source().text()));
    let problems = Memo::new(move |_| {
        let fault = runner.now.read().as_ref().and_then(|now| now.fault.clone());
        let mut problems: Vec<_> = fault.into_iter().chain(compilation.read().diagnostics().iter().cloned()).collect();
        let warnings: Vec<_> = problems.extract_if(.., |problem| problem.severity != Severity::Error).collect();
        problems.into_iter().chain(warnings).take(MOST_PROBLEMS).collect::<Vec<_>>()
    });

    host.on_load(move |host| {
        let on_text = Closure::<dyn Fn(String)>::new(move |text| workspace.edit(text));
        let on_breakpoints = Closure::<dyn Fn(Vec<u32>)>::new(move |lines: Vec<u32>| set_breakpoints(session, &lines));
        editor.set(Some(Editor::new(&host, on_text.into_js_value(), on_breakpoints.into_js_value())));
    });
    // Counts the documents shown, so that what decorates one runs after it has been opened.
    let shown = RwSignal::new(0_u32);
    let with_editor = move |update: fn(Session, &Editor, &Offsets)| {
        Effect::new(move |_| {
            shown.track();
            editor.get().map(|editor| update(session, &editor, &offsets.read()))
        });
    };
    Effect::new(move |_| {
        workspace.opened.track();
        editor.get()?.open(&workspace.text.read_untracked());
        set_breakpoints(session, &[]);
        *shown.write() += 1;
        Some(())
    });
    with_editor(|session, editor, _| editor.set_label(session.text(wording::SOURCE_TEXT)));
    with_editor(|session, editor, offsets| colour(editor, &session.compilation.read(), offsets));
    with_editor(highlight);
    Effect::new(move |_| {
        shown.track();
        editor.get().map(|editor| underline(session, &editor, &problems.read(), &offsets.read()))
    });

    let problem = move |problem: Diagnostic| {
        let go_there = move |_| {
            editor.get().iter().for_each(|editor| editor.move_cursor(offsets.read().units(problem.span.start)))
        };
        let line = wording::line_number(session.locale.get(), &compilation.read().source().line_of(problem.span));
        view! {
            <li class:error=problem.severity == Severity::Error>
                <button on:click=go_there>
                    <b>{line} ": "</b> {session.say(&problem.message)} " " <small>{problem.help.map(|help| session.say(&help))}</small>
                </button>
            </li>
        }
    };
    let body = view! {
        <div class="editor" node_ref=host></div>
        <ul class="problems" aria-label=session.label(wording::PROBLEMS)>{move || problems.get().into_iter().map(problem).collect_view()}</ul>
    };
    let file_name = move || {
        [Some(workspace.name.get()), workspace.language.get().extension().map(String::from)]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(".")
    };
    widgets::pane(session, "source", wording::SOURCE, Signal::derive(file_name), body.into_any())
}

fn set_breakpoints(session: Session, lines: &[u32]) {
    session.runner.change_breakpoints(|breakpoints| {
        breakpoints.retain(|breakpoint| !matches!(breakpoint, Breakpoint::SourceLine(_)));
        breakpoints.extend(lines.iter().map(|&line| Breakpoint::SourceLine(line as usize)));
    });
}

/// Colours the compiler's own tokens, and gives each line the tint of the first statement on it.
fn colour(editor: &Editor, compilation: &Compilation, offsets: &Offsets) {
    let mut triples: Vec<u32> = compilation.comments().iter().flat_map(|&comment| offsets.triple(comment, 2)).collect();
    let mut tinted_line = 0;
    for token in compilation.tokens() {
        match token.kind {
            TokenKind::Keyword => triples.extend(offsets.triple(token.span, 0)),
            TokenKind::Number => triples.extend(offsets.triple(token.span, 1)),
            TokenKind::Text => triples.extend(offsets.triple(token.span, 3)),
            TokenKind::Register => triples.extend(offsets.triple(token.span, 4)),
            _ => {}
        }
        let line = compilation.source().line_of(token.span);
        if let Some(statement) =
            token.event.and_then(|event| compilation.events()[event].statement).filter(|_| line > tinted_line)
        {
            let start = offsets.units(token.span.start);
            triples.extend([start, start, (TOKEN_CLASSES.len() + statement % TINTS.len()) as u32]);
            tinted_line = line;
        }
    }
    editor.set_colours(triples, TOKEN_CLASSES.iter().chain(&TINTS).map(|&class| class.into()).collect());
}

fn highlight(session: Session, editor: &Editor, offsets: &Offsets) {
    let span = session.spotlight.get().span.filter(|span| !span.range().is_empty());
    editor.set_highlights(span.iter().flat_map(|&span| offsets.triple(span, 0)).collect(), vec!["current".into()]);
    // Each keystroke puts the machine back at its start, which must not take the view away from the cursor.
    let has_moved = session.runner.before.read_untracked().is_some();
    if let Some(span) = span.filter(|_| has_moved) {
        editor.reveal(offsets.units(span.start));
    }
}

fn underline(session: Session, editor: &Editor, problems: &[Diagnostic], offsets: &Offsets) {
    let triples =
        problems.iter().flat_map(|problem| offsets.triple(problem.span, (problem.severity == Severity::Error).into()));
    editor.set_problems(triples.collect(), problems.iter().map(|problem| session.say(&problem.message)).collect());
}
