//! Seeks about in a run of 100 million steps. `cargo xtask bench` runs this, and reads the lines that it prints.

use std::time::Instant;

use compiler_core::{Language, Machine, Options, compile};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const STEPS: u64 = 100_000_000;

fn main() {
    let path = std::env::var_os("CRADLE_BENCH_PROGRAM").expect("run this with `cargo xtask bench`");
    let source = std::fs::read_to_string(path).expect("the program can be read");
    let mut machine =
        Machine::new(compile(Language::default(), &source, &Options::default())).expect("the program compiles");
    machine.provide_input("20\n");
    machine.seek(STEPS);
    assert_eq!(machine.steps(), STEPS);

    let mut slowest = 0.0_f64;
    for index in 1..=500 {
        let start = Instant::now();
        machine.seek(index * 61_803_399 % STEPS);
        slowest = slowest.max(start.elapsed().as_secs_f64());
    }
    println!("figure seek-ms {}", 1000.0 * slowest);
    println!("figure heap-mib {}", HEAP.peak_usage_as_mb());
}
