//! The buttons, the timeline and the narration at the bottom.

use compiler_core::Stride;
use leptos::prelude::*;

use crate::commands::Command;
use crate::keys::SHORTCUTS;
use crate::narration::narration;
use crate::slider::slider;
use crate::state::session::Session;
use crate::state::timeline::CompileStride;
use crate::widgets::{Icon, choice_of, icon};
use crate::wording::{self, Phrase};

const RUN_STRIDES: &[(Stride, &str, Phrase)] = &[
    (Stride::Instruction, "instruction", wording::BY_INSTRUCTION),
    (Stride::Statement, "statement", wording::BY_STATEMENT),
    (Stride::AnyInstruction, "runtime", wording::INTO_RUNTIME),
];
const COMPILE_STRIDES: &[(CompileStride, &str, Phrase)] = &[
    (CompileStride::Event, "event", wording::BY_EVENT),
    (CompileStride::Token, "token", wording::BY_TOKEN),
    (CompileStride::Line, "line", wording::BY_LINE),
];
const PACES: &[(u64, &str, Phrase)] =
    &[(2000, "slow", wording::SLOW), (700, "steady", wording::STEADY), (100, "fast", wording::FAST)];

/// Its class, icon, label and hint.
pub fn appearance(command: Command) -> (&'static str, Icon, Phrase, Phrase) {
    match command {
        Command::Restart => ("minor", Icon::Restart, wording::RESTART, wording::RESTART_HINT),
        Command::Rewind => ("minor", Icon::Rewind, wording::REWIND, wording::REWIND_HINT),
        Command::Back => ("back", Icon::Back, wording::BACK, wording::BACK_HINT),
        Command::Step => ("", Icon::Step, wording::STEP, wording::STEP_HINT),
        Command::Over => ("minor", Icon::Over, wording::OVER, wording::OVER_HINT),
        Command::Out => ("minor", Icon::Out, wording::OUT, wording::OUT_HINT),
        Command::Play => ("minor", Icon::Play, wording::PLAY, wording::PLAY_HINT),
        Command::Pause => ("minor", Icon::Pause, wording::PAUSE, wording::STOP_HINT),
        Command::Run => ("primary", Icon::Run, wording::RUN, wording::RUN_HINT),
        Command::Stop => ("primary", Icon::Stop, wording::STOP, wording::STOP_HINT),
    }
}

pub fn controls(session: Session) -> AnyView {
    use Command::{Back, Out, Over, Play, Restart, Rewind, Run, Step};
    let timeline = session.timeline;
    let compiling = Memo::new(move |_| timeline.event.get().is_some());
    let stride = move || match compiling.get() {
        true => choice_of(session, wording::STRIDE, COMPILE_STRIDES, timeline.stride),
        false => choice_of(session, wording::STRIDE, RUN_STRIDES, session.runner.stride),
    };
    view! {
        <footer class="controls" inert=move || session.waiting.get() class:playing=move || timeline.playing.get()>
            <div class="buttons" role="group" aria-label=session.label(wording::CONTROLS)>
                {Vec::from([Restart, Rewind, Back, Step, Over, Out, Play, Run].map(|command| button(session, command)))}
            </div>
            <div class="stride">{stride}</div>
            <div class="pace">{choice_of(session, wording::PACE, PACES, timeline.pause_milliseconds)}</div>
            {slider(session)}
            <p class="narration" role="status">
                {move || narration(session)}
            </p>
        </footer>
    }
    .into_any()
}

/// A button that cannot be used keeps the focus, so that stepping to the end does not strand the keyboard.
fn button(session: Session, command: Command) -> AnyView {
    let current = Memo::new(move |_| command.as_things_stand(session));
    let look = move || appearance(current.get());
    let keys = SHORTCUTS.iter().find(|(_, known)| *known == command).map(|(keys, _)| keys.join(" / "));
    let keys = keys.unwrap_or_default();
    view! {
        <button
            class=look().0
            title=move || format!("{} ({keys})", session.text(look().3))
            aria-disabled=move || (!current.get().is_possible(session)).to_string()
            on:click=move |_| current.get().perform(session)
        >
            {move || icon(look().1)}
            <span>{move || session.text(look().2)}</span>
        </button>
    }
    .into_any()
}
