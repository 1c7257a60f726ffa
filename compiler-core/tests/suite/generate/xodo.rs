//! Programs in XODO, with a matrix, pointers, locals, strings and a recursive function, in one file or several.

use compiler_core::Value;

use super::xodo_strings::{self, Strings};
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
    /// With the index of its counter.
    Twice(usize, Vec<Statement>),
    OnStrings(xodo_strings::Statement),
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
        if self.dice.one_in(3) {
            let (statement, text) = xodo_strings::statement(self.dice);
            return (Statement::OnStrings(statement), text);
        }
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
                (Statement::Twice(depth, body), format!("{counter} <- 0; {form};\n"))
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
    counters: [i32; 3],
    strings: Strings,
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
                Statement::Twice(counter, body) => {
                    self.counters[*counter] = 0;
                    for _ in 0..2 {
                        self.run(body)?;
                        self.counters[*counter] += 1;
                    }
                }
                Statement::OnStrings(statement) => self.output += &self.strings.run(statement)?,
            }
        }
        Some(())
    }
}

impl Evaluator<'_> {
    fn variables(&self) -> Vec<(&'static str, Value)> {
        let number = |&value: &i32| Value::Number(value.into());
        let list = |values: &[i32]| Value::List(values.iter().map(number).collect());
        let [first, second] = self.strings.0.clone().map(Value::Text);
        vec![
            ("A", number(&self.cells[0])),
            ("Bê", number(&self.cells[1])),
            ("M", Value::List(self.cells[2..8].chunks(3).map(list).collect())),
            ("K", list(&self.counters)),
            ("R", number(&0)),
            (xodo_strings::NAMES[0], first),
            (xodo_strings::NAMES[1], second),
        ]
    }
}

/// The types, and the variables that every file uses.
fn declarations(visibility: &str) -> String {
    let variables = ["inteiro : A, Bê, R", "TM : M", "TK : K", "cadeia : S, T"];
    let variables = variables.map(|declaration| format!("{visibility} {declaration}; ")).concat();
    format!("tipo TM = vetor[2, 3] de inteiro; TK = vetor[3] de inteiro;\nvar {variables}\n")
}

/// Each file of several has a private routine of one name, which must not be mistaken for another's.
fn files(function: &str, main: &str, dice: &mut Dice) -> Vec<String> {
    let own = |value| format!("privado func Meu : inteiro inicio retorne {value}; fim;\n");
    let function = format!(
        "func F(inteiro : N, X) : inteiro var inteiro : L;\ninicio\n{function}se N = 0 entao retorne L; fimse;\n\
         retornar F(N - Meu, L) - X;\nfim;\n{}",
        own(1)
    );
    let main = format!("prog P;\ninicio\nlerint(ender(A));\n{main}fim.");
    if dice.one_in(2) {
        return vec![format!("{}rotina {function}{}{main}", declarations(""), xodo_strings::ROUTINES)];
    }
    let [for_main, for_function] = dice.pick(&[["publico", "externo"], ["externo", "publico"]]).map(declarations);
    let mut files = vec![
        format!("{for_main}rotina {}{main}", own(2)),
        format!("{for_function}rotina {function}"),
        format!("rotina {}{}", own(3), xodo_strings::ROUTINES),
    ];
    files.swap(0, dice.below(3));
    files.swap(1, 1 + dice.below(2));
    files
}

pub fn program(dice: &mut Dice) -> Program {
    let typed = dice.long() * dice.pick(&[1, -1]);
    let (function, function_text) = Writer { dice, in_function: true }.block(1);
    let (main, main_text) = Writer { dice, in_function: false }.block(2);
    let mut files = files(&function_text, &main_text, dice);

    let (strings, output) = Default::default();
    let mut evaluator = Evaluator { function: &function, cells: [0; 10], counters: [0; 3], strings, output };
    evaluator.cells[0] = typed;
    let faulted = evaluator.run(&main).is_none();
    let variables = evaluator.variables().into_iter().map(|(name, value)| (name.into(), value)).collect();
    Program {
        source: files.remove(0),
        modules: files,
        start_values: Vec::new(),
        input: format!("{typed}\n"),
        expected: Outcome { faulted, output: evaluator.output, variables, result: None },
    }
}
