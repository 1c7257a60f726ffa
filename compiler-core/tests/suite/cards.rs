//! A card's examples compile, and between them they use all of the grammar.

use compiler_core::{Compilation, EventKind, Language, Options, Target, compile_files};

use crate::support::on_each_target;

/// Programs with a gap, `@`, that an example may fit in.
fn frames(language: &str, target: Target) -> &'static [&'static str] {
    match language {
        "ch4" => &["@ .", "a = @ ."],
        "ch5" | "ch6" => &["@ e", "A = @ e"],
        "ch7" => &["@ END", "x = @ END"],
        "ch9-pascal" => &["p M @ b e."],
        "tiny-0.1" => &["p vA @ b e.", "p vA b @ e.", "p vA b A = @ e."],
        "ch13-value" | "ch13-ref" | "ch13-locals" => &["va vc @ .", "va vc @ Pm b e.", "va vc pk(x, y) b e Pm b @ e."],
        "ch14" => &["@ B .", "wa B @ .", "wa B a = @ ."],
        "simple" => &[
            "@\n90 end\n95 return",
            "1 print @\n90 end",
            "@\n80 next i\n90 end",
            "1 for i = 1 to 2\n@\n90 end",
            "1 gosub 96\n2 end\n@",
        ],
        "sml" => &["+4300\n@"],
        "xodo" => &[
            "@ prog P; inicio fim.",
            "rotina @ prog P; inicio fim.",
            "tipo T = vetor[2] de inteiro; var T : V; inteiro : A; cadeia : S; prog P; inicio @ fim.",
            "var inteiro : A; prog P; inicio A <- @; fim.",
        ],
        "asm" if target == Target::M68000 => &["@\nDONE: RTS\nTOTAL: DC 0"],
        "asm" => &["@\ndone: ret\ntotal dw 0"],
        tiny if tiny.starts_with("tiny") => {
            &["PROGRAM VAR a, b @ BEGIN END.", "PROGRAM VAR a, b BEGIN @ END.", "PROGRAM VAR a, b BEGIN a = @ END."]
        }
        _ => &["x = @"],
    }
}

fn in_a_program(language: Language, options: Options, example: &str) -> Compilation {
    let other_file = example.contains("externo").then_some(("other", "var publico inteiro : E;"));
    let compile = |frame: &&str| {
        let text = frame.replace('@', example);
        let files: Vec<_> = [("main", text.as_str())].into_iter().chain(other_file).collect();
        compile_files(language, &files, &options)
    };
    let mut attempts = ["@"].iter().chain(frames(language.id(), options.target)).map(compile);
    attempts.find(|attempt| attempt.first_error().is_none()).unwrap_or_else(|| panic!("{language:?}: {example}"))
}

#[test]
fn every_construct_is_on_its_card() {
    for (language, options) in on_each_target(Language::all()) {
        let card = language.card_for(options.target);
        let programs: Vec<_> =
            card.constructs.iter().map(|construct| in_a_program(language, options, construct.example)).collect();
        for rule in compile_files(language, &[], &options).grammar() {
            let mut events = programs.iter().flat_map(Compilation::events);
            assert!(events.any(|event| event.kind == EventKind::Enter { rule }), "{language:?}: {}", rule.name());

            let is_literal = |item: &&str| item.starts_with('\'') || item.chars().all(|one| one.is_ascii_uppercase());
            for literal in rule.production().split(' ').filter(is_literal).map(|item| item.trim_matches('\'')) {
                let is_shown = card.constructs.iter().any(|construct| construct.example.contains(literal));
                assert!(is_shown || literal == "retornar", "{language:?}: {literal}");
                let can_be_typed = |sign: char| sign.is_alphabetic() || card.signs.iter().any(|key| key.contains(sign));
                assert!(literal.chars().all(can_be_typed), "{language:?}: {literal}");
            }
        }
    }
}

#[test]
fn a_card_has_the_words_to_complete() {
    let words = |id| Language::from_id(id).unwrap().card().words;
    let tiny = ["BEGIN", "ELSE", "END", "ENDIF", "ENDWHILE", "IF", "PROGRAM", "READ", "VAR", "WHILE", "WRITE"];
    assert_eq!(words("tiny"), tiny);
    assert_eq!(words("ch6"), [""; 0]);
    for (id, word) in [("xodo", "enquanto"), ("xodo", "impint"), ("simple", "gosub"), ("asm", "xchg"), ("asm", "db")] {
        assert!(words(id).contains(&word), "{id}: {word}");
    }
}

#[test]
fn the_default_card_is_that_of_the_default_language() {
    assert_eq!(format!("{:?}", compiler_core::Card::default()), format!("{:?}", Language::default().card()));
}
