//! The keyboard as hardware: the code at its port, and the keys going down and up for a program's own handler.
//!
//! A key is known by where it starts in all that has been typed.

use alloc::collections::VecDeque;

use super::keys::word_of;
use crate::machines::Pc;
use crate::machines::progress::StopReason;
use crate::machines::x86::peripherals::Parts;

/// The steps from one code to the next, at the least.
pub(super) const BEAT: u64 = Pc::STEPS_IN_A_TICK / 4;
/// How many steps a key stays down, unless another follows.
const HOLD: u64 = 8 * BEAT;
/// It is added to a key's code when that goes up.
const RELEASED: u8 = 0x80;
const ENTER: u8 = 0x1C;

#[derive(Clone)]
pub(super) struct Keyboard {
    /// Whether the program had a handler, when that was last looked at.
    pub is_hooked: bool,
    /// What the port holds, and since which step.
    code: u8,
    since: u64,
    /// Where the first key is that has not gone down yet.
    sent: usize,
    /// The keys that the program's handler has not passed on to the BIOS, and that no service may give.
    withheld: VecDeque<usize>,
    /// The last beat had nothing to send.
    is_idle: bool,
}

impl Default for Keyboard {
    /// The Enter that started the program has just gone up.
    fn default() -> Self {
        Self { is_hooked: false, code: ENTER | RELEASED, since: 0, sent: 0, withheld: VecDeque::new(), is_idle: false }
    }
}

impl Keyboard {
    fn is_down(&self) -> bool {
        self.code & RELEASED == 0
    }

    fn next_key(&self, typed: &str) -> Option<char> {
        typed[self.sent..].chars().next()
    }

    fn press(&mut self, key: char, now: u64) {
        (self.code, self.since) = ((word_of(key) >> 8) as u8 & !RELEASED, now);
        self.sent += key.len_utf8();
    }

    /// With no handler, nothing but this looks at the port, so the keys move on only here.
    pub fn read_port(&mut self, now: u64, parts: &Parts) -> Result<u8, StopReason> {
        if self.is_hooked {
            return Ok(self.code);
        }
        let taken = parts.terminal.keys_taken();
        let last_taken = parts.typed[..taken].char_indices().next_back().map_or(0, |(at, _)| at);
        self.sent = self.sent.max(last_taken);
        match self.next_key(parts.typed) {
            Some(key) if now >= self.since + BEAT || taken >= self.sent => self.press(key, now),
            None if !self.is_down() && !parts.polls_pass => return Err(StopReason::NeedsKey),
            None if now >= self.since + HOLD => self.code |= RELEASED,
            _ => {}
        }
        Ok(self.code)
    }

    pub fn set_hooked(&mut self, is_hooked: bool, parts: &Parts) {
        self.is_hooked = is_hooked;
        if is_hooked {
            self.sent = self.sent.max(parts.terminal.keys_taken());
        }
    }

    /// Moves a key down or up for the program's handler, and says whether it did.
    pub fn beat(&mut self, now: u64, parts: &mut Parts) -> bool {
        self.drop_withheld(parts);
        let (next_key, code) = (self.next_key(parts.typed), self.code);
        if self.is_down() && (next_key.is_some() || now >= self.since + HOLD) {
            self.code |= RELEASED;
        } else if let Some(key) = next_key {
            self.withheld.push_back(self.sent);
            self.press(key, now);
        }
        self.is_idle = self.code == code && !self.is_down();
        self.code != code
    }

    /// The BIOS's own handler, which keeps the key for the services.
    pub fn pass_on(&mut self, typed: &str) {
        let is_the_one_down = |&at: &usize| typed[at..self.sent].chars().nth(1).is_none();
        if self.is_down() && self.withheld.back().is_some_and(is_the_one_down) {
            self.withheld.pop_back();
        }
    }

    fn drop_withheld(&mut self, parts: &mut Parts) {
        while let Some(&at) = self.withheld.front().filter(|&&at| at <= parts.terminal.keys_taken()) {
            self.withheld.pop_front();
            if at == parts.terminal.keys_taken() {
                parts.terminal.take_key(parts.typed);
            }
        }
    }

    /// Leaves a service only the keys that have been through the program's handler. `is_unseen` says that the handler has
    /// not been called for the latest code yet.
    pub fn limit(&mut self, parts: &mut Parts, is_unseen: bool) {
        let unseen = if is_unseen && self.is_down() { self.withheld.pop_back() } else { None };
        self.drop_withheld(parts);
        self.withheld.extend(unseen);
        if self.is_hooked {
            parts.typed = &parts.typed[..unseen.unwrap_or(self.sent).max(parts.terminal.keys_taken())];
        }
    }

    pub fn has_more_to_send(&self, typed: &str) -> bool {
        self.is_hooked && (self.is_down() || self.sent < typed.len())
    }

    pub fn awaits_key(&self, typed: &str) -> bool {
        self.is_hooked && self.is_idle && !self.has_more_to_send(typed)
    }
}
