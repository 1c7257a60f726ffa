#![allow(dead_code, reason = "each test file uses its own part")]

pub mod suites;

use std::io::Write;
use std::process::{Command, Stdio};

use compiler_core::{Compilation, Language, Locale, Location, Machine, Motion, Options, Status, Syntax, Target};
use proptest::test_runner::{Config, RngSeed};

/// Prints a line that the test harness does not capture.
pub fn announce(line: &str) {
    std::io::stdout().write_all(format!("{line}\n").as_bytes()).unwrap();
}

/// Says that a check lacks its data or program. Under `CRADLE_NO_SKIPS`, that is a failure.
pub fn skip(what: &str) {
    assert!(std::env::var_os("CRADLE_NO_SKIPS").is_none(), "CRADLE_NO_SKIPS is set, but cannot run {what}");
    announce(&format!("SKIPPED {what}"));
}

/// Whether a program is on PATH. If not, the check is reported as skipped.
pub fn has_program(name: &str) -> bool {
    let found = Command::new(name).arg("--version").stdout(Stdio::null()).stderr(Stdio::null()).status().is_ok();
    if !found {
        skip(&format!("a comparison with {name}, which is not on PATH"));
    }
    found
}

/// A property test that tries the same cases on every run.
pub fn seeded(cases: u32) -> Config {
    let times = std::env::var("CRADLE_FUZZ").map_or(1, |times| times.parse().expect("CRADLE_FUZZ is a number"));
    Config {
        cases: cases * times,
        rng_seed: RngSeed::Fixed(8085 + u64::from(times)),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn printed() -> Options {
    Options::default().as_printed(true)
}

pub fn tasm() -> Options {
    Options::default().syntax(Syntax::Tasm)
}

pub fn original() -> Options {
    Options::default().target(Target::M68000)
}

/// Each language, once for each processor that it has.
pub fn on_each_target(languages: impl Iterator<Item = Language>) -> impl Iterator<Item = (Language, Options)> {
    languages.flat_map(|language| {
        let targets = Target::all().take(if language.has_targets() { usize::MAX } else { 1 });
        targets.map(move |target| (language, Options::default().target(target)))
    })
}

pub fn compile_with(language: &str, source: &str, options: Options) -> Compilation {
    compiler_core::compile(Language::from_id(language).unwrap(), source, &options)
}

pub fn compile(language: &str, source: &str) -> Compilation {
    compile_with(language, source, Options::default())
}

pub fn load(compilation: Compilation) -> Machine {
    Machine::new(compilation).unwrap_or_else(|error| panic!("{}", error.message.text(Locale::English)))
}

/// Runs until the program stops, or for a few million steps.
pub fn finish(machine: &mut Machine) -> Status {
    machine.seek(machine.steps() + 5_000_000)
}

pub fn complete(machine: &mut Machine, mut motion: Motion) {
    while !machine.advance(&mut motion, 100_000) {}
}

pub fn run(compilation: Compilation, input: &str) -> Machine {
    let mut machine = load(compilation);
    machine.provide_input(input);
    finish(&mut machine);
    machine
}

pub fn variable(machine: &Machine, name: &str) -> i64 {
    machine.variables().iter().find(|variable| variable.name == name).unwrap().value.number().unwrap()
}

pub fn place_of(machine: &Machine, name: &str) -> Location {
    let variable = machine.variables().into_iter().find(|variable| variable.name == name).unwrap();
    Location::Memory(variable.address, variable.size as u8)
}

pub fn register(machine: &Machine, name: &str) -> i64 {
    machine.registers().iter().find(|register| register.name == name).unwrap().value
}

/// The diagnostics as `line:column [text] message | help`.
pub fn complaints(compilation: &Compilation) -> Vec<String> {
    let source = compilation.source();
    let describe = |diagnostic: &compiler_core::Diagnostic| {
        let (at, text) = (source.position(diagnostic.span), source.slice(diagnostic.span));
        let help =
            diagnostic.help.as_ref().map(|help| format!(" | {}", help.text(Locale::English))).unwrap_or_default();
        format!("{}:{} [{text}] {}{help}", at.line, at.column, diagnostic.message.text(Locale::English))
    };
    compilation.diagnostics().iter().map(describe).collect()
}
