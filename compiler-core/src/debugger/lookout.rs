use super::map::Map;
use crate::x86::cpu::{Cpu, Probe};

/// Looks out for marked addresses as the program runs.
pub(super) struct Lookout<'a> {
    pub map: &'a Map,
    pub marks: u8,
    /// Whether to pause at a mark, or only to note the step.
    pub pausing: bool,
    /// Also pause when SP rises above this.
    pub above: Option<u16>,
    pub step: u64,
    pub last_seen: Option<u64>,
}

impl Lookout<'_> {
    /// Counts a step that has led to this linear address, and says whether to pause.
    #[inline(always)]
    pub fn arrives(&mut self, position: usize) -> bool {
        self.step += 1;
        let marked = self.map.marks(position) & self.marks != 0;
        if marked {
            self.last_seen = Some(self.step);
        }
        marked && self.pausing
    }
}

impl Probe for Lookout<'_> {
    #[inline(always)]
    fn pauses(&mut self, cpu: &Cpu) -> bool {
        self.arrives(cpu.position()) || self.above.is_some_and(|slot| cpu.has_popped(slot))
    }
}
