//! `positions.json`, which `scripts/gather` writes. docs/deployment.md has the format.

use std::time::Duration;

use dota::positions::{PositionTable, TEAM, WHOLE};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::endpoint::{Endpoint, HOUR};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::resource::Source;
use crate::wire::{self, Scalar};

const VERSION: u32 = 1;
/// By how much the five shares may miss the whole, since each is rounded by itself.
const ROUNDING: u32 = 5;

/// Part of the program, so that positions need no set-up.
pub fn bundled() -> PositionTable {
    PositionFile::value_in(include_str!("../../../../catalog/positions.json")).unwrap_or_default()
}

/// A deployment's own fit, if it has one.
#[derive(Clone, Serialize)]
pub struct PositionFile;

impl Endpoint for PositionFile {
    const NAME: &str = "positions";
    const FRESH_FOR: Duration = HOUR;
    const SOURCE: Source = Source::Deployed;
    type Data = PositionTable;

    fn path(&self) -> String {
        "/positions.json".into()
    }

    // The first view holds this decoder, and derived ones would be three times its size.
    fn read(reply: &mut Reader) -> Result<PositionTable, Cause> {
        let damaged = Cause::Shape(Flaw::BadCounts);
        match u32::read(reply.field("version")) {
            Some(VERSION) => {}
            Some(version @ VERSION..) => return Err(Cause::NewerFormat(version)),
            _ => return Err(damaged),
        }
        let hero = |(id, shares): (String, &RawValue)| Some((id.parse().ok()?, shares_in(shares.get())?));
        let heroes: Vec<_> = wire::fields(reply.field("heroes")).into_iter().filter_map(hero).collect();
        Ok(PositionTable {
            games: u32::read(reply.field("games")).filter(|_| !heroes.is_empty()).ok_or(damaged)?,
            last_day: String::read(reply.field("to")),
            credit: String::read(reply.field("credit")),
            heroes,
        })
    }
}

fn shares_in(list: &str) -> Option<[u16; TEAM]> {
    let items: [&RawValue; TEAM] = wire::items(list).ok()?.try_into().ok()?;
    let mut shares = [0; TEAM];
    for (share, item) in shares.iter_mut().zip(items) {
        *share = u16::read(item.get())?;
    }
    let total: u32 = shares.iter().copied().map(u32::from).sum();
    (total.abs_diff(WHOLE.into()) <= ROUNDING).then_some(shares)
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_table_is_read_or_refused_with_its_cause_and_a_bad_row_costs_only_its_hero() {
        let axe = json!([0, 10, 980, 5, 5]);
        let read = |field: &str, value| {
            let mut file = json!({ "version": 1, "games": 9, "heroes": { "2": axe } });
            file[field] = value;
            PositionFile::value_in(&file.to_string()).map(|table| table.heroes.len()).map_err(|failure| failure.cause)
        };
        for shares in [json!([0, 0, 0, 0, 0]), json!([1000]), json!([-1, 1, 1000, 0, 0]), json!([1, 2, "x", 997, 0])] {
            assert_eq!(read("heroes", json!({ "2": axe, "1": shares, "x": axe })), Ok(1), "{shares}");
        }
        assert_eq!(read("version", json!(2)), Err(Cause::NewerFormat(2)));
        for (field, value) in [("version", json!(0)), ("games", json!(null)), ("heroes", json!({}))] {
            assert_eq!(read(field, value), Err(Cause::Shape(Flaw::BadCounts)), "{field}");
        }
    }
}
