//! Runs a compiled program forwards and backwards, and describes the machine in the program's own terms.

mod engine;
mod history;
mod lookout;
mod machine;
mod map;
mod motion;
mod result;
mod stack;
mod step;
mod values;
mod views;

pub use machine::{Machine, Status};
pub use map::Breakpoint;
pub use motion::{Motion, Stride};
pub use stack::{Frame, StackSlot};
pub use step::Step;
pub use values::{Value, Variable};
pub use views::{Cell, Flag, Instruction, Register};
