//! Text files as people save them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes by the byte-order mark or else by the look of the bytes. Gives `None` for a file that is not text.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let (text, encoding, _) = guess_encoding(bytes).decode(bytes);
    // Any bytes at all decode as Windows-1252, so there a control character that no editor writes is a sign too.
    let is_stray = |character| matches!(character, '\x01'..='\x08' | '\x0e'..='\x19' | '\x1c'..='\x1f');
    let is_binary = text.contains('\0') || (encoding == WINDOWS_1252 && text.contains(is_stray));
    (!is_binary).then(|| text.into_owned())
}

/// Whether a stream starts with the byte-order mark of UTF-16.
pub fn is_wide(start: &[u8]) -> bool {
    Encoding::for_bom(start).is_some_and(|(encoding, _)| encoding != UTF_8)
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    // Source code is mostly ASCII, so in UTF-16 most of every other byte is zero.
    let mostly_zero = |first| 4 * bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len();
    match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => UTF_16BE,
        (false, true) => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
