//! The words that the editor offers to complete. `web/bridge/lazy/completion.ts` shows them.

use compiler_core::{GrammarMark, SymbolKind};
use leptos::prelude::*;

use super::grammar;
use crate::state::session::Session;
use crate::wording;

/// Each word is followed by a note on what it is.
pub fn suggestions(session: Session) -> Vec<String> {
    let (language, machine) = (session.workspace.language.get(), session.machine());
    let bare = |words: Vec<String>| words.into_iter().map(|word| [word, String::new()]);
    let mut pairs = match session.layout.types_in_grammar.get() {
        true => bare(grammar::pieces(session, GrammarMark::Rule)).collect(),
        false => declared_names(session),
    };
    if language.has_grammar_file() && !session.layout.types_in_grammar.get() {
        pairs.extend(bare(grammar::pieces(session, GrammarMark::Quoted)));
        return pairs.concat();
    }
    for word in session.card().words {
        let effect = machine.usage(word).and(machine.explain(word));
        pairs.push([word.into(), effect.map(|effect| session.say(&effect)).unwrap_or_default()]);
    }
    pairs.concat()
}

/// As their declarations spell them. Half-typed text may hide some, so those of the last good program count too.
fn declared_names(session: Session) -> Vec<[String; 2]> {
    let mut names = Vec::new();
    for compilation in [session.latest.get(), session.compilation.get()] {
        let has_a_name = |kind| !matches!(kind, SymbolKind::Line | SymbolKind::Constant);
        for symbol in compilation.symbols().iter().filter(|symbol| has_a_name(symbol.kind)) {
            let kind = session.text(wording::symbol_kind(symbol.kind));
            names.push([compilation.source().slice(symbol.span).into(), kind.into()]);
        }
    }
    names
}
