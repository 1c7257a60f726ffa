//! Makes the page's WebAssembly small enough to publish: cut up (see `web/src/extras.rs`), optimised and packed.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Result, anyhow};
use lzma_rust2::{CheckType, LzmaOptions, XzOptions, XzWriter};

use crate::hashes::Numbering;
use crate::page::{self, APP};
use crate::shell::{empty_folder, node_tool, run};
use crate::site::Site;

const FIRST_MODULE: &str = "main_bg.wasm";

/// Adds the modules that are made of `whole`, the first style sheet and the full one, and the script that starts them.
pub fn add(site: &mut Site, whole: &Path) -> Result<()> {
    let work = empty_folder("modules")?;
    let main = work.join("main.wasm");
    split(whole, &work, &main)?;
    // A later module reaches the first through the linker's exports.
    page::bindings(&main)?.keep_lld_exports(true).generate(&work)?;
    let numbering = Numbering::of(&fs::read_to_string(work.join("main.js"))?);
    // There is one for each part, and one for what any set of parts share.
    let names = fs::read_dir(&work)?.flatten().map(|entry| entry.file_name().to_string_lossy().into_owned());
    for name in names.filter(|name| name.ends_with(".wasm") && work.join(name) != main).collect::<Vec<_>>() {
        let module = work.join(&name);
        optimise(&module)?;
        site.add(packed_path(&name), pack(&numbering.apply(fs::read(module)?))?);
    }
    // wasm-bindgen names the loader of the later modules once for each.
    let options = ["--inject:loader/fetch.ts", "--log-override:duplicate-object-key=silent"];
    let script = page::starting_script(&work, &options)?;
    site.add(format!("{APP}start.js"), numbering.apply(script));
    site.add(format!("{APP}cradle.css"), fs::read(page::generated("first.css"))?);
    site.add(format!("{APP}all.css"), fs::read(page::generated("all.css"))?);
    let preload = format!(r#"<link rel="preload" href="{}" as="fetch" crossorigin>"#, packed_path(FIRST_MODULE));
    site.replace_in_index("</head>", &format!("{preload}</head>"))
}

/// Where `web/loader/fetch.ts` looks for a module.
fn packed_path(module: &str) -> String {
    format!("{APP}{module}.bin")
}

fn split(whole: &Path, folder: &Path, main: &Path) -> Result<()> {
    let bytes = fs::read(whole)?;
    let mut options = wasm_split_cli_support::Options::new(&bytes);
    (options.output_dir, options.main_out_path) = (folder, main);
    wasm_split_cli_support::transform(options).map(drop).map_err(|error| anyhow!("cannot split the page: {error:?}"))
}

fn optimise(module: &Path) -> Result<()> {
    // Chosen for the packed size: functions that are alike stay side by side, and alike.
    let round = ["--flatten", "--rereloop", "-Oz", "-Oz"];
    // A second round saves a kilobyte, which only the first load is short of.
    let rounds = if module.ends_with(FIRST_MODULE) { 2 } else { 1 };
    let passes = [&round.repeat(rounds)[..], &["--skip-pass=local-cse", "--reorder-functions-by-name"]].concat();
    // The first kilobyte is the far end of the stack, so an addition can be folded into the load that follows it.
    let assumptions = ["--low-memory-unused"];
    let mut optimiser = node_tool("wasm-opt")?;
    optimiser.args(assumptions).args(passes).args(["--strip-debug", "--strip-producers", "--strip-target-features"]);
    run(optimiser.arg(module).arg("-o").arg(module))
}

fn pack(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut options = XzOptions::with_preset(9);
    options.set_check_sum_type(CheckType::Crc32);
    // The browser allocates the whole dictionary. Position bits only help data that is aligned.
    (options.lzma_options.dict_size, options.lzma_options.pb) = (2 << 20, 0);
    (options.lzma_options.lc, options.lzma_options.nice_len) = (4, LzmaOptions::NICE_LEN_MAX);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}
