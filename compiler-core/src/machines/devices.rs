//! What a front end can see of the PC around an 8086.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;

use crate::messages::Message;

/// The devices of a PC at one step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pc {
    /// What its monitor shows.
    pub screen: Screen,
    /// Each file on its disk: its name, and what it holds.
    pub files: Vec<(String, Arc<Vec<u8>>)>,
    /// The latest writes to ports, oldest first: the port, the value, and its size in bytes.
    pub port_writes: Vec<(u16, u16, u8)>,
    /// How long the program would have run on a PC of the time.
    pub milliseconds: u64,
    /// The program has asked whether a key is there, so a key may matter at any step.
    pub is_polled: bool,
}

impl Pc {
    /// The steps that it takes in one tick of its timer, which ticks 18.2 times a second. That makes 300,000 steps a
    /// second, which is about what the first PC took.
    pub const STEPS_IN_A_TICK: u64 = 16_384;
}

/// A screen of 25 rows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Screen {
    /// Each character, with its attribute: the colour of its ink in the low four bits, and of its paper in the next three.
    pub rows: Vec<Vec<(char, u8)>>,
    /// Its row and column, unless it is hidden.
    pub cursor: Option<(usize, usize)>,
    /// In a graphics mode: the width, and the red, green and blue of each pixel, row by row. Text lies over them.
    pub pixels: Option<(usize, Vec<[u8; 3]>)>,
    /// The program has done more with it than print a stream of text.
    pub is_in_use: bool,
}

impl Screen {
    /// Each row, without the blanks at its end.
    pub fn lines(&self) -> Vec<String> {
        self.rows
            .iter()
            .map(|row| row.iter().map(|&(character, _)| character).collect::<String>().trim_end().into())
            .collect()
    }
}

/// A warning about the instruction at a linear address.
#[derive(Clone)]
pub(crate) struct Notice {
    pub at: usize,
    pub message: Message,
    pub help: Message,
}
