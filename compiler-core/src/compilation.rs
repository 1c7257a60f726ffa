use alloc::string::String;
use alloc::vec::Vec;

use crate::languages::{Language, Output};
use crate::limits;
use crate::messages::syntax as say;
use crate::options::Options;
use crate::record::{Diagnostic, Event, Line, Record, Role, Source, Span, Symbol, Token};
use crate::x86::image::{Format, Image};

/// Compiles a program. This never fails: after an error, the result holds what was done up to it.
///
/// ```
/// use compiler_core::{Language, Locale, Options, compile};
///
/// let part_3 = Language::from_id("ch3").unwrap();
/// let compilation = compile(part_3, "total = 7", &Options::default());
/// assert_eq!(compilation.listing(), "\tMOV AX, 7\n\tMOV [TOTAL], AX\n");
///
/// let faulty = compile(part_3, "total = (7", &Options::default());
/// let error = faulty.first_error().unwrap();
/// assert_eq!(error.message.text(Locale::English), "expected ')', but found the end of the text");
/// assert_eq!(faulty.source().position(error.span).column, 11);
/// assert_eq!(faulty.listing(), "\tMOV AX, 7\n");
/// ```
pub fn compile(language: Language, text: &str, options: &Options) -> Compilation {
    let source = Source::new(text);
    let Output { record, image, syntax } = if text.len() > limits::SOURCE_BYTES {
        let error = Diagnostic::error(Span::default(), say::source_too_large(limits::SOURCE_BYTES / 1024));
        let error = error.with_help(say::shorten_it());
        Output::assembled(Record { diagnostics: alloc::vec![error], ..Record::default() }, None, options.syntax)
    } else {
        language.compile(&source, options)
    };
    Compilation { language, options: options.syntax(syntax), source, record, image }
}

/// All that a compiler did with one program.
#[derive(Debug)]
pub struct Compilation {
    language: Language,
    options: Options,
    source: Source,
    record: Record,
    image: Result<Image, Diagnostic>,
}

/// A file that DOS can run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Executable {
    /// Which kind of file it is. The program decides that.
    pub format: Format,
    /// The contents of the file.
    pub bytes: Vec<u8>,
}

impl Compilation {
    /// The language that was compiled.
    pub fn language(&self) -> Language {
        self.language
    }

    /// The options that it was compiled with. The syntax is the one that the listing is really in.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The text that every [`Span`] points into.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// Every token of the source, even those after an error.
    pub fn tokens(&self) -> &[Token] {
        &self.record.tokens
    }

    /// The comments, which the parser never sees.
    pub fn comments(&self) -> &[Span] {
        &self.record.comments
    }

    /// What the compiler did, in order.
    pub fn events(&self) -> &[Event] {
        &self.record.events
    }

    /// The whole program that runs: what the compiler printed, with scaffolding and runtime.
    pub fn lines(&self) -> &[Line] {
        &self.record.lines
    }

    /// The symbol table, in order of declaration.
    pub fn symbols(&self) -> &[Symbol] {
        &self.record.symbols
    }

    /// Errors and warnings, in the order they were found.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.record.diagnostics
    }

    /// The first error, if there is one.
    pub fn first_error(&self) -> Option<&Diagnostic> {
        self.record.first_error()
    }

    /// What the chapter's compiler prints, and no more.
    pub fn listing(&self) -> String {
        self.lines().iter().filter(|line| line.role == Role::Program).flat_map(|line| [&line.text, "\n"]).collect()
    }

    /// A file that an assembler builds alone, with scaffolding and runtime.
    pub fn assembly(&self) -> String {
        self.lines().iter().flat_map(|line| [if line.superseded { "; " } else { "" }, &line.text, "\n"]).collect()
    }

    /// The program as a DOS executable.
    ///
    /// # Errors
    ///
    /// The first compile error, or the reason why a listing as printed does not assemble.
    pub fn executable(&self) -> Result<Executable, Diagnostic> {
        self.image().map(|image| Executable { format: image.format, bytes: image.to_file() })
    }

    pub(crate) fn image(&self) -> Result<&Image, Diagnostic> {
        self.image.as_ref().map_err(Diagnostic::clone)
    }
}
