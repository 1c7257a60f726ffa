//! Choosing one of several.

use leptos::prelude::*;

use crate::state::session::Session;
use crate::wording::Phrase;

#[derive(Clone, PartialEq)]
pub struct Choice {
    id: String,
    label: String,
    group: Option<Phrase>,
}

impl Choice {
    pub fn new(id: &str, label: String) -> Self {
        Self { id: id.into(), label, group: None }
    }

    pub fn within(self, group: Phrase) -> Self {
        Self { group: Some(group), ..self }
    }
}

pub fn picker(
    session: Session,
    name: Phrase,
    choices: Signal<Vec<Choice>>,
    chosen: Signal<String>,
    choose: Callback<String>,
) -> AnyView {
    let state = Memo::new(move |_| (choices.get(), chosen.get()));
    let options = move || {
        let (choices, chosen) = state.get();
        let option = |Choice { id, label, .. }: &Choice| {
            view! {
                <option value=id.clone() prop:selected=*id == chosen>
                    {label.clone()}
                </option>
            }
        };
        let group = |members: &[Choice]| {
            let options = members.iter().map(option).collect_view();
            match members[0].group {
                Some(title) => view! { <optgroup label=session.text(title)>{options}</optgroup> }.into_any(),
                None => options.into_any(),
            }
        };
        choices.chunk_by(|a, b| a.group == b.group).map(group).collect_view()
    };
    view! {
        <select aria-label=session.label(name) on:change:target=move |event| choose.run(event.target().value())>
            {options}
        </select>
    }
    .into_any()
}

/// A picker of fixed choices, each a value, its id and its label.
pub fn choice_of<T: Copy + PartialEq + Send + Sync>(
    session: Session,
    name: Phrase,
    choices: &'static [(T, &str, Phrase)],
    chosen: RwSignal<T>,
) -> AnyView {
    let id = move || choices.iter().find(|choice| choice.0 == chosen.get()).map_or("", |choice| choice.1).into();
    let all = move || choices.iter().map(|&(_, id, label)| Choice::new(id, session.text(label).into())).collect();
    let choose =
        move |id: String| choices.iter().filter(|choice| choice.1 == id).for_each(|choice| chosen.set(choice.0));
    picker(session, name, Signal::derive(all), Signal::derive(id), Callback::new(choose))
}

/// Two buttons, each with a label and a hint, of which the second means `true`.
pub fn switch(
    session: Session,
    name: Phrase,
    sides: [(Phrase, Phrase); 2],
    state: Signal<bool>,
    set: Callback<bool>,
) -> AnyView {
    let side = move |value: bool| {
        let (label, hint) = sides[usize::from(value)];
        view! {
            <button
                title=session.label(hint)
                aria-pressed=move || (state.get() == value).to_string()
                on:click=move |_| set.run(value)
            >
                {session.label(label)}
            </button>
        }
    };
    view! {
        <div class="switch" role="group" aria-label=session.label(name)>
            {vec![side(false), side(true)]}
        </div>
    }
    .into_any()
}
