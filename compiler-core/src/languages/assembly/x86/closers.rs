//! emu8086 does not mind a PROC or SEGMENT that is never closed, or an ENDP too many. Other assemblers do.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::messages as say;
use super::parts::is_one_of;
use super::preprocess::is_end;
use crate::languages::assembly::row::{Located, Row};
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::machines::x86::assembler::messages::close_with;
use crate::machines::x86::assembler::{Problem, is_mnemonic};
use crate::options::Syntax;
use crate::record::{Line, Role};

pub(super) const ENDP: &str = "ENDP";
const ENDS: &str = "ENDS";

pub(super) enum Mark {
    /// A name, and the word that closes it.
    Opens(String, &'static str),
    Closes(Option<String>, &'static str),
    /// An instruction.
    Code,
    /// `.CODE` or its like, after which no SEGMENT is needed.
    Simple,
    /// The end of the program.
    EndsAll,
    Other,
}

struct Open {
    name: String,
    closer: &'static str,
    /// The line that opened it, unless Cradle did.
    written: Option<(usize, String)>,
}

#[derive(Default)]
struct Balance {
    rows: Vec<Row>,
    open: Vec<Open>,
    /// The segment that last had an instruction.
    code: Option<String>,
    warnings: Vec<Located>,
}

pub(super) fn mark_of(row: &Row) -> Mark {
    let line: Vec<_> = pieces(row.assembled_text(), Syntax::Tasm).take(3).collect();
    let closer_in = |word: &Piece| [ENDP, ENDS].into_iter().find(|closer| word.is(closer));
    let is_a_definition = line.get(1).is_some_and(|second| is_one_of(second, &["proc", "segment", ENDP, ENDS]));
    match &line[..] {
        [word, ..] | [_, Piece { text: ":", .. }, word] if is_mnemonic(word.text) && !is_a_definition => Mark::Code,
        [_, colon] if colon.is(":") => Mark::Code,
        _ if row.origin.is_none() => Mark::Other,
        [word, ..] if word.is(".code") || word.is(".data") => Mark::Simple,
        [name, word, ..] if word.is("segment") && name.kind == Kind::Word && !name.is("mov") => {
            Mark::Opens(name.text.into(), ENDS)
        }
        [name, word, ..] | [word, name, ..] if word.is("proc") && name.kind == Kind::Word && !name.is("call") => {
            Mark::Opens(name.text.into(), ENDP)
        }
        [name, word] | [word, name] if name.kind == Kind::Word && closer_in(word).is_some() && !name.is("jmp") => {
            Mark::Closes(Some(name.text.into()), closer_in(word).unwrap_or(ENDP))
        }
        [word] => closer_in(word)
            .map_or(if is_end(&line) { Mark::EndsAll } else { Mark::Other }, |closer| Mark::Closes(None, closer)),
        _ if is_end(&line) => Mark::EndsAll,
        _ => Mark::Other,
    }
}

pub(super) fn closes_nothing(text: &str) -> Problem {
    Problem::whole_line(text, say::closes_nothing()).with_help(say::remove_it())
}

/// Gives a warning for each line that it adds, changes or leaves out.
pub(super) fn balance(rows: &mut Vec<Row>) -> Vec<Located> {
    let mut balance = Balance::default();
    for row in core::mem::take(rows) {
        match mark_of(&row) {
            Mark::Opens(name, closer) => {
                if closer == ENDP {
                    balance.enter_code(&row);
                }
                balance.open.push(Open { name, closer, written: row.origin.zip(Some(row.line.text.clone())) });
                balance.rows.push(row);
            }
            Mark::Code => {
                balance.enter_code(&row);
                balance.rows.push(row);
            }
            Mark::Simple => {
                balance.code = None;
                balance.rows.push(row);
            }
            Mark::Closes(name, closer) => balance.close(row, name.as_deref(), closer),
            Mark::EndsAll => {
                balance.close_all_but(0);
                balance.rows.push(row);
            }
            Mark::Other => balance.rows.push(row),
        }
    }
    balance.close_all_but(0);
    *rows = balance.rows;
    balance.warnings
}

impl Balance {
    /// Code that comes after the end of its segment opens that again.
    fn enter_code(&mut self, row: &Row) {
        if let Some(segment) = self.open.iter().rfind(|open| open.closer == ENDS) {
            self.code = Some(segment.name.clone());
        } else if let Some(name) = self.code.clone() {
            let origin = row.origin.or_else(|| self.rows.iter().rev().find_map(|row| row.origin)).unwrap_or(0);
            let warning = Problem::whole_line(row.origin.map_or("", |_| &row.line.text), say::outside_segments(&name));
            self.warnings.push((origin, warning.with_help(say::move_the_ends(&name))));
            self.rows.push(Row::added(format!("{name} SEGMENT"), Role::Scaffolding));
            self.open.push(Open { name, closer: ENDS, written: None });
        }
    }

    fn close(&mut self, mut row: Row, name: Option<&str>, closer: &str) {
        let is_named =
            |open: &Open| open.closer == closer && name.is_some_and(|name| name.eq_ignore_ascii_case(&open.name));
        let named = self.open.iter().rposition(is_named);
        let (origin, text) = (row.origin.unwrap_or(0), row.line.text.clone());
        let Some(index) = named.or(self.open.iter().rposition(|open| open.closer == closer)) else {
            self.warnings.push((origin, closes_nothing(&text)));
            row.line.superseded = true;
            return self.rows.push(row);
        };
        self.close_all_but(index + 1);
        let Some(open) = self.open.pop() else { return };
        let is_misnamed = name.is_some() && named.is_none();
        row.line.superseded = is_misnamed;
        self.rows.push(row);
        if is_misnamed {
            let line = format!("{} {closer}", open.name);
            self.warnings.push((
                origin,
                Problem::whole_line(&text, say::closes_another(&open.name)).with_help(say::portable(&line)),
            ));
            self.rows.push(Row { line: Line::new(line, Role::Program), origin: Some(origin) });
        }
    }

    fn close_all_but(&mut self, count: usize) {
        for Open { name, closer, written } in self.open.split_off(count).into_iter().rev() {
            self.rows.push(Row::added(format!("{name} {closer}"), Role::Scaffolding));
            let Some((origin, text)) = written else { continue };
            let warning = Problem::whole_line(&text, say::closed_for_you(&name));
            self.warnings.push((origin, warning.with_help(close_with(name, closer))));
        }
    }
}
