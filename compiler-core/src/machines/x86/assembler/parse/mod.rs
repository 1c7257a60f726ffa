//! Parses each line into a statement. What the dialects share is here; their directives are in [`nasm`] and [`masm`].

mod echoes;
mod masm;
mod nasm;

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

pub(super) use masm::{IGNORED, is_keyword as is_masm_keyword};

use self::echoes::Echoes;
use super::expression::{self, Expression};
use super::lexer::{self, Cursor, Kind, Piece};
use super::mnemonic::Mnemonic;
use super::names::Names;
use super::program::{Body, Instruction, Item, Label, LabelKind, Program, Section, SectionKind, Statement};
use super::register::Register;
use super::{Checked, Problem, reserved};
use crate::limits;
use crate::machines::x86::assembler::messages as say;
use crate::messages::syntax;
use crate::options::Syntax;
use crate::syntax::spelling;

pub(super) fn parse<'a>(lines: impl Iterator<Item = &'a str>, syntax: Syntax) -> (Program, Vec<(usize, Problem)>) {
    let code = Section { name: ".text".into(), kind: SectionKind::Stored, aliases: Vec::new() };
    let program =
        Program { syntax, statements: Vec::new(), sections: vec![code], names: Names::new(syntax), flat: true };
    let mut parser = Parser { program, section: 0, label: None, masm: masm::State::default() };
    let (mut problems, mut pieces) = (Vec::new(), Vec::new());
    let mut echoes = Echoes::new(syntax);
    parser.program.statements.reserve(lines.size_hint().0);
    for (index, line) in lines.enumerate() {
        if let Some(earlier) = echoes.find(line) {
            let columns = parser.program.statements[earlier].columns.clone();
            let echo = Statement { section: parser.section, label: None, body: Body::Echo(earlier), columns };
            parser.program.statements.push(echo);
            continue;
        }
        pieces.clear();
        pieces.extend(lexer::pieces(line, syntax));
        let body = parser.line(&mut Cursor::new(&pieces)).unwrap_or_else(|problem| {
            problems.push((index, problem));
            Body::Nothing
        });
        let columns = pieces.first().zip(pieces.last()).map_or(0..0, |(a, z)| a.columns.start..z.columns.end);
        let section = parser.masm.section_of_this_line.take().unwrap_or(parser.section);
        let statement = Statement { section, label: parser.label.take(), body, columns };
        echoes.note(line, index, &statement);
        parser.program.statements.push(statement);
    }
    if syntax == Syntax::Tasm {
        problems.extend(parser.finish_masm());
    }
    (parser.program, problems)
}

struct Parser {
    program: Program,
    section: usize,
    /// The label of the line being parsed. It is kept even if the rest of the line is faulty.
    label: Option<Label>,
    masm: masm::State,
}

impl Parser {
    /// Line ::= [ name [ ':' ] ] [ Directive | Body ]
    fn line(&mut self, cursor: &mut Cursor) -> Checked<Body> {
        if cursor.at_end() || self.masm.ended {
            return Ok(Body::Nothing);
        }
        let colon = cursor.peek(1).is_some_and(|next| next.is(":"));
        let body = if colon && !starts_with_segment_prefix(cursor) {
            let name = cursor.word()?;
            cursor.take();
            self.named_line(name, cursor, true)?
        } else if let Some(body) = self.unnamed_line(cursor)? {
            body
        } else {
            let name = cursor.word().map_err(|_| cursor.unexpected(say::an_instruction()))?;
            self.named_line(name, cursor, false)?
        };
        if cursor.at_end() {
            Ok(body)
        } else {
            Err(cursor.unexpected(syntax::either(syntax::quoted(","), syntax::end_of_line())))
        }
    }

    /// Parses a line that starts with a directive or an instruction, or gives `None` if this one does not.
    fn unnamed_line(&mut self, cursor: &mut Cursor) -> Checked<Option<Body>> {
        let directive = match self.program.syntax {
            Syntax::Nasm if cursor.peek(0).is_some_and(|word| Mnemonic::named(word.text).is_some()) => None,
            Syntax::Nasm => self.nasm_directive(cursor)?,
            Syntax::Tasm if masm::names_something(cursor) => return Ok(None),
            Syntax::Tasm => self.masm_directive(cursor)?,
        };
        if directive.is_some() { Ok(directive) } else { self.body(cursor) }
    }

    fn named_line(&mut self, name: &Piece, cursor: &mut Cursor, colon: bool) -> Checked<Body> {
        let masm = self.program.syntax == Syntax::Tasm;
        if cursor.accept("equ") {
            let name = self.program.names.define(name)?;
            return Ok(Body::Constant { name, value: self.expression(cursor)? });
        }
        if masm && let Some(body) = self.masm_definition(name, cursor)? {
            return Ok(body);
        }
        let size = cursor.peek(0).and_then(data_size);
        // Without its colon, a label is taken as one only before data or, in NASM, an instruction.
        let before_instruction = || cursor.peek(0).is_some_and(|next| Mnemonic::named(next.text).is_some());
        let before_storage = size.is_some() || cursor.peek(0).and_then(reserve_size).is_some() || cursor.at("times");
        if !(colon || before_storage || (!masm && before_instruction())) {
            return Err(unknown_instruction(name, cursor.at_end()));
        }
        let kind = match size {
            Some(size) if masm && !colon => LabelKind::Variable { size },
            _ => LabelKind::Place(None),
        };
        self.set_label(name, kind)?;
        if cursor.at_end() {
            return Ok(Body::Nothing);
        }
        if masm && let Some(body) = self.masm_directive(cursor)? {
            return Ok(body);
        }
        self.required_body(cursor)
    }

    fn set_label(&mut self, name: &Piece, kind: LabelKind) -> Checked<()> {
        self.label = Some(Label { name: self.program.names.define_label(name)?, kind });
        Ok(())
    }

    fn required_body(&mut self, cursor: &mut Cursor) -> Checked<Body> {
        match self.body(cursor)? {
            Some(body) => Ok(body),
            None => {
                let word = cursor.word().map_err(|_| cursor.unexpected(say::an_instruction()))?;
                Err(unknown_instruction(word, false))
            }
        }
    }

    /// Body ::= TIMES count Body | ( DB | DW | … ) Items | ( RESB | RESW | … ) count | Instruction
    fn body(&mut self, cursor: &mut Cursor) -> Checked<Option<Body>> {
        let Some(word) = cursor.peek(0) else { return Ok(None) };
        if let Some(instruction) = self.instruction(cursor)? {
            Ok(Some(Body::Instruction(instruction)))
        } else if let Some(size) = data_size(word) {
            cursor.take();
            Ok(Some(Body::Data { size, items: self.items(cursor, size, 0)? }))
        } else if let Some(size) = reserve_size(word) {
            cursor.take();
            let items = vec![Item::Repeated { count: self.expression(cursor)?, items: vec![Item::Unset] }];
            Ok(Some(Body::Data { size, items }))
        } else if cursor.accept("times") {
            let count = self.expression(cursor)?;
            if cursor.at("times") {
                return Err(cursor.unexpected(say::an_instruction()));
            }
            Ok(Some(Body::Times { count, body: Box::new(self.required_body(cursor)?) }))
        } else if self.program.syntax == Syntax::Nasm && reserved::is_mnemonic(word.text) {
            Err(unknown_instruction(word, false))
        } else {
            Ok(None)
        }
    }

    /// Instruction ::= prefix* mnemonic [ operand ( ',' operand )* ]
    fn instruction(&mut self, cursor: &mut Cursor) -> Checked<Option<Instruction>> {
        let mut prefixes = Vec::new();
        let (word, mut mnemonic) = loop {
            let named = cursor.peek(0).and_then(|word| Some((word, mnemonic_or_prefix(word)?)));
            let Some((word, mnemonic)) = named else {
                return if prefixes.is_empty() { Ok(None) } else { Err(cursor.unexpected(say::an_instruction())) };
            };
            cursor.take();
            let Mnemonic::Prefix { opcode } = mnemonic else { break (word, mnemonic) };
            cursor.accept(":");
            if cursor.at_end() {
                break (word, mnemonic);
            }
            prefixes.push(opcode);
        };
        if mnemonic == (Mnemonic::Return { far: None }) {
            mnemonic = Mnemonic::Return { far: Some(self.masm.in_far_procedure()) };
        }
        let mut operands = Vec::new();
        while !cursor.at_end() && (operands.is_empty() || cursor.accept(",")) {
            operands.push(self.expression(cursor)?);
        }
        let (name, columns) = (word.text.to_ascii_uppercase(), word.columns.start..cursor.end);
        Ok(Some(Instruction { prefixes, mnemonic, name, columns, operands, assumed: self.masm.assumed }))
    }

    /// Items ::= Item ( ',' Item )*, where Item ::= '?' | text | value | count DUP '(' Items ')'
    fn items(&mut self, cursor: &mut Cursor, size: u8, depth: usize) -> Checked<Vec<Item>> {
        if depth > limits::NESTING {
            return Err(Problem::new(&cursor.columns(), syntax::nested_too_deep(limits::NESTING)));
        }
        let mut items = Vec::new();
        loop {
            let alone = cursor.peek(1).is_none_or(|next| next.is(",") || next.is(")"));
            // MASM reads DW 'ab' as a number.
            let spelt_out = alone && (size == 1 || self.program.syntax == Syntax::Nasm);
            items.push(if cursor.accept("?") {
                Item::Unset
            } else if let Some(text) = cursor.peek(0).filter(|piece| piece.kind == Kind::Text && spelt_out) {
                cursor.take();
                Item::Text(text.bytes()?)
            } else {
                let value = self.expression(cursor)?;
                if cursor.accept("dup") {
                    cursor.expect("(")?;
                    let items = self.items(cursor, size, depth + 1)?;
                    cursor.expect(")")?;
                    Item::Repeated { count: value, items }
                } else {
                    Item::Value(value)
                }
            });
            if !cursor.accept(",") {
                return Ok(items);
            }
        }
    }

    fn expression(&mut self, cursor: &mut Cursor) -> Checked<Expression> {
        expression::parse(cursor, &mut self.program.names, self.program.syntax)
    }

    /// The index of the section with this name, which is added if it is new.
    fn section_named(&mut self, name: &str, kind: SectionKind, cursor: &Cursor) -> Checked<usize> {
        const MOST_SECTIONS: usize = 255;
        let sections = &mut self.program.sections;
        if let Some(index) = sections.iter().position(|section| section.name.eq_ignore_ascii_case(name)) {
            return Ok(index);
        }
        if sections.len() > MOST_SECTIONS {
            return Err(Problem::new(&(0..cursor.end), say::too_many_sections(MOST_SECTIONS)));
        }
        sections.push(Section { name: name.into(), kind, aliases: Vec::new() });
        Ok(sections.len() - 1)
    }
}

fn starts_with_segment_prefix(cursor: &Cursor) -> bool {
    let is_segment = |word: &Piece| matches!(Register::named(word.text), Some(Register::Segment(_)));
    cursor.peek(0).is_some_and(is_segment) && cursor.peek(2).is_none_or(|next| Mnemonic::named(next.text).is_some())
}

fn mnemonic_or_prefix(word: &Piece) -> Option<Mnemonic> {
    Mnemonic::named(word.text).or_else(|| match Register::named(word.text)? {
        Register::Segment(number) => Some(Mnemonic::Prefix { opcode: 0x26 | number << 3 }),
        _ => None,
    })
}

fn data_size(word: &Piece) -> Option<u8> {
    ["db", "dw", "dd", "dq"].iter().position(|name| word.is(name)).map(|index| 1 << index)
}

fn reserve_size(word: &Piece) -> Option<u8> {
    ["resb", "resw", "resd", "resq"].iter().position(|name| word.is(name)).map(|index| 1 << index)
}

fn unknown_instruction(word: &Piece, alone: bool) -> Problem {
    if reserved::is_mnemonic(word.text) {
        return Problem::new(&word.columns, say::later_instruction(word.text.to_ascii_uppercase()));
    }
    let help = match spelling::nearest(word.text, Mnemonic::names()) {
        Some(nearest) => Some(syntax::did_you_mean(nearest.to_ascii_uppercase())),
        None => alone.then(|| say::label_needs_colon(word.text)),
    };
    Problem::new(&word.columns, say::unknown_instruction(word.text)).with_help(help)
}
