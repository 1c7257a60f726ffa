//! The files of the site, held in memory until they are served or written.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::time::UNIX_EPOCH;

use anyhow::{Context, Result, ensure};
use flate2::Compression;
use flate2::write::GzEncoder;

pub const INDEX: &str = "index.html";

/// Each file's contents, by its path from the site's root. A path has `/` between its parts, on any system.
#[derive(Default)]
pub struct Site(BTreeMap<String, Vec<u8>>);

impl Site {
    pub fn add(&mut self, path: impl Into<String>, contents: impl Into<Vec<u8>>) {
        self.0.insert(path.into(), contents.into());
    }

    /// Adds a file, or all that is in a folder, as `path`.
    pub fn add_from_disk(&mut self, path: &str, source: &Path) -> Result<()> {
        if !source.is_dir() {
            self.add(path, fs::read(source).with_context(|| format!("cannot read {}", source.display()))?);
            return Ok(());
        }
        for entry in fs::read_dir(source)? {
            let entry = entry?;
            let name = entry.file_name().to_string_lossy().into_owned();
            // Editors and file managers leave hidden files about.
            if !name.starts_with('.') {
                self.add_from_disk(&format!("{path}/{name}"), &entry.path())?;
            }
        }
        Ok(())
    }

    pub fn get(&self, path: &str) -> Option<&[u8]> {
        self.0.get(path).map(Vec::as_slice)
    }

    pub fn files(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.0.iter().map(|(path, contents)| (path.as_str(), contents.as_slice()))
    }

    pub fn replace_in_index(&mut self, old: &str, new: &str) -> Result<()> {
        let html = String::from_utf8_lossy(self.get(INDEX).unwrap_or_default());
        ensure!(html.contains(old), "{INDEX} must hold {old}");
        self.add(INDEX, html.replace(old, new));
        Ok(())
    }

    /// Both names end in `/`.
    pub fn rename_folder(&mut self, old: &str, new: &str) {
        let renamed = |path: String| path.strip_prefix(old).map_or(path.clone(), |rest| format!("{new}{rest}"));
        self.0 = std::mem::take(&mut self.0).into_iter().map(|(path, contents)| (renamed(path), contents)).collect();
    }

    /// Changes whenever a file whose path starts with `prefix` does.
    pub fn digest(&self, prefix: &str) -> String {
        let mut hasher = DefaultHasher::new();
        self.files().filter(|(path, _)| path.starts_with(prefix)).for_each(|file| file.hash(&mut hasher));
        format!("{:016x}", hasher.finish())
    }

    /// The page and the command make a SCORM package of the files that this names.
    pub fn list_files_for_scorm(&mut self) {
        let is_needless = |path: &str| {
            let has_a_twin = self.get(&format!("{path}.txt")).is_some();
            has_a_twin
                || ["example-course/", ".nojekyll", "cradle-lesson.js"].iter().any(|start| path.starts_with(start))
        };
        let list: String =
            self.files().filter(|(path, _)| !is_needless(path)).map(|(path, _)| format!("{path}\n")).collect();
        self.add("scorm.txt", list);
    }

    pub fn write_into(&self, folder: &Path) -> Result<()> {
        for (path, contents) in self.files() {
            let file = folder.join(path);
            fs::create_dir_all(file.parent().unwrap_or(folder))?;
            fs::write(&file, contents).with_context(|| format!("cannot write {}", file.display()))?;
        }
        Ok(())
    }

    /// Writes a `.tar.gz`.
    pub fn write_archive(&self, archive: &Path) -> Result<()> {
        let mut builder = tar::Builder::new(GzEncoder::new(File::create(archive)?, Compression::default()));
        for (path, contents) in self.files() {
            let mut header = tar::Header::new_ustar();
            header.set_size(contents.len() as u64);
            header.set_mode(0o644);
            // Hosts tell a new file from an old one by its time.
            header.set_mtime(UNIX_EPOCH.elapsed()?.as_secs());
            builder.append_data(&mut header, path, contents)?;
        }
        builder.into_inner()?.finish()?;
        Ok(())
    }
}
