use crate::messages::{Message, crenshaw as say};

/// An error in the code that the book's compilers generate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "kebab-case"))]
#[non_exhaustive]
pub enum Erratum {
    /// `JZ` tests flags that do not reflect the condition.
    Flags,
    /// `div` stands where `idiv` is meant.
    Unsigned,
    /// A name means something else to the assembler.
    Names,
    /// `LOOP` cannot reach the top of a long body.
    FarLoop,
    /// DO with a count of zero runs 65,536 times.
    ZeroCount,
    /// The counter of a FOR wraps after 32767.
    LastValue,
    /// The exit comes after the last procedure, and not after the main block.
    FallThrough,
    /// `IDIV BL` on a word leaves the remainder in AH, or overflows.
    ByteDivisor,
}

impl Erratum {
    /// A word or two to tag a line with.
    pub fn title(self) -> Message {
        self.wording().0
    }

    /// What goes wrong, and how it is mended.
    pub fn explanation(self) -> Message {
        self.wording().1
    }

    fn wording(self) -> (Message, Message) {
        match self {
            Self::Flags => (say::flags_title(), say::flags_erratum()),
            Self::Unsigned => (say::unsigned_title(), say::unsigned_erratum()),
            Self::Names => (say::names_title(), say::names_erratum()),
            Self::FarLoop => (say::far_loop_title(), say::far_loop_erratum()),
            Self::ZeroCount => (say::zero_count_title(), say::zero_count_erratum()),
            Self::FallThrough => (say::fall_through_title(), say::fall_through_erratum()),
            Self::ByteDivisor => (say::byte_divisor_title(), say::byte_divisor_erratum()),
            Self::LastValue => (say::last_value_title(), say::last_value_erratum()),
        }
    }
}
