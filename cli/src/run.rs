//! `cradle run`.

use std::io::{self, BufRead, Read, Write};
use std::sync::Arc;

use compiler_core::{Machine, Severity, Status, Stream, SymbolKind, decode, limits};
use serde_json::{Map, Value, json};

use crate::arguments::RunArguments;
use crate::dump::dump;
use crate::outcome::{Failure, Outcome};
use crate::report::{self, Report};
use crate::{program, text, wording};

/// Output appears after each slice of this many steps.
const SLICE: u64 = 1 << 22;

pub fn run(arguments: &RunArguments) -> Result<Outcome, Failure> {
    let program = program::load(&arguments.program)?;
    let compilation = &program.compilation;
    let mut machine = Machine::new(Arc::clone(compilation));
    let mut reports = program.reports(machine.as_ref().err());
    if !arguments.json {
        report::print(&std::mem::take(&mut reports), compilation)?;
    }
    let mut outcome = Outcome::of_refusal(compilation);
    if let Ok(machine) = &mut machine {
        for (name, value) in &arguments.start_values {
            machine
                .set_start_value(name, *value)
                .map_err(|message| format!("--set: {}", message.text(wording::locale())))?;
        }
        outcome = execute(machine, arguments)?;
        // Overflows come first, and only the page shows those.
        let overflows = machine.overflows().len();
        reports.extend(machine.warnings()[overflows..].iter().map(Report::from));
        reports.extend(explain(outcome, machine, arguments));
    }
    let machine = machine.as_ref().ok();
    if arguments.json {
        writeln!(io::stdout(), "{}", summary(outcome, machine, report::to_json(&reports, compilation), arguments))?;
    } else {
        let mid_line = machine.is_some_and(|machine| machine.console().output().ends_with(|last| last != '\n'));
        // In a terminal the two streams share their lines.
        if mid_line && !reports.is_empty() {
            writeln!(io::stderr())?;
        }
        report::print(&reports, compilation)?;
        if let Some(machine) = machine.filter(|_| arguments.dump) {
            write!(io::stdout(), "{}{}", if mid_line { "\n" } else { "" }, dump(machine))?;
        }
    }
    Ok(outcome)
}

fn execute(machine: &mut Machine, arguments: &RunArguments) -> io::Result<Outcome> {
    loop {
        let printed = machine.console().end();
        let status = machine.run(SLICE.min(arguments.max_steps - machine.steps()));
        for (stream, text) in machine.console().since(printed) {
            match stream {
                Stream::Output if !arguments.json => io::stdout().write_all(text.as_bytes())?,
                Stream::Error => io::stdout().flush().and_then(|()| io::stderr().write_all(text.as_bytes()))?,
                _ => {}
            }
        }
        io::stdout().flush()?;
        match status {
            Status::Ready if machine.steps() == arguments.max_steps => return Ok(Outcome::StepLimit),
            Status::Ready => {}
            Status::NeedsInput => match read_line()? {
                Some(line) => machine.provide_input(&line),
                None => return Ok(Outcome::NeedsInput),
            },
            Status::Halted => return Ok(Outcome::Halted),
            _ => return Ok(Outcome::Fault),
        }
    }
}

/// The next line of standard input, ending in `\n`. A line too long for the console, or not text, ends the input.
fn read_line() -> io::Result<Option<String>> {
    let (mut input, mut bytes) = (io::stdin().lock().take(limits::CONSOLE_BYTES as u64), Vec::new());
    // UTF-16 cannot be cut at a byte. It comes from a file and never from a keyboard, so it can be read whole.
    let is_wide = text::is_wide(input.fill_buf()?);
    let length = if is_wide { input.read_to_end(&mut bytes)? } else { input.read_until(b'\n', &mut bytes)? };
    let lines = decode(&bytes).filter(|_| (1..limits::CONSOLE_BYTES).contains(&length));
    Ok(lines.map(|lines| {
        lines.source().text().trim_end_matches(['\r', '\n']).replace("\r\n", "\n").replace('\r', "\n") + "\n"
    }))
}

/// Why the run ended, unless it ended well, and whether output was lost.
fn explain(outcome: Outcome, machine: &Machine, arguments: &RunArguments) -> impl Iterator<Item = Report> {
    let span = machine.current_span().unwrap_or_default();
    let report =
        |severity, code: &str, message, help| Report { severity, code: code.into(), span, message, help: Some(help) };
    let ending = match outcome {
        Outcome::StepLimit => Some(report(
            Severity::Error,
            outcome.id(),
            wording::step_limit(arguments.max_steps),
            wording::raise_step_limit(),
        )),
        Outcome::NeedsInput => {
            Some(report(Severity::Error, outcome.id(), wording::input_ran_out(), wording::give_input()))
        }
        _ => machine.fault().map(Report::from),
    };
    let cut = (arguments.json && machine.console().start() > 0).then(|| {
        report(
            Severity::Warning,
            "output-cut",
            wording::output_cut(limits::CONSOLE_BYTES >> 20),
            wording::run_without_json(),
        )
    });
    ending.into_iter().chain(cut)
}

/// Where two files each have a variable of one name, the later is known by its file too.
fn variables(machine: &Machine) -> Map<String, Value> {
    let (compilation, mut variables) = (machine.compilation(), Map::new());
    for variable in machine.variables() {
        let symbol = &compilation.symbols()[variable.symbol];
        let file = &compilation.source().files()[compilation.source().file_of(symbol.span)].name;
        let name =
            if variables.contains_key(&variable.name) { format!("{file}:{}", variable.name) } else { variable.name };
        variables.extend((symbol.kind != SymbolKind::Function).then(|| (name, to_json(&variable.value))));
    }
    variables
}

fn to_json(value: &compiler_core::Value) -> Value {
    use compiler_core::Value::{List, Number, Pointer, Text};
    match value {
        Number(number) | Pointer(number, _) => (*number).into(),
        List(items) => items.iter().map(to_json).collect(),
        Text(text) => text.as_str().into(),
        other => other.to_string().into(),
    }
}

fn summary(outcome: Outcome, machine: Option<&Machine>, diagnostics: Value, arguments: &RunArguments) -> Value {
    let registers =
        machine.into_iter().flat_map(Machine::registers).map(|register| (register.name.into(), register.value.into()));
    let mut summary = json!({
        "status": outcome.id(),
        "output": machine.map(|machine| machine.console().output()).unwrap_or_default(),
        "variables": machine.map(variables).unwrap_or_default(),
        "registers": registers.collect::<Map<_, _>>(),
        "steps": machine.map_or(0, Machine::steps),
        "diagnostics": diagnostics,
    });
    if let Some(screen) = machine.and_then(Machine::screen) {
        summary["screen"] = screen.lines().into();
    }
    if let Some(cycles) = machine.and_then(Machine::cycles) {
        summary["cycles"] = cycles.into();
    }
    if let Some(machine) = machine.filter(|_| arguments.dump) {
        summary["dump"] = dump(machine).into();
    }
    summary
}
