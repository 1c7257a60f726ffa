//! What is kept in the browser. Each program is an entry of its own, so that no write touches another.

use std::collections::BTreeMap;

use compiler_core::Target;
use gloo::utils::window;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use web_sys::Storage;

use super::scene::{File, Scene};
use super::workspace::{GRAMMAR_FILE, OWN_LANGUAGE};
use crate::bridge;

const WORK_PREFIX: &str = "cradle.work.";
const DRAFT_KEY: &str = "cradle.draft";
/// Every entry is a JSON object that gives its version.
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Work {
    pub language: String,
    pub files: Vec<File>,
    pub start_values: BTreeMap<String, i64>,
    /// Milliseconds since 1970.
    pub saved_at: u64,
    /// The name that the user has given it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// The id of the processor that it was for, unless that is the 8086.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub target: Option<String>,
}

/// The lesson being written.
#[derive(Serialize, Deserialize)]
struct Draft {
    text: String,
}

/// Storage is full or blocked.
pub struct Unavailable;

impl Work {
    pub fn new(Scene { language, files, start_values, target, .. }: Scene) -> Self {
        let target = (target != Target::default()).then(|| target.id().into());
        Self { language, files, start_values, saved_at: js_sys::Date::now() as u64, title: None, target }
    }

    pub fn target_id(&self) -> &str {
        self.target.as_deref().unwrap_or(Target::default().id())
    }

    pub fn name(&self) -> String {
        let first_named = if self.language == OWN_LANGUAGE { GRAMMAR_FILE } else { 0 };
        let stems: Vec<_> = self.files.iter().skip(first_named).map(File::stem).collect();
        self.title.clone().unwrap_or_else(|| stems.join(" + "))
    }

    pub fn is_blank(&self) -> bool {
        self.files.iter().all(|file| file.text.trim().is_empty())
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// An entry from a later version, or a damaged one, reads as none.
fn parse<T: DeserializeOwned>(json: &str) -> Option<T> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }
    serde_json::from_str(json).ok().filter(|entry: &Versioned| entry.version == VERSION)?;
    serde_json::from_str(json).ok()
}

pub fn read<T: DeserializeOwned>(key: &str) -> Option<T> {
    read_from(storage(), key)
}

pub fn read_from<T: DeserializeOwned>(storage: Option<Storage>, key: &str) -> Option<T> {
    parse(&storage?.get_item(key).ok()??)
}

pub fn write(key: &str, entry: &impl Serialize) -> Result<(), Unavailable> {
    write_to(storage(), key, entry)
}

pub fn write_to(storage: Option<Storage>, key: &str, entry: &impl Serialize) -> Result<(), Unavailable> {
    let json = serde_json::to_string(entry).map_err(|_| Unavailable)?;
    let versioned = json.replacen('{', &format!("{{\"version\":{VERSION},"), 1);
    storage.ok_or(Unavailable)?.set_item(key, &versioned).map_err(|_| Unavailable)
}

pub fn new_id() -> String {
    format!("{:x}-{:x}", js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u32)
}

pub fn load(id: &str) -> Option<Work> {
    read(&format!("{WORK_PREFIX}{id}")).filter(|work: &Work| !work.files.is_empty())
}

/// The rest of each key that starts with `prefix`.
pub fn ids(prefix: &str) -> Vec<String> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    keys.filter_map(|key| key.strip_prefix(prefix).map(String::from)).collect()
}

/// Every program with its id, the latest first.
pub fn all() -> Vec<(String, Work)> {
    let mut works = Vec::new();
    for id in ids(WORK_PREFIX) {
        if let Some(work) = load(&id) {
            insert_by_time(&mut works, id, work);
        }
    }
    works
}

/// Adds a program to a list that has the latest first.
pub fn insert_by_time(works: &mut Vec<(String, Work)>, id: String, work: Work) {
    works.insert(works.partition_point(|(_, other)| other.saved_at > work.saved_at), (id, work));
}

/// A program with no text left is removed.
pub fn save(id: &str, work: &Work) -> Result<(), Unavailable> {
    bridge::ask_to_keep_storage();
    if work.is_blank() { remove(id) } else { write(&format!("{WORK_PREFIX}{id}"), work) }
}

pub fn remove(id: &str) -> Result<(), Unavailable> {
    storage().ok_or(Unavailable)?.remove_item(&format!("{WORK_PREFIX}{id}")).map_err(|_| Unavailable)
}

pub fn draft() -> Option<String> {
    read(DRAFT_KEY).map(|Draft { text }| text).filter(|text| !text.trim().is_empty())
}

pub fn save_draft(text: &str) -> Result<(), Unavailable> {
    bridge::ask_to_keep_storage();
    write(DRAFT_KEY, &Draft { text: text.into() })
}

#[test]
fn version_1_opens_whole() {
    let fixture = include_str!("../../tests/fixtures/work-v1.json");
    let work: Work = parse(fixture).unwrap();
    assert_eq!(work.language, "ch3");
    assert_eq!(work.files, [File::new("area", "area = side * side\n")]);
    assert_eq!(work.start_values, BTreeMap::from([("SIDE".into(), 12)]));
    assert_eq!(parse::<Work>(&fixture.replacen('1', "2", 1)), None);
}
