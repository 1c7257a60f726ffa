//! Finds what each student has handed in, among the files and folders that `cradle grade` is given.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use compiler_core::{Language, Options, compile};
use cradle_lessons::{Upload, unpack};

use crate::text;
use crate::wording::{self, locale};

/// A file, with its text or the reason why it could not be read.
pub struct File {
    pub path: PathBuf,
    pub text: Result<String, String>,
}

impl File {
    pub fn of(Upload { path, bytes, .. }: Upload) -> Self {
        let path = PathBuf::from(path);
        let decoded =
            bytes.map_err(|reason| reason.get(locale()).into()).and_then(|bytes| text::decoded(&path, &bytes));
        Self { text: decoded.map(|decoded| text::with_warnings(&path, &decoded)), path }
    }
}

/// Reads each file, and all that is in each folder and each zip.
pub fn read_all(paths: &[PathBuf]) -> Result<Vec<Upload>, String> {
    let mut seen = BTreeSet::new();
    let uploads = paths.iter().flat_map(|path| files_in(path, &mut seen)).map(|path| read(&path)).collect();
    unpack(uploads).map_err(|refusal| refusal.get(locale()).into())
}

fn read(path: &Path) -> Upload {
    let name = path.to_string_lossy().replace(MAIN_SEPARATOR, "/");
    let bytes = if Upload::is_zip(&name) { fs::read(path) } else { text::read_bytes(path) };
    match bytes {
        Ok(bytes) => Upload::new(&name, bytes),
        Err(error) => Upload::unreadable(&name, &wording::cannot_read(path.display(), error)),
    }
}

/// `seen` has the folders that have been read, since a link may lead back to one.
fn files_in(path: &Path, seen: &mut BTreeSet<PathBuf>) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else { return vec![path.into()] };
    if !seen.insert(path.canonicalize().unwrap_or_else(|_| path.into())) {
        return Vec::new();
    }
    let entries = entries.flatten().filter(|entry| !Upload::is_litter(&entry.file_name().to_string_lossy()));
    // To open a pipe would be to wait for ever. A broken link stays, to be reported.
    let mut paths: Vec<_> =
        entries.map(|entry| entry.path()).filter(|path| path.is_file() || path.is_dir() || !path.exists()).collect();
    paths.sort();
    paths.iter().flat_map(|path| files_in(path, seen)).collect()
}

/// For each module that belongs with a main file, the index of that file.
///
/// That is a main file of the same folder which does not compile alone: the only one or, failing that, the only one
/// whose name starts as the module's does, as `ana-main.xod` and `ana-conta.xod` do.
pub fn owners_of_modules(files: &[File], language: Language) -> BTreeMap<usize, usize> {
    let texts = files.iter().enumerate().filter_map(|(index, file)| Some((index, file.text.as_deref().ok()?)));
    let (modules, mut mains): (Vec<_>, Vec<_>) = texts.partition(|&(_, text)| language.is_module(text));
    if modules.is_empty() {
        return BTreeMap::new();
    }
    let is_source = |path: &Path| {
        path.extension().and_then(|extension| Language::from_extension(extension.to_str()?)) == Some(language)
    };
    mains.retain(|&(_, text)| compile(language, text, &Options::default()).first_error().is_some());

    let owner_of = |module: &Path| {
        let mut candidates: Vec<usize> = mains.iter().map(|&(index, _)| index).collect();
        candidates.retain(|&index| files[index].path.parent() == module.parent());
        // Such as a README, beside files that have the language's extension.
        candidates.retain(|&index| is_source(&files[index].path) || !is_source(module));
        if candidates.len() > 1 {
            candidates.retain(|&index| student(&files[index].path) == student(module));
        }
        if let [only] = candidates[..] { Some(only) } else { None }
    };
    modules.iter().filter_map(|&(index, _)| Some((index, owner_of(&files[index].path)?))).collect()
}

/// A file's name without its last word, or the whole of a name that is one word.
fn student(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    stem.rsplit_once(['-', '_', ' ', '.']).map_or(&*stem, |(before, _)| before).into()
}
