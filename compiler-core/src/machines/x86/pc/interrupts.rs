//! The handlers that a PC starts with, and the interrupts by which the timer and the keyboard call a program's own.

use crate::machines::x86::cpu::{CS, Cpu, ENTRY_BYTES, Flags, Memory, SEGMENTS, SERVICES, SP, SS};

pub(super) const TIMER: u8 = 0x08;
pub(super) const KEYBOARD: u8 = 0x09;
const USERS_TIMER: u8 = 0x1C;
/// The interrupts of the BIOS and of DOS that a program may put a handler in front of.
const SERVED: [u8; 8] = [0x10, 0x15, 0x16, 0x1A, 0x20, 0x21, 0x27, 0x33];

const ROM: u16 = 0xF000;
const TIMER_HANDLER: u16 = 0xFF51;

const INT: u8 = 0xCD;
const IRET: u8 = 0xCF;
const STI: u8 = 0xFB;
const RETF: u8 = 0xCA;

/// Where an interrupt leads until the program changes that.
fn first_handler(number: u8) -> (u16, u16) {
    match number {
        TIMER => (ROM, TIMER_HANDLER),
        USERS_TIMER => (ROM, TIMER_HANDLER + 2),
        _ => (SERVICES, ENTRY_BYTES * u16::from(number)),
    }
}

pub(super) fn install(memory: &mut Memory) {
    let mut set = |number: u8, code: &[u8]| {
        let (segment, offset) = first_handler(number);
        (offset..).zip(code).for_each(|(at, &byte)| memory.set_byte(segment, at, byte));
        memory.set_word(0, 4 * u16::from(number), offset);
        memory.set_word(0, 4 * u16::from(number) + 2, segment);
    };
    set(TIMER, &[INT, USERS_TIMER, IRET]);
    set(USERS_TIMER, &[IRET]);
    set(KEYBOARD, &[INT, KEYBOARD, IRET]);
    for number in SERVED {
        // RETF 2 drops the caller's flags, since a service answers in them.
        set(number, &[STI, INT, number, RETF, 2, 0]);
    }
}

pub(super) fn is_hooked(memory: &Memory, number: u8) -> bool {
    memory.vector(number) != first_handler(number)
}

pub(super) fn is_timer_hooked(memory: &Memory) -> bool {
    is_hooked(memory, TIMER) || is_hooked(memory, USERS_TIMER)
}

/// As a device does, between two instructions.
pub(super) fn raise(number: u8, cpu: &mut Cpu, memory: &mut Memory) {
    for word in [cpu.flags.word(), cpu.segment(CS), cpu.ip] {
        cpu.set_word(SP, cpu.word(SP).wrapping_sub(2));
        memory.set_word(cpu.segment(SS), cpu.word(SP), word);
        memory.pushers[usize::from(cpu.word(SP) / 2)] = cpu.position() as u32;
    }
    cpu.flags.set_word(cpu.flags.word() & !(Flags::INTERRUPT | Flags::TRAP));
    let (segment, offset) = memory.vector(number);
    cpu.set_word(SEGMENTS + CS, segment);
    cpu.ip = offset;
}
