//! Builds and serves the page.

use std::fs;
use std::path::PathBuf;

use anyhow::Result;

use crate::setup;
use crate::shell::{command, esbuild, root, run, web};

const FONTS: [&str; 3] = [
    "inter/files/inter-latin-400-normal.woff2",
    "inter/files/inter-latin-600-normal.woff2",
    "jetbrains-mono/files/jetbrains-mono-latin-400-normal.woff2",
];

pub fn serve(trunk_options: &[String]) -> Result<()> {
    setup::page_tools()?;
    run(command("trunk").args(["serve", "--release"]).args(trunk_options))
}

/// Builds the site apart from `dist`, which a running `serve` owns.
pub fn build() -> Result<PathBuf> {
    setup::page_tools()?;
    let site = root().join("target").join("site");
    run(command("trunk").args(["build", "--release", "--dist"]).arg(&site))?;
    Ok(site)
}

/// Fills `web/generated`, which `index.html` refers to.
pub fn bundle() -> Result<()> {
    setup::node_packages()?;
    let fonts = web().join("generated").join("fonts");
    fs::create_dir_all(&fonts)?;
    for font in FONTS.map(|font| web().join("node_modules/@fontsource").join(font)) {
        fs::copy(&font, fonts.join(font.file_name().unwrap_or_default()))?;
    }
    esbuild(&["bridge/index.ts", "--global-name=cradleBridge", "--outfile=generated/bridge.js"])?;
    esbuild(&["bridge/lazy/tree.ts", "bridge/lazy/markdown.ts", "--format=esm", "--outdir=generated/lazy"])?;
    esbuild(&["bridge/element.ts", "--outfile=generated/cradle-lesson.js"])?;
    esbuild(&["../public/styles/index.css", "--external:*.woff2", "--outfile=generated/cradle.css"])
}
