use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use compiler_core::Target;

/// Compiles and runs the languages of Cradle, a teaching IDE.
#[derive(Parser)]
#[command(name = "cradle", version, after_help = EXIT_STATUSES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

const EXIT_STATUSES: &str = "Exit status: 0 halted, 1 compile error, 2 bad usage or unreadable file, 3 fault,\n\
                             4 step limit, 5 input ran out, 6 compiled but made of placeholders.";

#[derive(Subcommand)]
pub enum Command {
    /// Compile a program and print its listing, or something else about it
    Compile(CompileArguments),
    /// Compile a program and run it, with its input from standard input
    Run(RunArguments),
    /// Grade submissions against a lesson's exercises
    Grade(GradeArguments),
    /// Check that a lesson's steps run, that its solutions pass and that its starters do not
    Check(CheckArguments),
    /// Write the students' copy of a lesson, alone or as a SCORM package
    Export(ExportArguments),
    /// List the languages
    Languages,
}

#[derive(Args)]
pub struct ProgramArguments {
    /// The source, which in XODO may be several files; `-` reads it from standard input
    #[arg(required_unless_present = "grammar", value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The language (see `cradle languages`). Without it, the extension decides, and failing that it is `tiny`
    #[arg(long, value_name = "ID")]
    pub lang: Option<String>,
    /// Compile with the compiler that this grammar file describes, in place of a built-in language
    #[arg(long, value_name = "FILE", conflicts_with = "lang")]
    pub grammar: Option<PathBuf>,
    /// The processor, and with it the edition of the book. Without it, a .x68 file is for the 68000
    #[arg(long, value_enum)]
    pub target: Option<TargetName>,
    /// Generate the book's code, errors included
    #[arg(long)]
    pub as_printed: bool,
    /// The assembler that the listing is written for
    #[arg(long, value_enum, default_value_t = SyntaxName::Nasm)]
    pub syntax: SyntaxName,
    /// Generate shorter code that gives the same results
    #[arg(long)]
    pub optimize: bool,
}

impl ProgramArguments {
    /// Every file that is read: the program's, and then the grammar.
    pub fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.iter().chain(&self.grammar)
    }
}

#[derive(Args)]
pub struct CompileArguments {
    #[command(flatten)]
    pub program: ProgramArguments,
    /// What to write
    #[arg(long, value_enum, value_name = "WHAT", default_value_t = Emit::Listing)]
    pub emit: Emit,
    /// Write to this file, not to standard output
    #[arg(short = 'o', value_name = "OUT")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct RunArguments {
    #[command(flatten)]
    pub program: ProgramArguments,
    /// Give a variable its start value, or a function's stub its result
    #[arg(long = "set", value_name = "NAME=VALUE", value_parser = start_value)]
    pub start_values: Vec<(String, i64)>,
    /// Stop after this many instructions
    #[arg(long, value_name = "N", default_value_t = 1_000_000_000)]
    pub max_steps: u64,
    /// Also print the machine's final state
    #[arg(long)]
    pub dump: bool,
    /// Print one JSON object that describes the run
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct GradeArguments {
    /// The lesson's Markdown file
    pub lesson: PathBuf,
    /// Hand-in files and sources, or folders and zip files of them
    #[arg(required = true, value_name = "PATH")]
    pub files: Vec<PathBuf>,
    /// The exercise. Without it, the one whose id ends a file's name, or else all of them
    #[arg(long, value_name = "ID")]
    pub exercise: Option<String>,
    /// The processor, for a lesson that is written for both
    #[arg(long, value_enum)]
    pub target: Option<TargetName>,
    /// Print one JSON object in place of the table
    #[arg(long)]
    pub json: bool,
    /// Print a sheet of marks, with a row for each student
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    /// Write that sheet with semicolons and decimal commas, as Excel expects in Brazil
    #[arg(long, requires = "csv")]
    pub semicolons: bool,
}

#[derive(Args)]
pub struct CheckArguments {
    /// The lessons' Markdown files
    #[arg(required = true, value_name = "LESSON")]
    pub lessons: Vec<PathBuf>,
}

#[derive(Args)]
pub struct ExportArguments {
    /// The lesson's Markdown file
    pub lesson: PathBuf,
    /// Keep the solutions in. Hidden checks are always left out
    #[arg(long)]
    pub solutions: bool,
    /// Write a SCORM 1.2 package, which is a zip file
    #[arg(long, requires = "output")]
    pub scorm: bool,
    /// The folder of Cradle's site, which goes into the package. Without it, the one that `cargo xtask dist` builds
    #[arg(long, value_name = "FOLDER", requires = "scorm")]
    pub site: Option<PathBuf>,
    /// Write to this file, not to standard output
    #[arg(short = 'o', value_name = "OUT")]
    pub output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum SyntaxName {
    Nasm,
    Tasm,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum TargetName {
    /// That of Soranz's Portuguese edition
    #[value(name = "8086")]
    I8086,
    /// That of Crenshaw's English original
    #[value(name = "68000")]
    M68000,
}

impl From<TargetName> for Target {
    fn from(name: TargetName) -> Self {
        match name {
            TargetName::I8086 => Self::I8086,
            TargetName::M68000 => Self::M68000,
        }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Emit {
    /// What the chapter's compiler prints, and no more
    Listing,
    /// A whole file that an assembler builds alone
    Asm,
    /// A DOS .COM file
    Com,
    /// A DOS .EXE file, for a program with segments of its own
    Exe,
    /// S-records, for the 68000
    #[value(aliases = ["s68", "s-records"])]
    Srec,
    /// The Simpletron's 100 words
    Sml,
    /// A line for each symbol: name, kind, address
    Symbols,
    /// A line for each token: position, kind, text
    Tokens,
    /// The parser's steps, indented
    Trace,
    /// The whole compilation
    Json,
    /// With --grammar, the compiler itself, in C. It needs no program
    C,
    /// The same, in Pascal
    Pascal,
}

fn start_value(text: &str) -> Result<(String, i64), String> {
    let parsed = text.split_once('=').and_then(|(name, value)| Some((name.trim().into(), value.trim().parse().ok()?)));
    parsed.ok_or_else(crate::wording::bad_start_value)
}
