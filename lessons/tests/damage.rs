//! Damaged lessons and listings are refused or accepted, and never panic.

use std::sync::Arc;

use compiler_core::{Language, Options, compile};
use cradle_lessons::{Lesson, Setup, compare};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};

type Edit = (Index, Index, u8, String);

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    prop::collection::vec((any::<Index>(), any::<Index>(), 0..4_u8, "[`~#:=|, é0-9Ll-]{0,4}|\\PC{0,3}"), 1..5)
}

/// Drops, repeats, cuts or adds to lines.
fn damage(text: &str, edits: &[Edit]) -> String {
    let mut lines: Vec<String> = text.lines().map(String::from).collect();
    for (line, other, kind, noise) in edits {
        let line = line.index(lines.len());
        let cut: String = lines[line].chars().take(other.index(lines[line].len() + 1)).collect();
        lines[line] = match kind {
            0 => noise.clone(),
            1 => other.get(&lines).clone(),
            2 => cut + noise,
            _ => format!("{cut}{noise}{}", &lines[line][cut.len()..]),
        };
    }
    lines.join("\n")
}

fn config() -> Config {
    let times: u32 = std::env::var("CRADLE_FUZZ").map_or(1, |times| times.parse().unwrap());
    Config {
        cases: 200 * times,
        rng_seed: RngSeed::Fixed(times.into()),
        failure_persistence: None,
        ..Config::default()
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_lesson_is_sound_or_names_one_of_its_lines(edits in edits()) {
        let text = damage(include_str!("fixtures/lesson-v1.md"), &edits);
        if let Err(error) = Lesson::parse(&text).and_then(|lesson| lesson.verify()) {
            prop_assert!((1..=text.lines().count()).contains(&error.line));
        }
    }

    #[test]
    fn a_comparison_holds_every_printed_line_once(edits in edits()) {
        let options = Options::default().as_printed(true);
        let printed = Arc::new(compile(Language::from_id("ch6").unwrap(), "i A > 1 B = 2 l B = 3 e e", &options));
        let comparison = compare(&printed, &damage(&printed.listing(), &edits), &Setup::default());
        let lines: Vec<_> = comparison.rows.iter().filter_map(|row| row.printed).collect();
        prop_assert!(lines.is_sorted_by(|a, b| a < b));
        prop_assert_eq!(lines.len(), printed.listing().lines().filter(|line| !line.trim_start().starts_with(';')).count());
    }
}
