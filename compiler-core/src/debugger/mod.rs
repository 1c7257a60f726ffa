//! Runs a compiled program forwards and backwards, and describes the machine in the program's own terms.

mod history;
mod machine;
mod map;
mod motion;
mod stack;
mod step;
mod views;

pub use machine::{Machine, Status};
pub use map::Breakpoint;
pub use motion::{Motion, Stride};
pub use stack::{Frame, StackSlot};
pub use step::{Change, Location, Reading, Step};
pub use views::{Flag, Instruction, Register, Variable};
