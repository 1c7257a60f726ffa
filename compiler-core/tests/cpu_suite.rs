//! Runs Daniel Balsom's single-instruction tests, recorded from a real Intel 80C86.
//!
//! `CRADLE_CPU_SUITE` names their folder: `metadata.json`, and one `.json` or `.json.gz` file for each opcode.

// The processor stands alone and is no part of the public interface, so the test builds its own copy.
extern crate alloc;
#[allow(dead_code, unused_imports)]
#[path = "../src/machines/x86/cpu/mod.rs"]
mod cpu;
#[path = "cpu_suite/full_speed.rs"]
mod full_speed;
mod support;

use std::collections::BTreeMap;
use std::fs;

use cpu::{Bus, Cpu, DecodeCache, Memory, SP, SS};
use serde::Deserialize;
use serde_json::Value;
use support::suites;

const REGISTERS: [&str; 12] = ["ax", "cx", "dx", "bx", "sp", "bp", "si", "di", "es", "cs", "ss", "ds"];

#[derive(Deserialize)]
struct Case {
    name: String,
    initial: State,
    #[serde(rename = "final")]
    last: State,
}

#[derive(Deserialize)]
struct State {
    regs: BTreeMap<String, u16>,
    ram: Vec<(usize, u8)>,
}

/// Notes where an instruction writes, so that a write that the chip did not make is caught too.
#[derive(Default)]
struct Writes(Vec<usize>);

impl cpu::Watch for Writes {
    fn write(&mut self, location: cpu::Location, _: u16, _: u16) {
        if let cpu::Location::Memory { segment, offset, wide } = location {
            self.0.extend((0..=u16::from(wide)).map(|byte| linear(segment, offset.wrapping_add(byte))));
        }
    }
}

fn linear(segment: u16, offset: u16) -> usize {
    (usize::from(segment) * 16 + usize::from(offset)) & 0xF_FFFF
}

fn poke(memory: &mut Memory, address: usize, byte: u8) {
    memory.bytes_mut(address..address + 1)[0] = byte;
}

fn load(case: &Case, memory: &mut Memory) -> Cpu {
    let mut cpu = Cpu { ip: case.initial.regs["ip"], ..Cpu::default() };
    for (index, name) in REGISTERS.iter().enumerate() {
        cpu.registers[index] = case.initial.regs[*name];
    }
    cpu.flags.set_word(case.initial.regs["flags"]);
    for &(address, byte) in &case.initial.ram {
        poke(memory, address & 0xF_FFFF, byte);
    }
    cpu
}

fn compare(case: &Case, flags_mask: u16, cpu: &Cpu, memory: &Memory, written: &[usize]) -> Result<(), String> {
    let wanted = |name: &str| *case.last.regs.get(name).unwrap_or(&case.initial.regs[name]);
    let registers = REGISTERS.iter().zip(cpu.registers).map(|(name, value)| (*name, value, 0xFFFF));
    for (name, value, mask) in registers.chain([("ip", cpu.ip, 0xFFFF), ("flags", cpu.flags.word(), flags_mask)]) {
        if (value ^ wanted(name)) & mask != 0 {
            return Err(format!("{name} is {value:04X}, not {:04X}", wanted(name)));
        }
    }
    // A divide fault pushes the flags, undefined ones included.
    let interrupted = cpu.word(SP) == case.initial.regs["sp"].wrapping_sub(6);
    let pushed_flags = [4, 5].map(|byte| linear(cpu.segment(SS), cpu.word(SP).wrapping_add(byte)));
    let ram: BTreeMap<_, _> =
        case.initial.ram.iter().chain(&case.last.ram).map(|&(at, byte)| (at & 0xF_FFFF, byte)).collect();
    for (&address, &byte) in &ram {
        let half = pushed_flags.iter().position(|&at| interrupted && at == address);
        if (memory.bytes()[address] ^ byte) & half.map_or(0xFF, |half| flags_mask.to_le_bytes()[half]) != 0 {
            return Err(format!("byte {address:05X} is {:02X}, not {byte:02X}", memory.bytes()[address]));
        }
    }
    written
        .iter()
        .find(|address| !ram.contains_key(address))
        .map_or(Ok(()), |address| Err(format!("wrote to {address:05X}")))
}

/// Runs a case as a single step does, and then as a run at full speed does.
fn check(case: &Case, flags_mask: u16, memory: &mut Memory, cache: &mut DecodeCache) -> Result<(), String> {
    let (mut cpu, mut writes) = (load(case, memory), Writes::default());
    Bus { cpu: &mut cpu, memory, watch: &mut writes }.step().map_err(|stop| format!("stopped: {stop:?}"))?;
    compare(case, flags_mask, &cpu, memory, &writes.0)?;

    writes.0.iter().for_each(|&address| poke(memory, address, 0));
    let mut cpu = load(case, memory);
    Bus { cpu: &mut cpu, memory, watch: &mut () }.run(cache, 1, None::<&mut full_speed::Trail>);
    compare(case, flags_mask, &cpu, memory, &[]).map_err(|fault| format!("at full speed, {fault}"))
}

fn flags_mask(metadata: &Value, opcode: &str) -> u16 {
    let entry = match opcode.split_once('.') {
        Some((byte, field)) => &metadata["opcodes"][byte]["reg"][field],
        None => &metadata["opcodes"][opcode],
    };
    entry["flags-mask"].as_u64().map_or(0xFFFF, |mask| mask as u16)
}

#[test]
fn the_processor_matches_the_chip() {
    let Some(folder) = suites::folder("CRADLE_CPU_SUITE", "cpu") else { return };
    let metadata = fs::read(folder.join("metadata.json"))
        .unwrap_or_else(|error| panic!("{}/metadata.json: {error}", folder.display()));
    let metadata: Value = serde_json::from_slice(&metadata).unwrap();

    let (mut memory, mut cache) = (Memory::new(), DecodeCache::default());
    suites::run("cpu_suite", &folder, |opcode, case: &Case| {
        let outcome = check(case, flags_mask(&metadata, opcode), &mut memory, &mut cache);
        outcome.map_err(|fault| format!("`{}`: {fault}", case.name))
    });
}
