//! What the program wrote and read, and the field where it waits for more.

use compiler_core::{Console, Status, Stream};
use leptos::html::Input;
use leptos::prelude::*;

use crate::state::layout::Pane;
use crate::state::session::Session;
use crate::state::signals::effect;
use crate::{keys, widgets, wording};

/// While the program runs, only this much of the end is drawn.
const TAIL_BYTES: u64 = 2048;
/// The browser lays out a block only when it scrolls into view.
const BLOCK_BYTES: usize = 2048;

type Block = Vec<(Stream, String)>;

pub fn pane(session: Session) -> AnyView {
    let runner = session.runner;
    let status = move || runner.now.get().filter(|_| session.timeline.event.get().is_none()).map(|now| now.status);
    let waiting = Memo::new(move |_| status() == Some(Status::NeedsInput) && !session.is_stale.get());
    // A PC has a field of its own for single keys.
    let has_prompt =
        Memo::new(move |_| waiting.get() && runner.inspect(|machine| !machine.wants_key() || !machine.has_pc()));
    let blocks = Memo::new(move |_| {
        let running = runner.moving.get() && !waiting.get();
        runner.inspect(|machine| {
            let console = machine.console();
            split(console, if running { console.end().saturating_sub(TAIL_BYTES) } else { 0 })
        })
    });
    let note = move || match runner.inspect(|machine| (machine.console().start(), machine.console().end())) {
        (_, 0) if !waiting.get() => session.text(wording::CONSOLE_EMPTY),
        (1.., _) => session.text(wording::CONSOLE_CUT),
        _ => "",
    };
    let body = view! {
        {widgets::extra_view(session, |session| session.workspace.language.get().extension() == Some("asm"), |extras| extras.pc)}
        <div class="screen" tabindex="0">
            <div>
                <p class="note">{note}</p>
                {move || blocks.get().into_iter().map(draw).collect_view()}
                {move || has_prompt.get().then(|| prompt(session))}
            </div>
        </div>
    };
    widgets::pane(session, Pane::Console, ().into_any(), body.into_any())
}

/// Cuts the console's text into blocks, at a line break wherever there is one near.
fn split(console: &Console, from: u64) -> Vec<Block> {
    let (mut blocks, mut block, mut size) = (Vec::new(), Block::new(), 0);
    for (stream, text) in console.since(from) {
        for line in text.split_inclusive('\n') {
            match block.last_mut() {
                Some((last, earlier)) if *last == stream && !(stream == Stream::Input && earlier.ends_with('\n')) => {
                    earlier.push_str(line)
                }
                _ => block.push((stream, line.into())),
            }
            size += line.len();
            if size >= BLOCK_BYTES && line.ends_with('\n') || size >= 8 * BLOCK_BYTES {
                blocks.push(std::mem::take(&mut block));
                size = 0;
            }
        }
    }
    blocks.extend((!block.is_empty()).then_some(block));
    blocks
}

fn draw(block: Block) -> impl IntoView {
    let piece = |(stream, text)| {
        let class = match stream {
            Stream::Input => "typed",
            Stream::Error => "complaint",
            _ => "output",
        };
        view! { <span class=class>{text}</span> }
    };
    view! { <pre>{block.into_iter().map(piece).collect_view()}</pre> }
}

fn prompt(session: Session) -> impl IntoView {
    let runner = session.runner;
    let field = NodeRef::<Input>::new();
    // Only a move that waits takes the focus. Loading a program, or dragging the timeline, leaves it where it is.
    effect(move || field.get().filter(|_| runner.moving.get()).map(|field| field.focus()));
    let wants_key = move || runner.now.read().as_ref().is_some_and(|now| now.wants_key);
    let send = move |ending: &str| {
        if let Some(text) = widgets::take_text(field) {
            runner.provide_input(&(text + ending));
        }
    };
    let key_typed = move || {
        if wants_key() {
            send("");
        }
    };
    let key_down = move |event: web_sys::KeyboardEvent| {
        if keys::is_enter(&event) {
            event.prevent_default();
            send("\n");
        }
    };
    let placeholder = move || if wants_key() { wording::PRESS_A_KEY } else { wording::TYPE_A_LINE };
    view! {
        <div class="prompt">
            {widgets::typing_field(session, field, Some("send"), placeholder, key_down, key_typed)}
            <button on:click=move |_| send("\n")>{session.label(wording::SEND)}</button>
        </div>
    }
}
