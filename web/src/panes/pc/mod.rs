//! The PC around a program in assembly: its screen, keys, files and ports. Each shows once the program has used it.

mod keys;
mod screen;

use compiler_core::{Motion, Pc, Status};
use leptos::prelude::*;

use crate::state::session::Session;
use crate::state::timeline::PC_TICK_MILLISECONDS;
use crate::{bridge, wording};

pub fn view(session: Session) -> AnyView {
    let pc = Memo::new(move |_| {
        session.runner.inspect(|machine| machine.pc()).filter(|_| session.timeline.event.get().is_none())
    });
    let has = move |test: fn(&Pc) -> bool| Memo::new(move |_| pc.read().as_ref().is_some_and(test));
    let (has_screen, is_polled) = (has(|pc| pc.screen.is_in_use), has(|pc| pc.is_polled));
    let (has_files, has_ports) = (has(|pc| !pc.files.is_empty()), has(|pc| !pc.port_writes.is_empty()));
    let takes_keys = Memo::new(move |_| {
        let now = session.runner.now.get().filter(|_| pc.read().is_some());
        now.is_some_and(|now| (is_polled.get() && now.status == Status::Ready) || now.wants_key)
    });
    let is_large = RwSignal::new(false);
    view! {
        <div class="pc" class:large=move || is_large.get() && has_screen.get()>
            {move || has_screen.get().then(|| untrack(|| screen::view(session, pc, is_large)))}
            {move || takes_keys.get().then(|| untrack(|| keys::view(session)))}
            {move || has_files.get().then(|| files(session, pc))}
            {move || has_ports.get().then(|| ports(session, pc))}
        </div>
    }
    .into_any()
}

fn files(session: Session, pc: Memo<Option<Pc>>) -> impl IntoView {
    let files = Memo::new(move |_| pc.read().as_ref().map(|pc| pc.files.clone()).unwrap_or_default());
    let button = move |(name, bytes): (String, std::sync::Arc<Vec<u8>>)| {
        let label = format!("{name} · {}", wording::byte_count(session.locale.get(), &bytes.len()));
        view! {
            <button title=session.label(wording::DOWNLOAD) on:click=move |_| bridge::download(&name, &bytes)>
                {label}
            </button>
        }
    };
    view! {
        <details>
            <summary>{session.label(wording::DISK)} " · " {move || files.read().len()}</summary>
            {move || files.get().into_iter().map(button).collect_view()}
        </details>
    }
}

fn ports(session: Session, pc: Memo<Option<Pc>>) -> impl IntoView {
    let line = move |&(port, value, size): &(u16, u16, u8)| {
        let value = format!("{value:0digits$X}", digits = 2 * usize::from(size));
        wording::port_write(session.locale.get(), &value, &format!("{port:X}")) + "\n"
    };
    view! {
        <details>
            <summary>{session.label(wording::PORT_WRITES)}</summary>
            <pre>{move || pc.read().iter().flat_map(|pc| &pc.port_writes).map(line).collect::<String>()}</pre>
        </details>
    }
}

/// One move of Play. A program with no clock takes the steps that a PC would have.
pub fn play_at_pc_speed(session: Session, allowed: &mut Option<u64>) {
    let has_paused = session.runner.drive(|machine| {
        let Some(start) = machine.milliseconds() else {
            return machine.advance(&mut Motion::run(), Pc::STEPS_IN_A_TICK);
        };
        // Time that was spent waiting for a key is not made up for.
        let until = *allowed.insert(allowed.unwrap_or(start).min(start) + PC_TICK_MILLISECONDS);
        let steps = until.saturating_sub(start) * Pc::STEPS_IN_A_TICK / PC_TICK_MILLISECONDS;
        steps > 0 && machine.advance(&mut Motion::run(), steps)
    });
    session.runner.publish();
    if has_paused != Some(false) {
        session.timeline.playing.set(false);
    }
}
