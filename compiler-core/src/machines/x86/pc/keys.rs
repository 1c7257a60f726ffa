//! Asking whether a key is there, and the keys that have no character. A plain read of a plain key is DOS's.

use super::registers::{AL, DL};
use crate::machines::progress::StopReason;
use crate::machines::x86::cpu::{AX, Flags};
use crate::machines::x86::dos::{code_of, scan_code};
use crate::machines::x86::peripherals::Parts;

/// A key with no character is typed as this code point plus its scan code.
const FIRST_SPECIAL_KEY: u32 = 0xE000;

type Served = Option<Result<(), StopReason>>;

#[derive(Clone, Default)]
pub(super) struct Keys {
    pub is_polled: bool,
    /// DOS gives a special key as a zero, and then its scan code.
    scan_code_due: Option<u8>,
}

fn special(key: char) -> Option<u8> {
    u32::from(key).checked_sub(FIRST_SPECIAL_KEY)?.try_into().ok()
}

/// The scan code in the high byte, and the character in the low.
pub(super) fn word_of(key: char) -> u16 {
    u16::from_le_bytes(special(key).map_or([code_of(key), scan_code(code_of(key))], |scan_code| [0, scan_code]))
}

impl Keys {
    /// Says whether a key is there.
    fn poll(&mut self, parts: &Parts) -> Result<bool, StopReason> {
        let has_key = self.scan_code_due.is_some() || parts.terminal.has_key(parts.typed);
        if !has_key && !parts.polls_pass {
            return Err(StopReason::NeedsKey);
        }
        self.is_polled = true;
        Ok(has_key)
    }

    pub fn serve_bios(&mut self, function: u8, parts: &mut Parts) -> Served {
        Some(match function {
            0x00 | 0x10 => {
                let key = parts.terminal.take_key(parts.typed).ok_or(StopReason::NeedsKey);
                key.map(|key| parts.cpu.set_word(AX, word_of(key)))
            }
            0x01 | 0x11 => self.poll(parts).map(|_| {
                let key = parts.terminal.next_key(parts.typed);
                parts.cpu.flags.set(Flags::ZERO, key.is_none());
                key.into_iter().for_each(|key| parts.cpu.set_word(AX, word_of(key)));
            }),
            // No shift key is ever down.
            0x02 => {
                parts.cpu.set_byte(AL, 0);
                Ok(())
            }
            _ => return None,
        })
    }

    pub fn serve_dos(&mut self, function: u8, parts: &mut Parts) -> Served {
        let polls_and_reads = function == 0x06 && parts.cpu.byte(DL) == 0xFF;
        if function == 0x0B || polls_and_reads {
            let has_key = match self.poll(parts) {
                Ok(has_key) => has_key,
                Err(waiting) => return Some(Err(waiting)),
            };
            if polls_and_reads {
                parts.cpu.flags.set(Flags::ZERO, !has_key);
            }
            if !polls_and_reads || !has_key {
                parts.cpu.set_byte(AL, if has_key { 0xFF } else { 0 });
                return Some(Ok(()));
            }
        } else if !matches!(function, 0x01 | 0x07 | 0x08) {
            return None;
        }
        let byte = match self.scan_code_due.take() {
            Some(scan_code) => scan_code,
            None => {
                self.scan_code_due = Some(special(parts.terminal.next_key(parts.typed)?)?);
                parts.terminal.take_key(parts.typed);
                0
            }
        };
        parts.cpu.set_byte(AL, byte);
        Some(Ok(()))
    }
}
