//! Finds what each student has handed in, among the files and folders that `cradle grade` is given.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use compiler_core::{Language, Options, compile};

use crate::text;

/// A file, with its text or the reason why it could not be read.
pub struct File {
    pub path: PathBuf,
    pub text: Result<String, String>,
}

/// Reads each file, and the files in each folder. Those of a folder's own folders are read if `nested` says so.
pub fn read_all(paths: &[PathBuf], nested: bool) -> Vec<File> {
    let paths = paths.iter().flat_map(|path| files_in(path, if nested { 2 } else { 1 }));
    paths.map(|path| File { text: text::read_and_warn(&path), path }).collect()
}

fn files_in(path: &Path, depth: usize) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else { return vec![path.into()] };
    let is_hidden = |path: &Path| path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| !is_hidden(path) && (path.is_file() || (path.is_dir() && depth > 1)));
    paths.sort();
    paths.iter().flat_map(|path| files_in(path, depth - 1)).collect()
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
