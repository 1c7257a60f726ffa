//! The page's state, which every pane reads.

use std::sync::Arc;

use compiler_core::{Breakpoint, Card, Compilation, Description, EventKind, Locale, Location, Message, Span};
use leptos::prelude::*;

use super::course::Course;
use super::deferred::Deferred;
use super::launch::Launch;
use super::layout::{Layout, Pane};
use super::links::{Counterparts, Pointer, Target};
use super::parts::{Aids, Extras};
use super::preferences::Preferences;
use super::runner::Runner;
use super::scene::{self, SavedEdit, Scene};
use super::signals::{effect, set_if_changed};
use super::spotlight::Spotlight;
use super::timeline::Timeline;
use super::workspace::{StartingPoint, Workspace};
use crate::wording::{self, Notice, Phrase};

/// How many tints statements take turns with. The style sheet defines as many.
pub const TINTS: [&str; 4] = ["tint-0", "tint-1", "tint-2", "tint-3"];

/// A reference, so that the many closures that hold it stay small.
pub type Session = &'static State;

pub struct State {
    pub embedded: bool,
    pub read_only: bool,
    pub locale: RwSignal<Locale>,
    pub aids: &'static Deferred<Aids>,
    pub extras: &'static Deferred<Extras>,
    /// The user has asked for something that is still on its way.
    pub waiting: RwSignal<bool>,
    pub preferences: Preferences,
    pub layout: Layout,
    pub workspace: Workspace,
    pub course: Course,
    pub runner: Runner,
    pub timeline: Timeline,
    /// That of the text in the editor.
    pub latest: RwSignal<Arc<Compilation>>,
    /// What the other panes show. It is set together with the machine, so that the two always belong to each other.
    pub compilation: RwSignal<Arc<Compilation>>,
    /// The text is half typed, so the other panes still show the last that compiled.
    pub is_stale: RwSignal<bool>,
    /// The value that has been picked in the Machine pane, to edit or to watch.
    pub inspected: RwSignal<Option<Location>>,
    /// The user has asked for the cursor to go to this place in the grammar.
    pub cursor_for_grammar: RwSignal<Option<Span>>,
    pub spotlight: Memo<Spotlight>,
    /// What the mouse is over.
    pub hovered: RwSignal<Option<Pointer>>,
    /// What was last clicked, tapped or reached by keyboard. It holds until the timeline moves.
    pub selected: RwSignal<Option<Pointer>>,
    pub pointer: Memo<Option<Pointer>>,
    pub linked: Memo<Counterparts>,
    pub notice: RwSignal<Option<Notice>>,
    /// These two are the user's text, so they outlive the views that they are typed in.
    pub pasted_listing: RwSignal<String>,
    pub lesson_draft: RwSignal<String>,
}

impl State {
    pub fn start(
        launch: &Launch,
        workspace: Workspace,
        edition: compiler_core::Target,
        aids: &'static Deferred<Aids>,
    ) -> Session {
        let (runner, timeline) = (Runner::new(), Timeline::new());
        let compiled = Memo::new_with_compare(
            move |_| {
                let plain = scene::compile(workspace.language.get(), &workspace.files.read(), &workspace.options.get());
                match plain.awaits_rewrites().then(|| workspace.extras.get()).flatten() {
                    Some(extras) => Arc::new((extras.optimise)(plain)),
                    None => Arc::new(plain),
                }
            },
            |_, _| true,
        );
        let compilation = RwSignal::new(compiled.get_untracked());
        let (hovered, selected) = (RwSignal::new(None), RwSignal::new(None));
        let pointer = Memo::new(move |_| hovered.get().or(selected.get()));
        let find_links =
            move |pointer: Pointer| Counterparts::of(&compilation.read(), pointer.target, timeline.event.get());
        let (preferences, layout) = (Preferences::new(launch), Layout::new(&launch.panes));
        let session: Session = Box::leak(Box::new(Self {
            embedded: launch.embedded,
            read_only: launch.read_only,
            locale: preferences.locale,
            aids,
            extras: workspace.extras,
            waiting: RwSignal::default(),
            preferences,
            layout,
            workspace,
            course: Course::new(workspace, layout, edition),
            runner,
            timeline,
            latest: RwSignal::new(compiled.get_untracked()),
            compilation,
            is_stale: RwSignal::default(),
            inspected: RwSignal::default(),
            cursor_for_grammar: RwSignal::default(),
            spotlight: Memo::new(move |_| Spotlight::find(&compilation.read(), timeline, runner)),
            hovered,
            selected,
            pointer,
            linked: Memo::new(move |_| pointer.get().and_then(find_links).unwrap_or_default()),
            notice: RwSignal::default(),
            pasted_listing: RwSignal::default(),
            lesson_draft: RwSignal::default(),
        }));
        effect(move || {
            workspace.start_values.track();
            let latest = compiled.get();
            untrack(|| session.take_in(latest));
        });
        session
    }

    fn take_in(&self, latest: Arc<Compilation>) {
        self.latest.set(Arc::clone(&latest));
        self.stop_pointing();
        self.timeline.playing.set(false);
        let start = self.workspace.take_starting_point();
        let shown = self.compilation.get();
        let has_broken = latest.first_error().is_some() && shown.first_error().is_none();
        let is_same_compiler =
            latest.language() == shown.language() && latest.options().target == shown.options().target;
        if has_broken && start.is_none() && is_same_compiler {
            set_if_changed(self.is_stale, true);
            if self.runner.moving.get() {
                self.runner.stop();
            }
        } else {
            self.load(latest, start.unwrap_or_default());
        }
    }

    /// Lets the panes show the faulty text, with the compiler at its first error.
    pub fn step_to_error(&self) {
        let latest = self.latest.get_untracked();
        let event = latest.events().iter().position(|event| matches!(event.kind, EventKind::Error { .. }));
        self.load(latest, StartingPoint { event, ..StartingPoint::default() });
    }

    fn load(&self, latest: Arc<Compilation>, start: StartingPoint) {
        set_if_changed(self.is_stale, false);
        set_if_changed(self.inspected, None);
        if !Arc::ptr_eq(&latest, &self.compilation.read()) {
            // The listing's lines have other numbers now.
            self.runner.breakpoints.write().retain(|breakpoint| matches!(breakpoint, Breakpoint::SourceLine(..)));
            self.compilation.set(Arc::clone(&latest));
        }
        self.timeline.go(start.event.filter(|&event| event < latest.events().len()));
        self.runner.load(latest, &self.workspace.start_values.read(), &start);
        if start.event.is_none() && start.step > 0 {
            self.runner.seek(start.step);
        }
    }

    pub fn machine(&self) -> &'static Description {
        self.compilation.read().machine()
    }

    /// Starts the downloads that the user is likely to need soon.
    pub fn prepare(&self) {
        self.aids.start();
        if !self.embedded {
            self.extras.start();
        }
    }

    pub fn with_extras(&'static self, act: impl FnOnce(&Extras) + 'static) {
        self.with_part(self.extras, Box::new(act));
    }

    /// Any language but the default has come with the extras, and so has its card.
    pub fn card(&self) -> Card {
        let (language, target) = (self.workspace.language.get(), self.workspace.options.get().target);
        self.extras.once_here().map(|extras| (extras.card)(language, target)).unwrap_or_default()
    }

    pub fn with_aids(&'static self, act: impl FnOnce(&Aids) + 'static) {
        self.with_part(self.aids, Box::new(act));
    }

    /// Acts at once if the part is here, and else when it has come.
    pub fn with_part<T: Sync>(&'static self, part: &'static Deferred<T>, act: Box<dyn FnOnce(&T)>) {
        if let Some(part) = part.if_here() {
            return act(part);
        }
        self.waiting.set(true);
        wasm_bindgen_futures::spawn_local(async move {
            let part = part.wait().await;
            self.waiting.set(false);
            self.notice.set(part.is_none().then_some(Notice::NoExtras));
            part.map(act);
        });
    }

    /// The index of the optimiser's rewrite, if the timeline is at one.
    pub fn rewrite(&self) -> Option<usize> {
        match self.compilation.read().events().get(self.timeline.event.get()?)?.kind {
            EventKind::Rewrite { rewrite } => Some(rewrite),
            _ => None,
        }
    }

    /// Says of each line of the listing whether it exists at this place on the timeline.
    pub fn written_lines(&self) -> Vec<bool> {
        let compilation = self.compilation.read();
        match self.timeline.event.get() {
            Some(now) => {
                let mut written = compilation.lines_as_of(now);
                // A rewrite shows the lines that it takes out.
                for &line in self.rewrite().into_iter().flat_map(|index| &compilation.rewrites()[index].removed) {
                    written[line] = true;
                }
                written
            }
            None => compilation.lines().iter().map(|line| line.removal.is_none()).collect(),
        }
    }

    /// All that a link to this moment must carry.
    pub fn scene(&self) -> Scene {
        self.latest.track();
        let text = self.course.added_to(self.workspace.current());
        if self.is_stale.get() {
            return text;
        }
        let (input, step) = self.runner.inspect(|machine| (machine.input().into(), machine.steps()));
        let edits = self.runner.inspect(|machine| machine.edits().iter().map(SavedEdit::of).collect());
        let input_times =
            self.runner.inspect(|machine| if machine.is_polled() { machine.input_times() } else { Vec::new() });
        Scene { input, input_times, step, edits, event: self.timeline.event.get(), ..text }
    }

    pub fn stop_pointing(&self) {
        set_if_changed(self.hovered, None);
        set_if_changed(self.selected, None);
    }

    pub fn select(&self, pane: Pane, target: Option<Target>) {
        self.hovered.set(None);
        self.selected.set(target.map(|target| Pointer { target, pane }));
    }

    /// Whether a pane should scroll to the counterparts of what is pointed at.
    pub fn is_pointing_outside(&self, pane: Pane) -> bool {
        self.pointer.get().is_some_and(|pointer| pointer.pane != pane)
    }

    pub fn say(&self, message: &Message) -> String {
        message.text(self.locale.get())
    }

    pub fn text(&self, phrase: Phrase) -> &'static str {
        phrase.get(self.locale.get())
    }

    /// Text that follows the locale, for use in a view.
    pub fn label(&'static self, phrase: Phrase) -> impl Fn() -> &'static str + Copy + Send + Sync + 'static {
        move || self.text(phrase)
    }

    /// Such as `line 3` or, in a program of several files, `conta.xod, line 3`.
    pub fn place(&self, span: Span) -> String {
        self.place_in(&self.compilation.read(), span)
    }

    pub fn place_in(&self, compilation: &Compilation, span: Span) -> String {
        let source = compilation.source();
        let line = wording::line_number(self.locale.get(), &source.line_of(span));
        match (source.files(), source.file_of(span)) {
            ([_], _) => line,
            (_, 0) if compilation.language().has_grammar_file() => line,
            (files, file) => format!("{}, {line}", files[file].name),
        }
    }
}

/// The class that an event shares with the rest of its statement.
pub fn tint(compilation: &Compilation, event: Option<usize>) -> &'static str {
    event.and_then(|event| compilation.events()[event].statement).map_or("", |statement| TINTS[statement % TINTS.len()])
}
