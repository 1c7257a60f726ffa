//! Whether a compilation, and a run of it, do what one check asks.

use std::sync::Arc;

use compiler_core::{Compilation, Diagnostic, Locale, limits};

use crate::lesson::{Check, Observed};
use crate::trial::{Trial, located};
use crate::wording::{self as say, Text};

/// A report shows no more of a program's output than this.
const SHOWN_CHARACTERS: usize = 400;

/// On failure: what should have come of it, and what did.
pub(crate) type Checked<T = ()> = Result<T, (Text, Text)>;

impl Check {
    /// Checks what needs no run, and gives the run to make if there is more to check.
    pub(crate) fn start(&self, compilation: &Arc<Compilation>) -> Checked<Option<Trial>> {
        if self.is_rejected || self.error.is_some() {
            return self.demand_an_error(compilation).map(|()| None);
        }
        if let Some(error) = compilation.first_error() {
            return Err((self.ending(), located(compilation, error)));
        }
        // A chapter that holds placeholders can be checked by its listing alone.
        let looks_at_a_run = self.expected.iter().any(|(what, _)| *what != Observed::Listing);
        if looks_at_a_run || self.fault.is_some() || self.most_steps.is_some() {
            Trial::start(compilation, &self.setup).map(Some).map_err(|reason| (self.ending(), reason))
        } else {
            self.compare(compilation, None).map(|()| None)
        }
    }

    /// The run that [`Self::start`] gave has ended.
    pub(crate) fn finish(&self, mut trial: Trial) -> Checked {
        if self.expected.iter().any(|(what, _)| *what == Observed::Result) {
            trial.find_result();
        }
        let has_the_fault = |words: &String| trial.machine.fault().is_some_and(|fault| has_words(fault, words));
        match (&self.fault, trial.trouble()) {
            (Some(words), _) if has_the_fault(words) => {}
            (_, Some(reason)) => return Err((self.ending(), reason)),
            (Some(_), None) => return Err((self.ending(), say::ran_to_its_end())),
            (None, None) => {}
        }
        self.compare(trial.machine.compilation(), Some(&trial))
    }

    fn ending(&self) -> Text {
        match self.fault.as_deref() {
            None => say::runs_to_end(),
            Some("") => say::a_fault(),
            Some(words) => say::a_fault_with(&words),
        }
    }

    fn demand_an_error(&self, compilation: &Compilation) -> Checked {
        let words = self.error.as_deref().unwrap_or("");
        let wanted = if words.is_empty() { say::rejected() } else { say::an_error_with(&words) };
        let Some(error) = compilation.first_error() else { return Err((wanted, say::accepted())) };
        // A grammar that is broken rejects everything, and must get no credit for that.
        let is_in_grammar = compilation.language().has_grammar_file() && compilation.source().file_of(error.span) > 0;
        if !is_in_grammar && has_words(error, words) { Ok(()) } else { Err((wanted, located(compilation, error))) }
    }

    /// The limits come last, since a wrong result is the more useful thing to hear of.
    fn compare(&self, compilation: &Compilation, trial: Option<&Trial>) -> Checked {
        for (what, expected) in &self.expected {
            compare_one(what, expected, compilation, trial)?;
        }
        let (steps, bytes) = (trial.map_or(0, |trial| trial.machine.steps()), compilation.size().1 as u64);
        match (self.most_steps, self.most_bytes) {
            (Some(most), _) if steps > most => Err((say::at_most_steps(&most), say::steps(&steps))),
            (_, Some(most)) if bytes > most => Err((say::at_most_bytes(&most), say::bytes(&bytes))),
            _ => Ok(()),
        }
    }
}

fn compare_one(what: &Observed, expected: &str, compilation: &Compilation, trial: Option<&Trial>) -> Checked {
    let actual = trial.map_or_else(|| compilation.code(), |trial| trial.observe(what).unwrap_or_default());
    let output_is_cut = trial.is_some_and(|trial| trial.machine.console().start() > 0);
    let labelled = |value: &str| match what {
        Observed::Variable(name) => Text::new(|locale: Locale| format!("{name} = {}", shown(value).get(locale))),
        _ => shown(value),
    };
    match what {
        Observed::Output if output_is_cut => Err((shown(expected), say::output_cut(&(limits::CONSOLE_BYTES >> 20)))),
        Observed::Listing if holds_lines(&actual, expected) => Ok(()),
        _ if *what != Observed::Listing && trimmed_lines(&actual).eq(trimmed_lines(expected)) => Ok(()),
        _ => Err((labelled(expected), labelled(&actual))),
    }
}

/// In either locale.
fn has_words(diagnostic: &Diagnostic, wanted: &str) -> bool {
    [Locale::English, Locale::Portuguese]
        .iter()
        .any(|&locale| words(&diagnostic.message.text(locale)).contains(&words(wanted)))
}

fn trimmed_lines(text: &str) -> impl Iterator<Item = &str> {
    text.trim_end().lines().map(str::trim)
}

/// Whether the code has these lines, which have `|` between them, in a row.
fn holds_lines(code: &str, wanted: &str) -> bool {
    let as_words = |lines: &mut dyn Iterator<Item = &str>| {
        let lines: Vec<_> = lines.map(with_strings_as_one_word).collect();
        format!(" {} ", words(&lines.join(" ")))
    };
    as_words(&mut code.lines()).contains(&as_words(&mut wanted.split('|')))
}

/// So that text in quotes is never taken for code.
fn with_strings_as_one_word(line: &str) -> String {
    let mut open_quote = None;
    let join = |character: char| {
        let quote = match character {
            '\'' | '‘' | '’' => Some('\''),
            '"' | '“' | '”' => Some('"'),
            '`' => Some('`'),
            _ => None,
        };
        match open_quote {
            None => open_quote = quote,
            Some(_) if quote == open_quote => open_quote = None,
            Some(_) if is_separator(character) => return '_',
            Some(_) => {}
        }
        character
    };
    line.chars().map(join).collect()
}

pub(crate) fn shown(text: &str) -> Text {
    match text.trim_end().char_indices().nth(SHOWN_CHARACTERS) {
        _ if text.trim().is_empty() => say::nothing(),
        Some((end, _)) => Text::verbatim(format_args!("{}…", &text[..end])),
        None => Text::verbatim(text.trim_end()),
    }
}

/// A text without its case, commas and spacing.
pub(crate) fn words(text: &str) -> String {
    let text = text.to_lowercase().replace(['−', '–'], "-");
    text.split(is_separator).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

fn is_separator(character: char) -> bool {
    character == ',' || character.is_whitespace()
}
