//! Measures Cradle against its peers and against its targets, all in one run.

mod dosbox;
mod js_dos;
mod measure;
mod workloads;

use std::fs;

use anyhow::{Result, ensure};

use crate::browser;
use crate::shell::{cargo, find, run};
use measure::Figures;
use workloads::{WORKLOADS, Workload};

/// The least speed on the 8086: natively beside DOSBox's normal core, and on the page beside js-dos.
const LEAST_AGAINST_DOSBOX: f64 = 2.0;
const LEAST_AGAINST_JS_DOS: f64 = 1.5;
/// The least instructions a second on the 68000, as a multiple of those on the 8086.
const LEAST_ON_THE_68000: f64 = 0.5;
/// How many times fewer steps the count of primes must take when optimised.
const LEAST_SAVING: f64 = 2.5;
const PLACES: [&str; 2] = ["native", "on the page"];

pub fn run_all() -> Result<()> {
    ensure!(
        find("dosbox").is_some(),
        "the benchmark compares with DOSBox, which is not on PATH: install the dosbox package"
    );
    fs::create_dir_all(workloads::folder())?;
    run(cargo().args(["build", "--release", "--package", "cradle"]))?;
    js_dos::prepare()?;

    let mut figures = Figures::default();
    for bench in ["history", "scaling", "optimizer"] {
        figures.read(cargo().args(["bench", "--package", "compiler-core", "--bench", bench]))?;
    }
    figures.read(browser::on_the_site("bench")?.arg("--workers=1"))?;
    figures.add("marking-s", seconds_of_marking()?);
    for (workload, twin) in WORKLOADS {
        report_speeds(workload, twin.as_ref(), &figures)?;
    }
    report_savings(&figures)?;
    println!();
    for (name, id, unit, most) in LIMITED_FIGURES {
        let value = figures.get(id)?;
        let verdict = most.map(|most| format!("target {most} {unit}: {}", verdict(value < most))).unwrap_or_default();
        println!("{name:<64}{value:>7.1} {unit:<5}{verdict}");
    }
    Ok(())
}

/// Of the class that `web/bench/marks.spec.ts` has written.
fn seconds_of_marking() -> Result<f64> {
    let mut grade = workloads::cradle();
    grade.args(["grade", "lesson.md", "class.zip", "--csv"]).current_dir(workloads::folder());
    measure::median_seconds(|| measure::output(&mut grade).map(drop))
}

/// `twin` does the same work on the 68000.
fn report_speeds(workload: &Workload, twin: Option<&Workload>, figures: &Figures) -> Result<()> {
    let (steps, rates) = rates_of(workload, figures)?;
    let (normal, dynamic) =
        (steps / dosbox::seconds(workload, "normal")?, steps / dosbox::seconds(workload, "dynamic")?);
    let row = |name: &str, rate: f64, ratios: String| println!("{name:<24}{:>6.0} million/s {ratios}", rate / 1e6);
    let against_dosbox = |rate: f64| format!("{:>6.2} × normal {:>6.2} × dynamic", rate / normal, rate / dynamic);

    println!("\n{}: {:.0} million instructions; medians of three", workload.path().display(), steps / 1e6);
    row("DOSBox, normal core", normal, against_dosbox(normal));
    row("DOSBox, dynamic core", dynamic, against_dosbox(dynamic));
    let rate_of = |figure: &str| figures.get(&format!("{figure}-{}", workload.id())).map(|seconds| steps / seconds);
    let (js_dos, watched) = (rate_of("js-dos-seconds")?, rate_of("watched-seconds")?);
    row("js-dos", js_dos, against_dosbox(js_dos));
    let [native, page] = rates;
    let target =
        format!("target {LEAST_AGAINST_DOSBOX} × normal: {}", verdict(native / normal >= LEAST_AGAINST_DOSBOX));
    row("8086, native", native, format!("{}   {target}", against_dosbox(native)));
    for (name, rate) in [("8086, on the page", page), ("  and with a watch set", watched)] {
        let target = format!("target {LEAST_AGAINST_JS_DOS}: {}", verdict(rate / js_dos >= LEAST_AGAINST_JS_DOS));
        row(name, rate, format!("{:>6.2} × js-dos   {target}", rate / js_dos));
    }
    let Some(twin) = twin else { return Ok(()) };
    for ((place, rate), on_the_8086) in PLACES.into_iter().zip(rates_of(twin, figures)?.1).zip(rates) {
        let ratio = rate / on_the_8086;
        let target = format!("target {LEAST_ON_THE_68000}: {}", verdict(ratio >= LEAST_ON_THE_68000));
        row(&format!("68000, {place}"), rate, format!("{ratio:>6.2} × the 8086   {target}"));
    }
    Ok(())
}

fn report_savings(figures: &Figures) -> Result<()> {
    println!("\nHow many times fewer steps, with the optimiser on");
    for workload in workloads::all().filter(|one| one.is_compiled()) {
        let ratio = workload.steps(&[])? / workload.steps(&["--optimize"])?;
        let has_a_target = workload.path() == workloads::PRIMES.path();
        let target = has_a_target.then(|| format!("target {LEAST_SAVING}: {}", verdict(ratio >= LEAST_SAVING)));
        println!("{:<32}{ratio:>6.2}   {}", workload.id(), target.unwrap_or_default());
    }
    for id in ["tiny-8086", "tiny-68000", "xodo-8086"] {
        let (all, own) = (figures.get(&format!("fewer-{id}-all"))?, figures.get(&format!("fewer-{id}-own"))?);
        println!("{:<32}{all:>6.2}   {own:.2} outside the runtime", format!("generated {id}"));
    }
    Ok(())
}

/// How many instructions it takes, and how many are carried out in a second in each of the [`PLACES`].
fn rates_of(workload: &Workload, figures: &Figures) -> Result<(f64, [f64; 2])> {
    let (steps, native) = workload.run_natively()?;
    Ok((steps, [steps / native, steps / figures.get(&format!("page-seconds-{}", workload.id()))?]))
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
    (
        "Keystroke to all panes, 200 lines, optimised, 95th percentile",
        "keystroke-optimised-updated-ms",
        "ms",
        Some(32.0),
    ),
    ("  and until that is painted", "keystroke-optimised-painted-ms", "ms", None),
    ("First load, gzipped", "first-load-kb", "KB", Some(500.0)),
    ("All that an embedded lesson about TINY loads", "embed-kb", "KB", None),
    ("All that another language loads", "extras-kb", "KB", None),
    ("Marking 300 students, native", "marking-s", "s", Some(60.0)),
    ("  and on the page", "page-marking-s", "s", Some(60.0)),
    ("  whose longest frame takes", "page-marking-frame-ms", "ms", None),
    ("Until the page is usable, on loopback", "usable-ms", "ms", Some(1000.0)),
    ("Compile time at 10 times the size, worst language", "scaling-time", "×", None),
    ("  and with the optimiser on", "optimised-scaling-time", "×", None),
    ("Peak heap at 10 times the size, worst language", "scaling-heap", "×", None),
];

fn verdict(met: bool) -> &'static str {
    if met { "met" } else { "MISSED" }
}
