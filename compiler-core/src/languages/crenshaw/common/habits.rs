//! Advice for what belongs to another chapter, or to another language such as Pascal, C or Portugol.

use super::chapter::{Chapter, Parser};
use crate::messages::{Message, crenshaw as say, syntax};
use crate::record::{SymbolKind, TokenKind};
use crate::syntax::Length;

impl Chapter {
    fn is_tiny(&self) -> bool {
        (10..=12).contains(&self.part)
    }

    fn has_relations(&self) -> bool {
        self.part == 6 || self.is_tiny()
    }

    fn has_boolean_signs(&self) -> bool {
        self.has_relations() || self.part == 16
    }
}

impl Parser<'_> {
    /// What the tokens around the next one were probably meant to be.
    pub fn advice(&self) -> Option<Message> {
        // These chapters read hardly more than single letters, so nothing is a habit there.
        if matches!(self.state.chapter.part, 5 | 9) {
            return None;
        }
        self.advice_on_word().or_else(|| self.advice_on_sign())
    }

    /// For a name that stands for a value and has not been declared. The next token is the one after it.
    pub fn advice_on_undeclared(&self, name: &str) -> Option<Message> {
        match name {
            _ if !self.state.chapter.is_tiny() || self.at("=") => None,
            "NOT" | "NAO" => Some(say::write_sign(name, "!")),
            "TRUE" | "FALSE" | "VERDADEIRO" | "FALSO" => Some(say::truth_is_a_number()),
            _ => self.at("(").then(say::no_functions),
        }
    }

    fn advice_on_word(&self) -> Option<Message> {
        let chapter = self.state.chapter;
        if chapter.lexicon.names == Length::OneCharacter {
            return None;
        }
        let [before, word, after] = [-1, 0, 1].map(|distance| self.look_by(distance).to_ascii_uppercase());
        let boolean = |word: &str, sign| match chapter.has_boolean_signs() {
            true => say::write_sign(word, sign),
            false => self.not_here_before(6, say::booleans_later()),
        };
        // Where names need no declaration, NOT has been read as a variable.
        if before == "NOT" && !chapter.output.has_declarations() {
            return Some(boolean("NOT", "!"));
        }
        if self.find(&word, SymbolKind::Variable).is_some() {
            return None;
        }
        Some(match word.as_str() {
            "AND" | "E" => boolean(&word, "&"),
            "OR" | "OU" => boolean(&word, "|"),
            "XOR" => boolean(&word, "~"),
            "DIV" => say::write_sign(&word, "/"),
            "MOD" => syntax::no_remainder(),
            _ if !chapter.is_tiny() => return None,
            "THEN" | "DO" | "ENTAO" | "FACA" => say::no_such_keyword(&word),
            "FOR" | "REPEAT" | "UNTIL" | "PARA" | "REPITA" | "ENQUANTO" | "WEND" => say::only_while(),
            "BREAK" | "CONTINUE" | "EXIT" | "GOTO" => say::no_jumps(),
            "ELSEIF" | "ELSIF" | "ELIF" | "CASE" | "SWITCH" => say::nest_the_if(),
            "END" if after == "IF" || after == "WHILE" => say::one_word_closer(after),
            "BEGIN" if self.is_in_statement() => say::no_inner_blocks(),
            "WRITELN" | "PRINT" | "PRINTF" | "PRINTLN" | "ESCREVA" | "ESCREVAL" => syntax::write_instead("WRITE(x)"),
            "READLN" | "INPUT" | "SCANF" | "LEIA" => syntax::write_instead("READ(x)"),
            "PROCEDURE" | "FUNCTION" | "RETURN" | "VOID" => say::no_functions(),
            "CONST" => say::no_constants(),
            _ if is_type(&word) || is_type(&before) || (word == ":" && is_type(&after)) => say::no_types(),
            _ if before == "PROGRAM" && self.at_kind(TokenKind::Name) && is_after_heading(&after) => {
                say::no_program_name()
            }
            _ => return None,
        })
    }

    fn advice_on_sign(&self) -> Option<Message> {
        let chapter = self.state.chapter;
        let Chapter { part, lexicon, .. } = chapter;
        let (before, found, after) = (self.look_by(-1), self.look(), self.look_by(1));
        let has_comments = !lexicon.comments.is_empty();
        Some(match (before, found, after) {
            (_, ";", _) if *part != 12 => self.not_here_before(12, say::semicolons_later()),
            (_, "{", _) => self.not_here_before(13, say::comments_later()),
            ("/", "*", _) | (_, "/", "*") => say::c_comments_later(),
            ("/", "/", _) | (_, "/", "/") | (_, "(", "*") if has_comments => say::no_line_comments(),
            (_, ":", "=") => syntax::assign_with_equals(),
            ("=", "=", _) => say::compare_with_equals(),
            (_, "!", "=") if chapter.has_relations() => say::not_equal_is_hash(),
            ("=", ">", _) if !lexicon.keywords.is_empty() => syntax::write_instead("'>='"),
            ("=", "<", _) if !lexicon.keywords.is_empty() => syntax::write_instead("'<='"),
            ("&", "&", _) | ("|", "|", _) => say::single_boolean_signs(),
            (_, "\"" | "'", _) => say::no_strings(),
            (_, "%", _) => syntax::no_remainder(),
            (_, "^", _) | ("*", "*", _) => syntax::no_power(),
            (_, "[", _) => say::no_arrays(),
            (_, "<=" | ">=" | "<>", _) if chapter.has_relations() && lexicon.keywords.is_empty() => {
                say::long_relations_later()
            }
            (_, "<" | ">" | "#" | "<=" | ">=" | "<>", _) if !chapter.has_relations() => {
                self.not_here_before(6, say::booleans_later())
            }
            // In Part 4, `!` prints.
            (_, "&" | "|" | "~" | "!", _) if !chapter.has_boolean_signs() && (*part, found) != (4, "!") => {
                self.not_here_before(6, say::booleans_later())
            }
            (_, "." | ",", _) if self.at_fraction() => syntax::whole_numbers_only(),
            (_, "(", ")") if is_word(before) && chapter.is_tiny() => say::no_functions(),
            (_, "+" | "-" | "*" | "/", _) if *part == 13 => say::names_only(),
            (_, "+" | "-" | "*" | "/", "=") | (_, "+", "+") | (_, "-", "-") if is_word(before) => {
                syntax::no_short_assignment("a = a + 1")
            }
            _ if self.word_runs_on() && *part < 13 => {
                say::one_character_tokens(if *part < 4 { "ch3" } else { "tiny-1.0" })
            }
            _ => return None,
        })
    }

    /// What a later part brings, if this one comes before it, and else only that the next token is missing here.
    fn not_here_before(&self, later_part: u8, arrival: Message) -> Message {
        match self.state.chapter.part < later_part {
            true => arrival,
            false => say::not_in_this_chapter(syntax::quoted(self.look())),
        }
    }

    /// Whether a longer name or number was meant, in a chapter that reads one character of it at a time.
    fn word_runs_on(&self) -> bool {
        let (before, found, lexicon) = (self.look_by(-1), self.look(), &self.state.chapter.lexicon);
        let length = if is_digits(found) { lexicon.numbers } else { lexicon.names };
        let touches = self.last_span().end == self.look_span().start;
        let are_alike = is_word(before) && is_word(found) && is_digits(before) == is_digits(found);
        length == Length::OneCharacter && touches && are_alike
    }
}

fn is_type(word: &str) -> bool {
    matches!(word, "INT" | "INTEGER" | "INTEIRO" | "LONGINT" | "REAL" | "FLOAT" | "BOOLEAN" | "CHAR" | "STRING")
}

fn is_after_heading(word: &str) -> bool {
    matches!(word, ";" | "VAR" | "BEGIN")
}

fn is_word(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphanumeric())
}

fn is_digits(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}
