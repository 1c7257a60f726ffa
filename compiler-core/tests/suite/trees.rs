//! The compact tree, and the place within a production.

use compiler_core::{Compilation, EventKind, Language, Options, TreeNode};

use crate::support::*;

fn draw(compilation: &Compilation, tree: &[TreeNode], parent: Option<usize>) -> String {
    let node = |index: usize| {
        let event = compilation.events()[tree[index].event];
        let label = match event.kind {
            EventKind::Enter { rule } => rule.name(),
            _ => compilation.source().slice(event.span),
        };
        let children = draw(compilation, tree, Some(index));
        if children.is_empty() { label.into() } else { format!("{label}{{{children}}}") }
    };
    (0..tree.len()).filter(|&index| tree[index].parent == parent).map(node).collect::<Vec<_>>().join(" ")
}

fn compact(language: &str, source: &str) -> String {
    let compilation = compile(language, source);
    draw(&compilation, &compilation.compact_tree(0..compilation.events().len()), None)
}

#[test]
fn an_operator_is_the_parent_of_its_operands() {
    for (language, source, tree) in [
        ("ch2", "2 + 3 * 4", "+{2 *{3 4}}"),
        ("ch2", "(8 - 2 - 1) / 5", "/{-{-{8 2} 1} 5}"),
        ("ch2", "-2 * 3 + 1", "+{-{*{2 3}} 1}"),
        ("ch3", "x = f() + 1", "Assignment{x = +{Ident{f ( )} 1}}"),
        ("ch16", "x = a | b + c & d * !e", "Assignment{x = +{|{a b} *{&{c d} !{e}}}}"),
        ("ch6-expr", "T & 1 < 2 | !F", "|{&{T <{1 2}} !{F}}"),
        ("ch4", "a = -1 - 2 * 3 !a .", "Program{Assignment{a = -{-{1} *{2 3}}} Output{! a} .}"),
        ("simple", "1 print a + -b ^ 2 ^ 3 * (c - 1)", "Line{1 Print{print +{a *{-{^{b ^{2 3}}} -{c 1}}}}}"),
    ] {
        assert_eq!(compact(language, source), tree, "{source}");
    }
    assert!(compact("tiny", "PROGRAM BEGIN WRITE(2 + 3 * 4) END.").contains("DoWrite{WRITE ( +{2 *{3 4}} )}"));
    assert!(compact("xodo", "prog P; inicio impint(2 + 3 * 4); fim.").contains("Chamada{impint ( +{2 *{3 4}} )}"));
}

fn examples() -> impl Iterator<Item = Compilation> {
    let compile =
        |language: Language| compiler_core::compile(language, language.examples()[0].source, &Options::default());
    Language::all().map(compile)
}

#[test]
fn at_every_step_the_compact_tree_loses_no_token_but_parentheses() {
    for compilation in examples() {
        for end in 0..=compilation.events().len() {
            let tokens = |tree: Vec<TreeNode>| {
                let events = tree.into_iter().map(|node| (node.event, compilation.events()[node.event]));
                let tokens = events.filter(|(_, event)| matches!(event.kind, EventKind::Match { .. }));
                let kept = tokens.filter(|(_, event)| !["(", ")"].contains(&compilation.source().slice(event.span)));
                let mut indices: Vec<_> = kept.map(|(index, _)| index).collect();
                indices.sort_unstable();
                indices
            };
            assert_eq!(tokens(compilation.compact_tree(0..end)), tokens(compilation.tree(0..end)));
        }
    }
}

#[test]
fn every_token_and_call_has_its_place_in_the_production() {
    let accented = compile("xodo", "var inteiro : A; prog P; início se 1 então A ← 2 − 1; senão fimse; fim.");
    for compilation in examples().chain([accented]) {
        for (index, event) in compilation.events().iter().enumerate() {
            let (EventKind::Enter { .. } | EventKind::Match { .. }, Some(parent)) = (event.kind, event.parent) else {
                continue;
            };
            let production = compilation.rule_at(parent).unwrap().production();
            let place = compilation.place_in_rule(parent, index).unwrap_or_else(|| panic!("{production}: {event:?}"));
            if let EventKind::Enter { rule } = event.kind {
                assert_eq!(&production[place], rule.name());
            }
        }
    }
}

#[test]
fn an_item_that_stands_twice_is_told_from_its_twin() {
    let compilation = compile("tiny", "PROGRAM BEGIN IF 1 ELSE ENDIF END.");
    let is_rule = |index: usize, name| matches!(compilation.events()[index].kind, EventKind::Enter { rule } if rule.name() == name);
    let choice = (0..).find(|&index| is_rule(index, "DoIf")).unwrap();
    let blocks = (choice..compilation.events().len()).filter(|&index| is_rule(index, "Block"));
    let starts: Vec<_> = blocks.map(|block| compilation.place_in_rule(choice, block).unwrap().start).collect();
    let production = compilation.rule_at(choice).unwrap().production();
    assert_eq!(starts, [production.find("Block").unwrap(), production.rfind("Block").unwrap()]);
    assert_eq!(compilation.place_in_rule(choice, choice), None);
}
