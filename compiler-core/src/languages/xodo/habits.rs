//! Advice for what belongs to another language, such as Portugol, Pascal or C.

use super::state::Parser;
use crate::characters::compose;
use crate::messages::{Message, syntax, xodo as say};

/// For a sign that XODO's scanner does not know.
pub(super) fn of_sign(sign: char) -> Option<Message> {
    Some(match sign {
        '%' => syntax::no_remainder(),
        '^' => syntax::no_power(),
        '&' => say::and_is_a_product(),
        '|' => say::or_is_a_sum(),
        '!' => say::not_is_a_comparison(),
        '\'' => say::double_quotes(),
        '{' | '}' => say::no_braces(),
        _ => return None,
    })
}

/// For a word that stands where a name may, and has not been declared.
pub(super) fn of_name(word: &str) -> Option<Message> {
    let keyword = match word.to_ascii_lowercase().as_str() {
        "nao" | "não" | "not" => return Some(say::not_is_a_comparison()),
        "verdadeiro" | "falso" | "true" | "false" => return Some(say::truth_is_a_number()),
        "escreva" | "escreval" | "escrever" | "write" | "writeln" | "print" | "printf" => return Some(say::to_print()),
        "leia" | "ler" | "read" | "readln" | "scanf" => return Some(say::to_read()),
        "para" | "for" => return Some(say::no_counting_loop()),
        "if" => "se",
        "else" => "senao",
        "while" => "enquanto",
        "fimenquanto" => "fimenq",
        "return" => "retorne",
        "int" | "integer" => "inteiro",
        "string" | "caractere" => "cadeia",
        _ => return None,
    };
    Some(syntax::write_instead(keyword))
}

impl Parser<'_> {
    /// What the next token, which the parser cannot take, was probably meant to be.
    pub(super) fn advice(&self) -> Option<Message> {
        let word = compose(self.look());
        if self.state.lookup(&word).is_some() {
            return None;
        }
        Some(match (word.to_ascii_lowercase().as_str(), self.look_by(1)) {
            ("e" | "and", _) => say::and_is_a_product(),
            ("ou" | "or", _) => say::or_is_a_sum(),
            ("mod", _) => syntax::no_remainder(),
            ("div", _) => syntax::write_instead("/"),
            ("then", _) => syntax::write_instead("entao"),
            ("do", _) => syntax::write_instead("faca"),
            ("." | ",", _) if self.at_fraction() => syntax::whole_numbers_only(),
            ("+" | "-" | "*" | "/", "=") | ("+", "+") | ("-", "-") => syntax::no_short_assignment("A <- A + 1"),
            ("/", "/" | "*") => say::comments_between_hashes(),
            _ => return None,
        })
    }
}
