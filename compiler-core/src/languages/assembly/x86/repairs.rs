//! Lines that courses write and the assembler refuses. Each is followed by what an 8086 and a strict assembler take.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::data_repairs;
use super::messages as say;
use super::parts::{Parts, is_one_of, is_word_register};
use crate::languages::assembly::row::{Located, Row};
use crate::machines::x86::assembler::lexer::pieces;
use crate::machines::x86::assembler::{Problem, evaluate_constant};
use crate::messages::Message;
use crate::options::Syntax;
use crate::record::{Line, Role};

/// The processors whose instructions a MASM program may say that it uses.
const LATER_PROCESSORS: [&str; 8] = [".186", ".286", ".286c", ".286p", ".386", ".386p", ".486", ".586"];
/// The jumps that have no opposite, and no long form.
const COUNTING: [&str; 6] = ["LOOP", "LOOPE", "LOOPZ", "LOOPNE", "LOOPNZ", "JCXZ"];
const IN_PUSHA: [&str; 8] = ["AX", "CX", "DX", "BX", "SP", "BP", "SI", "DI"];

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
    /// The forms that have been warned of. Once for each is enough.
    expanded: BTreeSet<&'static str>,
    pub warnings: Vec<Located>,
    /// The dialect's own assembler would have refused the program.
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

    fn repair(&self, Parts { mnemonic, operands, .. }: &Parts, complaint: &str) -> Option<Repair> {
        let operands: Vec<_> = operands.iter().map(String::as_str).collect();
        Some(match (mnemonic.as_str(), &operands[..], complaint) {
            ("PUSHA", [], _) => Repair::Expansion("PUSHA", IN_PUSHA.map(|register| format!("PUSH {register}")).into()),
            // The saved SP is thrown away, into a register that is about to be popped itself.
            ("POPA", [], _) => Repair::Expansion(
                "POPA",
                IN_PUSHA.iter().rev().map(|name| format!("POP {}", name.replace("SP", "BX"))).collect(),
            ),
            ("PUSH", [number], "takes-no-number") => Repair::Expansion("PUSH 5", self.push(number)),
            (_, [target, count], "shift-count") => {
                let times = self.value(count).filter(|count| (0..=255).contains(count))? % 32;
                Repair::Expansion("SHL AX, 4", vec![format!("{mnemonic} {target}, 1"); times as usize])
            }
            ("IMUL", [target, left, right] | [target @ left, right], "operand-count") => {
                Repair::Expansion("IMUL AX, BX, 5", multiply(target, left, right)?)
            }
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

    /// It makes room with any register, and then fills that, so that no register or flag is changed.
    fn push(&self, number: &str) -> Vec<String> {
        let size = pieces(number, self.syntax).take_while(|word| is_one_of(word, &["byte", "word", "ptr"])).last();
        let number = number[size.map_or(0, |size| size.columns.end)..].trim();
        let fill = format!("MOV {} [BP+2], {number}", self.sized("WORD"));
        vec!["PUSH AX".into(), "PUSH BP".into(), "MOV BP, SP".into(), fill, "POP BP".into()]
    }
}

/// Gives the warning, and the lines to take in its place.
fn repair_directive(text: &str, parts: &Parts, complaint: &str) -> Option<(Problem, Vec<String>)> {
    let lines = match (parts.mnemonic.as_str(), complaint) {
        ("ORG", "origin-goes-back") if parts.label.is_none() => {
            return Some((Problem::whole_line(text, say::origin_left_out()).with_help(say::remove_it()), Vec::new()));
        }
        ("END", "undefined-label") => vec!["END".into()],
        (".MODEL", _) => vec![".MODEL SMALL".into()],
        _ => data_repairs::respell(text)?,
    };
    let help = if let [line] = &lines[..] { say::portable(line) } else { say::use_those_lines() };
    Some((Problem::whole_line(text, say::not_strict()).with_help(help), lines))
}

fn is_among(operand: &str, registers: &[&str]) -> bool {
    registers.iter().any(|register| register.eq_ignore_ascii_case(operand))
}

/// Only the target and the flags change.
fn multiply(target: &str, left: &str, right: &str) -> Option<Vec<String>> {
    is_word_register(target).then_some(())?;
    let (left, right) = if is_among(right, &["AX"]) { (right, left) } else { (left, right) };
    let kept = || ["AX", "DX"].into_iter().filter(|&register| !is_among(target, &[register]));
    let work = [format!("MOV AX, {left}"), format!("MOV DX, {right}"), "IMUL DX".into(), format!("MOV {target}, AX")];
    let work = work.into_iter().filter(|line| !is_among(line, &["MOV AX, AX", "MOV DX, DX"]));
    let (saving, restoring) =
        (kept().map(|name| format!("PUSH {name}")), kept().rev().map(|name| format!("POP {name}")));
    Some(saving.chain(work).chain(restoring).collect())
}
