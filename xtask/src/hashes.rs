//! wasm-bindgen ends the name of each import with a hash, which no compression can shrink. Numbers do as well.

use std::collections::HashMap;

const DIGITS: usize = 16;

/// The number for each hash. It is as long as the hash, so that a module can be changed in place.
pub struct Numbering(HashMap<Vec<u8>, String>);

impl Numbering {
    /// `script` is the one that wasm-bindgen has generated.
    pub fn of(script: &str) -> Self {
        let mut numbers = HashMap::new();
        let names = script.split(|sign: char| !sign.is_ascii_alphanumeric() && sign != '_');
        for hash in names.filter(|name| name.starts_with("__wbg_")).filter_map(|name| name.rsplit('_').next()) {
            if hash.len() == DIGITS && hash.bytes().all(|byte| byte.is_ascii_hexdigit()) {
                let number = format!("{:0DIGITS$}", numbers.len());
                numbers.entry(hash.into()).or_insert(number);
            }
        }
        Self(numbers)
    }

    pub fn apply(&self, mut bytes: Vec<u8>) -> Vec<u8> {
        for start in 1..=bytes.len().saturating_sub(DIGITS) {
            let place = start..start + DIGITS;
            if bytes[start - 1] == b'_'
                && let Some(number) = self.0.get(&bytes[place.clone()])
            {
                bytes[place].copy_from_slice(number.as_bytes());
            }
        }
        bytes
    }
}

#[test]
fn only_the_hashes_of_imports_are_numbered() {
    let numbering = Numbering::of("__wbg_now_043d245551b22f9c(); __wbg_now_e5cd9c7aa87dd8df; other_75e54e39df78e754");
    let changed = numbering.apply(b"other_75e54e39df78e754 __wbg_now_e5cd9c7aa87dd8df".into());
    assert_eq!(changed, b"other_75e54e39df78e754 __wbg_now_0000000000000001");
}
