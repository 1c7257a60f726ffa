//! Checkpoints of a run. The machine is deterministic, so any earlier step is a checkpoint plus a replay.

use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::terminal::Terminal;
use crate::x86::computer::Computer;
use crate::x86::cpu::Cpu;

/// The work between checkpoints, until thinning: a few milliseconds of replay.
const INTERVAL: u32 = 1 << 19;
/// Leaves room for the machine itself within [`crate::limits::HISTORY_BYTES`].
const BUDGET: usize = crate::limits::HISTORY_BYTES - 8 * 1024 * 1024;
const PAGE_BYTES: usize = 2048;

pub(super) struct History {
    /// In order of step. The first is the start.
    checkpoints: Vec<Checkpoint>,
    /// The furthest step that has been reached.
    pub frontier: u64,
    /// Done at the frontier since the last checkpoint.
    work: u32,
    bytes: usize,
}

struct Checkpoint {
    step: u64,
    cpu: Cpu,
    memory: Pages<u8>,
    pushers: Pages<u32>,
    terminal: Terminal,
}

/// A copy of an array that shares its unchanged pages with the copy before it.
struct Pages<T>(Vec<Arc<[T]>>);

impl<T: Copy + PartialEq> Pages<T> {
    fn copy(items: &[T], earlier: Option<&Self>) -> Self {
        let mut pages: Vec<Arc<[T]>> = Vec::with_capacity(size_of_val(items) / PAGE_BYTES);
        for (index, page) in items.chunks(PAGE_BYTES / size_of::<T>()).enumerate() {
            // The first copy is mostly zeros, which it shares within itself.
            let candidate = earlier.map_or(pages.last(), |earlier| earlier.0.get(index));
            pages.push(candidate.filter(|known| ***known == *page).cloned().unwrap_or_else(|| page.into()));
        }
        Self(pages)
    }

    fn restore(&self, items: &mut [T]) {
        for (page, saved) in items.chunks_mut(PAGE_BYTES / size_of::<T>()).zip(&self.0) {
            page.copy_from_slice(saved);
        }
    }

    fn bytes_beyond(&self, earlier: &Self) -> usize {
        let own = self.0.iter().zip(&earlier.0).filter(|(page, other)| !Arc::ptr_eq(page, other)).count();
        own * (PAGE_BYTES + 2 * size_of::<usize>()) + size_of_val(&self.0[..])
    }
}

impl Checkpoint {
    fn new(step: u64, computer: &Computer, earlier: Option<&Self>) -> Self {
        Self {
            step,
            cpu: computer.cpu.clone(),
            memory: Pages::copy(&computer.memory.bytes[..], earlier.map(|earlier| &earlier.memory)),
            pushers: Pages::copy(&computer.memory.pushers[..], earlier.map(|earlier| &earlier.pushers)),
            terminal: computer.terminal.clone(),
        }
    }

    fn bytes_beyond(&self, earlier: &Self) -> usize {
        size_of::<Self>()
            + self.memory.bytes_beyond(&earlier.memory)
            + self.pushers.bytes_beyond(&earlier.pushers)
            + self.terminal.console.bytes_beyond(&earlier.terminal.console)
    }
}

impl History {
    pub fn new(start: &Computer) -> Self {
        Self { checkpoints: alloc::vec![Checkpoint::new(0, start, None)], frontier: 0, work: 0, bytes: 0 }
    }

    /// How far a run that is at `step` may go before it calls [`Self::record`].
    pub fn allowance(&self, step: u64) -> u32 {
        match self.frontier - step {
            0 => INTERVAL - self.work,
            replay => replay.min(INTERVAL.into()) as u32,
        }
    }

    /// Notes that the computer has reached `step`, by this much work.
    pub fn record(&mut self, step: u64, work: u32, computer: &Computer) {
        if step <= self.frontier {
            return;
        }
        self.frontier = step;
        self.work += work;
        if self.work >= INTERVAL {
            self.work = 0;
            let last = &self.checkpoints[self.checkpoints.len() - 1];
            let checkpoint = Checkpoint::new(step, computer, Some(last));
            self.bytes += checkpoint.bytes_beyond(last);
            self.checkpoints.push(checkpoint);
            while self.bytes > BUDGET {
                self.thin();
            }
        }
    }

    /// Drops the eighth of the checkpoints that are missed least: those whose neighbours are closest, for their age.
    fn thin(&mut self) {
        let now = self.frontier as f64;
        let loss =
            |around: &[Checkpoint]| (around[2].step - around[0].step) as f64 / (1.25 * now - around[1].step as f64);
        let mut candidates: Vec<_> =
            self.checkpoints.windows(3).step_by(2).map(|around| (loss(around), around[1].step)).collect();
        candidates.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let mut dropped: Vec<u64> =
            candidates.iter().take(self.checkpoints.len().div_ceil(8)).map(|&(_, step)| step).collect();
        dropped.sort_unstable();
        self.checkpoints.retain(|checkpoint| dropped.binary_search(&checkpoint.step).is_err());
        self.bytes = self.checkpoints.windows(2).map(|pair| pair[1].bytes_beyond(&pair[0])).sum();
    }

    /// The step of the last checkpoint that is not after `step`.
    pub fn checkpoint_at(&self, step: u64) -> u64 {
        self.latest(step).step
    }

    /// Puts the computer back to [`Self::checkpoint_at`], and gives that step.
    pub fn restore(&self, step: u64, computer: &mut Computer) -> u64 {
        let checkpoint = self.latest(step);
        computer.cpu = checkpoint.cpu.clone();
        computer.terminal = checkpoint.terminal.clone();
        checkpoint.memory.restore(&mut computer.memory.bytes[..]);
        checkpoint.pushers.restore(&mut computer.memory.pushers[..]);
        checkpoint.step
    }

    fn latest(&self, step: u64) -> &Checkpoint {
        &self.checkpoints[self.checkpoints.partition_point(|checkpoint| checkpoint.step <= step) - 1]
    }
}
