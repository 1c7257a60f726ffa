//! The first pass: one rule for each command. A faulty line is reported and passed over.

use super::memory::{Cell, Loop, Parser, Target};
use super::postfix::convert_to_postfix;
use super::subroutines::Nesting;
use crate::machines::simpletron::Operation::{self, *};
use crate::messages::{simple as say, syntax};
use crate::record::{Diagnostic, TokenKind};
use crate::syntax::{Abort, Parsed};

pub(super) fn first_pass(p: &mut Parser) -> Parsed {
    p.rule("FirstPass ::= Line*", |p| {
        let (mut has_end, mut runs_on) = (false, true);
        while !p.at_end() {
            let command = p.within_line(|p| {
                let command = p.look_by(1);
                line(p).ok();
                command
            });
            has_end |= command == "end";
            runs_on = if command == "rem" {
                runs_on || p.is_awaited()
            } else {
                !matches!(command, "end" | "goto" | "return")
            };
            if p.has_many_errors() {
                return Err(Abort);
            }
        }
        for (span, _) in core::mem::take(&mut p.state.open_loops) {
            p.report(Diagnostic::error(span, say::for_without_next()).with_help(say::add_next()));
        }
        if runs_on || !has_end {
            p.report(Diagnostic::warning(p.last_span(), say::end_supplied()).with_help(say::add_end()));
            p.point_at_last();
            p.halt();
        }
        Ok(())
    })
}

fn line(p: &mut Parser) -> Parsed {
    p.statement("Line ::= number ( Rem | Input | Print | Let | Goto | If | For | Next | Gosub | Return | End )", |p| {
        let number = line_number(p)?;
        let last = p.state.lines.last_key_value().map(|(&last, _)| last).filter(|&last| last >= number);
        if !p.state.lines.contains_key(&number) {
            p.declare_line(number, p.last_span());
        }
        if let Some(last) = last {
            p.report(Diagnostic::error(p.last_span(), say::out_of_order(number, last)).with_help(say::numbers_rise()));
        }
        match p.look() {
            "rem" => p.rule("Rem ::= 'rem'", |p| p.expect("rem")),
            "input" => input(p),
            "print" => print(p),
            "let" => do_let(p),
            "goto" => p.rule("Goto ::= 'goto' number", |p| target(p, "goto").map(|target| p.branch(Branch, target))),
            "if" => do_if(p),
            "for" => do_for(p),
            "next" => next(p),
            "gosub" => gosub(p),
            "return" => do_return(p),
            "end" => p.rule("End ::= 'end'", |p| p.expect("end").map(|()| p.halt())),
            _ => {
                let help = if p.look_by(1) == "=" {
                    say::assignment_needs_let()
                } else {
                    p.misspelt_command().unwrap_or_else(say::the_commands)
                };
                p.expected(say::a_command(), Some(help))
            }
        }?;
        if p.at_end() { Ok(()) } else { p.expected(syntax::end_of_line(), Some(say::one_statement_a_line())) }
    })
}

fn input(p: &mut Parser) -> Parsed {
    p.rule("Input ::= 'input' name ( ',' name )*", |p| {
        p.expect("input")?;
        loop {
            let variable = p.get_variable()?;
            p.emit(Read, variable);
            if !p.accept(",") {
                return Ok(());
            }
        }
    })
}

fn print(p: &mut Parser) -> Parsed {
    p.rule("Print ::= 'print' ConvertToPostfix ( ',' ConvertToPostfix )* EvaluatePostfix*", |p| {
        p.expect("print")?;
        // All of a line's symbols are allocated before any of its temporaries.
        let mut expressions = alloc::vec![convert_to_postfix(p)?];
        while p.at(",") {
            p.warn_of_decimal_comma();
            p.take();
            expressions.push(convert_to_postfix(p)?);
        }
        expressions.iter().try_for_each(|postfix| p.evaluate_postfix(postfix).map(|value| p.apply(Write, value)))
    })
}

fn do_let(p: &mut Parser) -> Parsed {
    p.rule("Let ::= 'let' name '=' ConvertToPostfix EvaluatePostfix", |p| {
        p.expect("let")?;
        let variable = p.get_variable()?;
        p.expect("=")?;
        let postfix = convert_to_postfix(p)?;
        let value = p.evaluate_postfix(&postfix)?;
        p.load(value);
        p.emit(Store, variable);
        Ok(())
    })
}

/// The Simpletron can only ask whether the accumulator is zero or negative, so every comparison is a subtraction.
fn do_if(p: &mut Parser) -> Parsed {
    const PRODUCTION: &str = "If ::= 'if' ConvertToPostfix ( '==' | '!=' | '<' | '>' | '<=' | '>=' ) \
                              ConvertToPostfix 'goto' number EvaluatePostfix EvaluatePostfix";
    p.rule(PRODUCTION, |p| {
        p.expect("if")?;
        let left = convert_to_postfix(p)?;
        let (reversed, branches): (bool, &[Operation]) = match p.look() {
            "==" => (false, &[BranchZero]),
            "!=" => (false, &[Branch]),
            "<" | ">" => (p.at(">"), &[BranchNegative]),
            "<=" | ">=" => (p.at(">="), &[BranchNegative, BranchZero]),
            _ => return p.expected(say::a_comparison(), Some(say::the_comparisons())),
        };
        p.take();
        let right = convert_to_postfix(p)?;
        let target = target(p, "goto")?;
        let (left, right) = (p.evaluate_postfix(&left)?, p.evaluate_postfix(&right)?);
        p.load(if reversed { right } else { left });
        p.apply(Subtract, if reversed { left } else { right });
        if branches == [Branch] {
            p.branch_to_address(BranchZero, p.state.code + 2);
        }
        branches.iter().for_each(|&branch| p.branch(branch, target));
        Ok(())
    })
}

/// The limit is worked out once, and the test comes before the body.
fn do_for(p: &mut Parser) -> Parsed {
    const PRODUCTION: &str = "For ::= 'for' name '=' ConvertToPostfix 'to' ConvertToPostfix [ 'step' [ '-' ] \
                              number ] EvaluatePostfix EvaluatePostfix";
    p.rule(PRODUCTION, |p| {
        p.expect("for")?;
        p.state.open_loops.push((p.last_span(), None));
        let counter = p.get_variable()?;
        p.expect("=")?;
        let first = convert_to_postfix(p)?;
        p.expect("to")?;
        let last = convert_to_postfix(p)?;
        let stride = if p.accept("step") { p.get_number()? } else { 1 };
        if stride == 0 {
            return p.fail(Diagnostic::error(p.last_span(), say::step_zero()));
        }
        let step = p.constant(stride, p.last_span());
        let (first, limit) = (p.evaluate_postfix(&first)?, p.evaluate_postfix(&last)?);
        let mut fixed = p.cell_of(limit);
        if last.len() == 1 && !p.is_constant(fixed) {
            fixed = p.temporary(0);
            p.load(limit);
            p.emit(Store, fixed);
        }
        p.load(first);
        p.emit(Store, counter);

        let index = p.state.loops.len();
        p.state.loops.push(Loop { counter, step, top: p.state.code, exit: 0 });
        p.state.open_loops.last_mut().into_iter().for_each(|open| open.1 = Some(index));
        p.emit(Load, if stride > 0 { fixed } else { counter });
        p.emit(Subtract, if stride > 0 { counter } else { fixed });
        p.branch(BranchNegative, Target::LoopExit(index));
        Ok(())
    })
}

fn next(p: &mut Parser) -> Parsed {
    p.rule("Next ::= 'next' [ name ]", |p| {
        p.expect("next")?;
        let Some((_, index)) = p.state.open_loops.pop() else {
            return p.fail(Diagnostic::error(p.last_span(), say::next_without_for()));
        };
        let named = if p.at_end() { None } else { Some(p.get_variable()?) };
        let Some(index) = index else { return Ok(()) };
        let Loop { counter, step, top, .. } = p.state.loops[index];
        if named.is_some_and(|named| named != counter) {
            return p.fail(Diagnostic::error(p.last_span(), say::wrong_counter(p.name_of(counter))));
        }
        p.emit(Load, counter);
        p.emit(Add, step);
        p.emit(Store, counter);
        p.branch_to_address(Branch, top);
        p.state.loops[index].exit = p.state.code;
        Ok(())
    })
}

/// The Simpletron has no stack. A gosub writes a branch back to itself into one word, to which every return jumps.
/// Afterwards it puts back what was there: zero, or inside a subroutine, that one's way back.
fn gosub(p: &mut Parser) -> Parsed {
    p.rule("Gosub ::= 'gosub' number", |p| {
        let nesting = p.state.nesting.get(&p.look_span().start).copied();
        let target = target(p, "gosub")?;
        if nesting == Some(Nesting::Recursive) {
            return p.fail(Diagnostic::error(p.subject(), say::recursive_gosub()).with_help(say::no_stack()));
        }
        let before = if nesting.is_some() { p.temporary(0) } else { p.constant(0, p.subject()) };
        let way_back = return_cell(p);
        if nesting.is_some() {
            p.emit(Load, way_back);
            p.emit(Store, before);
        }
        let branch_back = p.temporary(Branch.encode(p.state.code + 3));
        p.emit(Load, branch_back);
        p.emit(Store, way_back);
        p.branch(Branch, target);
        p.emit(Load, before);
        p.emit(Store, way_back);
        Ok(())
    })
}

fn do_return(p: &mut Parser) -> Parsed {
    p.rule("Return ::= 'return'", |p| {
        p.expect("return")?;
        let way_back = return_cell(p);
        p.emit(Branch, way_back);
        Ok(())
    })
}

fn return_cell(p: &mut Parser) -> Cell {
    let cell = p.state.return_cell.unwrap_or_else(|| p.temporary(0));
    *p.state.return_cell.insert(cell)
}

fn target(p: &mut Parser, keyword: &str) -> Parsed<Target> {
    p.expect(keyword)?;
    line_number(p).map(|number| Target::Line(number, p.last_span()))
}

fn line_number(p: &mut Parser) -> Parsed<i32> {
    if !p.at_kind(TokenKind::Number) {
        return p.expected(say::a_line_number(), Some(say::lines_are_numbered()));
    }
    match p.look().parse() {
        Ok(number) => {
            p.take();
            Ok(number)
        }
        Err(_) => p.fail(Diagnostic::error(p.look_span(), syntax::number_too_large(i32::MAX))),
    }
}
