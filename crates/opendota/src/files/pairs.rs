//! `pairs.json`, which `scripts/gather` writes. docs/deployment.md has the format.

use std::time::Duration;

use dota::ids::HeroId;
use dota::pairs::Pairs;
use dota::record::Record;
use serde::{Deserialize, Serialize};

use super::of_version;
use crate::endpoint::{Endpoint, HOUR};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::resource::Source;
use crate::wire::Maybe;

const VERSION: u32 = 1;

#[derive(Clone, Serialize)]
pub struct PairTable;

#[derive(Debug, Serialize, Deserialize)]
pub struct PairData {
    pub pairs: Pairs,
    pub games: u32,
    /// The UTC day of its last game, as `2026-06-28`.
    pub last_day: Option<String>,
    pub patch: Option<String>,
    pub is_invented: bool,
}

#[derive(Deserialize)]
struct File {
    games: u32,
    to: Maybe<String>,
    patch: Maybe<String>,
    invented: Maybe<bool>,
    heroes: Vec<HeroId>,
    games_against: Vec<u32>,
    wins_against: Vec<u32>,
    games_with: Vec<u32>,
    wins_with: Vec<u32>,
}

impl Endpoint for PairTable {
    const NAME: &str = "pairs";
    const FRESH_FOR: Duration = HOUR;
    const SOURCE: Source = Source::Deployed;
    type Data = PairData;

    fn path(&self) -> String {
        "/pairs.json".into()
    }

    fn read(reply: &mut Reader) -> Result<PairData, Cause> {
        of_version(VERSION, reply)?.and_then(File::into_table).ok_or(Cause::Shape(Flaw::BadCounts))
    }
}

impl File {
    fn into_table(self) -> Option<PairData> {
        let records = |wins: &[u32], games: &[u32]| -> Option<Vec<_>> {
            let records = wins.iter().zip(games).map(|(wins, games)| Record::new(*wins, *games));
            (wins.len() == games.len()).then(|| records.collect())?
        };
        let (against, with) =
            (records(&self.wins_against, &self.games_against)?, records(&self.wins_with, &self.games_with)?);
        Some(PairData {
            pairs: Pairs::new(self.heroes, &against, &with)?,
            games: self.games,
            last_day: self.to.ok(),
            patch: self.patch.ok(),
            is_invented: self.invented.is_true(),
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_table_is_read_whole_or_refused_with_its_cause() {
        let read = |field: &str, value| {
            let mut file = json!({ "version": 1, "games": 9, "heroes": [1, 2], "games_against": [9], "wins_against": [4],
                "games_with": [0], "wins_with": [0] });
            file[field] = value;
            PairTable::value_in(&file.to_string()).map(|table| table.games).map_err(|failure| failure.cause)
        };
        assert_eq!(read("to", json!(null)), Ok(9));
        assert_eq!(read("version", json!(2)), Err(Cause::NewerFormat(2)));
        let damages = [
            ("version", json!(0)),
            ("wins_against", json!([10])),
            ("wins_with", json!([])),
            ("heroes", json!([1])),
            ("games_with", json!([-1])),
        ];
        for (field, value) in damages {
            assert_eq!(read(field, value), Err(Cause::Shape(Flaw::BadCounts)), "{field}");
        }
    }
}
