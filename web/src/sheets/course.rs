//! The index of the course, with the student's progress.

use std::collections::BTreeMap;

use compiler_core::Locale;
use cradle_lessons::Lesson;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::state::course;
use crate::state::layout::Sheet;
use crate::state::progress::Progress;
use crate::state::session::Session;
use crate::widgets::button;
use crate::{bridge, fetching, lesson_card, opening, wording};

/// What the index says of a lesson.
struct Summary {
    title: String,
    minutes: Option<u64>,
    needs: Vec<String>,
    exercises: usize,
    passed: usize,
    solutions_seen: usize,
    is_begun: bool,
}

/// By id. Each comes when its lesson has been fetched.
type Summaries = RwSignal<BTreeMap<&'static str, Summary>>;

impl Summary {
    async fn of(id: &str, locale: Locale) -> Option<Self> {
        let (lesson, progress) =
            (Lesson::parse(&fetching::built_in_lesson(id, locale).await.ok()?).ok()?, Progress::of(id));
        let count = |ids: &[String]| lesson.exercises().filter(|(_, exercise)| ids.contains(&exercise.id)).count();
        let (exercises, passed, solutions_seen) =
            (lesson.exercises().count(), count(&progress.passed), count(&progress.solutions));
        let is_begun = passed > 0 || progress.step > 0;
        Some(Self {
            title: lesson.title,
            minutes: lesson.minutes,
            needs: lesson.needs,
            exercises,
            passed,
            solutions_seen,
            is_begun,
        })
    }

    fn is_done(&self) -> bool {
        self.passed == self.exercises
    }
}

pub fn sheet(session: Session) -> AnyView {
    let (tracks, summaries) = (course::tracks(), Summaries::default());
    for &id in tracks.iter().flat_map(|(_, ids)| ids) {
        let locale = session.locale.get();
        spawn_local(async move {
            let summary = Summary::of(id, locale).await;
            summaries.try_update(|all| all.extend(summary.map(|summary| (id, summary))));
        });
    }
    let open_file = move || {
        session.layout.sheet.set(None);
        bridge::choose_files();
    };
    view! {
        {lesson_card::edition_switch(session)}
        {tracks.into_iter().map(|(name, ids)| track(session, name, ids, summaries)).collect_view()}
        <h3>{session.text(wording::FOR_INSTRUCTORS)}</h3>
        <div class="line-of-fields">
            {button(session, "", wording::OPEN_LESSON_FILE, open_file)}
            {button(session, "", wording::WRITE_LESSON, move || session.layout.sheet.set(Some(Sheet::Author)))}
            {button(session, "", wording::MARK_A_CLASS, move || session.layout.sheet.set(Some(Sheet::Marks)))}
        </div>
    }
    .into_any()
}

/// The first two tracks are open, and so is any that the student has begun.
fn track(session: Session, name: &'static str, ids: Vec<&'static str>, summaries: Summaries) -> AnyView {
    let (title, is_main) = match name {
        "start" => (session.text(wording::FIRST_TRACK), true),
        "build" => (session.text(wording::BUILDING_TRACK), true),
        "book" => (session.text(wording::BOOK_TRACK), false),
        "further" => (session.text(wording::FURTHER_TRACK), false),
        "" => (session.text(wording::LESSONS), true),
        other => (other, true),
    };
    let (entries, length) = (ids.iter().map(|id| entry(session, id, summaries)).collect_view(), ids.len());
    let ids = StoredValue::new(ids);
    let count = move |test: fn(&Summary) -> bool| {
        ids.read_value().iter().filter(|id| summaries.read().get(*id).is_some_and(test)).count()
    };
    let is_open = Memo::new(move |_| is_main || count(|summary| summary.is_begun) > 0);
    view! {
        <details class="track" open=move || is_open.get()>
            <summary>
                <b>{title}</b>
                <span class="note">{move || wording::lessons_done(session.locale.get(), &count(Summary::is_done), &length)}</span>
            </summary>
            <ul class="choices course">{entries}</ul>
        </details>
    }
    .into_any()
}

fn entry(session: Session, id: &'static str, summaries: Summaries) -> AnyView {
    let locale = session.locale.get();
    let read = move |tell: &dyn Fn(&Summary) -> String| summaries.read().get(id).map(tell).unwrap_or_default();
    let title = move || summaries.read().get(id).map_or(id.into(), |summary| summary.title.clone());
    let state = move |summary: &Summary| {
        let looks = (summary.solutions_seen > 0).then(|| wording::solutions_seen(locale, &summary.solutions_seen));
        wording::exercises_passed(locale, &summary.passed, &summary.exercises) + &looks.unwrap_or_default()
    };
    let about = move |summary: &Summary| {
        // A title may be a short name, a dot, and a longer one.
        let short_title = |id: &String| Some(summaries.read().get(&**id)?.title.split(" · ").next()?.to_owned());
        let needs: Vec<_> = summary.needs.iter().filter_map(short_title).collect();
        let needs = (!needs.is_empty()).then(|| wording::after_lessons(locale, &needs.join(", ")));
        let minutes = summary.minutes.map(|minutes| wording::minutes(locale, &minutes));
        minutes.into_iter().chain(needs).collect::<Vec<_>>().join(" · ")
    };
    let open = move |_| {
        session.layout.sheet.set(None);
        opening::open_lesson(session, id.into());
    };
    view! {
        <li class:passed=move || summaries.read().get(id).is_some_and(Summary::is_done)>
            <button on:click=open>
                <b>{title}</b>
                <small>{move || read(&about)}</small>
                <span>{move || read(&state)}</span>
            </button>
        </li>
    }
    .into_any()
}
