//! Pools from a file.

use slice_store::Context;
use slice_store::storage::StorageError;

use super::{PoolsAction, PoolsPageAction, document};
use crate::dota::pool::{self, Pool};
use crate::format::counted;
use crate::store::App;

pub const LARGEST_FILE_KB: u32 = 500;
const MOST_NAMES_LISTED: usize = 50;

/// Adds the pools of an exported file. `read` is not awaited for a file that is too large.
pub async fn import(cx: Context<App>, bytes: f64, read: impl Future<Output = Option<Vec<u8>>>) {
    let outcome = if bytes > f64::from(LARGEST_FILE_KB * 1000) {
        Err(format!("The file is larger than {LARGEST_FILE_KB} kB."))
    } else {
        read.await.ok_or_else(|| "The file could not be opened.".into()).and_then(|bytes| add(&cx, &bytes))
    };
    cx.dispatch(outcome.map_or_else(
        |reason| PoolsPageAction::import_failed(reason + " Nothing was imported."),
        PoolsPageAction::imported,
    ));
}

fn add(cx: &Context<App>, bytes: &[u8]) -> Result<String, String> {
    let text = text(bytes).ok_or("The file is not UTF-8 or UTF-16 text. Save it as UTF-8 and try again.")?;
    let incoming = document(cx.services()).decode(&text).map_err(|error| why_unreadable(&text, error))?.all;
    let roster = cx.select(|app| app.heroes.roster.clone());
    let (mut pools, mut unknown) = (Vec::new(), Vec::new());
    for Pool { name, heroes } in &incoming {
        let name = Some(pool::tidy_name(name)).filter(|name| !name.is_empty()).unwrap_or_else(|| "Imported".into());
        let mut pool = Pool { name, heroes: Vec::new() };
        unknown.extend(pool.add(&roster, heroes.iter().map(String::as_str)));
        pools.push(pool);
    }
    let mut trial = cx.select(|app| app.pools.all.clone());
    let added = pools.iter().filter(|pool| pool::merge(&mut trial, Pool::clone(pool))).count();
    cx.dispatch(PoolsAction::add(pools));

    let mut report = vec![format!("Imported {}.", counted(added, "pool", "pools"))];
    let present = incoming.len() - added;
    if present > 0 {
        report.push(format!("{} already here.", counted(present, "was", "were")));
    }
    if !unknown.is_empty() {
        report.push(unknown_names(&unknown));
    }
    Ok(report.join(" "))
}

fn why_unreadable(text: &str, error: StorageError) -> String {
    if let StorageError::Newer(version) = error {
        return format!("The file is from a newer Herodex (format {version}).");
    }
    if text.trim().is_empty() {
        return "The file is empty.".into();
    }
    match serde_json::from_str::<&serde_json::value::RawValue>(text) {
        Err(error) => format!("The file is not valid JSON: see line {}, column {}.", error.line(), error.column()),
        Ok(_) => "The file is JSON, but not a Herodex export: it needs a whole number as its version, \
                  and a name and a list of hero names for each pool."
            .into(),
    }
}

pub fn unknown_names(names: &[String]) -> String {
    let (listed, rest) = names.split_at(names.len().min(MOST_NAMES_LISTED));
    let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
    format!("Not recognised as one hero: {}{more}.", listed.join(", "))
}

/// Decodes by the byte-order mark or, without one, by where the first character's zero byte lies.
fn text(bytes: &[u8]) -> Option<String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16(&bytes.as_chunks().0.iter().map(|pair| unit(*pair)).collect::<Vec<_>>()).ok()
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, ..] => utf16(u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).ok()?,
    };
    // Old Windows tools end a file with Ctrl-Z or pad it with zeros.
    Some(text.trim_matches(['\u{FEFF}', '\u{1A}', '\0']).into())
}
