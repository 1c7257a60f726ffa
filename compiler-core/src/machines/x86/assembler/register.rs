use crate::machines::x86::cpu::{BYTE_REGISTER_NAMES, SEGMENT_NAMES, WORD_REGISTER_NAMES};

/// A register, by its class and the number that encodes it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Register {
    Byte(u8),
    Word(u8),
    Segment(u8),
}

impl Register {
    pub fn named(word: &str) -> Option<Self> {
        if word.len() != 2 {
            return None;
        }
        let find = |names: &[&str]| names.iter().position(|name| name.eq_ignore_ascii_case(word)).map(|at| at as u8);
        find(&WORD_REGISTER_NAMES)
            .map(Self::Word)
            .or_else(|| find(&BYTE_REGISTER_NAMES).map(Self::Byte))
            .or_else(|| find(&SEGMENT_NAMES).map(Self::Segment))
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Byte(number) => BYTE_REGISTER_NAMES[usize::from(number)],
            Self::Word(number) => WORD_REGISTER_NAMES[usize::from(number)],
            Self::Segment(number) => SEGMENT_NAMES[usize::from(number)],
        }
    }
}
