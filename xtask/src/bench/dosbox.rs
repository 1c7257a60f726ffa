//! The same program under DOSBox.

use std::fs;
use std::process::Stdio;

use anyhow::{Result, ensure};

use super::measure::median_seconds;
use super::workloads::{Workload, folder};
use crate::shell::{command, run};

/// The program's time under one of DOSBox's cores, less the time to start and leave DOSBox.
pub fn seconds(workload: &Workload, core: &str) -> Result<f64> {
    let folder = &folder();
    workload.write_program("PROGRAM.COM")?;
    workload.write_input()?;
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
    let seconds = session("PROGRAM < IN.TXT > OUT.TXT")? - session("")?;
    ensure!(
        fs::read_to_string(folder.join("OUT.TXT"))?.trim() == workload.answer,
        "DOSBox's {core} core gave the wrong answer"
    );
    Ok(seconds)
}
