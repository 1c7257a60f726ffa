//! The one file that a student hands in. It holds answers and no marks, which are always worked out again.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::wording::{self as say, Text};

const VERSION: u32 = 1;
const MARK: &str = "\"cradleHandIn\"";

/// A student's answers to one lesson.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HandIn {
    #[serde(rename = "cradleHandIn")]
    version: u32,
    /// The lesson's id.
    pub lesson: String,
    /// The name that the student gave.
    pub student: String,
    /// The id of the processor that the lesson was read for.
    #[serde(default)]
    pub target: String,
    /// By the id of an exercise, the name and text of each file. The answer to a question is one file with no name.
    pub answers: BTreeMap<String, Vec<(String, String)>>,
}

impl HandIn {
    /// It has no answers yet.
    pub fn new(lesson: &str, student: &str, target: &str) -> Self {
        let (lesson, student, target) = (lesson.into(), student.trim().into(), target.into());
        Self { version: VERSION, lesson, student, target, answers: BTreeMap::new() }
    }

    /// The text of its file.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// A name for its file.
    pub fn file_name(&self) -> String {
        let name = format!("{} - {}", self.student, self.lesson);
        name.replace(|sign: char| !sign.is_alphanumeric() && !" -_".contains(sign), "_") + ".json"
    }

    /// Reads a file. There is nothing if it is no hand-in, and an error if it is one that cannot be read.
    pub fn parse(text: &str) -> Option<Result<Self, Text>> {
        #[derive(Deserialize)]
        struct Versioned {
            #[serde(rename = "cradleHandIn")]
            version: u32,
        }
        (text.trim_start().starts_with('{') && text.contains(MARK)).then(|| match serde_json::from_str(text) {
            Ok(Versioned { version }) if version != VERSION => Err(say::later_hand_in(&version)),
            _ => serde_json::from_str(text).map_err(|_| say::damaged_hand_in()),
        })
    }
}
