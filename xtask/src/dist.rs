//! Finishes the site for publishing: smaller, under a content security policy, and able to work offline.

use std::fs::File;
use std::path::PathBuf;

use anyhow::Result;
use base64::prelude::{BASE64_STANDARD, Engine};
use flate2::read::GzDecoder;
use sha2::{Digest, Sha256};

use crate::modules;
use crate::page::{self, APP, Build};
use crate::shell::{empty_folder, esbuild, root, target};
use crate::site::{INDEX, Site};

/// Gives the archive. The folder is `target/site`.
pub fn build() -> Result<PathBuf> {
    let (mut site, module) = page::parts(Build::ForSplitting)?;
    modules::add(&mut site, &module)?;
    name_app_after_its_contents(&mut site)?;
    site.add_from_disk("manifest.json", &root().join("public/manifest.json"))?;
    site.replace_in_index("<title>", &format!(r#"{}<link rel="manifest" href="manifest.json"><title>"#, policy()?))?;
    add_service_worker(&mut site)?;
    suit_particular_hosts(&mut site);
    site.list_files_for_scorm();

    site.write_into(&empty_folder("site")?)?;
    let archive = target().join("cradle-site.tar.gz");
    site.write_archive(&archive)?;
    Ok(archive)
}

/// Builds the archive, and unpacks it somewhere else.
pub fn unpacked() -> Result<PathBuf> {
    let folder = empty_folder("unpacked")?;
    tar::Archive::new(GzDecoder::new(File::open(build()?)?)).unpack(&folder)?;
    Ok(folder)
}

/// The files of a build only work with each other, so no cache may ever mix two builds.
fn name_app_after_its_contents(site: &mut Site) -> Result<()> {
    let folder = format!("app-{}/", site.digest(APP));
    site.rename_folder(APP, &folder);
    site.replace_in_index(&format!("=\"{APP}"), &format!("=\"{folder}"))
}

/// The editor writes style elements. Any host may be read from, since `?lesson=` and a lesson's pictures may name any.
fn policy() -> Result<String> {
    let guard = BASE64_STANDARD.encode(Sha256::digest(page::guard()?));
    let rules = format!(
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval' 'sha256-{guard}'; style-src 'self' 'unsafe-inline'; \
         connect-src 'self' https: http:; img-src 'self' data: https: http:; object-src 'none'; base-uri 'none'; form-action 'none'"
    );
    Ok(format!(r#"<meta http-equiv="Content-Security-Policy" content="{rules}">"#))
}

fn add_service_worker(site: &mut Site) -> Result<()> {
    let paths = site.files().map(|(path, _)| path).filter(|&path| path != INDEX);
    let (mut essential, other): (Vec<_>, Vec<_>) =
        paths.partition(|path| path.starts_with("app-") && !path.ends_with(".woff2"));
    essential.push("./");
    esbuild(&[
        "worker/offline.ts",
        &format!("--define:ESSENTIAL_FILES={essential:?}"),
        &format!("--define:OTHER_FILES={other:?}"),
        &format!("--define:VERSION={:?}", site.digest("")),
        "--outfile=generated/offline.js",
    ])?;
    site.add_from_disk("offline.js", &page::generated("offline.js"))
}

fn suit_particular_hosts(site: &mut Site) {
    // Without it, GitHub Pages turns each `.md` file into HTML.
    site.add(".nojekyll", "");
    // IIS serves no `.md` file unless it is told to. The page then asks for the twin.
    let lessons = site.files().filter(|(path, _)| path.ends_with(".md"));
    let twins: Vec<_> = lessons.map(|(path, contents)| (format!("{path}.txt"), contents.to_vec())).collect();
    for (path, contents) in twins {
        site.add(path, contents);
    }
}
