//! Cradle's page. It holds no language or machine logic: all that it shows comes from `compiler_core`.

mod app;
mod bridge;
mod controls;
mod launch;
mod narration;
mod panes;
mod runner;
mod session;
mod storage;
mod toolbar;
mod widgets;
mod wording;
mod workspace;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(app::app);
}
