//! Prints, as JSON, what the boot script may start for each address. A release build puts it into the script.

#![cfg_attr(target_arch = "wasm32", no_main)]
#![cfg(not(target_arch = "wasm32"))]

fn main() -> serde_json::Result<()> {
    println!("{}", herodex::boot_table::json()?);
    Ok(())
}
