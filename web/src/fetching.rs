//! Gets a lesson's text from a host.

use compiler_core::{Locale, decode};

use crate::bridge;
use crate::wording::Notice;

pub async fn lesson(address: &str) -> Result<String, Notice> {
    match bridge::fetch_lesson(address).await {
        Ok(bytes) => Ok(lesson_text(&bytes)),
        Err(reason) => Err(Notice::NoLesson { address: address.into(), reason }),
    }
}

/// A binary file gives no text, of which the lesson's reader then says how a lesson starts.
pub fn lesson_text(bytes: &[u8]) -> String {
    decode(bytes).map(|decoded| decoded.source().text().into()).unwrap_or_default()
}

/// A lesson of the course. One that an instructor has added may be in the other locale only.
pub async fn built_in_lesson(id: &str, locale: Locale) -> Result<String, Notice> {
    let address = |locale: Locale| format!("lessons/{}/{id}.md", locale.tag());
    match lesson(&address(locale)).await {
        Ok(text) => Ok(text),
        Err(notice) => lesson(&address(locale.pick(Locale::Portuguese, Locale::English))).await.map_err(|_| notice),
    }
}

/// Some hosts and sites take only `.txt`, so a lesson may come as that.
pub fn is_a_lesson(name: &str, text: &str) -> bool {
    let name = name.to_lowercase();
    (name.ends_with(".md") || name.ends_with(".txt")) && text.contains("cradle-lesson")
}
