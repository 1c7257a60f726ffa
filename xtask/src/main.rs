//! Every chore of the project: `cargo xtask` lists them.

mod bench;
mod browser;
mod dist;
mod hashes;
mod modules;
mod package;
mod page;
mod serve;
mod setup;
mod shell;
mod site;
mod start_up;
mod trunk;

use std::process::ExitCode;

use anyhow::{Result, bail};

use shell::{cargo, node_tool, run};

const USAGE: &str = "\
cargo xtask serve [OPTIONS]         serve the page, and rebuild it on every change. It takes --port N, --address IP,
                                    --open and --release; any other option hands the whole line to `trunk serve`
cargo xtask dist                    build the site, as a folder and an archive
cargo xtask test                    run the Rust tests and the browser tests
cargo xtask browser [FILTER]        run the browser tests alone
cargo xtask lint                    check formatting, lints and types, and that the core needs no std
cargo xtask package                 check that the command runs, installed from git and from its crates
cargo xtask bench                   measure speed and memory against their targets (needs DOSBox)
cargo xtask start-up                check that `trunk serve` and `cargo xtask serve` show a page that works
cargo xtask install-trunk           build Trunk, for that check
cargo xtask bundle                  prepare the page's scripts and fonts alone

Each installs what it needs.";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match dispatch(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("xtask: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch(arguments: &[String]) -> Result<()> {
    let Some((task, rest)) = arguments.split_first() else {
        println!("{USAGE}");
        return Ok(());
    };
    match (task.as_str(), rest) {
        ("serve", _) => serve::serve(rest),
        ("test", []) => run(cargo().args(["test", "--workspace", "--locked"])).and_then(|()| browser::test(&[])),
        ("browser", _) => browser::test(rest),
        ("dist", []) => dist::build()
            .map(|archive| println!("The site is in {}, and in the folder site beside it", archive.display())),
        ("bench", []) => bench::run_all(),
        ("package", []) => package::check(),
        ("lint", []) => lint(),
        ("start-up", []) => start_up::check(),
        ("install-trunk", []) => trunk::install(),
        ("trunk-hook", []) => trunk::hook(),
        ("bundle", []) => page::bundle(),
        _ => bail!("no such task: {}\n\n{USAGE}", arguments.join(" ")),
    }
}

fn lint() -> Result<()> {
    setup::wasm_target()?;
    setup::node_packages()?;
    run(cargo().args(["fmt", "--all", "--check"]))?;
    run(cargo().args(["clippy", "--workspace", "--all-targets", "--locked", "--", "-D", "warnings"]))?;
    run(cargo().args(["check", "--package", "compiler-core", "--all-features", "--target", setup::WASM_TARGET]))?;
    run(node_tool("biome")?.args(["ci", ".."]))?;
    run(&mut node_tool("tsc")?)?;
    run(node_tool("tsc")?.args(["--project", "tools"]))?;
    run(node_tool("tsc")?.args(["--project", "worker"]))
}
