//! INT 10h, the BIOS's services for the screen.

use alloc::format;

use super::messages as say;
use super::pixels;
use super::registers::{AH, AL, BH, BL, CH, CL, DH, DL};
use super::screen::{self, ACTIVE_PAGE, BIOS_DATA, CURSOR_SHAPE, Monitor, PAGES, Page};
use crate::machines::progress::StopReason;
use crate::machines::terminal::Stream;
use crate::machines::x86::code_page;
use crate::machines::x86::cpu::{AX, BP, BX, CX, Cpu, DX, ES, Memory};
use crate::machines::x86::peripherals::Parts;

const TELETYPE: u8 = 0x0E;
/// More than a page holds.
const MOST_REPEATS: u16 = 2048;

impl Monitor {
    pub(super) fn serve(&mut self, function: u8, parts: &mut Parts) -> Option<Result<(), StopReason>> {
        let Parts { cpu, memory, terminal, .. } = parts;
        let (character, page) = (cpu.byte(AL), cpu.byte(BH));
        let colour = Some(cpu.byte(BL)).filter(|_| screen::has_pixels(memory));
        let (graphics, x, y) = (screen::graphics(memory), cpu.word(CX).into(), cpu.word(DX).into());
        match function {
            0x00 if screen::set_mode(memory, character & 0x7F) => self.palette = Default::default(),
            0x00 => {
                return Some(Err(StopReason::fault(say::unknown_mode(format!("{character:02X}")), say::known_modes())));
            }
            0x01 => memory.set_word(BIOS_DATA, CURSOR_SHAPE, cpu.word(CX)),
            0x02 => Page::numbered(memory, page).move_cursor((cpu.byte(DH), cpu.byte(DL))),
            0x03 => {
                let (row, column) = Page::numbered(memory, page).cursor();
                cpu.set_halves(DX, row, column);
                cpu.set_word(CX, memory.word(BIOS_DATA, CURSOR_SHAPE));
            }
            0x05 => memory.set_byte(BIOS_DATA, ACTIVE_PAGE, character % PAGES),
            0x06 | 0x07 => {
                let lines = i16::from(character) * if function == 0x06 { 1 } else { -1 };
                Page::active(memory).scroll(lines, (cpu.byte(CH), cpu.byte(CL)), (cpu.byte(DH), cpu.byte(DL)), page);
            }
            0x08 => {
                let mut page = Page::numbered(memory, page);
                let cell = page.cell(page.cursor(), 0);
                cpu.set_halves(AX, cell[1], cell[0]);
            }
            0x09 | 0x0A => {
                let (attribute, mut page) =
                    (colour.or((function == 0x09).then(|| cpu.byte(BL))), Page::numbered(memory, page));
                (0..cpu.word(CX).min(MOST_REPEATS)).for_each(|further| page.put(further.into(), character, attribute));
            }
            0x0B => pixels::choose_colours(memory, page != 0, cpu.byte(BL)),
            // Whether text blinks, which it never does.
            0x10 if character == 0x03 => {}
            0x10 if character == 0x10 => self.palette.set(cpu.word(BX) as u8, [DH, CH, CL].map(|half| cpu.byte(half))),
            0x0C => graphics.into_iter().for_each(|graphics| graphics.write(memory, x, y, character)),
            0x0D => cpu.set_byte(AL, graphics.map_or(0, |graphics| graphics.read(memory, x, y))),
            TELETYPE => {
                self.as_a_stream(memory, |page| page.type_out(character, colour));
                if character != b'\r' {
                    terminal.console.write(Stream::Output, code_page::decode(character));
                }
                return Some(Ok(()));
            }
            0x0F => {
                cpu.set_byte(AL, screen::mode(memory));
                cpu.set_byte(AH, screen::columns(memory));
                cpu.set_byte(BH, memory.byte(BIOS_DATA, ACTIVE_PAGE));
            }
            0x13 => write_text(cpu, memory),
            _ => return None,
        }
        // To ask where the cursor is, or what the mode is, draws nothing.
        if !matches!(function, 0x01 | 0x03 | 0x0F) {
            self.note_use();
        }
        Some(Ok(()))
    }
}

/// The CX characters at ES:BP, from the place in DX. AL says whether the cursor moves, and whether each has its own attribute.
fn write_text(cpu: &Cpu, memory: &mut Memory) {
    let (moves_cursor, has_attributes) = (cpu.byte(AL) & 1 != 0, cpu.byte(AL) & 2 != 0);
    let mut page = Page::numbered(memory, cpu.byte(BH));
    let cursor = page.cursor();
    page.move_cursor((cpu.byte(DH), cpu.byte(DL)));
    for index in 0..cpu.word(CX) {
        let at = cpu.word(BP).wrapping_add(index.wrapping_mul(1 + u16::from(has_attributes)));
        let [character, own] = page.memory.word(cpu.segment(ES), at).to_le_bytes();
        page.type_out(character, Some(if has_attributes { own } else { cpu.byte(BL) }));
    }
    if !moves_cursor {
        page.move_cursor(cursor);
    }
}
