//! The flags, worked out on demand: arithmetic stores its result and its carries, and no more.

pub(crate) const FLAG_NAMES: [(&str, u16); 9] = [
    ("ZF", Flags::ZERO),
    ("SF", Flags::SIGN),
    ("CF", Flags::CARRY),
    ("OF", Flags::OVERFLOW),
    ("PF", Flags::PARITY),
    ("AF", Flags::AUXILIARY),
    ("DF", Flags::DIRECTION),
    ("IF", Flags::INTERRUPT),
    ("TF", Flags::TRAP),
];

// Were a `Cpu` aligned to four bytes, LLVM would read some registers with their neighbours, which stalls after a write.
#[repr(Rust, packed(2))]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Flags {
    /// The last result, its sign extended to 16 bits.
    result: u16,
    /// The carry out of each bit of the last result, a byte's top two moved up to a word's.
    /// Two more bits flip the sign and parity of `result`, since POPF can ask for a zero that is negative.
    carries: u32,
    /// TF, IF and DF.
    control: u16,
}

const FLIP_SIGN: u32 = 1 << 16;
const FLIP_PARITY: u32 = 1 << 17;
const TOP_CARRIES: u32 = 0xC000;
const NIBBLE_CARRY: u32 = 8;

impl Flags {
    pub const CARRY: u16 = 1;
    pub const PARITY: u16 = 1 << 2;
    pub const AUXILIARY: u16 = 1 << 4;
    pub const ZERO: u16 = 1 << 6;
    pub const SIGN: u16 = 1 << 7;
    pub const TRAP: u16 = 1 << 8;
    pub const INTERRUPT: u16 = 1 << 9;
    pub const DIRECTION: u16 = 1 << 10;
    pub const OVERFLOW: u16 = 1 << 11;
    const ALWAYS_SET: u16 = 0xF002;

    /// Whether one flag is set.
    #[inline(always)]
    pub fn has(&self, flag: u16) -> bool {
        match flag {
            Self::CARRY => self.carries & 0x8000 != 0,
            Self::OVERFLOW => (self.carries ^ self.carries << 1) & 0x8000 != 0,
            Self::AUXILIARY => self.carries & NIBBLE_CARRY != 0,
            Self::ZERO => self.result == 0,
            Self::SIGN => (self.result & 0x8000 != 0) != (self.carries & FLIP_SIGN != 0),
            Self::PARITY => (self.result as u8).count_ones().is_multiple_of(2) != (self.carries & FLIP_PARITY != 0),
            _ => self.control & flag != 0,
        }
    }

    pub fn word(&self) -> u16 {
        FLAG_NAMES.iter().filter(|&&(_, flag)| self.has(flag)).fold(Self::ALWAYS_SET, |word, &(_, flag)| word | flag)
    }

    pub fn set_word(&mut self, word: u16) {
        let when = |flag, bits| if word & flag != 0 { bits } else { 0 };
        self.result = if word & Self::ZERO != 0 { 0 } else { 0x100 };
        self.carries = when(Self::AUXILIARY, NIBBLE_CARRY)
            | when(Self::SIGN, FLIP_SIGN)
            | (when(Self::PARITY, FLIP_PARITY) ^ FLIP_PARITY);
        self.set_carry_and_overflow(word & Self::CARRY != 0, word & Self::OVERFLOW != 0);
        self.control = word & (Self::TRAP | Self::INTERRUPT | Self::DIRECTION);
    }

    pub fn set(&mut self, flag: u16, on: bool) {
        self.set_word(if on { self.word() | flag } else { self.word() & !flag });
    }

    #[inline(always)]
    pub(super) fn record(&mut self, result: u16, carries: u16, wide: bool) {
        self.result = if wide { result } else { result as i8 as u16 };
        self.carries = if wide {
            carries.into()
        } else {
            u32::from(carries) << 8 & TOP_CARRIES | u32::from(carries) & NIBBLE_CARRY
        };
    }

    #[inline(always)]
    pub(super) fn set_carry_and_overflow(&mut self, carry: bool, overflow: bool) {
        self.carries = self.carries & !TOP_CARRIES | u32::from(carry) << 15 | u32::from(carry != overflow) << 14;
    }
}

#[test]
fn every_combination_of_flags_can_be_stored() {
    for word in 0..=u16::MAX {
        let mut flags = Flags::default();
        flags.set_word(word);
        assert_eq!(flags.word(), word & 0x0FD5 | 0xF002);
    }
}
