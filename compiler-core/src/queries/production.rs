//! How far a parser has come within a production, found by matching what the rule did against its EBNF.

use alloc::vec::Vec;
use core::ops::Range;

use crate::compilation::Compilation;
use crate::record::{EventKind, TokenKind};

/// A name or a quoted text of a production.
struct Item {
    place: Range<usize>,
    /// The indices of the items that may come next.
    followers: Vec<usize>,
}

/// The items that a part of a production may start and end with.
#[derive(Default)]
struct Ends {
    first: Vec<usize>,
    last: Vec<usize>,
    may_be_empty: bool,
}

/// Reads a production whose words have blanks between them.
struct Reader<'t> {
    text: &'t str,
    at: usize,
    items: Vec<Item>,
}

impl Compilation {
    /// The item of a rule's [production](Self::production) that its parser has reached at an event: the token that it
    /// last matched, or the rule that it last called. It is a range of bytes, and there is none before the first.
    ///
    /// ```
    /// use compiler_core::{Language, Options, compile};
    ///
    /// let compilation = compile(Language::from_id("ch3").unwrap(), "x = 7", &Options::default());
    /// let production = compilation.production(compilation.rule_at(0).unwrap());
    /// assert_eq!(production, "Assignment ::= name '=' Expression");
    /// let after_the_sign = compilation.tokens()[1].event.unwrap();
    /// assert_eq!(&production[compilation.place_in_rule(0, after_the_sign).unwrap()], "'='");
    /// ```
    pub fn place_in_rule(&self, enter: usize, event: usize) -> Option<Range<usize>> {
        if let Some(grammar) = &self.record().grammar {
            let is_child = |&child: &usize| self.events()[child].parent == Some(enter);
            let mut children = (enter..=self.end_of_rule(enter).min(event)).filter(is_child).rev();
            return children.find_map(|child| Some(grammar.parts[grammar.steps.get(child)?.part?].1.clone()));
        }
        let production = self.production(self.rule_at(enter)?);
        let mut reader = Reader { text: production, at: production.find("::=")? + "::=".len(), items: Vec::new() };
        let ends = reader.alternatives();
        let items = reader.items;

        let is_child = |&child: &usize| {
            let found = self.events()[child];
            found.parent == Some(enter) && matches!(found.kind, EventKind::Enter { .. } | EventKind::Match { .. })
        };
        let children: Vec<_> = (enter..=self.end_of_rule(enter)).filter(is_child).collect();
        let reached = children.iter().rposition(|&child| child <= event)?;

        // Forwards, the items that each child could be. Then backwards, those that what came later agrees with.
        let mut candidates: Vec<Vec<usize>> = Vec::new();
        for &child in &children {
            let may_come = |item: usize| match candidates.last() {
                Some(before) => before.iter().any(|&earlier| items[earlier].followers.contains(&item)),
                None => ends.first.contains(&item),
            };
            let fits = |&item: &usize| may_come(item) && self.is_item(&production[items[item].place.clone()], child);
            candidates.push((0..items.len()).filter(fits).collect());
        }
        let last = candidates.last()?;
        let mut item = *last.iter().find(|item| ends.last.contains(item)).or(last.first())?;
        for earlier in candidates[reached..].iter().rev().skip(1) {
            item = *earlier.iter().find(|&&earlier| items[earlier].followers.contains(&item))?;
        }
        Some(items[item].place.clone())
    }

    fn is_item(&self, item: &str, event: usize) -> bool {
        match self.events()[event].kind {
            EventKind::Enter { rule } => self.rule_name(rule) == item,
            EventKind::Match { token } => {
                let (kind, text) = (self.tokens()[token].kind, self.source().slice(self.tokens()[token].span));
                let is_operator = matches!(kind, TokenKind::AddOp | TokenKind::MulOp);
                let literal = item.trim_matches('\'');
                let is_spelt = literal.eq_ignore_ascii_case(text) || is_other_spelling(literal, text, kind);
                item == "token" || item == kind.id() || (item == "operator" && is_operator) || is_spelt
            }
            _ => false,
        }
    }
}

/// A keyword may have accents, and a sign may be a look-alike such as `−` or `←`.
fn is_other_spelling(literal: &str, text: &str, kind: TokenKind) -> bool {
    match kind {
        _ if text.is_ascii() => false,
        TokenKind::Keyword => {
            let letters = text.chars().filter(|&letter| !crate::characters::is_combining(letter));
            letters.clone().count() == literal.len()
                && letters.zip(literal.chars()).all(|(own, plain)| own == plain || !own.is_ascii())
        }
        TokenKind::Name | TokenKind::Text => false,
        _ => !literal.starts_with(char::is_alphabetic),
    }
}

impl Reader<'_> {
    fn next_word(&mut self) -> Range<usize> {
        let rest = self.text[self.at..].trim_start_matches(' ');
        let start = self.text.len() - rest.len();
        self.at = start + rest.find(' ').unwrap_or(rest.len());
        start..self.at
    }

    /// Reads up to and past a closing bracket, or to the end.
    fn alternatives(&mut self) -> Ends {
        let empty = || Ends { may_be_empty: true, ..Ends::default() };
        let (mut all, mut sequence) = (Ends::default(), empty());
        loop {
            let place = self.next_word();
            let word = &self.text[place.clone()];
            let mut part = match word {
                "(" => self.alternatives(),
                "[" => Ends { may_be_empty: true, ..self.alternatives() },
                "|" | ")" | ")*" | "]" | "" => {
                    all.add_alternative(core::mem::replace(&mut sequence, empty()));
                    if word == "|" {
                        continue;
                    }
                    return all;
                }
                _ => self.item(place.start..place.start + word.trim_end_matches('*').len()),
            };
            if self.text[..self.at].ends_with('*') {
                self.link(&part.last, &part.first);
                part.may_be_empty = true;
            }
            self.link(&sequence.last, &part.first);
            sequence.append(part);
        }
    }

    fn item(&mut self, place: Range<usize>) -> Ends {
        let index = self.items.len();
        self.items.push(Item { place, followers: Vec::new() });
        Ends { first: Vec::from([index]), last: Vec::from([index]), may_be_empty: false }
    }

    fn link(&mut self, before: &[usize], after: &[usize]) {
        for &item in before {
            self.items[item].followers.extend(after);
        }
    }
}

impl Ends {
    fn add_alternative(&mut self, other: Self) {
        self.first.extend(other.first);
        self.last.extend(other.last);
        self.may_be_empty |= other.may_be_empty;
    }

    fn append(&mut self, next: Self) {
        if self.may_be_empty {
            self.first.extend(next.first);
        }
        if !next.may_be_empty {
            self.last.clear();
        }
        self.last.extend(next.last);
        self.may_be_empty &= next.may_be_empty;
    }
}
