//! The registers that the services of the PC's devices read.

use super::registers::{AH, AL, BH, BL, DL};
use crate::machines::progress::{Effects, Location};
use crate::machines::x86::cpu::{BP, BX, CX, Cpu, DI, DX, register_name};

/// Halves of registers, and whole ones. The screen's page in BH is left out: BX is 0 at the start under DOS too.
fn arguments(interrupt: u8, function: u8) -> (&'static [u8], &'static [u8]) {
    match (interrupt, function) {
        (0x10, 0x00 | 0x05 | 0x0E) => (&[AL], &[]),
        (0x10, 0x01) => (&[], &[CX]),
        (0x10, 0x02) | (0x21, 0x41) => (&[], &[DX]),
        (0x10, 0x06 | 0x07) => (&[AL, BH], &[CX, DX]),
        (0x10, 0x09) => (&[AL, BL], &[CX]),
        (0x10, 0x0A) => (&[AL], &[CX]),
        (0x10, 0x0C) => (&[AL], &[CX, DX]),
        (0x10, 0x0D) | (0x15, 0x86) | (0x1A, 0x01) | (0x21, 0x3C) => (&[], &[CX, DX]),
        (0x10, 0x13) => (&[AL], &[CX, DX, BP]),
        (0x21, 0x04..=0x06) => (&[DL], &[]),
        (0x21, 0x3D | 0x43) => (&[AL], &[DX]),
        (0x21, 0x3E) => (&[], &[BX]),
        (0x21, 0x3F | 0x40) => (&[], &[BX, CX, DX]),
        (0x21, 0x42) => (&[AL], &[BX, CX, DX]),
        (0x21, 0x56) => (&[], &[DX, DI]),
        _ => (&[], &[]),
    }
}

/// `cpu` is as it was before the service.
pub(super) fn note_arguments(interrupt: u8, cpu: &Cpu, effects: &mut Effects) {
    let (halves, words) = arguments(interrupt, cpu.byte(AH));
    for &half in halves {
        effects.read(Location::Register(register_name(half, false)), cpu.byte(half));
    }
    for &word in words {
        effects.read(Location::Register(register_name(word, true)), cpu.word(word));
    }
}
