//! The forms that programs use most, each of which has a [shortcut](super::shortcuts).

use super::instruction::Op::{self, *};
use super::instruction::Place::{self, Immediate, Memory, Nowhere, Register};
use super::{Form, Guard};

const WORDS: &[bool] = &[true];
const BYTES: &[bool] = &[false];
const BOTH: &[bool] = &[true, false];

/// A target and a source.
type Operands = (Place, Place);
const NOTHING: &[Operands] = &[(Nowhere, Nowhere)];
const A_NUMBER: &[Operands] = &[(Immediate, Nowhere)];
const A_REGISTER: &[Operands] = &[(Register, Nowhere)];
const ANY_ONE: &[Operands] = &[(Register, Nowhere), (Memory, Nowhere)];
const TWO_REGISTERS: &[Operands] = &[(Register, Register)];
const NO_MEMORY: &[Operands] = &[(Register, Register), (Register, Immediate)];
const TO_A_REGISTER: &[Operands] = &[(Register, Register), (Register, Immediate), (Register, Memory)];
const ANY_TWO: &[Operands] =
    &[(Register, Register), (Register, Immediate), (Register, Memory), (Memory, Register), (Memory, Immediate)];

#[rustfmt::skip]
const CONDITIONAL_JUMPS: &[Op] = &[
    JumpIf(2), JumpIf(3), JumpIf(4), JumpIf(5), JumpIf(6), JumpIf(7), JumpIf(8), JumpIf(9),
    JumpIf(12), JumpIf(13), JumpIf(14), JumpIf(15),
];

/// Operations, widths and operands.
type Row = (&'static [Op], &'static [bool], &'static [Operands], Guard);

/// Each row stands for every combination of those. A guard has shortcuts of its own.
/// A form belongs here only if it changes neither CS nor TF, and changes nothing when it fails.
const ROWS: &[Row] = &[
    (&[Mov, Add, Sub, Cmp], BOTH, ANY_TWO, Guard::None),
    (&[And, Or, Xor, Test], BOTH, NO_MEMORY, Guard::None),
    (&[Adc, Sbb], WORDS, NO_MEMORY, Guard::None),
    (&[Xchg], BOTH, TWO_REGISTERS, Guard::None),
    (&[Lea], WORDS, &[(Register, Memory)], Guard::None),
    (&[Inc, Dec], BOTH, ANY_ONE, Guard::None),
    (&[Push, Idiv], WORDS, ANY_ONE, Guard::None),
    (&[Pop, Neg, Not, Imul], WORDS, A_REGISTER, Guard::None),
    (&[Mul, Div], BOTH, A_REGISTER, Guard::None),
    (&[Shl, Shr], BOTH, &[(Register, Immediate)], Guard::None),
    (&[Sar, Rol, Rcl, Rcr], WORDS, &[(Register, Immediate)], Guard::None),
    (&[Shl, Shr], WORDS, TWO_REGISTERS, Guard::None),
    (&[Lods, Stos], BOTH, NOTHING, Guard::None),
    (&[Movs], BYTES, NOTHING, Guard::None),
    (&[Cbw, Cwd, Nop, Ret], WORDS, NOTHING, Guard::None),
    (CONDITIONAL_JUMPS, WORDS, A_NUMBER, Guard::None),
    (&[Loop, Jcxz, Jmp, Call, Ret], WORDS, A_NUMBER, Guard::None),
    (&[Add], WORDS, &[(Register, Immediate)], Guard::StackShrinks),
    (&[Mov], WORDS, TWO_REGISTERS, Guard::StackShrinks),
    // The arithmetic of the book's code
    (&[Add], WORDS, TWO_REGISTERS, Guard::WordSum),
    (&[Sub], WORDS, TWO_REGISTERS, Guard::WordDifference),
    (&[Mul, Imul], WORDS, A_REGISTER, Guard::WordProduct),
    (&[Neg], WORDS, A_REGISTER, Guard::WordNegation),
    (&[Add], WORDS, TWO_REGISTERS, Guard::LongSum),
    (&[Sub], WORDS, TWO_REGISTERS, Guard::LongDifference),
    (&[Call], WORDS, A_NUMBER, Guard::LongProduct),
    (&[Neg], WORDS, A_REGISTER, Guard::LongNegation),
    // What the optimiser makes of that
    (&[Add, Sub], WORDS, TO_A_REGISTER, Guard::Own),
    (&[Adc], WORDS, TWO_REGISTERS, Guard::Own),
    (&[Sbb], WORDS, &[(Register, Immediate)], Guard::Own),
    (&[Inc, Dec, Imul], WORDS, ANY_ONE, Guard::Own),
    (&[Sub], WORDS, &[(Register, Memory)], Guard::OwnReversed),
];

pub(super) const COUNT: usize = {
    let (mut count, mut row) = (0, 0);
    while row < ROWS.len() {
        count += ROWS[row].0.len() * ROWS[row].1.len() * ROWS[row].2.len();
        row += 1;
    }
    count
};

/// The [`ROWS`], written out.
pub(super) const FORMS: [(Form, Guard); COUNT] = {
    let mut forms = [(Form { op: Nop, wide: true, target: Nowhere, source: Nowhere }, Guard::None); COUNT];
    let (mut next, mut row) = (0, 0);
    while row < ROWS.len() {
        let ((ops, widths, operands, guard), mut index) = (ROWS[row], 0);
        while index < ops.len() * widths.len() * operands.len() {
            let (op, wide) = (ops[index % ops.len()], widths[index / ops.len() % widths.len()]);
            let (target, source) = operands[index / ops.len() / widths.len()];
            forms[next] = (Form { op, wide, target, source }, guard);
            (next, index) = (next + 1, index + 1);
        }
        row += 1;
    }
    forms
};

/// The index among the [`FORMS`] of the first on words that is like this.
macro_rules! index_of {
    ($op:pat, $target:pat, $source:pat) => {{
        let mut index = 0;
        while !matches!(FORMS[index].0, Form { op: $op, wide: true, target: $target, source: $source }) {
            index += 1;
        }
        index as u8
    }};
}

const LOAD: u8 = index_of!(Mov, Register, Memory);
const LOAD_NUMBER: u8 = index_of!(Mov, Register, Immediate);
const COPY: u8 = index_of!(Mov, Register, Register);
const PUSH: u8 = index_of!(Push, Register, Nowhere);
const POP: u8 = index_of!(Pop, Register, Nowhere);

/// Indices of [`FORMS`] that compilers often emit in a row. To pick a shortcut takes longer than most instructions do,
/// and a pair is picked once. The first of a pair never jumps.
pub(super) const PAIRS: [(u8, u8); 12] = [
    (LOAD, PUSH),
    (LOAD, POP),
    (LOAD, LOAD),
    (LOAD_NUMBER, POP),
    (LOAD_NUMBER, index_of!(Cwd, Nowhere, Nowhere)),
    (LOAD_NUMBER, index_of!(JumpIf(4), Immediate, Nowhere)),
    (COPY, COPY),
    (PUSH, PUSH),
    (PUSH, LOAD),
    (POP, POP),
    (index_of!(Cmp, Register, Register), index_of!(JumpIf(12), Immediate, Nowhere)),
    (index_of!(Xor, Register, Register), index_of!(Jmp, Immediate, Nowhere)),
];
