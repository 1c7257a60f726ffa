//! Text files as people save them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes by the byte-order mark or else by the look of the bytes. Gives `None` for a file that is not text.
pub fn decode(bytes: &[u8]) -> Option<String> {
    let (text, ..) = guess_encoding(bytes).decode(bytes);
    (!text.contains('\0')).then(|| text.into_owned())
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
