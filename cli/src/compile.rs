//! `cradle compile`.

use std::fs;
use std::io::{self, IsTerminal, Write};

use compiler_core::{Compilation, EventKind, Format, Symbol, Token};
use serde_json::json;

use crate::arguments::{CompileArguments, Emit};
use crate::outcome::{Failure, Outcome};
use crate::program::Program;
use crate::{report, wording};

/// Raised only if a field of `--emit json` changes its meaning or goes.
const JSON_VERSION: u32 = 1;

pub fn compile(arguments: &CompileArguments) -> Result<Outcome, Failure> {
    let program = Program::load(&arguments.program)?;
    let compilation = &*program.compilation;
    let mut error = compilation.first_error().cloned();
    // Tokens, trace and JSON show how far the compiler got; the rest would be half a program.
    let product = match arguments.emit {
        Emit::Sml => return Err(wording::does_not_apply("--emit sml", compilation.language().id()).into()),
        Emit::Tokens => Some(tokens(compilation).into_bytes()),
        Emit::Trace => Some(trace(compilation).into_bytes()),
        Emit::Json => Some(whole_json(&program).into_bytes()),
        _ if error.is_some() => None,
        Emit::Listing => Some(compilation.listing().into_bytes()),
        Emit::Asm => Some(compilation.assembly().into_bytes()),
        Emit::Symbols => Some(symbols(compilation).into_bytes()),
        Emit::Com | Emit::Exe => match compilation.executable() {
            Ok(executable) => {
                check_executable(executable.format, arguments)?;
                Some(executable.bytes)
            }
            Err(reason) => {
                error = Some(reason);
                None
            }
        },
    };
    report::print(&report::of_compilation(&program, error.as_ref()), &program)?;
    if let Some(bytes) = product {
        write(&bytes, arguments)?;
    }
    Ok(if error.is_some() { Outcome::CompileError } else { Outcome::Halted })
}

fn check_executable(format: Format, arguments: &CompileArguments) -> Result<(), String> {
    let wanted = if arguments.emit == Emit::Com { Format::Com } else { Format::Exe };
    if format != wanted {
        Err(wording::wrong_format(wanted.extension(), format.extension()))
    } else if arguments.output.is_none() && io::stdout().is_terminal() {
        Err(wording::binary_to_terminal())
    } else {
        Ok(())
    }
}

fn write(bytes: &[u8], arguments: &CompileArguments) -> Result<(), Failure> {
    let Some(path) = arguments.output.as_ref().filter(|path| path.as_os_str() != "-") else {
        return Ok(io::stdout().write_all(bytes)?);
    };
    let target = path.canonicalize().ok();
    if target.is_some() && arguments.program.files.iter().any(|source| source.canonicalize().ok() == target) {
        return Err(wording::would_overwrite(path.display()).into());
    }
    Ok(fs::write(path, bytes).map_err(|error| wording::cannot_write(path.display(), error))?)
}

fn symbols(compilation: &Compilation) -> String {
    let line = |symbol: &Symbol| {
        let address = symbol.address.map_or("-".into(), |address| format!("{:04X}", address.offset));
        format!("{} {} {address}\n", symbol.name, symbol.kind.id())
    };
    compilation.symbols().iter().map(line).collect()
}

fn tokens(compilation: &Compilation) -> String {
    let source = compilation.source();
    let line = |token: &Token| {
        let position = source.position(token.span);
        format!("{}:{}\t{}\t{}\n", position.line, position.column, token.kind.id(), source.slice(token.span))
    };
    compilation.tokens().iter().map(line).collect()
}

fn trace(compilation: &Compilation) -> String {
    // Past this depth the indentation would be most of the output.
    const DEEPEST: usize = 60;
    let (mut text, mut depths) = (String::new(), Vec::<usize>::new());
    for event in compilation.events() {
        let depth = event.parent.map_or(0, |parent| depths[parent] + 1);
        depths.push(depth);
        let row = match event.kind {
            EventKind::Enter { rule } => rule.name().into(),
            EventKind::Match { .. } => format!("match {}", compilation.source().slice(event.span)),
            EventKind::Emit { line } => format!("emit {}", compilation.lines()[line].text.trim().replace('\t', " ")),
            EventKind::Declare { symbol } => format!("declare {}", compilation.symbols()[symbol].name),
            EventKind::Error { diagnostic } => {
                format!("error {}", compilation.diagnostics()[diagnostic].message.text(wording::locale()))
            }
            _ => continue,
        };
        text += &format!("{}{row}\n", "  ".repeat(depth.min(DEEPEST)));
    }
    text
}

fn whole_json(program: &Program) -> String {
    let compilation = &program.compilation;
    let whole = json!({
        "version": JSON_VERSION,
        "language": compilation.language().id(),
        "source": compilation.source().text(),
        "tokens": compilation.tokens(),
        "events": compilation.events(),
        "lines": compilation.lines(),
        "symbols": compilation.symbols(),
        "diagnostics": report::to_json(&report::of_compilation(program, None), program),
    });
    format!("{whole}\n")
}
