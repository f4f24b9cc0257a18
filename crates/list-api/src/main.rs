//! Usage: `list-api RUSTDOC_JSON`. It prints a line for each public item, and marks those that are deprecated.

use std::error::Error;
use std::{env, fs};

use public_api::Builder;
use serde_json::{Value, json};

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::args().nth(1).ok_or("name the file that rustdoc has written")?;
    let mut json: Value = serde_json::from_str(&fs::read_to_string(&path)?)?;
    let prelude = take_prelude(&mut json).unwrap_or_default();
    let path = format!("{path}.without-prelude");
    fs::write(&path, json.to_string())?;
    let api = Builder::from_rustdoc_json(path)
        .omit_blanket_impls(true)
        .omit_auto_trait_impls(true)
        .omit_auto_derived_impls(true)
        .build()?;
    for item in api.items() {
        let is_deprecated = !json["index"][item.id().0.to_string()]["deprecation"].is_null();
        println!("{}{item}", if is_deprecated { "#[deprecated] " } else { "" });
    }
    println!("prelude: {}", prelude.join(", "));
    Ok(())
}

/// Empties the prelude and gives its names, or each of them would be listed twice with all its members.
fn take_prelude(json: &mut Value) -> Option<Vec<String>> {
    let prelude = json["index"].as_object_mut()?.values_mut().find(|item| item["name"] == "prelude")?;
    let ids = std::mem::replace(&mut prelude["inner"]["module"]["items"], json!([]));
    let name = |id: &Value| Some(json["index"][id.to_string()]["inner"]["use"]["name"].as_str()?.to_owned());
    let mut names: Vec<_> = ids.as_array()?.iter().filter_map(name).collect();
    names.sort();
    names.dedup();
    Some(names)
}
