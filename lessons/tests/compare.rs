//! Comparing with a reader's own compiler.

use std::sync::Arc;

use compiler_core::{Language, Locale, Options, compile};
use cradle_lessons::{Comparison, Setup, compare};

fn compared(language: &str, source: &str, change: impl Fn(String) -> String) -> Comparison {
    let printed = Arc::new(compile(Language::from_id(language).unwrap(), source, &Options::default().as_printed(true)));
    compare(&printed, &change(printed.listing()), &Setup::new(vec![("A".into(), 9)], "4\n".into()))
}

const LOOP: &str = "PROGRAM VAR n BEGIN READ(n) WHILE n > 0 WRITE(n) n = n - 1 ENDWHILE END.";

#[test]
fn case_spacing_comments_and_label_numbers_do_not_count() {
    let restyle = |listing: String| {
        listing.replace("MOV AX, ", "  mov\tax ,").replace("L1", "L17").replace('\n', " ; note\r\n\r\n")
    };
    let comparison = compared("tiny-1.0", LOOP, restyle);
    assert!(comparison.first_difference.is_none() && comparison.alike, "{comparison:?}");
}

#[test]
fn a_jump_to_the_wrong_label_counts() {
    let comparison = compared("tiny-1.0", LOOP, |listing| listing.replace("JMP L0", "JMP L1"));
    assert_eq!((comparison.rule.unwrap().name(), comparison.alike), ("DoWhile", false));
}

#[test]
fn the_first_difference_names_its_rule_and_both_runs_are_told() {
    let comparison = compared("ch3", "x = a - 2", |listing| listing.replace("\tNEG AX\n", ""));
    assert_eq!(
        (comparison.first_difference, comparison.rule.unwrap().name(), comparison.alike),
        (Some(5), "Subtract", false)
    );
    assert_eq!(
        comparison.behaviour.unwrap().map(|run| run.get(Locale::English).to_owned()),
        ["X = 7; A = 9", "X = -7; A = 9"]
    );
}

#[test]
fn other_code_may_behave_alike() {
    let comparison = compared("ch2", "2 + 3", |_| "mov ax, 5".into());
    assert!(comparison.first_difference.is_some() && comparison.alike);
    assert!(!compared("ch2", "2 + 3", |_| "mov ax, 6".into()).alike);
    assert!(compared("ch14", "wa lc B c = a * 70000 .", |listing| listing + "Symbol table dump:\nA = w\n").alike);
}

#[test]
fn code_that_does_not_assemble_says_why() {
    let comparison = compared("ch2", "1", |_| "mov ax".into());
    assert!(
        !comparison.alike && comparison.behaviour.unwrap()[1].get(Locale::English).starts_with("line 1: MOV takes 2")
    );
    assert_eq!(compared("ch5", "iee", |listing| listing).behaviour, None);
}
