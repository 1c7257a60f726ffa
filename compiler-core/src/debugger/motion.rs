//! The moves of a debugger: into, over and out of calls, to a breakpoint, and back.

use super::machine::{Machine, Status};
use super::map::{ANYWHERE, BREAKPOINT, OUTSIDE_RUNTIME, STATEMENT};
use crate::machines::MarkWatcher;
use crate::machines::progress::Location;
use crate::record::Address;

/// Pausing and setting off again takes about as long as this many steps. Counting it keeps a motion that pauses at
/// every instruction within its budget of time.
const WORK_OF_A_PAUSE: u64 = 16;
const WATCHES_THAT_COST_A_STEP: u64 = 4;

/// How far one step of the debugger goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stride {
    /// To the next instruction, taking a call of a runtime routine such as READ as one.
    #[default]
    Instruction,
    /// To the next instruction, even inside a runtime routine.
    AnyInstruction,
    /// To the start of the next statement of the source.
    Statement,
}

/// A move to be made by [`Machine::advance`]. Every move also pauses at a breakpoint on its way and, going
/// forwards, when a [watch](Machine::set_watches) changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Motion {
    kind: Kind,
    stride: Option<Stride>,
    /// A call is in progress until this slot of the stack, which holds its return address, is popped.
    awaited: Option<Address>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Into,
    Over,
    Out,
    Back,
    /// It keeps the step that it started from, to return to if there is no change.
    LastChange(Location, Option<u64>),
}

impl Motion {
    /// One stride, following calls.
    pub fn step(stride: Stride) -> Self {
        Self { kind: Kind::Into, stride: Some(stride), awaited: None }
    }

    /// One stride, letting calls run to their end.
    pub fn over(stride: Stride) -> Self {
        Self { kind: Kind::Over, ..Self::step(stride) }
    }

    /// Until the innermost call returns. Outside any call, this is [`Self::run`].
    pub fn out() -> Self {
        Self { kind: Kind::Out, ..Self::step(Stride::AnyInstruction) }
    }

    /// One stride backwards.
    pub fn back(stride: Stride) -> Self {
        Self { kind: Kind::Back, ..Self::step(stride) }
    }

    /// On to the next breakpoint, or the end.
    pub fn run() -> Self {
        Self { kind: Kind::Into, stride: None, awaited: None }
    }

    /// Back to the last breakpoint, or the start.
    pub fn run_back() -> Self {
        Self { kind: Kind::Back, ..Self::run() }
    }

    /// Back to just before the last step that changed a place in memory, past any breakpoint. If none did, the machine
    /// ends where it was.
    pub fn last_change(location: Location) -> Self {
        Self { kind: Kind::LastChange(location, None), ..Self::run() }
    }
}

impl Machine {
    /// Carries on with a motion for about `budget` steps, and says whether it is complete.
    ///
    /// A motion that is not complete can be passed again: at once, or after [`Self::provide_input`] if the machine
    /// [needs input](Status::NeedsInput).
    ///
    /// ```
    /// use compiler_core::{Language, Machine, Motion, Options, Stride, compile};
    ///
    /// let source = "PROGRAM BEGIN WRITE(1) WRITE(2) END.";
    /// let mut machine = Machine::new(compile(Language::default(), source, &Options::default())).unwrap();
    ///
    /// assert!(machine.advance(&mut Motion::step(Stride::Statement), 1000));
    /// assert_eq!(machine.console().output(), "1\n");
    /// assert!(machine.advance(&mut Motion::back(Stride::Statement), 1000));
    /// assert_eq!(machine.console().output(), "");
    /// ```
    pub fn advance(&mut self, motion: &mut Motion, budget: u64) -> bool {
        let marks = BREAKPOINT
            | match motion.stride {
                None => 0,
                Some(Stride::Instruction) => OUTSIDE_RUNTIME,
                Some(Stride::AnyInstruction) => ANYWHERE,
                Some(Stride::Statement) => STATEMENT,
            };
        self.forget_watch_pause();
        if let Kind::LastChange(location, origin) = &mut motion.kind {
            return self.go_to_last_change(*location, *origin.get_or_insert(self.steps));
        }
        if motion.kind == Kind::Back {
            return self.go_back(marks, budget);
        }
        if motion.kind == Kind::Out {
            *motion = match self.calls().next() {
                Some(frame) => Motion { kind: Kind::Into, awaited: Some(frame.return_slot), ..*motion },
                None => Motion::run(),
            };
        }
        self.go_forward(motion, marks, budget) || matches!(self.status(), Status::Halted | Status::Faulted)
    }

    fn go_forward(&mut self, motion: &mut Motion, marks: u8, budget: u64) -> bool {
        let addresses = self.watches.addresses.clone();
        if marks == BREAKPOINT && !self.map.has_breakpoints && addresses.is_empty() {
            self.run(budget);
            return false;
        }
        // Each watched address makes a step slower.
        let mut left = budget.div_ceil(1 + addresses.len() as u64 / WATCHES_THAT_COST_A_STEP);
        let mut changed = None;
        while left > 0 && self.status() == Status::Ready {
            if motion.kind == Kind::Over && motion.awaited.is_none() {
                motion.awaited = self.processor.return_slot_of_next();
            }
            // To step over, each instruction must be seen, in case it is a call.
            let watched = match motion.awaited {
                Some(_) => BREAKPOINT,
                None if motion.kind == Kind::Over => ANYWHERE,
                None => marks,
            };
            let watched = if self.map.has_breakpoints { watched } else { watched & !BREAKPOINT };
            let stretch = self.stretch(u64::MAX, left, &mut |processor, piece| {
                let watcher = MarkWatcher::pausing(piece.marks, watched, motion.awaited);
                let mut watcher = watcher.watching(&addresses, processor);
                let progress = piece.run(processor, Some(&mut watcher));
                changed = watcher.changed;
                progress
            });
            if let Some(address) = changed {
                self.pause_for_watch(address);
                return true;
            }
            if !stretch.paused {
                break;
            }
            left = left.saturating_sub(stretch.work + WORK_OF_A_PAUSE);
            motion.awaited.take_if(|slot| self.processor.has_popped(*slot));
            // Inside a call that is being passed over, only a breakpoint ends the motion.
            let ending = if motion.awaited.is_some() { BREAKPOINT } else { marks };
            if self.marks_here() & ending != 0 {
                return true;
            }
        }
        false
    }

    /// Searches the interval between checkpoints that ends here, and says whether the search is over.
    fn go_to_last_change(&mut self, location: Location, origin: u64) -> bool {
        let start = self.history.checkpoint_at(self.steps.saturating_sub(1));
        let found = self.last_change_nearby(location);
        self.seek(found.unwrap_or(if start == 0 { origin } else { start }));
        found.is_some() || start == 0
    }

    /// Searches one interval between checkpoints at a time, latest first.
    fn go_back(&mut self, marks: u8, budget: u64) -> bool {
        if marks == BREAKPOINT && !self.map.has_breakpoints {
            self.seek(0);
        }
        let (start, mut end) = (self.steps, self.steps);
        while end > 0 {
            if let Some(step) = self.last_arrival(end, marks) {
                self.seek(step);
                return true;
            }
            end = self.history.checkpoint_at(end - 1);
            if start - end >= budget {
                break;
            }
        }
        self.seek(end);
        end == 0
    }
}
