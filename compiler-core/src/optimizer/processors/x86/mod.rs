//! The 8086, as the optimiser sees it.

mod reading;
mod translation;

use super::InstructionSet;
use crate::machines::x86::cpu::{AX, BP, BX, CX, DI, DX, SI, SP, WORD_REGISTER_NAMES as WORD_REGISTERS};
use crate::machines::x86::notation;
use crate::optimizer::conditions::Condition;
use crate::optimizer::effects::Effects;
use crate::optimizer::op::{Arg, Kind, Op, Register};
use crate::optimizer::places::Places;
use crate::record::Line;

const BYTE_REGISTERS: [&str; 4] = ["AL", "CL", "DL", "BL"];

/// The instructions that are understood. Of two names for one thing, the first is the one that is written.
const OPERATIONS: &[(&str, Kind)] = &[
    ("MOV", Kind::Move),
    ("PUSH", Kind::Move),
    ("POP", Kind::Move),
    ("XCHG", Kind::Exchange),
    ("LEA", Kind::PointAt),
    ("ADD", Kind::Add),
    ("SUB", Kind::Subtract),
    ("ADC", Kind::AddWithCarry),
    ("SBB", Kind::SubtractWithBorrow),
    ("INC", Kind::Increment),
    ("DEC", Kind::Decrement),
    ("AND", Kind::And),
    ("OR", Kind::Or),
    ("XOR", Kind::Xor),
    ("CMP", Kind::Compare),
    ("TEST", Kind::Compare),
    ("NEG", Kind::Negate),
    ("NOT", Kind::Not),
    ("IMUL", Kind::Multiply(true)),
    ("MUL", Kind::Multiply(false)),
    ("IDIV", Kind::Divide(true)),
    ("DIV", Kind::Divide(false)),
    ("CBW", Kind::Extend),
    ("CWD", Kind::SpreadSign),
    ("JMP", Kind::Jump),
    ("LOOP", Kind::CountDown),
    ("CALL", Kind::Call),
    ("RET", Kind::Return),
    ("JE", Kind::Branch(Condition::EQUAL)),
    ("JZ", Kind::Branch(Condition::EQUAL)),
    ("JNE", Kind::Branch(Condition::EQUAL.opposite())),
    ("JNZ", Kind::Branch(Condition::EQUAL.opposite())),
    ("JL", Kind::Branch(Condition::LESS)),
    ("JNGE", Kind::Branch(Condition::LESS)),
    ("JGE", Kind::Branch(Condition::LESS.opposite())),
    ("JNL", Kind::Branch(Condition::LESS.opposite())),
    ("JLE", Kind::Branch(Condition::AT_MOST)),
    ("JNG", Kind::Branch(Condition::AT_MOST)),
    ("JG", Kind::Branch(Condition::AT_MOST.opposite())),
    ("JNLE", Kind::Branch(Condition::AT_MOST.opposite())),
    ("JB", Kind::Branch(Condition::BELOW)),
    ("JC", Kind::Branch(Condition::BELOW)),
    ("JAE", Kind::Branch(Condition::BELOW.opposite())),
    ("JNC", Kind::Branch(Condition::BELOW.opposite())),
    ("JBE", Kind::Branch(Condition::NOT_ABOVE)),
    ("JA", Kind::Branch(Condition::NOT_ABOVE.opposite())),
    ("JS", Kind::Branch(Condition::NEGATIVE)),
    ("JNS", Kind::Branch(Condition::NEGATIVE.opposite())),
    ("JO", Kind::Branch(Condition::OVERFLOWED)),
    ("JNO", Kind::Branch(Condition::OVERFLOWED.opposite())),
];

const fn words(registers: &[Register]) -> Places {
    match registers {
        [] => Places::NONE,
        [first, rest @ ..] => Places::of(*first, 2).with(words(rest)),
    }
}

/// XODO's library routines take their arguments on the stack, and its checks take theirs in registers.
const CONTRACTS: &[(&str, Places, Places)] = &[
    ("READ", Places::NONE, words(&[AX])),
    ("WRITE", words(&[AX]), Places::NONE),
    ("MUL32", words(&[AX, DX, BX, CX]), Places::NONE),
    ("DIV32", words(&[AX, DX, BX, CX]), Places::NONE),
    ("XODO_divide", words(&[AX, DX, BX, CX]), Places::NONE),
    ("XODO_check_index", words(&[AX, DX, CX]), Places::NONE),
    ("XODO_check_pointer", words(&[AX, DX]), Places::NONE),
    ("XODO_check_stack", words(&[CX]), words(&[AX])),
    ("XODO_clear", words(&[CX, BP]), words(&[DI])),
    ("XODO_copy", words(&[AX, DI]), Places::NONE),
    ("XODO_return_text", words(&[AX]), Places::NONE),
    ("XODO_no_result", Places::NONE, Places::NONE),
    ("impint", Places::NONE, words(&[AX, DX])),
    ("impcad", Places::NONE, Places::NONE),
    ("impcar", Places::NONE, Places::NONE),
    ("lerint", Places::NONE, Places::NONE),
    ("lercad", Places::NONE, Places::NONE),
    ("copcad", Places::NONE, Places::NONE),
    ("conccad", Places::NONE, Places::NONE),
    ("cmpcad", Places::NONE, words(&[AX, DX])),
];

const SET: InstructionSet = InstructionSet {
    register_names: &WORD_REGISTERS,
    spare_registers: &[BX, CX, SI, DI, DX],
    stack_pointer: SP,
    frame_pointer: BP,
    address_bytes: 2,
    words_must_be_even: false,
    ignores_case: false,
    product_bytes: 2,
    upper_half: Some(DX),
    contracts: CONTRACTS,
    read: reading::read,
    understand: translation::understand,
    exit,
    are_joined: |first, _| matches!(first.bytes[..], [0xF0 | 0xF2 | 0xF3 | 0x26 | 0x2E | 0x36 | 0x3E]),
    may_return: |line| matches!(line.bytes.first(), Some(0xC2 | 0xCA | 0xCB | 0xCF)),
    add_own_effects,
    allows,
    express: translation::express,
    spell: notation::spell,
};
pub(super) static FOR_NASM: InstructionSet = SET;
pub(super) static FOR_TASM: InstructionSet =
    InstructionSet { ignores_case: true, spell: notation::spell_for_tasm, ..SET };

/// `INT 20h`, or 4Ch put in AH and `INT 21h`. The result is what AX held before that.
fn exit(line: &Line, next: Option<&Line>) -> Option<Op> {
    let calls_dos = next.is_some_and(|next| next.bytes == [0xCD, 0x21]);
    let is_exit = line.bytes == [0xCD, 0x20] || (calls_dos && matches!(line.bytes[..], [0xB8, _, 0x4C] | [0xB4, 0x4C]));
    is_exit.then(|| Op::new(Kind::Exit, 2, Arg::None, Arg::Register(AX)))
}

fn add_own_effects(op: Op, effects: &mut Effects) {
    use Kind::*;
    match op.kind {
        Add | Subtract | AddWithCarry | SubtractWithBorrow | And | Or | Xor | Compare | Negate => {
            effects.sets |= Places::FLAGS
        }
        Increment | Decrement => effects.sets |= Places::FLAGS - Places::CARRY,
        // Intel leaves the other flags undefined, so they may keep their values.
        Multiply(_) => {
            effects.sets |= words(&[DX]) | Places::CARRY | Places::OVERFLOW;
            effects.changes |= Places::FLAGS;
        }
        Divide(_) => {
            effects.reads |= words(&[DX]);
            effects.sets |= words(&[DX]);
            effects.changes |= Places::FLAGS;
        }
        _ => {}
    }
}

fn allows(op: Op) -> bool {
    use Kind::*;
    let Op { kind, size, target, source } = op;
    let is_register = |arg| matches!(arg, Arg::Register(register) if size == 2 || (size == 1 && register <= BX));
    let is_memory = |arg| matches!(arg, Arg::Variable(..) | Arg::Pointed(BX | BP | SI | DI, _));
    // Only a register can say that a byte of memory is meant.
    let is_place = |arg| is_register(arg) || (is_memory(arg) && size == 2);
    let is_constant = matches!(source, Arg::Number(_) | Arg::Address(_));
    match (kind, target, source) {
        // The chip pushes SP as it is afterwards.
        (Move, Arg::Push, other) | (Move, other, Arg::Pop) => {
            size == 2 && is_place(other) && other != Arg::Register(SP)
        }
        (Move | Add | Subtract | AddWithCarry | SubtractWithBorrow | And | Or | Xor | Compare, ..) => {
            (is_register(target) && (is_register(source) || is_memory(source)))
                || (is_memory(target) && is_register(source))
                || (is_place(target) && is_constant)
        }
        (Increment | Decrement, _, Arg::Number(1)) | (Negate | Not, _, Arg::None) => is_place(target),
        (Multiply(_) | Divide(_), Arg::Register(AX), _) => size == 2 && is_place(source),
        (Extend, Arg::Register(AX), _) | (SpreadSign, Arg::Register(DX), Arg::Register(AX)) => size == 2,
        (Exchange, ..) => is_register(target) && is_register(source),
        (PointAt, _, Arg::Pointed(..)) => size == 2 && is_register(target) && is_memory(source),
        (Jump | Branch(_) | Call, Arg::Label(_), _) | (CountDown, Arg::Label(_), Arg::Register(CX)) => true,
        (Return, Arg::None, _) => true,
        _ => false,
    }
}
