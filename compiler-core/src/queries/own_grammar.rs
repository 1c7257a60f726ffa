//! Leads from what a student's compiler did to the place in its grammar that did it.

use crate::compilation::Compilation;
use crate::messages::{Message, narration as say};
use crate::record::{GrammarMark, Span, Turn};

impl Compilation {
    /// The item of the grammar file that an event carried out: a token, a call, or the line of an action. For leaving a
    /// rule, it is the rule's name. There is none in a built-in language.
    ///
    /// ```
    /// use compiler_core::{Language, Options, compile_files};
    ///
    /// let files = [("seven.txt", "7"), ("digit.grammar", "Digit ::= n:number { MOV AX, <n> }")];
    /// let compilation = compile_files(Language::from_id("grammar").unwrap(), &files, &Options::default());
    /// let line = compilation.lines().iter().find(|line| line.text == "\tMOV AX, 7").unwrap();
    /// let action = compilation.place_in_grammar(line.event.unwrap()).unwrap();
    /// assert_eq!(compilation.source().slice(action), "MOV AX, <n>");
    /// ```
    pub fn place_in_grammar(&self, event: usize) -> Option<Span> {
        self.record().step_of(event).map(|step| step.place)
    }

    /// The pieces of the grammar file, as far as it could be read. They are in no order.
    pub fn grammar_marks(&self) -> &[(Span, GrammarMark)] {
        self.record().grammar.as_ref().map_or(&[], |grammar| &grammar.marks)
    }

    /// A sentence on the choice that was made just before an event, and the token that decided it.
    pub(super) fn narrate_decision(&self, event: usize) -> Option<Message> {
        let (turn, part) = self.record().step_of(event)?.decision?;
        let part = self.record().grammar.as_ref()?.text_of(part);
        let next = self.tokens().get(self.lookahead_as_of(event.checked_sub(1)?));
        let next =
            next.map_or_else(say::the_end_of_the_text, |token| say::the_next_token(self.source().excerpt(token.span)));
        Some(match turn {
            Turn::Takes => say::decides_for(next, part),
            Turn::TakesTheEmpty => say::decides_for_the_empty(next),
            Turn::Skips => say::decides_to_skip(next, part),
            Turn::EndsTheLoop => say::decides_to_stop(next, part),
        })
    }
}
