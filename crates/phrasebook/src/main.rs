//! Prints the languages of the folder `languages` as JSON, for `scripts/build/languages.ts`.

use std::path::Path;
use std::process::ExitCode;

use phrasebook::{Language, Phrasebook};
use serde_json::{Value, json};

fn main() -> ExitCode {
    let Ok(book) = Phrasebook::read(Path::new("languages")).inspect_err(|problems| eprintln!("{problems}")) else {
        return ExitCode::FAILURE;
    };
    for warning in book.warnings() {
        eprintln!("warning: {warning}");
    }
    let described = |language @ Language { tag, name, valves_name, .. }: &Language| {
        let table = book.table(language);
        let words = book.for_scripts(language);
        json!({ "tag": tag, "name": name, "valvesName": valves_name, "table": table, "words": words })
    };
    println!("{}", book.0.iter().map(described).collect::<Value>());
    ExitCode::SUCCESS
}
