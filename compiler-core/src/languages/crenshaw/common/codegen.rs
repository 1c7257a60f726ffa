//! The book's code-generation routines. AX is the primary register, and a left operand waits on the stack.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt::Display;

use super::chapter::{Known, Label, Parser};
use super::names::Reference;
use crate::options::Syntax;
use crate::record::{Erratum, Line, Pushed, Role, Span};

/// A relation, by the jump that is taken when it holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    Greater,
    LessOrEqual,
    GreaterOrEqual,
}

impl Parser<'_> {
    // Writing lines

    pub fn is_tasm(&self) -> bool {
        self.state.options.syntax == Syntax::Tasm
    }

    /// Prints a line as it is.
    pub fn print(&mut self, text: impl Into<String>) {
        self.state.known = Known::default();
        self.add_line(Line::new(text, Role::Program));
    }

    /// The book's `EmitLn`.
    pub fn emit(&mut self, instruction: &str) {
        self.emit_with(instruction, "");
    }

    /// Emits an instruction with `operand` in place of its `_`. The TASM edition is in lower case, but for operands.
    pub fn emit_with(&mut self, instruction: &str, operand: impl Display) {
        let (before, after) = instruction.split_once('_').unwrap_or((instruction, ""));
        if self.is_tasm() {
            self.print(format!("\t{}{operand}{}", before.to_ascii_lowercase(), after.to_ascii_lowercase()));
        } else {
            self.print(format!("\t{before}{operand}{after}"));
        }
    }

    /// Marks the line just written as mending an erratum or, as printed, as suffering from it.
    pub fn tag(&mut self, erratum: Erratum) {
        self.amend(|line| line.erratum = Some(erratum));
    }

    pub fn correcting(&self) -> bool {
        !self.state.options.as_printed
    }

    /// Emits an instruction that the book does not have.
    pub fn emit_fix(&mut self, erratum: Erratum, instruction: &str, operand: impl Display) {
        self.emit_with(instruction, operand);
        self.tag(erratum);
    }

    pub fn emit_naming(&mut self, instruction: &str, symbol: &Reference) {
        self.emit_with(instruction, &symbol.label);
        self.tag_if_clashing(symbol);
    }

    fn tag_if_clashing(&mut self, symbol: &Reference) {
        if symbol.clashes {
            self.tag(Erratum::Names);
        }
    }

    /// Emits an instruction that sets the flags by the value it leaves in AX.
    fn emit_arithmetic(&mut self, instruction: &str) {
        self.emit(instruction);
        self.state.known.flags_follow_ax = true;
    }

    pub fn exit(&mut self) {
        self.emit_with(if self.is_tasm() { "MOV AX,_" } else { "MOV AX, _" }, "4C00h");
        self.emit("INT 21h");
    }

    // Labels and branches

    pub fn new_label(&mut self) -> Label {
        self.state.label_count += 1;
        Label(self.state.label_count - 1)
    }

    pub fn post_label(&mut self, label: Label) {
        self.print(label.to_string() + ":");
    }

    pub fn branch(&mut self, label: Label) {
        self.emit_with("JMP _", label);
    }

    pub fn branch_if_false(&mut self, label: Label) {
        let stale = !self.state.known.flags_follow_ax;
        if stale && self.correcting() {
            self.emit_fix(Erratum::Flags, "OR AX, AX", "");
        }
        self.emit_with("JZ _", label);
        if stale && !self.correcting() {
            self.tag(Erratum::Flags);
        }
    }

    // Values

    pub fn allocate(&mut self, variable: &Reference, value: i32) {
        self.print(format!("{}{}\tdw {value}", variable.label, if self.is_tasm() { ":" } else { "" }));
        self.tag_if_clashing(variable);
    }

    pub fn clear(&mut self) {
        self.emit_arithmetic("XOR AX, AX");
    }

    pub fn load_constant(&mut self, value: i32, written: impl Display) {
        self.emit_with("MOV AX, _", written);
        self.state.known.constant = Some(value);
    }

    pub fn load(&mut self, variable: &Reference) {
        self.emit_naming(if self.is_tasm() { "MOV AX, WORD PTR _" } else { "MOV AX, [_]" }, variable);
    }

    pub fn store(&mut self, variable: &Reference) {
        self.state.last_stores.insert(variable.index, self.record.lines.len());
        self.emit_naming(if self.is_tasm() { "MOV WORD PTR _, AX" } else { "MOV [_], AX" }, variable);
    }

    /// Saves the value of `operand`, which is in AX. `None` is the zero that a leading sign starts from.
    pub fn push(&mut self, operand: Option<Span>) {
        let text = if self.is_tasm() { "\tpush ax" } else { "\tPUSH AX" };
        self.state.known = Known::default();
        self.add_line(Line {
            span: operand,
            pushes: operand.map(|_| Pushed::Operand),
            ..Line::new(text, Role::Program)
        });
    }

    // Arithmetic

    pub fn negate(&mut self) {
        self.emit_arithmetic("NEG AX");
    }

    pub fn not(&mut self) {
        self.emit("NOT AX");
    }

    /// ADD, AND, OR or XOR, whose operands may come in either order.
    pub fn pop_and_combine(&mut self, mnemonic: &str) {
        self.emit("POP BX");
        self.emit_arithmetic(&format!("{mnemonic} AX, BX"));
    }

    pub fn pop_subtract(&mut self) {
        self.emit("POP BX");
        self.emit("SUB AX, BX");
        self.negate();
    }

    pub fn pop_multiply(&mut self) {
        self.emit("POP BX");
        // The 2002 edition's MUL leaves the same AX, so it needs no mending.
        self.emit(if self.is_tasm() { "MUL BX" } else { "IMUL BX" });
    }

    pub fn pop_divide(&mut self) {
        self.emit("POP BX");
        self.emit("XCHG AX, BX");
        self.emit("CWD");
        self.emit(if self.is_tasm() && !self.correcting() { "DIV BX" } else { "IDIV BX" });
        if self.is_tasm() {
            self.tag(Erratum::Unsigned);
        }
    }

    /// Leaves -1 in AX if the comparison holds, and else 0, which TINY gets by XOR and part 6 by MOV.
    pub fn pop_compare(&mut self, comparison: Comparison, [holds, done]: [Label; 2], clear_by_xor: bool) {
        use Comparison::*;
        let jump = match comparison {
            Equal => "JE _",
            NotEqual => "JNE _",
            Less => "JL _",
            Greater => "JG _",
            LessOrEqual => "JLE _",
            GreaterOrEqual => "JGE _",
        };
        self.emit("POP BX");
        self.emit("CMP BX, AX");
        self.emit_with(jump, holds);
        self.emit(if clear_by_xor { "XOR AX, AX" } else { "MOV AX, 0" });
        self.branch(done);
        self.post_label(holds);
        self.emit("MOV AX, -1");
        self.post_label(done);
        // MOV leaves the flags of the CMP, in which zero means "equal".
        self.state.known.flags_follow_ax =
            comparison == NotEqual || (clear_by_xor && matches!(comparison, Less | Greater));
    }
}
