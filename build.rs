//! Compiles the messages of `languages`, and turns on `cfg(split)` for a release build of the wasm, which
//! `scripts/build/split.ts` then cuts into sections.

use std::path::Path;
use std::{env, fs};

use phrasebook::Phrasebook;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=languages");
    match Phrasebook::read(Path::new("languages")) {
        Ok(book) => {
            for warning in book.warnings() {
                println!("cargo::warning=languages/{warning}");
            }
            fs::write(Path::new(&env::var("OUT_DIR")?).join("messages.rs"), book.rust())?;
        }
        Err(problems) => problems.lines().for_each(|problem| println!("cargo::error=languages/{problem}")),
    }

    println!("cargo::rustc-check-cfg=cfg(split)");
    let is = |name, value| env::var(name).is_ok_and(|actual| actual == value);
    if is("PROFILE", "release") && is("CARGO_CFG_TARGET_ARCH", "wasm32") {
        println!("cargo::rustc-cfg=split");
        println!("cargo::rustc-link-arg-bins=--emit-relocs");
    }
    Ok(())
}
