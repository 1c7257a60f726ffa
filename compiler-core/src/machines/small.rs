//! Running and saving, for a machine that is small enough to copy whole and needs no fast loop of its own.

use super::progress::{Effects, Overflowing, Progress, StopReason};
use super::{MarkWatcher, Processor, SavedState};

/// Printing a byte takes about as long as this many steps.
const WORK_OF_A_PRINTED_BYTE: u32 = 4;

pub(crate) trait SmallMachine: Processor + Clone + 'static {
    /// One instruction. Any reason but [`StopReason::Exited`] means that it was not carried out.
    fn carry_out(&mut self, typed: &str, effects: Option<&mut Effects>) -> Result<(), StopReason>;

    /// Whether the next instruction's result will not fit, on a machine that lets it wrap.
    fn overflow_ahead(&self) -> Option<Overflowing> {
        None
    }
}

impl<Machine: SmallMachine> SavedState for Machine {
    fn bytes_beyond(&self, earlier: &dyn SavedState) -> usize {
        size_of::<Self>() + self.terminal().console.bytes_beyond(&earlier.open::<Self>().terminal().console)
    }
}

/// As [`Processor::run`]. It returns after a step that prints, so that the console never outruns its reader.
pub(crate) fn run(
    machine: &mut impl SmallMachine,
    most: u32,
    typed: &str,
    mut watcher: Option<&mut MarkWatcher>,
) -> Progress {
    let mut progress = Progress::default();
    let printed = machine.terminal().console.end();
    while progress.steps < most && progress.stop.is_none() && !progress.paused && progress.overflow.is_none() {
        let was_taken = add_step(machine, typed, None, &mut progress);
        if let Some(watcher) = watcher.as_mut().filter(|_| was_taken) {
            progress.paused = watcher.follows(machine);
        }
        if machine.terminal().console.end() != printed {
            break;
        }
    }
    progress
}

/// As [`Processor::step`].
pub(crate) fn step(machine: &mut impl SmallMachine, typed: &str, effects: &mut Effects) -> Progress {
    let mut progress = Progress::default();
    add_step(machine, typed, Some(effects), &mut progress);
    progress
}

/// Adds one step to `progress`, and says whether it was taken.
fn add_step(
    machine: &mut impl SmallMachine,
    typed: &str,
    effects: Option<&mut Effects>,
    progress: &mut Progress,
) -> bool {
    let printed_before = machine.terminal().console.end();
    progress.overflow = machine.overflow_ahead();
    progress.stop = machine.carry_out(typed, effects).err();
    let was_taken = matches!(progress.stop, None | Some(StopReason::Exited));
    let printed = (machine.terminal().console.end() - printed_before) as u32;
    progress.steps += u32::from(was_taken);
    progress.work += u32::from(was_taken) + WORK_OF_A_PRINTED_BYTE * printed;
    was_taken
}
