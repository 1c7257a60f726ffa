//! Parses an operand into postfix form. Brackets, registers and size words are all part of the one grammar.

use alloc::vec::Vec;

use super::lexer::{Cursor, Kind, Piece};
use super::names::{NameId, Names};
use super::register::Register;
use super::{Checked, Columns, Problem, reserved};
use crate::limits;
use crate::machines::x86::assembler::messages as say;
use crate::messages::syntax;
use crate::options::Syntax;

#[derive(Clone, Debug)]
pub(super) struct Expression {
    pub postfix: Vec<Term>,
    pub columns: Columns,
}

#[derive(Clone, Debug)]
pub(super) enum Term {
    Number(i64),
    Name(NameId, Columns),
    Register(Register),
    /// `$`
    Here,
    /// `$$`
    SectionStart,
    Unary(Unary),
    Binary(Binary),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unary {
    Plus,
    Negate,
    Not,
    Brackets,
    /// The size in bytes.
    Size(u8),
    Distance(Distance),
    Strict,
    Offset,
    Seg,
    High,
    Low,
    Type,
    LengthOf,
    SizeOf,
    /// These two count only as far as the first DUP.
    Length,
    FirstSize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Distance {
    Short,
    Near,
    Far,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Binary {
    /// `ES:[DI]`, or a far address.
    Colon,
    Or,
    Xor,
    And,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    /// NASM's `/` and `%`.
    UnsignedDivide,
    UnsignedRemainder,
    /// A bit for each order in which it holds: less, equal and greater. The other number is what it gives if so.
    Relation(u8, i8),
}

/// The size in bytes that a word such as `WORD` names.
pub(super) fn size_named(word: &Piece) -> Option<u8> {
    [("byte", 1), ("word", 2), ("dword", 4), ("qword", 8)].iter().find(|(name, _)| word.is(name)).map(|&(_, size)| size)
}

pub(super) fn distance_named(word: &Piece) -> Option<Distance> {
    let distances = [("short", Distance::Short), ("near", Distance::Near), ("far", Distance::Far)];
    distances.iter().find(|(name, _)| word.is(name)).map(|&(_, distance)| distance)
}

pub(super) fn parse(cursor: &mut Cursor, names: &mut Names, syntax: Syntax) -> Checked<Expression> {
    let start = cursor.columns().start;
    let mut parser = Parser { cursor, names, syntax, postfix: Vec::new(), depth: 0 };
    parser.binary(0)?;
    Ok(Expression { columns: start..parser.cursor.end, postfix: parser.postfix })
}

struct Parser<'c, 'p, 'a> {
    cursor: &'c mut Cursor<'p, 'a>,
    names: &'c mut Names,
    syntax: Syntax,
    postfix: Vec<Term>,
    depth: usize,
}

/// How tightly a sign binds its operand: more than any binary operator.
const TIGHTEST: u8 = 8;

impl Parser<'_, '_, '_> {
    /// Binary ::= Unary ( operator Binary )*, taking only operators that bind at least this tightly.
    fn binary(&mut self, least: u8) -> Checked<()> {
        self.unary()?;
        while let Some((operator, binding)) = self.binary_operator().filter(|&(_, binding)| binding >= least) {
            if !self.cursor.at("[") {
                self.cursor.take();
            }
            self.binary(binding + 1)?;
            self.postfix.push(Term::Binary(operator));
        }
        Ok(())
    }

    fn binary_operator(&self) -> Option<(Binary, u8)> {
        let piece = self.cursor.peek(0)?;
        let masm = |word| self.syntax == Syntax::Tasm && piece.is(word);
        Some(match piece.text {
            "," | "]" | ")" => return None,
            ":" => (Binary::Colon, 0),
            "|" => (Binary::Or, 1),
            "^" => (Binary::Xor, 2),
            "&" => (Binary::And, 3),
            "<<" => (Binary::ShiftLeft, 5),
            ">>" => (Binary::ShiftRight, 5),
            "+" | "[" => (Binary::Add, 6),
            "-" => (Binary::Subtract, 6),
            "*" => (Binary::Multiply, 7),
            "/" if self.syntax == Syntax::Nasm => (Binary::UnsignedDivide, 7),
            "%" if self.syntax == Syntax::Nasm => (Binary::UnsignedRemainder, 7),
            "/" | "//" => (Binary::Divide, 7),
            "%" | "%%" => (Binary::Remainder, 7),
            _ if masm("or") => (Binary::Or, 1),
            _ if masm("xor") => (Binary::Xor, 1),
            _ if masm("and") => (Binary::And, 3),
            _ if masm("shl") => (Binary::ShiftLeft, 7),
            _ if masm("shr") => (Binary::ShiftRight, 7),
            _ if masm("mod") => (Binary::Remainder, 7),
            _ if self.syntax == Syntax::Tasm => (
                Binary::Relation(
                    1 + ["lt", "eq", "le", "gt", "ne", "ge"].iter().position(|word| piece.is(word))? as u8,
                    -1,
                ),
                5,
            ),
            sign => (
                Binary::Relation(
                    1 + ["<", "==", "<=", ">", "!=", ">="].iter().position(|known| *known == sign)? as u8,
                    1,
                ),
                0,
            ),
        })
    }

    /// Unary ::= operator [ PTR ] Binary | Primary ( '[' Binary ']' )*
    fn unary(&mut self) -> Checked<()> {
        if let Some((operator, binding)) = self.unary_operator() {
            self.cursor.take();
            // In NASM a variable may be named PTR, so it is passed over only before an operand.
            let has_an_operand = self.cursor.peek(1).is_some_and(|next| next.kind != Kind::Sign || next.is("["));
            if matches!(operator, Unary::Size(_) | Unary::Distance(_))
                && (self.syntax == Syntax::Tasm || has_an_operand)
            {
                self.cursor.accept("ptr");
            }
            self.deeper(binding)?;
            self.postfix.push(Term::Unary(operator));
            return Ok(());
        }
        // Brackets after a number are added to all that comes before, as in `-2[BP]`.
        let is_a_name = self.cursor.peek(0).is_some_and(|first| first.kind != Kind::Number);
        self.primary()?;
        while is_a_name && self.cursor.at("[") {
            self.primary()?;
            self.postfix.push(Term::Binary(Binary::Add));
        }
        Ok(())
    }

    fn unary_operator(&self) -> Option<(Unary, u8)> {
        let piece = self.cursor.peek(0)?;
        match (piece.kind, piece.text) {
            (Kind::Sign, "+") => return Some((Unary::Plus, TIGHTEST)),
            (Kind::Sign, "-") => return Some((Unary::Negate, TIGHTEST)),
            (Kind::Sign, "~") => return Some((Unary::Not, TIGHTEST)),
            (Kind::Word, _) => {}
            _ => return None,
        }
        if let Some(qualifier) = size_named(piece).map(Unary::Size).or(distance_named(piece).map(Unary::Distance)) {
            return Some((qualifier, 0));
        }
        if self.syntax == Syntax::Nasm {
            return piece.is("strict").then_some((Unary::Strict, 0));
        }
        // Courses use SIZE, LENGTH, HIGH and LOW as names too, so they are operators only before an operand.
        let before_operand =
            self.cursor.peek(1).is_some_and(|next| (next.kind != Kind::Sign && !next.is("dup")) || next.is("("));
        let operators = [
            ("not", Unary::Not, 4),
            ("offset", Unary::Offset, 0),
            ("seg", Unary::Seg, 0),
            ("high", Unary::High, TIGHTEST),
            ("low", Unary::Low, TIGHTEST),
            ("type", Unary::Type, TIGHTEST),
            ("lengthof", Unary::LengthOf, TIGHTEST),
            ("sizeof", Unary::SizeOf, TIGHTEST),
            ("length", Unary::Length, TIGHTEST),
            ("size", Unary::FirstSize, TIGHTEST),
        ];
        let &(_, operator, binding) = operators.iter().find(|(word, ..)| piece.is(word))?;
        (before_operand || operator == Unary::Offset).then_some((operator, binding))
    }

    /// Primary ::= '(' Binary ')' | '[' Binary ']' | number | text | register | '$' | '$$' | name
    fn primary(&mut self) -> Checked<()> {
        if self.cursor.accept("(") {
            self.deeper(0)?;
            return self.cursor.expect(")");
        }
        if self.cursor.accept("[") {
            self.deeper(0)?;
            self.postfix.push(Term::Unary(Unary::Brackets));
            return self.cursor.expect("]");
        }
        let term = match self.cursor.peek(0) {
            Some(piece) if piece.kind == Kind::Word => return self.word(),
            Some(piece) if piece.kind == Kind::Number => Term::Number(piece.number()?),
            Some(piece) if piece.kind == Kind::Text => Term::Number(self.characters(piece)?),
            _ => return Err(self.cursor.unexpected(say::an_operand())),
        };
        self.cursor.take();
        self.postfix.push(term);
        Ok(())
    }

    fn word(&mut self) -> Checked<()> {
        let word = self.cursor.word()?;
        let term = match word.text {
            "$" => Term::Here,
            "$$" => Term::SectionStart,
            text => match Register::named(text) {
                Some(register) => Term::Register(register),
                None => Term::Name(self.name(word)?, word.columns.clone()),
            },
        };
        self.postfix.push(term);
        Ok(())
    }

    fn name(&mut self, word: &Piece) -> Checked<NameId> {
        // A spelling that is in the table has been checked.
        if let Some(id) = self.names.find(word.text).filter(|&id| self.names.all[id].text == word.text) {
            return Ok(id);
        }
        if self.syntax == Syntax::Nasm && reserved::is_register(word.text) {
            return Err(later_register(word.text, &word.columns));
        }
        self.names.check_usable(word)?;
        Ok(self.names.refer(word.text))
    }

    /// A short text as a number. The dialects disagree on which end is the low byte.
    fn characters(&self, text: &Piece) -> Checked<i64> {
        let mut bytes = text.bytes()?;
        if bytes.len() > 4 {
            return Err(Problem::new(&text.columns, say::text_as_number()).with_help(say::text_goes_in_data()));
        }
        if self.syntax == Syntax::Nasm {
            bytes.reverse();
        }
        Ok(bytes.iter().fold(0, |number, &byte| number << 8 | i64::from(byte)))
    }

    fn deeper(&mut self, least: u8) -> Checked<()> {
        if self.depth == limits::NESTING {
            return Err(Problem::new(&self.cursor.columns(), syntax::nested_too_deep(limits::NESTING)));
        }
        self.depth += 1;
        self.binary(least)?;
        self.depth -= 1;
        Ok(())
    }
}

pub(super) fn later_register(name: &str, columns: &Columns) -> Problem {
    Problem::new(columns, say::later_register(name)).with_help(say::the_registers())
}
