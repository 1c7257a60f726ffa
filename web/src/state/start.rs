//! The language and the processor that a visit starts with.

use compiler_core::{Language, Target};

use super::deferred::Deferred;
use super::launch::Launch;
use super::parts::Extras;
use super::preferences;
use super::storage::Work;
use crate::wording::Notice;

#[derive(Default)]
pub struct Start {
    pub language: Language,
    pub target: Target,
    /// The processor that lessons are for.
    pub edition: Target,
    /// Why it is not what was asked for.
    pub notice: Option<Notice>,
}

impl Start {
    /// The address comes first. Unless it holds a program, the latest saved one is resumed.
    pub async fn find(launch: &Launch, library: &[(String, Work)], extras: &Deferred<Extras>) -> Self {
        let resumed = library.first().map(|(_, work)| work).filter(|_| launch.code.is_none());
        let mut start = Self::default();
        let language = launch.language.as_deref().or(resumed.map(|work| &*work.language));
        let resumed = resumed.filter(|_| !launch.names_a_program()).map(Work::target_id);
        let (asked, chosen) = (launch.target.as_deref(), preferences::chosen_target(launch));
        let chosen = chosen.as_deref();

        let is_default = |id: Option<&str>| id.is_none_or(|id| id == start.target.id());
        if language.is_none_or(|id| id == start.language.id()) && [asked, chosen, resumed].into_iter().all(is_default) {
            return start;
        }
        let Some(extras) = extras.wait().await else { return Self { notice: Some(Notice::NoExtras), ..start } };
        if let Some(id) = language {
            match extras.catalog.language(id) {
                Some(language) => start.language = language,
                None => start.notice = Some(Notice::UnknownLanguage(id.into())),
            }
        }
        if let Some(id) = asked.filter(|id| extras.catalog.target(id).is_none()) {
            start.notice = Some(Notice::UnknownTarget(id.into()));
        }
        let unless_asked = match resumed {
            _ if launch.names_a_program() => None,
            Some(own) if start.language.is_bound_to_a_target() => Some(own),
            _ => chosen.or(resumed),
        };
        let or_else =
            |other: Option<&str>| asked.or(other).and_then(|id| extras.catalog.target(id)).unwrap_or_default();
        Self { target: or_else(unless_asked), edition: or_else(chosen), ..start }
    }
}
