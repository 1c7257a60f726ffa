//! The commands in the README and the manual print what those pages show.
//!
//! Each page is read from the top, with an empty folder of its own.
//!
//! - A fenced block with `file=NAME` in its info string is saved in that folder. Some command must name it.
//! - In a `console` block, each `$ ` line that calls `cradle` is run by `sh`. The lines after it are its standard
//!   output and standard error together. A last line of `…` stands for the rest.

#![cfg(unix)]

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const FEWEST_COMMANDS: usize = 15;

struct Block<'a> {
    info: &'a str,
    lines: Vec<&'a str>,
}

/// A longer fence may hold shorter ones, as a lesson's does.
fn blocks(page: &str) -> Vec<Block<'_>> {
    let (mut blocks, mut lines) = (Vec::new(), page.lines());
    while let Some(opener) = lines.find(|line| line.starts_with("```") || line.starts_with("~~~")) {
        let info = opener.trim_start_matches(['`', '~']);
        let fence = &opener[..opener.len() - info.len()];
        let lines = lines.by_ref().take_while(|line| line.trim_end() != fence).collect();
        blocks.push(Block { info: info.trim(), lines });
    }
    blocks
}

/// Each call of `cradle` in a console block, with the lines shown under it.
fn commands<'a>(block: &'a Block) -> impl Iterator<Item = (&'a str, &'a [&'a str])> {
    let exchanges = block.lines.chunk_by(|_, next| !next.starts_with("$ "));
    exchanges
        .filter_map(|lines| Some((lines[0].strip_prefix("$ ")?, &lines[1..])))
        .filter(|(command, _)| command.starts_with("cradle ") || command.contains("| cradle "))
}

fn run(command: &str, folder: &Path) -> String {
    let script = format!("cradle() {{ \"$CRADLE\" \"$@\"; }}\nexec 2>&1\n{command}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script]).current_dir(folder).env("CRADLE", env!("CARGO_BIN_EXE_cradle")).env("LC_ALL", "C");
    String::from_utf8_lossy(&shell.output().unwrap().stdout).into_owned()
}

fn agrees(printed: &str, shown: &[&str]) -> bool {
    let printed: Vec<_> = printed.trim_end().lines().map(str::trim_end).collect();
    match shown {
        [start @ .., "…"] => printed.starts_with(start),
        _ => printed == shown,
    }
}

/// Gives the number of commands run, and adds to `faults`.
fn check(page: &Path, faults: &mut Vec<String>) -> usize {
    let (text, folder) = (fs::read_to_string(page).unwrap(), tempfile::tempdir().unwrap());
    let (mut count, mut unused) = (0, Vec::new());
    for block in blocks(&text) {
        if let Some(name) = block.info.split(' ').find_map(|word| word.strip_prefix("file=")) {
            fs::write(folder.path().join(name), block.lines.join("\n") + "\n").unwrap();
            unused.push(name);
        } else if block.info == "console" {
            for (command, shown) in commands(&block) {
                let printed = run(command, folder.path());
                if !agrees(&printed, shown) {
                    let shown = shown.join("\n");
                    faults.push(format!("{}: $ {command}\nshows:\n{shown}\nbut prints:\n{printed}", page.display()));
                }
                unused.retain(|name| !command.contains(name));
                count += 1;
            }
        }
    }
    faults.extend(unused.iter().map(|name| format!("{}: no command uses {name}", page.display())));
    count
}

#[test]
fn every_command_prints_what_its_page_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let Ok(docs) = root.join("docs").read_dir() else {
        assert!(env::var_os("CRADLE_NO_SKIPS").is_none(), "CRADLE_NO_SKIPS is set, but docs/ is absent");
        // Unlike `println!`, this is not captured.
        return io::stdout().write_all(b"SKIPPED the manual's commands, since docs/ is absent\n").unwrap();
    };
    let mut pages: Vec<PathBuf> = docs.map(|entry| entry.unwrap().path()).collect();
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.push(root.join("README.md"));
    pages.sort();

    let mut faults = Vec::new();
    let count: usize = pages.iter().map(|page| check(page, &mut faults)).sum();
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
    assert!(count >= FEWEST_COMMANDS, "only {count} commands were found");
}
