//! Reads the lines before the first rule, and the tokens in quotes, which together make the scanner.

use alloc::format;
use alloc::string::String;

use super::lexer::{Kind, Lexeme};
use super::reader::{Dialect, Read, Reader};
use crate::characters::{compose, is_blank, plain, upper_case};
use crate::languages::grammar::analysis::MOST_TERMINALS;
use crate::languages::grammar::model::{Comment, Terminal, TerminalId};
use crate::limits;
use crate::messages::{grammar as say, syntax};
use crate::record::{Diagnostic, GrammarMark};

const MOST_COMMENTS: usize = 32;

impl Reader<'_> {
    /// Whether the next word starts a setting.
    pub(super) fn at_setting(&self) -> bool {
        self.peek().is_some_and(|next| matches!(next.text, "comment" | "letters")) && !self.at_rule()
    }

    pub(super) fn setting(&mut self) -> Read {
        let word = self.take(GrammarMark::Class);
        if word.text == "letters" {
            self.grammar.reads_letters = true;
            return Ok(());
        }
        let Some(opener) = self.comment_mark()? else {
            return Err(self.expected(say::opener_in_quotes()).with_help(say::comment_forms()));
        };
        let closer = self.comment_mark()?.unwrap_or_default();
        let nests = !closer.is_empty() && self.peek().is_some_and(|next| next.text == "nested") && !self.at_rule();
        if nests {
            self.take(GrammarMark::Class);
        }
        if self.grammar.comments.len() == MOST_COMMENTS {
            return Err(Diagnostic::error(word.span, say::too_many_comments(MOST_COMMENTS)));
        }
        self.grammar.comments.push(Comment { opener, closer, nests });
        Ok(())
    }

    fn comment_mark(&mut self) -> Read<Option<String>> {
        let is_quoted = self.peek().is_some_and(|next| next.kind == Kind::Quoted);
        is_quoted.then(|| token_text(self.take(GrammarMark::Quoted))).transpose()
    }

    /// Call when all settings have been read, since one of them says whether case counts.
    pub(super) fn finish_settings(&mut self) {
        if !self.grammar.reads_letters {
            for Comment { opener, closer, .. } in &mut self.grammar.comments {
                (*opener, *closer) = (upper_case(opener), upper_case(closer));
            }
        }
    }

    pub(super) fn quoted_terminal(&mut self, quoted: Lexeme) -> Read<TerminalId> {
        let written = token_text(quoted)?;
        let case_counts = self.grammar.reads_letters || self.dialect == Dialect::BuiltIn;
        let text = if case_counts { written.clone() } else { upper_case(&written) };
        let shown = if written.contains('\'') { format!("\"{written}\"") } else { format!("'{written}'") };
        let known = self.grammar.terminals.iter().position(|terminal| terminal.text == text);
        if known.is_none() && self.grammar.terminals.len() == MOST_TERMINALS {
            return Err(Diagnostic::error(quoted.span, say::too_many_tokens(MOST_TERMINALS)));
        }
        Ok(known.unwrap_or_else(|| self.add_terminal(Terminal { shown, text })))
    }

    /// A terminal that is known only by how it is shown, such as `number`.
    pub(super) fn class(&mut self, shown: &str) -> TerminalId {
        let known = self.grammar.terminals.iter().position(|terminal| terminal.shown == shown);
        known.unwrap_or_else(|| self.add_terminal(Terminal { shown: shown.into(), text: String::new() }))
    }

    fn add_terminal(&mut self, terminal: Terminal) -> TerminalId {
        self.grammar.terminals.push(terminal);
        self.grammar.terminals.len() - 1
    }
}

fn token_text(quoted: Lexeme) -> Read<String> {
    let text = quoted.inside();
    let (message, help) = if text.is_empty() {
        (say::empty_quotes(), say::leave_it_empty())
    } else if text.contains(|character: char| is_blank(character) || character.is_control()) {
        (say::blank_in_token(), say::one_token_each())
    } else if text.len() > limits::NAME_LENGTH {
        (syntax::name_too_long(limits::NAME_LENGTH), syntax::shorten_it())
    } else {
        return Ok(compose(text).chars().map(plain).collect());
    };
    Err(Diagnostic::error(quoted.span, message).with_help(help))
}
