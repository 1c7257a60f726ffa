//! IF and WHILE, which every chapter from part 5 on compiles alike and spells its own way.

use super::super::chapter::{Label, Parser};
use super::boolean::bool_expression;
use crate::syntax::{Nesting, Parsed};

/// Runs the rule of a statement that holds a block.
pub fn compound(p: &mut Parser, production: &'static str, body: impl FnOnce(&mut Parser) -> Parsed) -> Parsed {
    p.nested(Nesting::Block, |p| p.statement(production, body))
}

pub fn do_if(p: &mut Parser, production: &'static str, [if_word, else_word, end_word]: [&str; 3]) -> Parsed {
    compound(p, production, |p| {
        let opener = p.look_span();
        p.expect(if_word)?;
        bool_expression(p)?;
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

pub fn do_while(p: &mut Parser, production: &'static str, [while_word, end_word]: [&str; 2]) -> Parsed {
    compound(p, production, |p| {
        let opener = p.look_span();
        p.expect(while_word)?;
        let (top, exit) = (p.new_label(), p.new_label());
        p.post_label(top);
        bool_expression(p)?;
        p.branch_if_false(exit);
        loop_body(p, exit)?;
        p.expect_closer(end_word, opener)?;
        p.branch(top);
        p.post_label(exit);
        Ok(())
    })
}

/// A block out of which BREAK jumps to `exit`.
pub fn loop_body(p: &mut Parser, exit: Label) -> Parsed {
    p.state.exits.push(exit);
    p.block()?;
    p.state.exits.pop();
    Ok(())
}
