//! Files that the user opens or drops.

use compiler_core::{Decoded, Language, decode};
use cradle_lessons::{HandIn, MOST_BYTES, Upload};
use leptos::prelude::*;

use super::begin_lesson;
use crate::bridge::ChosenFile;
use crate::state::backup::Backup;
use crate::state::launch;
use crate::state::layout::Sheet;
use crate::state::scene::File;
use crate::state::session::Session;
use crate::state::workspace::OWN_LANGUAGE;
use crate::wording::Notice;
use crate::{fetching, sheets, targets};

/// More than all the work that a browser stores.
const MOST_BACKUP_BYTES: usize = 32 << 20;

/// Files of a language that has modules make one program. Any other is a program of its own.
pub fn open_files(session: Session, files: Vec<ChosenFile>) {
    if session.read_only {
        return;
    }
    session.notice.set(None);
    if !session.embedded
        && (session.layout.sheet.get_untracked() == Some(Sheet::Marks) || files.iter().any(is_for_marking))
    {
        return sheets::bring_for_marking(session, files);
    }
    let mut programs: Vec<(Language, Vec<File>)> = Vec::new();
    let mut grammars = Vec::new();
    for (name, bytes) in files {
        let size = bytes.as_ref().map_or(0, Vec::len);
        let decoded = bytes.filter(|_| size <= MOST_BACKUP_BYTES).and_then(|bytes| decode(&bytes));
        let Some(decoded) = decoded.filter(|file| size <= MOST_BYTES || Backup::is_one(file.source().text())) else {
            session.notice.set(Some(Notice::NotText(name)));
            continue;
        };
        let text = decoded.source().text();
        let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default();
        if Backup::is_one(text) {
            restore_work(session, &name, text);
        } else if extension == "md" || fetching::is_a_lesson(&name, text) {
            launch::remember_lesson(None).ok();
            begin_lesson(session, text.into(), None);
        } else if extension == OWN_LANGUAGE {
            grammars.push(File::new(&name, text));
        } else {
            let language = Language::from_extension(&extension).unwrap_or(session.workspace.language.get());
            match programs.iter_mut().find(|(other, _)| *other == language && language.has_modules()) {
                Some((_, files)) => files.push(File::new(&name, text)),
                None => programs.push((language, vec![File::new(&name, text)])),
            }
        }
        tell_how_it_was_read(session, name, &decoded);
    }
    if let Some(own) = Language::from_id(OWN_LANGUAGE).filter(|_| !grammars.is_empty()) {
        programs = with_grammars(session, programs, grammars).into_iter().map(|files| (own, files)).collect();
    }
    for (language, files) in programs {
        session.course.leave_topic();
        session.workspace.set_target(targets::of_files(session, language, &files));
        session.workspace.open_own(language, files);
        session.workspace.save();
    }
}

/// Gives each grammar each of the programs that came with it or, if none did, the one that is open.
fn with_grammars(session: Session, programs: Vec<(Language, Vec<File>)>, grammars: Vec<File>) -> Vec<Vec<File>> {
    let mut programs: Vec<_> = programs.into_iter().flat_map(|(_, files)| files).collect();
    if programs.is_empty() {
        programs.push(session.workspace.files.read_untracked()[0].clone());
    }
    grammars.iter().flat_map(|grammar| programs.iter().map(|program| vec![program.clone(), grammar.clone()])).collect()
}

/// A notice that is already there is of something worse, or of an earlier file.
fn tell_how_it_was_read(session: Session, name: String, decoded: &Decoded) {
    if let Some(warning) = decoded.warnings().first().filter(|_| session.notice.read_untracked().is_none()) {
        let (place, others) = (decoded.source().position(warning.span), decoded.warnings().len() - 1);
        session.notice.set(Some(Notice::Decoding { name, place, warning: warning.clone(), others }));
    }
}

fn restore_work(session: Session, name: &str, text: &str) {
    let restored = match Backup::parse(text) {
        Ok(backup) => backup.restore(session),
        Err(why) => return session.notice.set(Some(Notice::BadBackup(name.into(), why))),
    };
    // The latest program is what a visit starts with, and shows that the work is back.
    let latest =
        session.workspace.library.read_untracked().first().map(|(id, work)| (id.clone(), work.language.clone()));
    if let Some((id, language)) = latest.and_then(|(id, language)| Some((id, Language::from_id(&language)?))) {
        session.course.leave_topic();
        session.workspace.open_saved(language, &id);
    }
    session.preferences.stop_offering_tour();
    session.notice.set(Some(Notice::Restored(restored)));
}

fn is_for_marking((name, bytes): &ChosenFile) -> bool {
    let is_a_hand_in =
        |bytes: &Vec<u8>| decode(bytes).is_some_and(|file| HandIn::parse(file.source().text()).is_some());
    Upload::is_zip(name) || bytes.as_ref().is_some_and(is_a_hand_in)
}
