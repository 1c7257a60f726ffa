//! Finds the word that a misspelt one was probably meant to be.

use alloc::vec::Vec;

use crate::characters::upper_case;

/// The candidate nearest to `word`, ignoring case, if one is near enough to be a likely slip.
pub(crate) fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let letters = |text: &str| upper_case(text).chars().collect::<Vec<_>>();
    let word = letters(word);
    candidates
        .into_iter()
        .filter_map(|candidate| {
            let other = letters(candidate);
            let allowed = (word.len().max(other.len()) / 3).min(2);
            let slips = (word.len().abs_diff(other.len()) <= allowed).then(|| distance(&word, &other))?;
            (slips <= allowed).then_some((slips, candidate))
        })
        .min_by_key(|&(slips, _)| slips)
        .map(|(_, candidate)| candidate)
}

/// The number of letters inserted, dropped, changed or swapped with a neighbour.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut two_rows_up = Vec::new();
    let mut above: Vec<usize> = (0..=b.len()).collect();
    for i in 0..a.len() {
        let mut row = alloc::vec![i + 1];
        for j in 0..b.len() {
            let mut cost = (above[j] + usize::from(a[i] != b[j])).min(above[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j] {
                cost = cost.min(two_rows_up[j - 1] + 1);
            }
            row.push(cost);
        }
        two_rows_up = core::mem::replace(&mut above, row);
    }
    above[b.len()]
}

#[test]
fn only_likely_slips_are_suggested() {
    assert_eq!(nearest("totl", ["SUM", "TOTAL"]), Some("TOTAL"));
    assert_eq!(nearest("wihle", ["WRITE", "WHILE"]), Some("WHILE"));
    assert_eq!(nearest("x", ["y", "IF"]), None);
}
