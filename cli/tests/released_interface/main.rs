//! A client of every public item of the release, each with its type. If this stops compiling, so do users' programs.
//! Lines are only ever added.

#![allow(clippy::type_complexity, reason = "each signature is spelled out on purpose")]

/// Each of the types has these traits, and may cross threads and panics.
macro_rules! implements {
    ($first:ident $(+ $more:ident)*; $($kind:ty),*) => {
        const _: () = {
            use std::panic::{RefUnwindSafe, UnwindSafe};
            const fn check<T: $first $(+ $more)* + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
            $(check::<$kind>();)*
        };
    };
}

macro_rules! fields {
    ($owner:ident { $($field:ident: $kind:ty),* }) => {
        $(const _: fn(&mut $owner, $kind) = |owner, value| owner.$field = value;)*
    };
}

macro_rules! variants {
    ($owner:ident: $($variant:ident),*) => {
        const _: &[$owner] = &[$($owner::$variant),*];
    };
}

mod core;
mod lessons;
