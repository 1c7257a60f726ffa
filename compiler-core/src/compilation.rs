use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::languages::{Language, Output};
use crate::limits;
use crate::messages::{Message, syntax as say};
use crate::options::Options;
use crate::program::{MachineKind, Program};
use crate::record::{Address, Diagnostic, Event, File, Line, Record, Role, Source, Span, Symbol, SymbolKind, Token};
use crate::simpletron::{self, Operation, spell};
use crate::x86::image::Format;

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
    compile_files(language, &[("", text)], options)
}

/// Compiles and links a program of several files, each given as its name and text.
///
/// More than one is an error unless the language [has modules](Language::has_modules).
pub fn compile_files(language: Language, files: &[(&str, &str)], options: &Options) -> Compilation {
    let source = Source::new(files);
    let Output { record, program, syntax } = match refusal(language, &source) {
        Some(error) => {
            Output::new(Record { diagnostics: alloc::vec![error], ..Record::default() }, None, options.syntax)
        }
        None => language.compile(&source, options),
    };
    Compilation { language, options: options.syntax(syntax), source, record, program }
}

fn refusal(language: Language, source: &Source) -> Option<Diagnostic> {
    let at_start = |file: &File, message| Diagnostic::error(Span::new(file.span.start, file.span.start), message);
    let most_files = if language.has_modules() { limits::FILES } else { 1 };
    if let Some(extra) = source.files().get(most_files) {
        return Some(at_start(extra, say::too_many_files(most_files)));
    }
    let large = source.files().iter().find(|file| file.span.range().len() > limits::SOURCE_BYTES)?;
    Some(at_start(large, say::source_too_large(limits::SOURCE_BYTES / 1024)).with_help(say::shorten_it()))
}

/// All that a compiler did with one program.
#[derive(Debug)]
pub struct Compilation {
    language: Language,
    options: Options,
    source: Source,
    record: Record,
    program: Result<Program, Diagnostic>,
}

/// A file that DOS or a Simpletron can run.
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

    /// Errors and warnings, in the order of the source.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.record.diagnostics
    }

    /// The first error, if there is one.
    pub fn first_error(&self) -> Option<&Diagnostic> {
        self.record.first_error()
    }

    /// Where a line's jump leads, if it is one whose destination is fixed.
    pub fn jump_target(&self, line: &Line) -> Option<Address> {
        let address = line.address.filter(|_| line.is_instruction)?;
        if let Some(word) = line.word {
            return Operation::decode(word)
                .filter(|(operation, _)| operation.branches())
                .map(|(_, cell)| simpletron::address(cell));
        }
        // A long conditional jump ends in the JMP that it was given.
        let distance = match line.bytes[..] {
            [0x70..=0x7F | 0xE0..=0xE3 | 0xEB, distance] => distance as i8 as u16,
            [0xE9, low, high] | [0x70..=0x7F, 3, 0xE9, low, high] => u16::from_le_bytes([low, high]),
            _ => return None,
        };
        Some(address.plus(line.bytes.len() as u16).plus(distance))
    }

    /// What [`Event::note`] refers to.
    pub fn notes(&self) -> &[Message] {
        &self.record.notes
    }

    /// What the chapter's compiler prints, and no more. For the Simpletron: each word's address, value and meaning.
    pub fn listing(&self) -> String {
        let text = |line: &Line| match line.address.zip(line.word) {
            Some((address, word)) => format!("{:02} {}  {}\n", address.offset, spell(word), line.text),
            None => format!("{}\n", line.text),
        };
        self.lines().iter().filter(|line| line.role == Role::Program).map(text).collect()
    }

    /// A file that an assembler builds alone, with scaffolding and runtime. Only a language for the 8086 has one.
    pub fn assembly(&self) -> Option<String> {
        let lines = self.lines().iter().flat_map(|line| [if line.superseded { "; " } else { "" }, &line.text, "\n"]);
        (self.language.machine() == MachineKind::I8086).then(|| lines.collect())
    }

    /// A symbol's kind and place, as its language's table shows them: `variable` and `01A0`, or `V` and `99`.
    pub fn describe_symbol(&self, symbol: &Symbol) -> (&'static str, String) {
        let decimal = self.language.machine() == MachineKind::Simpletron;
        let kind = match symbol.kind {
            SymbolKind::Line => "L",
            SymbolKind::Constant => "C",
            SymbolKind::Variable if decimal => "V",
            other => other.id(),
        };
        let place = match (symbol.address, symbol.frame_offset) {
            (Some(address), _) if decimal => format!("{:02}", address.offset),
            (Some(address), _) => format!("{:04X}", address.offset),
            (_, Some(offset)) => format!("BP{offset:+}"),
            _ => "-".into(),
        };
        (kind, place)
    }

    /// The program as a file that its machine loads.
    ///
    /// # Errors
    ///
    /// The first compile error, the reason why a listing as printed does not assemble, or that there is no code to run.
    pub fn executable(&self) -> Result<Executable, Diagnostic> {
        match self.program()? {
            Program::I8086(image) => Ok(Executable { format: image.format, bytes: image.to_file() }),
            Program::Simpletron(image) => {
                let words: String = image.words.iter().map(|&word| spell(word) + "\n").collect();
                Ok(Executable { format: Format::Sml, bytes: words.into() })
            }
            Program::Interpreter(_) => Err(Diagnostic::error(Span::default(), say::generates_no_code())),
        }
    }

    pub(crate) fn program(&self) -> Result<&Program, Diagnostic> {
        self.program.as_ref().map_err(Diagnostic::clone)
    }
}
