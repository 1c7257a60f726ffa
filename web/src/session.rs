//! The page's state, which every pane reads.

use std::sync::Arc;

use compiler_core::{Breakpoint, Compilation, EventKind, Locale, Message, Span, Status, compile};
use leptos::prelude::*;

use crate::launch::Launch;
use crate::runner::Runner;
use crate::workspace::Workspace;

/// How many tints statements take turns with. The style sheet defines as many.
pub const TINTS: [&str; 4] = ["tint-0", "tint-1", "tint-2", "tint-3"];

#[derive(Clone, Copy)]
pub struct Session {
    pub locale: RwSignal<Locale>,
    pub workspace: Workspace,
    pub runner: Runner,
    /// Set together with the machine, so that the two always belong to each other.
    pub compilation: RwSignal<Arc<Compilation>>,
    pub spotlight: Memo<Spotlight>,
}

/// The piece of the program that all panes mark: the next instruction, or else the error.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Spotlight {
    pub span: Option<Span>,
    pub event: Option<usize>,
}

impl Session {
    pub fn new(launch: &Launch) -> Self {
        let (workspace, runner) = (Workspace::new(launch), Runner::new());
        let compiled = Memo::new_with_compare(
            move |_| Arc::new(compile(workspace.language.get(), &workspace.text.read(), &workspace.options.get())),
            |_, _| true,
        );
        let compilation = RwSignal::new(compiled.get_untracked());
        Effect::new(move |_| {
            workspace.start_values.track();
            let latest = compiled.get();
            if !Arc::ptr_eq(&latest, &compilation.read_untracked()) {
                // The listing's lines have other numbers now.
                runner.breakpoints.write().retain(|breakpoint| matches!(breakpoint, Breakpoint::SourceLine(_)));
                compilation.set(Arc::clone(&latest));
            }
            runner.load(latest, workspace);
        });
        let spotlight = Memo::new(move |_| find_spotlight(&compilation.read(), runner));
        Self { locale: RwSignal::new(launch.locale), workspace, runner, compilation, spotlight }
    }

    pub fn say(self, message: &Message) -> String {
        message.text(self.locale.get())
    }
}

fn find_spotlight(compilation: &Compilation, runner: Runner) -> Spotlight {
    let Some(now) = runner.now.get() else {
        let error = compilation.events().iter().position(|event| matches!(event.kind, EventKind::Error { .. }));
        return Spotlight { span: None, event: error };
    };
    // At full speed the mark would only flicker.
    if runner.moving.get() && now.status == Status::Ready {
        return Spotlight::default();
    }
    let line = now.program_line.map(|index| &compilation.lines()[index]);
    line.map_or_else(Spotlight::default, |line| Spotlight { span: line.span, event: line.event })
}

/// The class that an event shares with the rest of its statement.
pub fn tint(compilation: &Compilation, event: Option<usize>) -> &'static str {
    event.and_then(|event| compilation.events()[event].statement).map_or("", |statement| TINTS[statement % TINTS.len()])
}
