//! The programs whose speed is measured.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::measure::{median_seconds, output};
use crate::shell::{root, run, target};

pub struct Workload {
    file: &'static str,
    language: &'static str,
    target: &'static str,
    /// A line, or nothing.
    pub input: &'static str,
    pub answer: &'static str,
}

pub const PRIMES: Workload =
    Workload { file: "primes.tiny", language: "tiny", target: "8086", input: "20", answer: "3245" };
const SIEVE: Workload = Workload { file: "sieve.asm", language: "asm", target: "8086", input: "", answer: "1899" };

/// Each for the 8086, with its twin for the 68000 if it has one.
pub const WORKLOADS: &[(Workload, Option<Workload>)] = &[
    (PRIMES, Some(Workload { target: "68000", ..PRIMES })),
    (SIEVE, Some(Workload { file: "sieve.x68", target: "68000", ..SIEVE })),
    (Workload { file: "fibonacci.xod", language: "xodo", target: "8086", input: "", answer: "832040" }, None),
];

/// The workloads of both processors, each twin after its own.
pub fn all() -> impl Iterator<Item = &'static Workload> {
    WORKLOADS.iter().flat_map(|(own, twin)| [own].into_iter().chain(twin))
}

/// Where the peers find their files.
pub fn folder() -> PathBuf {
    target().join("bench")
}

pub fn cradle() -> Command {
    Command::new(target().join("release").join("cradle"))
}

impl Workload {
    pub fn id(&self) -> String {
        format!("{}-{}", self.file, self.target)
    }

    /// The program that the targets were set on or, without it, the project's own like it.
    pub fn path(&self) -> PathBuf {
        let shared = root().join("../shared/bench").join(self.file);
        shared.canonicalize().unwrap_or_else(|_| root().join("xtask/programs").join(self.file))
    }

    /// `cradle compile` or `cradle run`, on this program.
    pub fn command(&self, verb: &str) -> Command {
        let mut cradle = cradle();
        cradle.arg(verb).arg(self.path()).args(["--target", self.target]);
        cradle
    }

    pub fn write_program(&self, name: &str) -> Result<()> {
        run(self.command("compile").args(["--emit", "com", "-o"]).arg(folder().join(name)))
    }

    pub fn write_input(&self) -> Result<PathBuf> {
        let path = folder().join("IN.TXT");
        fs::write(&path, format!("{}\r\n", self.input))?;
        Ok(path)
    }

    pub fn is_compiled(&self) -> bool {
        self.language != "asm"
    }

    /// Runs it with these options, and checks its answer.
    pub fn steps(&self, options: &[&str]) -> Result<f64> {
        let result = output(self.command("run").arg("--json").args(options).stdin(File::open(self.write_input()?)?))?;
        let field = |name: &str| result.split(&format!("\"{name}\":")).nth(1)?.split(',').next();
        ensure!(field("output").is_some_and(|text| text.contains(self.answer)), "a wrong answer: {result}");
        field("steps").and_then(|steps| steps.parse().ok()).context("no step count")
    }

    /// Gives the count of instructions, and the seconds.
    pub fn run_natively(&self) -> Result<(f64, f64)> {
        let mut steps = 0.0;
        let seconds = median_seconds(|| self.steps(&[]).map(|count| steps = count))?;
        Ok((steps, seconds))
    }
}

/// For the page's benchmark: a line for each, with tabs between its fields.
pub fn as_table() -> String {
    let row = |workload: &Workload| {
        let Workload { language, target, input, answer, .. } = workload;
        [&workload.id(), &workload.path().display().to_string(), *language, target, input, answer].join("\t")
    };
    all().map(row).collect::<Vec<_>>().join("\n")
}
