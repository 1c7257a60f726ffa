//! Measures Cradle against DOSBox and against its targets, all in one run.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use crate::browser;
use crate::shell::{cargo, command, find, root, run, target};

const INPUT: &str = "20";
const ANSWER: &str = "3245";

pub fn run_all() -> Result<()> {
    ensure!(
        find("dosbox").is_some(),
        "the benchmark compares with DOSBox, which is not on PATH: install the dosbox package"
    );
    let program = program("primes.tiny");
    let folder = target().join("bench");
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("IN.TXT"), format!("{INPUT}\r\n"))?;
    run(cargo().args(["build", "--release", "--package", "cradle"]))?;
    let cradle = || Command::new(target().join("release").join("cradle"));
    run(cradle().arg("compile").arg(&program).args(["--emit", "com", "-o"]).arg(folder.join("PRIMES.COM")))?;

    let mut result = String::new();
    let native = median_seconds(|| {
        result = output(cradle().arg("run").arg(&program).arg("--json").stdin(File::open(folder.join("IN.TXT"))?))?;
        ensure!(result.contains(&format!("\"output\":\"{ANSWER}\\n\"")), "Cradle gave the wrong answer: {result}");
        Ok(())
    })?;
    let steps: f64 = result
        .split("\"steps\":")
        .nth(1)
        .and_then(|rest| rest.split(',').next()?.parse().ok())
        .context("no step count")?;
    let (normal, dynamic) = (dosbox_seconds(&folder, "normal")?, dosbox_seconds(&folder, "dynamic")?);
    let mut figures = read_figures(
        cargo().args(["bench", "--package", "compiler-core", "--bench", "history", "--bench", "scaling"]),
        &program,
    )?;
    figures.extend(read_figures(browser::on_the_site("bench")?.arg("--workers=1"), &program)?);
    let figure =
        |name: &str| figures.get(name).copied().with_context(|| format!("no benchmark printed the figure {name}"));

    println!("\n{}, input {INPUT}: {:.0} million instructions; medians of three", program.display(), steps / 1e6);
    let speeds = [
        ("DOSBox, normal core", normal, None),
        ("DOSBox, dynamic core", dynamic, None),
        ("Cradle, native", native, Some(1.5)),
        ("Cradle, on the page", figure("page-seconds")?, Some(1.0)),
    ];
    for (name, seconds, least) in speeds {
        let verdict = least
            .map(|least| format!("target {least:.1} × normal: {}", verdict(normal / seconds >= least)))
            .unwrap_or_default();
        println!(
            "{name:<24}{:>6.0} million/s {:>6.2} × normal {:>6.2} × dynamic   {verdict}",
            steps / seconds / 1e6,
            normal / seconds,
            dynamic / seconds
        );
    }
    println!();
    for (name, id, unit, most) in LIMITED_FIGURES {
        let value = figure(id)?;
        let verdict = most.map(|most| format!("target {most} {unit}: {}", verdict(value < most))).unwrap_or_default();
        println!("{name:<64}{value:>7.1} {unit:<5}{verdict}");
    }
    Ok(())
}

/// What each is, the name that it is printed under, its unit, and the target that it should stay below.
const LIMITED_FIGURES: &[(&str, &str, &str, Option<f64>)] = &[
    ("Longest frame on the page during the run", "page-frame-ms", "ms", None),
    ("Slowest seek in 100 million steps, native", "seek-ms", "ms", Some(50.0)),
    ("Slowest seek in 100 million steps, panes included", "page-seek-ms", "ms", Some(50.0)),
    ("Peak heap for 100 million steps, native", "heap-mib", "MiB", Some(64.0)),
    ("WebAssembly memory after the whole run", "page-memory-mib", "MiB", Some(64.0)),
    ("Keystroke to all panes, 200 lines, 95th percentile", "keystroke-1-updated-ms", "ms", Some(16.0)),
    ("  and until that is painted", "keystroke-1-painted-ms", "ms", None),
    ("Keystroke to all panes, 2000 lines, 95th percentile", "keystroke-10-updated-ms", "ms", Some(100.0)),
    ("  and until that is painted", "keystroke-10-painted-ms", "ms", None),
    (
        "Keystroke to all panes, a grammar of 40 rules, 95th percentile",
        "keystroke-grammar-updated-ms",
        "ms",
        Some(16.0),
    ),
    ("  and until that is painted", "keystroke-grammar-painted-ms", "ms", None),
    ("First load, gzipped", "first-load-kb", "KB", Some(500.0)),
    ("Second download: other languages, grammars, lessons, dialogs", "extras-kb", "KB", None),
    ("Until the page is usable, on loopback", "usable-ms", "ms", Some(1000.0)),
    ("Compile time at 10 times the size, worst language", "scaling-time", "×", None),
    ("Peak heap at 10 times the size, worst language", "scaling-heap", "×", None),
];

fn verdict(met: bool) -> &'static str {
    if met { "met" } else { "MISSED" }
}

/// The program that the targets were set on or, without it, the project's own like it.
fn program(name: &str) -> PathBuf {
    let shared = root().join("../shared/bench").join(name);
    shared.canonicalize().unwrap_or_else(|_| root().join("xtask/programs").join(name))
}

fn median_seconds(mut action: impl FnMut() -> Result<()>) -> Result<f64> {
    let mut times = [0.0; 3];
    for time in &mut times {
        let start = Instant::now();
        action()?;
        *time = start.elapsed().as_secs_f64();
    }
    times.sort_by(f64::total_cmp);
    Ok(times[1])
}

/// The program's time under one of DOSBox's cores, less the time to start and leave DOSBox.
fn dosbox_seconds(folder: &Path, core: &str) -> Result<f64> {
    let session = |script: &str| {
        let settings = format!(
            "[mixer]\nnosound=true\n[cpu]\ncore={core}\ncycles=fixed 100000000\n[autoexec]\nmount c .\nc:\n{script}\nexit\n"
        );
        fs::write(folder.join("bench.conf"), settings)?;
        let mut dosbox = command("dosbox");
        dosbox
            .args(["-conf", "bench.conf"])
            .current_dir(folder)
            .env("SDL_VIDEODRIVER", "dummy")
            .env("SDL_AUDIODRIVER", "dummy");
        median_seconds(|| run(dosbox.stdout(Stdio::null()).stderr(Stdio::null())))
    };
    fs::write(folder.join("OUT.TXT"), "")?;
    let seconds = session("PRIMES < IN.TXT > OUT.TXT")? - session("")?;
    ensure!(fs::read_to_string(folder.join("OUT.TXT"))?.trim() == ANSWER, "DOSBox's {core} core gave the wrong answer");
    Ok(seconds)
}

fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output()?;
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    ensure!(output.status.success(), "a benchmark failed:\n{text}");
    Ok(text)
}

/// Runs a benchmark that prints lines of the form `figure NAME VALUE`.
fn read_figures(command: &mut Command, program: &Path) -> Result<BTreeMap<String, f64>> {
    let figure = |line: &str| {
        let (name, value) = line.strip_prefix("figure ")?.split_once(' ')?;
        Some((name.to_owned(), value.parse().ok()?))
    };
    Ok(output(command.env("CRADLE_BENCH_PROGRAM", program))?.lines().filter_map(figure).collect())
}
