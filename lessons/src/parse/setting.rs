use compiler_core::Language;

use super::{Line, Read, error};
use crate::catalog::Catalog;
use crate::lesson::Setup;
use crate::wording as say;

/// The value of `hidden` in the students' copy.
pub(crate) const WITHHELD: &str = "withheld";

/// One `name: value` line.
pub(super) struct Setting<'a> {
    pub line: usize,
    pub name: &'a str,
    pub value: &'a str,
}

impl<'a> Setting<'a> {
    pub fn all(lines: &[Line<'a>]) -> Read<Vec<Self>> {
        let read = |&(line, text): &Line<'a>| match text.split_once(':') {
            Some((name, value)) => Ok(Self { line, name: name.trim(), value: value.trim() }),
            None => error(line, say::not_a_setting()),
        };
        lines.iter().filter(|(_, text)| !text.trim().is_empty()).map(read).collect()
    }

    pub fn unknown<T>(&self, known: &str) -> Read<T> {
        error(self.line, say::unknown_setting(&self.name, &known))
    }

    pub fn bad<T>(&self, form: &str) -> Read<T> {
        error(self.line, say::bad_value(&self.value, &form))
    }

    pub fn words(&self) -> impl Iterator<Item = &'a str> {
        self.value.split([' ', ',']).filter(|word| !word.is_empty())
    }

    pub fn yes_or_no(&self) -> Read<bool> {
        match self.value {
            "yes" => Ok(true),
            "no" => Ok(false),
            _ => self.bad("yes, no"),
        }
    }

    pub fn language(&self, catalog: &Catalog) -> Read<Language> {
        let known = || Language::menu().map(|(id, _)| id).chain(["grammar"]).collect::<Vec<_>>().join(", ");
        catalog.language(self.value).map_or_else(|| self.bad(&known()), Ok)
    }

    pub fn count(&self) -> Read<u64> {
        self.value.parse().or_else(|_| self.bad("1000"))
    }

    /// `yes`, which gives no words, or `no`, or some words.
    pub fn words_if_any(&self) -> Option<String> {
        (self.value != "no").then(|| if self.value == "yes" { "" } else { self.value }.into())
    }

    /// Whether something is hidden, and whether it has been taken out for that.
    pub fn hiding(&self) -> Read<(bool, bool)> {
        if self.value == WITHHELD { Ok((false, true)) } else { Ok((self.yes_or_no()?, false)) }
    }

    /// Takes `set` and `input`, and says whether this was one.
    pub fn adds_to(&self, setup: &mut Setup) -> Read<bool> {
        match self.name {
            "input" => setup.input.extend([self.value, "\n"]),
            "set" => {
                for pair in self.value.split(',') {
                    let parsed = pair
                        .split_once('=')
                        .and_then(|(name, value)| Some((name.trim().into(), value.trim().parse().ok()?)));
                    setup.start_values.push(parsed.map_or_else(|| self.bad("A = 1, B = -2"), Ok)?);
                }
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}
