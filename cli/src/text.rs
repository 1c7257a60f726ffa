//! Reads text files.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use compiler_core::{Decoded, decode, limits};
use cradle_lessons::MOST_BYTES;

use crate::wording::{self, locale};

/// A path of `-` is standard input.
pub fn read(path: &Path) -> Result<Decoded, String> {
    decoded(path, &read_bytes(path).map_err(|error| wording::cannot_read(path.display(), error))?)
}

pub fn decoded(path: &Path, bytes: &[u8]) -> Result<Decoded, String> {
    decode(bytes).ok_or_else(|| wording::not_text(path.display()))
}

pub fn read_and_warn(path: &Path) -> Result<String, String> {
    read(path).map(|decoded| with_warnings(path, &decoded))
}

/// Gives the text, and says on standard error how it was read, if that was in doubt.
pub fn with_warnings(path: &Path, decoded: &Decoded) -> String {
    for warning in decoded.warnings() {
        warn(path, decoded.source().line_of(warning.span), &warning.message.text(locale()));
    }
    decoded.source().text().into()
}

pub fn warn(path: &Path, line: usize, message: &str) {
    // A student's file name must not steer the terminal.
    let warning = format!("{}: {}:{line}: {message}", wording::warning(), path.display());
    writeln!(io::stderr(), "{}", warning.replace(char::is_control, " ")).ok();
}

/// Reads enough of a file that, in any encoding, the compiler can tell whether it is over the limit.
pub fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let reader: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    reader.take(3 * MOST_BYTES.max(limits::SOURCE_BYTES) as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Whether a stream starts with the byte-order mark of UTF-16.
pub fn is_wide(start: &[u8]) -> bool {
    matches!(start, [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..])
}
