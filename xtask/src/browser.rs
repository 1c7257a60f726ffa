//! Runs Playwright.

use std::process::Command;

use anyhow::Result;

use crate::shell::{find, node_tool, run};
use crate::{dist, setup};

pub fn test(playwright_options: &[String]) -> Result<()> {
    run(on_the_site("tests")?.args(playwright_options))
}

/// `playwright test` of a folder of `web`, on the site as it comes out of its archive.
pub fn on_the_site(folder: &str) -> Result<Command> {
    let mut playwright = playwright(folder)?;
    playwright.env("CRADLE_SITE", dist::unpacked()?);
    Ok(playwright)
}

/// `playwright test` of a folder of `web`.
pub fn playwright(folder: &str) -> Result<Command> {
    setup::node_packages()?;
    let mut playwright = node_tool("playwright")?;
    playwright.arg("test").env("CRADLE_TESTS", folder);
    playwright.envs(setup::chromium()?.map(|path| ("CRADLE_CHROMIUM", path)));
    playwright.envs(["firefox", "firefox-esr"].into_iter().find_map(find).map(|path| ("CRADLE_FIREFOX", path)));
    Ok(playwright)
}
