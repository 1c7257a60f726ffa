//! Finds which gosubs stand inside a subroutine, by following every way that control can take from one.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

use crate::machines::simpletron::WORDS;
use crate::record::Source;
use crate::syntax::Scanned;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Nesting {
    /// It can be reached while another gosub awaits its return.
    Inner,
    /// It can be reached while it awaits its own.
    Recursive,
}

struct Statement<'s> {
    command: &'s str,
    /// Where the command stands.
    offset: usize,
    /// The index of the statement that it may jump to.
    jump: Option<usize>,
}

/// Each gosub that is not at the top level, by the offset of its keyword.
pub(super) fn nesting(source: &Source, scanned: &Scanned) -> BTreeMap<usize, Nesting> {
    let statements = statements(source, scanned);
    let mut found = BTreeMap::new();
    // More than this cannot fit in memory, which is reported anyway.
    for (index, call) in statements.iter().enumerate().filter(|(_, statement)| statement.command == "gosub").take(WORDS)
    {
        let (mut seen, mut to_visit) = (vec![false; statements.len() + 1], Vec::from_iter(call.jump));
        while let Some(at) = to_visit.pop() {
            let Some(statement) = statements.get(at).filter(|_| !core::mem::replace(&mut seen[at], true)) else {
                continue;
            };
            to_visit.extend(statement.jump);
            to_visit.extend((!matches!(statement.command, "goto" | "return" | "end")).then_some(at + 1));
            if at == index {
                found.insert(call.offset, Nesting::Recursive);
            } else if statement.command == "gosub" {
                found.entry(statement.offset).or_insert(Nesting::Inner);
            }
        }
    }
    found
}

fn statements<'s>(source: &Source, scanned: &Scanned<'s>) -> Vec<Statement<'s>> {
    let tokens: Vec<_> =
        scanned.tokens.iter().zip(&scanned.spellings).map(|(token, &text)| (token.span, text)).collect();
    let lines: Vec<_> =
        tokens.chunk_by(|a, b| source.line_of(a.0) == source.line_of(b.0)).filter(|line| line.len() > 1).collect();
    let number = |text: &str| text.parse::<i32>().ok();
    let indices: BTreeMap<_, _> =
        lines.iter().enumerate().filter_map(|(index, line)| Some((number(line[0].1)?, index))).collect();
    let (mut statements, mut loops) = (Vec::<Statement>::new(), Vec::new());
    for (index, line) in lines.iter().enumerate() {
        let (span, command) = line[1];
        let jump = match command {
            "goto" | "gosub" | "if" => number(line[line.len() - 1].1).and_then(|target| indices.get(&target).copied()),
            "next" => loops.pop().inspect(|&opener: &usize| statements[opener].jump = Some(index + 1)),
            _ => None,
        };
        loops.extend((command == "for").then_some(index));
        statements.push(Statement { command, offset: span.start, jump });
    }
    statements
}
