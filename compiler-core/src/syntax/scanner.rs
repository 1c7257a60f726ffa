//! Cuts text into tokens, following a language's [`Lexicon`].

use alloc::string::String;
use alloc::vec::Vec;

use crate::characters::{describe, is_blank, is_combining, plain, without_end_mark};
use crate::limits;
use crate::messages::syntax as say;
use crate::record::{Diagnostic, Span, Token, TokenKind};

/// The early chapters read one character at a time; later ones read whole words.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Length {
    OneCharacter,
    Any,
}

/// What the tokens of a language look like.
pub(crate) struct Lexicon<'a> {
    pub names: Length,
    pub numbers: Length,
    /// Whole words, matched in any case. One-letter keywords depend on where they stand, so the parser finds those.
    pub keywords: &'a [&'a str],
    /// Pairs of opening and closing marks. Each kind nests within itself.
    pub comments: &'a [(&'a str, &'a str)],
}

const TWO_CHARACTER_SIGNS: [&str; 3] = ["<=", ">=", "<>"];
const ONE_CHARACTER_SIGNS: &str = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";

#[derive(Default)]
pub(crate) struct Scanned<'s> {
    pub tokens: Vec<Token>,
    /// Each token's text, with look-alike signs made plain.
    pub spellings: Vec<&'s str>,
    pub comments: Vec<Span>,
    /// What is wrong with the first few invalid tokens. The parser reports one when it gets there.
    pub complaints: Vec<Diagnostic>,
}

impl<'s> Scanned<'s> {
    pub fn push(&mut self, kind: TokenKind, span: Span, spelling: &'s str) {
        self.tokens.push(Token { kind, span, event: None });
        self.spellings.push(spelling);
    }

    pub fn complain(&mut self, complaint: impl FnOnce() -> Diagnostic) {
        const MOST_COMPLAINTS: usize = 100;
        if self.complaints.len() < MOST_COMPLAINTS {
            self.complaints.push(complaint());
        }
    }
}

pub(crate) fn scan<'s>(text: &'s str, lexicon: &Lexicon) -> Scanned<'s> {
    let text = without_end_mark(text);
    let mut scanned = Scanned::default();
    let mut rest = text.trim_start_matches(is_blank);
    while let Some(first) = rest.chars().next() {
        let start = text.len() - rest.len();
        let mut length = first.len_utf8();
        let mut push = |kind, length, spelling| {
            let span = Span::new(start, start + length);
            scanned.push(kind, span, spelling);
            if kind == TokenKind::Invalid {
                scanned.complain(|| explain_invalid(spelling, span, lexicon));
            }
        };
        if let Some(&(open, close)) = lexicon.comments.iter().find(|(open, _)| rest.starts_with(open)) {
            match comment_length(rest, open, close) {
                Some(comment) => length = comment,
                None => {
                    push(TokenKind::Invalid, open.len(), &rest[..open.len()]);
                    length = rest.len();
                }
            }
            scanned.comments.push(Span::new(start, start + length));
        } else if first.is_ascii_digit() {
            length = run_length(rest, lexicon.numbers, |character| character.is_ascii_digit());
            push(TokenKind::Number, length, &rest[..length]);
        } else if is_word_character(first) {
            length = run_length(rest, lexicon.names, is_word_character);
            push(word_kind(&rest[..length], lexicon), length, &rest[..length]);
        } else if let Some(sign) = TWO_CHARACTER_SIGNS.iter().find(|sign| rest.starts_with(**sign)) {
            length = sign.len();
            push(TokenKind::RelOp, length, sign);
        } else if let Some(at) = ONE_CHARACTER_SIGNS.find(plain(first)) {
            push(sign_kind(plain(first)), length, &ONE_CHARACTER_SIGNS[at..=at]);
        } else {
            push(TokenKind::Invalid, length, &rest[..length]);
        }
        rest = rest[length..].trim_start_matches(is_blank);
    }
    scanned
}

/// Says what is wrong with a token of the kind [`TokenKind::Invalid`].
fn explain_invalid(spelling: &str, span: Span, lexicon: &Lexicon) -> Diagnostic {
    if let Some((_, close)) = lexicon.comments.iter().find(|(open, _)| *open == spelling) {
        return Diagnostic::error(span, say::unclosed_comment()).with_help(say::close_comment(String::from(*close)));
    }
    match spelling.chars().find(|character| !character.is_ascii_alphanumeric()) {
        Some(character) => {
            let help = if is_word_character(character) { say::plain_names() } else { say::remove_it() };
            Diagnostic::error(span, say::unknown_character(describe(character))).with_help(help)
        }
        None => Diagnostic::error(span, say::name_too_long(limits::NAME_LENGTH)).with_help(say::shorten_it()),
    }
}

/// Wider than what a name may hold, so that `média` is refused as a whole word.
pub(crate) fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || is_combining(character)
}

fn run_length(text: &str, length: Length, belongs: impl Fn(char) -> bool) -> usize {
    let most = if length == Length::OneCharacter { 1 } else { usize::MAX };
    text.chars().take(most).take_while(|&character| belongs(character)).map(char::len_utf8).sum()
}

fn word_kind(word: &str, lexicon: &Lexicon) -> TokenKind {
    if word.len() > limits::NAME_LENGTH || !word.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        TokenKind::Invalid
    } else if lexicon.keywords.iter().any(|keyword| keyword.eq_ignore_ascii_case(word)) {
        TokenKind::Keyword
    } else {
        TokenKind::Name
    }
}

pub(crate) fn sign_kind(sign: char) -> TokenKind {
    match sign {
        '+' | '-' => TokenKind::AddOp,
        '*' | '/' => TokenKind::MulOp,
        '<' | '>' | '#' => TokenKind::RelOp,
        '&' | '|' | '~' | '!' => TokenKind::BoolOp,
        _ => TokenKind::Symbol,
    }
}

fn comment_length(text: &str, open: &str, close: &str) -> Option<usize> {
    let (mut at, mut depth) = (open.len(), 1);
    while depth > 0 {
        let rest = text.as_bytes().get(at..).filter(|rest| !rest.is_empty())?;
        if rest.starts_with(close.as_bytes()) {
            (at, depth) = (at + close.len(), depth - 1);
        } else if rest.starts_with(open.as_bytes()) {
            (at, depth) = (at + open.len(), depth + 1);
        } else {
            at += 1;
        }
    }
    Some(at)
}
