//! What `web/bench/js-dos.spec.ts` needs, to run the same programs under js-dos.

use anyhow::Result;

use super::workloads::{WORKLOADS, folder};
use crate::shell::{command, run};

/// It is large, and only the benchmark uses it, so it is not among the page's packages.
const PACKAGE: &str = "emulators@8.4.2";

pub fn prepare() -> Result<()> {
    run(command("npm").args(["install", "--no-save", "--ignore-scripts", PACKAGE, "--prefix"]).arg(folder()))?;
    WORKLOADS.iter().try_for_each(|(workload, _)| workload.write_program(&format!("{}.com", workload.id())))
}
