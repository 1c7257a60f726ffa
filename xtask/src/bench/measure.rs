//! Timing a command, and reading the figures that a benchmark prints.

use std::collections::BTreeMap;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use super::workloads;

#[derive(Default)]
pub struct Figures(BTreeMap<String, f64>);

impl Figures {
    /// Runs a benchmark that prints lines of the form `figure NAME VALUE`.
    pub fn read(&mut self, benchmark: &mut Command) -> Result<()> {
        let figure = |line: &str| {
            let (name, value) = line.strip_prefix("figure ")?.split_once(' ')?;
            Some((name.to_owned(), value.parse().ok()?))
        };
        benchmark.env("CRADLE_BENCH_PROGRAM", workloads::PRIMES.path());
        benchmark.env("CRADLE_BENCH_WORKLOADS", workloads::as_table());
        benchmark.env("CRADLE_BENCH_FOLDER", workloads::folder());
        self.0.extend(output(benchmark)?.lines().filter_map(figure));
        Ok(())
    }

    pub fn add(&mut self, name: &str, value: f64) {
        self.0.insert(name.into(), value);
    }

    pub fn get(&self, name: &str) -> Result<f64> {
        self.0.get(name).copied().with_context(|| format!("no benchmark printed the figure {name}"))
    }
}

pub fn median_seconds(mut action: impl FnMut() -> Result<()>) -> Result<f64> {
    let mut times = [0.0; 3];
    for time in &mut times {
        let start = Instant::now();
        action()?;
        *time = start.elapsed().as_secs_f64();
    }
    times.sort_by(f64::total_cmp);
    Ok(times[1])
}

pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output()?;
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    ensure!(output.status.success(), "a benchmark failed:\n{text}");
    Ok(text)
}
