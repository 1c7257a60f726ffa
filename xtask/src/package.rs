//! Checks that the command works away from the checkout, by both ways of getting it.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell::{cargo, command, empty_folder, read, root, run};

pub fn check() -> Result<()> {
    // A new folder each time, since Cargo takes a packaged crate that it has seen before to be unchanged.
    let builds = tempfile::tempdir()?;
    let builds = builds.path();
    let program = format!("cradle{EXE_SUFFIX}");

    let installed = empty_folder("installed")?;
    let address = file_url(&repository()?);
    let install = ["install", "cradle", "--git", &address, "--locked", "--debug", "--root"];
    run(cargo().args(install).arg(&installed).env("CARGO_TARGET_DIR", builds))?;
    try_out(&installed.join("bin").join(&program))?;

    // Packaging ends by building each crate from its own archive.
    let built = builds.join("debug").join(&program);
    fs::remove_file(&built).ok();
    let crates = ["--package=compiler-core", "--package=cradle-lessons", "--package=cradle"];
    run(cargo().args(["package", "--locked", "--allow-dirty"]).args(crates).env("CARGO_TARGET_DIR", builds))?;
    try_out(&built)
}

/// On Windows a path starts with its drive, and has backslashes.
fn file_url(path: &Path) -> String {
    format!("file:///{}", path.to_string_lossy().replace('\\', "/").trim_start_matches('/'))
}

/// A repository of the files as they stand, since the checkout may be shallow, changed, or no repository at all.
fn repository() -> Result<PathBuf> {
    let folder = empty_folder("repository.git")?;
    let git =
        |arguments: &[&str]| run(command("git").env("GIT_DIR", &folder).env("GIT_WORK_TREE", root()).args(arguments));
    git(&["init", "--quiet"])?;
    git(&["add", "--all"])?;
    git(&["-c", "user.name=Cradle", "-c", "user.email=cradle@localhost", "commit", "--quiet", "--message=Package"])?;
    Ok(folder)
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
