//! What a machine says of itself. The debugger and the front ends go by this, and never by which machine it is.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use super::{interpreter, m68000, placeholders, simpletron, x86};
use crate::messages::Message;
use crate::options::Syntax;
use crate::record::{Address, Line, Symbol};

/// What a machine has, and how its users write things. Its registers and flags come from a loaded
/// [`Machine`](crate::Machine).
#[derive(Debug)]
#[non_exhaustive]
pub struct Description {
    /// Whether a program can run at all.
    pub can_run: bool,
    /// Whether the listing is code. Otherwise its lines are the steps of an interpreter.
    pub has_code: bool,
    /// Whether the listing is assembly, whose addresses and bytes are known only when the compiler has finished.
    pub has_assembler: bool,
    /// Whether there is a stack, even while it is empty.
    pub has_stack: bool,
    /// What its memory is made of.
    pub memory: MemoryKind,
    /// The kinds of file that a program can be saved as.
    pub formats: &'static [Format],
    /// The short name of the register that points at the next instruction.
    pub instruction_pointer: Option<&'static str>,
    /// The register that points at the top of the stack.
    pub stack_pointer: Option<&'static str>,
    /// The register that points at the current call's variables.
    pub frame_pointer: Option<&'static str>,

    pub(crate) kind: MachineKind,
    pub(crate) title: fn() -> Message,
    /// The size of a word, where memory is bytes.
    pub(crate) word_bytes: usize,
    pub(crate) byte_order: ByteOrder,
    /// What a variable may hold, where its size does not say.
    pub(crate) number_range: Option<RangeInclusive<i32>>,
    pub(crate) spell_address: fn(Address) -> String,
    pub(crate) spell_word: fn(i64) -> String,
    /// How code reaches what is this far from the frame pointer.
    pub(crate) spell_in_frame: fn(i32) -> String,
    /// The character that a byte of a string stands for.
    pub(crate) character: fn(u8) -> char,
    /// A symbol's kind, as this machine's books show it in a table.
    pub(crate) symbol_kind: fn(&Symbol) -> &'static str,
    /// The instructions with which a program asks a debugger to pause.
    pub(crate) breakpoints: &'static [&'static [u8]],
    /// Where a line's jump leads, if it is one whose destination is fixed.
    pub(crate) jump_target: fn(&Line) -> Option<Address>,
    /// A line's text without what the machine passes over, such as a comment. It may be empty.
    pub(crate) code_of: fn(&Line, Syntax) -> &str,
    pub(crate) plain_line: fn(&str) -> String,
    pub(crate) glossary: Glossary,
    pub(crate) usage: fn(&str) -> Option<Usage>,
}

/// How an instruction is written, and what it does to the flags.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Usage {
    /// The operands of each form, such as `reg, mem`. `num` is a number, and `seg` a segment register. An empty form
    /// has none.
    pub forms: Vec<&'static str>,
    /// The flags that it sets by its result.
    pub changes: Vec<&'static str>,
    /// Those that it may change, to no value that can be relied on.
    pub spoils: Vec<&'static str>,
}

impl Usage {
    /// Each line of the table has mnemonics, their forms, the flags that they change, and those that they leave
    /// undefined. An instruction that is on no line takes no operands and changes no flag.
    pub(super) fn look_up(table: &'static str, mnemonic: &str) -> Self {
        let has_it = |line: &&str| {
            let mut names = line.split(' ').take_while(|&word| word != "|");
            names.any(|name| name.eq_ignore_ascii_case(mnemonic))
        };
        let mut columns = table.split('\n').find(has_it).unwrap_or_default().split('|').skip(1);
        let forms = columns.next().unwrap_or_default().split(';').map(str::trim).collect();
        let mut flags = || columns.next().unwrap_or_default().split_whitespace().collect();
        Self { forms, changes: flags(), spoils: flags() }
    }
}

/// Words that have a blank between them, and what any of them does.
pub(crate) type Glossary = &'static [(&'static str, fn() -> Message)];

/// What a machine's memory is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MemoryKind {
    /// Bytes, which [`Machine::byte`](crate::Machine::byte) reads.
    Bytes,
    /// Words, few enough to show all at once: see [`Machine::cells`](crate::Machine::cells).
    Words,
    /// Nothing but the program's variables.
    Variables,
}

/// Which end of a number has the lowest address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    LowFirst,
    HighFirst,
}

impl Description {
    /// The machine's name.
    pub fn title(&self) -> Message {
        (self.title)()
    }

    /// The size of a word of the stack.
    pub fn word_bytes(&self) -> u8 {
        self.word_bytes as u8
    }

    /// An address as a listing shows it: `0100`, or `07`.
    pub fn spell_address(&self, address: Address) -> String {
        (self.spell_address)(address)
    }

    /// A word of memory or of the stack: `00FF`, or `+0255`.
    pub fn spell_word(&self, word: i64) -> String {
        (self.spell_word)(word)
    }

    /// The character that a byte stands for in a text, unless it is one that does not show.
    pub fn character(&self, byte: u8) -> Option<char> {
        Some((self.character)(byte)).filter(|character| !character.is_control())
    }

    /// A line of assembly without its comment and, on the 68000, in one spelling: `L0: MOVE D0,-(SP)`.
    pub fn plain_line(&self, text: &str) -> String {
        (self.plain_line)(text)
    }

    /// The forms and flags of an instruction, on a machine that has them.
    pub fn usage(&self, mnemonic: &str) -> Option<Usage> {
        (self.usage)(mnemonic)
    }

    /// What one of this machine's instructions, registers or flags does, worded to follow its name.
    pub fn explain(&self, word: &str) -> Option<Message> {
        let has_word = |words: &str| words.split(' ').any(|known| known.eq_ignore_ascii_case(word));
        self.glossary.iter().find(|(words, _)| has_word(words)).map(|(_, explanation)| explanation())
    }
}

/// The machine that runs a language's programs. To learn what it can do, ask its [`Description`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MachineKind {
    /// An 8086 under DOS.
    I8086,
    /// Deitel's decimal machine of 100 words.
    Simpletron,
    /// None but the parser, which evaluates as it reads.
    Interpreter,
    /// None at all: what the compiler prints holds placeholders.
    Placeholders,
    /// A Motorola 68000, with EASy68K's console.
    M68000,
}

impl MachineKind {
    /// As [`Description::explain`]. A word that the machine lacks is explained as the 8086's.
    pub fn explain(self, word: &str) -> Option<Message> {
        let own = match self {
            Self::I8086 => &x86::DESCRIPTION,
            Self::Simpletron => &simpletron::DESCRIPTION,
            Self::Interpreter => &interpreter::DESCRIPTION,
            Self::M68000 => &m68000::DESCRIPTION,
            Self::Placeholders => &placeholders::DESCRIPTION,
        };
        own.explain(word).or_else(|| x86::DESCRIPTION.explain(word))
    }
}

/// A kind of executable file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A bare image of one segment.
    Com,
    /// An MZ file, which may have segments of its own.
    Exe,
    /// The Simpletron's 100 words, one a line.
    Sml,
    /// Motorola's S-records: text that gives the bytes at each address, and where to start.
    SRecords,
}

impl Format {
    /// The file extension, in lower case and without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Com => "com",
            Self::Exe => "exe",
            Self::Sml => "sml",
            Self::SRecords => "s68",
        }
    }
}

/// A file that a machine can load.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Executable {
    /// Which kind of file it is. The program decides that.
    pub format: Format,
    /// The contents of the file.
    pub bytes: Vec<u8>,
}
