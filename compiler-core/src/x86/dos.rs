//! The DOS and BIOS services of a console program.

use alloc::format;

use super::code_page;
use super::cpu::{AH, AX, BX, Bus, CX, DS, DX, Flags, Watch};
use crate::characters::plain;
use crate::messages::machine as say;
use crate::progress::Hold;
use crate::terminal::{Stream, Terminal};

const CR: u8 = b'\r';

/// Unless the program has exited, a service that holds it has changed nothing.
type Served<T = ()> = Result<T, Hold>;

pub(super) struct Dos<'a, 'b, W> {
    pub bus: &'a mut Bus<'b, W>,
    pub terminal: &'a mut Terminal,
    pub typed: &'a str,
}

impl<W: Watch> Dos<'_, '_, W> {
    pub fn serve(&mut self, interrupt: u8) -> Served {
        if interrupt == 0x20 {
            return Err(Hold::Exited);
        }
        match (interrupt, self.bus.register(AH, false)) {
            (0x21, 0x01) => {
                let key = self.read_key()?;
                self.print(Stream::Output, key);
            }
            // With DL = FFh, DOS does not wait for a key. Cradle does, so that a run depends only on what is typed.
            (0x21, 0x06) if self.bus.register(DX, false) == 0xFF => {
                self.read_key()?;
                self.bus.cpu.flags.set(Flags::ZERO, false);
            }
            (0x21, 0x02 | 0x06) => {
                let byte = self.bus.register(DX, false);
                self.print(Stream::Output, byte as u8);
                self.bus.set_register(AX, false, byte);
            }
            (0x21, 0x07 | 0x08) => drop(self.read_key()?),
            (0x21, 0x09) => self.print_text()?,
            (0x21, 0x0A) => self.read_into_buffer()?,
            (0x21, 0x3F) => self.read_from_handle()?,
            (0x21, 0x40) => self.write_to_handle()?,
            (0x21, 0x4C) => return Err(Hold::Exited),
            (0x10, 0x0E) => {
                let byte = self.bus.register(AX, false);
                self.print(Stream::Output, byte as u8);
            }
            (0x16, 0x00) => {
                let key = self.read_key()?;
                self.bus.set_register(AH, false, scan_code(key));
            }
            (_, function) => {
                let service = say::unknown_service(format!("{interrupt:02X}"), format!("{function:02X}"));
                return Err(Hold::fault(service, say::known_services()));
            }
        }
        Ok(())
    }

    /// A line feed alone ends a line here, so carriage returns are dropped.
    fn print(&mut self, stream: Stream, byte: u8) {
        if byte != CR {
            self.terminal.console.write(stream, code_page::decode(byte));
        }
    }

    fn next_key(&mut self) -> Option<u8> {
        let key = self.terminal.take_key(self.typed)?;
        Some(if key == '\n' { CR } else { code_page::encode(plain(key)).unwrap_or(b'?') })
    }

    /// Reads a key into AL.
    fn read_key(&mut self) -> Served<u8> {
        let key = self.next_key().ok_or(Hold::NeedsKey)?;
        self.bus.set_register(AX, false, key.into());
        Ok(key)
    }

    /// DS:DX.
    fn buffer(&mut self) -> (u16, u16) {
        (self.bus.cpu.segment(DS), self.bus.word(DX))
    }

    fn print_from(&mut self, stream: Stream, count: u16) {
        let (segment, start) = self.buffer();
        for index in 0..count {
            let byte = self.bus.load(segment, start.wrapping_add(index), false);
            self.print(stream, byte as u8);
        }
    }

    fn print_text(&mut self) -> Served {
        let (segment, start) = self.buffer();
        let length = (0..=u16::MAX).find(|&index| self.bus.memory.byte(segment, start.wrapping_add(index)) == b'$');
        let length = length.ok_or_else(|| Hold::fault(say::no_dollar(), say::end_with_dollar()))?;
        self.print_from(Stream::Output, length);
        self.bus.set_register(AX, false, b'$'.into());
        Ok(())
    }

    /// The buffer holds its capacity, then the length read, then the line and a CR. Keys that do not fit are lost.
    fn read_into_buffer(&mut self) -> Served {
        let (segment, start) = self.buffer();
        let Some(room) = self.bus.load(segment, start, false).checked_sub(1) else { return Ok(()) };
        self.terminal.line(self.typed).ok_or(Hold::NeedsLine)?;
        let mut length = 0;
        while let Some(key) = self.next_key().filter(|&key| key != CR) {
            if length < room {
                self.bus.store(segment, start.wrapping_add(2 + length), false, key.into());
                self.print(Stream::Output, key);
                length += 1;
            }
        }
        self.bus.store(segment, start.wrapping_add(2 + length), false, CR.into());
        self.bus.store(segment, start.wrapping_add(1), false, length);
        Ok(())
    }

    fn read_from_handle(&mut self) -> Served {
        self.standard_handle()?;
        let ((segment, start), wanted) = (self.buffer(), self.bus.word(CX));
        if wanted > 0 && !self.terminal.line_feed_due && !self.terminal.show_line(self.typed) {
            return Err(Hold::NeedsLine);
        }
        let (mut count, mut byte) = (0, 0);
        while count < wanted && byte != b'\n' {
            byte = if self.terminal.line_feed_due { b'\n' } else { self.next_key().unwrap_or(CR) };
            self.terminal.line_feed_due = byte == CR;
            self.bus.store(segment, start.wrapping_add(count), false, byte.into());
            count += 1;
        }
        self.succeed(count);
        Ok(())
    }

    fn write_to_handle(&mut self) -> Served {
        let stream = if self.standard_handle()? == 2 { Stream::Error } else { Stream::Output };
        let count = self.bus.word(CX);
        self.print_from(stream, count);
        self.succeed(count);
        Ok(())
    }

    fn standard_handle(&mut self) -> Served<u16> {
        match self.bus.word(BX) {
            handle @ 0..=2 => Ok(handle),
            handle => Err(Hold::fault(say::unknown_handle(handle), say::standard_handles())),
        }
    }

    fn succeed(&mut self, count: u16) {
        self.bus.set_word(AX, count);
        self.bus.cpu.flags.set(Flags::CARRY, false);
    }
}

/// The number of the key on a US keyboard, or 0 for a character that has none.
fn scan_code(key: u8) -> u16 {
    const PLAIN: &[u8] = b"\0\x1b1234567890-=\x08\tqwertyuiop[]\r\0asdfghjkl;'`\0\\zxcvbnm,./\0\0\0 ";
    const SHIFTED: &[u8] = b"\0\0!@#$%^&*()_+\0\0QWERTYUIOP{}\0\0ASDFGHJKL:\"~\0|ZXCVBNM<>?";
    [PLAIN, SHIFTED].iter().find_map(|keys| keys.iter().position(|&known| known == key)).unwrap_or(0) as u16
}
