//! Trunk, for those who like to start the page with it. No command of the README needs it.

use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::page::{self, Build};
use crate::setup::announce;
use crate::shell::{cargo, command, find, run, tools};
use crate::site::INDEX;

const VERSION: &str = "0.21.14";
/// Trunk's copy of libdeflate asks for `evex512`, which GCC 16 has dropped. These leave out the code that does.
const WITHOUT_AVX512: &str =
    "-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ";

/// Builds Trunk, unless there is one. It only copies and serves files here, so it needs no optimisation.
pub fn install() -> Result<()> {
    if find("trunk").is_some() {
        return Ok(());
    }
    announce(&format!("Trunk {VERSION} into {} (built from source: some minutes, once)", tools().display()));
    let mut install = cargo();
    install.args(["install", "trunk", "--version", VERSION, "--locked", "--debug", "--root"]).arg(tools());
    install.env("CARGO_PROFILE_DEV_DEBUG", "false");
    install.env("CFLAGS", format!("{} {WITHOUT_AVX512}", env::var("CFLAGS").unwrap_or_default()));
    run(&mut install).context(
        "Trunk does not compile here. `cargo xtask serve` needs none, with --port, --address, --open and --release",
    )
}

pub fn serve(arguments: &[String]) -> Result<()> {
    install()?;
    run(command("trunk").arg("serve").args(arguments))
}

/// Fills the folder in which Trunk has put its copy of `index.html`.
pub fn hook() -> Result<()> {
    let folder = PathBuf::from(env::var_os("TRUNK_STAGING_DIR").context("this task is for Trunk to call")?);
    let is_release = env::var("TRUNK_PROFILE").is_ok_and(|profile| profile == "release");
    let mut site = page::whole(if is_release { Build::Optimised } else { Build::Quick })?;
    // Trunk's copy has its script that reloads the page.
    site.add(INDEX, fs::read(folder.join(INDEX))?);
    page::insert_guard(&mut site)?;
    site.write_into(&folder)
}
