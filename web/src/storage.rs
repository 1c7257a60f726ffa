//! The user's programs, in the browser's local storage: one entry for each, so that no write touches another.

use std::collections::BTreeMap;

use gloo::utils::window;
use serde::{Deserialize, Serialize};
use web_sys::Storage;

const PREFIX: &str = "cradle.work.";
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Work {
    version: u32,
    pub language: String,
    pub files: Vec<File>,
    pub start_values: BTreeMap<String, i64>,
    /// Milliseconds since 1970.
    pub saved_at: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub text: String,
}

/// Storage is full or blocked.
pub struct Unavailable;

impl Work {
    pub fn new(language: &str, files: Vec<File>, start_values: BTreeMap<String, i64>) -> Self {
        Self { version: VERSION, language: language.into(), files, start_values, saved_at: js_sys::Date::now() as u64 }
    }

    /// An entry from a later version, or a damaged one, is left as it is.
    fn parse(json: &str) -> Option<Self> {
        serde_json::from_str(json).ok().filter(|work: &Self| work.version == VERSION && !work.files.is_empty())
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn new_id() -> String {
    format!("{:x}-{:x}", js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u32)
}

pub fn load(id: &str) -> Option<Work> {
    Work::parse(&storage()?.get_item(&format!("{PREFIX}{id}")).ok()??)
}

/// Every program with its id, the latest first.
pub fn all() -> Vec<(String, Work)> {
    let keys = storage()
        .into_iter()
        .flat_map(|storage| (0..storage.length().unwrap_or(0)).filter_map(move |index| storage.key(index).ok()?));
    let mut works: Vec<_> =
        keys.filter_map(|key| key.strip_prefix(PREFIX).and_then(|id| Some((id.to_owned(), load(id)?)))).collect();
    works.sort_unstable_by_key(|(_, work)| std::cmp::Reverse(work.saved_at));
    works
}

/// A program with no text left is removed.
pub fn save(id: &str, work: &Work) -> Result<(), Unavailable> {
    let (storage, key) = (storage().ok_or(Unavailable)?, format!("{PREFIX}{id}"));
    let written = match work.files.iter().all(|file| file.text.trim().is_empty()) {
        true => storage.remove_item(&key),
        false => storage.set_item(&key, &serde_json::to_string(work).map_err(|_| Unavailable)?),
    };
    written.map_err(|_| Unavailable)
}

#[test]
fn version_1_opens_whole() {
    let work = Work::parse(include_str!("../tests/fixtures/work-v1.json")).unwrap();
    assert_eq!(work.language, "ch3");
    assert_eq!(work.files, [File { name: "area".into(), text: "area = side * side\n".into() }]);
    assert_eq!(work.start_values, BTreeMap::from([("SIDE".into(), 12)]));
}
