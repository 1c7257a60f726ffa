//! What is worked out from a compilation's events.

use compiler_core::{Compilation, EventKind, Language, SymbolKind};

use crate::support::*;

/// Each language's first example, whole and cut short.
fn samples() -> impl Iterator<Item = Compilation> {
    Language::all().flat_map(|language| {
        let source = language.examples()[0].source;
        let half: String = source.chars().take(source.chars().count() * 2 / 3).collect();
        [compile(language.id(), source), compile(language.id(), &half)]
    })
}

#[test]
fn a_rule_holds_just_the_events_up_to_its_end() {
    for compilation in samples() {
        let events = compilation.events();
        for (enter, event) in events.iter().enumerate() {
            let EventKind::Enter { rule } = event.kind else { continue };
            let end = compilation.end_of_rule(enter);
            let is_left = compilation.start_of_rule(end) == Some(enter);
            assert!(is_left || compilation.first_error().is_some(), "{rule:?} is never left");
            assert!(!is_left || events[end].kind == EventKind::Leave { rule });
            let holds = |index: &usize| compilation.rules_at(*index).any(|around| around == enter);
            assert!((0..events.len()).filter(holds).eq(enter..=end - usize::from(is_left)), "{rule:?}");
            assert_eq!(compilation.rule_at(enter), Some(rule));
        }
    }
}

#[test]
fn an_index_from_another_compilation_finds_nothing() {
    let compilation = compile("ch2", "1");
    for index in [99, usize::MAX] {
        assert_eq!((compilation.rule_at(index), compilation.start_of_rule(index)), (None, None));
        assert_eq!((compilation.declaration(index), compilation.mentions(index)), (None, vec![]));
        assert_eq!(compilation.end_of_rule(index), index);
    }
}

#[test]
fn the_table_of_symbols_grows_to_the_whole() {
    for compilation in samples() {
        for symbol in 0..compilation.symbols().len() {
            let event = compilation.declaration(symbol).unwrap();
            assert!(compilation.symbols_as_of(event).into_iter().eq(0..=symbol));
            assert!(compilation.symbols_as_of(event - 1).into_iter().eq(0..symbol));
        }
    }
}

#[test]
fn a_word_of_data_exists_once_something_refers_to_it() {
    let compilation = compile("simple", "1 input a\n2 input b\n3 end");
    let event = compilation.lines()[0].event.unwrap();
    let written = compilation.lines().iter().zip(compilation.lines_as_of(event)).filter(|(_, is_written)| *is_written);
    assert_eq!(written.map(|(line, _)| line.text.as_str()).collect::<Vec<_>>(), ["READ a", "a"]);
    assert_eq!(compilation.source().slice(compilation.tokens()[compilation.lookahead_as_of(event)].span), "2");
}

#[test]
fn a_parameter_hides_a_global_only_inside_its_procedure() {
    let compilation = compile("ch13-value", "va pq(a) b a=a e Pm b a=a q(a) e.");
    assert_eq!(compilation.first_error(), None);
    let uses = |kind| {
        let symbol = compilation.symbols().iter().position(|symbol| symbol.kind == kind).unwrap();
        compilation.mentions(symbol).iter().map(|span| span.start).collect::<Vec<_>>()
    };
    assert_eq!((uses(SymbolKind::Variable), uses(SymbolKind::Parameter)), (vec![1, 22, 24, 28], vec![6, 11, 13]));
}

#[test]
fn the_menu_lists_every_language() {
    assert!(Language::menu().eq(Language::all().map(|language| (language.id(), language.title()))));
}
