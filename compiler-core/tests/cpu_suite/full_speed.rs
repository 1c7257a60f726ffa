//! A run at full speed ends where single steps do, however the code changes or wraps round.

use proptest::prelude::*;

use crate::cpu::{Bus, Cpu, DecodeCache, Memory, Probe, SEGMENTS};
use crate::support::seeded;

/// Where each step led.
#[derive(Default)]
pub struct Trail(Vec<usize>);

impl Probe for Trail {
    fn pauses(&mut self, cpu: &Cpu, _: &Memory) -> bool {
        self.pauses_at(cpu.position(), cpu)
    }

    fn pauses_at(&mut self, position: usize, _: &Cpu) -> bool {
        self.0.push(position);
        self.0.len().is_multiple_of(7)
    }
}

/// Mostly what has a shortcut, with addresses and jumps that stay near the code, and so write over it.
fn instruction() -> impl Strategy<Value = Vec<u8>> {
    let near = || (-24_i8..24).prop_map(|distance| distance as u8);
    prop_oneof![
        2 => (0x40_u8..0x60).prop_map(|step_push_or_pop| vec![step_push_or_pop]),
        2 => (0xA0_u8..0xA4, near()).prop_map(|(load_or_store, at)| vec![load_or_store, at, (at as i8 >> 7) as u8]),
        1 => (0xB8_u8..0xC0, near()).prop_map(|(load, number)| vec![load, number, (number as i8 >> 7) as u8]),
        2 => (0_u8..8, 0_u8..4, any::<u8>()).prop_map(|(op, form, places)| vec![op * 8 + form, places]),
        1 => (0x86_u8..0x8C, any::<u8>()).prop_map(|(copy, places)| vec![copy, places]),
        1 => (prop_oneof![0x70_u8..0x80, Just(0xE2), Just(0xEB)], near()).prop_map(|(jump, by)| vec![jump, by]),
        1 => prop::collection::vec(any::<u8>(), 1..4),
    ]
}

fn load(code: &[u8], segment: u16, registers: [i8; 8]) -> (Cpu, Memory) {
    let (mut cpu, mut memory) = (Cpu { ip: 0xFFF0, ..Cpu::default() }, Memory::new());
    for (index, &byte) in code.iter().cycle().take(1024).enumerate() {
        memory.set_byte(segment, (index as u16).wrapping_sub(512), byte);
    }
    cpu.registers[..8].copy_from_slice(&registers.map(|number| number as u16));
    cpu.registers[SEGMENTS.into()..][..4].fill(segment);
    (cpu, memory)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_run_ends_where_single_steps_do(
        code in prop::collection::vec(instruction(), 4..40),
        segment in prop_oneof![Just(0x2000_u16), Just(0xFFFF)],
        registers in any::<[i8; 8]>(),
        burst in 1_u32..50,
        is_probed in any::<bool>(),
    ) {
        let (mut slow_cpu, mut slow_memory) = load(&code.concat(), segment, registers);
        let (mut cpu, mut memory) = load(&code.concat(), segment, registers);
        let (mut cache, mut trail, mut wanted) = (DecodeCache::default(), Trail::default(), Vec::new());
        while wanted.len() < 400 {
            let probe = is_probed.then_some(&mut trail);
            let ran = Bus { cpu: &mut cpu, memory: &mut memory, watch: &mut () }.run(&mut cache, burst, probe);
            let mut slow = Bus { cpu: &mut slow_cpu, memory: &mut slow_memory, watch: &mut () };
            for _ in 0..ran.steps {
                prop_assert!(slow.step().is_ok());
                wanted.push(slow.cpu.position());
            }
            prop_assert!(ran.stop.is_none() || slow.step().is_err());
            prop_assert_eq!((cpu.registers, cpu.ip, cpu.flags.word()), (slow_cpu.registers, slow_cpu.ip, slow_cpu.flags.word()));
            prop_assert_eq!(ran.paused, is_probed && ran.steps > 0 && wanted.len().is_multiple_of(7));
            if ran.stop.is_some() {
                break;
            }
        }
        prop_assert!(memory.bytes() == slow_memory.bytes() && memory.pushers == slow_memory.pushers);
        prop_assert!(!is_probed || trail.0 == wanted);
    }
}
