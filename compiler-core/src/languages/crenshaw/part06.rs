//! Adds Boolean values and relations, and moves the sign from the expression to the term. Then gives the control
//! statements of part 5 real conditions. Keywords are lower-case letters, so variables are best written in upper case.

use super::chapter::{Chapter, Parser};
use super::codegen::Comparison;
use super::driver::compile_nasm;
use super::part03;
use super::rules::arithmetic;
use super::rules::boolean::{self, bool_expression};
use super::rules::control::{self, compound, loop_body};
use crate::languages::entry::{Entry, Example};
use crate::messages::{catalog, crenshaw as say};
use crate::record::{Diagnostic, Erratum, Pushed, SymbolKind, TokenKind};
use crate::syntax::Parsed;

const EXPRESSION: Chapter = Chapter {
    has_relations: true,
    program: bool_expression,
    not_factor,
    expression: arithmetic::expression,
    term,
    factor,
    ..part03::SINGLE
};

const STATEMENTS: Chapter = Chapter { program, block, ..EXPRESSION };

// Expressions

fn not_factor(p: &mut Parser) -> Parsed {
    p.rule("NotFactor ::= [ '!' ] BoolFactor", |p| {
        let negated = p.accept("!");
        bool_factor(p)?;
        if negated {
            p.not();
        }
        Ok(())
    })
}

fn bool_factor(p: &mut Parser) -> Parsed {
    p.rule("BoolFactor ::= 'T' | 'F' | Relation", |p| {
        if p.accept("T") {
            p.load_constant(-1, -1);
        } else if p.accept("F") {
            p.load_constant(0, 0);
        } else {
            relation(p)?;
        }
        Ok(())
    })
}

fn relation(p: &mut Parser) -> Parsed {
    p.rule("Relation ::= Expression [ Equals | NotEquals | Greater | Less ]", |p| {
        p.expression()?;
        let (production, comparison) = match p.look() {
            "=" => ("Equals ::= '=' Expression", Comparison::Equal),
            "#" => ("NotEquals ::= '#' Expression", Comparison::NotEqual),
            ">" => ("Greater ::= '>' Expression", Comparison::Greater),
            "<" => ("Less ::= '<' Expression", Comparison::Less),
            _ => return Ok(()),
        };
        p.push(Some(p.subject()));
        p.rule(production, |p| {
            p.take_as(TokenKind::RelOp);
            let labels = [p.new_label(), p.new_label()];
            p.expression()?;
            p.pop_compare(comparison, labels, false);
            Ok(())
        })
    })
}

fn term(p: &mut Parser) -> Parsed {
    p.rule("Term ::= SignedFactor ( Multiply | Divide )*", |p| {
        signed_factor(p)?;
        arithmetic::more_factors(p)
    })
}

fn signed_factor(p: &mut Parser) -> Parsed {
    p.rule("SignedFactor ::= [ '+' | '-' ] Factor", |p| {
        let negative = !p.accept("+") && p.accept("-");
        p.factor()?;
        if negative {
            p.negate();
        }
        Ok(())
    })
}

fn factor(p: &mut Parser) -> Parsed {
    p.rule("Factor ::= '(' BoolExpression ')' | Ident | number", |p| {
        arithmetic::primary(p, bool_expression, part03::ident, arithmetic::number_as_written)
    })
}

// Statements

fn program(p: &mut Parser) -> Parsed {
    p.rule("Program ::= Block 'e'", |p| {
        p.block()?;
        p.expect_or_advise("e", say::ends_with_e)?;
        p.emit("; END");
        Ok(())
    })
}

fn block(p: &mut Parser) -> Parsed {
    p.rule("Block ::= ( DoIf | DoWhile | DoLoop | DoRepeat | DoFor | DoDo | DoBreak | Assignment )*", |p| {
        loop {
            match p.look() {
                "i" => control::do_if(p, "DoIf ::= 'i' BoolExpression Block [ 'l' Block ] 'e'", ["i", "l", "e"]),
                "w" => control::do_while(p, "DoWhile ::= 'w' BoolExpression Block 'e'", ["w", "e"]),
                "p" => do_loop(p),
                "r" => do_repeat(p),
                "f" => do_for(p),
                "d" => do_do(p),
                "b" => do_break(p),
                "e" | "l" | "u" | "" => return Ok(()),
                _ if p.at_name() => boolean::assignment(p),
                _ => p.expected(say::a_statement(), Some(say::letter_statements("i w p r f d b"))),
            }?;
        }
    })
}

fn do_loop(p: &mut Parser) -> Parsed {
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

fn do_repeat(p: &mut Parser) -> Parsed {
    compound(p, "DoRepeat ::= 'r' Block 'u' BoolExpression", |p| {
        let opener = p.look_span();
        p.expect("r")?;
        let (top, exit) = (p.new_label(), p.new_label());
        p.post_label(top);
        loop_body(p, exit)?;
        p.expect_closer("u", opener)?;
        bool_expression(p)?;
        p.branch_if_false(top);
        p.post_label(exit);
        Ok(())
    })
}

/// The counter starts one short, and the limit stays on the stack.
fn do_for(p: &mut Parser) -> Parsed {
    compound(p, "DoFor ::= 'f' name '=' Expression 't' Expression Block 'e'", |p| {
        let opener = p.look_span();
        p.expect("f")?;
        let (top, exit) = (p.new_label(), p.new_label());
        let name = p.get_name()?;
        let counter = p.resolve(name, SymbolKind::Variable)?;
        p.expect("=")?;
        p.expression()?;
        p.expect("t")?;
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

        let may_wrap = !limit_is_small || p.state.last_stores.get(&counter.index).is_some_and(|&line| line >= body);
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
fn do_do(p: &mut Parser) -> Parsed {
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

fn do_break(p: &mut Parser) -> Parsed {
    p.statement("DoBreak ::= 'b'", |p| {
        p.expect("b")?;
        let Some(&exit) = p.state.exits.last() else {
            return p.fail(Diagnostic::error(p.last_span(), say::break_outside_loop()).with_help(say::b_is_break()));
        };
        p.branch(exit);
        Ok(())
    })
}

pub(in crate::languages) const EXPRESSION_ENTRY: Entry = Entry {
    id: "ch6-expr",
    title: catalog::ch6_expr,
    summary: catalog::ch6_expr_summary,
    examples: &[
        Example::new("between", catalog::between, "x > 2 & x < 8\n").starting_with(&[("X", 5)]),
        Example::new("exclusive", catalog::exclusive, "(a = 0) ~ !(b > a) | F\n").starting_with(&[("A", 3), ("B", 1)]),
    ],
    compile: |source, options| compile_nasm(&EXPRESSION, source, options),
    ..part03::SINGLE_ENTRY
};

pub(in crate::languages) const ENTRY: Entry = Entry {
    id: "ch6",
    title: catalog::ch6,
    summary: catalog::ch6_summary,
    examples: &[
        Example::new("factorial", catalog::factorial, include_str!("examples/factorial.ch6"))
            .starting_with(&[("N", 5)]),
        Example::new("gcd", catalog::gcd, include_str!("examples/gcd.ch6")).starting_with(&[("A", 84), ("B", 60)]),
        Example::new("power", catalog::power, include_str!("examples/power.ch6")).starting_with(&[("N", 10)]),
    ],
    compile: |source, options| compile_nasm(&STATEMENTS, source, options),
    ..part03::SINGLE_ENTRY
};
