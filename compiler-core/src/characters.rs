//! Text as people save and paste it. The source is never rewritten, so spans always fit what the user sees.

use alloc::format;
use alloc::string::String;

/// The ASCII character that a word processor or web page replaced, or the character itself.
pub(crate) fn plain(character: char) -> char {
    match character {
        '\u{2010}'..='\u{2014}' | '\u{2212}' => '-',
        '\u{2018}' | '\u{2019}' => '\'',
        '\u{201c}' | '\u{201d}' => '"',
        '\u{200b}' | '\u{feff}' => ' ',
        _ if !character.is_ascii() && character.is_whitespace() => ' ',
        _ => character,
    }
}

pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200b}' | '\u{feff}')
}

/// Upper case for the letters of Latin-1, which has all of Portuguese. Unicode's whole table would only add weight.
pub(crate) fn upper_case(text: &str) -> String {
    text.chars().map(upper_case_letter).collect()
}

pub(crate) fn upper_case_letter(letter: char) -> char {
    match letter {
        'a'..='z' | 'à'..='ö' | 'ø'..='þ' => char::from(letter as u8 - (b'a' - b'A')),
        _ => letter,
    }
}

/// An accent that is typed apart from its letter, after it.
pub(crate) fn is_combining(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}')
}

/// The text without the Ctrl-Z with which DOS editors close a file.
pub(crate) fn without_end_mark(text: &str) -> &str {
    text.trim_end_matches(|character| character == '\u{1a}' || is_blank(character))
}

/// A character as a message shows it: by its number where it may be invisible or look like another.
pub(crate) fn describe(character: char) -> String {
    let number = u32::from(character);
    match character {
        '!'..='~' => format!("'{character}'"),
        _ if character.is_control() => format!("U+{number:04X}"),
        _ => format!("'{character}' (U+{number:04X})"),
    }
}

/// The text with each accent that was typed apart from its letter, as macOS may do, joined to it. It knows the
/// letters of code page 850, which are all that a program can print.
pub(crate) fn compose(text: &str) -> String {
    const ACCENTS: [(char, &str, &str); 7] = [
        ('\u{300}', "aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
        ('\u{301}', "aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ"),
        ('\u{302}', "aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
        ('\u{303}', "aonAON", "ãõñÃÕÑ"),
        ('\u{308}', "aeiouyAEIOU", "äëïöüÿÄËÏÖÜ"),
        ('\u{30a}', "aA", "åÅ"),
        ('\u{327}', "cC", "çÇ"),
    ];
    let mut composed = String::with_capacity(text.len());
    for character in text.chars() {
        let join = |&(_, letters, accented): &(char, &str, &str)| {
            accented.chars().nth(letters.find(composed.chars().next_back()?)?)
        };
        match ACCENTS.iter().find(|&&(accent, ..)| accent == character).and_then(join) {
            Some(letter) => composed.replace_range(composed.len() - 1.., letter.encode_utf8(&mut [0; 4])),
            None => composed.push(character),
        }
    }
    composed
}

#[test]
fn upper_case_agrees_with_unicode_on_portuguese() {
    let text = "àáâãçéêíóôõúü az_AZ09÷ÇÃ";
    assert_eq!(upper_case(text), text.to_uppercase());
}
