//! OpenDota's endpoints: each is a path, the minutes for which a reply is fresh, and a decoder.

pub mod heroes;
pub mod players;
pub mod teams;

use super::json::Json;
use crate::dota::matchup::HeroRecord;

fn hero_record(row: &Json) -> Option<HeroRecord> {
    Some(HeroRecord { hero: row.get("hero_id").count()?, record: row.record("wins", "games_played")? })
}
