//! Programs for part 13.

use std::collections::BTreeMap;

use super::{Dice, Outcome, Program};

const GLOBALS: [char; 3] = ['A', 'C', 'D'];
const NAMES: [char; 3] = ['X', 'Y', 'Z'];

enum Statement {
    Assign(char, char),
    Call(usize, Vec<char>),
}

struct Procedure {
    parameters: Vec<char>,
    locals: Vec<char>,
    body: Vec<Statement>,
}

/// It calls only those before it, and gives each local a value first.
fn procedure(earlier: &[Procedure], parameters: Vec<char>, locals: Vec<char>, dice: &mut Dice) -> Procedure {
    let visible = [&GLOBALS[..], &parameters, &locals].concat();
    let mut body: Vec<_> = locals.iter().map(|&local| Statement::Assign(local, dice.pick(&GLOBALS[..2]))).collect();
    for _ in 0..1 + dice.below(4) {
        let callee = dice.below(2 * earlier.len() + 1);
        body.push(match earlier.get(callee) {
            Some(procedure) => {
                Statement::Call(callee, procedure.parameters.iter().map(|_| dice.pick(&visible)).collect())
            }
            None => Statement::Assign(dice.pick(&visible), dice.pick(&visible)),
        });
    }
    Procedure { parameters, locals, body }
}

/// `scope` gives each visible name its cell of `memory`.
fn run(all: &[Procedure], index: usize, mut scope: BTreeMap<char, usize>, memory: &mut Vec<i64>, by_reference: bool) {
    for &local in &all[index].locals {
        scope.insert(local, memory.len());
        memory.push(0);
    }
    for statement in &all[index].body {
        match statement {
            Statement::Assign(target, source) => memory[scope[target]] = memory[scope[source]],
            Statement::Call(callee, arguments) => {
                let mut inner: BTreeMap<_, _> = GLOBALS.into_iter().zip(0..).collect();
                for (&parameter, argument) in all[*callee].parameters.iter().zip(arguments) {
                    memory.push(memory[scope[argument]]);
                    inner.insert(parameter, if by_reference { scope[argument] } else { memory.len() - 1 });
                }
                run(all, *callee, inner, memory, by_reference);
            }
        }
    }
}

fn spell(procedure: &Procedure) -> String {
    let statement = |statement: &Statement| match statement {
        Statement::Assign(target, source) => format!("{target}={source}\n"),
        Statement::Call(callee, arguments) => format!("{}({})\n", NAMES[*callee], list(arguments)),
    };
    let locals: String = procedure.locals.iter().map(|local| format!("v{local} ")).collect();
    format!("{locals}b\n{}e\n", procedure.body.iter().map(statement).collect::<String>())
}

fn list(names: &[char]) -> String {
    names.iter().map(char::to_string).collect::<Vec<_>>().join(",")
}

pub fn program(language: &str, dice: &mut Dice) -> Program {
    let (mut all, mut source) = (Vec::new(), String::from("vA vC vD\n"));
    for name in NAMES {
        // A parameter may hide a global.
        let parameters = ['M', 'N', 'D'][..dice.below(4)].to_vec();
        let locals = ['I', 'J'][..if language == "ch13-locals" { dice.below(3) } else { 0 }].to_vec();
        all.push(procedure(&all, parameters, locals, dice));
        source += &format!("p{name}({}) {}", list(&all[all.len() - 1].parameters), spell(&all[all.len() - 1]));
    }
    all.push(procedure(&all, Vec::new(), Vec::new(), dice));
    source += &format!("PQ {}{}.", spell(&all[3]), dice.pick(&["", "pW() b A=C C=D e "]));

    let mut memory: Vec<i64> = GLOBALS.iter().map(|_| dice.below(30_000) as i64).collect();
    let named = |memory: &[i64]| GLOBALS.iter().map(char::to_string).zip(memory.to_vec()).collect::<Vec<_>>();
    let start_values = named(&memory);
    run(&all, 3, GLOBALS.into_iter().zip(0..).collect(), &mut memory, language == "ch13-ref");
    Program {
        source,
        start_values,
        input: String::new(),
        expected: Outcome { variables: super::numbers(named(&memory)), ..Outcome::default() },
        modules: Vec::new(),
    }
}
