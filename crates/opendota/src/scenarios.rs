//! Lanes and item timings. Unfiltered, both replies stop at the server's cap.

use std::time::Duration;

use dota::Choice;
use dota::ids::HeroId;
use dota::scenarios::{LaneGames, LaneRole, TimedPurchases};
use serde::{Deserialize, Serialize};

use super::heroes::SIX_HOURS;
use super::rows::record;
use crate::endpoint::Endpoint;
use crate::failure::Cause;
use crate::reader::Reader;
use crate::wire::Maybe;

#[derive(Deserialize)]
struct ScenarioRow {
    hero_id: Maybe<HeroId>,
    lane_role: Maybe<u8>,
    item: Maybe<String>,
    time: Maybe<u32>,
    games: Maybe<u32>,
    wins: Maybe<u32>,
}

#[derive(Clone, Serialize)]
pub struct LanesOf(pub HeroId);

impl Endpoint for LanesOf {
    const NAME: &str = "lanes";
    const FRESH_FOR: Duration = SIX_HOURS;
    type Data = Vec<LaneGames>;

    fn path(&self) -> String {
        format!("/scenarios/laneRoles?hero_id={}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.rows(|row: ScenarioRow| {
            let lane = LaneRole::numbered(row.lane_role.ok()?)?;
            Some(LaneGames { hero: row.hero_id.ok()?, lane, record: record(row.wins, row.games)? })
        })
    }
}

#[derive(Clone, Serialize)]
pub enum TimingsOf {
    Hero(HeroId),
    /// By key.
    Item(String),
}

impl TimingsOf {
    pub fn covers(&self, purchases: &TimedPurchases) -> bool {
        match self {
            Self::Hero(id) => purchases.hero == *id,
            Self::Item(key) => purchases.item == *key,
        }
    }
}

impl Endpoint for TimingsOf {
    const NAME: &str = "timings";
    const FRESH_FOR: Duration = SIX_HOURS;
    type Data = Vec<TimedPurchases>;

    fn path(&self) -> String {
        match self {
            Self::Hero(id) => format!("/scenarios/itemTimings?hero_id={id}"),
            Self::Item(key) => format!("/scenarios/itemTimings?item={key}"),
        }
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.rows(|ScenarioRow { hero_id, item, time, games, .. }| {
            Some(TimedPurchases { hero: hero_id.ok()?, item: item.ok()?, until: time.ok()?, count: games.ok()? })
        })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use dota::record::Record;
    use dota::scenarios::{Timing, lanes_of, timings};

    #[test]
    fn a_lane_sums_its_lengths_of_game_and_only_this_heros() {
        let rows = [(14, 1, "20", "13"), (14, 3, "43", "19"), (14, 3, "7", "1"), (2, 1, "99", "9"), (14, 2, "3", "4")]
            .map(|(hero, lane, games, wins)| json!({"hero_id": hero, "lane_role": lane, "games": games, "wins": wins}));
        let reply = LanesOf::decode(&json!(rows).to_string()).unwrap();
        let record = |wins, games| Record::new(wins, games).unwrap();
        assert_eq!(
            lanes_of(HeroId(14), &reply.value),
            [(LaneRole::Off, record(20, 50)), (LaneRole::Safe, record(13, 20))]
        );
        assert_eq!(reply.skipped_rows, 1);
    }

    #[test]
    fn the_usual_time_ends_at_its_edge_and_starts_at_the_one_before_even_if_that_has_no_row() {
        let rows = [
            ("bfury", 450, "10"),
            ("bfury", 900, "60"),
            ("bfury", 1200, "30"),
            ("pers", 450, "2"),
            ("yasha", 600, "0"),
        ]
        .map(|(item, time, games)| json!({"hero_id": 1, "item": item, "time": time, "games": games}));
        let timing = |item: &str, usual, share, purchases| Timing {
            hero: HeroId(1),
            item: item.into(),
            usual,
            share,
            purchases,
        };
        assert_eq!(
            timings(TimingsOf::value_in(&json!(rows).to_string()).unwrap().iter()),
            [timing("bfury", (720, 900), 0.6, 100), timing("pers", (0, 450), 1.0, 2)]
        );
    }
}
