//! The limits that keep every compile and run quick. Past one comes a message that names it.

/// The size of one source file, in bytes of UTF-8.
pub const SOURCE_BYTES: usize = 256 * 1024;
/// The number of files in one program, in a language that has modules.
pub const FILES: usize = 32;
/// How deep parentheses may nest, and how deep blocks may.
pub const NESTING: usize = 200;
/// The length of a name, in characters.
pub const NAME_LENGTH: usize = 64;
/// How much of its latest text the console keeps, in bytes.
pub const CONSOLE_BYTES: usize = 1024 * 1024;
/// The memory that a run may use to remember its past, in bytes.
pub const HISTORY_BYTES: usize = 64 * 1024 * 1024;
/// How many errors are reported, by a compiler that goes on after one.
pub const ERRORS: usize = 50;
/// Program and data share one 8086 segment.
pub(crate) const SEGMENT_BYTES: usize = 64 * 1024;
