//! Which symbol a name in the source stands for.

use alloc::vec::Vec;

use crate::compilation::Compilation;
use crate::record::{EventKind, Span, TokenKind};

impl Compilation {
    /// The index of the symbol that the text under a span names, where it stands.
    pub fn symbol_at(&self, span: Span) -> Option<usize> {
        Namesakes::new(self, self.source().slice(span)).resolve(span)
    }

    /// Every place where the source names a symbol, in order.
    pub fn mentions(&self, symbol: usize) -> Vec<Span> {
        let Some(name) = self.symbols().get(symbol).map(|symbol| &symbol.name) else { return Vec::new() };
        let namesakes = Namesakes::new(self, name);
        let words = self.tokens().iter().filter(|token| token.kind != TokenKind::Keyword).map(|token| token.span);
        let spelt_alike = words.filter(|&span| self.source().slice(span).eq_ignore_ascii_case(name));
        spelt_alike.filter(|&span| namesakes.resolve(span) == Some(symbol)).collect()
    }

    /// The event that put a symbol in the table.
    pub fn declaration(&self, symbol: usize) -> Option<usize> {
        self.events().iter().position(|event| event.kind == EventKind::Declare { symbol })
    }

    /// For a parameter or a local: the source of the innermost rule that declared both it and its routine.
    fn scope_of(&self, symbol: usize) -> Option<Span> {
        let routine = &self.symbols()[self.symbols()[symbol].owner?];
        let mut spans = self.rules_at(self.declaration(symbol)?).map(|enter| self.events()[enter].span);
        spans.find(|span| span.contains(routine.span))
    }
}

/// The symbols of one name, each with its scope unless it is global.
struct Namesakes<'a> {
    compilation: &'a Compilation,
    symbols: Vec<(usize, Option<Span>)>,
}

impl<'a> Namesakes<'a> {
    fn new(compilation: &'a Compilation, name: &str) -> Self {
        let all = compilation.symbols();
        let named = (0..all.len()).filter(|&index| all[index].name.eq_ignore_ascii_case(name));
        Self { compilation, symbols: named.map(|index| (index, compilation.scope_of(index))).collect() }
    }

    /// Prefers the exact spelling, then a local, then the same file, then the latest declaration before the use.
    fn resolve(&self, usage: Span) -> Option<usize> {
        let source = self.compilation.source();
        let visible = self.symbols.iter().filter(|(_, scope)| scope.is_none_or(|scope| scope.contains(usage)));
        let best = visible.max_by_key(|(index, scope)| {
            let symbol = &self.compilation.symbols()[*index];
            let same_file = source.file_of(symbol.span) == source.file_of(usage);
            (symbol.name == source.slice(usage), scope.is_some(), same_file, symbol.span.start <= usage.start)
        });
        best.map(|&(index, _)| index)
    }
}
