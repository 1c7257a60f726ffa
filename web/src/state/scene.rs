//! A program at one place on its timeline: what a link carries, and what a lesson's step sets up.

use std::collections::BTreeMap;

use compiler_core::{Compilation, Edit, Language, Options, Syntax, compile_files};
use serde::{Deserialize, Serialize};

use super::launch::SHARE_PREFIX;
use super::places;
use crate::bridge;

const UNNAMED: &str = "program";

/// This is version 1 of a link's contents, so a field may be added but never changed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
pub struct Scene {
    pub language: String,
    /// There are none in a link that holds only a lesson.
    pub files: Vec<File>,
    pub as_printed: bool,
    pub tasm: bool,
    pub optimize: bool,
    pub start_values: BTreeMap<String, i64>,
    pub input: String,
    /// The compiler's latest event or, once it has finished, none.
    pub event: Option<usize>,
    pub step: u64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub edits: Vec<SavedEdit>,
    /// The whole file of the lesson that is open.
    pub lesson: Option<String>,
    /// In place of `lesson`, a file that has still to be decoded, with a character for each of its bytes.
    #[serde(skip_serializing)]
    pub lesson_bytes: Option<String>,
    pub lesson_step: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub text: String,
}

/// A value that the user set during the run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedEdit {
    pub step: u64,
    /// See [`places::encode`].
    pub place: String,
    pub value: i64,
}

impl SavedEdit {
    pub fn of(edit: &Edit) -> Self {
        Self { step: edit.step, place: places::encode(edit.location), value: edit.value }
    }
}

impl Scene {
    pub fn new(language: Language, files: Vec<File>) -> Self {
        Self { language: language.id().into(), files, ..Self::default() }
    }

    pub fn with_options(self, options: Options) -> Self {
        let tasm = options.syntax == Syntax::Tasm;
        Self { as_printed: options.as_printed, tasm, optimize: options.optimize, ..self }
    }

    /// The fragment of a link to it. There is none past the size limit.
    pub async fn fragment(&self) -> Option<String> {
        let packed = bridge::pack(&serde_json::to_string(self).ok()?).await.ok()?;
        Some(format!("{SHARE_PREFIX}{packed}"))
    }

    pub fn options(&self) -> Options {
        let syntax = if self.tasm { Syntax::Tasm } else { Syntax::Nasm };
        Options::default().as_printed(self.as_printed).optimize(self.optimize).syntax(syntax)
    }
}

impl File {
    pub fn new(name: &str, text: &str) -> Self {
        // The editor has one kind of line break, and the compiler must see the same text.
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        Self { name: if name.is_empty() { UNNAMED } else { name }.into(), text }
    }

    pub fn stem(&self) -> &str {
        self.name.rsplit_once('.').map_or(&self.name, |(stem, _)| stem)
    }

    pub fn full_name(&self, language: Language) -> String {
        match language.extension() {
            Some(extension) if !self.name.contains('.') => format!("{}.{extension}", self.name),
            _ => self.name.clone(),
        }
    }
}

pub fn compile(language: Language, files: &[File], options: &Options) -> Compilation {
    let names: Vec<_> = files.iter().map(|file| file.full_name(language)).collect();
    let files: Vec<_> = names.iter().zip(files).map(|(name, file)| (name.as_str(), file.text.as_str())).collect();
    compile_files(language, &files, options)
}
