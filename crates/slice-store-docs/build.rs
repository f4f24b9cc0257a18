//! Joins the Rust blocks of each page into one file.

use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let out = env::var_os("OUT_DIR").unwrap_or_default();
    for (page, file) in [("../slice-store/README.md", "readme.rs"), ("../slice-store/docs/sign-in.md", "sign_in.rs")] {
        println!("cargo::rerun-if-changed={page}");
        let text = fs::read_to_string(page)?;
        let samples: String = text.split("```").filter_map(|block| block.strip_prefix("rust")).collect();
        fs::write(Path::new(&out).join(file), samples)?;
    }
    Ok(())
}
