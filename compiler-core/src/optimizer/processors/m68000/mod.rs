//! The 68000, as the optimiser sees it.

mod reading;
mod translation;

use super::InstructionSet;
use crate::machines::m68000::cpu::{A0, REGISTER_NAMES as REGISTERS, SP};
use crate::machines::m68000::notation;
use crate::optimizer::conditions::Condition;
use crate::optimizer::effects::Effects;
use crate::optimizer::op::{Arg, Kind, Op, Register};
use crate::optimizer::places::Places;
use crate::record::Line;

const D0: Register = 0;
const D7: Register = 7;
const A6: Register = 14;

/// An operation without a size, and with each.
macro_rules! sized {
    ($name:literal) => {
        [$name, concat!($name, ".B"), concat!($name, ".W"), concat!($name, ".L")]
    };
}

/// The instructions that are understood, but for those in [`CONDITIONS`]. Of two names for one thing, the first is the one
/// that is written.
const OPERATIONS: &[([&str; 4], Kind)] = &[
    (sized!("MOVE"), Kind::Move),
    (sized!("MOVEA"), Kind::Move),
    (sized!("MOVEQ"), Kind::Move),
    (sized!("CLR"), Kind::Move),
    (sized!("EXG"), Kind::Exchange),
    (sized!("LEA"), Kind::PointAt),
    (sized!("PEA"), Kind::PointAt),
    (sized!("ADD"), Kind::Add),
    (sized!("ADDI"), Kind::Add),
    (sized!("ADDA"), Kind::Add),
    (sized!("SUB"), Kind::Subtract),
    (sized!("SUBI"), Kind::Subtract),
    (sized!("SUBA"), Kind::Subtract),
    (sized!("ADDQ"), Kind::Increment),
    (sized!("SUBQ"), Kind::Decrement),
    (sized!("AND"), Kind::And),
    (sized!("ANDI"), Kind::And),
    (sized!("OR"), Kind::Or),
    (sized!("ORI"), Kind::Or),
    (sized!("EOR"), Kind::Xor),
    (sized!("EORI"), Kind::Xor),
    (sized!("CMP"), Kind::Compare),
    (sized!("CMPI"), Kind::Compare),
    (sized!("TST"), Kind::Compare),
    (sized!("NEG"), Kind::Negate),
    (sized!("NOT"), Kind::Not),
    (sized!("MULS"), Kind::Multiply(true)),
    (sized!("MULU"), Kind::Multiply(false)),
    (sized!("DIVS"), Kind::Divide(true)),
    (sized!("DIVU"), Kind::Divide(false)),
    (sized!("EXT"), Kind::Extend),
    (sized!("LINK"), Kind::Link),
    (sized!("UNLK"), Kind::Unlink),
    (sized!("BRA"), Kind::Jump),
    (sized!("JMP"), Kind::Jump),
    (sized!("DBRA"), Kind::CountDown),
    (sized!("DBF"), Kind::CountDown),
    (sized!("BSR"), Kind::Call),
    (sized!("JSR"), Kind::Call),
    (sized!("RTS"), Kind::Return),
];

/// The branch and the set for each. Those that test V alone are left out, since a division looks for them after itself.
const CONDITIONS: &[(&str, &str, Condition)] = &[
    ("BEQ", "SEQ", Condition::EQUAL),
    ("BNE", "SNE", Condition::EQUAL.opposite()),
    ("BLT", "SLT", Condition::LESS),
    ("BGE", "SGE", Condition::LESS.opposite()),
    ("BLE", "SLE", Condition::AT_MOST),
    ("BGT", "SGT", Condition::AT_MOST.opposite()),
    ("BCS", "SCS", Condition::BELOW),
    ("BCC", "SCC", Condition::BELOW.opposite()),
    ("BLS", "SLS", Condition::NOT_ABOVE),
    ("BHI", "SHI", Condition::NOT_ABOVE.opposite()),
    ("BMI", "SMI", Condition::NEGATIVE),
    ("BPL", "SPL", Condition::NEGATIVE.opposite()),
];

const LONGS: Places = Places::whole(D0).with(Places::whole(D7));

pub(super) static SET: InstructionSet = InstructionSet {
    register_names: &REGISTERS,
    spare_registers: &[1, 2, 3, 4, 5, 6, 7],
    stack_pointer: SP,
    frame_pointer: A6,
    address_bytes: 4,
    words_must_be_even: true,
    ignores_case: true,
    product_bytes: 4,
    upper_half: None,
    contracts: &[
        ("READ", Places::NONE, Places::whole(D0)),
        ("WRITE", Places::of(D0, 2), Places::NONE),
        ("MUL32", LONGS, Places::NONE),
        ("DIV32", LONGS, Places::NONE),
    ],
    read: reading::read,
    understand: translation::understand,
    exit,
    are_joined,
    may_return: |line| matches!(line.bytes[..], [0x4E, 0x73 | 0x77]),
    add_own_effects,
    allows,
    express: translation::express,
    spell: notation::spell,
};

/// SIMHALT ends a fragment, whose result may be a long. A whole program ends with the book's word, or with task 9.
fn exit(line: &Line, next: Option<&Line>) -> Option<Op> {
    let calls_console = next.is_some_and(|next| next.bytes == [0x4E, 0x4F]);
    let result_bytes = match line.bytes[..] {
        [0xFF, 0xFF, 0xFF, 0xFF] => 4,
        [0xA0, 0x1E] => 2,
        [0x70, 9] | [0x10 | 0x30, 0x3C, 0, 9] if calls_console => 4,
        _ => return None,
    };
    Some(Op::new(Kind::Exit, result_bytes, Arg::None, Arg::Register(D0)))
}

/// A quotient that does not fit is a fault, unless the next instruction looks at V.
fn are_joined(first: &Line, second: &Line) -> bool {
    let is_division = matches!(first.bytes[..], [0x80..=0x8F, 0xC0..=0xFF, ..]);
    is_division && matches!(second.bytes[..], [0x58 | 0x59 | 0x68 | 0x69, ..] | [0x40, 0xC0..=0xFF, ..] | [0x4E, 0x76])
}

fn add_own_effects(op: Op, effects: &mut Effects) {
    use Kind::*;
    let sets_address = op.register().is_some_and(|register| register >= A0) && op.kind != Compare;
    match op.kind {
        _ if sets_address => {}
        Add | Subtract | Increment | Decrement | Negate => effects.sets |= Places::FLAGS,
        Move | And | Or | Xor | Not | Compare | Extend => effects.sets |= Places::CONDITIONS,
        Multiply(_) | Divide(_) => {
            let whole = op.register().map_or(Places::NONE, Places::whole);
            effects.sets |= whole | Places::CONDITIONS;
            if matches!(op.kind, Divide(_)) {
                effects.reads |= whole;
            }
        }
        _ => {}
    }
}

fn allows(op: Op) -> bool {
    use Kind::*;
    let Op { kind, size, target, source } = op;
    let is_data = |arg| matches!(arg, Arg::Register(D0..=D7));
    let is_address = |arg| matches!(arg, Arg::Register(A0..));
    let is_memory = |arg| matches!(arg, Arg::Variable(_, 0) | Arg::Pointed(A0.., _));
    let is_number = matches!(source, Arg::Number(_));
    let is_place = is_data(target) || is_memory(target);
    let is_value = is_data(source) || is_memory(source) || is_number || source == Arg::Pop;
    let is_any_source = is_value || (is_address(source) && size > 1);
    match kind {
        Move if is_address(target) => size == 4 && (is_any_source || matches!(source, Arg::Address(_))),
        Move if target == Arg::Push => is_any_source && source != Arg::Pop && source != Arg::Register(SP),
        Move => is_place && is_any_source,
        Add | Subtract if is_address(target) => size == 4 && is_number,
        Increment | Decrement => {
            matches!(source, Arg::Number(1..=8)) && (is_place || (is_address(target) && size == 4))
        }
        Add | Subtract | Compare if is_data(target) => is_any_source,
        And | Or if is_data(target) => is_value,
        Add | Subtract | And | Or | Xor => is_place && (is_data(source) || is_number),
        Compare => is_memory(target) && is_number,
        Negate | Not => is_place,
        Multiply(_) | Divide(_) => size == 2 && is_data(target) && is_value,
        Extend => size > 1 && is_data(target),
        SetIf(_) => size == 1 && is_data(target),
        Exchange => size == 4 && is_data(target) && is_data(source),
        PointAt => (is_address(target) || target == Arg::Push) && is_memory(source),
        Link | Unlink => is_address(source),
        CountDown => is_data(source) && op.label().is_some(),
        Jump | Branch(_) | Call => op.label().is_some(),
        Return => true,
        _ => false,
    }
}
