//! Parts that several panes use.

mod button;
mod extra;
mod icon;
mod list;
mod pane;
mod picker;
mod prose;
mod row;
mod typing;

pub use button::{button, icon_button};
pub use extra::{aid_view, extra_view, later_view};
pub use icon::{Icon, icon};
pub use list::{Action, List};
pub use pane::{View, pane, pane_with_views, title_of};
pub use picker::{Choice, choice_of, picker, switch};
pub use prose::{markdown, markdown_from, with_code};
pub use row::Row;
pub use typing::{take_text, typing_field};
