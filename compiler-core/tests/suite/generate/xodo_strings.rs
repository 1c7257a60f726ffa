//! The statements on strings that generated XODO programs have.

use super::Dice;

pub const NAMES: [&str; 2] = ["S", "T"];
/// A function that gives a string of its own frame, and a procedure that changes its caller's.
pub const ROUTINES: &str = "func Eco(cadeia : C) : cadeia var cadeia : L; inicio L <- C; conccad(L, C); retorne L; fim;\n\
                            proc Grita(cadeia : C) inicio conccad(C, \"!\"); fim;\n";
const LONGEST: usize = 128;
/// Each as it is written, and as it is meant.
const PIECES: [(&str, &str); 6] = [("\\n", "\n"), ("\\\"", "\""), ("Z", "Z"), ("a", "a"), ("é", "é"), ("ã", "ã")];

pub enum Text {
    Literal(String),
    Variable(usize),
    Echoed(Box<Text>),
}

pub enum Statement {
    Assign(usize, Text),
    Append(usize, Text),
    Shout(usize),
    Print(Text),
    /// Prints -1, 0 or 1.
    Compare(Text, Text),
}

fn text(dice: &mut Dice) -> (Text, String) {
    match dice.below(5) {
        0 | 1 => {
            let length = dice.pick(&[0, 1, 2, 3, 40]);
            let (written, meant): (String, String) = (0..length).map(|_| dice.pick(&PIECES)).unzip();
            (Text::Literal(meant), format!("\"{written}\""))
        }
        2 | 3 => {
            let which = dice.below(2);
            (Text::Variable(which), NAMES[which].into())
        }
        _ => {
            let (inner, written) = text(dice);
            (Text::Echoed(inner.into()), format!("Eco({written})"))
        }
    }
}

pub fn statement(dice: &mut Dice) -> (Statement, String) {
    let (which, (value, written)) = (dice.below(2), text(dice));
    let name = NAMES[which];
    match dice.below(6) {
        0 => (Statement::Assign(which, value), format!("{name} <- {written};\n")),
        1 => (Statement::Assign(which, value), format!("copcad({name}, {written});\n")),
        2 => (Statement::Append(which, value), format!("conccad({name}, {written});\n")),
        3 => (Statement::Shout(which), format!("Grita({name});\n")),
        4 => (Statement::Print(value), format!("impcad({written});\n")),
        _ => {
            let (other, second) = text(dice);
            (Statement::Compare(value, other), format!("cmpcad({written}, {second}, ender(R)); impint(R); R <- 0;\n"))
        }
    }
}

/// The values of [`NAMES`].
#[derive(Default)]
pub struct Strings(pub [String; 2]);

impl Strings {
    /// Gives what the statement prints, or nothing if a string grows too long.
    pub fn run(&mut self, statement: &Statement) -> Option<String> {
        match statement {
            Statement::Assign(which, text) => self.0[*which] = self.value(text)?,
            Statement::Append(which, text) => self.0[*which] = joined(&self.0[*which], &self.value(text)?)?,
            Statement::Shout(which) => self.0[*which] = joined(&self.0[*which], "!")?,
            Statement::Print(text) => return self.value(text),
            Statement::Compare(first, second) => {
                let order = ranks(&self.value(first)?).cmp(&ranks(&self.value(second)?));
                return Some((order as i8).to_string());
            }
        }
        Some(String::new())
    }

    fn value(&self, text: &Text) -> Option<String> {
        match text {
            Text::Literal(meant) => Some(meant.clone()),
            Text::Variable(which) => Some(self.0[*which].clone()),
            Text::Echoed(inner) => self.value(inner).and_then(|value| joined(&value, &value)),
        }
    }
}

fn joined(first: &str, second: &str) -> Option<String> {
    Some(format!("{first}{second}")).filter(|both| both.chars().count() <= LONGEST)
}

/// In code page 850, é comes before ã.
fn ranks(text: &str) -> Vec<Option<usize>> {
    text.chars().map(|character| "\n!\"Zaéã".find(character)).collect()
}
