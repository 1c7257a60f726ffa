//! An instruction, decoded.

/// What an instruction does. Aliases and encodings of one operation share a variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub(crate) enum Op {
    Add, Or, Adc, Sbb, And, Sub, Xor, Cmp, Test,
    Inc, Dec, Not, Neg, Mul, Imul, Div, Idiv,
    /// `Setmo`, undocumented, sets its operand to minus one.
    Rol, Ror, Rcl, Rcr, Shl, Shr, Setmo, Sar,
    Daa, Das, Aaa, Aas, Aam, Aad, Cbw, Cwd, Salc,
    Mov, Xchg, Lea, Les, Lds, Xlat, In, Out,
    Push, Pop, Pushf, Popf, Sahf, Lahf,
    Movs, Cmps, Stos, Lods, Scas,
    /// A conditional jump. The number is the low half of its opcode.
    JumpIf(u8),
    Loopne, Loope, Loop, Jcxz,
    Jmp, JmpFar, Call, CallFar, Ret, RetFar, Int, Into, Iret,
    Cmc, Clc, Stc, Cli, Sti, Cld, Std,
    Nop, Wait, Esc, Hlt,
    /// An encoding whose effect on a real chip depends on its inner state, such as LEA of a register.
    Undefined,
}

impl Op {
    /// Whether it may push a return address.
    pub fn is_call(self) -> bool {
        matches!(self, Self::Call | Self::CallFar | Self::Int | Self::Into)
    }
}

/// Where an operand is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Nowhere,
    Register,
    Memory,
    Immediate,
}

/// The part of an instruction that decides which code the executor runs for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    pub op: Op,
    /// It works on words, not bytes.
    pub wide: bool,
    pub target: Place,
    pub source: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Repeat {
    Once,
    WhileEqual,
    WhileUnequal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Instruction {
    pub form: Form,
    pub length: u8,
    pub target_register: u8,
    pub source_register: u8,
    /// The memory operand is at `segment:[base + index + displacement]`; the first three are registers.
    pub segment: u8,
    pub base: u8,
    pub index: u8,
    /// For a far jump to a given address, its segment.
    pub displacement: u16,
    /// For a relative jump, its distance.
    pub immediate: u16,
    pub repeat: Repeat,
}
