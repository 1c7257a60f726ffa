//! Each language on one card. The cards stand apart from the table of languages, so that a page can download them late.

mod crenshaw;
mod others;

use alloc::vec::Vec;

use super::Language;
use crate::messages::Message;
use crate::target::Target;

/// What a student needs in order to write in a language.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Card {
    /// All that the language has.
    pub constructs: Vec<Construct>,
    /// Its keywords and other known words of more than one letter, for an editor to complete.
    pub words: Vec<&'static str>,
    /// Its signs, the commonest first, for a keyboard that hides them.
    pub signs: Vec<&'static str>,
}

/// One thing that a language has.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Construct {
    /// One line that shows it.
    pub example: &'static str,
    /// Whether that stands on a line of its own, as a statement does, and not within one, as an expression does.
    pub is_a_line: bool,
    title: fn() -> Message,
}

impl Construct {
    /// What it is, in a few words.
    pub fn title(&self) -> Message {
        (self.title)()
    }
}

const fn line(title: fn() -> Message, example: &'static str) -> Construct {
    Construct { example, is_a_line: true, title }
}

const fn phrase(title: fn() -> Message, example: &'static str) -> Construct {
    Construct { example, is_a_line: false, title }
}

/// Lists of constructs, and the signs with blanks between them.
type Contents = (&'static [&'static [Construct]], &'static str);

/// That of the default language. It links no other card.
impl Default for Card {
    fn default() -> Self {
        Language::default().card_of(crenshaw::WHOLE_TINY, Vec::new())
    }
}

impl Language {
    /// Its card. That of `grammar` is the notation of grammar files.
    pub fn card(self) -> Card {
        self.card_for(Target::default())
    }

    /// The same, with any assembly on it written for a target.
    pub fn card_for(self, target: Target) -> Card {
        let contents = crenshaw::contents(self.id()).or_else(|| others::contents(self.id(), target));
        self.card_of(contents.unwrap_or_default(), others::words_outside_the_grammar(self.id(), target))
    }

    fn card_of(self, (lists, signs): Contents, mut words: Vec<&'static str>) -> Card {
        words.extend(self.keywords());
        words.sort_unstable();
        words.dedup();
        Card { constructs: lists.concat(), words, signs: signs.split_whitespace().collect() }
    }

    /// In a production, a keyword is in quotes or in capitals.
    fn keywords(self) -> impl Iterator<Item = &'static str> {
        let items = self.grammar().into_iter().flat_map(|rule| rule.production().split(' '));
        let literals = items.filter(|item| item.starts_with('\'') || !item.contains(char::is_lowercase));
        literals
            .map(|item| item.trim_matches('\''))
            .filter(|word| word.len() > 1 && word.chars().all(char::is_alphabetic))
    }
}
