//! A program at one place on its timeline: what a link carries, and what a lesson's step sets up.

use std::collections::BTreeMap;

use compiler_core::{Compilation, Edit, Language, Options, RewriteRule, Syntax, Target, compile_without_rewrites};
use serde::{Deserialize, Serialize};

use super::launch::SHARE_PREFIX;
use super::{catalog, places};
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
    /// The ids of the optimiser's rules that are switched off. A link without it is from when only Simple was optimised.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rules_off: Option<Vec<String>>,
    #[serde(with = "by_id", skip_serializing_if = "by_id::is_default")]
    pub target: Target,
    pub start_values: BTreeMap<String, i64>,
    pub input: String,
    /// For a program that polls: each step at which input came, and how many bytes had come by then.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub input_times: Vec<(u64, usize)>,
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
    /// The id of the edition that the lesson is read for, where that is not the program's target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lesson_target: Option<String>,
    /// Where the lesson's file came from, which is where its pictures are.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub lesson_address: String,
    /// A student's work on the whole lesson. It stays text here, so that the first download need not read it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lesson_work: Option<String>,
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
        let off = RewriteRule::all().filter(|&rule| !options.uses_rule(rule)).map(|rule| rule.id().into());
        let rules_off = options.optimize.then(|| off.collect());
        Self {
            as_printed: options.as_printed,
            tasm,
            optimize: options.optimize,
            rules_off,
            target: options.target,
            ..self
        }
    }

    /// The fragment of a link to it. There is none past the size limit.
    pub async fn fragment(&self) -> Option<String> {
        let packed = bridge::pack(&serde_json::to_string(self).ok()?).await.ok()?;
        Some(format!("{SHARE_PREFIX}{packed}"))
    }

    pub fn lesson_edition(&self) -> Target {
        self.lesson_target.as_deref().and_then(|id| catalog::current().target(id)).unwrap_or(self.target)
    }

    pub fn options(&self) -> Options {
        let syntax = if self.tasm { Syntax::Tasm } else { Syntax::Nasm };
        let options = Options::default().as_printed(self.as_printed).optimize(self.optimize).syntax(syntax);
        let is_on = |rule: RewriteRule| self.rules_off.iter().flatten().all(|id| id != rule.id());
        RewriteRule::all().fold(options.target(self.target), |options, rule| options.with_rule(rule, is_on(rule)))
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

    pub fn full_name(&self, language: Language, target: Target) -> String {
        let is_assembly = language.extension() == Some(Target::default().extension());
        match if is_assembly { Some(target.extension()) } else { language.extension() } {
            Some(extension) if !self.name.contains('.') => format!("{}.{extension}", self.name),
            _ => self.name.clone(),
        }
    }
}

/// It leaves out the optimiser, which is in the extras.
pub fn compile(language: Language, files: &[File], options: &Options) -> Compilation {
    let names: Vec<_> = files.iter().map(|file| file.full_name(language, options.target)).collect();
    let files: Vec<_> = names.iter().zip(files).map(|(name, file)| (name.as_str(), file.text.as_str())).collect();
    compile_without_rewrites(language, &files, options)
}

mod by_id {
    use compiler_core::Target;
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn is_default(target: &Target) -> bool {
        *target == Target::default()
    }

    pub fn serialize<S: Serializer>(target: &Target, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(target.id())
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(deserializer: D) -> Result<Target, D::Error> {
        super::catalog::current()
            .target(&String::deserialize(deserializer)?)
            .ok_or_else(|| D::Error::custom("unknown target"))
    }
}
