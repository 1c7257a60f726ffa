//! Makes the page's WebAssembly small enough to publish: cut in two (see `web/src/extras.rs`), optimised and packed.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Result, anyhow};
use lzma_rust2::{CheckType, XzOptions, XzWriter};

use crate::setup::WASM_TARGET;
use crate::shell::{command, empty_folder, esbuild, node_tool, run, target};

pub const SCRIPT: &str = "start.js";
pub const FIRST_MODULE: &str = "main_bg.wasm.xz";
const SECOND_MODULE: &str = "split_extras.wasm.xz";

/// Starts from what Cargo built with the feature `split`. Gives a folder of the script and the two modules.
pub fn prepare() -> Result<PathBuf> {
    let (work, finished) = (empty_folder("modules-work")?, empty_folder("modules")?);
    split(&target().join(WASM_TARGET).join("page").join("cradle-web.wasm"), &work)?;
    let bindings = ["--target=web", "--no-typescript", "--keep-lld-exports", "--out-dir=.", "main.wasm"];
    run(command("wasm-bindgen").current_dir(&work).args(bindings))?;
    for packed in [FIRST_MODULE, SECOND_MODULE] {
        let module = work.join(packed).with_extension("");
        optimise(&module)?;
        fs::write(finished.join(packed), pack(&fs::read(module)?)?)?;
    }
    fs::write(work.join(SCRIPT), r#"import init from "./main.js"; init();"#)?;
    let (entry, output) = (work.join(SCRIPT), format!("--outdir={}", finished.display()));
    esbuild(&[&entry.to_string_lossy(), "--format=esm", "--inject:loader/fetch.ts", &output])?;
    Ok(finished)
}

fn split(whole: &Path, folder: &Path) -> Result<()> {
    let (bytes, main) = (fs::read(whole)?, folder.join("main.wasm"));
    let mut options = wasm_split_cli_support::Options::new(&bytes);
    (options.output_dir, options.main_out_path) = (folder, &main);
    wasm_split_cli_support::transform(options).map(drop).map_err(|error| anyhow!("cannot split the page: {error:?}"))
}

fn optimise(module: &Path) -> Result<()> {
    // Chosen for the packed size: functions that are alike stay side by side, and alike.
    let passes = ["-Oz", "--skip-pass=local-cse", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
    run(node_tool("wasm-opt")?.args(passes).arg(module).arg("-o").arg(module))
}

fn pack(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut options = XzOptions::with_preset(9);
    options.set_check_sum_type(CheckType::Crc32);
    // The browser allocates the whole dictionary. Position bits only help data that is aligned.
    (options.lzma_options.dict_size, options.lzma_options.pb) = (2 << 20, 0);
    let mut writer = XzWriter::new(Vec::new(), options)?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?)
}
