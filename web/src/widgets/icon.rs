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
    Play,
    Pause,
    Close,
    Menu,
    Theme,
    TextSize,
    Help,
    Fold,
    Plus,
    Minus,
    Fit,
    Download,
    Pencil,
    Bin,
    Copy,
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
        Icon::Play => ("M8 1.8a6.2 6.2 0 1 0 0 12.4A6.2 6.2 0 0 0 8 1.8zM6.8 5.8v4.4L10.2 8z", "none"),
        Icon::Pause => ("M5.5 4v8M10.5 4v8", "none"),
        Icon::Close => ("M4 4l8 8M12 4l-8 8", "none"),
        Icon::Menu => ("M3 4h10M3 8h10M3 12h10", "none"),
        Icon::Theme => ("M13.5 9.5A6 6 0 1 1 6.5 2.5a5 5 0 0 0 7 7z", "none"),
        Icon::TextSize => ("M1.5 13l4-10 4 10M3 9.5h5M10.5 13l2-5 2 5M11.3 11.5h2.4", "none"),
        Icon::Help => ("M5.3 5.5A2.7 2.7 0 1 1 8 8.3v1.4M8 13v.1", "none"),
        Icon::Fold => ("M9.5 4.5L6 8l3.5 3.5", "none"),
        Icon::Plus => ("M8 3.5v9M3.5 8h9", "none"),
        Icon::Minus => ("M3.5 8h9", "none"),
        Icon::Fit => ("M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10", "none"),
        Icon::Download => ("M8 2.5V10M5 7l3 3 3-3M3 13.5h10", "none"),
        Icon::Pencil => ("M3 13l.7-3L11 2.7 13.3 5 6 12.3z", "none"),
        Icon::Copy => ("M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3", "none"),
        Icon::Bin => ("M3 4.5h10M6.5 2.5h3M4.5 4.5l.5 9h6l.5-9", "none"),
    };
    view! {
        <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
            <path d=outline fill=fill />
        </svg>
    }
    .into_any()
}
