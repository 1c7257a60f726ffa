//! Programs in Simple, evaluated as the plain code runs them: every partial result must fit a word.

use std::collections::BTreeMap;

use super::{Dice, Outcome, Program};

enum Expression {
    Number(i64),
    Variable(char),
    Binary(char, Box<Expression>, Box<Expression>),
}

/// Its text, and how tightly its outermost operator binds.
fn expression(depth: usize, dice: &mut Dice) -> (Expression, String, u8) {
    if depth == 0 || dice.one_in(4) {
        let (name, number) = (dice.pick(&['a', 'b']), dice.below(12) as i64 - 3);
        return if dice.one_in(2) {
            (Expression::Variable(name), name.into(), 5)
        } else {
            (Expression::Number(number), number.to_string(), if number < 0 { 3 } else { 5 })
        };
    }
    let bracket = |(_, text, binding): &(Expression, String, u8), least| {
        if *binding < least { format!("({text})") } else { text.clone() }
    };
    let (left, right) = (expression(depth - 1, dice), expression(depth - 1, dice));
    let (sign, binding) = dice.pick(&[
        ('+', 1),
        ('-', 1),
        ('+', 1),
        ('-', 1),
        ('*', 2),
        ('*', 2),
        ('/', 2),
        ('%', 2),
        ('^', 4),
        ('~', 3),
    ]);
    if sign == '~' {
        let text = format!("-{}", bracket(&right, 4));
        return (Expression::Binary('-', Expression::Number(0).into(), right.0.into()), text, binding);
    }
    let to_right = u8::from(sign == '^');
    let text = format!("{} {sign}{}", bracket(&left, binding + to_right), bracket(&right, binding + 1 - to_right));
    (Expression::Binary(sign, left.0.into(), right.0.into()), text, binding)
}

fn value(expression: &Expression, variables: &BTreeMap<char, i64>) -> Option<i64> {
    match expression {
        Expression::Number(number) => Some(*number),
        Expression::Variable(name) => Some(variables[name]),
        Expression::Binary(sign, left, right) => {
            let (a, b) = (value(left, variables)?, value(right, variables)?);
            let result = match sign {
                '+' => a + b,
                '-' => a - b,
                '*' => a * b,
                '/' => a.checked_div(b)?,
                '%' => a.checked_rem(b)?,
                _ if b < 0 => 1_i64.checked_div(a.saturating_pow(-b as u32))?,
                _ => a.checked_pow(b as u32)?,
            };
            (result.abs() <= 9999).then_some(result)
        }
    }
}

/// A loop that calls a subroutine, which may call another.
pub fn program(dice: &mut Dice) -> Program {
    let [first, left, right, second] = [2, 1, 1, 1].map(|depth| expression(depth, dice));
    let (relation, step, last) =
        (dice.pick(&["==", "!=", "<", ">", "<=", ">="]), dice.pick(&[1, 2, -1]), dice.below(7) as i64 - 3);
    let source = format!(
        "10 input a\n20 for i = 0 to {last} step {step}\n30 gosub 60\n40 next\n50 end\n\
         60 let b = {}\n70 if {} {relation} {} goto 90\n80 gosub 95\n90 return\n95 print {}, i\n99 return\n",
        first.1, left.1, right.1, second.1
    );
    let mut variables = BTreeMap::from([('a', dice.below(21) as i64 - 10), ('b', 0), ('i', 0)]);
    let (input, mut output) = (format!("{}\n", variables[&'a']), String::new());
    let mut run = || {
        while (last - variables[&'i']) * step >= 0 {
            variables.insert('b', value(&first.0, &variables)?);
            let order = value(&left.0, &variables)?.cmp(&value(&right.0, &variables)?);
            let holds = [
                ("==", order.is_eq()),
                ("!=", order.is_ne()),
                ("<", order.is_lt()),
                (">", order.is_gt()),
                ("<=", order.is_le()),
                (">=", order.is_ge()),
            ];
            if holds.contains(&(relation, false)) {
                output += &format!("{}\n{}\n", value(&second.0, &variables)?, variables[&'i']);
            }
            variables.insert('i', variables[&'i'] + step);
        }
        Some(())
    };
    let faulted = run().is_none();
    let variables = super::numbers(variables.into_iter().map(|(name, value)| (name.to_ascii_uppercase(), value)));
    Program { source, input, expected: Outcome { faulted, output, variables, result: None }, ..Program::default() }
}
