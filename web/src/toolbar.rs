//! The pickers, switches and buttons at the top.

use compiler_core::{Language, Syntax, Target};
use leptos::prelude::*;

use crate::bridge::{self, short_date_time};
use crate::state::layout::Sheet;
use crate::state::scene::File;
use crate::state::session::Session;
use crate::state::workspace::{OWN_LANGUAGE, Origin};
use crate::widgets::{Choice, Icon, aid_view, button, icon, icon_button, picker, switch};
use crate::wording;

const NEW: &str = "new";
const MANAGE: &str = "manage";

pub fn toolbar(session: Session) -> AnyView {
    if session.embedded {
        return embed_bar(session);
    }
    // On a small screen, all but the pickers wait behind one button.
    let unfolded = RwSignal::new(false);
    let preferences = session.preferences;
    // Most of what is here needs the extras, so their download starts as the user reaches for it.
    let prepare = move || session.prepare();
    let sheet = move |label, sheet| {
        button(session, "", label, move || {
            unfolded.set(false);
            session.layout.sheet.set(Some(sheet));
        })
    };
    view! {
        <header
            class="toolbar"
            class:unfolded=move || unfolded.get()
            on:pointerdown=move |_| prepare()
            on:focusin=move |_| prepare()
        >
            <h1>"Cradle"</h1>
            {language_picker(session)}
            {program_picker(session)}
            <button
                class="menu square"
                aria-label=session.label(wording::MENU)
                aria-expanded=move || unfolded.get().to_string()
                on:click=move |_| unfolded.set(!unfolded.get())
            >
                {icon(Icon::Menu)}
            </button>
            {switches(session)}
            <div class="actions">
                {sheet(wording::LESSONS, Sheet::Course)}
                {button(session, "", wording::OPEN, bridge::choose_files)}
                {sheet(wording::DOWNLOAD, Sheet::Download)}
                {sheet(wording::SHARE, Sheet::Share)}
                <button
                    class="square"
                    title=session.label(wording::OTHER_LOCALE_HINT)
                    on:click=move |_| preferences.switch_locale()
                >
                    {session.label(wording::OTHER_LOCALE)}
                </button>
                {icon_button(session, Icon::Theme, wording::THEME, move || preferences.switch_theme())}
                {icon_button(session, Icon::TextSize, wording::PROJECTOR, move || preferences.switch_projector())}
                {icon_button(session, Icon::Help, wording::HELP, move || session.layout.sheet.set(Some(Sheet::Help)))}
            </div>
        </header>
    }
    .into_any()
}

fn embed_bar(session: Session) -> AnyView {
    view! {
        <header class="toolbar">
            <h1>{move || session.say(&session.workspace.language.get().title())}</h1>
            {switches(session)}
            {aid_view(session, |_| true, |aids| aids.open_in_cradle)}
        </header>
    }
    .into_any()
}

fn switches(session: Session) -> AnyView {
    let all = vec![
        only_for(session, |language| language.is_from_the_book() || language.has_optimizer(), code_switch(session)),
        only_for(session, Language::has_targets, processor_switch(session)),
        only_for(session, Language::has_tasm, tasm_button(session)),
    ];
    view! { <div class="switches">{all}</div> }.into_any()
}

/// The code is as printed, or corrected, or optimised. Where a language is not the book's, corrected is plain.
fn code_switch(session: Session) -> AnyView {
    let (options, language) = (session.workspace.options, session.workspace.language);
    let is_the_books = move || language.get().is_from_the_book();
    let state = Memo::new(move |_| {
        let as_printed = options.get().as_printed && is_the_books();
        (as_printed, options.get().optimize && language.get().has_optimizer() && !as_printed)
    });
    let choice = move |(label, hint), applies: fn(Language) -> bool, own @ (as_printed, optimize)| {
        let set = move || options.set(options.get_untracked().as_printed(as_printed).optimize(optimize));
        let button = move || {
            view! {
                <button
                    title=session.label(hint)
                    aria-pressed=move || (state.get() == own).to_string()
                    on:click=move |_| if optimize { session.with_extras(move |_| set()) } else { set() }
                >
                    {session.label(label)}
                </button>
            }
        };
        let is_offered = Memo::new(move |_| applies(language.get()));
        move || is_offered.get().then(button)
    };
    let choices = vec![
        choice((wording::PLAIN, wording::PLAIN_HINT), |language| !language.is_from_the_book(), (false, false)),
        choice((wording::AS_PRINTED, wording::AS_PRINTED_HINT), Language::is_from_the_book, (true, false)),
        choice((wording::CORRECTED, wording::CORRECTED_HINT), Language::is_from_the_book, (false, false)),
        choice((wording::OPTIMISED, wording::OPTIMISED_HINT), Language::has_optimizer, (false, true)),
    ];
    view! {
        <div class="switch" role="group" aria-label=session.label(wording::GENERATED_CODE)>
            {choices}
        </div>
    }
    .into_any()
}

fn only_for(session: Session, applies: fn(Language) -> bool, control: AnyView) -> AnyView {
    view! { <div hidden=move || !applies(session.workspace.language.get())>{control}</div> }.into_any()
}

fn processor_switch(session: Session) -> AnyView {
    let sides = [(wording::I8086, wording::I8086_HINT), (wording::M68000, wording::M68000_HINT)];
    let state = Signal::derive(move || session.workspace.options.get().target != Target::default());
    let choose = move |is_original| session.with_extras(move |extras| (extras.choose_target)(session, is_original));
    switch(session, wording::PROCESSOR, sides, state, Callback::new(choose))
}

/// It keeps its place on the 68000, so that the switch beside it does not move under the pointer.
fn tasm_button(session: Session) -> AnyView {
    let options = session.workspace.options;
    let is_on = move || session.latest.read().options().syntax == Syntax::Tasm;
    view! {
        <button
            class="tasm"
            class:unseen=move || options.get().target != Target::default()
            title=session.label(wording::TASM_HINT)
            aria-pressed=move || is_on().to_string()
            on:click=move |_| options.set(options.get().syntax(if is_on() { Syntax::Nasm } else { Syntax::Tasm }))
        >
            {session.label(wording::TASM)}
        </button>
    }
    .into_any()
}

pub fn choose_language(session: Session, id: String) {
    session.with_extras(move |extras| {
        session.course.leave_topic();
        session.workspace.choose_language(extras.catalog.language(&id).unwrap_or_default());
    });
}

fn language_picker(session: Session) -> AnyView {
    let workspace = session.workspace;
    let choices = move || {
        let built_in = Language::menu().map(|(id, title)| Choice::new(id, session.say(&title)));
        [Choice::new(OWN_LANGUAGE, session.text(wording::BUILD_YOUR_OWN).into())].into_iter().chain(built_in).collect()
    };
    let wanted = RwSignal::new(None);
    let chosen = move || wanted.get().filter(|_| session.waiting.get()).unwrap_or(workspace.language.get().id().into());
    let choose = move |id: String| {
        wanted.set(Some(id.clone()));
        choose_language(session, id);
    };
    picker(session, wording::LANGUAGE, Signal::derive(choices), Signal::derive(chosen), Callback::new(choose))
}

fn program_picker(session: Session) -> AnyView {
    let workspace = session.workspace;
    let choices = move || {
        let language = workspace.language.get();
        let examples = language.examples_for(workspace.options.get().target).iter();
        let mut choices: Vec<_> = examples
            .map(|example| Choice::new(example.id, session.say(&example.title())).within(wording::EXAMPLES))
            .collect();
        let mut own = |id: &str, label| choices.push(Choice::new(id, label).within(wording::YOUR_PROGRAMS));
        if matches!(workspace.origin.get(), Origin::Unsaved | Origin::Given) {
            let is_the_lessons = workspace.origin.get() == Origin::Given && session.course.open.read().is_some();
            own("", session.text(if is_the_lessons { wording::FROM_THE_LESSON } else { wording::UNSAVED }).into());
        }
        for (id, work) in workspace.library.read().iter().filter(|(_, work)| work.language == language.id()) {
            own(id, format!("{} · {}", work.name(), short_date_time(work.saved_at as f64, session.locale.get().tag())));
        }
        own(NEW, session.text(wording::NEW_PROGRAM).into());
        own(MANAGE, session.text(wording::MANAGE_PROGRAMS).into());
        choices
    };
    let chosen = move || match workspace.origin.get() {
        _ if session.layout.sheet.get() == Some(Sheet::Programs) => MANAGE.into(),
        Origin::Example(id) => id.into(),
        Origin::Unsaved | Origin::Given => String::new(),
        Origin::Saved(id) => id,
    };
    let choose = move |id: String| {
        if id == MANAGE {
            return session.layout.sheet.set(Some(Sheet::Programs));
        }
        session.course.leave_topic();
        let language = workspace.language.get();
        match language.examples_for(workspace.target()).iter().find(|example| example.id == id) {
            Some(example) => workspace.open_example(language, example),
            None if id == NEW => workspace.open_own(language, vec![File::new("", "")]),
            None => workspace.open_saved(language, &id),
        }
    };
    picker(session, wording::EXAMPLE, Signal::derive(choices), Signal::derive(chosen), Callback::new(choose))
}
