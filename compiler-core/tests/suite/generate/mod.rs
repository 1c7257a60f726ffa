//! Random programs, each with the result that an evaluator of the language's meaning gives it.

mod crenshaw;

use std::collections::BTreeMap;

pub use crenshaw::LANGUAGES;

pub struct Program {
    pub source: String,
    pub start_values: Vec<(String, i64)>,
    pub input: String,
    pub expected: Outcome,
}

#[derive(Debug, Default, PartialEq)]
pub struct Outcome {
    pub faulted: bool,
    pub output: String,
    pub variables: BTreeMap<String, i64>,
    /// The value of a program that is one expression.
    pub result: Option<i64>,
}

pub fn program(language: &str, seed: u64) -> Program {
    crenshaw::program(language, &mut Dice(seed))
}

/// SplitMix64.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ mixed >> 31) % bound as u64) as usize
    }

    pub fn one_in(&mut self, chances: usize) -> bool {
        self.below(chances) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// Mostly small, and now and then at the edge of a 16-bit word.
    pub fn word(&mut self) -> i16 {
        if self.one_in(6) {
            self.pick(&[i16::MIN, i16::MIN + 1, i16::MAX, i16::MAX - 1, 255, 256, -256])
        } else {
            self.below(41) as i16 - 20
        }
    }
}
