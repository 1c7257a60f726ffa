//! The screen: text at B800h, with the mode and the cursor where the BIOS keeps them.

use alloc::vec::Vec;

use super::palette::Palette;
use super::pixels::Graphics;
use crate::machines::Screen;
use crate::machines::x86::code_page;
use crate::machines::x86::cpu::Memory;

pub(super) const BIOS_DATA: u16 = 0x40;
const MODE: u16 = 0x49;
const COLUMNS: u16 = 0x4A;
const CURSORS: u16 = 0x50;
pub(super) const CURSOR_SHAPE: u16 = 0x60;
pub(super) const ACTIVE_PAGE: u16 = 0x62;

const TEXT: usize = 0xB8000;
/// The CGA's pixels take the place of the text, which then lies where a colour screen has nothing.
const TEXT_BESIDE_CGA: usize = 0xB0000;
const PAGE_BYTES: usize = 4096;
pub(super) const PAGES: u8 = 8;
pub(super) const ROWS: u8 = 25;
pub(super) const GREY_ON_BLACK: u8 = 0x07;
const USUAL_MODE: u8 = 3;
const TAB_STOP: u8 = 8;
/// What a PC draws for the codes below a blank.
const LOW_GLYPHS: &str = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

/// A row and a column.
pub(super) type Place = (u8, u8);

#[derive(Clone)]
pub(super) struct Monitor {
    pub palette: Palette,
    /// The first page as printing alone has left it. It is dropped once the program has done anything else there.
    as_printed: Option<Vec<u8>>,
}

/// One of the pages of text.
pub(super) struct Page<'a> {
    pub memory: &'a mut Memory,
    number: u8,
}

fn first_page(memory: &Memory) -> &[u8] {
    &memory.bytes()[TEXT..TEXT + PAGE_BYTES]
}

pub(super) fn mode(memory: &Memory) -> u8 {
    memory.byte(BIOS_DATA, MODE)
}

/// A program may have written anything where the BIOS keeps this.
pub(super) fn columns(memory: &Memory) -> u8 {
    if memory.byte(BIOS_DATA, COLUMNS) == 40 { 40 } else { 80 }
}

pub(super) fn graphics(memory: &Memory) -> Option<Graphics> {
    Graphics::of(mode(memory))
}

pub(super) fn has_pixels(memory: &Memory) -> bool {
    graphics(memory).is_some()
}

/// The linear address of the first page of text.
fn text(memory: &Memory) -> usize {
    if graphics(memory).is_some_and(Graphics::is_cga) { TEXT_BESIDE_CGA } else { TEXT }
}

/// It clears the screen. Says whether there is such a mode.
pub(super) fn set_mode(memory: &mut Memory, mode: u8) -> bool {
    let columns = match mode {
        0 | 1 | 4 | 5 | 0x13 => 40,
        2 | 3 | 6 => 80,
        _ => return false,
    };
    memory.set_byte(BIOS_DATA, MODE, mode);
    memory.set_word(BIOS_DATA, COLUMNS, columns);
    memory.set_word(BIOS_DATA, CURSOR_SHAPE, 0x0607);
    memory.set_byte(BIOS_DATA, ACTIVE_PAGE, 0);
    (0..u16::from(PAGES)).for_each(|page| memory.set_word(BIOS_DATA, CURSORS + 2 * page, 0));
    let text = text(memory);
    memory.bytes_mut(text..text + usize::from(PAGES) * PAGE_BYTES).as_chunks_mut().0.fill([b' ', GREY_ON_BLACK]);
    if let Some(graphics) = graphics(memory) {
        graphics.clear(memory);
    }
    true
}

impl Monitor {
    pub fn new(memory: &mut Memory) -> Self {
        set_mode(memory, USUAL_MODE);
        Self { palette: Palette::default(), as_printed: Some(first_page(memory).into()) }
    }

    pub fn bytes(&self) -> usize {
        self.as_printed.as_ref().map_or(0, Vec::len)
    }

    pub fn note_use(&mut self) {
        self.as_printed = None;
    }

    /// As DOS prints, with a tab as blanks.
    pub fn print(&mut self, bytes: &[u8], memory: &mut Memory) {
        self.as_a_stream(memory, |page| {
            for &byte in bytes {
                let blanks = if byte == b'\t' { TAB_STOP - page.cursor().1 % TAB_STOP } else { 0 };
                (0..blanks.max(1)).for_each(|_| page.type_out(if blanks > 0 { b' ' } else { byte }, None));
            }
        });
    }

    /// Does something to the active page that a console could show as well.
    pub fn as_a_stream(&mut self, memory: &mut Memory, print: impl FnOnce(&mut Page)) {
        self.as_printed.take_if(|printed| printed != first_page(memory));
        print(&mut Page::active(memory));
        self.as_printed.iter_mut().for_each(|printed| printed.copy_from_slice(first_page(memory)));
    }

    pub fn view(&self, memory: &Memory) -> Screen {
        let page = usize::from(memory.byte(BIOS_DATA, ACTIVE_PAGE) % PAGES);
        let row_bytes = 2 * usize::from(columns(memory));
        let rows = memory.bytes()[text(memory) + page * PAGE_BYTES..].chunks(row_bytes).take(ROWS.into());
        let glyph = |code: u8| match code {
            0x7F => '⌂',
            0xFF => ' ',
            _ => LOW_GLYPHS.chars().nth(code.into()).unwrap_or_else(|| code_page::decode(code)),
        };
        let [column, row] = memory.word(BIOS_DATA, CURSORS + 2 * page as u16).to_le_bytes();
        let is_hidden = memory.word(BIOS_DATA, CURSOR_SHAPE) & 0x2000 != 0 || has_pixels(memory);
        let colours = |graphics: Graphics| graphics.colours(memory).into_iter().map(|index| self.palette.colour(index));
        let cga = graphics(memory).filter(|graphics| graphics.is_cga());
        let shown = |cell: &[u8]| (glyph(cell[0]), cga.map_or(cell[1], |cga| cga.colour(memory, cell[1])));
        Screen {
            rows: rows.map(|row| row.chunks(2).map(shown).collect()).collect(),
            cursor: (!is_hidden && row < ROWS && column < columns(memory)).then_some((row.into(), column.into())),
            pixels: graphics(memory).map(|graphics| (graphics.width, colours(graphics).collect())),
            is_in_use: self.as_printed.as_deref() != Some(first_page(memory)),
        }
    }
}

impl<'a> Page<'a> {
    pub fn numbered(memory: &'a mut Memory, number: u8) -> Self {
        Self { number: if has_pixels(memory) { 0 } else { number % PAGES }, memory }
    }

    pub fn active(memory: &'a mut Memory) -> Self {
        let number = memory.byte(BIOS_DATA, ACTIVE_PAGE);
        Self::numbered(memory, number)
    }

    pub fn cursor(&self) -> Place {
        let [column, row] = self.memory.word(BIOS_DATA, CURSORS + 2 * u16::from(self.number)).to_le_bytes();
        (row, column)
    }

    pub fn move_cursor(&mut self, (row, column): Place) {
        self.memory.set_word(BIOS_DATA, CURSORS + 2 * u16::from(self.number), u16::from_le_bytes([column, row]));
    }

    /// The character and attribute of the cell that lies some way after a place.
    pub fn cell(&mut self, (row, column): Place, further: usize) -> &mut [u8] {
        let index = usize::from(row) * usize::from(columns(self.memory)) + usize::from(column) + further;
        let at =
            text(self.memory) + (usize::from(self.number) * PAGE_BYTES + 2 * index) % (usize::from(PAGES) * PAGE_BYTES);
        self.memory.bytes_mut(at..at + 2)
    }

    /// Without an attribute, the cell keeps its own.
    pub fn put(&mut self, further: usize, character: u8, attribute: Option<u8>) {
        let cell = self.cell(self.cursor(), further);
        (cell[0], cell[1]) = (character, attribute.unwrap_or(cell[1]));
    }

    /// As a teletype does. A line feed moves down, and only a carriage return moves back.
    pub fn type_out(&mut self, character: u8, attribute: Option<u8>) {
        const BELL: u8 = 7;
        const BACKSPACE: u8 = 8;
        let (row, column) = self.cursor();
        let (row, column) = match character {
            BELL => return,
            BACKSPACE => (row, column.saturating_sub(1)),
            b'\r' => (row, 0),
            b'\n' => (row.saturating_add(1), column),
            _ => {
                self.put(0, character, attribute);
                if column >= columns(self.memory) - 1 { (row.saturating_add(1), 0) } else { (row, column + 1) }
            }
        };
        if row == ROWS {
            let attribute = if has_pixels(self.memory) { 0 } else { self.cell(self.cursor(), 0)[1] };
            self.scroll(1, (0, 0), (ROWS - 1, u8::MAX), attribute);
        }
        self.move_cursor((if row == ROWS { ROWS - 1 } else { row }, column));
    }

    /// Moves a window up, or by a negative count down. A count of 0 clears it.
    pub fn scroll(&mut self, lines: i16, (top, left): Place, (bottom, right): Place, attribute: u8) {
        let columns = columns(self.memory);
        let (bottom, right) = (bottom.min(ROWS - 1), right.min(columns - 1));
        if top > bottom || left > right {
            return;
        }
        let (left, width) = (usize::from(left), usize::from(right - left) + 1);
        let text = text(self.memory) + usize::from(self.number) * PAGE_BYTES;
        for index in 0..=bottom - top {
            let row = if lines > 0 { top + index } else { bottom - index };
            let from =
                u8::try_from(i16::from(row) + lines).ok().filter(|from| lines != 0 && (top..=bottom).contains(from));
            let cells = |row: u8| text + 2 * (usize::from(row) * usize::from(columns) + left);
            match from {
                Some(from) => self.memory.copy(cells(from), cells(row), 2 * width),
                None => {
                    self.memory.bytes_mut(cells(row)..cells(row) + 2 * width).as_chunks_mut().0.fill([b' ', attribute])
                }
            }
            let Some(graphics) = graphics(self.memory) else { continue };
            // A cell is eight pixels square.
            for line in 0..8 {
                let pixels = |row: u8| graphics.line(8 * usize::from(row) + line) + graphics.bits * left;
                let bytes = graphics.bits * width;
                match from {
                    Some(from) => self.memory.copy(pixels(from), pixels(row), bytes),
                    None => self.memory.bytes_mut(pixels(row)..pixels(row) + bytes).fill(attribute),
                }
            }
        }
    }
}
