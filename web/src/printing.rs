//! What is printed in the place of the panes, whose lists hold only the rows that are in view.

use leptos::html::Div;
use leptos::prelude::*;

use crate::state::session::Session;
use crate::wording;

pub fn sheet(session: Session) -> AnyView {
    let host = NodeRef::<Div>::new();
    window_event_listener_untyped("beforeprint", move |_| _ = host.get().map(|host| fill(session, &host)));
    view! { <div class="printed" node_ref=host></div> }.into_any()
}

fn fill(session: Session, host: &web_sys::Element) -> Option<()> {
    let files = session.workspace.files.get();
    let sources = files.into_iter().map(|file| (wording::SOURCE, file.text));
    let output = session.runner.inspect(|machine| machine.console().output());
    let made = [(wording::ASSEMBLY, session.latest.read().listing()), (wording::CONSOLE, output)];
    host.set_text_content(None);
    for (title, text) in sources.chain(made).filter(|(_, text)| !text.is_empty()) {
        for (tag, text) in [("h2", session.text(title)), ("pre", &text)] {
            host.append_child(&document().create_element(tag).ok()?.into()).ok()?.set_text_content(Some(text));
        }
    }
    Some(())
}
