use leptos::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Restart,
    Rewind,
    Back,
    Step,
    Over,
    Out,
    Run,
    Stop,
}

pub fn icon(icon: Icon) -> AnyView {
    let (outline, fill) = match icon {
        Icon::Restart => ("M3 8a5 5 0 1 0 1.7-3.8L3 5.7M3 2.5v3.2h3.2", "none"),
        Icon::Rewind => ("M7.5 4.5v7L2.5 8zM14 4.5v7L9 8z", "currentColor"),
        Icon::Back => ("M12 4v8L6.5 8zM4 4v8", "currentColor"),
        Icon::Step => ("M4 4v8l5.5-4zM12 4v8", "currentColor"),
        Icon::Over => ("M2.5 9a5.5 5.5 0 0 1 10.5-1M13.5 4.5v3.7H10M8 11.5v1", "none"),
        Icon::Out => ("M8 9.5v-7M5 5.5l3-3 3 3M8 12.5v1", "none"),
        Icon::Run => ("M4.5 3.5v9l8-4.5z", "currentColor"),
        Icon::Stop => ("M4.5 4.5h7v7h-7z", "currentColor"),
    };
    view! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=outline fill=fill /></svg> }.into_any()
}
