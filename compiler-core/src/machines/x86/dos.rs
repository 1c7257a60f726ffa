//! The DOS and BIOS services of a console program.

use alloc::format;
use alloc::vec::Vec;

use super::code_page;
use super::cpu::{AH, AL, AX, BX, Bus, CX, DL, DS, DX, ES, Flags, SEGMENTS, Watch};
use super::messages as say;
use super::peripherals::Parts;
use crate::characters::plain;
use crate::machines::progress::{Effects, StopReason};
use crate::machines::terminal::{Stream, Terminal};
use crate::record::Address;

/// The function of INT 21h that ends a program.
pub(super) const EXIT: u8 = 0x4C;
const CR: u8 = b'\r';
const BACKSPACE: u8 = 8;
/// What the bus is told where it asks whether a value is a word wide.
const BYTE: bool = false;
const WORD: bool = true;

/// Unless the program has exited, a service that holds it has changed nothing.
type Served<T = ()> = Result<T, StopReason>;

struct Dos<'a, 'b, W> {
    bus: &'a mut Bus<'b, W>,
    terminal: &'a mut Terminal,
    typed: &'a str,
    shown: &'a mut Vec<u8>,
}

/// What it reads and changes is added to `effects`.
pub(super) fn serve(interrupt: u8, parts: &mut Parts, effects: Option<&mut Effects>) -> Served {
    let Parts { cpu, memory, terminal, typed, shown, .. } = parts;
    shown.clear();
    match effects {
        Some(watch) => Dos { bus: &mut Bus { cpu, memory, watch }, terminal, typed, shown }.serve(interrupt),
        None => Dos { bus: &mut Bus { cpu, memory, watch: &mut () }, terminal, typed, shown }.serve(interrupt),
    }
}

impl<W: Watch> Dos<'_, '_, W> {
    fn serve(&mut self, interrupt: u8) -> Served {
        // These do not read AH, and the debugger tells a program's result by what its exit reads.
        if matches!(interrupt, 0x20 | 0x27) {
            return Err(StopReason::Exited);
        }
        match (interrupt, self.byte_register(AH)) {
            (0x21, 0x01) => {
                let key = self.read_key()?;
                self.print(Stream::Output, key);
            }
            // With DL = FFh, DOS does not wait for a key. Without a PC around it to say that there is none, Cradle does.
            (0x21, 0x06) if self.byte_register(DL) == 0xFF => {
                self.read_key()?;
                self.clear_flag(Flags::ZERO);
            }
            (0x21, 0x02 | 0x06) => {
                let byte = self.byte_register(DL);
                self.print(Stream::Output, byte);
                self.set_byte_register(AL, byte);
            }
            (0x21, 0x07 | 0x08) => drop(self.read_key()?),
            (0x21, 0x09) => self.print_text()?,
            (0x21, 0x0A) => self.read_into_buffer()?,
            (0x21, 0x3F) => self.read_from_handle()?,
            (0x21, 0x40) => self.write_to_handle()?,
            (0x21, 0x25) => {
                let (vector, handler) = (4 * u16::from(self.byte_register(AL)), self.buffer());
                self.bus.store(0, vector, WORD, handler.offset);
                self.bus.store(0, vector + 2, WORD, handler.segment);
            }
            (0x21, 0x35) => {
                let vector = 4 * u16::from(self.byte_register(AL));
                let [offset, segment] = [vector, vector + 2].map(|at| self.bus.load(0, at, WORD));
                self.bus.set_word(BX, offset);
                self.bus.set_word(SEGMENTS + ES, segment);
            }
            // Function 31h, like INT 27h, would stay in memory, but no other program runs after it.
            (0x21, 0x00 | 0x31 | EXIT) => return Err(StopReason::Exited),
            (0x10, 0x0E) => {
                let byte = self.byte_register(AL);
                self.print(Stream::Output, byte);
            }
            (0x16, 0x00) => {
                let key = self.read_key()?;
                self.set_byte_register(AH, scan_code(key));
            }
            (_, function) => {
                let service = say::unknown_service(format!("{interrupt:02X}"), format!("{function:02X}"));
                return Err(StopReason::fault(service, say::known_services()));
            }
        }
        Ok(())
    }

    /// A line feed alone ends a line here, so carriage returns are dropped.
    fn print(&mut self, stream: Stream, byte: u8) {
        self.shown.push(byte);
        if byte != CR {
            self.terminal.console.write(stream, code_page::decode(byte));
        }
    }

    fn next_key(&mut self) -> Option<u8> {
        self.terminal.take_key(self.typed).map(code_of)
    }

    /// Reads a key into AL.
    fn read_key(&mut self) -> Served<u8> {
        let key = self.next_key().ok_or(StopReason::NeedsKey)?;
        self.set_byte_register(AL, key);
        Ok(key)
    }

    /// DS:DX.
    fn buffer(&mut self) -> Address {
        Address::new(self.bus.cpu.segment(DS), self.bus.word(DX))
    }

    fn print_from(&mut self, stream: Stream, count: u16) {
        let buffer = self.buffer();
        for index in 0..count {
            let byte = self.load_byte(buffer.plus(index));
            self.print(stream, byte);
        }
    }

    fn print_text(&mut self) -> Served {
        let buffer = self.buffer();
        let length = (0..=u16::MAX).find(|&index| self.bus.memory.bytes()[buffer.plus(index).linear()] == b'$');
        let length = length.ok_or_else(|| StopReason::fault(say::no_dollar(), say::end_with_dollar()))?;
        self.print_from(Stream::Output, length);
        self.set_byte_register(AL, b'$');
        Ok(())
    }

    /// The buffer holds its capacity, then the length read, then the line and a CR. Keys that do not fit are lost.
    fn read_into_buffer(&mut self) -> Served {
        let buffer = self.buffer();
        let Some(room) = self.load_byte(buffer).checked_sub(1) else { return Ok(()) };
        self.terminal.line(self.typed).ok_or(StopReason::NeedsLine)?;
        let mut length = 0;
        while let Some(key) = self.next_key().filter(|&key| key != CR) {
            if key == BACKSPACE {
                if length > 0 {
                    length -= 1;
                    [BACKSPACE, b' ', BACKSPACE].into_iter().for_each(|byte| self.print(Stream::Output, byte));
                }
            } else if length < room {
                self.store_byte(buffer.plus(2 + u16::from(length)), key);
                self.print(Stream::Output, key);
                length += 1;
            }
        }
        self.print(Stream::Output, CR);
        self.store_byte(buffer.plus(2 + u16::from(length)), CR);
        self.store_byte(buffer.plus(1), length);
        Ok(())
    }

    fn read_from_handle(&mut self) -> Served {
        self.standard_handle()?;
        let (buffer, wanted) = (self.buffer(), self.bus.word(CX));
        if wanted > 0 && !self.terminal.line_feed_due && !self.terminal.show_line(self.typed) {
            return Err(StopReason::NeedsLine);
        }
        let (mut count, mut byte) = (0, 0);
        while count < wanted && byte != b'\n' {
            byte = if self.terminal.line_feed_due { b'\n' } else { self.next_key().unwrap_or(CR) };
            self.terminal.line_feed_due = byte == CR;
            self.shown.push(byte);
            self.store_byte(buffer.plus(count), byte);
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
            handle => Err(StopReason::fault(say::unknown_handle(handle), say::standard_handles())),
        }
    }

    fn succeed(&mut self, count: u16) {
        self.bus.set_word(AX, count);
        self.clear_flag(Flags::CARRY);
    }
}

impl<W: Watch> Dos<'_, '_, W> {
    fn byte_register(&mut self, register: u8) -> u8 {
        self.bus.register(register, BYTE) as u8
    }

    fn set_byte_register(&mut self, register: u8, byte: u8) {
        self.bus.set_register(register, BYTE, byte.into());
    }

    fn load_byte(&mut self, at: Address) -> u8 {
        self.bus.load(at.segment, at.offset, BYTE) as u8
    }

    fn store_byte(&mut self, at: Address, byte: u8) {
        self.bus.store(at.segment, at.offset, BYTE, byte.into());
    }

    fn clear_flag(&mut self, flag: u16) {
        self.bus.cpu.flags.set(flag, false);
    }
}

pub(super) fn code_of(key: char) -> u8 {
    if key == '\n' { CR } else { code_page::encode(plain(key)).unwrap_or(b'?') }
}

/// The number of the key on a US keyboard, or 0 for a character that has none.
pub(super) fn scan_code(key: u8) -> u8 {
    const PLAIN: &[u8] = b"\0\x1b1234567890-=\x08\tqwertyuiop[]\r\0asdfghjkl;'`\0\\zxcvbnm,./\0\0\0 ";
    const SHIFTED: &[u8] = b"\0\0!@#$%^&*()_+\0\0QWERTYUIOP{}\0\0ASDFGHJKL:\"~\0|ZXCVBNM<>?";
    [PLAIN, SHIFTED].iter().find_map(|keys| keys.iter().position(|&known| known == key)).unwrap_or(0) as u8
}
