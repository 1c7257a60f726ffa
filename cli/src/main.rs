//! The `cradle` command.

mod arguments;
mod compile;
mod dump;
mod grade;
mod lessons;
mod marks;
mod outcome;
mod output;
mod program;
mod report;
mod run;
mod submissions;
mod text;
mod wording;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use compiler_core::Language;

use arguments::{Arguments, Command};
use outcome::{Failure, Outcome};

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Compile(arguments) => compile::compile(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Grade(arguments) => grade::grade(&arguments),
        Command::Check(arguments) => lessons::check(&arguments),
        Command::Export(arguments) => lessons::export(&arguments),
        Command::Languages => list_languages(),
    };
    match result {
        Ok(outcome) => ExitCode::from(outcome as u8),
        // The reader has what it wanted, as with `cradle … | head`.
        Err(Failure::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            writeln!(io::stderr(), "cradle: {failure}").ok();
            ExitCode::from(outcome::BAD_USAGE)
        }
    }
}

fn list_languages() -> Result<Outcome, Failure> {
    let width = Language::all().map(|language| language.id().len()).max().unwrap_or_default();
    for language in Language::all() {
        writeln!(io::stdout(), "{:width$}  {}", language.id(), language.summary().text(wording::locale()))?;
    }
    Ok(Outcome::Halted)
}
