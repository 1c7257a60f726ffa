//! Loads a file of Simpletron words, in the forms that courses hand them out.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::characters::{is_blank, plain};
use crate::languages::entry::Output;
use crate::machines::CellKind;
use crate::machines::simpletron::messages as machine;
use crate::machines::simpletron::{Image, Operation, WORD_RANGE, WORDS, address};
use crate::messages::{simple as say, syntax};
use crate::options::Syntax;
use crate::record::{Diagnostic, Line, Role, Source, Span, TokenKind};
use crate::syntax::{Parsed, Scanned};

type Parser<'s> = crate::syntax::Parser<'s, Loader>;

struct Loader {
    next: usize,
    /// For each address, the index of its line.
    lines: [Option<usize>; WORDS],
    ended: bool,
}

pub(super) fn load(source: &Source) -> Output {
    let mut scanned = Scanned::default();
    source.lines(0).for_each(|line| scan(source, line, &mut scanned));
    let mut p = Parser::new(source, scanned, Loader { next: 0, lines: [None; WORDS], ended: false });
    p.ending = syntax::end_of_line;
    let loaded = p.rule("Program ::= Word*", |p| {
        while !p.at_end() && !p.has_many_errors() {
            p.within_line(word).ok();
        }
        if p.record.lines.is_empty() && p.record.diagnostics.is_empty() {
            return p.fail(Diagnostic::error(p.look_span(), say::no_words()).with_help(say::word_forms()));
        }
        Ok(image(p))
    });
    Output::new(p.record, loaded.ok(), Syntax::Nasm)
}

/// A line is a word, or an address and a word, and then anything.
fn scan<'s>(source: &'s Source, line: Span, scanned: &mut Scanned<'s>) {
    let span_of = |rest: &str, length| Span::new(line.end - rest.len(), line.end - rest.len() + length);
    let mut rest = source.slice(line).trim_start_matches(is_blank);
    if let Some(length) = number_length(rest) {
        let (first, after) = rest.split_at(length);
        scanned.push(TokenKind::Number, span_of(rest, length), first);
        // A dash followed by a blank is no sign.
        let between = after.trim_start_matches(is_blank);
        let is_dash = |text: &&str| text.starts_with(is_blank);
        let separated =
            between.strip_prefix([':', '?']).or(between.strip_prefix(|dash| plain(dash) == '-').filter(is_dash));
        let second = separated.unwrap_or(between).trim_start_matches(is_blank);
        let may_be_address = first.starts_with(|digit: char| digit.is_ascii_digit())
            && first.parse().is_ok_and(|place: usize| place < WORDS || first.len() < 4);
        rest = between;
        if let Some(length) = number_length(second).filter(|_| may_be_address) {
            scanned.push(TokenKind::Number, span_of(second, length), &second[..length]);
            rest = second[length..].trim_start_matches(is_blank);
        }
    } else if !rest.is_empty() && !rest.starts_with([';', '#']) && !rest.starts_with("//") {
        let length = rest.find(is_blank).unwrap_or(rest.len());
        return scanned.push(TokenKind::Invalid, span_of(rest, length), &rest[..length]);
    }
    scanned.comments.extend((!rest.is_empty()).then(|| span_of(rest, rest.len())));
}

/// The length of the signed number that a text starts with, unless it runs into a word or a fraction.
fn number_length(text: &str) -> Option<usize> {
    let digits = text.strip_prefix(|sign| matches!(plain(sign), '+' | '-')).unwrap_or(text);
    let after = digits.trim_start_matches(|digit: char| digit.is_ascii_digit());
    let runs_on = after.strip_prefix(['.', ',']).unwrap_or(after).starts_with(char::is_alphanumeric);
    (after.len() < digits.len() && !runs_on).then_some(text.len() - after.len())
}

fn word(p: &mut Parser) -> Parsed {
    p.statement("Word ::= [ number ] number", |p| {
        if p.state.ended {
            return p.reject(syntax::left_over, Some(say::sentinel_ends()));
        }
        if !p.at_kind(TokenKind::Number) {
            return p.reject(|found| syntax::expected(say::a_word(), found), Some(say::word_forms()));
        }
        if !p.look_by(1).is_empty() {
            p.state.next = p.take().parse().unwrap_or(WORDS);
        }
        let text: String = p.take().chars().map(plain).collect();
        if text.strip_prefix("-9999").is_some_and(|more| !more.is_empty() && more.bytes().all(|digit| digit == b'9')) {
            p.state.ended = true;
            return Ok(());
        }
        let place = p.state.next;
        p.state.next += 1;
        let Some(word) = text.parse().ok().filter(|word| WORD_RANGE.contains(word)) else {
            return p.fail(
                Diagnostic::error(p.last_span(), syntax::number_too_large(WORD_RANGE.end()))
                    .with_help(machine::word_holds()),
            );
        };
        match p.state.lines.get(place) {
            None => return p.fail(Diagnostic::error(p.subject(), say::past_the_memory(place))),
            Some(&Some(earlier)) => {
                let line = p.source.line_of(p.record.lines[earlier].span.unwrap_or_default());
                return p.fail(Diagnostic::error(p.subject(), say::address_twice(format!("{place:02}"), line)));
            }
            Some(None) => p.state.lines[place] = Some(p.record.lines.len()),
        }
        p.add_line(Line { address: Some(address(place)), word: Some(word), ..Line::new("", Role::Program) });
        Ok(())
    })
}

/// Nothing in a word says what it is, so code is whatever control can reach from 00, and data is what that code uses.
fn image(p: &mut Parser) -> Image {
    let words = p.state.lines.map(|line| line.and_then(|line| p.record.lines[line].word).unwrap_or(0));
    let mut kinds = [CellKind::Unused; WORDS];
    let mut to_visit = Vec::from([0]);
    while let Some(at) = to_visit.pop() {
        if at == WORDS || core::mem::replace(&mut kinds[at], CellKind::Code) == CellKind::Code {
            continue;
        }
        let Some((operation, operand)) = Operation::decode(words[at]) else { continue };
        to_visit.extend(operation.branches().then_some(operand));
        to_visit.extend((!matches!(operation, Operation::Branch | Operation::Halt)).then_some(at + 1));
        kinds[operand] = match kinds[operand] {
            CellKind::Unused | CellKind::Constant if operation.writes_memory() => CellKind::Variable,
            CellKind::Unused if operation.reads_memory() => CellKind::Constant,
            known => known,
        };
    }
    for line in &mut p.record.lines {
        let place = line.address.unwrap_or_default().linear();
        line.is_instruction = kinds[place] == CellKind::Code;
        line.text = Operation::disassemble(words[place])
            .filter(|_| line.is_instruction)
            .unwrap_or_else(|| format!("= {}", words[place]));
    }
    Image { words, kinds, return_cell: None }
}
