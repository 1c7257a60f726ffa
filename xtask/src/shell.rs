//! Runs other programs.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

pub fn root() -> PathBuf {
    // Asked at run time, so that a build shared between checkouts serves each of them.
    let manifest = env::var_os("CARGO_MANIFEST_DIR").map_or(env!("CARGO_MANIFEST_DIR").into(), PathBuf::from);
    manifest.parent().map_or(manifest.clone(), Path::to_owned)
}

pub fn web() -> PathBuf {
    root().join("web")
}

/// Where Cargo builds.
pub fn target() -> PathBuf {
    root().join(env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
}

/// A folder in [`target`], without what an earlier run left there.
pub fn empty_folder(name: &str) -> Result<PathBuf> {
    let folder = target().join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    Ok(folder)
}

/// Where Trunk is installed: outside the checkout, so that every clone shares it, and apart from the user's own.
pub fn tools() -> PathBuf {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let cache = variable("XDG_CACHE_HOME")
        .or_else(|| variable("LOCALAPPDATA"))
        .or_else(|| Some(env::home_dir()?.join(".cache")));
    variable("CRADLE_TOOLS").unwrap_or_else(|| cache.unwrap_or_else(target).join("cradle").join("tools"))
}

fn search_path() -> OsString {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let own = [tools().join("bin"), web().join("node_modules").join(".bin")];
    env::join_paths(own.into_iter().chain(env::split_paths(&inherited))).unwrap_or(inherited)
}

pub fn find(program: &str) -> Option<PathBuf> {
    which::which_in(program, Some(search_path()), root()).ok()
}

/// A command that starts in the project's root, and finds the project's tools.
pub fn command(program: &str) -> Command {
    let mut command = Command::new(find(program).unwrap_or_else(|| program.into()));
    command.current_dir(root()).env("PATH", search_path());
    command
}

pub fn cargo() -> Command {
    let mut cargo = command("cargo");
    // `cargo run` sets these for xtask itself. Passed on, they would make build scripts run again.
    for (name, _) in env::vars_os() {
        if name.to_str().is_some_and(|name| name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_")) {
            cargo.env_remove(name);
        }
    }
    cargo
}

/// A program from one of the page's npm packages.
pub fn node_tool(program: &str) -> Result<Command> {
    ensure!(find(program).is_some(), "{program} is missing: delete web/node_modules and try again");
    let mut command = command(program);
    command.current_dir(web());
    Ok(command)
}

pub fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot start `{}`", describe(command)))?;
    ensure!(status.success(), "`{}` failed ({status}); its own message is above", describe(command));
    Ok(())
}

/// What a command prints, if it runs and succeeds.
pub fn read(command: &mut Command) -> Option<String> {
    let output = command.output().ok().filter(|output| output.status.success())?;
    Some(String::from_utf8_lossy(&output.stdout).trim().into())
}

fn describe(command: &Command) -> String {
    let program = Path::new(command.get_program()).file_stem().unwrap_or_default();
    [program].into_iter().chain(command.get_args()).map(|word| word.to_string_lossy()).collect::<Vec<_>>().join(" ")
}

/// Says that a check lacks what it needs. That is a failure where none may be skipped.
pub fn skip(what: &str) -> Result<()> {
    ensure!(env::var_os("CRADLE_NO_SKIPS").is_none(), "CRADLE_NO_SKIPS is set, and this cannot be checked: {what}");
    eprintln!("SKIPPED: {what}");
    Ok(())
}

/// Of two options of one kind, such as `--target`, the caller's holds.
pub fn esbuild(arguments: &[&str]) -> Result<()> {
    let options = ["--bundle", "--minify", "--log-level=warning", "--target=es2022,chrome100,firefox113,safari16.4"];
    run(node_tool("esbuild")?.args(options).args(arguments))
}
