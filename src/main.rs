//! In a browser, the app. Anywhere else, what `scripts/package --snapshot` and `scripts/score-drafts` run.

#[cfg(target_arch = "wasm32")]
fn main() {
    herodex::start();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    use std::process::ExitCode;

    let run = || {
        let input = std::io::read_to_string(std::io::stdin())?;
        match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
            [table, side] => herodex::scoring::score(&std::fs::read_to_string(table)?, &input, side),
            _ => herodex::snapshot::render(&input),
        }
    };
    match run() {
        Ok(output) => {
            println!("{output}");
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
