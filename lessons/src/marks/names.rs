//! What the name of a file or a folder says about a student or an exercise.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const SEPARATORS: [char; 4] = ['-', '_', ' ', '.'];

/// A student as a course's site names one.
pub(super) struct Enrolled<'a> {
    pub name: &'a str,
    pub number: &'a str,
    /// The name that the student gave the file, where it is part of the same name.
    pub rest: &'a str,
}

fn is_a_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|digit| digit.is_ascii_digit())
}

/// `Ana Silva_123_assignsubmission_file`, which is a folder or the start of a file's name.
pub(super) fn in_moodle(part: &str) -> Option<Enrolled<'_>> {
    let (student, rest) = part.split_once("_assignsubmission_")?;
    let (name, number) = student.rsplit_once('_').filter(|(_, number)| is_a_number(number)).unwrap_or((student, ""));
    Some(Enrolled { name, number, rest: rest.split_once('_').map_or("", |(_, own)| own) })
}

/// `silvaana_123_4567_cube.tiny`, with `_LATE` after the name if it was.
pub(super) fn in_canvas(part: &str) -> Option<Enrolled<'_>> {
    let (name, rest) = part.split_once('_')?;
    let rest = rest.strip_prefix("LATE_").or(rest.strip_prefix("late_")).unwrap_or(rest);
    let [number, file_number, rest] = rest.splitn(3, '_').collect::<Vec<_>>()[..] else { return None };
    (is_a_number(number) && is_a_number(file_number)).then_some(Enrolled { name, number, rest })
}

pub(super) fn extension(name: &str) -> String {
    name.rsplit_once('.').map_or("", |(_, extension)| extension).to_lowercase()
}

/// Without its extension, or the `(1)` that a second download gets.
pub(super) fn stem(name: &str) -> &str {
    let stem = name.rsplit_once('.').map_or(name, |(stem, _)| stem);
    let copy = stem.strip_suffix(')').and_then(|stem| stem.rsplit_once('(')).filter(|(_, number)| is_a_number(number));
    copy.map_or(stem, |(stem, _)| stem).trim()
}

/// Without its last word, unless that is all of it.
pub(super) fn before_last_word(stem: &str) -> &str {
    stem.rsplit_once(SEPARATORS).map_or(stem, |(before, _)| before)
}

/// The index of the exercise whose id is a word of `stem`, and the rest of that. One at the end goes first, and then the longest.
pub(super) fn exercise_in<'a>(stem: &'a str, ids: &[String]) -> Option<(usize, &'a str)> {
    let place = |id: &str| {
        let is_whole = |&at: &usize| {
            let (before, after) = (stem.get(..at), stem.get(at + id.len()..));
            // `ex1` is exercise 1, and `ana21` is not.
            let starts_a_word = |before: &str| {
                !before.ends_with(char::is_alphanumeric) || (is_a_number(id) && is_exercise_word(before))
            };
            stem.get(at..at + id.len()).is_some_and(|word| word.to_lowercase() == id.to_lowercase())
                && before.is_some_and(starts_a_word)
                && after.is_some_and(|after| !after.starts_with(char::is_alphanumeric))
        };
        (0..stem.len()).rfind(is_whole)
    };
    let found = ids.iter().enumerate().filter_map(|(index, id)| Some((index, place(id)?, id.len())));
    // A number at the end may be that of a version, as in `cube-1`.
    let (index, at, length) =
        found.max_by_key(|&(index, at, length)| (!is_a_number(&ids[index]), at + length, length))?;
    let before =
        if is_exercise_word(&stem[..at]) { stem[..at].trim_end_matches(char::is_alphabetic) } else { &stem[..at] };
    let [before, after] = [before, &stem[at + length..]].map(|rest| rest.trim_matches(SEPARATORS));
    Some((index, if before.is_empty() && !is_a_number(after) { after } else { before }))
}

/// Whether a text ends in a word that people put before an exercise's number.
fn is_exercise_word(text: &str) -> bool {
    let word = text.rsplit(SEPARATORS).next().unwrap_or("").to_lowercase();
    ["ex", "exercise", "exercicio", "exercício", "q", "questao", "questão"].contains(&word.as_str())
}

/// With single blanks, and each accent joined to its letter, as a Mac does not have them.
pub(super) fn tidy(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect()
}

/// So that Álvaro comes beside Alberto.
pub(super) fn sorting_key(name: &str) -> String {
    name.to_lowercase().nfd().filter(|&sign| !is_combining_mark(sign)).collect()
}
