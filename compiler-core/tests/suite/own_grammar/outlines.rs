use compiler_core::{EventKind, Language, Locale, Member, Options, TokenKind, compile};

use super::compile_by;

/// The expression grammar of most textbooks, whose sets they print.
#[test]
fn first_and_follow_are_the_textbooks() {
    let grammar = "E ::= T E2   E2 ::= '+' T E2 | ε   T ::= F T2   T2 ::= '*' F T2 | ε   F ::= '(' E ')' | name";
    let outlines = compile_by(grammar, "a").outlines();
    let set = |members: &[Member]| {
        members.iter().map(|one| one.token.as_deref().unwrap_or("$")).collect::<Vec<_>>().join(" ")
    };
    let sets: Vec<_> = outlines.iter().map(|rule| (set(&rule.first), rule.can_be_empty, set(&rule.follow))).collect();
    let expected = [
        ("name '('", false, "$ ')'"),
        ("'+'", true, "$ ')'"),
        ("name '('", false, "$ '+' ')'"),
        ("'*'", true, "$ '+' ')'"),
        ("name '('", false, "$ '+' '*' ')'"),
    ];
    assert_eq!(sets, expected.map(|(first, empty, follow)| (first.into(), empty, follow.into())));
    let reasons: Vec<_> = outlines[4].follow.iter().map(|member| member.reason.text(Locale::English)).collect();
    let at_the_end = "`F` can be the last thing in `T`, and it can follow `T`. What stands in the way can be empty.";
    assert_eq!(
        reasons,
        [at_the_end, at_the_end, "In `T`, `T2` can come after `F`, and can start with it.", at_the_end]
    );
}

#[test]
fn a_built_in_rule_starts_with_and_is_followed_by_what_its_sets_say() {
    for language in Language::all() {
        for example in language.examples().iter().filter(|example| example.modules.is_empty()) {
            let compilation = compile(language, example.source, &Options::default());
            let outlines = compilation.outlines();
            assert_eq!(outlines.len(), language.grammar().len(), "{language:?}");
            let has = |set: &[Member], token: usize| {
                let Some(token) = compilation.tokens().get(token) else {
                    return set.iter().any(|one| one.token.is_none());
                };
                let text = format!("'{}'", compilation.source().slice(token.span));
                let is_operator = matches!(token.kind, TokenKind::AddOp | TokenKind::MulOp);
                let mut names = set.iter().filter_map(|member| member.token.as_deref());
                let fits = |name: &str| name.eq_ignore_ascii_case(&text) || [token.kind.id(), "token"].contains(&name);
                !text.is_ascii() || names.any(|name| fits(name) || (name == "operator" && is_operator))
            };
            for (index, event) in compilation.events().iter().enumerate() {
                let EventKind::Enter { rule } = event.kind else { continue };
                let outline = outlines.iter().find(|outline| outline.name == rule.name()).unwrap();
                let (first, next) =
                    (compilation.lookahead_as_of(index), compilation.lookahead_as_of(compilation.end_of_rule(index)));
                let context = format!("{language:?} {} at {}", rule.name(), compilation.source().excerpt(event.span));
                assert!(
                    if first == next { outline.can_be_empty } else { has(&outline.first, first) },
                    "FIRST: {context}"
                );
                assert!(has(&outline.follow, next), "FOLLOW: {context}");
            }
        }
    }
}
