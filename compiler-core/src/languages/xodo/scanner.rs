//! XODO's tokens. A keyword is spelt plainly from here on, whether or not it was written with its accent.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use super::habits;
use crate::characters::{compose, describe, is_blank, is_combining, plain, without_end_mark};
use crate::limits;
use crate::machines::x86::assembler::messages as assembler;
use crate::messages::{syntax, xodo as say};
use crate::record::{Diagnostic, Source, Span, TokenKind};
use crate::syntax::Scanned;

pub(super) const KEYWORDS: [&str; 30] = [
    "prog", "tipo", "var", "rotina", "proc", "func", "par", "inicio", "fim", "vetor", "de", "inteiro", "cadeia",
    "ponteiro", "publico", "privado", "externo", "se", "entao", "senao", "fimse", "enquanto", "faca", "fimenq",
    "repita", "ate", "retorne", "retornar", "valor", "ender",
];
const ACCENTED: [(&str, &str); 6] = [
    ("então", "entao"),
    ("senão", "senao"),
    ("faça", "faca"),
    ("início", "inicio"),
    ("até", "ate"),
    ("público", "publico"),
];
const SIGNS: [&str; 22] = [
    "<-", "<=", ">=", "<>", ":=", "==", "!=", "<", ">", "=", "+", "-", "*", "/", "(", ")", "[", "]", ",", ";", ":", ".",
];

pub(super) fn keyword(word: &str) -> Option<&'static str> {
    let word = compose(word);
    ACCENTED
        .iter()
        .find(|(accented, _)| *accented == word)
        .map(|&(_, plain)| plain)
        .or_else(|| KEYWORDS.into_iter().find(|&known| known == word))
}

pub(super) fn scan(source: &Source) -> Scanned<'_> {
    let mut scanned = Scanned::default();
    for file in source.files() {
        let text = without_end_mark(source.slice(file.span));
        let mut at = 0;
        while let Some(first) = text[at..].chars().next() {
            at += if is_blank(first) { first.len_utf8() } else { token(text, at, file.span.start, &mut scanned) };
        }
    }
    forgive_case(&mut scanned);
    scanned
}

/// Scans the token or comment at `at`, and gives its length. `base` is the offset of the file.
fn token<'s>(text: &'s str, at: usize, base: usize, scanned: &mut Scanned<'s>) -> usize {
    let rest = &text[at..];
    let first = rest.chars().next().unwrap_or_default();
    let span = |length| Span::new(base + at, base + at + length);
    let run = |belongs: fn(char) -> bool| &rest[..rest.find(|next| !belongs(next)).unwrap_or(rest.len())];
    let mut complaint = None;
    let (kind, spelling, length) = match plain(first) {
        '#' => {
            let length = comment_length(text, at);
            scanned.comments.push(span(length.unwrap_or(rest.len())));
            if length.is_none() {
                scanned.push(TokenKind::Invalid, span(1), "#");
                scanned.complain(|| {
                    Diagnostic::error(span(1), syntax::unclosed_comment()).with_help(say::close_comment())
                });
            }
            return length.unwrap_or(rest.len());
        }
        '"' => {
            let (length, closed) = text_length(rest, first);
            complaint = (!closed).then(|| (assembler::unclosed_text(), assembler::close_text()));
            (if closed { TokenKind::Text } else { TokenKind::Invalid }, &rest[..length], length)
        }
        '0'..='9' => {
            let digits = run(|next| next.is_ascii_digit());
            (TokenKind::Number, digits, digits.len())
        }
        _ if first.is_alphabetic() => {
            let word = run(|next| next.is_alphanumeric() || next == '_' || is_combining(next));
            complaint = (word.chars().count() > limits::NAME_LENGTH)
                .then(|| (syntax::name_too_long(limits::NAME_LENGTH), syntax::shorten_it()));
            keyword(word)
                .map_or((TokenKind::Name, word, word.len()), |keyword| (TokenKind::Keyword, keyword, word.len()))
        }
        '←' => (TokenKind::Symbol, "<-", first.len_utf8()),
        '-' => (TokenKind::AddOp, "-", first.len_utf8()),
        '<' if rest[1..].starts_with(|dash| plain(dash) == '-') => {
            (TokenKind::Symbol, "<-", 1 + rest[1..].chars().next().map_or(0, char::len_utf8))
        }
        _ => match SIGNS.into_iter().find(|sign| rest.starts_with(sign)) {
            Some(written) => {
                // A sign from another language is read as what it must mean, and reported.
                let meant = [(":=", "<-"), ("==", "="), ("!=", "<>")]
                    .into_iter()
                    .find(|&(foreign, _)| foreign == written)
                    .map(|(_, own)| own);
                complaint = meant.map(|own| (say::foreign_sign(written), syntax::write_instead(own)));
                let sign = meant.unwrap_or(written);
                (sign_kind(sign), sign, written.len())
            }
            None => {
                complaint = Some((
                    syntax::unknown_character(describe(first)),
                    habits::of_sign(plain(first)).unwrap_or_else(syntax::remove_it),
                ));
                (TokenKind::Invalid, &rest[..first.len_utf8()], first.len_utf8())
            }
        },
    };
    scanned.push(kind, span(length), spelling);
    if let Some((message, help)) = complaint {
        scanned.complain(|| Diagnostic::error(span(length), message).with_help(help));
    }
    length
}

fn sign_kind(sign: &str) -> TokenKind {
    match sign {
        "+" => TokenKind::AddOp,
        "*" | "/" => TokenKind::MulOp,
        "<" | ">" | "<=" | ">=" | "<>" => TokenKind::RelOp,
        _ => TokenKind::Symbol,
    }
}

/// A comment runs to the next `#`. A line of nothing but `#` signs is a whole comment, and closes no other.
fn comment_length(text: &str, start: usize) -> Option<usize> {
    let banner_length = |at: usize| {
        let is_inline_blank = |blank| is_blank(blank) && !matches!(blank, '\n' | '\r');
        if !text[..at].trim_end_matches(is_inline_blank).ends_with(['\n', '\r']) && !text[..at].chars().all(is_blank) {
            return None;
        }
        let after = text[at..].trim_start_matches('#');
        let length = text.len() - at - after.len();
        (length >= 2
            && after.trim_start_matches(is_inline_blank).chars().next().is_none_or(|next| matches!(next, '\n' | '\r')))
        .then_some(length)
    };
    if let Some(length) = banner_length(start) {
        return Some(length);
    }
    let mut at = start + 1;
    loop {
        at += text[at..].find('#')?;
        match banner_length(at) {
            Some(length) => at += length,
            None => return Some(at + 1 - start),
        }
    }
}

/// The length of a string, and whether it closes on its line. A curly quote closes only what a curly quote opened.
fn text_length(rest: &str, open: char) -> (usize, bool) {
    let mut escaped = false;
    for (at, character) in rest.char_indices().skip(1) {
        if matches!(character, '\n' | '\r') {
            return (at, false);
        }
        if !escaped && (character == '"' || (open != '"' && plain(character) == '"')) {
            return (at + character.len_utf8(), true);
        }
        escaped = !escaped && character == '\\';
    }
    (rest.len(), false)
}

/// `Vetor` may be a name, so case matters. But a word that is a keyword in lower case, and is declared nowhere, is
/// read as that keyword and reported.
fn forgive_case(scanned: &mut Scanned) {
    let words = &scanned.spellings;
    let (mut declared, mut in_list) = (BTreeSet::<String>::new(), false);
    for (index, &word) in words.iter().enumerate() {
        let before = |distance| index.checked_sub(distance).map_or("", |earlier: usize| words[earlier]);
        let is = |word: &str, keywords: &[&str]| keywords.iter().any(|keyword| keyword.eq_ignore_ascii_case(word));
        let is_result_type = before(1) == ":" && (before(2) == ")" || is(before(3), &["func"]));
        in_list = (word == ":" || (in_list && (word == "," || matches!(before(1), ":" | ",")))) && !is_result_type;
        let is_type =
            words.get(index + 1) == Some(&"=") && words.get(index + 2).is_some_and(|next| is(next, &["vetor"]));
        if scanned.tokens[index].kind == TokenKind::Name
            && (in_list || is_type || is(before(1), &["proc", "func", "prog"]))
        {
            declared.insert(word.into());
        }
    }
    let meant = |index: usize| {
        Some((index, keyword(&words[index].to_lowercase()).filter(|_| !declared.contains(words[index]))?))
    };
    let slips: Vec<_> =
        (0..words.len()).filter(|&index| scanned.tokens[index].kind == TokenKind::Name).filter_map(meant).collect();
    for (index, keyword) in slips {
        let (span, written) = (scanned.tokens[index].span, scanned.spellings[index]);
        scanned
            .complain(|| Diagnostic::error(span, say::keyword_case(written)).with_help(syntax::write_instead(keyword)));
        (scanned.tokens[index].kind, scanned.spellings[index]) = (TokenKind::Keyword, keyword);
    }
}
