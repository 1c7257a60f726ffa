//! Records an assembly as tokens, events, symbols and diagnostics. The assembler works a line at a time, so each line
//! is one rule.

use alloc::string::String;
use alloc::vec::Vec;

use super::defines::key;
use super::row::{Located, Row, SourceLine};
use crate::languages::entry::Output;
use crate::limits;
use crate::machines::x86::assembler::lexer::{self, Kind, Piece};
use crate::machines::x86::assembler::messages as say;
use crate::machines::x86::assembler::{Assembly, Definition, word_kind};
use crate::machines::x86::scaffolding;
use crate::options::Syntax;
use crate::record::{Diagnostic, Line, Role, Shape, Source, Span, Symbol, SymbolKind, TokenKind};
use crate::syntax::{Parsed, Parser, Scanned};

pub(super) struct Outcome {
    pub syntax: Syntax,
    pub rows: Vec<Row>,
    pub problems: Vec<Located>,
    pub assembly: Option<Assembly>,
    /// The functions that scaffolding stands in for.
    pub stubs: Vec<String>,
}

pub(super) fn record(source: &Source, lines: &[SourceLine], mut outcome: Outcome) -> Output {
    let syntax = outcome.syntax;
    outcome.problems.sort_by_key(|&(line, _)| line);
    outcome.problems.dedup_by_key(|&mut (line, _)| line);
    outcome.problems.truncate(limits::ERRORS);
    let mut symbols = outcome.symbols(|origin, name| place_of(name, lines[origin], syntax)).into_iter().peekable();
    let mut rows = outcome.rows.into_iter().enumerate().peekable();
    let mut problems = outcome.problems.into_iter().peekable();

    let mut p = Parser::new(source, scan(lines, syntax), ());
    let mut add_rows = |p: &mut Parser<()>, belongs: &dyn Fn(&Row) -> bool, span: Option<Span>| {
        while let Some((index, row)) = rows.next_if(|(_, row)| belongs(row)) {
            if let Some((_, symbol)) = symbols.next_if(|&(at, _)| at == index) {
                p.add_symbol(symbol);
            }
            match span {
                Some(span) if row.line.role == Role::Program => p.add_line(Line { span: Some(span), ..row.line }),
                _ => p.record.lines.push(row.line),
            }
        }
    };
    let whole: Parsed = p.rule("Program ::= Line*", |p| {
        for (index, line) in lines.iter().enumerate() {
            let is_due = |row: &Row| row.line.role != Role::Program || row.origin == Some(index);
            let on_line = |p: &Parser<()>| !p.at_end() && p.look_span().start < line.start + line.text.len();
            add_rows(p, &|row| row.line.role != Role::Program, None);
            if !on_line(p) {
                add_rows(p, &is_due, None);
                continue;
            }
            p.statement("Line ::= [ name [ ':' ] ] [ keyword ] token*", |p| {
                while on_line(p) {
                    p.take();
                }
                add_rows(p, &is_due, Some(p.subject()));
                if let Some((_, problem)) = problems.next_if(|&(at, _)| at == index) {
                    let span = Span::new(line.start + problem.columns.start, line.start + problem.columns.end);
                    p.report(Diagnostic::error(span, problem.message).with_help(problem.help));
                }
                Ok(())
            })?;
        }
        add_rows(p, &|_| true, None);
        Ok(())
    });
    for (_, problem) in problems.filter(|_| whole.is_ok()) {
        p.report(Diagnostic::error(p.last_span(), problem.message).with_help(problem.help));
    }
    let has_instruction = p.record.lines.iter().any(|line| line.role == Role::Program && line.is_instruction);
    if outcome.assembly.is_some() && !has_instruction {
        p.report(Diagnostic::warning(p.last_span(), say::no_instruction()).with_help(say::add_an_instruction()));
    }
    Output::new(p.record, outcome.assembly.map(|assembly| assembly.image), syntax)
}

fn scan<'s>(lines: &[SourceLine<'s>], syntax: Syntax) -> Scanned<'s> {
    let mut scanned = Scanned::default();
    for line in lines {
        let mut end = 0;
        let pieces: Vec<_> = lexer::pieces(line.text, syntax).collect();
        for (index, piece) in pieces.iter().enumerate() {
            let is_label = index == 0 && pieces.get(1).is_some_and(|next| next.is(":"));
            let kind = match token_kind(piece, syntax) {
                TokenKind::Keyword if is_label => TokenKind::Name,
                TokenKind::Name if index == 1 && pieces[0].is("%") => TokenKind::Keyword,
                kind => kind,
            };
            scanned.push(kind, Span::new(line.start + piece.columns.start, line.start + piece.columns.end), piece.text);
            end = piece.columns.end;
        }
        let comment =
            line.text[end..].find(';').map(|at| Span::new(line.start + end + at, line.start + line.text.len()));
        scanned.comments.extend(comment);
    }
    scanned
}

fn token_kind(piece: &Piece, syntax: Syntax) -> TokenKind {
    match piece.kind {
        Kind::Word => word_kind(piece.text, syntax),
        Kind::Number => TokenKind::Number,
        Kind::Text => TokenKind::Text,
        Kind::UnclosedText => TokenKind::Invalid,
        Kind::Sign | Kind::Unknown => TokenKind::Symbol,
    }
}

fn place_of(name: &str, line: SourceLine, syntax: Syntax) -> Span {
    let written = lexer::pieces(line.text, syntax).find(|piece| piece.is(name)).map_or(0..0, |piece| piece.columns);
    Span::new(line.start + written.start, line.start + written.end)
}

impl Outcome {
    /// The program's own labels and variables, each with the index of the row that defines it. `span_of` is given the
    /// index of a source line, and a name on it.
    pub fn symbols(&self, span_of: impl Fn(usize, &str) -> Span) -> Vec<(usize, Symbol)> {
        let Some(assembly) = &self.assembly else { return Vec::new() };
        let mut stubs = self.stubs.iter().peekable();
        let mut result_label = String::new();
        let symbol = |Definition { line: index, name, address, items }: &Definition| {
            let row = &self.rows[*index];
            let span = span_of(row.origin.filter(|_| *name != result_label)?, name);
            let mut symbol = Symbol::new(key(name, self.syntax), SymbolKind::Label, span, name.clone());
            symbol.address = Some(*address);
            if let Some(&(size, length)) = items.as_ref() {
                let shape = if length == 1 {
                    Shape::Integer(size)
                } else {
                    Shape::Array(alloc::vec![length], Shape::Integer(size).into())
                };
                symbol = Symbol { kind: SymbolKind::Variable, storage: Some(*address), shape, ..symbol };
            } else if stubs.next_if(|&stub| row.line.role == Role::Scaffolding && stub == name).is_some() {
                result_label = scaffolding::result_label(name);
                symbol = Symbol { kind: SymbolKind::Function, storage: assembly.address_of(&result_label), ..symbol };
            }
            Some((*index, symbol))
        };
        assembly.definitions.iter().filter_map(symbol).collect()
    }
}
