//! Guesses the language or the processor of a program that was given to the wrong compiler.

use crate::compilation::{Compilation, compile, compile_files};
use crate::languages::Language;
use crate::machines::simpletron::Operation;
use crate::options::Options;
use crate::record::{Role, Severity, TokenKind};
use crate::target::Target;
use alloc::vec::Vec;

/// A compiler that reads this many tokens is taken to be the right one.
const FEW_TOKENS: usize = 3;

impl Compilation {
    /// Another language that the source seems to be in, if its own cannot get past the first few tokens.
    pub fn likely_language(&self) -> Option<Language> {
        // A source that is over a limit has no tokens.
        if self.tokens_before_error()? >= FEW_TOKENS || self.tokens().len() < 2 || self.source().files().len() > 1 {
            return None;
        }
        if self.likely_target().is_some() {
            return None;
        }
        // Where several fit, the ones that files are written in go first.
        let has_files = |language: &Language| language.extension().is_some();
        let candidates = Language::all().filter(has_files).chain(Language::all().filter(|other| !has_files(other)));
        let (mut most_tokens, mut best) = (2 * FEW_TOKENS, None);
        for language in candidates.filter(|&language| language != self.language()) {
            let other = compile(language, self.source().text(), &Options::default());
            if language.id() == "asm" && !other.looks_like_assembly() {
                continue;
            }
            match other.tokens_before_error() {
                None => return Some(language),
                Some(tokens) if tokens > most_tokens && has_files(&language) => {
                    (most_tokens, best) = (tokens, Some(language))
                }
                Some(_) => {}
            }
        }
        best
    }

    /// Another processor that the source's assembly seems to be written for, if its own finds far more errors in it.
    pub fn likely_target(&self) -> Option<Target> {
        let errors = |compilation: &Self| {
            compilation.diagnostics().iter().filter(|found| found.severity == Severity::Error).count()
        };
        let own_errors = Some(errors(self)).filter(|&count| count > 0 && self.language().is_bound_to_a_target())?;
        let source = self.source();
        let files: Vec<_> = source.files().iter().map(|file| (file.name.as_str(), source.slice(file.span))).collect();
        let does_better = |&target: &Target| {
            let other = compile_files(self.language(), &files, &self.options().target(target));
            // A line that is no more than a label fits either.
            let has_code = other.first_error().is_some() || other.has_instruction();
            has_code && errors(&other) * 3 < own_errors
        };
        Target::all().filter(|&target| target != self.options().target).find(does_better)
    }

    /// Lines such as `x = 1` assemble, as does anything after `END`, so it takes an instruction to tell. After an error
    /// no line is known to be one, and a register must do.
    fn looks_like_assembly(&self) -> bool {
        match self.first_error() {
            None => self.has_instruction(),
            Some(_) => self.tokens().iter().any(|token| token.kind == TokenKind::Register),
        }
    }

    fn has_instruction(&self) -> bool {
        self.lines().iter().any(|line| line.role == Role::Program && line.is_instruction)
    }

    fn tokens_before_error(&self) -> Option<usize> {
        // Any numbered lines load as SML, so that counts only if the first word is an instruction.
        let first_word = self.lines().iter().find(|line| line.address.is_some_and(|at| at.offset == 0));
        if self.language().id() == "sml" && first_word.and_then(|line| Operation::decode(line.word?)).is_none() {
            return Some(0);
        }
        let error = self.first_error()?;
        Some(self.tokens().partition_point(|token| token.span.start < error.span.start))
    }
}
