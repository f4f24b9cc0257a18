//! Renders pages to HTML for `scripts/snapshot`. It reads a job from its input and prints the pages, both as JSON.

#![cfg_attr(target_arch = "wasm32", no_main)]
#![cfg(not(target_arch = "wasm32"))]

use std::io;
use std::process::ExitCode;

fn main() -> ExitCode {
    let job = io::read_to_string(io::stdin()).map_err(Into::into);
    match job.and_then(|job| herodex::snapshot::render(&job)) {
        Ok(pages) => {
            println!("{pages}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
