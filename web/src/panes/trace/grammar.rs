//! Every rule of the language, with the one at work marked.

use compiler_core::Rule;
use leptos::html::Div;
use leptos::prelude::*;

use crate::state::session::Session;
use crate::widgets::Row;
use crate::{bridge, wording};

/// The rule around what is pointed at, or else the one at work.
pub fn rule_in_focus(session: Session) -> Option<Rule> {
    let compilation = session.compilation.read();
    let rule_at = |event: Option<usize>| compilation.rule_at(event?);
    rule_at(session.linked.read().event).or(rule_at(session.spotlight.get().rule))
}

/// A later pass is a rule too, but it has no right-hand side.
pub fn production(session: Session, rule: Rule) -> String {
    let compilation = session.compilation.read();
    let text = compilation.production(rule).trim_end();
    if text.ends_with("::=") { format!("{text} {}", session.text(wording::READS_NOTHING)) } else { text.into() }
}

pub fn view(session: Session) -> AnyView {
    let language = Memo::new(move |_| session.workspace.language.get());
    let rules = Memo::new(move |_| session.compilation.read().grammar());
    let host = NodeRef::<Div>::new();
    let focus = Memo::new(move |_| rule_in_focus(session));
    Effect::new(move |_| {
        focus.track();
        host.get().map(|host| bridge::reveal_marked(&host, ".current"))
    });
    let row = move |rule: Rule| {
        let name = String::from(session.compilation.read().rule_name(rule));
        let rest = production(session, rule).split_off(name.len());
        Row::new("grammar-rule").current(focus.get() == Some(rule)).cell("rule", name).cell("", rest).draw()
    };
    view! {
        <div class="state" tabindex="0" node_ref=host>
            <p class="note">{move || session.say(&language.get().summary())}</p>
            {move || rules.get().into_iter().map(row).collect_view()}
        </div>
    }
    .into_any()
}
