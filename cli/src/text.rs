//! Reads text files.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use compiler_core::{Decoded, decode, limits};
use cradle_lessons::MOST_BYTES;

use crate::wording::{self, locale};

/// A path of `-` is standard input.
pub fn read(path: &Path) -> Result<Decoded, String> {
    let bytes = read_bytes(path).map_err(|error| wording::cannot_read(path.display(), error))?;
    decode(&bytes).ok_or_else(|| wording::not_text(path.display()))
}

/// Also says on standard error how the file was read, if that was in doubt.
pub fn read_and_warn(path: &Path) -> Result<String, String> {
    decode_and_warn(path, &read_bytes(path).map_err(|error| wording::cannot_read(path.display(), error))?)
}

pub fn decode_and_warn(path: &Path, bytes: &[u8]) -> Result<String, String> {
    let decoded = decode(bytes).ok_or_else(|| wording::not_text(path.display()))?;
    for warning in decoded.warnings() {
        warn(path, decoded.source().line_of(warning.span), &warning.message.text(locale()));
    }
    Ok(decoded.source().text().into())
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
