//! XODO's types, and which may meet which.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::record::{Shape, Span};

pub(super) const TEXT_LENGTH: usize = 128;
/// The characters, a zero, and a byte to keep the stack even.
pub(super) const TEXT_BYTES: usize = TEXT_LENGTH + 2;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Type {
    Integer,
    Pointer,
    Text,
    /// The dimensions, and an element that is no array.
    Array(Vec<usize>, Box<Type>),
    /// The type of something faulty. It goes with every other, so that one error does not lead to more.
    Unknown,
}

impl Type {
    pub fn name(&self) -> String {
        match self {
            Self::Integer => "inteiro".into(),
            Self::Pointer => "ponteiro".into(),
            Self::Text => "cadeia".into(),
            Self::Array(dimensions, element) => {
                format!(
                    "vetor[{}] de {}",
                    dimensions.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
                    element.name()
                )
            }
            Self::Unknown => "?".into(),
        }
    }

    pub fn shape(&self) -> Shape {
        match self {
            Self::Integer | Self::Unknown => Shape::Integer(4),
            Self::Pointer => Shape::Pointer(4),
            Self::Text => Shape::Text(TEXT_BYTES),
            Self::Array(dimensions, element) => Shape::Array(dimensions.clone(), element.shape().into()),
        }
    }

    pub fn size(&self) -> usize {
        self.shape().size()
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        self == other || *self == Self::Unknown || *other == Self::Unknown
    }

    pub fn accepts(&self, value: &Value) -> bool {
        self.agrees_with(&value.kind) || (*self == Self::Pointer && value.origin == Origin::Zero)
    }
}

/// What an expression has left in DX:AX.
#[derive(Clone)]
pub(super) struct Value {
    pub kind: Type,
    pub span: Span,
    pub origin: Origin,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    /// The number 0, which is also the pointer to nothing.
    Zero,
    /// A string in quotes, which has no room to grow and must not change.
    Literal,
    Other,
}
