//! The frame around a pane: a landmark region with a heading, which can be folded.

use leptos::prelude::*;

use super::{Icon, icon};
use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::wording::{self, Phrase};

/// Draws one of a pane's views.
pub type View = (Phrase, fn(Session) -> AnyView);

/// Its full name, and one short enough for a phone's tab.
pub fn title_of(pane: Pane) -> (Phrase, Phrase) {
    match pane {
        Pane::Source => (wording::SOURCE, wording::SOURCE),
        Pane::Console => (wording::CONSOLE, wording::CONSOLE),
        Pane::Tokens => (wording::TOKENS, wording::TOKENS),
        Pane::Trace => (wording::TRACE, wording::TRACE_TAB),
        Pane::Assembly => (wording::ASSEMBLY, wording::ASSEMBLY),
        Pane::Machine => (wording::MACHINE, wording::MACHINE),
    }
}

pub fn pane(session: Session, pane: Pane, aside: AnyView, body: AnyView) -> AnyView {
    let (layout, title) = (session.layout, session.label(title_of(pane).0));
    let folded = move || layout.folded.read().contains(&pane);
    let fold_name = move || wording::fold(session.locale.get(), &title());
    view! {
        <section class=format!("pane {}", pane.id()) class:folded=folded data-pane=pane.id() aria-label=title>
            <div class="heading">
                <h2>{title}</h2>
                {aside}
                <button
                    class="square fold-pane"
                    hidden=pane == Pane::Console
                    title=fold_name
                    aria-label=fold_name
                    aria-expanded=move || (!folded()).to_string()
                    on:click=move |_| layout.toggle_fold(pane)
                >
                    {icon(Icon::Fold)}
                </button>
            </div>
            {body}
        </section>
    }
    .into_any()
}

/// Only the chosen view exists, so the others cost nothing. `count` says how many of them apply just now.
pub fn pane_with_views(session: Session, which: Pane, views: &'static [View], count: Signal<usize>) -> AnyView {
    let wanted = session.layout.view_of(which);
    let chosen = Memo::new(move |_| if wanted.get() < count.get() { wanted.get() } else { 0 });
    let tab = move |(index, &(title, _)): (usize, &View)| {
        view! {
            <button
                role="tab"
                hidden=move || count.get() <= index
                aria-selected=move || (chosen.get() == index).to_string()
                on:click=move |_| wanted.set(index)
            >
                {session.label(title)}
            </button>
        }
    };
    let tabs = view! {
        <div class="views" role="tablist">
            {views.iter().enumerate().map(tab).collect_view()}
        </div>
    };
    // A view that is rebuilt in place would keep the node references of the one before it.
    let body = views
        .iter()
        .enumerate()
        .map(|(index, &(_, draw))| move || (chosen.get() == index).then(|| untrack(|| draw(session))));
    pane(session, which, tabs.into_any(), body.collect_view().into_any())
}
