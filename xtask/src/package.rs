//! Checks that the command works away from the checkout, by both ways of getting it.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell::{cargo, empty_folder, read, root, run, target};

pub fn check() -> Result<()> {
    let builds = target().join("packaging");
    let program = format!("cradle{EXE_SUFFIX}");

    let installed = empty_folder("installed")?;
    let address = format!("file://{}", root().display());
    let install = ["install", "cradle", "--git", &address, "--locked", "--debug", "--root"];
    run(cargo().args(install).arg(&installed).env("CARGO_TARGET_DIR", &builds))?;
    try_out(&installed.join("bin").join(&program))?;

    // Packaging ends by building each crate from its own archive.
    let built = builds.join("debug").join(&program);
    fs::remove_file(&built).ok();
    let crates = ["--package=compiler-core", "--package=cradle-lessons", "--package=cradle"];
    run(cargo().args(["package", "--locked", "--allow-dirty"]).args(crates).env("CARGO_TARGET_DIR", &builds))?;
    try_out(&built)
}

/// Runs a program that needs the runtime routines, which are files of their own in the checkout.
fn try_out(program: &Path) -> Result<()> {
    let folder = tempfile::tempdir()?;
    let copy = folder.path().join(program.file_name().unwrap_or_default());
    fs::copy(program, &copy)?;
    fs::write(folder.path().join("a.xod"), "prog A; inicio impint(6 * 7); fim.")?;
    let output = read(Command::new(copy).args(["run", "a.xod"]).current_dir(&folder));
    ensure!(output.as_deref() == Some("42"), "{} printed {output:?} for 6 * 7", program.display());
    Ok(())
}
