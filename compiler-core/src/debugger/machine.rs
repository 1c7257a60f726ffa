use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::engine::Engine;
use super::history::History;
use super::lookout::Lookout;
use super::map::{self, Breakpoint, Map};
use crate::characters::compose;
use crate::compilation::Compilation;
use crate::limits::CONSOLE_BYTES;
use crate::progress::{Hold, Progress};
use crate::record::{Diagnostic, Span};
use crate::terminal::Console;

/// Whether a [`Machine`] can go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It can take another step.
    Ready,
    /// It waits for [`Machine::provide_input`].
    NeedsInput,
    /// The program has ended.
    Halted,
    /// The next instruction cannot be carried out. [`Machine::fault`] says why.
    Faulted,
}

/// A computer with a compiled program loaded, which remembers its past.
///
/// It never blocks: it stops when it needs input, or when its budget of steps is spent.
pub struct Machine {
    pub(super) compilation: Arc<Compilation>,
    pub(super) map: Map,
    pub(crate) engine: Engine,
    pub(super) history: History,
    /// All that has been typed. A replay reads it again.
    pub(super) typed: String,
    pub(super) steps: u64,
    /// What holds the program at the furthest step reached.
    hold: Option<Hold>,
    fault: Option<Diagnostic>,
}

/// How a stretch of running ended.
pub(super) struct Stretch {
    pub work: u64,
    /// The probe asked for the pause.
    pub paused: bool,
}

impl Machine {
    /// Loads a program, ready for its first step.
    ///
    /// # Errors
    ///
    /// The first compile error, the reason why a listing as printed does not assemble, or that it holds placeholders.
    pub fn new(compilation: impl Into<Arc<Compilation>>) -> Result<Self, Diagnostic> {
        let compilation = compilation.into();
        let engine = Engine::new(compilation.program()?);
        let (map, history) = (Map::new(&compilation), History::default());
        Ok(Self { compilation, map, engine, history, typed: String::new(), steps: 0, hold: None, fault: None })
    }

    /// The program that is loaded.
    pub fn compilation(&self) -> &Compilation {
        &self.compilation
    }

    /// Whether the machine can go on from the step that it is at.
    pub fn status(&self) -> Status {
        match self.hold() {
            None => Status::Ready,
            Some(Hold::NeedsLine | Hold::NeedsKey) => Status::NeedsInput,
            Some(Hold::Exited) => Status::Halted,
            Some(Hold::Fault(..)) => Status::Faulted,
        }
    }

    /// Whether the input that it waits for is a single key, and not a whole line.
    pub fn wants_key(&self) -> bool {
        self.hold() == Some(&Hold::NeedsKey)
    }

    /// Why the machine is [`Status::Faulted`], placed on the source that caused it.
    pub fn fault(&self) -> Option<&Diagnostic> {
        self.fault.as_ref().filter(|_| self.status() == Status::Faulted)
    }

    fn hold(&self) -> Option<&Hold> {
        self.hold.as_ref().filter(|_| self.steps == self.history.frontier)
    }

    /// How many instructions have been carried out.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The most that [`Self::steps`] has been since the last restart.
    pub fn furthest_step(&self) -> u64 {
        self.history.frontier
    }

    /// What the program has written and read so far.
    pub fn console(&self) -> &Console {
        &self.engine.terminal().console
    }

    /// All that has been typed since the last restart.
    pub fn input(&self) -> &str {
        &self.typed
    }

    /// Types text for the program to read when it is ready to. Enter is `\n` or `\r\n`.
    pub fn provide_input(&mut self, text: &str) {
        self.typed.extend(compose(text).chars().filter(|&key| key != '\r'));
        self.hold.take_if(|hold| matches!(hold, Hold::NeedsLine | Hold::NeedsKey));
    }

    /// Goes back to the first step, and forgets the run and its input. Start values and breakpoints stay.
    pub fn restart(&mut self) {
        self.restart_with(|_| {});
    }

    pub(super) fn restart_with(&mut self, prepare: impl FnOnce(&mut Engine)) {
        self.steps = self.history.restore(0, &mut self.engine);
        prepare(&mut self.engine);
        self.history = History::default();
        (self.typed, self.hold, self.fault) = (String::new(), None, None);
    }

    /// Replaces the breakpoints, which [`Self::advance`] pauses at.
    pub fn set_breakpoints(&mut self, breakpoints: &[Breakpoint]) {
        self.map.set_breakpoints(breakpoints, &self.compilation);
    }

    /// The [lines](Compilation::lines) at which a breakpoint would pause. There are none where there is no code.
    pub fn breakpoint_lines(&self, breakpoint: Breakpoint) -> Vec<usize> {
        self.map.resolve(breakpoint, &self.compilation)
    }

    /// Runs up to `budget` steps, passing over breakpoints.
    ///
    /// So that a caller's loop stays responsive, it returns [`Status::Ready`] sooner when steps are slow or print much.
    pub fn run(&mut self, budget: u64) -> Status {
        self.stretch(self.steps.saturating_add(budget), budget.max(1 << 16), &mut |engine, most, typed, _| {
            engine.run(most, typed, None)
        });
        self.status()
    }

    /// Goes to any step, past or future, unless the program stops before it.
    pub fn seek(&mut self, step: u64) -> Status {
        if step < self.steps || self.history.checkpoint_at(step) > self.steps {
            self.steps = self.history.restore(step, &mut self.engine);
        }
        while self.steps < step && self.run(step - self.steps) == Status::Ready {}
        self.status()
    }

    /// Runs towards step `last`, in pieces that end where history wants a checkpoint.
    pub(super) fn stretch(
        &mut self,
        last: u64,
        most_work: u64,
        piece: &mut dyn FnMut(&mut Engine, u32, &str, &Map) -> Progress,
    ) -> Stretch {
        self.history.begin(&self.engine);
        let mut stretch = Stretch { work: 0, paused: false };
        // A caller that reads the console after each call must miss nothing.
        let console_limit = self.console().end() + CONSOLE_BYTES as u64 / 2;
        while self.steps < last
            && stretch.work < most_work
            && !stretch.paused
            && self.hold().is_none()
            && self.console().end() < console_limit
        {
            let most = (last - self.steps).min(most_work - stretch.work).min(self.history.allowance(self.steps).into());
            let progress = piece(&mut self.engine, most as u32, &self.typed, &self.map);
            self.steps += u64::from(progress.steps);
            self.history.record(self.steps, progress.work, &self.engine);
            stretch = Stretch { work: stretch.work + u64::from(progress.work), paused: progress.paused };
            if let Some(hold) = progress.hold.filter(|_| self.hold.is_none()) {
                if let Hold::Fault(message, help) = &hold {
                    self.fault = Some(Diagnostic::error(self.blame(), message.clone()).with_help(help.clone()));
                }
                self.hold = Some(hold);
            }
        }
        stretch
    }

    /// The source of the current instruction or, if it has none, of the last one that had.
    fn blame(&mut self) -> Span {
        let now = self.steps;
        // Running into data is the fault of the instruction before.
        let is_own = self.program_line().is_some_and(|line| self.compilation.lines()[line].is_instruction);
        let mut span = self.current_span().filter(|_| is_own);
        if span.is_none() {
            // The last instruction may lie just before a checkpoint.
            let earlier = self
                .last_arrival(now + 1, map::HAS_SOURCE)
                .or_else(|| self.last_arrival(self.history.checkpoint_at(now), map::HAS_SOURCE));
            self.seek(earlier.unwrap_or(now));
            span = self.current_span();
        }
        self.seek(now);
        span.unwrap_or_default()
    }

    /// The last step before `end` at which the next instruction had one of these marks. It looks no further back than
    /// one checkpoint, and leaves the machine at `end - 1`.
    pub(super) fn last_arrival(&mut self, end: u64, marks: u8) -> Option<u64> {
        let last = end.checked_sub(1)?;
        if self.steps == last && self.marks_here() & marks != 0 {
            return Some(last);
        }
        self.steps = self.history.restore(last, &mut self.engine);
        let mut found = (self.marks_here() & marks != 0).then_some(self.steps);
        let mut step = self.steps;
        while self.steps < last && self.hold().is_none() {
            self.stretch(last, u64::MAX, &mut |engine, most, typed, map| {
                let mut probe = Lookout { map, marks, pausing: false, above: None, step, last_seen: found };
                let progress = engine.run(most, typed, Some(&mut probe));
                (step, found) = (probe.step, probe.last_seen);
                progress
            });
        }
        found
    }

    pub(super) fn marks_here(&self) -> u8 {
        self.map.marks(self.next_address().linear())
    }
}
