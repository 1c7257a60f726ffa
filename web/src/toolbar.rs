//! The pickers at the top.

use compiler_core::{Language, Locale, Syntax};
use leptos::prelude::*;

use crate::bridge::short_date_time;
use crate::session::Session;
use crate::widgets::{Choice, picker, switch};
use crate::wording;
use crate::workspace::Origin;

const NEW: &str = "new";

pub fn toolbar(session: Session) -> AnyView {
    let Session { workspace, locale, .. } = session;
    let options = workspace.options;
    let edition = switch(
        session,
        wording::GENERATED_CODE,
        [(wording::CORRECTED, wording::CORRECTED_HINT), (wording::AS_PRINTED, wording::AS_PRINTED_HINT)],
        Signal::derive(move || options.get().as_printed),
        Callback::new(move |printed| options.set(options.get().as_printed(printed))),
    );
    let syntax = switch(
        session,
        wording::SYNTAX,
        [(wording::NASM, wording::NASM_HINT), (wording::TASM, wording::TASM_HINT)],
        Signal::derive(move || session.compilation.read().options().syntax == Syntax::Tasm),
        Callback::new(move |tasm| options.set(options.get().syntax(if tasm { Syntax::Tasm } else { Syntax::Nasm }))),
    );
    let other_locale = move |_| locale.update(|locale| *locale = locale.pick(Locale::Portuguese, Locale::English));
    view! {
        <header class="toolbar">
            <h1>"Cradle"</h1>
            {language_picker(session)}
            {program_picker(session)}
            <div class="switches">
                <div hidden=move || !workspace.language.get().is_from_the_book()>{edition}</div>
                <div hidden=move || !workspace.language.get().has_tasm()>{syntax}</div>
            </div>
            <button class="locale" title=session.label(wording::OTHER_LOCALE_HINT) on:click=other_locale>
                {session.label(wording::OTHER_LOCALE)}
            </button>
        </header>
    }
    .into_any()
}

fn language_picker(session: Session) -> AnyView {
    let workspace = session.workspace;
    let choice = move |language: Language| Choice::new(language.id(), session.say(&language.title()));
    picker(
        session,
        wording::LANGUAGE,
        Signal::derive(move || Language::all().map(choice).collect()),
        Signal::derive(move || workspace.language.get().id().into()),
        Callback::new(move |id: String| workspace.choose_language(Language::from_id(&id).unwrap_or_default())),
    )
}

fn program_picker(session: Session) -> AnyView {
    let workspace = session.workspace;
    let choices = move || {
        let language = workspace.language.get();
        let examples = language.examples().iter();
        let mut choices: Vec<_> = examples
            .map(|example| Choice::new(example.id, session.say(&example.title())).within(wording::EXAMPLES))
            .collect();
        let mut own = |id: &str, label| choices.push(Choice::new(id, label).within(wording::YOUR_PROGRAMS));
        if workspace.origin.get() == Origin::Unsaved {
            own("", session.text(wording::UNSAVED).into());
        }
        for (id, work) in workspace.library.read().iter().filter(|(_, work)| work.language == language.id()) {
            own(
                id,
                format!(
                    "{} · {}",
                    work.files[0].name,
                    short_date_time(work.saved_at as f64, session.locale.get().tag())
                ),
            );
        }
        own(NEW, session.text(wording::NEW_PROGRAM).into());
        choices
    };
    let chosen = move || match workspace.origin.get() {
        Origin::Example(id) => id.into(),
        Origin::Unsaved => String::new(),
        Origin::Saved(id) => id,
    };
    let choose = move |id: String| {
        workspace.keep_link();
        let language = workspace.language.get();
        match language.examples().iter().find(|example| example.id == id) {
            Some(example) => workspace.open_example(language, example),
            None if id == NEW => workspace.open_blank(),
            None => workspace.open_saved(&id),
        }
    };
    picker(session, wording::EXAMPLE, Signal::derive(choices), Signal::derive(chosen), Callback::new(choose))
}
