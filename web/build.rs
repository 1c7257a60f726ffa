fn main() {
    // Otherwise a change to any file in this folder, such as a script, would have the page's Rust built again.
    println!("cargo::rerun-if-changed=build.rs");
    // The splitter follows relocations to find what leads to what.
    if std::env::var_os("CARGO_FEATURE_SPLIT").is_some() {
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
    }
}
