//! The languages and machines that have been downloaded.

use std::sync::OnceLock;

use cradle_lessons::Catalog;

static WHOLE: OnceLock<&'static Catalog> = OnceLock::new();

pub fn current() -> &'static Catalog {
    WHOLE.get().copied().unwrap_or(&Catalog::DEFAULTS)
}

pub fn widen(whole: &'static Catalog) {
    WHOLE.set(whole).ok();
}
