//! MASM's `.IF`, `.WHILE` and `.REPEAT`, which stand for comparisons and jumps.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::super::messages as say;
use super::super::parts::{is_one_of, text_of};
use crate::limits;
use crate::machines::x86::assembler::lexer::Piece;
use crate::machines::x86::assembler::messages::nothing_open;
use crate::messages::{Message, syntax};

/// Each relation, with the jumps that are taken when it holds and when it does not: without signs, and then with them.
const RELATIONS: [(&str, [&str; 4]); 6] = [
    ("==", ["JE", "JNE", "JE", "JNE"]),
    ("!=", ["JNE", "JE", "JNE", "JE"]),
    ("<=", ["JBE", "JA", "JLE", "JG"]),
    (">=", ["JAE", "JB", "JGE", "JL"]),
    ("<", ["JB", "JAE", "JL", "JGE"]),
    (">", ["JA", "JBE", "JG", "JLE"]),
];
const FLAGS: [(&str, &str); 5] =
    [("carry?", "C"), ("zero?", "Z"), ("sign?", "S"), ("overflow?", "O"), ("parity?", "P")];

#[derive(Default)]
pub(super) struct Control {
    pub open: Vec<Block>,
    labels: usize,
    /// The variables that were declared with a sign, in upper case.
    pub signed: BTreeSet<String>,
}

pub(super) struct Block {
    pub origin: usize,
    pub opener: &'static str,
    /// Where a loop starts again.
    top: String,
    /// In an IF, the next branch. In a loop, its test.
    next: Option<String>,
    end: String,
}

type Lines = Result<Vec<String>, Message>;

impl Control {
    /// The lines that a directive stands for, if this is one of them.
    pub fn expand(&mut self, text: &str, line: &[Piece], origin: usize) -> Option<Lines> {
        let (keyword, rest) = line.split_first()?;
        let word = keyword.text.to_ascii_lowercase();
        Some(match word.as_str() {
            ".if" | ".while" => self.begin(if word == ".if" { ".IF" } else { ".WHILE" }, origin, text, rest),
            ".repeat" => self.begin(".REPEAT", origin, text, rest),
            ".else" | ".elseif" => self.next_branch(text, (word == ".elseif").then_some(rest)),
            ".endif" => {
                self.close(".IF").map(|block| block.next.iter().chain([&block.end]).map(|label| post(label)).collect())
            }
            ".endw" => self.close(".WHILE").map(|block| vec![jump("JMP", &block.top), post(&block.end)]),
            ".until" | ".untilcxz" => self.until(text, rest, word == ".untilcxz"),
            ".break" | ".continue" => self.leave(text, rest, word == ".break"),
            _ => return None,
        })
    }

    fn label(&mut self) -> String {
        self.labels += 1;
        format!("@C{}", self.labels)
    }

    fn begin(&mut self, opener: &'static str, origin: usize, text: &str, condition: &[Piece]) -> Lines {
        let [top, next, end] = [(); 3].map(|()| self.label());
        let next = if opener == ".WHILE" { top.clone() } else { next };
        let mut lines = if opener == ".IF" { Vec::new() } else { vec![post(&top)] };
        let otherwise = if opener == ".IF" { next.clone() } else { end.clone() };
        self.open.push(Block { origin, opener, top, next: Some(next), end });
        if opener != ".REPEAT" {
            lines.extend(self.jump_if(text, condition, false, &otherwise, 0)?);
        }
        Ok(lines)
    }

    fn close(&mut self, opener: &str) -> Result<Block, Message> {
        self.open.pop_if(|block| block.opener == opener).ok_or_else(|| nothing_open(opener))
    }

    fn next_branch(&mut self, text: &str, condition: Option<&[Piece]>) -> Lines {
        let following = condition.map(|_| self.label());
        let block = self.open.last_mut().filter(|block| block.opener == ".IF").ok_or_else(|| nothing_open(".IF"))?;
        let this = core::mem::replace(&mut block.next, following.clone()).ok_or_else(|| nothing_open(".IF"))?;
        let mut lines = vec![jump("JMP", &block.end), post(&this)];
        if let Some((condition, following)) = condition.zip(following) {
            lines.extend(self.jump_if(text, condition, false, &following, 0)?);
        }
        Ok(lines)
    }

    fn until(&mut self, text: &str, condition: &[Piece], counts: bool) -> Lines {
        let Block { top, next, end, .. } = self.close(".REPEAT")?;
        let mut lines: Vec<_> = next.iter().map(|label| post(label)).collect();
        if !counts || !condition.is_empty() {
            lines.extend(self.jump_if(text, condition, counts, if counts { &end } else { &top }, 0)?);
        }
        lines.extend(counts.then(|| jump("LOOP", &top)).into_iter().chain([post(&end)]));
        Ok(lines)
    }

    fn leave(&mut self, text: &str, rest: &[Piece], breaks: bool) -> Lines {
        let block = self.open.iter().rfind(|block| block.opener != ".IF").ok_or_else(|| nothing_open(".WHILE"))?;
        let label = block.next.clone().filter(|_| !breaks).unwrap_or_else(|| block.end.clone());
        match rest {
            [] => Ok(vec![jump("JMP", &label)]),
            [keyword, condition @ ..] if keyword.is(".if") => self.jump_if(text, condition, true, &label, 0),
            [other, ..] => Err(syntax::expected(syntax::quoted(".IF"), syntax::quoted(other.text))),
        }
    }

    /// Lines that jump to a label if a condition comes out as `wanted`, and otherwise fall through.
    fn jump_if(&mut self, text: &str, condition: &[Piece], wanted: bool, label: &str, depth: usize) -> Lines {
        if depth > limits::NESTING {
            return Err(syntax::nested_too_deep(limits::NESTING));
        }
        // The value of the left side that settles the whole.
        for (operator, settling) in [("||", true), ("&&", false)] {
            let Some((left, right)) = split_at(condition, operator) else { continue };
            let past = (wanted != settling).then(|| self.label());
            let mut lines = self.jump_if(text, left, settling, past.as_deref().unwrap_or(label), depth + 1)?;
            lines.extend(self.jump_if(text, right, wanted, label, depth + 1)?);
            lines.extend(past.map(|past| post(&past)));
            return Ok(lines);
        }
        let relation = RELATIONS.iter().find_map(|(operator, jumps)| Some((split_at(condition, operator)?, jumps)));
        match (condition, relation) {
            (_, Some(((left, right), jumps))) => {
                let has_sign = |piece: &Piece| {
                    is_one_of(piece, &["sword", "sbyte"]) || self.signed.contains(&piece.text.to_ascii_uppercase())
                };
                let index = 2 * usize::from(condition.iter().any(has_sign)) + usize::from(!wanted);
                Ok(vec![format!("\tCMP {}, {}", operand(left, text), operand(right, text)), jump(jumps[index], label)])
            }
            ([not, rest @ ..], _) if not.is("!") => self.jump_if(text, rest, !wanted, label, depth + 1),
            ([open, inside @ .., close], _)
                if open.is("(")
                    && close.is(")")
                    && split_at(condition, ")").is_some_and(|(_, after)| after.is_empty()) =>
            {
                self.jump_if(text, inside, wanted, label, depth + 1)
            }
            ([], _) => Err(syntax::expected(say::a_condition(), syntax::end_of_line())),
            _ => Ok(test(text, condition, wanted, label)),
        }
    }
}

/// For a condition that is a flag, a number, some bits or a value.
fn test(text: &str, condition: &[Piece], wanted: bool, label: &str) -> Vec<String> {
    let unless = |holds: bool, flag: &str| jump(&format!("J{}{flag}", if holds { "" } else { "N" }), label);
    if let [only] = condition {
        if let Some((_, flag)) = FLAGS.iter().find(|(name, _)| only.is(name)) {
            return vec![unless(wanted, flag)];
        }
        if let Ok(number) = only.text.parse::<u32>() {
            return ((number != 0) == wanted).then(|| jump("JMP", label)).into_iter().collect();
        }
    }
    let testing = match split_at(condition, "&") {
        Some((left, right)) => format!("\tTEST {}, {}", operand(left, text), operand(right, text)),
        None => format!("\tCMP {}, 0", operand(condition, text)),
    };
    vec![testing, unless(!wanted, "Z")]
}

/// The pieces on each side of an operator's first use outside parentheses. Each of its signs is a piece.
fn split_at<'p, 'a>(pieces: &'p [Piece<'a>], operator: &str) -> Option<(&'p [Piece<'a>], &'p [Piece<'a>])> {
    let mut depth = 0;
    let at = (0..pieces.len()).find(|&at| {
        depth += i32::from(pieces[at].is("(")) - i32::from(pieces[at].is(")"));
        let signs = pieces[at..].iter().take(operator.len()).map(|piece| piece.text);
        depth == 0 && signs.eq((0..operator.len()).map(|index| &operator[index..=index]))
    })?;
    Some((&pieces[..at], &pieces[at + operator.len()..]))
}

/// Without what only says that it has a sign.
fn operand(pieces: &[Piece], text: &str) -> String {
    match pieces {
        [size, rest @ ..] if is_one_of(size, &["sword", "sbyte"]) => {
            format!("{} {}", &size.text[1..], text_of(rest, text))
        }
        _ => text_of(pieces, text).into(),
    }
}

fn jump(mnemonic: &str, label: &str) -> String {
    format!("\t{mnemonic} {label}")
}

fn post(label: &str) -> String {
    format!("{label}:")
}
