//! The lesson that is open, and how far the student has come in each.

use std::collections::BTreeMap;
use std::sync::Arc;

use compiler_core::Target;
use cradle_lessons::{Lesson, LessonError, Position, Setup, Step, Verdict};
use leptos::prelude::*;

use super::catalog;
use super::launch;
use super::layout::{Layout, Pane};
use super::progress::Progress;
use super::scene::{File, Scene};
use super::signals::effect;
use super::storage;
use super::workspace::{GRAMMAR_FILE, Origin, Workspace};
use crate::bridge;

/// The tracks of the course, each with its name and the ids of its lessons in `public/lessons`.
pub fn tracks() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut tracks = vec![("", Vec::new())];
    for word in include_str!("../../../public/lessons/course.txt").split_whitespace() {
        match word.strip_prefix('[') {
            Some(name) => tracks.push((name.trim_end_matches(']'), Vec::new())),
            None => tracks.last_mut().into_iter().for_each(|(_, ids)| ids.push(word)),
        }
    }
    tracks.retain(|(_, ids)| !ids.is_empty());
    tracks
}

pub fn is_built_in(name: &str) -> bool {
    tracks().iter().any(|(_, ids)| ids.contains(&name))
}

pub struct OpenLesson {
    pub id: String,
    pub title: String,
    pub chapter: Option<String>,
    pub continues: Option<String>,
    pub introduction: String,
    pub has_rich_prose: bool,
    pub steps: Vec<Arc<Step>>,
    pub text: String,
    /// It has a translation, and may have a lesson after it.
    pub is_built_in: bool,
    pub has_both_editions: bool,
    /// The edition that it has been read for.
    pub target: Target,
}

impl OpenLesson {
    fn parse(text: String, is_built_in: bool, edition: Target) -> Result<Arc<Self>, LessonError> {
        let lesson = Lesson::parse_with(&text, edition, catalog::current())?;
        Ok(Arc::new(Self {
            id: lesson.id,
            title: lesson.title,
            chapter: lesson.chapter,
            continues: lesson.continues,
            introduction: lesson.introduction,
            has_rich_prose: lesson.has_rich_prose,
            steps: lesson.steps.into_iter().map(Arc::new).collect(),
            text,
            is_built_in,
            has_both_editions: lesson.has_both_editions,
            target: lesson.target,
        }))
    }
}

#[derive(Clone, Copy)]
pub struct Course {
    pub open: RwSignal<Option<Arc<OpenLesson>>>,
    /// The processor of the book that the student reads. A link to a lesson may bring another.
    pub edition: RwSignal<Target>,
    /// Where its file came from, if that is known.
    pub address: StoredValue<String>,
    /// The step that an embed's link names. A page may embed one lesson at several, and each keeps its own work.
    pub embedded_at: StoredValue<Option<usize>>,
    pub step: RwSignal<usize>,
    pub progress: RwSignal<Progress>,
    pub verdict: RwSignal<Option<Verdict>>,
    /// The step has been set up with the student's own grammar in the place of the lesson's.
    pub has_carried: RwSignal<bool>,
    /// The editor holds the current step's program, as given or as the student has changed it.
    on_topic: StoredValue<bool>,
    pub(super) workspace: Workspace,
    layout: Layout,
}

impl Course {
    pub fn new(workspace: Workspace, layout: Layout, edition: Target) -> Self {
        Self {
            open: RwSignal::default(),
            edition: RwSignal::new(edition),
            address: StoredValue::default(),
            embedded_at: StoredValue::default(),
            step: RwSignal::default(),
            progress: RwSignal::default(),
            verdict: RwSignal::default(),
            has_carried: RwSignal::default(),
            on_topic: StoredValue::new(false),
            workspace,
            layout,
        }
    }

    /// From now on, a program that is saved during an exercise is noted as the student's work on it.
    pub fn follow_work(self) {
        let origin = Memo::new(move |_| self.workspace.origin.get());
        effect(move || {
            let origin = origin.get();
            untrack(|| self.remember_work(origin));
        });
    }

    /// Puts the open lesson, if there is one, in a scene.
    pub fn added_to(self, scene: Scene) -> Scene {
        let Some(open) = self.open.get() else { return scene };
        let lesson_target = Some(open.target).filter(|&target| target != scene.target).map(|target| target.id().into());
        Scene {
            lesson: Some(open.text.clone()),
            lesson_step: self.step.get(),
            lesson_target,
            lesson_address: self.address.get_value(),
            ..scene
        }
    }

    /// The lesson at its current step, with the program that the lesson itself has put in the editor by then.
    pub fn as_given(self) -> Option<Scene> {
        let open = self.open.get()?;
        let mut so_far = open.steps.iter().take(self.step.get() + 1);
        let step = so_far.rfind(|step| !step.program.files.is_empty() || work_key(step).is_some());
        Some(self.added_to(step.map(|step| scene_of(step)).unwrap_or_default()))
    }

    pub fn current_step(self) -> Option<Arc<Step>> {
        self.open.get()?.steps.get(self.step.get()).cloned()
    }

    /// Opens a lesson at a step, or else where the student left it.
    pub fn begin(
        self,
        text: String,
        is_built_in: bool,
        edition: Target,
        step: Option<usize>,
    ) -> Result<(), LessonError> {
        let lesson = OpenLesson::parse(text, is_built_in, edition)?;
        let progress = if self.workspace.saves { Progress::of(&lesson.id) } else { Progress::default() };
        let step = step.unwrap_or(progress.step).min(lesson.steps.len() - 1);
        self.progress.set(progress);
        self.open.set(Some(lesson));
        self.go(step)
    }

    /// Changes the words, and leaves the panes as they are.
    pub fn translate(self, text: String) {
        let Some(open) = self.open.get_untracked() else { return };
        if let Some(lesson) = OpenLesson::parse(text, true, open.target).ok().filter(|lesson| lesson.id == open.id) {
            self.open.set(Some(lesson));
        }
    }

    /// Reads the open lesson for another edition, and says whether that has loaded a program.
    pub fn change_edition(self, edition: Target) -> Result<bool, LessonError> {
        self.edition.set(edition);
        let open = self.open.get_untracked().filter(|open| open.has_both_editions && open.target != edition);
        let Some(open) = open else { return Ok(false) };
        let lesson = OpenLesson::parse(open.text.clone(), open.is_built_in, edition)?;
        let step = self.step.get_untracked().min(lesson.steps.len() - 1);
        let has_a_program = !lesson.steps[step].program.files.is_empty() || lesson.steps[step].exercise.is_some();
        let reloads = self.on_topic.get_value() && has_a_program;
        self.open.set(Some(lesson));
        self.step.set(step);
        if reloads { self.go(step).map(|()| true) } else { Ok(false) }
    }

    pub fn close(self) {
        self.open.set(None);
        self.layout.show_only(&[]);
        launch::remember_lesson(None).and_then(|()| launch::set_fragment("")).ok();
    }

    pub fn go(self, index: usize) -> Result<(), LessonError> {
        self.step.set(index);
        self.verdict.set(None);
        self.record(|progress| progress.step = index);
        let Some(step) = untrack(|| self.current_step()) else { return Ok(()) };
        let begun = work_key(&step).and_then(|key| self.progress.read_untracked().works.get(&key).cloned());
        let carried = if begun.is_none() { self.carried_grammar() } else { None };
        self.set_up(&step, begun, carried)
    }

    /// Loads the step's own program again. What the student made of it stays in the library.
    pub fn start_over(self) -> Result<(), LessonError> {
        self.verdict.set(None);
        self.current_step().map_or(Ok(()), |step| self.set_up(&step, None, None))
    }

    fn set_up(self, step: &Step, work_id: Option<String>, grammar: Option<String>) -> Result<(), LessonError> {
        let carried = grammar.and_then(|grammar| with_grammar(step, grammar));
        self.has_carried.set(carried.is_some());
        let step = carried.as_ref().unwrap_or(step);
        let position = step.position();
        let scene = at_position(scene_of(step), position.clone().unwrap_or(Position::Run(0)));
        let language = step.program.language;
        match work_id.and_then(|id| self.workspace.saved(&id).zip(Some(id))) {
            Some((work, id)) => self.workspace.open(
                language,
                Scene { files: work.files, event: None, step: 0, ..scene },
                Origin::Saved(id),
            ),
            None if scene.files.is_empty() && work_key(step).is_none() => {}
            None if scene.files.is_empty() => {
                self.workspace.open(language, Scene { files: vec![File::new("", "")], ..scene }, Origin::Given)
            }
            None => self.workspace.open(language, scene, Origin::Given),
        }
        self.on_topic.set_value(true);
        self.arrange_panes(step);
        // A place that the lesson names need not be in a student's own compiler.
        if carried.is_some() { Ok(()) } else { position.map(drop) }
    }

    /// The first that the step names is brought up last, and so is the one that a phone shows.
    fn arrange_panes(self, step: &Step) {
        let panes: Vec<_> = step.panes.iter().filter_map(|id| Pane::from_id(id)).collect();
        self.layout.show_only(&panes);
        let linked = step.prose.split("](pane:").skip(1).filter_map(|rest| rest.split(')').next());
        for name in linked.chain(step.panes.iter().rev().chain(&step.views).map(String::as_str)) {
            self.layout.bring_up(name);
        }
        panes.iter().rev().for_each(|&pane| self.layout.bring_forward(pane));
        self.layout.bring_forward(panes.first().copied().unwrap_or(Pane::Source));
    }

    /// Loads the step's program again, at the moment that settles a prediction.
    pub fn go_to_deciding_moment(self, answer: &str) -> Option<()> {
        let step = self.current_step()?;
        let moment = step.deciding_moment(answer)?;
        self.workspace.open(step.program.language, at_position(scene_of(&step), moment), Origin::Given);
        let runs_code = matches!(moment, Position::Run(_)) && step.program.compile().machine().has_code;
        let panes = if runs_code { [Pane::Assembly, Pane::Machine] } else { [Pane::Trace, Pane::Assembly] };
        self.layout.show_only(&[Pane::Source, panes[0], panes[1]]);
        self.layout.bring_forward(panes[0]);
        Some(())
    }

    /// Call when the user opens some other program, so that it is not taken for an answer.
    pub fn leave_topic(self) {
        self.on_topic.set_value(false);
    }

    fn remember_work(self, origin: Origin) -> Option<()> {
        let key = work_key(&*self.current_step()?)?;
        let (Origin::Saved(id), true) = (origin, self.on_topic.get_value()) else { return None };
        self.record(|progress| drop(progress.works.insert(key, id)));
        Some(())
    }

    /// Puts the machine at the start of a failed check's run.
    pub fn debug(self, setup: &Setup) {
        // Through the editor, so that Undo brings the student's own program back.
        setup.program.as_deref().into_iter().for_each(bridge::replace_program);
        let scene = with_setup(self.workspace.current(), setup);
        let options = self.current_step().map_or(scene.options(), |step| step.program.options);
        self.workspace.start_values.set(scene.start_values.clone());
        self.workspace.options.set(options);
        self.workspace.start_next_load_at(scene);
        self.layout.show_only(&[Pane::Source, Pane::Assembly, Pane::Machine]);
    }

    /// Adds to a lesson's progress, whether or not it is the one that is open.
    pub fn merge(self, lesson: &str, other: &Progress, new_ids: &BTreeMap<String, String>) {
        if self.open.get_untracked().is_some_and(|open| open.id == lesson) {
            return self.record(|progress| progress.add(other, new_ids));
        }
        let mut progress = Progress::of(lesson);
        progress.add(other, new_ids);
        if self.workspace.saves && storage::write(&Progress::key(lesson), &progress).is_err() {
            self.workspace.cannot_save.set(true);
        }
    }

    /// Starts from what is stored, which another tab may have added to.
    pub fn record(self, change: impl FnOnce(&mut Progress)) {
        let key = self.open.get_untracked().filter(|_| self.workspace.saves).map(|open| Progress::key(&open.id));
        let stored = key.as_deref().filter(|_| !self.workspace.cannot_save.get_untracked()).and_then(storage::read);
        let mut progress = stored.unwrap_or_else(|| self.progress.get_untracked());
        change(&mut progress);
        if key.is_some_and(|key| storage::write(&key, &progress).is_err()) {
            self.workspace.cannot_save.set(true);
        }
        self.progress.set(progress);
    }
}

/// What a student's work on a step is kept under. An answer that holds assembly is kept for each processor.
pub fn work_key(step: &Step) -> Option<String> {
    let exercise = step.exercise.as_ref().filter(|exercise| !exercise.kind.is_a_question())?;
    let target = step.program.options.target;
    let is_apart = step.program.language.is_bound_to_a_target() && target != Target::default();
    Some(if is_apart { format!("{}@{}", exercise.id, target.id()) } else { exercise.id.clone() })
}

fn with_grammar(step: &Step, grammar: String) -> Option<Step> {
    let mut step = step.clone();
    step.program.files.get_mut(GRAMMAR_FILE)?.1 = grammar;
    Some(step)
}

fn scene_of(step: &Step) -> Scene {
    let files = step.program.files.iter().map(|(name, text)| File::new(name, text)).collect();
    with_setup(Scene::new(step.program.language, files).with_options(step.program.options), &step.setup)
}

fn at_position(scene: Scene, position: Position) -> Scene {
    match position {
        Position::Compile(event) => Scene { event: Some(event), ..scene },
        Position::Run(step) => Scene { step, ..scene },
        _ => scene,
    }
}

pub fn with_setup(scene: Scene, setup: &Setup) -> Scene {
    let mut start_values = BTreeMap::new();
    start_values.extend(setup.start_values.iter().cloned());
    Scene { start_values, input: setup.input.clone(), ..scene }
}
