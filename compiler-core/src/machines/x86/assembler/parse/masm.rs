//! The directives of MASM, TASM and emu8086.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;

use super::super::expression::{Distance, Expression, Term, Unary, distance_named, size_named};
use super::super::lexer::{Cursor, Kind, Piece};
use super::super::names::NameId;
use super::super::program::{Body, Item, LabelKind, SectionKind};
use super::super::register::Register;
use super::super::{Checked, Columns, Problem};
use super::{Parser, data_size};
use crate::machines::x86::assembler::messages as say;
use crate::machines::x86::cpu::{CS, DS};
use crate::machines::x86::image::PROGRAM_SEGMENTS;
use crate::messages::syntax;

const DEFAULT_STACK_BYTES: i64 = 1024;

/// Directives that only matter to a linker, a printed listing or a later processor.
pub(in crate::machines::x86::assembler) const IGNORED: [&str; 22] = [
    "extrn", "extern", "public", "title", "subttl", "subtitle", "page", "name", "dosseg", ".dosseg", ".8086", ".8087",
    ".186", ".286", ".386", ".486", ".586", ".list", ".nolist", ".xlist", "jumps", "option",
];

const UNSUPPORTED: [&str; 4] = ["irp", "irpc", "invoke", "local"];

#[derive(Default)]
pub(super) struct State {
    pub assumed: [Option<NameId>; 4],
    /// END has been read, and whatever follows is no part of the program.
    pub ended: bool,
    /// `.STACK` fills a section without leaving the current one.
    pub section_of_this_line: Option<usize>,
    segments: Vec<Open>,
    procedures: Vec<Open>,
    tiny_model: bool,
    far_code: bool,
    has_segments: bool,
}

/// A SEGMENT or PROC that awaits its end.
struct Open {
    name: String,
    line: usize,
    columns: Columns,
    outer_section: usize,
    far: bool,
}

impl State {
    pub fn in_far_procedure(&self) -> bool {
        self.procedures.last().is_some_and(|procedure| procedure.far)
    }
}

pub(in crate::machines::x86::assembler) fn is_keyword(word: &str) -> bool {
    const WORDS: &str = "align assume byte comment db dd dq dt dup dw dword end endm endp ends equ even extrn far include \
                         label local macro near offset org proc ptr public rept seg segment short uses word";
    WORDS.split(' ').any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// Whether the line's second word shows its first to be a name, whatever else that word might be.
pub(super) fn names_something(cursor: &Cursor) -> bool {
    const DEFINERS: [&str; 6] = ["equ", "=", "proc", "endp", "segment", "ends"];
    cursor.peek(1).is_some_and(|second| data_size(second).is_some() || DEFINERS.iter().any(|word| second.is(word)))
}

impl Parser {
    /// Parses a directive that starts its line, if this is one.
    pub(super) fn masm_directive(&mut self, cursor: &mut Cursor) -> Checked<Option<Body>> {
        let Some(word) = cursor.peek(0).filter(|word| word.kind == Kind::Word) else { return Ok(None) };
        let parse: fn(&mut Self, &mut Cursor) -> Checked<Body> = match word.text.to_ascii_lowercase().as_str() {
            ".model" => Self::model,
            ".stack" => Self::stack,
            ".code" => |parser, cursor| parser.simple_segment(".text", cursor),
            ".data" => |parser, cursor| parser.simple_segment(".data", cursor),
            ".const" => |parser, cursor| parser.simple_segment(".const", cursor),
            ".data?" => |parser, cursor| parser.simple_segment(".data?", cursor),
            "assume" => Self::assume,
            "org" => |parser, cursor| parser.expression(cursor).map(Body::Origin),
            "align" => |parser, cursor| parser.expression(cursor).map(Body::Align),
            "even" => |_, cursor| Ok(Body::Align(number(2, cursor))),
            "proc" => |parser, cursor| parser.procedure(cursor.word()?, cursor),
            "endp" => |parser, cursor| parser.end_procedure(cursor.take(), cursor),
            "ends" => |parser, cursor| parser.end_segment(cursor.take(), cursor),
            "end" => Self::end,
            ignored if IGNORED.contains(&ignored) => |_, cursor| {
                cursor.skip_rest();
                Ok(Body::Nothing)
            },
            unknown if unknown.starts_with('.') || UNSUPPORTED.contains(&unknown) => {
                return Err(Problem::new(&word.columns, say::unsupported_directive(word.text)));
            }
            _ => return Ok(None),
        };
        cursor.take();
        parse(self, cursor).map(Some)
    }

    /// Parses a directive that follows a name, if this is one.
    pub(super) fn masm_definition(&mut self, name: &Piece, cursor: &mut Cursor) -> Checked<Option<Body>> {
        let body = if cursor.accept("=") {
            let value = self.expression(cursor)?;
            Body::Constant { name: self.program.names.redefine(name)?, value }
        } else if cursor.accept("segment") {
            self.segment(name, cursor)?
        } else if cursor.accept("ends") {
            self.end_segment(Some(name), cursor)?
        } else if cursor.accept("proc") {
            self.procedure(name, cursor)?
        } else if cursor.accept("endp") {
            self.end_procedure(Some(name), cursor)?
        } else if cursor.accept("label") {
            let kind = cursor.word()?;
            let place = distance_named(kind).map(|distance| LabelKind::Place(Some(distance)));
            let kind = place.or(size_named(kind).map(|size| LabelKind::Variable { size })).ok_or_else(|| {
                Problem::new(&kind.columns, syntax::expected("BYTE, WORD, DWORD, NEAR, FAR", syntax::quoted(kind.text)))
            })?;
            self.set_label(name, kind)?;
            Body::Nothing
        } else {
            return Ok(None);
        };
        Ok(Some(body))
    }

    fn model(&mut self, cursor: &mut Cursor) -> Checked<Body> {
        let model = cursor.word()?;
        if !["tiny", "small", "compact", "medium", "large", "huge"].iter().any(|known| model.is(known)) {
            return Err(Problem::new(&model.columns, say::unknown_model(model.text)));
        }
        cursor.skip_rest();
        self.masm.tiny_model = model.is("tiny");
        self.masm.far_code = ["medium", "large", "huge"].iter().any(|far| model.is(far));
        self.masm.has_segments = true;
        self.predefine_segments(cursor)?;
        Ok(Body::Nothing)
    }

    /// Gives `@code` and `@data` their meaning, and assumes that CS and DS hold them.
    fn predefine_segments(&mut self, cursor: &Cursor) -> Checked<()> {
        for (alias, name, register) in [("@code", ".text", CS), ("dgroup", ".data", DS), ("@data", ".data", DS)] {
            let section = self.section_named(name, SectionKind::Stored, cursor)?;
            let id = self.program.names.refer(alias);
            if !core::mem::replace(&mut self.program.names.all[id].defined, true) {
                self.program.sections[section].aliases.push(id);
                self.masm.assumed[usize::from(register)] = Some(id);
            }
        }
        Ok(())
    }

    fn simple_segment(&mut self, name: &str, cursor: &mut Cursor) -> Checked<Body> {
        self.predefine_segments(cursor)?;
        self.masm.has_segments = true;
        // `.text` and `.data` are there already.
        self.section = self.section_named(name, SectionKind::Grouped, cursor)?;
        Ok(Body::Nothing)
    }

    fn stack(&mut self, cursor: &mut Cursor) -> Checked<Body> {
        let count = if cursor.at_end() { number(DEFAULT_STACK_BYTES, cursor) } else { self.expression(cursor)? };
        self.masm.has_segments = true;
        self.masm.section_of_this_line = Some(self.section_named(".stack", SectionKind::Stack, cursor)?);
        Ok(Body::Data { size: 1, items: vec![Item::Repeated { count, items: vec![Item::Unset] }] })
    }

    fn segment(&mut self, name: &Piece, cursor: &mut Cursor) -> Checked<Body> {
        // emu8086 goes by the name or the class, and its programs rely on that.
        let mut kind = if name.is("stack") { SectionKind::Stack } else { SectionKind::Stored };
        while let Some(attribute) = cursor.take() {
            if attribute.text.trim_matches(['\'', '"']).eq_ignore_ascii_case("stack") {
                kind = SectionKind::Stack;
            } else if attribute.is("at") {
                let columns = cursor.columns();
                let number = cursor.take().and_then(|number| u16::try_from(number.number().ok()?).ok());
                let number = number.filter(|number| !PROGRAM_SEGMENTS.contains(number));
                kind = SectionKind::At(number.ok_or_else(|| Problem::new(&columns, say::bad_fixed_segment()))?);
            }
        }
        let known = self.program.sections.len();
        let section = self.section_named(name.text, kind, cursor)?;
        let open = self.open(name, false);
        self.masm.segments.push(open);
        self.masm.has_segments = true;
        self.section = section;
        if section == known {
            let alias = self.program.names.define(name)?;
            self.program.sections[section].aliases.push(alias);
        }
        Ok(Body::Nothing)
    }

    fn end_segment(&mut self, name: Option<&Piece>, cursor: &Cursor) -> Checked<Body> {
        let open = self.masm.segments.pop();
        self.section = open.as_ref().map_or(self.section, |open| open.outer_section);
        check_closed(open, name, "SEGMENT", cursor)
    }

    fn procedure(&mut self, name: &Piece, cursor: &mut Cursor) -> Checked<Body> {
        let far = cursor.accept("far") || (!cursor.accept("near") && self.masm.far_code);
        cursor.accept("public");
        let open = self.open(name, far);
        self.masm.procedures.push(open);
        self.set_label(name, LabelKind::Place(far.then_some(Distance::Far)))?;
        Ok(Body::Nothing)
    }

    fn end_procedure(&mut self, name: Option<&Piece>, cursor: &Cursor) -> Checked<Body> {
        check_closed(self.masm.procedures.pop(), name, "PROC", cursor)
    }

    fn open(&self, name: &Piece, far: bool) -> Open {
        let line = self.program.statements.len();
        Open { name: name.text.into(), line, columns: name.columns.clone(), outer_section: self.section, far }
    }

    /// Assume ::= ASSUME register ':' segment ( ',' register ':' segment )*
    fn assume(&mut self, cursor: &mut Cursor) -> Checked<Body> {
        if cursor.accept("nothing") {
            self.masm.assumed = [None; 4];
            return Ok(Body::Nothing);
        }
        loop {
            let Some(Register::Segment(register)) = cursor.peek(0).and_then(|word| Register::named(word.text)) else {
                return Err(cursor.unexpected(say::a_segment_register()));
            };
            cursor.take();
            cursor.expect(":")?;
            self.masm.assumed[usize::from(register)] = Some(self.program.names.refer(cursor.word()?.text));
            cursor.accept(",");
            if cursor.at_end() {
                return Ok(Body::Nothing);
            }
        }
    }

    fn end(&mut self, cursor: &mut Cursor) -> Checked<Body> {
        self.masm.ended = true;
        if cursor.at_end() { Ok(Body::Nothing) } else { self.expression(cursor).map(Body::Entry) }
    }

    /// Decides between .COM and .EXE, and reports what was left open.
    pub(super) fn finish_masm(&mut self) -> impl Iterator<Item = (usize, Problem)> {
        let program = &self.program;
        let is_segment = |term: &Term| match term {
            Term::Name(id, _) => program
                .sections
                .iter()
                .any(|section| section.aliases.contains(id) && !matches!(section.kind, SectionKind::At(_))),
            other => matches!(other, Term::Unary(Unary::Seg)),
        };
        let bodies = || program.statements.iter().map(|statement| &statement.body);
        let starts_at_100h =
            || bodies().any(|body| matches!(body, Body::Origin(at) if matches!(at.postfix[..], [Term::Number(0x100)])));
        let loads_a_segment =
            || bodies().any(|body| matches!(body, Body::Instruction(code) if code.terms().any(is_segment)));
        self.program.flat = self.masm.tiny_model || !self.masm.has_segments || (starts_at_100h() && !loads_a_segment());

        let segments = self.masm.segments.iter().map(|open| (open, "ENDS"));
        segments.chain(self.masm.procedures.iter().map(|open| (open, "ENDP"))).map(|(open, closer)| {
            let problem = Problem::new(&open.columns, say::never_closed(&open.name));
            (open.line, problem.with_help(say::close_with(&open.name, closer)))
        })
    }
}

fn check_closed(open: Option<Open>, name: Option<&Piece>, opener: &str, cursor: &Cursor) -> Checked<Body> {
    match (open, name) {
        (None, _) => {
            Err(Problem::new(&name.map_or(0..cursor.end, |name| name.columns.clone()), say::nothing_open(opener)))
        }
        (Some(open), Some(name)) if !name.is(&open.name) => {
            Err(Problem::new(&name.columns, syntax::expected(syntax::quoted(open.name), syntax::quoted(name.text))))
        }
        _ => Ok(Body::Nothing),
    }
}

fn number(value: i64, cursor: &Cursor) -> Expression {
    Expression { postfix: vec![Term::Number(value)], columns: 0..cursor.end }
}
