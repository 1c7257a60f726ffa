//! Runs Playwright.

use std::process::Command;

use anyhow::Result;

use crate::shell::{node_tool, run};
use crate::{dist, setup};

pub fn test(playwright_options: &[String]) -> Result<()> {
    run(playwright()?.args(playwright_options))
}

/// `playwright test`, on the site as it comes out of its archive.
pub fn playwright() -> Result<Command> {
    setup::node_packages()?;
    let chromium = setup::chromium()?;
    let mut playwright = node_tool("playwright")?;
    playwright.arg("test").env("CRADLE_SITE", dist::unpacked()?).envs(chromium.map(|path| ("CRADLE_CHROMIUM", path)));
    Ok(playwright)
}
