use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::edits::Edit;
use super::history::History;
use super::keyboard::Keyboard;
use super::map::{self, Breakpoint, Map};
use super::overflows::Overflow;
use super::piece::Piece;
use super::watches::Watches;
use crate::compilation::Compilation;
use crate::limits::CONSOLE_BYTES;
use crate::machines::progress::{Progress, StopReason};
use crate::machines::terminal::Console;
use crate::machines::{Description, MarkWatcher, Processor};
use crate::record::{Diagnostic, Span};

/// However small its budget, a run may do this much, so that a few slow steps do not cut it short.
const LEAST_WORK_OF_A_RUN: u64 = 1 << 16;
/// So much that a run returns after a wait, and its caller can let the time really pass. History does not count it,
/// since a replay does not wait.
const WORK_OF_A_WAIT: u64 = LEAST_WORK_OF_A_RUN;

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
    pub(super) processor: Box<dyn Processor>,
    pub(super) history: History,
    keyboard: Keyboard,
    pub(super) edits: Vec<Edit>,
    pub(super) watches: Watches,
    pub(super) overflows: Vec<Overflow>,
    pub(super) steps: u64,
    /// Why the program cannot go on from the furthest step reached.
    stop: Option<StopReason>,
    fault: Option<Diagnostic>,
}

/// How a stretch of running ended.
pub(super) struct Stretch {
    pub work: u64,
    /// The watcher asked for the pause.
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
        let processor = compilation.program()?.load();
        let (map, history) = (Map::new(&compilation), History::default());
        let mut machine = Self {
            compilation,
            map,
            processor,
            history,
            keyboard: Keyboard::default(),
            edits: Vec::new(),
            watches: Watches::default(),
            overflows: Vec::new(),
            steps: 0,
            stop: None,
            fault: None,
        };
        machine.guard_arithmetic();
        Ok(machine)
    }

    /// The program that is loaded.
    pub fn compilation(&self) -> &Compilation {
        &self.compilation
    }

    pub(super) fn description(&self) -> &'static Description {
        self.compilation.machine()
    }

    /// Whether the machine can go on from the step that it is at.
    pub fn status(&self) -> Status {
        match self.stop_reason() {
            None => Status::Ready,
            Some(StopReason::NeedsLine | StopReason::NeedsKey) => Status::NeedsInput,
            Some(StopReason::Exited) => Status::Halted,
            Some(StopReason::Fault(..)) => Status::Faulted,
        }
    }

    /// Whether the input that it waits for is a single key, and not a whole line.
    pub fn wants_key(&self) -> bool {
        self.stop_reason() == Some(&StopReason::NeedsKey)
    }

    /// Why the machine is [`Status::Faulted`], placed on the source that caused it.
    pub fn fault(&self) -> Option<&Diagnostic> {
        self.fault.as_ref().filter(|_| self.status() == Status::Faulted)
    }

    fn stop_reason(&self) -> Option<&StopReason> {
        self.stop.as_ref().filter(|_| self.steps == self.history.frontier)
    }

    /// How many instructions have been carried out. An [edit](Self::edit) counts as one.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The most that [`Self::steps`] has been since the last restart.
    pub fn furthest_step(&self) -> u64 {
        self.history.frontier
    }

    /// What the program has written and read so far.
    pub fn console(&self) -> &Console {
        &self.processor.terminal().console
    }

    /// All that has been typed since the last restart.
    pub fn input(&self) -> &str {
        self.keyboard.text()
    }

    /// Types text for the program to read when it is ready to. Enter is `\n` or `\r\n`.
    ///
    /// It arrives at [`Self::furthest_step`], since the run up to there has happened without it.
    pub fn provide_input(&mut self, text: &str) {
        self.keyboard.add(text, self.history.frontier);
        self.stop.take_if(|reason| matches!(reason, StopReason::NeedsLine | StopReason::NeedsKey));
    }

    /// When the [input](Self::input) came: each step at which some did, and how long it was then.
    pub fn input_times(&self) -> Vec<(u64, usize)> {
        self.keyboard.times()
    }

    /// Has text arrive at a later step, to replay a run of a program that polls. Give the earliest first.
    pub fn plan_input(&mut self, step: u64, text: &str) {
        self.keyboard.add(text, step.max(self.history.frontier));
    }

    /// Goes back to the first step, and forgets the run, its input and its edits. Start values, breakpoints and watches
    /// stay.
    pub fn restart(&mut self) {
        self.restart_with(|_| {});
    }

    pub(super) fn restart_with(&mut self, prepare: impl FnOnce(&mut dyn Processor)) {
        self.steps = self.history.restore(0, &mut *self.processor);
        prepare(&mut *self.processor);
        (self.history, self.keyboard) = (History::default(), Keyboard::default());
        self.forget_the_future();
    }

    /// Makes this step the furthest, so that the run can take another course.
    pub(super) fn forget_the_future(&mut self) {
        let now = self.steps;
        self.history.forget_after(now);
        self.keyboard.forget_after(now);
        self.edits.retain(|edit| edit.step < now);
        self.overflows.retain(|overflow| overflow.step <= now);
        self.guard_arithmetic();
        self.forget_watch_pause();
        (self.stop, self.fault) = (None, None);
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
        let (last, most_work) = (self.steps.saturating_add(budget), budget.max(LEAST_WORK_OF_A_RUN));
        self.stretch(last, most_work, &mut |processor, piece| piece.run(processor, None));
        self.status()
    }

    /// Goes to any step, past or future, unless the program stops before it.
    pub fn seek(&mut self, step: u64) -> Status {
        if step < self.steps || self.history.checkpoint_at(step) > self.steps {
            self.steps = self.history.restore(step, &mut *self.processor);
        }
        while self.steps < step && self.run(step - self.steps) == Status::Ready {}
        self.status()
    }

    /// Runs towards step `last`, in pieces that end where history wants a checkpoint, a key arrives or an edit is due.
    pub(super) fn stretch(
        &mut self,
        last: u64,
        most_work: u64,
        run_piece: &mut dyn FnMut(&mut dyn Processor, Piece) -> Progress,
    ) -> Stretch {
        self.history.begin(&*self.processor);
        let mut stretch = Stretch { work: 0, paused: false };
        // A caller that reads the console after each call must miss nothing.
        let console_limit = self.console().end() + CONSOLE_BYTES as u64 / 2;
        while self.steps < last
            && stretch.work < most_work
            && !stretch.paused
            && self.stop_reason().is_none()
            && self.console().end() < console_limit
        {
            let (typed, next_key) = self.keyboard.at(self.steps);
            let next_edit = self.next_edit();
            let next_break = next_key.unwrap_or(last).min(next_edit.map_or(last, |edit| edit.step));
            let steps_left = last.min(next_break) - self.steps;
            let most_steps = steps_left.min(most_work - stretch.work).min(self.history.allowance(self.steps).into());
            let piece = Piece {
                first_step: self.steps,
                most_steps: most_steps as u32,
                typed,
                marks: &self.map.marks,
                machine: self.description(),
                edit: next_edit.filter(|edit| edit.step == self.steps),
            };
            let progress = run_piece(&mut *self.processor, piece);

            self.steps += u64::from(progress.steps);
            self.history.record(self.steps, progress.work, &*self.processor);
            let work = u64::from(progress.work) + if progress.waited { WORK_OF_A_WAIT } else { 0 };
            stretch = Stretch { work: stretch.work + work, paused: progress.paused };
            if let Some(overflow) = progress.overflow.filter(|_| progress.steps > 0) {
                self.note_overflow(overflow);
            }
            // A replay finds again what the first run found.
            if let Some(reason) = progress.stop.filter(|_| self.stop.is_none()) {
                self.note_stop(reason);
            }
        }
        stretch
    }

    fn note_stop(&mut self, reason: StopReason) {
        if let StopReason::Fault(message, help) = &reason {
            self.fault = Some(Diagnostic::error(self.blame(), message.clone()).with_help(help.clone()));
        }
        self.stop = Some(reason);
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
        self.steps = self.history.restore(last, &mut *self.processor);
        let mut found = (self.marks_here() & marks != 0).then_some(self.steps);
        while self.steps < last && self.stop_reason().is_none() {
            self.stretch(last, u64::MAX, &mut |processor, piece| {
                let mut watcher = MarkWatcher::noting(piece.marks, marks);
                let progress = piece.run(processor, Some(&mut watcher));
                found = watcher.last_arrival.map(|steps| piece.first_step + steps).or(found);
                progress
            });
        }
        found
    }

    pub(super) fn marks_here(&self) -> u8 {
        self.map.marks.at(self.next_address().linear())
    }
}
