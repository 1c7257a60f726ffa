//! The order in which constants are worked out, since one may be defined by another that comes later.

use alloc::vec;
use alloc::vec::Vec;

use super::super::expression::Term;
use super::super::program::{Body, Program};

/// The lines that define constants, each after those that it uses. In a cycle, one comes before what it needs.
pub(super) fn of_constants(program: &Program) -> Vec<usize> {
    let constant_on = |line: usize| match &program.statements[line].body {
        Body::Constant { name, value } => Some((*name, value)),
        _ => None,
    };
    let lines = 0..program.statements.len();
    // By name: the line of each constant that has not been reached yet.
    let mut unvisited = vec![None; program.names.all.len()];
    for line in lines.clone() {
        if let Some((name, _)) = constant_on(line) {
            unvisited[name] = Some(line);
        }
    }
    let mut visit = |name: usize| {
        let line = unvisited[name].take()?;
        Some((line, constant_on(line)?.1.postfix.iter()))
    };

    // A chain may be thousands long, so the walk keeps a stack of its own: each line, and its terms still to look at.
    let (mut order, mut path) = (Vec::new(), Vec::new());
    for (name, _) in lines.filter_map(constant_on) {
        path.extend(visit(name));
        while let Some((line, terms)) = path.last_mut() {
            match terms.next() {
                Some(&Term::Name(used, _)) => path.extend(visit(used)),
                Some(_) => {}
                None => {
                    order.push(*line);
                    path.pop();
                }
            }
        }
    }
    order
}
