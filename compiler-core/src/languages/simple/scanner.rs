//! Simple's tokens. Case is ignored, and blanks are needed only between two words or two numbers.

use crate::characters::{describe, is_blank, plain};
use crate::messages::syntax as say;
use crate::record::{Diagnostic, Source, Span, TokenKind};
use crate::syntax::Scanned;

pub(super) const COMMANDS: [&str; 11] =
    ["rem", "input", "print", "let", "goto", "if", "for", "next", "gosub", "return", "end"];
const SIGNS: [&str; 18] =
    ["==", "!=", "<=", ">=", "<>", "=<", "=>", "<", ">", "=", "+", "-", "*", "/", "%", "^", "(", ")"];

pub(super) fn scan(source: &Source) -> Scanned<'_> {
    let mut scanned = Scanned::default();
    for line in source.lines(0) {
        let mut rest = source.slice(line).trim_start_matches(is_blank);
        while let Some(first) = rest.chars().next() {
            let run = |belongs: fn(char) -> bool| &rest[..rest.find(|next| !belongs(next)).unwrap_or(rest.len())];
            let (kind, text, length) = if first.is_ascii_digit() {
                let digits = run(|next| next.is_ascii_digit());
                (TokenKind::Number, digits, digits.len())
            } else if first.is_alphabetic() {
                let word = run(char::is_alphabetic);
                let keyword = COMMANDS.iter().chain(&["to", "step"]).find(|keyword| keyword.eq_ignore_ascii_case(word));
                keyword.map_or((TokenKind::Name, word, word.len()), |keyword| (TokenKind::Keyword, keyword, word.len()))
            } else {
                sign(rest, first)
            };
            let start = line.end - rest.len();
            let span = Span::new(start, start + length);
            scanned.push(kind, span, text);
            if kind == TokenKind::Invalid && plain(first) != '"' {
                scanned.complain(|| {
                    Diagnostic::error(span, say::unknown_character(describe(first))).with_help(say::remove_it())
                });
            }
            rest = rest[length..].trim_start_matches(is_blank);
            if text == "rem" {
                scanned.comments.extend((!rest.is_empty()).then(|| Span::new(line.end - rest.len(), line.end)));
                break;
            }
        }
    }
    scanned
}

/// The kind, the plain spelling, and the length as written.
fn sign(rest: &str, first: char) -> (TokenKind, &str, usize) {
    match SIGNS.iter().chain(&[","]).find(|sign| rest.starts_with(**sign)) {
        _ if plain(first) == '-' => (TokenKind::AddOp, "-", first.len_utf8()),
        Some(&sign) => {
            let kind = match sign {
                "+" => TokenKind::AddOp,
                "*" | "/" | "%" | "^" => TokenKind::MulOp,
                "=" | "(" | ")" | "," => TokenKind::Symbol,
                _ => TokenKind::RelOp,
            };
            (kind, sign, sign.len())
        }
        None => (TokenKind::Invalid, &rest[..first.len_utf8()], first.len_utf8()),
    }
}
