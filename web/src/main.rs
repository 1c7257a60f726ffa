//! Cradle's page. It holds no language or machine logic: all that it shows comes from `compiler_core`.

mod app;
mod bridge;
mod commands;
mod controls;
mod embed_bar;
mod extras;
mod fetching;
mod keys;
mod lesson_card;
mod marking;
mod narration;
mod opening;
mod panes;
mod printing;
mod sheets;
mod slider;
mod state;
mod targets;
mod toolbar;
mod widgets;
mod wording;

fn main() {
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        bridge::show_crash(&panic.to_string());
    }));
    wasm_bindgen_futures::spawn_local(app::start());
}
