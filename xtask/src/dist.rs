//! Finishes the site for publishing: smaller, under a content security policy, and able to work offline.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::shell::{command, empty_folder, esbuild, root, run, target};
use crate::{modules, page};

/// The editor writes style elements. Any host may be read from, since `?lesson=` may name any.
const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; \
                      connect-src 'self' https: http:; object-src 'none'; base-uri 'none'; form-action 'none'";

/// Gives the archive. The folder is `target/site`.
pub fn build() -> Result<PathBuf> {
    let site = page::build()?;
    for file in ["manifest.json", "icon.svg"] {
        fs::copy(root().join("public").join(file), site.join(file))?;
    }
    finish_index(&site, &replace_modules(&site)?)?;
    add_service_worker(&site)?;
    let archive = target().join("cradle-site.tar.gz");
    run(command("tar").arg("-czf").arg(&archive).arg("-C").arg(&site).arg("."))?;
    Ok(archive)
}

/// Builds the archive, and unpacks it somewhere else.
pub fn unpacked() -> Result<PathBuf> {
    let folder = empty_folder("unpacked")?;
    run(command("tar").arg("-xzf").arg(build()?).arg("-C").arg(&folder))?;
    Ok(folder)
}

/// Puts the prepared modules in place of Trunk's, and gives the HTML that starts them.
fn replace_modules(site: &Path) -> Result<String> {
    for file in files_in(site, "")?.iter().filter(|file| file.starts_with("cradle-web")) {
        fs::remove_file(site.join(file))?;
    }
    // The two modules only work with each other, so no cache may ever mix two builds.
    let prepared = modules::prepare()?;
    let folder = format!("app-{}", digest(&prepared)?);
    fs::rename(prepared, site.join(&folder))?;
    let preload = format!(r#"<link rel="preload" href="{folder}/{}" as="fetch" crossorigin>"#, modules::FIRST_MODULE);
    Ok(format!(r#"{preload}<script type="module" src="{folder}/{}"></script>"#, modules::SCRIPT))
}

/// Trunk closes the head with an inline script and links to its own modules. `start` takes their place.
fn finish_index(site: &Path, start: &str) -> Result<()> {
    let html = fs::read_to_string(site.join("index.html"))?;
    let (head, rest) = html.split_once(r#"<script type="module">"#).context("Trunk wrote no starting script")?;
    let (_, body) = rest.split_once("</head>").context("Trunk's starting script is not in the head")?;
    let policy = format!(r#"<meta http-equiv="Content-Security-Policy" content="{POLICY}">"#);
    let head = head.replacen("<title>", &format!(r#"{policy}<link rel="manifest" href="manifest.json"><title>"#), 1);
    Ok(fs::write(site.join("index.html"), format!("{head}{start}</head>{body}"))?)
}

fn add_service_worker(site: &Path) -> Result<()> {
    let mut files = files_in(site, "")?;

    files.push("./".into());
    esbuild(&[
        "worker/offline.ts",
        &format!("--define:FILES={files:?}"),
        &format!("--define:VERSION={:?}", digest(site)?),
        &format!("--outfile={}", site.join("offline.js").display()),
    ])
}

/// Changes whenever a file in the folder does.
fn digest(folder: &Path) -> Result<String> {
    let mut hasher = DefaultHasher::new();
    for file in files_in(folder, "")? {
        fs::read(folder.join(file))?.hash(&mut hasher);
    }
    Ok(format!("{:x}", hasher.finish()))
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
