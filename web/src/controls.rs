//! The buttons, the timeline and the narration at the bottom.

use compiler_core::Stride;
use leptos::prelude::*;

use crate::commands::Command;
use crate::keys::SHORTCUTS;
use crate::narration::narration;
use crate::slider::slider;
use crate::state::session::Session;
use crate::state::signals::{effect, set_if_changed};
use crate::state::timeline::{CompileStride, PC_TICK_MILLISECONDS};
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
const PACES: &[(u64, &str, Phrase)] = &[
    (2000, "slow", wording::SLOW),
    (700, "steady", wording::STEADY),
    (100, "fast", wording::FAST),
    (PC_TICK_MILLISECONDS, "pc", wording::PC_SPEED),
];

/// All that a beginner needs. The rest are behind More.
const LEADING: [Command; 3] = [Command::Run, Command::Step, Command::Back];
const FURTHER: [Command; 5] = [Command::Over, Command::Out, Command::Play, Command::Rewind, Command::Restart];

/// Its icon, label and hint.
pub fn appearance(command: Command) -> (Icon, Phrase, Phrase) {
    match command {
        Command::Restart => (Icon::Restart, wording::RESTART, wording::RESTART_HINT),
        Command::Rewind => (Icon::Rewind, wording::REWIND, wording::REWIND_HINT),
        Command::Back => (Icon::Back, wording::BACK, wording::BACK_HINT),
        Command::Step => (Icon::Step, wording::STEP, wording::STEP_HINT),
        Command::Over => (Icon::Over, wording::OVER, wording::OVER_HINT),
        Command::Out => (Icon::Out, wording::OUT, wording::OUT_HINT),
        Command::Play => (Icon::Play, wording::PLAY, wording::PLAY_HINT),
        Command::Pause => (Icon::Pause, wording::PAUSE, wording::STOP_HINT),
        Command::Run => (Icon::Run, wording::RUN, wording::RUN_HINT),
        Command::Stop => (Icon::Stop, wording::STOP, wording::STOP_HINT),
    }
}

/// Whether a lesson's prose names, in bold, a button that is behind More.
pub fn names_a_further_button(session: Session, prose: &str) -> bool {
    FURTHER.iter().any(|&command| prose.contains(&format!("**{}**", session.text(appearance(command).1))))
}

pub fn controls(session: Session) -> AnyView {
    let timeline = session.timeline;
    let compiling = Memo::new(move |_| timeline.event.get().is_some());
    let stride = move || match compiling.get() {
        true => choice_of(session, wording::STRIDE, COMPILE_STRIDES, timeline.stride),
        false => choice_of(session, wording::STRIDE, RUN_STRIDES, session.runner.stride),
    };
    // What the panes show of a routine that waits depends on the stride.
    Effect::watch(move || session.runner.stride.get(), move |_, _, _| session.runner.publish(), false);
    let shows_all = session.layout.shows_all_controls;
    // Play can be started by its key, and its Pause must then be in reach.
    effect(move || timeline.playing.get().then(|| set_if_changed(shows_all, true)));
    view! {
        <footer class="controls" inert=move || session.waiting.get()>
            <div class="buttons" role="group" aria-label=session.label(wording::CONTROLS)>
                {Vec::from(LEADING.map(|command| button(session, command)))}
                <button
                    class="more"
                    title=session.label(wording::MORE_CONTROLS_HINT)
                    aria-expanded=move || shows_all.get().to_string()
                    on:click=move |_| shows_all.set(!shows_all.get())
                >
                    {session.label(wording::MORE_CONTROLS)}
                    {icon(Icon::Fold)}
                </button>
            </div>
            <div class="further" hidden=move || !shows_all.get()>
                {Vec::from(FURTHER.map(|command| button(session, command)))}
                <div class="stride">{stride}</div>
                <div class="pace">{choice_of(session, wording::PACE, PACES, timeline.pause_milliseconds)}</div>
            </div>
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
            class:primary=command == Command::Run
            title=move || format!("{} ({keys})", session.text(look().2))
            aria-disabled=move || (!current.get().is_possible(session)).to_string()
            on:click=move |_| current.get().perform(session)
        >
            {move || icon(look().0)}
            <span>{move || session.text(look().1)}</span>
        </button>
    }
    .into_any()
}
