//! What a compilation keeps of a student's grammar.

use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

use super::Span;

#[derive(Debug, Default)]
pub(crate) struct OwnGrammar {
    /// Each rule, without its actions.
    pub productions: Vec<String>,
    /// For each part of a rule: the index of its production, and where it stands in that.
    pub parts: Vec<(usize, Range<usize>)>,
    /// By event.
    pub steps: Vec<GrammarStep>,
    pub marks: Vec<(Span, GrammarMark)>,
}

/// Where in the grammar an event came from. Each number is an index into [`OwnGrammar::parts`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct GrammarStep {
    pub place: Span,
    /// The token that was matched, or the call that was made.
    pub part: Option<usize>,
    /// The choice that the lookahead had just settled.
    pub decision: Option<(Turn, usize)>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Turn {
    /// The part is an alternative, or the body of an option or a loop.
    Takes,
    /// The part is the whole choice.
    TakesTheEmpty,
    Skips,
    EndsTheLoop,
}

/// What a piece of a grammar file is, for an editor to colour it by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GrammarMark {
    /// The name of a rule.
    Rule,
    /// A token, with its quotes.
    Quoted,
    /// A word of the notation, such as `number`.
    Class,
    /// One line of an action.
    Action,
    /// `<v>`, `@x` or `^x` within such a line, or the `v` of `v:name`.
    Placeholder,
    /// A comment.
    Comment,
}

impl OwnGrammar {
    pub fn text_of(&self, part: usize) -> &str {
        let (rule, place) = &self.parts[part];
        &self.productions[*rule][place.clone()]
    }
}
