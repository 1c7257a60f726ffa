/// The number is the operation code: the first two digits of an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operation {
    Read = 10,
    Write = 11,
    Load = 20,
    Store = 21,
    Add = 30,
    Subtract = 31,
    Divide = 32,
    Multiply = 33,
    Remainder = 34,
    Power = 35,
    Branch = 40,
    BranchNegative = 41,
    BranchZero = 42,
    Halt = 43,
}

use Operation::*;

impl Operation {
    /// The operation of a word and its operand, if the word is an instruction.
    pub fn decode(word: i32) -> Option<(Self, usize)> {
        let operation = match word / 100 {
            code @ 10..=11 => [Read, Write][code as usize - 10],
            code @ 20..=21 => [Load, Store][code as usize - 20],
            code @ 30..=35 => [Add, Subtract, Divide, Multiply, Remainder, Power][code as usize - 30],
            code @ 40..=43 => [Branch, BranchNegative, BranchZero, Halt][code as usize - 40],
            _ => return None,
        };
        Some((operation, word as usize % 100))
    }

    pub fn encode(self, operand: usize) -> i32 {
        100 * self as i32 + operand as i32 % 100
    }

    /// The name that the book's simulator gives it.
    pub fn name(self) -> &'static str {
        match self {
            Read => "READ",
            Write => "WRITE",
            Load => "LOAD",
            Store => "STORE",
            Add => "ADD",
            Subtract => "SUBTRACT",
            Divide => "DIVIDE",
            Multiply => "MULTIPLY",
            Remainder => "REMAINDER",
            Power => "POWER",
            Branch => "BRANCH",
            BranchNegative => "BRANCHNEG",
            BranchZero => "BRANCHZERO",
            Halt => "HALT",
        }
    }

    pub fn branches(self) -> bool {
        matches!(self, Branch | BranchNegative | BranchZero)
    }

    pub fn writes_memory(self) -> bool {
        matches!(self, Read | Store)
    }

    pub fn reads_memory(self) -> bool {
        !(self.branches() || self.writes_memory() || self == Halt)
    }

    /// What a word means as an instruction, such as `LOAD 98`.
    pub fn disassemble(word: i32) -> Option<alloc::string::String> {
        let (operation, cell) = Self::decode(word)?;
        Some(if operation == Halt { Halt.name().into() } else { alloc::format!("{} {cell:02}", operation.name()) })
    }
}
