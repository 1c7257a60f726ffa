//! `cradle compile`.

use std::collections::BTreeMap;
use std::io::{self, IsTerminal};
use std::sync::Arc;

use clap::ValueEnum;
use compiler_core::{Compilation, EventKind, Format, Host, Machine, Rewrite, Severity, Symbol, Token};
use serde_json::json;

use crate::arguments::{CompileArguments, Emit};
use crate::outcome::{Failure, Outcome};
use crate::program::{self, Program};
use crate::{report, wording};

/// Raised only if a field of `--emit json` changes its meaning or goes.
const JSON_VERSION: u32 = 1;

pub fn compile(arguments: &CompileArguments) -> Result<Outcome, Failure> {
    match arguments.emit {
        Emit::C => return write_compiler(Host::C, arguments),
        Emit::Pascal => return write_compiler(Host::Pascal, arguments),
        _ => {}
    }
    let program = program::load(&arguments.program)?;
    let compilation = &program.compilation;
    let machine = compilation.machine();
    let applies = match arguments.emit {
        Emit::Sml => machine.formats.contains(&Format::Sml),
        // A chapter that cannot run is told so below, which says more than that the option does not apply.
        Emit::Asm | Emit::Com | Emit::Exe | Emit::Srec if !machine.can_run => true,
        Emit::Asm => machine.has_assembler,
        Emit::Com => machine.formats.contains(&Format::Com),
        Emit::Exe => machine.formats.contains(&Format::Exe),
        Emit::Srec => machine.formats.contains(&Format::SRecords),
        _ => true,
    };
    if !applies {
        let name =
            arguments.emit.to_possible_value().map(|value| format!("--emit {}", value.get_name())).unwrap_or_default();
        let is_for_other_target = compilation.language().has_targets() && arguments.emit != Emit::Sml;
        return Err(match is_for_other_target {
            true => wording::not_on_this_target(name, compilation.options().target.id()).into(),
            false => wording::does_not_apply(name, compilation.language().id()).into(),
        });
    }
    let mut error = compilation.first_error().cloned();
    // Tokens, trace and JSON show how far the compiler got; the rest would be half a program.
    let product = match (arguments.emit, compilation.assembly()) {
        (Emit::Tokens, _) => Some(tokens(compilation).into_bytes()),
        (Emit::Trace, _) => Some(trace(compilation).into_bytes()),
        (Emit::Json, _) => Some(whole_json(&program).into_bytes()),
        _ if error.is_some() => None,
        (Emit::Listing, _) => Some(compilation.listing().into_bytes()),
        (Emit::Symbols, _) => Some(symbols(compilation).into_bytes()),
        (Emit::Asm, Some(assembly)) => Some(assembly.into_bytes()),
        _ => match compilation.executable() {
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
    report::print(&program.reports(error.as_ref()), compilation)?;
    if let Some(bytes) = product {
        write(&bytes, arguments)?;
    }
    Ok(if error.is_some() { Outcome::of_refusal(compilation) } else { Outcome::Halted })
}

/// The program plays no part, so only what is said of the grammar is reported.
fn write_compiler(host: Host, arguments: &CompileArguments) -> Result<Outcome, Failure> {
    let path = arguments.program.grammar.as_ref().ok_or_else(wording::needs_a_grammar)?;
    let program = program::load_grammar(&arguments.program, path)?;
    let (compilation, compiler) = (&program.compilation, program.compilation.compiler_in(host));
    let mut reports = program.reports(None);
    reports.retain(|report| compilation.source().file_of(report.span) > 0);
    reports.retain(|report| compiler.is_none() || report.severity == Severity::Warning);
    report::print(&reports, compilation)?;
    let Some(compiler) = compiler else { return Ok(Outcome::of_refusal(compilation)) };
    write(compiler.as_bytes(), arguments).map(|()| Outcome::Halted)
}

fn check_executable(format: Format, arguments: &CompileArguments) -> Result<(), String> {
    let wanted = match arguments.emit {
        Emit::Com => Format::Com,
        Emit::Exe => Format::Exe,
        _ => return Ok(()),
    };
    if format != wanted {
        Err(wording::wrong_format(wanted.extension(), format.extension()))
    } else if arguments.output.is_none() && io::stdout().is_terminal() {
        Err(wording::binary_to_terminal())
    } else {
        Ok(())
    }
}

fn write(bytes: &[u8], arguments: &CompileArguments) -> Result<(), Failure> {
    crate::output::write(bytes, arguments.output.as_deref(), arguments.program.paths())
}

fn symbols(compilation: &Compilation) -> String {
    let line = |symbol: &Symbol| {
        let (kind, place) = compilation.describe_symbol(symbol);
        format!("{} {kind} {place}\n", symbol.name)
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

fn trace(compilation: &Arc<Compilation>) -> String {
    // Past this depth the indentation would be most of the output.
    const DEEPEST: usize = 60;
    let values = rule_values(compilation);
    let (mut text, mut depths) = (String::new(), Vec::<usize>::new());
    for (index, event) in compilation.events().iter().enumerate() {
        let depth = event.parent.map_or(0, |parent| depths[parent] + 1);
        depths.push(depth);
        if let Some((verb, object)) = compilation.describe_event(index) {
            let value = values.get(&index).map(|value| format!(" = {value}")).unwrap_or_default();
            let row = format!("{} {}", verb.text(wording::locale()), object.text(wording::locale()));
            text += &format!("{}{}{value}\n", "  ".repeat(depth.min(DEEPEST)), row.trim());
        }
    }
    text
}

/// In an interpreted language, each rule's value, as far as the program gets without input.
fn rule_values(compilation: &Arc<Compilation>) -> BTreeMap<usize, i64> {
    let interpreted = !compilation.machine().has_code;
    let Some(mut machine) = interpreted.then(|| Machine::new(Arc::clone(compilation)).ok()).flatten() else {
        return BTreeMap::new();
    };
    machine.seek(u64::MAX);
    machine.rule_values().collect()
}

fn whole_json(program: &Program) -> String {
    let compilation = &program.compilation;
    let mut whole = json!({
        "version": JSON_VERSION,
        "language": compilation.language().id(),
        "source": compilation.source().text(),
        "files": compilation.source().files(),
        "notes": compilation.notes().iter().map(|note| note.text(wording::locale())).collect::<Vec<_>>(),
        "tokens": compilation.tokens(),
        "events": compilation.events(),
        "lines": compilation.lines(),
        "symbols": compilation.symbols(),
        "diagnostics": report::to_json(&program.reports(None), compilation),
    });
    if compilation.language().has_targets() {
        whole["target"] = compilation.options().target.id().into();
    }
    if compilation.options().optimize && compilation.language().has_rewrites() {
        let describe = |rewrite: &Rewrite| {
            let reason = rewrite.reason.text(wording::locale());
            json!({ "rule": rewrite.rule.id(), "removed": rewrite.removed, "added": rewrite.added, "reason": reason })
        };
        whole["rewrites"] = compilation.rewrites().iter().map(describe).collect();
    }
    if compilation.language().has_grammar_file() {
        for (index, event) in compilation.events().iter().enumerate() {
            if let EventKind::Enter { rule } | EventKind::Leave { rule } = event.kind {
                whole["events"][index]["rule"] = compilation.rule_name(rule).into();
            }
            whole["events"][index]["grammar"] = json!(compilation.place_in_grammar(index));
        }
    }
    format!("{whole}\n")
}
