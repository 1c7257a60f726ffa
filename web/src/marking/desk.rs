//! The files that the instructor has brought, and how far their marking has come. They outlive the dialog.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use cradle_lessons::{Marking, Marks, Upload, unpack};
use leptos::prelude::*;

use super::crew;
use crate::bridge::{self, ChosenFile};
use crate::fetching;
use crate::state::session::Session;
use crate::wording::{self, Notice};

/// The page is given its turn after this long.
const SLICE_MILLISECONDS: f64 = 12.0;
/// A small class is marked sooner than workers could start.
const SLICES_BEFORE_WORKERS: usize = 40;

#[derive(Clone, Default)]
pub enum Stage {
    #[default]
    Waiting,
    Working,
    Stopped(String),
    Done(Arc<Marks>),
}

#[derive(Clone, Copy)]
pub struct Desk {
    session: Session,
    /// Its name and its text.
    pub lesson: RwSignal<Option<(String, String)>>,
    pub uploads: RwSignal<Vec<Upload>>,
    pub stage: RwSignal<Stage>,
    /// How many answers have been graded, and how many there are.
    pub progress: RwSignal<(usize, usize)>,
    /// Counts the markings that have been begun, so that an earlier one stops.
    round: StoredValue<u32>,
}

impl Desk {
    pub fn of(session: Session) -> Self {
        thread_local! {
            static DESK: OnceCell<(Owner, Desk)> = const { OnceCell::new() };
        }
        let new = || {
            // A root, since the dialog's owner is dropped when that closes.
            let before = Owner::current();
            let owner = Owner::new_root(None);
            before.iter().for_each(Owner::set);
            let (lesson, uploads, stage, progress, round) = owner.with(Default::default);
            (owner, Self { session, lesson, uploads, stage, progress, round })
        };
        DESK.with(|desk| desk.get_or_init(new).1)
    }

    pub fn clear(self) {
        self.lesson.set(None);
        self.uploads.set(Vec::new());
        self.restart();
    }

    /// A file with the name of an earlier one takes its place.
    pub fn take(self, files: Vec<ChosenFile>) {
        let mut uploads = Vec::new();
        for (name, bytes) in files {
            match bytes {
                Some(bytes)
                    if !Upload::is_zip(&name) && fetching::is_a_lesson(&name, &fetching::lesson_text(&bytes)) =>
                {
                    self.lesson.set(Some((name, fetching::lesson_text(&bytes))))
                }
                Some(bytes) => uploads.push(Upload::new(&name, bytes)),
                None => uploads.push(Upload::unreadable(&name, self.session.text(wording::CANNOT_READ_UPLOAD))),
            }
        }
        let is_replaced = |old: &Upload| uploads.iter().any(|new| old.path.split('/').next() == Some(&new.path));
        self.uploads.write().retain(|old| !is_replaced(old));
        let has_answers = !uploads.is_empty();
        match unpack(uploads) {
            Ok(files) => {
                let is_nothing = has_answers && files.is_empty();
                self.uploads.write().extend(files);
                self.restart();
                if is_nothing {
                    self.stage.set(Stage::Stopped(self.session.text(wording::NOTHING_TO_GRADE).into()));
                }
            }
            Err(refusal) => {
                *self.round.write_value() += 1;
                self.stage.set(Stage::Stopped(refusal.get(self.session.locale.get()).into()));
            }
        }
    }

    fn restart(self) {
        *self.round.write_value() += 1;
        let Some((_, lesson)) = self.lesson.get().filter(|_| !self.uploads.read().is_empty()) else {
            return self.stage.set(Stage::Waiting);
        };
        self.progress.set((0, 0));
        self.stage.set(Stage::Working);
        let round = self.round.get_value();
        wasm_bindgen_futures::spawn_local(async move {
            let stage = self.mark(&lesson, round).await;
            stage.filter(|_| self.is_current(round)).into_iter().for_each(|stage| self.stage.set(stage));
        });
    }

    fn is_current(self, round: u32) -> bool {
        self.round.get_value() == round
    }

    /// It gives up if another marking is begun.
    async fn mark(self, lesson: &str, round: u32) -> Option<Stage> {
        bridge::yield_to_browser().await;
        let edition = self.session.course.edition.get_untracked();
        let marking = match Marking::new(lesson, edition, None, &self.uploads.read_untracked()) {
            Ok(marking) => Rc::new(RefCell::new(marking)),
            Err(error) => {
                return Some(Stage::Stopped(Notice::FaultyLesson(error).text(self.session.locale.get_untracked())));
            }
        };
        if !self.work_here(&marking, round, SLICES_BEFORE_WORKERS).await? {
            let (tasks, shared) = (marking.borrow().tasks(), Rc::downgrade(&marking));
            let accept = move |result: String| {
                let Some(marking) = shared.upgrade().filter(|_| self.is_current(round)) else { return false };
                marking.borrow_mut().accept(&result);
                self.progress.set(marking.borrow().progress());
                true
            };
            crew::share_out(lesson, tasks, accept).await;
            // Whatever the workers could not do.
            self.work_here(&marking, round, usize::MAX).await?;
        }
        Some(Stage::Done(Arc::new(Rc::into_inner(marking)?.into_inner().finish())))
    }

    /// Says whether all is done, unless another marking has been begun.
    async fn work_here(self, marking: &RefCell<Marking>, round: u32, slices: usize) -> Option<bool> {
        for _ in 0..slices {
            bridge::yield_to_browser().await;
            self.is_current(round).then_some(())?;
            let until = js_sys::Date::now() + SLICE_MILLISECONDS;
            while js_sys::Date::now() < until {
                if marking.borrow_mut().advance() {
                    return Some(true);
                }
            }
            self.progress.set(marking.borrow().progress());
        }
        Some(false)
    }
}
