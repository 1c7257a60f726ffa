//! The files that an instructor brings, with every zip among them opened. All of it happens in memory.

use std::io::{Cursor, Read};

use compiler_core::decode;
use zip::ZipArchive;

use crate::lesson::MOST_BYTES;
use crate::wording::{self as say, Text};

/// What a zip may unpack to, with the zips inside it.
pub const MOST_UNPACKED_BYTES: u64 = 128 << 20;
const MOST_ENTRIES: usize = 20_000;
const DEEPEST_ZIP: usize = 3;
/// A text at the limit, in any encoding.
const MOST_FILE_BYTES: u64 = 3 * MOST_BYTES as u64;
/// What systems add to a folder, beside names that start with a dot.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

/// One file, which may have come out of a zip.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Upload {
    /// With `/` between its parts. A zip counts as a folder.
    pub path: String,
    /// What it holds, or why that could not be read.
    pub bytes: Result<Vec<u8>, Text>,
}

impl Upload {
    /// A file that has been read.
    pub fn new(path: &str, bytes: Vec<u8>) -> Self {
        Self { path: path.into(), bytes: Ok(bytes) }
    }

    /// A file that could not be.
    pub fn unreadable(path: &str, reason: &str) -> Self {
        Self { path: path.into(), bytes: Err(Text::verbatim(reason)) }
    }

    /// Whether a file or a folder with this name is a system's own, and nobody's work.
    pub fn is_litter(name: &str) -> bool {
        name.starts_with('.') || name.starts_with("~$") || LITTER.iter().any(|litter| litter.eq_ignore_ascii_case(name))
    }

    /// Whether a file with this name is opened as a zip.
    pub fn is_zip(name: &str) -> bool {
        name.rsplit_once('.').is_some_and(|(_, extension)| extension.eq_ignore_ascii_case("zip"))
    }

    pub(crate) fn text(&self) -> Result<String, Text> {
        let decoded = decode(self.bytes.as_ref().map_err(Text::clone)?).ok_or_else(say::not_text)?;
        Ok(decoded.source().text().into())
    }
}

/// Puts its files in the place of each zip. One that is damaged stays, as a file that could not be read.
///
/// # Errors
///
/// A zip unpacks to more than [`MOST_UNPACKED_BYTES`]. One inside another is only left unread for that.
pub fn unpack(uploads: Vec<Upload>) -> Result<Vec<Upload>, Text> {
    let mut files = Vec::new();
    for upload in uploads {
        let (path, mut room) = (upload.path.clone(), Room { bytes: MOST_UNPACKED_BYTES, entries: MOST_ENTRIES });
        if add(upload, &mut files, &mut room, 0).is_err() {
            return Err(say::zip_refused(&path, &(MOST_UNPACKED_BYTES >> 20), &MOST_ENTRIES));
        }
    }
    Ok(files)
}

/// What may still be unpacked.
struct Room {
    bytes: u64,
    entries: usize,
}

struct TooLarge;

fn add(upload: Upload, files: &mut Vec<Upload>, room: &mut Room, depth: usize) -> Result<(), TooLarge> {
    let (Ok(bytes), true) = (&upload.bytes, Upload::is_zip(&upload.path)) else {
        files.push(upload);
        return Ok(());
    };
    let mut archive = match ZipArchive::new(Cursor::new(bytes)) {
        Ok(_) if depth == DEEPEST_ZIP => return Err(TooLarge),
        Ok(archive) => archive,
        Err(_) => {
            files.push(Upload { path: upload.path.clone(), bytes: Err(say::damaged_zip()) });
            return Ok(());
        }
    };
    // The sizes that it states are believed here, and held to as each file is read.
    let listed = (0..archive.len()).map(|index| {
        let entry = archive.by_index_raw(index).ok()?;
        Some((name_of(entry.name_raw()), entry.size()))
    });
    let listed: Vec<_> = listed.collect();
    let total = listed.iter().flatten().fold(0, |total: u64, (_, size)| total.saturating_add(*size));
    let left = room.bytes.checked_sub(total).zip(room.entries.checked_sub(listed.len()));
    (room.bytes, room.entries) = left.ok_or(TooLarge)?;

    for (index, entry) in listed.into_iter().enumerate() {
        let Some((name, size)) = entry else {
            files.push(Upload { path: upload.path.clone(), bytes: Err(say::damaged_zip()) });
            continue;
        };
        let parts: Vec<_> = name.split('/').filter(|part| !["", ".", ".."].contains(part)).collect();
        if name.ends_with('/') || parts.iter().any(|part| Upload::is_litter(part)) {
            continue;
        }
        let path = format!("{}/{}", upload.path, parts.join("/"));
        let is_too_large = size > MOST_FILE_BYTES && !Upload::is_zip(&name);
        let bytes = if is_too_large { Err(say::file_too_large()) } else { read(&mut archive, index, size) };
        if add(Upload { path: path.clone(), bytes }, files, room, depth + 1).is_err() {
            files.push(Upload { path, bytes: Err(say::inner_zip_too_large()) });
        }
    }
    Ok(())
}

fn read(archive: &mut ZipArchive<Cursor<&Vec<u8>>>, index: usize, size: u64) -> Result<Vec<u8>, Text> {
    let mut bytes = Vec::new();
    let entry = archive.by_index(index).map_err(|_| say::cannot_unpack())?;
    let length = entry.take(size + 1).read_to_end(&mut bytes).map_err(|_| say::damaged_zip())?;
    if length as u64 > size { Err(say::damaged_zip()) } else { Ok(bytes) }
}

/// A zip seldom says truly how its names are encoded. Windows uses the code page of DOS.
fn name_of(bytes: &[u8]) -> String {
    let name =
        decode(bytes).map_or_else(|| String::from_utf8_lossy(bytes).into(), |name| String::from(name.source().text()));
    name.replace('\\', "/")
}
