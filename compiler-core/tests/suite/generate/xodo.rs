//! Programs in XODO, with a matrix, pointers, locals and a recursive function.

use super::{Dice, Outcome, Program};

/// Where a value lives: two globals, the six elements of a matrix, or the function's parameter or local.
#[derive(Clone, Copy)]
enum Place {
    Global(usize),
    Element(usize, usize),
    /// The same elements, reached by counting bytes.
    Pointed(usize),
    Own(usize),
}

enum Expression {
    Number(i32),
    Read(Place),
    Negated(Box<Expression>),
    Binary(&'static str, Box<Expression>, Box<Expression>),
    /// F(depth, argument)
    Call(i32, Box<Expression>),
}

enum Statement {
    Assign(Place, Expression),
    Print(Expression),
    If(Expression, Vec<Statement>, Vec<Statement>),
    Twice(Vec<Statement>),
}

struct Writer<'d> {
    dice: &'d mut Dice,
    in_function: bool,
}

impl Writer<'_> {
    fn place(&mut self) -> (Place, String) {
        let (row, column, which) = (self.dice.below(2), self.dice.below(3), self.dice.below(2));
        match self.dice.below(if self.in_function { 5 } else { 3 }) {
            0 => (Place::Global(which), ["A", "Bê"][which].into()),
            1 => (Place::Element(row, column), format!("M[{row}, {column}]")),
            2 => (Place::Pointed(row + column), format!("valor(ender(M) + {})", 4 * (row + column))),
            _ => (Place::Own(which), ["X", "L"][which].into()),
        }
    }

    fn expression(&mut self, depth: usize) -> (Expression, String) {
        match if depth == 0 { self.dice.below(2) } else { self.dice.below(8) } {
            0 => {
                let number = self.dice.long() * self.dice.pick(&[1, 1, -1]) - i32::from(self.dice.one_in(9));
                (Expression::Number(number), number.to_string())
            }
            1 => {
                let (place, text) = self.place();
                (Expression::Read(place), text)
            }
            2 => {
                let (inner, text) = self.expression(depth - 1);
                (Expression::Negated(inner.into()), format!("(-({text}))"))
            }
            3 if !self.in_function => {
                let (calls, (argument, text)) = (self.dice.below(3) as i32, self.expression(depth - 1));
                (Expression::Call(calls, argument.into()), format!("F({calls}, {text})"))
            }
            _ => {
                let sign = self
                    .dice
                    .pick(&["+", "-", "*", "+", "-", "*", "+", "-", "*", "/", "<", "<=", "=", "<>", ">=", ">"]);
                let ((left, a), (right, b)) = (self.expression(depth - 1), self.expression(depth - 1));
                (Expression::Binary(sign, left.into(), right.into()), format!("({a} {sign} {b})"))
            }
        }
    }

    fn block(&mut self, depth: usize) -> (Vec<Statement>, String) {
        (0..1 + self.dice.below(3)).map(|_| self.statement(depth)).unzip()
    }

    fn statement(&mut self, depth: usize) -> (Statement, String) {
        let (value, text) = self.expression(2);
        match self.dice.below(if depth == 0 { 2 } else { 4 }) {
            0 => (Statement::Print(value), format!("impint({text}); impcad(\"\\n\");\n")),
            2 => {
                let ((then, a), (otherwise, b)) = (self.block(depth - 1), self.block(depth - 1));
                (Statement::If(value, then, otherwise), format!("se {text} então\n{a}senao\n{b}fimse;\n"))
            }
            3 if !self.in_function => {
                let ((body, text), counter) = (self.block(depth - 1), format!("K[{depth}]"));
                let count = format!("{text}{counter} <- {counter} + 1;");
                let form = if self.dice.one_in(2) {
                    format!("enquanto {counter} < 2 faca {count} fimenq")
                } else {
                    format!("repita {count} ate {counter} = 2")
                };
                (Statement::Twice(body), format!("{counter} <- 0; {form};\n"))
            }
            _ => {
                let (place, target) = self.place();
                (Statement::Assign(place, value), format!("{target} <- {text};\n"))
            }
        }
    }
}

struct Evaluator<'p> {
    function: &'p [Statement],
    /// The globals, the matrix, and the current call's own.
    cells: [i32; 10],
    output: String,
}

impl Evaluator<'_> {
    fn cell(&mut self, place: Place) -> &mut i32 {
        &mut self.cells[match place {
            Place::Global(index) => index,
            Place::Element(row, column) => 2 + 3 * row + column,
            Place::Pointed(index) => 2 + index,
            Place::Own(index) => 8 + index,
        }]
    }

    fn call(&mut self, depth: i32, argument: i32) -> Option<i32> {
        let outer = [self.cells[8], self.cells[9]];
        self.cells[8..].copy_from_slice(&[argument, 0]);
        self.run(self.function)?;
        let result =
            if depth == 0 { self.cells[9] } else { self.call(depth - 1, self.cells[9])?.wrapping_sub(self.cells[8]) };
        self.cells[8..].copy_from_slice(&outer);
        Some(result)
    }

    fn value(&mut self, expression: &Expression) -> Option<i32> {
        Some(match expression {
            Expression::Number(number) => *number,
            Expression::Read(place) => *self.cell(*place),
            Expression::Negated(inner) => self.value(inner)?.wrapping_neg(),
            Expression::Call(depth, argument) => {
                self.value(argument).and_then(|argument| self.call(*depth, argument))?
            }
            Expression::Binary(sign, left, right) => {
                let (a, b) = (self.value(left)?, self.value(right)?);
                match *sign {
                    "+" => a.wrapping_add(b),
                    "-" => a.wrapping_sub(b),
                    "*" => a.wrapping_mul(b),
                    "/" => a.checked_div(b)?,
                    _ => sign
                        .contains(if a < b {
                            '<'
                        } else if a > b {
                            '>'
                        } else {
                            '='
                        })
                        .into(),
                }
            }
        })
    }

    fn run(&mut self, block: &[Statement]) -> Option<()> {
        for statement in block {
            match statement {
                Statement::Assign(place, value) => *self.cell(*place) = self.value(value)?,
                Statement::Print(value) => {
                    let value = self.value(value)?;
                    self.output += &format!("{value}\n");
                }
                Statement::If(condition, then, otherwise) => {
                    self.value(condition).and_then(|value| self.run(if value != 0 { then } else { otherwise }))?
                }
                Statement::Twice(body) => self.run(body).and_then(|()| self.run(body))?,
            }
        }
        Some(())
    }
}

pub fn program(dice: &mut Dice) -> Program {
    let typed = dice.long() * dice.pick(&[1, -1]);
    let (function, function_text) = Writer { dice, in_function: true }.block(1);
    let (main, main_text) = Writer { dice, in_function: false }.block(2);
    let source = format!(
        "tipo TM = vetor[2, 3] de inteiro; TK = vetor[3] de inteiro;\nvar inteiro : A, Bê; TM : M; TK : K;\n\
         rotina func F(inteiro : N, X) : inteiro var inteiro : L;\ninicio\n{function_text}se N = 0 entao retorne L; fimse;\n\
         retornar F(N - 1, L) - X;\nfim;\nprog P;\ninicio\nlerint(ender(A));\n{main_text}fim."
    );
    let mut evaluator = Evaluator { function: &function, cells: [0; 10], output: String::new() };
    evaluator.cells[0] = typed;
    let faulted = evaluator.run(&main).is_none();
    let variables = [("A".into(), evaluator.cells[0].into()), ("Bê".into(), evaluator.cells[1].into())].into();
    Program {
        source,
        start_values: Vec::new(),
        input: format!("{typed}\n"),
        expected: Outcome { faulted, output: evaluator.output, variables, result: None },
    }
}
