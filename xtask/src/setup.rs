//! Installs what is missing, saying what it is.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::shell::{command, find, node_tool, read, run, web};

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";
const LEAST_NODE: u32 = 20;

pub fn announce(what: &str) {
    eprintln!("xtask: installing {what}");
}

pub fn wasm_target() -> Result<()> {
    let library = read(command("rustc").args(["--print", "target-libdir", "--target", WASM_TARGET]));
    if library.is_some_and(|folder| Path::new(&folder).is_dir()) {
        return Ok(());
    }
    ensure!(
        find("rustup").is_some(),
        "this Rust has no {WASM_TARGET} target, and there is no rustup to add it: install it with your system's packages"
    );
    announce(&format!("Rust's {WASM_TARGET} target"));
    run(command("rustup").args(["target", "add", WASM_TARGET])).context("cannot install the WebAssembly target")
}

fn node() -> Result<()> {
    let version = read(command("node").arg("--version"))
        .with_context(|| format!("Node.js is not on PATH: install version {LEAST_NODE} or later"))?;
    let major = version.trim_start_matches('v').split('.').next().and_then(|major| major.parse().ok());
    ensure!(major >= Some(LEAST_NODE), "Node.js {version} is too old: install version {LEAST_NODE} or later");
    Ok(())
}

pub fn node_packages() -> Result<()> {
    node()?;
    let lock = fs::read(web().join("package-lock.json"))?;
    let stamp = web().join("node_modules").join(".installed-lock");
    if fs::read(&stamp).is_ok_and(|installed| installed == lock) {
        return Ok(());
    }
    announce("the page's npm packages into web/node_modules");
    run(command("npm").current_dir(web()).args(["ci", "--no-audit", "--no-fund"]))
        .context("cannot install the npm packages")?;
    Ok(fs::write(stamp, lock)?)
}

/// The Chromium on PATH or, as `None`, Playwright's own.
pub fn chromium() -> Result<Option<PathBuf>> {
    let on_path = || ["chromium", "chromium-browser", "google-chrome"].into_iter().find_map(find);
    if let Some(browser) = on_path() {
        return Ok(Some(browser));
    }
    announce("Playwright's Chromium, since there is none on PATH");
    let Err(error) = run(node_tool("playwright")?.args(["install", "chromium"])) else { return Ok(None) };
    if find("apt-get").is_none() || read(command("id").arg("-u")).as_deref() != Some("0") {
        return Err(error.context("cannot download Chromium: install it with your system's packages"));
    }
    announce("the system's chromium package, since the download failed");
    run(command("apt-get").args(["update", "-qq"]))?;
    run(command("apt-get").args(["install", "-y", "-qq", "chromium"]).env("DEBIAN_FRONTEND", "noninteractive"))?;
    on_path().context("the chromium package put no chromium on PATH").map(Some)
}
