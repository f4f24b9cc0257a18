//! In a browser, the app. Anywhere else, the renderer behind `scripts/package --snapshot`.

#[cfg(target_arch = "wasm32")]
fn main() {
    herodex::start();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    use std::process::ExitCode;

    match std::io::read_to_string(std::io::stdin()).map_err(Into::into).and_then(|job| herodex::snapshot::render(&job))
    {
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
