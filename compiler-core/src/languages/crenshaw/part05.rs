//! Adds the control statements, each as one letter. Conditions, expressions and other statements are placeholders, so
//! that the labels and jumps stand out. Later parts keep these rules and fill the placeholders in.

use alloc::format;

use super::common::chapter::{Chapter, Known, Label, Parser, Printed};
use super::common::driver::compile;
use super::common::names::Name;
use super::part02;
use crate::languages::entry::{Entry, Example};
use crate::messages::{catalog, crenshaw as say, syntax};
use crate::program::MachineKind;
use crate::record::{Diagnostic, Erratum, Pushed, SymbolKind};
use crate::syntax::{Nesting, Parsed};

const CHAPTER: Chapter =
    Chapter { part: 5, output: Printed::Placeholders, program, block, condition, expression, ..part02::CHAPTER };

pub(super) fn program(p: &mut Parser) -> Parsed {
    p.rule("Program ::= Block 'e'", |p| {
        p.block()?;
        p.expect_or_advise("e", || say::ends_with("'e'"))?;
        p.emit("; END");
        Ok(())
    })
}

fn block(p: &mut Parser) -> Parsed {
    p.rule("Block ::= ( DoIf | DoWhile | DoLoop | DoRepeat | DoFor | DoDo | DoBreak | Other )*", |p| {
        loop {
            match p.look() {
                "i" => do_if(p, "DoIf ::= 'i' Condition Block [ 'l' Block ] 'e'", ["i", "l", "e"]),
                "w" => do_while(p, "DoWhile ::= 'w' Condition Block 'e'", ["w", "e"]),
                "p" => do_loop(p),
                "r" => do_repeat(p, "DoRepeat ::= 'r' Block 'u' Condition"),
                "f" => do_for(p, "DoFor ::= 'f' name '=' Expression Expression Block 'e'", None),
                "d" => do_do(p),
                "b" => do_break(p),
                "e" | "l" | "u" | "" => return Ok(()),
                _ => other(p),
            }?;
        }
    })
}

// Placeholders. Each is taken to leave just what the code after it needs, so that no correction applies.

pub(super) fn condition(p: &mut Parser) -> Parsed {
    placeholder(p, "Condition ::=", "; condition")
}

fn expression(p: &mut Parser) -> Parsed {
    placeholder(p, "Expression ::=", "; expression")
}

fn placeholder(p: &mut Parser, production: &'static str, comment: &str) -> Parsed {
    let owner = p.subject();
    p.rule(production, |p| {
        p.emit(comment);
        p.amend(|line| line.span = Some(owner));
        p.state.known = Known { flags_follow_ax: true, constant: Some(1) };
        Ok(())
    })
}

fn other(p: &mut Parser) -> Parsed {
    p.statement("Other ::= name", |p| {
        let name = upper_case_name(p)?;
        p.emit(&format!("; {}", name.text));
        Ok(())
    })
}

fn upper_case_name(p: &mut Parser) -> Parsed<Name> {
    if p.look().starts_with(|letter: char| letter.is_ascii_uppercase()) {
        return p.get_name();
    }
    p.expected(syntax::a_name(), Some(say::placeholder_statements()))
}

// Control statements

/// Runs the rule of a statement that holds a block.
fn compound(p: &mut Parser, production: &'static str, body: impl FnOnce(&mut Parser) -> Parsed) -> Parsed {
    p.nested(Nesting::Block, |p| p.statement(production, body))
}

pub(super) fn do_if(p: &mut Parser, production: &'static str, [if_word, else_word, end_word]: [&str; 3]) -> Parsed {
    compound(p, production, |p| {
        let opener = p.look_span();
        p.expect(if_word)?;
        p.condition()?;
        let mut skip = p.new_label();
        p.branch_if_false(skip);
        p.block()?;
        if p.accept(else_word) {
            let done = p.new_label();
            p.branch(done);
            p.post_label(skip);
            p.block()?;
            skip = done;
        }
        p.expect_closer(end_word, opener)?;
        p.post_label(skip);
        Ok(())
    })
}

pub(super) fn do_while(p: &mut Parser, production: &'static str, [while_word, end_word]: [&str; 2]) -> Parsed {
    compound(p, production, |p| {
        let opener = p.look_span();
        p.expect(while_word)?;
        let (top, exit) = (p.new_label(), p.new_label());
        p.post_label(top);
        p.condition()?;
        p.branch_if_false(exit);
        loop_body(p, exit)?;
        p.expect_closer(end_word, opener)?;
        p.branch(top);
        p.post_label(exit);
        Ok(())
    })
}

/// A block out of which BREAK jumps to `exit`.
fn loop_body(p: &mut Parser, exit: Label) -> Parsed {
    p.state.exits.push(exit);
    p.block()?;
    p.state.exits.pop();
    Ok(())
}

pub(super) fn do_loop(p: &mut Parser) -> Parsed {
    compound(p, "DoLoop ::= 'p' Block 'e'", |p| {
        let opener = p.look_span();
        p.expect("p")?;
        let (top, exit) = (p.new_label(), p.new_label());
        p.post_label(top);
        loop_body(p, exit)?;
        p.expect_closer("e", opener)?;
        p.branch(top);
        p.post_label(exit);
        Ok(())
    })
}

pub(super) fn do_repeat(p: &mut Parser, production: &'static str) -> Parsed {
    compound(p, production, |p| {
        let opener = p.look_span();
        p.expect("r")?;
        let (top, exit) = (p.new_label(), p.new_label());
        p.post_label(top);
        loop_body(p, exit)?;
        p.expect_closer("u", opener)?;
        p.condition()?;
        p.branch_if_false(top);
        p.post_label(exit);
        Ok(())
    })
}

/// The counter starts one short, and the limit stays on the stack.
pub(super) fn do_for(p: &mut Parser, production: &'static str, to: Option<&str>) -> Parsed {
    compound(p, production, |p| {
        let opener = p.look_span();
        p.expect("f")?;
        let (top, exit) = (p.new_label(), p.new_label());
        let name = if to.is_some() { p.get_name() } else { upper_case_name(p) }?;
        let counter = p.resolve(name, SymbolKind::Variable)?;
        p.expect("=")?;
        p.expression()?;
        to.map_or(Ok(()), |to| p.expect(to))?;
        p.emit("DEC AX");
        p.store(&counter);
        p.expression()?;
        let limit_is_small = p.state.known.constant.is_some();
        p.emit("PUSH AX");
        p.amend(|line| line.pushes = Some(Pushed::LoopLimit));
        p.post_label(top);
        p.load(&counter);
        p.emit("INC AX");
        p.store(&counter);
        p.emit("POP BX");
        p.emit("PUSH BX");
        p.amend(|line| line.pushes = Some(Pushed::LoopLimit));
        p.emit("CMP AX, BX");
        p.emit_with("JG _", exit);
        let body = p.record.lines.len();
        loop_body(p, exit)?;
        p.expect_closer("e", opener)?;

        let body_sets_counter = p.state.last_stores.get(&counter.index).is_some_and(|&line| line >= body);
        let may_wrap = to.is_some() && (!limit_is_small || body_sets_counter);
        if may_wrap && p.correcting() {
            p.emit_fix(Erratum::LastValue, "CMP WORD [_], 32767", &counter.label);
            p.emit_fix(Erratum::LastValue, "JNE _", top);
            p.emit_fix(Erratum::LastValue, "INC WORD [_]", &counter.label);
        } else {
            p.branch(top);
            p.amend(|line| line.erratum = may_wrap.then_some(Erratum::LastValue));
        }
        p.post_label(exit);
        p.emit("POP AX");
        Ok(())
    })
}

/// The count is in CX, and on the stack while the body runs.
pub(super) fn do_do(p: &mut Parser) -> Parsed {
    compound(p, "DoDo ::= 'd' Expression Block 'e'", |p| {
        let opener = p.look_span();
        p.expect("d")?;
        let (top, exit) = (p.new_label(), p.new_label());
        p.expression()?;
        let may_be_zero = p.state.known.constant.is_none_or(|count| count == 0);
        p.emit("MOV CX, AX");
        p.post_label(top);
        push_count(p);
        if may_be_zero && p.correcting() {
            p.emit_fix(Erratum::ZeroCount, "OR CX, CX", "");
            p.emit_fix(Erratum::ZeroCount, "JLE _", exit);
        } else if may_be_zero {
            p.tag(Erratum::ZeroCount);
        }
        loop_body(p, exit)?;
        p.expect_closer("e", opener)?;
        p.emit("POP CX");

        let is_far = p.state.hindsight.far_loops.contains(&top);
        if is_far && p.correcting() {
            p.emit_fix(Erratum::FarLoop, "DEC CX", "");
            p.emit_fix(Erratum::FarLoop, "JNZ _", top);
        } else {
            p.state.loops.push((p.record.lines.len(), top));
            p.emit_with("LOOP _", top);
            p.amend(|line| line.erratum = is_far.then_some(Erratum::FarLoop));
        }
        push_count(p);
        p.post_label(exit);
        p.emit("POP CX");
        Ok(())
    })
}

fn push_count(p: &mut Parser) {
    p.emit("PUSH CX");
    p.amend(|line| line.pushes = Some(Pushed::LoopCount));
}

pub(super) fn do_break(p: &mut Parser) -> Parsed {
    p.statement("DoBreak ::= 'b'", |p| {
        p.expect("b")?;
        let Some(&exit) = p.state.exits.last() else {
            return p.fail(Diagnostic::error(p.last_span(), say::break_outside_loop()).with_help(say::b_is_break()));
        };
        p.branch(exit);
        Ok(())
    })
}

pub(in crate::languages) const ENTRY: Entry = Entry {
    id: "ch5",
    title: catalog::ch5,
    summary: catalog::ch5_summary,
    machine: MachineKind::Placeholders,
    tour: "ie we pe ru fI=e dbe A e",
    examples: &[
        Example::new("choice", catalog::choice, "A\ni\n  B\nl\n  C\ne\nD\ne\n"),
        Example::new("loops", catalog::nested_loops, "w\n  f I =\n    A\n    i b e\n  e\n  r B u\ne\ne\n"),
    ],
    compile: |source, options| compile(&CHAPTER, source, options),
    ..part02::ENTRY
};
