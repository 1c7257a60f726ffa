//! Cuts one line of assembly into pieces, and moves a cursor over them.

use alloc::vec::Vec;

use super::{Checked, Columns, Problem};
use crate::characters::{compose, describe, is_blank, is_combining, plain};
use crate::machines::x86::assembler::messages as say;
use crate::machines::x86::code_page;
use crate::messages::{Message, syntax};
use crate::options::Syntax;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Word,
    Number,
    Text,
    UnclosedText,
    Sign,
    Unknown,
}

#[derive(Clone, Debug)]
pub(crate) struct Piece<'a> {
    pub kind: Kind,
    /// As written, except that look-alike signs are made plain.
    pub text: &'a str,
    pub columns: Columns,
}

/// The pieces of a line, up to its comment.
pub(crate) fn pieces(line: &str, syntax: Syntax) -> impl Iterator<Item = Piece<'_>> {
    let mut rest = line;
    core::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_blank);
        let first = rest.chars().next().filter(|&first| first != ';')?;
        let start = line.len() - rest.len();
        let (kind, length) = match plain(first) {
            '\'' | '"' | '`' => text_length(rest, syntax),
            '0'..='9' => (Kind::Number, word_length(rest)),
            '$' if rest[1..].starts_with(|next: char| next.is_ascii_digit()) => (Kind::Number, word_length(rest)),
            _ if is_word_character(first) => (Kind::Word, word_length(rest)),
            '-' => (Kind::Sign, first.len_utf8()),
            '<' | '>' | '/' | '%' if rest[1..].starts_with(first) => (Kind::Sign, 2),
            '=' | '!' | '<' | '>' if syntax == Syntax::Nasm => {
                (Kind::Sign, 1 + usize::from(rest[1..].starts_with('=')))
            }
            '+' | '*' | '/' | '%' | '&' | '|' | '^' | '~' | '(' | ')' | '[' | ']' | ',' | ':' | '=' | '!' => {
                (Kind::Sign, 1)
            }
            _ => (Kind::Unknown, first.len_utf8()),
        };
        let text = if plain(first) == '-' { "-" } else { &rest[..length] };
        rest = &rest[length..];
        Some(Piece { kind, text, columns: start..start + length })
    })
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '.' | '@' | '$' | '?') || is_combining(character)
}

fn word_length(text: &str) -> usize {
    text.find(|character| !is_word_character(character)).unwrap_or(text.len())
}

fn text_length(text: &str, syntax: Syntax) -> (Kind, usize) {
    let mut characters = text.char_indices().peekable();
    let open = characters.next().map_or('"', |(_, quote)| quote);
    // A curly quote closes only a text that a curly quote opened.
    let closes = |character| character == open || (!open.is_ascii() && plain(character) == plain(open));
    while let Some((at, character)) = characters.next() {
        if open == '`' && character == '\\' {
            characters.next();
        } else if closes(character) && (syntax == Syntax::Nasm || characters.next_if(|&(_, c)| c == open).is_none()) {
            return (Kind::Text, at + character.len_utf8());
        }
    }
    (Kind::UnclosedText, text.len())
}

impl Piece<'_> {
    pub fn is(&self, text: &str) -> bool {
        self.text.eq_ignore_ascii_case(text)
    }

    /// The value of a [`Kind::Number`], whose base is marked by a suffix (`0Ah`) or a prefix (`0x0A`).
    pub fn number(&self) -> Checked<i64> {
        let digits = self.text.replace('_', "").to_ascii_lowercase();
        let radix = |mark| match mark {
            "h" | "x" => Some(16),
            "d" | "t" => Some(10),
            "o" | "q" => Some(8),
            "b" | "y" => Some(2),
            _ => None,
        };
        let read = |digits: &str, radix| u128::from_str_radix(digits, radix).ok();
        let by_suffix = || digits.split_at_checked(digits.len() - 1).and_then(|(body, mark)| read(body, radix(mark)?));
        let by_prefix = || digits.strip_prefix('0')?.split_at_checked(1).and_then(|(m, body)| read(body, radix(m)?));
        let by_dollar = || read(digits.strip_prefix('$')?, 16);
        let Some(value) = read(&digits, 10).or_else(by_suffix).or_else(by_prefix).or_else(by_dollar) else {
            return Err(Problem::new(&self.columns, say::bad_number(self.text)).with_help(say::number_forms()));
        };
        u64::try_from(value).map(u64::cast_signed).map_err(|_| Problem::new(&self.columns, say::over_64_bits()))
    }

    /// The bytes of a [`Kind::Text`], in code page 850.
    pub fn bytes(&self) -> Checked<Vec<u8>> {
        let text = compose(self.text);
        let mut inside = text.chars();
        let open = inside.next();
        inside.next_back();
        let mut bytes = Vec::new();
        while let Some(mut character) = inside.next() {
            if open == Some('`') && character == '\\' {
                character = match inside.next().unwrap_or('\\') {
                    'n' => '\n',
                    'r' => '\r',
                    't' => '\t',
                    '0' if !inside.as_str().starts_with(|next: char| next.is_ascii_digit()) => '\0',
                    sign if sign.is_ascii_punctuation() => sign,
                    other => return Err(Problem::new(&self.columns, say::unknown_escape(other))),
                };
            } else if Some(character) == open {
                inside.next();
            }
            let byte = code_page::encode_or_plain(character);
            bytes.push(byte.ok_or_else(|| Problem::new(&self.columns, say::not_in_code_page(describe(character))))?);
        }
        Ok(bytes)
    }
}

/// What is left of a line.
pub(crate) struct Cursor<'p, 'a> {
    rest: &'p [Piece<'a>],
    /// The column just after the last piece taken.
    pub end: usize,
}

impl<'p, 'a> Cursor<'p, 'a> {
    pub fn new(pieces: &'p [Piece<'a>]) -> Self {
        Self { rest: pieces, end: 0 }
    }

    pub fn peek(&self, distance: usize) -> Option<&'p Piece<'a>> {
        self.rest.get(distance)
    }

    pub fn at(&self, text: &str) -> bool {
        self.peek(0).is_some_and(|piece| piece.is(text))
    }

    pub fn at_end(&self) -> bool {
        self.rest.is_empty()
    }

    /// The columns of the next piece, or the spot at the end of the line.
    pub fn columns(&self) -> Columns {
        self.peek(0).map_or(self.end..self.end, |piece| piece.columns.clone())
    }

    pub fn take(&mut self) -> Option<&'p Piece<'a>> {
        let (piece, rest) = self.rest.split_first()?;
        (self.rest, self.end) = (rest, piece.columns.end);
        Some(piece)
    }

    pub fn skip_rest(&mut self) {
        while self.take().is_some() {}
    }

    pub fn accept(&mut self, text: &str) -> bool {
        self.at(text) && self.take().is_some()
    }

    pub fn expect(&mut self, text: &str) -> Checked<()> {
        if self.accept(text) { Ok(()) } else { Err(self.unexpected(syntax::quoted(text))) }
    }

    pub fn word(&mut self) -> Checked<&'p Piece<'a>> {
        match self.peek(0).filter(|piece| piece.kind == Kind::Word) {
            Some(word) => {
                self.take();
                Ok(word)
            }
            None => Err(self.unexpected(syntax::a_name())),
        }
    }

    pub fn unexpected(&self, wanted: Message) -> Problem {
        let problem = |message| Problem::new(&self.columns(), message);
        match self.peek(0) {
            None => problem(syntax::expected(wanted, syntax::end_of_line())),
            Some(Piece { kind: Kind::UnclosedText, .. }) => problem(say::unclosed_text()).with_help(say::close_text()),
            Some(Piece { kind: Kind::Unknown, text, .. }) => {
                problem(syntax::unknown_character(describe(text.chars().next().unwrap_or_default())))
                    .with_help(say::comments_start_with_semicolon())
            }
            Some(piece) => problem(syntax::expected(wanted, syntax::quoted(piece.text))),
        }
    }
}
