//! The one place where the page is split. `cargo xtask dist` moves all that is reached only from one of these tables into a
//! download of its own.

use compiler_core::{Compilation, Language};
use cradle_lessons::Catalog;
use leptos::wasm_split::SplitLoaderError;

use crate::state::deferred::Deferred;
use crate::state::parts::{Aids, Extras, Marker};
use crate::state::{catalog, visits};
use crate::wording::Notice;
use crate::{embed_bar, lesson_card, marking, opening, panes, sheets, targets};

static AIDS: Aids = Aids {
    open_link: opening::open_link,
    open_lesson: opening::open_lesson,
    lesson_card: lesson_card::card,
    open_in_cradle: embed_bar::open_in_cradle,
    notice: Notice::text,
    symbols: panes::symbols,
    tree: panes::tree,
    inspector: panes::inspector,
    suggestions: panes::suggestions,
    signs: panes::signs,
    copy_pane: panes::copy,
    projector_bar: panes::projector_bar,
};

static EXTRAS: Extras = Extras {
    catalog: Catalog::ALL,
    card: Language::card_for,
    choose_target: targets::choose,
    likely_language: Compilation::likely_language,
    likely_target: Compilation::likely_target,
    optimise: Compilation::with_rewrites,
    open_files: opening::open_files,
    dialog: sheets::dialog,
    comparison: panes::comparison,
    both_machines: panes::both_machines,
    savings: panes::savings,
    rule_at_work: panes::rule_at_work,
    pc: panes::pc,
    play_at_pc_speed: panes::play_at_pc_speed,
    file_tabs: panes::file_tabs,
    grammar_editor: panes::grammar_editor,
    grammar: panes::grammar,
    word_grid: panes::word_grid,
    revisit: visits::revisit,
};

static MARKER: Marker = Marker { sheet: marking::sheet, export_scorm: marking::export_scorm, serve: marking::serve };

pub fn aids() -> &'static Deferred<Aids> {
    Deferred::new(|| Box::pin(async { download_aids().await.ok() }))
}

pub fn extras() -> &'static Deferred<Extras> {
    Deferred::new(|| Box::pin(async { download_extras().await.ok().inspect(|extras| catalog::widen(&extras.catalog)) }))
}

pub fn marker() -> &'static Deferred<Marker> {
    Deferred::new(|| Box::pin(async { download_marker().await.ok() }))
}

macro_rules! downloads {
    ($($function:ident: $module:ident, $table:ident, $kind:ty;)*) => {$(
        #[cfg(feature = "split")]
        #[leptos::wasm_split::wasm_split($module, fallible, wasm_split_path = leptos::wasm_split)]
        fn $function() -> Result<&'static $kind, SplitLoaderError> {
            Ok(&$table)
        }

        #[cfg(not(feature = "split"))]
        async fn $function() -> Result<&'static $kind, SplitLoaderError> {
            Ok(&$table)
        }
    )*};
}

downloads! {
    download_aids: aids, AIDS, Aids;
    download_extras: extras, EXTRAS, Extras;
    download_marker: marker, MARKER, Marker;
}
