//! A machine's keyboard and screen.

use alloc::collections::VecDeque;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use crate::characters::plain;
use crate::limits::CONSOLE_BYTES;

const CHUNK_BYTES: usize = 4096;

/// Where a piece of the [`Console`] came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stream {
    /// The program's standard output.
    Output,
    /// Its standard error, where READ asks again for a number.
    Error,
    /// A line that the user typed, shown when the program read it.
    Input,
}

/// What a screen would show. It keeps the last [`CONSOLE_BYTES`], with `\n` for a line break.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Console {
    /// Shared, so that a checkpoint costs only what was written since the one before.
    chunks: VecDeque<Arc<Chunk>>,
    start: u64,
    end: u64,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Chunk {
    text: String,
    /// One for each byte of `text`.
    streams: Vec<Stream>,
}

impl Console {
    /// How many bytes have been dropped from the start.
    pub fn start(&self) -> u64 {
        self.start
    }

    /// How many bytes have been written, the dropped ones included.
    pub fn end(&self) -> u64 {
        self.end
    }

    /// The text from a position between [`Self::start`] and [`Self::end`] onward, in pieces of one stream each.
    pub fn since(&self, position: u64) -> impl Iterator<Item = (Stream, &str)> {
        let mut to_skip = position.saturating_sub(self.start).min(self.end - self.start) as usize;
        self.chunks.iter().flat_map(move |chunk| {
            let mut at = to_skip.min(chunk.text.len());
            to_skip -= at;
            while !chunk.text.is_char_boundary(at) {
                at += 1;
            }
            chunk.streams[at..].chunk_by(Stream::eq).map(move |run| {
                at += run.len();
                (run[0], &chunk.text[at - run.len()..at])
            })
        })
    }

    /// What the program wrote to its standard output.
    pub fn output(&self) -> String {
        self.since(0).filter(|&(stream, _)| stream == Stream::Output).map(|(_, text)| text).collect()
    }

    pub(crate) fn write(&mut self, stream: Stream, character: char) {
        if self.chunks.back().is_none_or(|last| last.text.len() >= CHUNK_BYTES) {
            if self.end - self.start >= (CONSOLE_BYTES + CHUNK_BYTES) as u64 {
                self.start += self.chunks.pop_front().map_or(0, |first| first.text.len() as u64);
            }
            self.chunks.push_back(Arc::default());
        }
        if let Some(last) = self.chunks.back_mut().map(Arc::make_mut) {
            last.text.push(character);
            last.streams.resize(last.text.len(), stream);
            self.end += character.len_utf8() as u64;
        }
    }

    /// The memory that this console holds beyond what it shares with an earlier copy.
    pub(crate) fn bytes_beyond(&self, earlier: &Console) -> usize {
        let new_text = (self.end - earlier.end.max(self.start)) as usize;
        let own = if new_text == 0 { 0 } else { new_text + 2 * CHUNK_BYTES };
        2 * own + size_of::<usize>() * self.chunks.len()
    }
}

/// The part of a machine's dealings with the user that goes back in time with it.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Terminal {
    pub console: Console,
    /// How many bytes of what was typed the program has read, and how many the console shows.
    read: usize,
    shown: usize,
    /// DOS reads the Enter key as two bytes, and the second is still due.
    pub line_feed_due: bool,
    /// A service that prints a prompt and then reads has printed it, and still waits.
    pub has_prompted: bool,
}

impl Terminal {
    pub fn print(&mut self, text: &str) {
        text.chars().for_each(|character| self.console.write(Stream::Output, character));
    }

    /// Reads lines until one is a number in range, asking again as READ does. `None` if the lines run out first.
    pub fn read_number(&mut self, typed: &str, range: RangeInclusive<i32>) -> Option<i32> {
        while let Some(line) = self.take_line(typed) {
            match line.chars().map(plain).collect::<String>().trim().parse() {
                Ok(number) if range.contains(&number) => return Some(number),
                _ => {
                    let hint =
                        alloc::format!("Type an integer / Digite um inteiro: {}..{}\n", range.start(), range.end());
                    hint.chars().for_each(|character| self.console.write(Stream::Error, character));
                }
            }
        }
        None
    }

    /// Takes a whole line, and shows it. `None` if Enter has not been pressed.
    pub fn take_line<'t>(&mut self, typed: &'t str) -> Option<&'t str> {
        let line = self.line(typed).filter(|_| self.show_line(typed))?;
        self.read += line.len() + 1;
        self.shown = self.shown.max(self.read);
        Some(line)
    }

    /// How many bytes of what was typed have been read.
    pub fn keys_taken(&self) -> usize {
        self.read
    }

    pub fn has_key(&self, typed: &str) -> bool {
        self.read < typed.len()
    }

    pub fn next_key(&self, typed: &str) -> Option<char> {
        typed[self.read..].chars().next()
    }

    /// Takes one key, without showing it. Enter is `\n`.
    pub fn take_key(&mut self, typed: &str) -> Option<char> {
        let key = self.next_key(typed)?;
        self.read += key.len_utf8();
        self.shown = self.shown.max(self.read);
        Some(key)
    }

    /// The rest of the current line, without its `\n`, if Enter has been pressed.
    pub fn line<'t>(&self, typed: &'t str) -> Option<&'t str> {
        typed[self.read..].split_once('\n').map(|(line, _)| line)
    }

    /// Shows the line that is about to be read, as a terminal does while it is typed. False if it is not complete.
    pub fn show_line(&mut self, typed: &str) -> bool {
        if self.shown == self.read {
            let Some(line) = self.line(typed) else { return false };
            line.chars().chain(['\n']).for_each(|key| self.console.write(Stream::Input, key));
            self.shown += line.len() + 1;
        }
        true
    }
}
