//! The buttons and the timeline at the bottom.

use compiler_core::{Motion, Status, Stride};
use leptos::prelude::*;

use crate::narration::narration;
use crate::runner::Snapshot;
use crate::session::Session;
use crate::widgets::{Choice, Icon, icon, picker};
use crate::wording::{self, Phrase};

const STRIDES: [(Stride, &str, Phrase); 3] = [
    (Stride::Instruction, "instruction", wording::BY_INSTRUCTION),
    (Stride::Statement, "statement", wording::BY_STATEMENT),
    (Stride::AnyInstruction, "runtime", wording::INTO_RUNTIME),
];

#[derive(Clone, Copy, PartialEq)]
enum Command {
    Restart,
    Rewind,
    Back,
    Step,
    Over,
    Out,
    Run,
    Stop,
}

impl Command {
    fn appearance(self) -> (&'static str, Icon, Phrase, Phrase) {
        match self {
            Self::Restart => ("restart", Icon::Restart, wording::RESTART, wording::RESTART_HINT),
            Self::Rewind => ("minor", Icon::Rewind, wording::REWIND, wording::REWIND_HINT),
            Self::Back => ("", Icon::Back, wording::BACK, wording::BACK_HINT),
            Self::Step => ("", Icon::Step, wording::STEP, wording::STEP_HINT),
            Self::Over => ("minor", Icon::Over, wording::OVER, wording::OVER_HINT),
            Self::Out => ("minor", Icon::Out, wording::OUT, wording::OUT_HINT),
            Self::Run => ("primary", Icon::Run, wording::RUN, wording::RUN_HINT),
            Self::Stop => ("primary", Icon::Stop, wording::STOP, wording::STOP_HINT),
        }
    }

    fn is_possible(self, now: &Snapshot) -> bool {
        let can_go_on = matches!(now.status, Status::Ready | Status::NeedsInput);
        match self {
            Self::Rewind | Self::Back => now.steps > 0,
            Self::Step | Self::Over => can_go_on,
            Self::Out => can_go_on && !now.calls.is_empty(),
            Self::Restart | Self::Run | Self::Stop => true,
        }
    }

    fn perform(self, Session { runner, .. }: Session) {
        let stride = runner.stride.get_untracked();
        match self {
            Self::Restart => runner.restart(),
            Self::Rewind => runner.start(Motion::run_back()),
            Self::Back => runner.start(Motion::back(stride)),
            Self::Step => runner.start(Motion::step(stride)),
            Self::Over => runner.start(Motion::over(stride)),
            Self::Out => runner.start(Motion::out()),
            Self::Run => runner.run(),
            Self::Stop => runner.stop(),
        }
    }
}

pub fn controls(session: Session) -> AnyView {
    let runner = session.runner;
    let fixed = [Command::Restart, Command::Rewind, Command::Back, Command::Step, Command::Over, Command::Out];
    let run_or_stop = Memo::new(move |_| if runner.moving.get() { Command::Stop } else { Command::Run });
    view! {
        <footer class="controls">
            <div class="buttons" role="group" aria-label=session.label(wording::CONTROLS)>
                {fixed.map(|command| button(session, command.into()))}
                {button(session, run_or_stop.into())}
            </div>
            {stride_picker(session)}
            {timeline(session)}
            <p class="narration" role="status">{move || narration(session)}</p>
        </footer>
    }
    .into_any()
}

/// A button that cannot be used keeps the focus, so that stepping to the end does not strand the keyboard.
fn button(session: Session, command: Signal<Command>) -> AnyView {
    let look = move || command.get().appearance();
    let possible = move || session.runner.now.read().as_ref().is_some_and(|now| command.get().is_possible(now));
    let press = move |_| {
        if possible() {
            command.get().perform(session);
        }
    };
    view! {
        <button class=move || look().0 title=move || session.text(look().3) aria-disabled=move || (!possible()).to_string() on:click=press>
            {move || icon(look().1)}
            <span>{move || session.text(look().2)}</span>
        </button>
    }
    .into_any()
}

fn stride_picker(session: Session) -> AnyView {
    let stride = session.runner.stride;
    picker(
        session,
        wording::STRIDE,
        Signal::derive(move || {
            STRIDES.iter().map(|&(_, id, label)| Choice::new(id, session.text(label).into())).collect()
        }),
        Signal::derive(move || STRIDES.iter().find(|known| known.0 == stride.get()).map_or("", |known| known.1).into()),
        Callback::new(move |id: String| {
            stride.set(STRIDES.iter().find(|known| known.1 == id).map(|known| known.0).unwrap_or_default())
        }),
    )
}

fn timeline(session: Session) -> AnyView {
    let runner = session.runner;
    let extent = move || runner.now.read().as_ref().map_or((0, 0), |now| (now.steps, now.furthest_step));
    let caption = move || {
        let locale = session.locale.get();
        wording::run_step(locale, &wording::grouped(locale, extent().0))
    };
    let slider = NodeRef::<leptos::html::Input>::new();
    // The browser clamps the value to the maximum, so the two are set in this order.
    Effect::new(move |_| {
        let ((step, furthest), slider) = (extent(), slider.get()?);
        slider.set_max(&furthest.to_string());
        slider.set_value(&step.to_string());
        Some(())
    });
    view! {
        <div class="timeline" style=move || format!("--done:{}%", 100 * extent().0 / extent().1.max(1))>
            <input
                type="range"
                node_ref=slider
                aria-label=session.label(wording::TIMELINE)
                aria-valuetext=caption
                on:input:target=move |event| runner.seek(event.target().value_as_number() as u64)
            />
            <span aria-hidden="true">{caption}</span>
        </div>
    }
    .into_any()
}
