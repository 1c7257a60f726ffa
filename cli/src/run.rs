//! `cradle run`.

use std::io::{self, BufRead, Read, Write};
use std::sync::Arc;

use compiler_core::{Machine, Severity, Status, Stream, SymbolKind, limits};
use serde_json::{Map, Value, json};

use crate::arguments::RunArguments;
use crate::outcome::{Failure, Outcome};
use crate::program::Program;
use crate::report::{self, Report};
use crate::{text, wording};

/// Output appears after each slice of this many steps.
const SLICE: u64 = 1 << 22;
const STACK_SLOTS_IN_DUMP: usize = 64;

pub fn run(arguments: &RunArguments) -> Result<Outcome, Failure> {
    let program = Program::load(&arguments.program)?;
    let mut machine = Machine::new(Arc::clone(&program.compilation));
    let mut reports = report::of_compilation(&program, machine.as_ref().err());
    if !arguments.json {
        report::print(&std::mem::take(&mut reports), &program)?;
    }
    let mut outcome = Outcome::CompileError;
    if let Ok(machine) = &mut machine {
        for (name, value) in &arguments.start_values {
            machine
                .set_start_value(name, *value)
                .map_err(|message| format!("--set: {}", message.text(wording::locale())))?;
        }
        outcome = execute(machine, arguments)?;
        reports.extend(explain(outcome, machine, arguments));
    }
    let machine = machine.as_ref().ok();
    if arguments.json {
        writeln!(io::stdout(), "{}", summary(outcome, machine, report::to_json(&reports, &program), arguments))?;
    } else {
        report::print(&reports, &program)?;
        if let Some(machine) = machine.filter(|_| arguments.dump) {
            let mid_line = machine.console().output().ends_with(|last| last != '\n');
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
    let mut bytes = Vec::new();
    let length = io::stdin().lock().take(limits::CONSOLE_BYTES as u64).read_until(b'\n', &mut bytes)?;
    let line = text::decode(&bytes).filter(|_| (1..limits::CONSOLE_BYTES).contains(&length));
    Ok(line.map(|line| line.trim_end_matches(['\r', '\n']).replace('\r', "\n") + "\n"))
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

/// Each variable's value, or the list of them where it holds several.
fn variables(machine: &Machine) -> impl Iterator<Item = (String, Value)> {
    machine.variables().into_iter().filter_map(|variable| {
        let symbol = &machine.compilation().symbols()[variable.symbol];
        let value = if variable.length == 1 { variable.value.into() } else { machine.elements(variable).collect() };
        (symbol.kind != SymbolKind::Function).then(|| (symbol.name.clone(), value))
    })
}

fn summary(outcome: Outcome, machine: Option<&Machine>, diagnostics: Value, arguments: &RunArguments) -> Value {
    let registers =
        machine.into_iter().flat_map(Machine::registers).map(|register| (register.name.into(), register.value.into()));
    let mut summary = json!({
        "status": outcome.id(),
        "output": machine.map(|machine| machine.console().output()).unwrap_or_default(),
        "variables": machine.into_iter().flat_map(variables).collect::<Map<_, _>>(),
        "registers": registers.collect::<Map<_, _>>(),
        "steps": machine.map_or(0, Machine::steps),
        "diagnostics": diagnostics,
    });
    if let Some(machine) = machine.filter(|_| arguments.dump) {
        summary["dump"] = dump(machine).into();
    }
    summary
}

fn dump(machine: &Machine) -> String {
    let mut lines = vec!["REGISTERS:".to_owned()];
    lines.extend(machine.registers().iter().map(|register| {
        let decimal = register.signed.map(|value| format!("  {value}")).unwrap_or_default();
        format!("{:5} {:04X}{decimal}", register.name, register.value)
    }));
    lines.push(
        machine
            .flags()
            .iter()
            .map(|flag| format!("{}={}", flag.name, u8::from(flag.set)))
            .collect::<Vec<_>>()
            .join(" "),
    );
    lines.push("VARIABLES:".into());
    lines.extend(variables(machine).map(|(name, value)| format!("{name} = {value}")));
    lines.push("STACK:".into());
    let slots = machine.stack(STACK_SLOTS_IN_DUMP).into_iter();
    lines.extend(slots.map(|slot| {
        format!("{:04X}  {:04X}  {}", slot.address.offset, slot.value, slot.label.text(wording::locale()))
    }));
    lines.join("\n") + "\n"
}
