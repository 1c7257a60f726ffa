//! Writes what a command has made.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::outcome::Failure;
use crate::wording;

/// With no path, or with `-`, it goes to standard output. It never replaces one of the files that it was made from.
pub fn write<'a>(
    bytes: &[u8],
    path: Option<&Path>,
    mut sources: impl Iterator<Item = &'a PathBuf>,
) -> Result<(), Failure> {
    let Some(path) = path.filter(|path| path.as_os_str() != "-") else {
        return Ok(io::stdout().write_all(bytes)?);
    };
    let target = path.canonicalize().ok();
    if target.is_some() && sources.any(|source| source.canonicalize().ok() == target) {
        return Err(wording::would_overwrite(path.display()).into());
    }
    Ok(fs::write(path, bytes).map_err(|error| wording::cannot_write(path.display(), error))?)
}
