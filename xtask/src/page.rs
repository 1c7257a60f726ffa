//! Builds and serves the page.

use std::path::PathBuf;

use anyhow::Result;

use crate::setup;
use crate::shell::{command, esbuild, node_tool, run, target};

pub fn serve(trunk_options: &[String]) -> Result<()> {
    setup::page_tools()?;
    run(command("trunk").args(["serve", "--release"]).args(trunk_options))
}

/// Builds the site apart from `dist`, which a running `serve` owns. It runs once `modules` has cut it.
pub fn build() -> Result<PathBuf> {
    setup::page_tools()?;
    let site = target().join("site");
    run(command("trunk").args(["build", "--release", "--features=split", "--dist"]).arg(&site))?;
    Ok(site)
}

/// Fills `web/generated`, which `index.html` refers to.
pub fn bundle() -> Result<()> {
    setup::node_packages()?;
    esbuild(&["tools/fonts.ts", "--format=esm", "--packages=external", "--outfile=generated/fonts.js"])?;
    run(node_tool("node")?.arg("generated/fonts.js"))?;
    esbuild(&["bridge/index.ts", "--global-name=cradleBridge", "--outfile=generated/bridge.js"])?;
    esbuild(&["bridge/lazy/tree.ts", "bridge/lazy/markdown.ts", "--format=esm", "--outdir=generated/lazy"])?;
    esbuild(&["bridge/element.ts", "--outfile=generated/cradle-lesson.js"])?;
    esbuild(&["../public/styles/index.css", "--external:*.woff2", "--outfile=generated/cradle.css"])
}
