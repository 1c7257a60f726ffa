//! The marks, the checks that most students failed, and what was left over.

use std::sync::Arc;

use cradle_lessons::{Answered, Marks, Row, Stumble};
use leptos::prelude::*;

use crate::lesson_card::check_facts;
use crate::state::course::with_setup;
use crate::state::layout::Pane;
use crate::state::scene::{File, Scene};
use crate::state::session::Session;
use crate::state::workspace::Origin;
use crate::widgets::button;
use crate::{bridge, sheets, wording};

const STUMBLES_SHOWN: usize = 5;

pub fn results(session: Session, marks: Arc<Marks>) -> AnyView {
    if marks.rows.is_empty() {
        return view! {
            <p class="verdict" role="alert">{session.text(wording::NOTHING_TO_GRADE)}</p>
            {left_over(session, &marks)}
        }
        .into_any();
    }
    let locale = session.locale.get();
    let semicolons = RwSignal::new(locale.pick(false, true));
    let sheet = Arc::clone(&marks);
    let download = move || bridge::download("marks.csv", sheet.to_csv(semicolons.get()).as_bytes());
    let heading = |(id, points): &(String, f64)| {
        view! { <th scope="col">{id.clone()} <small>" /" {written(session, *points)}</small></th> }
    };
    view! {
        <div class="line-of-fields">
            <b>{wording::student_count(locale, &marks.rows.len())}</b>
            {button(session, "primary", wording::DOWNLOAD_CSV, download)}
            <label>
                <input type="checkbox" checked=semicolons.get() on:change=move |_| semicolons.set(!semicolons.get()) />
                {session.text(wording::SEMICOLONS)}
            </label>
        </div>
        {left_over(session, &marks)}
        <div class="results">
            <div class="marks" tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <th scope="col">{session.text(wording::STUDENT)}</th>
                            {marks.exercises.iter().map(heading).collect_view()}
                            <th scope="col">{session.text(wording::TOTAL)}</th>
                        </tr>
                    </thead>
                    <tbody>{(0..marks.rows.len()).map(|index| row(session, &marks, index)).collect_view()}</tbody>
                </table>
            </div>
            {stumbles(session, &marks)}
        </div>
    }
    .into_any()
}

fn written(session: Session, mark: f64) -> String {
    Marks::written(mark, session.locale.get().pick('.', ','))
}

fn row(session: Session, marks: &Arc<Marks>, index: usize) -> AnyView {
    let Row { student, answers, .. } = &marks.rows[index];
    let cell = |(column, answer): (usize, &Option<Answered>)| {
        let Some(answer) = answer else { return view! { <td>"–"</td> }.into_any() };
        let points = written(session, marks.points(&marks.rows[index], column).unwrap_or(0.0));
        let whose = format!("{student} · {}", marks.exercises[column].0);
        let name = format!("{whose}: {points}");
        let marks = Arc::clone(marks);
        let open = move |_| marks.rows[index].answers[column].iter().for_each(|answer| open(session, answer, &whose));
        view! {
            <td>
                <button class:passed=answer.verdict.passed() aria-label=name on:click=open>
                    {points}
                </button>
            </td>
        }
        .into_any()
    };
    view! {
        <tr>
            <th scope="row">{student.clone()}</th>
            {answers.iter().enumerate().map(cell).collect_view()}
            <td>{written(session, marks.total(&marks.rows[index]))} "%"</td>
        </tr>
    }
    .into_any()
}

/// At the start of the first run that it failed. It does not become one of the instructor's programs.
fn open(session: Session, answer: &Answered, whose: &str) {
    let (locale, failure) = (session.locale.get(), answer.verdict.failures.first());
    let setup = failure.map_or(&answer.step.setup, |failure| &failure.setup);
    let program = answer.program(setup);
    let mut files: Vec<_> = program.files.iter().map(|(name, text)| File::new(name, text)).collect();
    if files.is_empty() {
        files.push(File::new("", ""));
    }
    session.course.close();
    session.course.leave_topic();
    session.workspace.open(
        program.language,
        with_setup(Scene::new(program.language, files).with_options(program.options), setup),
        Origin::Given,
    );
    session.layout.show_only(&[Pane::Source, Pane::Assembly, Pane::Machine]);
    session.layout.sheet.set(None);
    let outcome = failure
        .map_or(session.text(wording::PASSES_ALL).into(), |failure| String::from(failure.describe().get(locale)));
    sheets::inbox().visited.set(Some((format!("{whose} · {outcome}"), session.workspace.openings.get())));
}

fn stumbles(session: Session, marks: &Marks) -> Option<AnyView> {
    let (locale, stumbles) = (session.locale.get(), marks.stumbles());
    let item = |Stumble { exercise, failure, students, .. }: &Stumble| {
        view! {
            <li>
                <b>{wording::stumble(locale, &marks.exercises[*exercise].0, &(failure.check + 1), students)}</b>
                {check_facts(session, failure)}
            </li>
        }
    };
    let list = view! {
        <div class="stumbles">
            <h3>{session.text(wording::MOST_FAILED)}</h3>
            <ol>{stumbles.iter().take(STUMBLES_SHOWN).map(item).collect_view()}</ol>
            <p class="note">{session.text(wording::CLICK_A_MARK)}</p>
        </div>
    };
    (!stumbles.is_empty()).then(|| list.into_any())
}

fn left_over(session: Session, marks: &Marks) -> Option<AnyView> {
    let locale = session.locale.get();
    let items = marks
        .left_over
        .iter()
        .map(|(path, reason)| view! { <li><code>{path.clone()}</code> ": " {reason.get(locale).to_owned()}</li> });
    let list = view! {
        <details class="left-over" open=marks.rows.is_empty()>
            <summary>{wording::not_counted(locale, &marks.left_over.len())}</summary>
            <ul>{items.collect_view()}</ul>
        </details>
    };
    (!marks.left_over.is_empty()).then(|| list.into_any())
}
