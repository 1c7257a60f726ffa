//! Builds the page: its Rust, its scripts and styles, and the files that go with them.

use std::path::{Path, PathBuf};
use std::{fs, thread};

use anyhow::{Result, anyhow};
use wasm_bindgen_cli_support::Bindgen;

use crate::setup::{self, WASM_TARGET};
use crate::shell::{cargo, esbuild, node_tool, root, run, target, web};
use crate::site::{INDEX, Site};

/// The site's folder for the files that only work with those of their own build.
pub const APP: &str = "app/";
/// What `bundle` makes for that folder.
const BUNDLED: [&str; 5] = ["bridge.js", "cradle.css", "fonts", "grader.js", "lazy"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Build {
    /// Takes the least time to build.
    Quick,
    /// Compiled as the published page is.
    Optimised,
    /// Optimised, and marked for `modules` to cut up. It does not run until then.
    ForSplitting,
}

impl Build {
    fn profile(self) -> &'static str {
        if self == Self::Quick { "serve" } else { "page" }
    }
}

/// A site that runs, with its WebAssembly as one module.
pub fn whole(build: Build) -> Result<Site> {
    let (mut site, module) = parts(build)?;
    let folder = target().join(format!("bindings-{}", build.profile()));
    let bound = folder.join("main_bg.wasm");
    let changed = |file: &Path| fs::metadata(file).and_then(|metadata| metadata.modified()).ok();
    if changed(&bound) <= changed(&module) {
        bindings(&module)?.generate(&folder)?;
    }
    site.add_from_disk(&format!("{APP}main_bg.wasm"), &bound)?;
    site.add(format!("{APP}start.js"), starting_script(&folder, &[])?);
    site.list_files_for_scorm();
    Ok(site)
}

/// Gives the site without its WebAssembly, and the module as Cargo built it.
pub fn parts(build: Build) -> Result<(Site, PathBuf)> {
    // The quick checks come first, so that a failure does not wait on a long build.
    setup::wasm_target()?;
    // Not beside Cargo, whose first build lists the files in `web` and fails if one goes away meanwhile.
    setup::node_packages()?;
    let bundling = thread::spawn(bundle);
    let module = compile(build);
    bundling.join().map_err(|_| anyhow!("bundling the scripts has panicked"))??;

    let mut site = Site::default();
    for name in [INDEX, "icon.svg", "scorm.html", "lessons", "example-course"] {
        site.add_from_disk(name, &root().join("public").join(name))?;
    }
    for name in BUNDLED {
        site.add_from_disk(&format!("{APP}{name}"), &generated(name))?;
    }
    for name in ["cradle-lesson.js", "scorm.js"] {
        site.add_from_disk(name, &generated(name))?;
    }
    insert_guard(&mut site)?;
    Ok((site, module?))
}

fn compile(build: Build) -> Result<PathBuf> {
    let mut cargo = cargo();
    cargo.args(["build", "--package", "cradle-web", "--target", WASM_TARGET, "--profile", build.profile()]);
    cargo.arg("--target-dir").arg(target());
    run(cargo.args((build == Build::ForSplitting).then_some("--features=split")))?;
    Ok(target().join(WASM_TARGET).join(build.profile()).join("cradle-web.wasm"))
}

/// wasm-bindgen, set to make `main.js` and `main_bg.wasm` of a module.
pub fn bindings(module: &Path) -> Result<Bindgen> {
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("main").web(true)?.omit_default_module_path(false).typescript(false);
    Ok(bindgen)
}

/// One script that starts the module whose bindings are in `folder`.
pub fn starting_script(folder: &Path, esbuild_options: &[&str]) -> Result<Vec<u8>> {
    let script = folder.join("start.js");
    let alias = format!("--alias:bindings={}", folder.join("main.js").display());
    let output = format!("--outfile={}", script.display());
    esbuild(&[&["loader/start.ts", "--format=esm", &alias, &output], esbuild_options].concat())?;
    Ok(fs::read(script)?)
}

/// The script that says why the page could not start. It stands in the page itself.
pub fn guard() -> Result<String> {
    Ok(fs::read_to_string(generated("guard.js"))?.trim().into())
}

pub fn insert_guard(site: &mut Site) -> Result<()> {
    site.replace_in_index(r#"<script id="guard"></script>"#, &format!("<script>{}</script>", guard()?))
}

pub fn generated(name: &str) -> PathBuf {
    web().join("generated").join(name)
}

/// Fills `web/generated`.
pub fn bundle() -> Result<()> {
    setup::node_packages()?;
    esbuild(&["tools/fonts.ts", "--format=esm", "--packages=external", "--outfile=generated/fonts.js"])?;
    run(node_tool("node")?.arg("generated/fonts.js"))?;
    let no_language = "--alias:@codemirror/language=./bridge/no-language.ts";
    let no_parser = "--alias:@lezer/common=./bridge/no-language.ts";
    esbuild(&[
        "bridge/index.ts",
        no_language,
        no_parser,
        "--global-name=cradleBridge",
        "--outfile=generated/bridge.js",
    ])?;
    let lazy = ["bridge/lazy/tree.ts", "bridge/lazy/markdown.ts", "bridge/lazy/crew.ts"];
    esbuild(&[&lazy[..], &["--format=esm", "--outdir=generated/lazy"]].concat())?;
    esbuild(&["worker/grader.ts", "--format=esm", "--outfile=generated/grader.js"])?;
    // These must share the editor's CodeMirror, which the page hands them: see web/bridge/shared.ts.
    esbuild(&[
        "bridge/lazy/completion.ts",
        "bridge/lazy/problems.ts",
        "--format=cjs",
        "--external:@codemirror/state",
        "--external:@codemirror/view",
        no_language,
        "--banner:js=export function link(require) { const module = {};",
        "--footer:js=return module.exports; }",
        "--outdir=generated/lazy",
    ])?;
    esbuild(&["bridge/element.ts", "--outfile=generated/cradle-lesson.js"])?;
    esbuild(&["scorm/launcher.ts", "--outfile=generated/scorm.js"])?;
    esbuild(&["loader/guard.ts", "loader/reload.ts", "--target=es2015", "--outdir=generated"])?;
    esbuild(&["../public/styles/first.css", "../public/styles/all.css", "--external:*.woff2", "--outdir=generated"])?;
    esbuild(&["../public/styles/index.css", "--external:*.woff2", "--outfile=generated/cradle.css"])
}
