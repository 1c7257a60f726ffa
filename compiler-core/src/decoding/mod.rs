//! From the bytes of a file to its text, in the encodings that people's editors save.

mod plausibility;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::limits;
use crate::machines::x86::code_page;
use crate::messages::{Message, decoding as say};
use crate::record::{Diagnostic, Source, Span};

/// What a file in RTF starts with.
const RICH_TEXT: &str = "{\\rtf";
/// Unicode's own, which a word processor may leave for a line break.
const LINE_SEPARATORS: [char; 2] = ['\u{2028}', '\u{2029}'];

/// The text of a file, and what its reader should know of how it was read.
#[derive(Debug)]
pub struct Decoded {
    source: Source,
    warnings: Vec<Diagnostic>,
}

impl Decoded {
    /// The text, as one file with no name. The warnings point into it.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// That it is not plain text; which code page was guessed, if one was, or else each byte that could not be read.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }
}

/// Reads UTF-8, UTF-16, Windows-1252 or code page 850. A binary file has no text.
///
/// ```
/// use compiler_core::{Locale, decode};
///
/// let from_dos = decode(b"Op\x87\xC6o inv\xA0lida").unwrap();
/// assert_eq!(from_dos.source().text(), "Opção inválida");
/// assert!(from_dos.warnings()[0].message.text(Locale::English).contains("code page 850"));
/// ```
pub fn decode(bytes: &[u8]) -> Option<Decoded> {
    let (mut text, mut warnings) = match utf_16_unit(bytes) {
        Some(unit) => (from_utf_16(bytes, unit), Vec::new()),
        None => from_bytes(without_padding(bytes))?,
    };
    // A warning points into the text as it is.
    if warnings.is_empty() {
        text = text.replace(LINE_SEPARATORS, "\n");
    }
    if text.starts_with(RICH_TEXT) {
        let warning = Diagnostic::warning(Span::new(0, RICH_TEXT.len()), say::rich_text());
        warnings.insert(0, warning.with_help(say::save_as_plain_text()));
    }
    (!text.contains('\0')).then(|| Decoded { source: Source::new(&[("", &text)]), warnings })
}

/// Old editors end a file with Ctrl-Z, and fill its last block with zeros.
fn without_padding(bytes: &[u8]) -> &[u8] {
    let end = bytes.iter().rposition(|&byte| byte != 0).filter(|&last| bytes[last] == 0x1A);
    end.map_or(bytes, |last| &bytes[..=last])
}

/// How to read two bytes, if the file is in UTF-16.
fn utf_16_unit(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    // Source code is mostly ASCII, so in UTF-16 most of every other byte is zero.
    let mostly_zero = |first| 4 * bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > bytes.len();
    match (bytes, mostly_zero(0), mostly_zero(1)) {
        ([0xFE, 0xFF, ..], ..) => Some(u16::from_be_bytes),
        ([0xFF, 0xFE, ..], ..) | (_, false, true) => Some(u16::from_le_bytes),
        (_, true, false) => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn from_utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    const BYTE_ORDER_MARK: u16 = 0xFEFF;
    let units = bytes.as_chunks().0.iter().map(|&pair| unit(pair)).skip_while(|&first| first == BYTE_ORDER_MARK);
    char::decode_utf16(units).map(|character| character.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn from_bytes(bytes: &[u8]) -> Option<(String, Vec<Diagnostic>)> {
    if let Some(after_mark) = bytes.strip_prefix("\u{feff}".as_bytes()) {
        return Some(from_utf_8(after_mark));
    }
    if str::from_utf8(bytes).is_ok() {
        return Some(from_utf_8(bytes));
    }
    // Any bytes at all can be read in a code page, so a control character that no editor writes marks a binary file.
    if bytes.iter().any(|byte| matches!(byte, 0x01..=0x08 | 0x0E..=0x19 | 0x1C..=0x1F)) {
        return None;
    }
    Some(if plausibility::is_damaged_utf_8(bytes) { from_utf_8(bytes) } else { from_code_page(bytes) })
}

/// A byte that is no part of a character becomes `�`.
fn from_utf_8(bytes: &[u8]) -> (String, Vec<Diagnostic>) {
    let (mut text, mut warnings) = (String::new(), Vec::new());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        let Some(byte) = chunk.invalid().first() else { continue };
        let start = text.len();
        text.push(char::REPLACEMENT_CHARACTER);
        if warnings.len() < limits::ERRORS {
            let message = say::stray_byte(format!("{byte:02X}"));
            warnings.push(Diagnostic::warning(Span::new(start, text.len()), message).with_help(say::retype_it()));
        }
    }
    (text, warnings)
}

fn from_code_page(bytes: &[u8]) -> (String, Vec<Diagnostic>) {
    let read = |decode: fn(u8) -> char| bytes.iter().map(|&byte| decode(byte)).collect::<Vec<char>>();
    let (dos, windows) = (read(code_page::decode), read(windows_1252));
    let (characters, name): (_, fn() -> Message) = match plausibility::score(&dos) > plausibility::score(&windows) {
        true => (dos, say::code_page_850),
        false => (windows, say::windows_1252),
    };
    // Up to the first accent, each byte is a character.
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or_default();
    let span = Span::new(first, first + characters[first].len_utf8());
    let warning = Diagnostic::warning(span, say::guessed_encoding(name())).with_help(say::save_as_utf_8());
    (characters.into_iter().collect(), alloc::vec![warning])
}

/// It is Latin-1, which is the start of Unicode, but for 32 bytes.
fn windows_1252(byte: u8) -> char {
    const FROM_80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80).and_then(|index| FROM_80.chars().nth(index.into())).unwrap_or(byte.into())
}

#[test]
fn windows_1252_is_the_standards() {
    let bytes: Vec<u8> = (0..=255).collect();
    let ours: String = bytes.iter().map(|&byte| windows_1252(byte)).collect();
    assert_eq!(ours, encoding_rs::WINDOWS_1252.decode_without_bom_handling(&bytes).0);
}
