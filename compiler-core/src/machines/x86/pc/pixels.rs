//! The graphics modes, and where each keeps its pixels.

use alloc::vec::Vec;

use super::screen::BIOS_DATA;
use crate::machines::x86::cpu::Memory;

/// Where the BIOS keeps the CGA's choice of colours: the background in four bits, then brightness, then the set.
const CGA_COLOURS: u16 = 0x66;
const BRIGHT: u8 = 0x10;
const CYAN_AND_MAGENTA: u8 = 0x20;
const WHITE: u8 = 15;
const HEIGHT: usize = 200;
const VGA: usize = 0xA0000;
const CGA: usize = 0xB8000;
/// The CGA keeps the even lines first, and the odd lines this far on.
const ODD_LINES: usize = 0x2000;

#[derive(Clone, Copy)]
pub(super) struct Graphics {
    pub width: usize,
    /// For each pixel. It is also the count of bytes for eight, which is the width of a character.
    pub bits: usize,
}

impl Graphics {
    pub fn of(mode: u8) -> Option<Self> {
        match mode {
            4 | 5 => Some(Self { width: 320, bits: 2 }),
            6 => Some(Self { width: 640, bits: 1 }),
            0x13 => Some(Self { width: 320, bits: 8 }),
            _ => None,
        }
    }

    pub fn is_cga(self) -> bool {
        self.bits < 8
    }

    /// The linear address of a line's first byte.
    pub fn line(self, y: usize) -> usize {
        let bytes = self.width * self.bits / 8;
        if self.is_cga() { CGA + y % 2 * ODD_LINES + y / 2 * bytes } else { VGA + y * bytes }
    }

    pub fn clear(self, memory: &mut Memory) {
        memory.bytes_mut(self.line(0)..self.line(HEIGHT - 1) + self.width).fill(0);
        memory.set_byte(BIOS_DATA, CGA_COLOURS, CYAN_AND_MAGENTA | BRIGHT);
    }

    fn mask(self) -> u8 {
        u8::MAX >> (8 - self.bits)
    }

    /// The byte that holds a pixel of the screen, and how far up in it that lies.
    fn place(self, x: usize, y: usize) -> Option<(usize, usize)> {
        let bit = x * self.bits;
        (x < self.width && y < HEIGHT).then(|| (self.line(y) + bit / 8, 8 - self.bits - bit % 8))
    }

    pub fn read(self, memory: &Memory, x: usize, y: usize) -> u8 {
        self.place(x, y).map_or(0, |(at, shift)| memory.bytes()[at] >> shift & self.mask())
    }

    /// On the CGA, a value with its top bit set flips the pixel's bits.
    pub fn write(self, memory: &mut Memory, x: usize, y: usize, value: u8) {
        let Some((at, shift)) = self.place(x, y) else { return };
        let byte = &mut memory.bytes_mut(at..at + 1)[0];
        let kept = if self.is_cga() && value >= 0x80 { *byte } else { *byte & !(self.mask() << shift) };
        *byte = kept ^ (value & self.mask()) << shift;
    }

    /// The number in the palette of the colour that a pixel with this value has.
    pub fn colour(self, memory: &Memory, value: u8) -> u8 {
        let choice = memory.byte(BIOS_DATA, CGA_COLOURS);
        match (self.bits, value & self.mask()) {
            (1, value) => value * WHITE,
            (2, 0) => choice & 0x0F,
            (2, value) => 2 * value + u8::from(choice & CYAN_AND_MAGENTA != 0) + (choice & BRIGHT) / 2,
            (_, value) => value,
        }
    }

    /// Row by row.
    pub fn colours(self, memory: &Memory) -> Vec<u8> {
        let places = (0..HEIGHT).flat_map(|y| (0..self.width).map(move |x| (x, y)));
        places.map(|(x, y)| self.colour(memory, self.read(memory, x, y))).collect()
    }
}

/// Function 0Bh, which picks the background and brightness, or else the set of three colours.
pub(super) fn choose_colours(memory: &mut Memory, is_the_set: bool, value: u8) {
    let old = memory.byte(BIOS_DATA, CGA_COLOURS);
    let (changed, new) = if is_the_set { (CYAN_AND_MAGENTA, value << 5) } else { (BRIGHT | 0x0F, value) };
    memory.set_byte(BIOS_DATA, CGA_COLOURS, old & !changed | new & changed);
}
