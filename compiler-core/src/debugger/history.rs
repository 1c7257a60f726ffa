//! Checkpoints of a run. The machine is deterministic, so any earlier step is a checkpoint plus a replay.

use alloc::boxed::Box;
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::engine::{Engine, Small};
use crate::limits::HISTORY_BYTES;
use crate::terminal::{Console, Terminal};
use crate::x86::cpu::Cpu;

/// The work between checkpoints, until thinning: a few milliseconds of replay.
const INTERVAL: u32 = 1 << 19;
/// Leaves room for the machine itself within [`HISTORY_BYTES`].
const BUDGET: usize = HISTORY_BYTES - 8 * 1024 * 1024;
const PAGE_BYTES: usize = 2048;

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
    state: State,
}

enum State {
    I8086(Box<Snapshot>),
    Small(Box<Small>),
}

struct Snapshot {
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
    fn new(step: u64, engine: &Engine, earlier: Option<&Self>) -> Self {
        let earlier = earlier.and_then(Self::snapshot);
        let state = match engine {
            Engine::Small(small) => State::Small(small.clone()),
            Engine::I8086(computer) => State::I8086(Box::new(Snapshot {
                cpu: computer.cpu.clone(),
                memory: Pages::copy(&computer.memory.bytes[..], earlier.map(|earlier| &earlier.memory)),
                pushers: Pages::copy(&computer.memory.pushers[..], earlier.map(|earlier| &earlier.pushers)),
                terminal: computer.terminal.clone(),
            })),
        };
        Self { step, state }
    }

    fn restore(&self, engine: &mut Engine) {
        match (&self.state, engine) {
            (State::I8086(snapshot), Engine::I8086(computer)) => {
                computer.cpu = snapshot.cpu.clone();
                computer.terminal = snapshot.terminal.clone();
                snapshot.memory.restore(&mut computer.memory.bytes[..]);
                snapshot.pushers.restore(&mut computer.memory.pushers[..]);
            }
            (State::Small(small), engine) => *engine = Engine::Small(small.clone()),
            (State::I8086(_), Engine::Small(_)) => unreachable!("a history belongs to one machine"),
        }
    }

    fn snapshot(&self) -> Option<&Snapshot> {
        if let State::I8086(snapshot) = &self.state { Some(snapshot) } else { None }
    }

    fn console(&self) -> &Console {
        match &self.state {
            State::I8086(snapshot) => &snapshot.terminal.console,
            State::Small(small) => &small.terminal().console,
        }
    }

    fn bytes_beyond(&self, earlier: &Self) -> usize {
        let pages = |(own, other): (&Snapshot, &Snapshot)| {
            own.memory.bytes_beyond(&other.memory) + own.pushers.bytes_beyond(&other.pushers)
        };
        size_of::<Small>()
            + self.snapshot().zip(earlier.snapshot()).map_or(0, pages)
            + self.console().bytes_beyond(earlier.console())
    }
}

impl History {
    /// Call before the machine moves. The start is copied only then, since an editor loads many programs and runs few.
    pub fn begin(&mut self, engine: &Engine) {
        if self.checkpoints.is_empty() {
            self.checkpoints.push(Checkpoint::new(0, engine, None));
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
    pub fn record(&mut self, step: u64, work: u32, engine: &Engine) {
        if step <= self.frontier {
            return;
        }
        self.frontier = step;
        self.work += work;
        if self.work >= INTERVAL {
            self.work = 0;
            let last = &self.checkpoints[self.checkpoints.len() - 1];
            let checkpoint = Checkpoint::new(step, engine, Some(last));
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
        self.latest(step).map_or(0, |checkpoint| checkpoint.step)
    }

    /// Puts the machine back to [`Self::checkpoint_at`], and gives that step.
    pub fn restore(&self, step: u64, engine: &mut Engine) -> u64 {
        let Some(checkpoint) = self.latest(step) else { return 0 };
        checkpoint.restore(engine);
        checkpoint.step
    }

    fn latest(&self, step: u64) -> Option<&Checkpoint> {
        self.checkpoints[..self.checkpoints.partition_point(|checkpoint| checkpoint.step <= step)].last()
    }
}
