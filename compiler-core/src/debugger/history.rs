//! Checkpoints of a run. The machine is deterministic, so any earlier step is a checkpoint plus a replay.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::limits::HISTORY_BYTES;
use crate::machines::{Processor, SavedState};

/// The work between checkpoints, until thinning: a few milliseconds of replay.
const INTERVAL: u32 = 1 << 19;
/// Leaves room for the machine itself within [`HISTORY_BYTES`].
const BUDGET: usize = HISTORY_BYTES - 8 * 1024 * 1024;
/// One thinning drops one checkpoint in this many.
const THINNED_SHARE: usize = 8;

#[derive(Default)]
pub(super) struct History {
    /// In order of step. The first is the start, and there are none until the machine has left it.
    checkpoints: Vec<Checkpoint>,
    /// The furthest step that has been reached.
    pub frontier: u64,
    /// Done at the frontier since the last checkpoint.
    work: u32,
    bytes: usize,
}

struct Checkpoint {
    step: u64,
    state: Box<dyn SavedState>,
}

impl History {
    /// Call before the machine moves. The start is copied only then, since an editor loads many programs and runs few.
    pub fn begin(&mut self, processor: &dyn Processor) {
        if self.checkpoints.is_empty() {
            self.checkpoints.push(Checkpoint { step: 0, state: processor.save(None) });
        }
    }

    /// How far a run that is at `step` may go before it calls [`Self::record`].
    pub fn allowance(&self, step: u64) -> u32 {
        match self.frontier - step {
            0 => INTERVAL - self.work,
            replay => replay.min(INTERVAL.into()) as u32,
        }
    }

    /// Notes that the machine has reached `step`, by this much work.
    pub fn record(&mut self, step: u64, work: u32, processor: &dyn Processor) {
        if step <= self.frontier {
            return;
        }
        self.frontier = step;
        self.work += work;
        if self.work >= INTERVAL {
            self.work = 0;
            let last = &*self.checkpoints[self.checkpoints.len() - 1].state;
            let state = processor.save(Some(last));
            self.bytes += state.bytes_beyond(last);
            self.checkpoints.push(Checkpoint { step, state });
            while self.bytes > BUDGET {
                self.thin();
            }
        }
    }

    /// Drops the checkpoints that will be missed least.
    fn thin(&mut self) {
        // Only every other one may go, so that its neighbours stay. The first and the last never do.
        let candidates = (1..self.checkpoints.len() - 1).step_by(2);
        // The bits of a positive float sort as it does, and the page then needs only one kind of sort.
        let rank = |index| (self.loss(index) as f32).to_bits() as usize;
        let mut by_loss: Vec<_> = candidates.map(|index| (rank(index), index)).collect();
        by_loss.sort_unstable();

        let mut stays = alloc::vec![true; self.checkpoints.len()];
        for &(_, index) in by_loss.iter().take(self.checkpoints.len().div_ceil(THINNED_SHARE)) {
            stays[index] = false;
        }
        let mut stays = stays.into_iter();
        self.checkpoints.retain(|_| stays.next() == Some(true));
        self.count_bytes();
    }

    pub fn forget_after(&mut self, step: u64) {
        self.checkpoints.retain(|checkpoint| checkpoint.step <= step);
        self.count_bytes();
        self.frontier = step;
        self.work = (step - self.checkpoint_at(step)).min(u64::from(INTERVAL) - 1) as u32;
    }

    fn count_bytes(&mut self) {
        self.bytes = self.checkpoints.windows(2).map(|pair| pair[1].state.bytes_beyond(&*pair[0].state)).sum();
    }

    /// How much a checkpoint would be missed. The gap that it leaves must be replayed, and that matters less the
    /// older it is, since people mostly go back a short way.
    fn loss(&self, index: usize) -> f64 {
        let gap = self.checkpoints[index + 1].step - self.checkpoints[index - 1].step;
        let age = self.frontier - self.checkpoints[index].step;
        // With a quarter of the run added to every age, the oldest gaps grow to five times the newest and no more.
        gap as f64 / (age as f64 + self.frontier as f64 / 4.0)
    }

    /// The step of the last checkpoint that is not after `step`.
    pub fn checkpoint_at(&self, step: u64) -> u64 {
        self.latest(step).map_or(0, |checkpoint| checkpoint.step)
    }

    /// Puts the machine back to [`Self::checkpoint_at`], and gives that step.
    pub fn restore(&self, step: u64, processor: &mut dyn Processor) -> u64 {
        let Some(checkpoint) = self.latest(step) else { return 0 };
        processor.restore(&*checkpoint.state);
        checkpoint.step
    }

    fn latest(&self, step: u64) -> Option<&Checkpoint> {
        self.checkpoints[..self.checkpoints.partition_point(|checkpoint| checkpoint.step <= step)].last()
    }
}
