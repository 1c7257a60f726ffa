//! Finishes the site for publishing: smaller, under a content security policy, and able to work offline.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::page;
use crate::shell::{command, esbuild, node_tool, root, run};

/// The editor writes style elements. Any host may be read from, since `?lesson=` may name any.
const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; \
                      connect-src 'self' https: http:; object-src 'none'; base-uri 'none'; form-action 'none'";

/// Gives the archive. The folder is `target/site`.
pub fn build() -> Result<PathBuf> {
    let site = page::build()?;
    shrink(&site)?;
    for file in ["manifest.json", "icon.svg"] {
        fs::copy(root().join("public").join(file), site.join(file))?;
    }
    finish_index(&site)?;
    add_service_worker(&site)?;
    let archive = root().join("target").join("cradle-site.tar.gz");
    run(command("tar").arg("-czf").arg(&archive).arg("-C").arg(&site).arg("."))?;
    Ok(archive)
}

/// Builds the archive, and unpacks it somewhere else.
pub fn unpacked() -> Result<PathBuf> {
    let folder = root().join("target").join("unpacked");
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    fs::create_dir_all(&folder)?;
    run(command("tar").arg("-xzf").arg(build()?).arg("-C").arg(&folder))?;
    Ok(folder)
}

fn shrink(site: &Path) -> Result<()> {
    let files = files_in(site, "")?;
    let named = |ending| files.iter().find(|file| file.starts_with("cradle-web") && file.ends_with(ending));
    let wasm = site.join(named(".wasm").context("Trunk wrote no WebAssembly")?);
    run(node_tool("wasm-opt")?.args(["-Os", "--strip-debug", "--strip-producers"]).arg(&wasm).arg("-o").arg(&wasm))
}

/// Trunk starts the page with an inline script, which the policy forbids.
fn finish_index(site: &Path) -> Result<()> {
    let html = fs::read_to_string(site.join("index.html"))?;
    let (before, rest) = html.split_once(r#"<script type="module">"#).context("Trunk wrote no starting script")?;
    let (script, after) = rest.split_once("</script>").context("Trunk's starting script has no end")?;
    let name = format!("start-{}.js", digest(&script));
    fs::write(site.join(&name), script)?;
    let additions = format!(
        r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}"><link rel="manifest" href="manifest.json"><title>"#
    );
    let before = before.replacen("<title>", &additions, 1);
    Ok(fs::write(site.join("index.html"), format!(r#"{before}<script type="module" src="{name}"></script>{after}"#))?)
}

fn add_service_worker(site: &Path) -> Result<()> {
    let mut files = files_in(site, "")?;
    let contents = files.iter().map(|file| fs::read(site.join(file))).collect::<Result<Vec<_>, _>>()?;
    files.push("./".into());
    esbuild(&[
        "worker/offline.ts",
        &format!("--define:FILES={files:?}"),
        &format!("--define:VERSION={:?}", digest(&contents)),
        &format!("--outfile={}", site.join("offline.js").display()),
    ])
}

fn digest(content: &impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    format!("{:x}", hasher.finish())
}

/// Every file under `site/folder`, by its path from `site`, in order.
fn files_in(site: &Path, folder: &str) -> Result<Vec<String>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(site.join(folder))? {
        let name = format!("{folder}{}", entry?.file_name().to_string_lossy());
        files.extend(if site.join(&name).is_dir() { files_in(site, &format!("{name}/"))? } else { vec![name] });
    }
    files.sort();
    Ok(files)
}
