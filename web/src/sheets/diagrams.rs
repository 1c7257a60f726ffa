//! Each rule of the language as a railroad diagram, with its FIRST and FOLLOW sets.

use compiler_core::{Diagram, Member, Outline};
use leptos::prelude::*;
use railroad::{Choice, Empty, Node, NonTerminal, Optional, Repeat, Sequence, SimpleEnd, SimpleStart, Terminal};

use crate::state::session::Session;
use crate::widgets::with_code;
use crate::{panes, wording};

/// The library lays text out for a larger font than the page's.
const SCALE: f64 = 0.86;

pub fn sheet(session: Session) -> AnyView {
    let compilation = session.latest.get();
    let outlines = compilation.outlines();
    let note = if outlines.is_empty() { wording::NO_DIAGRAMS } else { wording::DIAGRAMS_HOW_TO };
    let productions = compilation.grammar().into_iter().map(|rule| String::from(compilation.production(rule)));
    let rules = outlines.into_iter().zip(productions).map(|(outline, production)| rule(session, outline, production));
    view! {
        <p class="note">{session.text(note)}</p>
        {panes::edit_compiler_button(session)}
        <div class="diagrams">{rules.collect_view()}</div>
    }
    .into_any()
}

fn rule(session: Session, outline: Outline, production: String) -> AnyView {
    let track =
        Sequence::<Box<dyn Node>>::new(vec![Box::new(SimpleStart), node(&outline.diagram), Box::new(SimpleEnd)]);
    let drawing = railroad::Diagram::new(track);
    let width = format!("--width:{}px", drawing.width() as f64 * SCALE);
    let explain = |member: &Member| {
        (member.token.clone().unwrap_or(session.text(wording::END_OF_PROGRAM).into()), session.say(&member.reason))
    };
    let empty = outline.can_be_empty.then(|| ("ε".into(), session.text(wording::CAN_BE_EMPTY).into()));
    view! {
        <section aria-label=outline.name.clone()>
            <h3>{outline.name.clone()}</h3>
            // The library escapes the text of each box.
            <div class="track" tabindex="0" role="img" aria-label=production style=width inner_html=drawing.to_string()></div>
            {set(session, "FIRST", outline.first.iter().map(explain).chain(empty).collect())}
            {set(session, "FOLLOW", outline.follow.iter().map(explain).collect())}
        </section>
    }
    .into_any()
}

/// Each member is a token and the reason for it.
fn set(session: Session, name: &'static str, members: Vec<(String, String)>) -> AnyView {
    let tokens = members.iter().map(|(token, _)| view! { <code>{token.clone()}</code> }).collect_view();
    let nothing = members.is_empty().then(|| session.text(wording::EMPTY_SET));
    let reason =
        |(token, reason): (String, String)| view! { <dt><code>{token}</code></dt><dd>{with_code(&reason)}</dd> };
    view! {
        <details>
            <summary><b>{name}</b>{tokens}{nothing}</summary>
            <dl>{members.into_iter().map(reason).collect_view()}</dl>
        </details>
    }
    .into_any()
}

fn node(diagram: &Diagram) -> Box<dyn Node> {
    match diagram {
        Diagram::Token(text) => Box::new(Terminal::new(text.clone())),
        Diagram::Rule(name) => Box::new(NonTerminal::new(name.clone())),
        Diagram::Sequence(items) if !items.is_empty() => Box::new(Sequence::new(items.iter().map(node).collect())),
        Diagram::Choice(alternatives) => Box::new(Choice::new(alternatives.iter().map(node).collect())),
        Diagram::Optional(body) => Box::new(Optional::new(node(body))),
        Diagram::Repeat(body) => Box::new(Repeat::new(node(body), Empty)),
        _ => Box::new(Empty),
    }
}
