//! The words that real assemblers keep for themselves, later processors' included.
//!
//! Each list is sorted and in lower case. A test asks NASM about every word in its lists.

use core::cmp::Ordering;

use crate::options::Syntax;

const REGISTERS: &str = include_str!("words/registers.txt");
const MNEMONICS: &str = include_str!("words/mnemonics.txt");
const NASM_KEYWORDS: &str = include_str!("words/nasm-keywords.txt");
const NASM_DIRECTIVES: &str = include_str!("words/nasm-directives.txt");
const MASM_KEYWORDS: &str = include_str!("words/masm-keywords.txt");

/// Whether the word would be unsafe as the name of a variable.
pub(crate) fn is_reserved(word: &str, syntax: Syntax) -> bool {
    is_register(word)
        || is_mnemonic(word)
        || match syntax {
            Syntax::Nasm => is_nasm_keyword(word) || is_nasm_directive(word),
            Syntax::Tasm => lists(MASM_KEYWORDS, word),
        }
}

/// Every word that [`is_reserved`] in NASM's dialect.
pub(crate) fn in_nasm() -> impl Iterator<Item = &'static str> {
    [REGISTERS, NASM_KEYWORDS, NASM_DIRECTIVES, MNEMONICS].into_iter().flat_map(str::split_whitespace)
}

pub(super) fn is_register(word: &str) -> bool {
    lists(REGISTERS, word)
}

pub(super) fn is_mnemonic(word: &str) -> bool {
    lists(MNEMONICS, word)
}

pub(super) fn is_nasm_keyword(word: &str) -> bool {
    lists(NASM_KEYWORDS, word)
}

pub(super) fn is_nasm_directive(word: &str) -> bool {
    lists(NASM_DIRECTIVES, word)
}

/// A binary search straight over the text of a list.
fn lists(list: &str, word: &str) -> bool {
    let mut list = list.as_bytes().trim_ascii();
    while !list.is_empty() {
        let middle = list.len() / 2;
        let start = list[..middle].iter().rposition(u8::is_ascii_whitespace).map_or(0, |blank| blank + 1);
        let end = list[start..].iter().position(u8::is_ascii_whitespace).map_or(list.len(), |length| start + length);
        list = match word.bytes().map(|byte| byte.to_ascii_lowercase()).cmp(list[start..end].iter().copied()) {
            Ordering::Equal => return true,
            Ordering::Less => &list[..start],
            Ordering::Greater => &list[end..],
        }
        .trim_ascii();
    }
    false
}

#[test]
fn every_listed_word_is_found_and_no_other() {
    for list in [REGISTERS, MNEMONICS, NASM_KEYWORDS, NASM_DIRECTIVES, MASM_KEYWORDS] {
        for word in list.split_whitespace() {
            assert!(lists(list, &word.to_uppercase()), "{word}");
            assert!(!lists(list, &alloc::format!("{word}_")), "{word}");
        }
    }
}
