//! OR, XOR and AND, as part 6 builds them. False is 0 and true is -1, so they work bit by bit.

use super::super::chapter::Parser;
use crate::record::SymbolKind;
use crate::syntax::Parsed;

pub fn bool_expression(p: &mut Parser) -> Parsed {
    p.rule("BoolExpression ::= BoolTerm ( BoolOr | BoolXor )*", |p| {
        bool_term(p)?;
        while p.at_any(&["|", "~"]) {
            p.push(Some(p.subject()));
            if p.at("|") { bool_or(p) } else { bool_xor(p) }?;
        }
        Ok(())
    })
}

fn bool_or(p: &mut Parser) -> Parsed {
    p.rule("BoolOr ::= '|' BoolTerm", |p| {
        p.expect("|")?;
        bool_term(p)?;
        p.pop_and_combine("OR");
        Ok(())
    })
}

fn bool_xor(p: &mut Parser) -> Parsed {
    p.rule("BoolXor ::= '~' BoolTerm", |p| {
        p.expect("~")?;
        bool_term(p)?;
        p.pop_and_combine("XOR");
        Ok(())
    })
}

fn bool_term(p: &mut Parser) -> Parsed {
    p.rule("BoolTerm ::= NotFactor ( '&' NotFactor )*", |p| {
        p.not_factor()?;
        while p.at("&") {
            p.push(Some(p.subject()));
            p.expect("&")?;
            p.not_factor()?;
            p.pop_and_combine("AND");
        }
        Ok(())
    })
}

/// From part 6 on, a variable can be given a Boolean value.
pub fn assignment(p: &mut Parser) -> Parsed {
    p.statement("Assignment ::= name '=' BoolExpression", |p| {
        let name = p.get_name()?;
        let variable = p.resolve(name, SymbolKind::Variable)?;
        p.expect("=")?;
        bool_expression(p)?;
        p.store(&variable);
        Ok(())
    })
}
