//! Expands macros, defines and includes. A line that asks for other lines stays in the listing, and they follow it.

mod conditions;
mod control;
mod directives;
mod ideal;
mod layouts;
mod lists;
mod spellings;
mod structures;
mod tens;
mod unclosed;

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use self::conditions::Choice;
use self::control::Control;
pub(super) use self::directives::is_a_setting;
pub(super) use self::ideal::{controls_a_listing, is_tasms_own};
use self::layouts::Layouts;
use self::lists::OpenList;
use self::structures::Structures;
use super::defines::{Allowance, Defines, key, split_arguments};
use super::macros::{Macro, nesting_change};
use super::parts::is_one_of;
use crate::languages::assembly::row::{Located, Row, SourceLine};
use crate::limits;
use crate::machines::assembling::Library;
use crate::machines::x86::assembler::Problem;
use crate::machines::x86::assembler::lexer::{Kind, Piece, pieces};
use crate::machines::x86::assembler::messages as say;
use crate::messages::{Message, syntax};
use crate::options::Syntax;
use crate::record::{Line, Role};

pub(super) struct Expansion {
    pub rows: Vec<Row>,
    pub problems: Vec<Located>,
    pub warnings: Vec<Located>,
}

pub(super) fn expand(lines: &[SourceLine], syntax: Syntax) -> Expansion {
    let (is_tiny, has_stack) = if syntax == Syntax::Tasm { model_and_stack(lines) } else { (false, false) };
    let mut preprocessor = Preprocessor {
        syntax,
        rows: Vec::new(),
        origin: 0,
        defines: Defines::new(syntax),
        macros: BTreeMap::new(),
        constants: Vec::new(),
        open: None,
        open_list: None,
        unfinished: None,
        is_at_the_last_line: false,
        comment_mark: None,
        included: Vec::new(),
        ended: false,
        expansions: 0,
        allowance: Allowance::new(),
        names: BTreeSet::new(),
        choices: Vec::new(),
        control: Control::default(),
        structures: Structures::default(),
        layouts: Layouts::default(),
        anonymous_labels: 0,
        digit_names: lines.iter().filter_map(|line| spellings::name_with_a_digit(line.text)).collect(),
        is_tiny,
        has_stack,
        is_ideal: false,
        warnings: Vec::new(),
    };
    let mut problems = Vec::new();
    for (origin, line) in lines.iter().enumerate() {
        preprocessor.origin = origin;
        let rows = preprocessor.rows.len();
        preprocessor.is_at_the_last_line = origin + 1 == lines.len();
        if let Err(problem) = preprocessor.line(line.text, 0) {
            problems.push((origin, problem));
            preprocessor.take_rows_from(rows + 1);
            if preprocessor.allowance.is_spent() {
                break;
            }
        }
    }
    problems.extend(preprocessor.left_open(lines));
    Expansion { rows: preprocessor.rows, problems, warnings: preprocessor.warnings }
}

/// Whether a MASM program says anywhere that its model is tiny, and whether that it has a stack.
fn model_and_stack(lines: &[SourceLine]) -> (bool, bool) {
    let (mut is_tiny, mut has_stack, mut start) = (false, false, Vec::new());
    for line in lines {
        start.clear();
        start.extend(pieces(line.text, Syntax::Tasm).take(2));
        let Some(first) = start.first() else { continue };
        let directive = ideal::directive_for(&start).unwrap_or(first.text);
        is_tiny |= directive.eq_ignore_ascii_case(".model") && start.get(1).is_some_and(|model| model.is("tiny"));
        has_stack |= directive.eq_ignore_ascii_case(".stack");
    }
    (is_tiny, has_stack)
}

/// It holds macros alone. Those that define a procedure give code where they are called.
static EMU8086: Library = Library { routines: &[], text: include_str!("../emu8086.inc") };

struct Preprocessor {
    syntax: Syntax,
    rows: Vec<Row>,
    /// The index of the source line being expanded.
    origin: usize,
    defines: Defines,
    macros: BTreeMap<String, Macro>,
    /// The lines that define numbers, which the count of a repeat may use.
    constants: Vec<String>,
    open: Option<Open>,
    open_list: Option<OpenList>,
    /// What has come before a `\` that ends a line.
    unfinished: Option<String>,
    is_at_the_last_line: bool,
    /// Inside MASM's COMMENT, the character that ends it.
    comment_mark: Option<char>,
    included: Vec<&'static Library>,
    ended: bool,
    expansions: usize,
    allowance: Allowance,
    /// The labels, variables and constants so far, for IFDEF.
    names: BTreeSet<String>,
    choices: Vec<Choice>,
    control: Control,
    structures: Structures,
    layouts: Layouts,
    anonymous_labels: usize,
    digit_names: BTreeSet<String>,
    /// What .STARTUP depends on, wherever the program says it.
    is_tiny: bool,
    has_stack: bool,
    is_ideal: bool,
    warnings: Vec<Located>,
}

/// A block whose lines are being collected.
struct Open {
    origin: usize,
    depth: isize,
    block: Block,
}

struct Block {
    body: Macro,
    is_repeat: bool,
    times: i64,
}

/// The lines that one line stands for.
type Lines = Result<Vec<String>, Message>;

type Expanded<T = ()> = Result<T, Problem>;

impl Preprocessor {
    fn keep(&mut self, text: &str, superseded: bool) {
        self.rows.push(Row { line: Line { superseded, ..Line::new(text, Role::Program) }, origin: Some(self.origin) });
    }

    /// A list that is open among them goes with them, since its row will be another's.
    fn take_rows_from(&mut self, first: usize) -> Vec<Row> {
        self.open_list.take_if(|list| list.row >= first);
        self.rows.drain(first.min(self.rows.len())..).collect()
    }

    fn line(&mut self, text: &str, depth: usize) -> Expanded {
        let whole = |message| Problem::whole_line(text, message);
        if depth > limits::NESTING {
            return Err(whole(syntax::nested_too_deep(limits::NESTING)).with_help(say::macro_calls_itself()));
        }
        if self.ended || self.comment_mark.is_some() {
            self.comment_mark.take_if(|mark| text.contains(*mark));
            self.keep(text, true);
            return Ok(());
        }
        let line: Vec<_> = pieces(text, self.syntax).collect();
        if self.open.is_some() {
            return self.collect(text, &line, depth);
        }
        let rows = self.rows.len();
        self.keep(text, true);
        if let Some(whole_line) = self.join(text, &line) {
            return self.lines(whole_line.as_slice(), text, depth);
        }
        if self.conditional(text, &line)? || self.is_skipping() {
            return Ok(());
        }
        let too_long =
            |piece: &&Piece| depth == 0 && piece.kind == Kind::Word && piece.text.chars().count() > limits::NAME_LENGTH;
        if let Some(name) = line.iter().find(too_long).filter(|_| !line[0].is("comment")) {
            return Err(
                Problem::new(&name.columns, syntax::name_too_long(limits::NAME_LENGTH)).with_help(syntax::shorten_it())
            );
        }
        let handled = match self.syntax {
            Syntax::Nasm => self.nasm_directive(text, &line)?,
            Syntax::Tasm => self.masm_directive(text, &line)?,
        };
        if handled {
            return Ok(());
        }
        let mut substituted = self.defines.substitute(text, &mut Vec::new(), &mut self.allowance).map_err(whole)?;
        if self.syntax == Syntax::Tasm {
            substituted = self.respell(&substituted);
        }
        let line: Vec<_> = pieces(&substituted, self.syntax).collect();
        if self.continue_list(&substituted, &line) {
            return Ok(());
        }
        // A field's label is its name.
        let is_a_field = self.layouts.open.as_ref().is_some_and(|open| open.opener == "struc");
        let label =
            line.get(1).filter(|colon| colon.is(":") && !is_a_field).map(|colon| &substituted[..colon.columns.end]);
        let call = &line[if label.is_some() { 2 } else { 0 }..];
        if let Some(lines) = self.expansion(&substituted, call).map_err(whole)? {
            label.into_iter().for_each(|label| self.keep(label, false));
            let first = self.rows.len();
            self.lines(&lines, text, depth)?;
            if call[0].text.to_ascii_uppercase().starts_with("DEFINE_") && self.included.contains(&&EMU8086) {
                self.make_runtime_of(first);
            }
            return Ok(());
        }
        if let [name, second, ..] = &line[..]
            && is_one_of(second, &[":", "db", "dw", "dd", "equ", "=", "proc", "label"])
        {
            self.names.insert(key(name.text, self.syntax));
        }
        if line.get(1).is_some_and(|second| second.is("equ") || second.is("=")) {
            self.constants.push(substituted.clone());
        }
        if self.syntax == Syntax::Tasm && !line.is_empty() {
            self.open_list = OpenList::of(&line, rows);
        }
        self.ended = self.syntax == Syntax::Tasm && is_end(&line);
        self.rows[rows].line = Line::new(substituted.as_str(), Role::Program);
        Ok(())
    }

    /// A step passes over these rows, from `first` on, as it does over READ.
    fn make_runtime_of(&mut self, first: usize) {
        let code = self.take_rows_from(first).into_iter().filter(|row| !row.line.superseded);
        self.rows.extend(code.map(|row| Row::added(row.line.text, Role::Runtime)));
    }

    /// Expands the lines that `text` asked for.
    fn lines(&mut self, lines: &[String], text: &str, depth: usize) -> Expanded {
        lines.iter().try_for_each(|line| self.line(line, depth + 1).map_err(|problem| problem.within(line, text)))
    }

    /// The lines that a call of a macro stands for, if this is one.
    fn expansion(&mut self, text: &str, call: &[Piece]) -> Result<Option<Vec<String>>, Message> {
        if self.structures.open.is_some() {
            return self.structure(text, call).transpose();
        }
        let Some(name) =
            call.first().filter(|_| call.get(1).is_none_or(|next| !is_one_of(next, &["db", "dw", "dd", "equ"])))
        else {
            return Ok(None);
        };
        let arguments = &text[name.columns.end..];
        if let Some(found) = self.macros.get(&key(name.text, self.syntax)) {
            self.expansions += 1;
            self.allowance.spend(text)?;
            return found.expand(arguments, self.expansions, self.syntax, &mut self.allowance).map(Some);
        }
        let built_in = match self.syntax {
            Syntax::Nasm => self.layouts.expand(text, call, self.origin),
            Syntax::Tasm => (self.control.expand(text, call, self.origin))
                .or_else(|| self.structure(text, call))
                .or_else(|| tens::expand(text, call)),
        };
        if let Some(lines) = built_in {
            return lines.map(Some);
        }
        let lines = match self.syntax {
            Syntax::Tasm if name.is(".startup") => self.startup(),
            Syntax::Tasm if name.is(".exit") => {
                let status =
                    split_arguments(arguments, self.syntax).into_iter().map(|status| format!("\tMOV AL, {status}"));
                status.chain(["\tMOV AH, 4Ch".into(), "\tINT 21h".into()]).collect()
            }
            _ => return Ok(None),
        };
        Ok(Some(lines))
    }

    /// As in MASM, the stack ends up in the data's segment, so that a pointer to it works through DS.
    fn startup(&self) -> Vec<String> {
        const DATA: &str = "MOV DX, @DATA; MOV DS, DX";
        const STACK: &str = "MOV BX, SS; SUB BX, DX; MOV CL, 4; SHL BX, CL; CLI; MOV SS, DX; ADD SP, BX; STI";
        let parts = [(!self.is_tiny, DATA), (!self.is_tiny && self.has_stack, STACK)];
        let code = parts.into_iter().filter(|&(is_needed, _)| is_needed).flat_map(|(_, lines)| lines.split("; "));
        ["@Startup:".into()].into_iter().chain(code.map(|line| format!("\t{line}"))).collect()
    }

    fn collect(&mut self, text: &str, line: &[Piece], depth: usize) -> Expanded {
        self.keep(text, true);
        let change = nesting_change(line, self.syntax);
        let Some(Open { block, .. }) = self.open.take_if(|open| open.depth + change == 0) else {
            if let Some(open) = &mut self.open {
                open.depth += change;
                open.block.body.body.push(text.into());
            }
            return Ok(());
        };
        if !block.is_repeat {
            self.macros.insert(key(&block.body.name, self.syntax), block.body);
            return Ok(());
        }
        for _ in 0..block.times {
            self.expansions += 1;
            let lines = self
                .allowance
                .spend("")
                .and_then(|()| block.body.expand("", self.expansions, self.syntax, &mut self.allowance));
            self.lines(&lines.map_err(|message| Problem::whole_line(text, message))?, text, depth)?;
        }
        Ok(())
    }
}

/// Whether a line is MASM's END.
pub(super) fn is_end(line: &[Piece]) -> bool {
    matches!(line, [first] | [first, Piece { kind: Kind::Word, .. }] if first.is("end"))
}
