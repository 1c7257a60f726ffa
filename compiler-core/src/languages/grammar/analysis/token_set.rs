//! A set of terminals.

use crate::languages::grammar::model::TerminalId;

pub(in crate::languages::grammar) const MOST_TERMINALS: usize = 512;

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::languages::grammar) struct TokenSet([u64; MOST_TERMINALS / 64]);

impl TokenSet {
    pub fn of(terminal: TerminalId) -> Self {
        let mut set = Self::default();
        set.0[terminal / 64] = 1 << (terminal % 64);
        set
    }

    pub fn has(&self, terminal: TerminalId) -> bool {
        self.0[terminal / 64] & 1 << (terminal % 64) != 0
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub fn with(&self, other: &Self) -> Self {
        self.combine(other, |own, other| own | other)
    }

    pub fn without(&self, other: &Self) -> Self {
        self.combine(other, |own, other| own & !other)
    }

    pub fn shared_with(&self, other: &Self) -> Self {
        self.combine(other, |own, other| own & other)
    }

    pub fn members(self) -> impl Iterator<Item = TerminalId> {
        (0..MOST_TERMINALS).filter(move |&terminal| self.has(terminal))
    }

    pub fn least(&self) -> Option<TerminalId> {
        let word = self.0.iter().position(|&word| word != 0)?;
        Some(64 * word + self.0[word].trailing_zeros() as usize)
    }

    fn combine(&self, other: &Self, combine: fn(u64, u64) -> u64) -> Self {
        let mut result = *self;
        for (own, &other) in result.0.iter_mut().zip(&other.0) {
            *own = combine(*own, other);
        }
        result
    }
}
