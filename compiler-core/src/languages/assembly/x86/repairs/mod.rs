//! Lines that courses write and the assembler refuses. Each is followed by what an 8086 and a strict assembler take.

mod data;
mod expansions;

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::linking::has_layout;
use super::messages as say;
use super::parts::{Parts, is_one_of, is_word_register};
use crate::languages::assembly::row::{Located, Row};
use crate::machines::x86::assembler::lexer::pieces;
use crate::machines::x86::assembler::messages::origin_is_100h;
use crate::machines::x86::assembler::{Problem, evaluate_constant};
use crate::messages::Message;
use crate::options::Syntax;
use crate::record::{Line, Role};

/// The processors whose instructions a MASM program may say that it uses.
const LATER_PROCESSORS: [&str; 8] = [".186", ".286", ".286c", ".286p", ".386", ".386p", ".486", ".586"];
/// The jumps that have no opposite, and no long form.
const COUNTING: [&str; 6] = ["LOOP", "LOOPE", "LOOPZ", "LOOPNE", "LOOPNZ", "JCXZ"];

enum Repair {
    /// An instruction of the 80186, by a name for its form, and the 8086's lines for it.
    Expansion(&'static str, Vec<String>),
    /// The lines for a short jump that does not reach.
    Detour(Vec<String>),
    /// What is wrong with the line, and what it is taken to mean.
    Spelling(Message, String),
}

pub(super) struct Repairs {
    syntax: Syntax,
    /// The lines that define numbers.
    constants: Vec<String>,
    /// The variables of 32 bits, in upper case.
    longs: BTreeSet<String>,
    may_use_a_186: bool,
    has_a_data_segment: bool,
    has_layout: bool,
    /// Every word that is not the first of its line.
    used_in_nasm: BTreeSet<String>,
    /// The forms that have been warned of. Once for each is enough.
    expanded: BTreeSet<&'static str>,
    pub warnings: Vec<Located>,
    /// The dialect's own assembler would have refused the program, or warned of it.
    pub has_guessed: bool,
}

impl Repairs {
    pub fn new(rows: &[Row], syntax: Syntax) -> Self {
        let word = |row: &Row, index, words: &[&str]| {
            pieces(row.assembled_text(), syntax).nth(index).is_some_and(|piece| is_one_of(&piece, words))
        };
        let name = |row: &Row| Some(pieces(row.assembled_text(), syntax).next()?.text.to_ascii_uppercase());
        Self {
            syntax,
            constants: rows.iter().filter(|row| word(row, 1, &["equ", "="])).map(|row| row.line.text.clone()).collect(),
            longs: rows.iter().filter(|row| word(row, 1, &["dd"])).filter_map(name).collect(),
            may_use_a_186: syntax == Syntax::Nasm || rows.iter().any(|row| word(row, 0, &LATER_PROCESSORS)),
            has_a_data_segment: rows.iter().any(|row| word(row, 0, &["data"]) && word(row, 1, &["segment"])),
            has_layout: has_layout(rows, syntax),
            used_in_nasm: (rows.iter().filter(|_| syntax == Syntax::Nasm))
                .flat_map(|row| pieces(row.assembled_text(), syntax).skip(1).map(|word| word.text.into()))
                .collect(),
            expanded: BTreeSet::new(),
            warnings: Vec::new(),
            has_guessed: false,
        }
    }

    /// `faulty` is what the assembler found, by row. Says whether any row was mended.
    pub fn mend(&mut self, rows: &mut Vec<Row>, faulty: &[(usize, Problem)]) -> bool {
        if let [(end, problem)] = faulty
            && problem.message.code() == "com-entry"
        {
            return self.jump_to_the_start(rows, *end).is_some();
        }
        let (count, mut faulty) = (rows.len(), faulty.iter().peekable());
        let mut has_mended = false;
        for (index, mut row) in core::mem::replace(rows, Vec::with_capacity(count)).into_iter().enumerate() {
            let problem = faulty.next_if(|(at, _)| *at == index);
            let lines = problem.and_then(|(_, problem)| self.lines_for(&row, problem));
            let origin = row.origin;
            row.line.superseded |= lines.is_some();
            has_mended |= lines.is_some();
            rows.push(row);
            rows.extend(lines.into_iter().flatten().map(|text| Row { line: Line::new(text, Role::Program), origin }));
        }
        has_mended
    }

    /// `end` is the row of END, which names the start.
    fn jump_to_the_start(&mut self, rows: &mut Vec<Row>, end: usize) -> Option<()> {
        let (origin, label) = (rows[end].origin?, Parts::of(&rows[end].line.text, self.syntax)?.operands.pop()?);
        let starts_with =
            |row: &Row, word| pieces(row.assembled_text(), self.syntax).next().is_some_and(|first| first.is(word));
        let (code, org) = (
            rows.iter().position(|row| starts_with(row, ".code")),
            rows.iter().position(|row| starts_with(row, "org")),
        );
        let jump = format!("JMP {label}");
        let warning = Problem::whole_line(&rows[end].line.text, say::starts_further_on(&label));
        self.warnings.push((origin, warning.with_help(say::portable(&jump))));
        rows[end].line.superseded = true;
        rows.insert(end + 1, Row::added("END", Role::Scaffolding));
        rows.insert(code.max(org).map_or(0, |first| first + 1), Row::added(format!("\t{jump}"), Role::Scaffolding));
        Some(())
    }

    fn lines_for(&mut self, row: &Row, problem: &Problem) -> Option<Vec<String>> {
        let (origin, parts) = (row.origin?, Parts::of(&row.line.text, self.syntax)?);
        let warning = |message| Problem::whole_line(&row.line.text, message);
        if self.syntax == Syntax::Tasm
            && let Some((warning, lines)) = repair_directive(&row.line.text, &parts, &problem.message.code())
        {
            self.has_guessed = true;
            self.warnings.push((origin, warning));
            return Some(lines);
        }
        if let Some(name) = self.bare_label(&row.line.text, problem) {
            let label = format!("{name}:");
            self.has_guessed = true;
            self.warnings.push((origin, warning(say::label_lacks_a_colon(name)).with_help(say::portable(&label))));
            return Some(vec![label]);
        }
        let lines = match self.repair(&parts, &problem.message.code())? {
            Repair::Expansion(form, lines) => {
                if !self.may_use_a_186 && self.expanded.insert(form) {
                    self.warnings.push((origin, warning(say::needs_a_186(form)).with_help(say::say_186())));
                }
                lines
            }
            Repair::Detour(lines) => {
                self.warnings
                    .push((origin, warning(say::goes_round(&parts.mnemonic)).with_help(say::use_those_lines())));
                lines
            }
            Repair::Spelling(message, line) => {
                self.has_guessed = true;
                self.warnings.push((origin, warning(message).with_help(say::portable(&line))));
                vec![line]
            }
        };
        let label = parts.label.map(|label| format!("{label}:"));
        Some(label.into_iter().chain(lines.into_iter().map(|line| format!("\t{line}"))).collect())
    }

    /// NASM takes any word that stands alone for a label. One that nothing refers to is more often a slip, so it must be
    /// unlike any instruction, in a program that is more than a fragment.
    fn bare_label<'t>(&self, text: &'t str, problem: &Problem) -> Option<&'t str> {
        let [word] = &pieces(text, self.syntax).collect::<Vec<_>>()[..] else { return None };
        let is_unlike_any = problem.help.as_ref().is_some_and(|help| help.code() == "label-needs-colon");
        let is_a_label = self.used_in_nasm.contains(word.text) || (is_unlike_any && self.has_layout);
        (self.syntax == Syntax::Nasm && problem.message.code() == "unknown-instruction" && is_a_label)
            .then_some(word.text)
    }

    fn repair(&self, Parts { mnemonic, operands, .. }: &Parts, complaint: &str) -> Option<Repair> {
        let operands: Vec<_> = operands.iter().map(String::as_str).collect();
        if let Some((form, lines)) = self.expand(mnemonic, &operands, complaint) {
            return Some(Repair::Expansion(form, lines));
        }
        Some(match (mnemonic.as_str(), &operands[..], complaint) {
            (_, [label], "expected") if label.ends_with(':') => {
                Repair::Spelling(say::only_in_emu8086(), format!("{mnemonic} {}", label.trim_end_matches(':')))
            }
            (_, [target, source, ""], "expected") => {
                Repair::Spelling(say::only_in_emu8086(), format!("{mnemonic} {target}, {source}"))
            }
            ("MOV", [target, source], "undefined-label")
                if source.eq_ignore_ascii_case("data") && self.syntax == Syntax::Tasm =>
            {
                Repair::Spelling(say::only_in_emu8086(), format!("MOV {target}, @DATA"))
            }
            ("MOV", [target, source], "undefined-label")
                if source.eq_ignore_ascii_case("@data") && self.has_a_data_segment =>
            {
                Repair::Spelling(say::not_strict(), format!("MOV {target}, DATA"))
            }
            ("MOV", [target, source], "segment-in-com") if names_only_a_segment(source) => {
                Repair::Spelling(say::segment_of_a_com(), format!("MOV {target}, CS"))
            }
            ("JMP", [label], "other-segment") if pieces(label, self.syntax).count() == 1 => {
                Repair::Spelling(say::not_strict(), format!("JMP FAR PTR {label}"))
            }
            (_, _, "sizes-differ" | "register-arithmetic")
                if self.syntax == Syntax::Tasm && operands.iter().any(|operand| in_brackets(operand).is_some()) =>
            {
                let respelled = |operand: &&str| in_brackets(operand).unwrap_or_else(|| String::from(*operand));
                let operands: Vec<_> = operands.iter().map(respelled).collect();
                Repair::Spelling(say::not_strict(), format!("{mnemonic} {}", operands.join(", ")))
            }
            ("LEA", [target, source], "needs-memory") if is_word_register(source) => {
                Repair::Spelling(say::only_in_emu8086(), format!("MOV {target}, {source}"))
            }
            (_, [label], "out-of-reach") if self.syntax == Syntax::Tasm && COUNTING.contains(&mnemonic.as_str()) => {
                Repair::Detour(vec![format!("{mnemonic} $+4"), "JMP SHORT $+5".into(), format!("JMP NEAR PTR {label}")])
            }
            (_, _, "too-wide" | "sizes-differ" | "stack-holds-words") if self.syntax == Syntax::Tasm => {
                let long = operands.iter().position(|operand| self.is_long(operand))?;
                let narrowed = |(index, operand): (usize, &&str)| {
                    if index == long { format!("WORD PTR {operand}") } else { String::from(*operand) }
                };
                let operands: Vec<_> = operands.iter().enumerate().map(narrowed).collect();
                Repair::Spelling(say::taken_as_its_low_word(), format!("{mnemonic} {}", operands.join(", ")))
            }
            (_, [place, rest @ ..], "size-unknown") => {
                let needs_a_word = |value: &&str| self.value(value).is_none_or(|value| !(-128..=255).contains(&value));
                let is_a_word = rest.iter().any(|value| !value.eq_ignore_ascii_case("CL") && needs_a_word(value));
                let (size, message) =
                    if is_a_word { ("WORD", say::taken_as_a_word()) } else { ("BYTE", say::taken_as_a_byte()) };
                let rest: String = rest.iter().flat_map(|operand| [", ", operand]).collect();
                Repair::Spelling(message, format!("{mnemonic} {} {place}{rest}", self.sized(size)))
            }
            _ => return None,
        })
    }

    /// Whether it names a variable of 32 bits, and says nothing else of its size.
    fn is_long(&self, operand: &str) -> bool {
        let words = || pieces(operand, self.syntax);
        words().any(|word| self.longs.contains(&word.text.to_ascii_uppercase())) && !words().any(|word| word.is("ptr"))
    }

    fn value(&self, expression: &str) -> Option<i64> {
        evaluate_constant(expression, &[], self.syntax)
            .or_else(|| evaluate_constant(expression, &self.constants, self.syntax))
    }

    fn sized(&self, size: &str) -> String {
        if self.syntax == Syntax::Tasm { format!("{size} PTR") } else { size.into() }
    }
}

/// Gives the warning, and the lines to take in its place.
fn repair_directive(text: &str, parts: &Parts, complaint: &str) -> Option<(Problem, Vec<String>)> {
    let lines = match (parts.mnemonic.as_str(), complaint) {
        ("ORG", "origin-goes-back") if parts.label.is_none() => {
            return Some((Problem::whole_line(text, say::origin_left_out()).with_help(say::remove_it()), Vec::new()));
        }
        ("ORG", "origin-is-100h") if parts.operands == ["100"] => {
            let warning = Problem::whole_line(text, origin_is_100h()).with_help(say::taken_as_hexadecimal());
            return Some((warning, vec!["ORG 100h".into()]));
        }
        ("END", "undefined-label") => vec!["END".into()],
        (".MODEL", _) => vec![".MODEL SMALL".into()],
        _ => data::respell(text)?,
    };
    let help = if let [line] = &lines[..] { say::portable(line) } else { say::use_those_lines() };
    Some((Problem::whole_line(text, say::not_strict()).with_help(help), lines))
}

/// As `@data` and `seg total` do, and `@data + 1` does not.
fn names_only_a_segment(operand: &str) -> bool {
    pieces(operand, Syntax::Tasm).filter(|word| !word.is("seg")).count() == 1
}

/// `(BX+1)` as `[BX+1]`, if it has a register that can point.
fn in_brackets(operand: &str) -> Option<String> {
    let (before, inside) = operand.strip_suffix(')').filter(|_| !operand.contains('['))?.split_once('(')?;
    let points = pieces(inside, Syntax::Tasm).any(|word| is_one_of(&word, &["bx", "si", "di", "bp"]));
    points.then(|| format!("{before}[{inside}]"))
}
