//! The files that the instructor has brought, and how far their marking has come. They outlive the dialog.

use std::cell::OnceCell;
use std::sync::Arc;

use cradle_lessons::{Marking, Marks, Upload, unpack};
use leptos::prelude::*;

use crate::bridge::{self, ChosenFile};
use crate::fetching;
use crate::state::session::Session;
use crate::wording::{self, Notice};

/// The page is given its turn after this long.
const SLICE_MILLISECONDS: f64 = 12.0;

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
                Some(bytes) if is_a_lesson(&name, &bytes) => {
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
        let marking = Marking::new(&lesson, self.session.course.edition.get(), None, &self.uploads.read());
        match marking {
            Ok(marking) => {
                self.stage.set(Stage::Working);
                wasm_bindgen_futures::spawn_local(self.work(marking, self.round.get_value()));
            }
            Err(error) => self.stage.set(Stage::Stopped(Notice::FaultyLesson(error).text(self.session.locale.get()))),
        }
    }

    async fn work(self, mut marking: Marking, round: u32) {
        while self.round.get_value() == round {
            let until = js_sys::Date::now() + SLICE_MILLISECONDS;
            while js_sys::Date::now() < until {
                if marking.advance() {
                    return self.stage.set(Stage::Done(Arc::new(marking.finish())));
                }
            }
            self.progress.set(marking.progress());
            bridge::yield_to_browser().await;
        }
    }
}

fn is_a_lesson(name: &str, bytes: &[u8]) -> bool {
    let name = name.to_lowercase();
    (name.ends_with(".md") || name.ends_with(".txt")) && fetching::lesson_text(bytes).contains("cradle-lesson")
}
