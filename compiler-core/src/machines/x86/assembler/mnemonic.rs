//! The 8086's instructions, grouped by how they are encoded.

/// A number is the group's ModR/M `reg` field, unless it is called an opcode.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Mnemonic {
    Mov,
    Arithmetic(u8),
    Test,
    Xchg,
    IncDec(u8),
    Unary(u8),
    Shift(u8),
    Push,
    Pop,
    Lea,
    LoadPointer {
        opcode: u8,
    },
    Jmp,
    Call,
    Conditional {
        opcode: u8,
    },
    Loop {
        opcode: u8,
    },
    /// `None` is plain RET, which in MASM follows its procedure.
    Return {
        far: Option<bool>,
    },
    Int,
    In,
    Out,
    /// AAM and AAD, whose base is an operand that is usually left out.
    Adjust {
        opcode: u8,
    },
    /// MASM's MOVS and its kin, which take their size from their operands.
    String {
        opcode: u8,
    },
    Xlat,
    Esc,
    Plain {
        opcode: u8,
    },
    Prefix {
        opcode: u8,
    },
}

use Mnemonic::*;

/// Sorted by name.
#[rustfmt::skip]
const TABLE: &[(&str, Mnemonic)] = &[
    ("aaa", Plain { opcode: 0x37 }), ("aad", Adjust { opcode: 0xD5 }), ("aam", Adjust { opcode: 0xD4 }),
    ("aas", Plain { opcode: 0x3F }), ("adc", Arithmetic(2)), ("add", Arithmetic(0)), ("and", Arithmetic(4)),
    ("call", Call), ("cbw", Plain { opcode: 0x98 }), ("clc", Plain { opcode: 0xF8 }), ("cld", Plain { opcode: 0xFC }),
    ("cli", Plain { opcode: 0xFA }), ("cmc", Plain { opcode: 0xF5 }), ("cmp", Arithmetic(7)),
    ("cmps", String { opcode: 0xA6 }), ("cmpsb", Plain { opcode: 0xA6 }), ("cmpsw", Plain { opcode: 0xA7 }),
    ("cwd", Plain { opcode: 0x99 }), ("daa", Plain { opcode: 0x27 }), ("das", Plain { opcode: 0x2F }),
    ("dec", IncDec(1)), ("div", Unary(6)), ("esc", Esc), ("fwait", Plain { opcode: 0x9B }),
    ("hlt", Plain { opcode: 0xF4 }), ("idiv", Unary(7)), ("imul", Unary(5)), ("in", In), ("inc", IncDec(0)),
    ("int", Int), ("int3", Plain { opcode: 0xCC }), ("into", Plain { opcode: 0xCE }), ("iret", Plain { opcode: 0xCF }),
    ("ja", Conditional { opcode: 0x77 }), ("jae", Conditional { opcode: 0x73 }), ("jb", Conditional { opcode: 0x72 }),
    ("jbe", Conditional { opcode: 0x76 }), ("jc", Conditional { opcode: 0x72 }), ("jcxz", Loop { opcode: 0xE3 }),
    ("je", Conditional { opcode: 0x74 }), ("jg", Conditional { opcode: 0x7F }), ("jge", Conditional { opcode: 0x7D }),
    ("jl", Conditional { opcode: 0x7C }), ("jle", Conditional { opcode: 0x7E }), ("jmp", Jmp),
    ("jna", Conditional { opcode: 0x76 }), ("jnae", Conditional { opcode: 0x72 }),
    ("jnb", Conditional { opcode: 0x73 }), ("jnbe", Conditional { opcode: 0x77 }),
    ("jnc", Conditional { opcode: 0x73 }), ("jne", Conditional { opcode: 0x75 }), ("jng", Conditional { opcode: 0x7E }),
    ("jnge", Conditional { opcode: 0x7C }), ("jnl", Conditional { opcode: 0x7D }),
    ("jnle", Conditional { opcode: 0x7F }), ("jno", Conditional { opcode: 0x71 }),
    ("jnp", Conditional { opcode: 0x7B }), ("jns", Conditional { opcode: 0x79 }), ("jnz", Conditional { opcode: 0x75 }),
    ("jo", Conditional { opcode: 0x70 }), ("jp", Conditional { opcode: 0x7A }), ("jpe", Conditional { opcode: 0x7A }),
    ("jpo", Conditional { opcode: 0x7B }), ("js", Conditional { opcode: 0x78 }), ("jz", Conditional { opcode: 0x74 }),
    ("lahf", Plain { opcode: 0x9F }), ("lds", LoadPointer { opcode: 0xC5 }), ("lea", Lea),
    ("les", LoadPointer { opcode: 0xC4 }), ("lock", Prefix { opcode: 0xF0 }), ("lods", String { opcode: 0xAC }),
    ("lodsb", Plain { opcode: 0xAC }), ("lodsw", Plain { opcode: 0xAD }), ("loop", Loop { opcode: 0xE2 }),
    ("loope", Loop { opcode: 0xE1 }), ("loopne", Loop { opcode: 0xE0 }), ("loopnz", Loop { opcode: 0xE0 }),
    ("loopz", Loop { opcode: 0xE1 }), ("mov", Mov), ("movs", String { opcode: 0xA4 }),
    ("movsb", Plain { opcode: 0xA4 }), ("movsw", Plain { opcode: 0xA5 }), ("mul", Unary(4)), ("neg", Unary(3)),
    ("nop", Plain { opcode: 0x90 }), ("not", Unary(2)), ("or", Arithmetic(1)), ("out", Out), ("pop", Pop),
    ("popf", Plain { opcode: 0x9D }), ("push", Push), ("pushf", Plain { opcode: 0x9C }), ("rcl", Shift(2)),
    ("rcr", Shift(3)), ("rep", Prefix { opcode: 0xF3 }), ("repe", Prefix { opcode: 0xF3 }),
    ("repne", Prefix { opcode: 0xF2 }), ("repnz", Prefix { opcode: 0xF2 }), ("repz", Prefix { opcode: 0xF3 }),
    ("ret", Return { far: None }), ("retf", Return { far: Some(true) }), ("retn", Return { far: Some(false) }),
    ("rol", Shift(0)), ("ror", Shift(1)), ("sahf", Plain { opcode: 0x9E }), ("sal", Shift(4)),
    ("salc", Plain { opcode: 0xD6 }), ("sar", Shift(7)), ("sbb", Arithmetic(3)), ("scas", String { opcode: 0xAE }),
    ("scasb", Plain { opcode: 0xAE }), ("scasw", Plain { opcode: 0xAF }), ("shl", Shift(4)), ("shr", Shift(5)),
    ("stc", Plain { opcode: 0xF9 }), ("std", Plain { opcode: 0xFD }), ("sti", Plain { opcode: 0xFB }),
    ("stos", String { opcode: 0xAA }), ("stosb", Plain { opcode: 0xAA }), ("stosw", Plain { opcode: 0xAB }),
    ("sub", Arithmetic(5)), ("test", Test), ("wait", Plain { opcode: 0x9B }), ("xchg", Xchg), ("xlat", Xlat),
    ("xlatb", Plain { opcode: 0xD7 }), ("xor", Arithmetic(6)),
];

static KEYS: [u64; TABLE.len()] = {
    let (mut keys, mut index) = ([0; TABLE.len()], 0);
    while index < keys.len() {
        keys[index] = sort_key(TABLE[index].0).unwrap();
        index += 1;
    }
    keys
};

impl Mnemonic {
    pub fn named(word: &str) -> Option<Self> {
        KEYS.binary_search(&sort_key(word)?).ok().map(|index| TABLE[index].1)
    }

    pub fn names() -> impl Iterator<Item = &'static str> {
        TABLE.iter().map(|&(name, _)| name)
    }

    /// Whether its bytes may hold a distance from its own address.
    pub fn is_relative(self) -> bool {
        matches!(self, Jmp | Call | Conditional { .. } | Loop { .. })
    }

    /// The fewest and the most operands that it takes.
    pub fn operand_counts(self) -> (usize, usize) {
        match self {
            Plain { .. } | Prefix { .. } => (0, 0),
            Return { .. } | Adjust { .. } | Xlat => (0, 1),
            IncDec(_) | Unary(_) | Push | Pop | Jmp | Call | Conditional { .. } | Loop { .. } | Int => (1, 1),
            String { opcode: 0xAA.. } => (1, 1),
            _ => (2, 2),
        }
    }
}

/// A short word as one number, in lower case. Numbers compare quicker than text, and in the same order.
const fn sort_key(word: &str) -> Option<u64> {
    let mut letters = [0; 8];
    let Some((start, _)) = letters.split_at_mut_checked(word.len()) else { return None };
    start.copy_from_slice(word.as_bytes());
    letters.make_ascii_lowercase();
    Some(u64::from_be_bytes(letters))
}

#[test]
fn the_table_is_sorted() {
    assert!(Mnemonic::names().is_sorted());
}
