//! Builds, serves and tests the page.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use crate::setup;
use crate::shell::{command, node_tool, root, run, web};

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

pub fn test(playwright_options: &[String]) -> Result<()> {
    run(playwright()?.args(playwright_options))
}

/// `playwright test`, with the site built for it.
pub fn playwright() -> Result<Command> {
    setup::node_packages()?;
    let chromium = setup::chromium()?;
    let mut playwright = node_tool("playwright")?;
    playwright.arg("test").env("CRADLE_SITE", build()?).envs(chromium.map(|path| ("CRADLE_CHROMIUM", path)));
    Ok(playwright)
}

/// Fills `web/generated`, which `index.html` refers to.
pub fn bundle() -> Result<()> {
    setup::node_packages()?;
    let fonts = web().join("generated").join("fonts");
    fs::create_dir_all(&fonts)?;
    for font in FONTS.map(|font| web().join("node_modules/@fontsource").join(font)) {
        fs::copy(&font, fonts.join(font.file_name().unwrap_or_default()))?;
    }
    let options = ["--bundle", "--minify", "--log-level=warning", "--target=es2022,chrome100,firefox100,safari16"];
    run(node_tool("esbuild")?
        .args(["bridge/index.ts", "--global-name=cradleBridge", "--outfile=generated/bridge.js"])
        .args(options))?;
    run(node_tool("esbuild")?
        .args(["../public/styles/index.css", "--external:*.woff2", "--outfile=generated/cradle.css"])
        .args(options))
}
