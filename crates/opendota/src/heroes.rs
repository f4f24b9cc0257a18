//! What a hero's tabs show.

use std::cmp::Reverse;
use std::time::Duration;

use az::CheckedAs;
use dota::Choice;
use dota::ids::HeroId;
use dota::item::{Purchase, Purchases};
use dota::matchup::{self, HeroRecord};
use dota::meta::{Benchmark, BenchmarkFilter, LengthBin, TopPlayer};
use dota::scope::Scope;
use serde::{Deserialize, Serialize};

use super::rows::{PersonRow, hero_records, record};
use crate::endpoint::{Endpoint, HOUR};
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::url;
use crate::wire::{Entries, List, Maybe, Nested};

pub(super) const SIX_HOURS: Duration = HOUR.saturating_mul(6);

#[derive(Clone, Serialize)]
pub struct MatchupsOf(pub HeroId);

impl Endpoint for MatchupsOf {
    const NAME: &str = "matchups";
    const FRESH_FOR: Duration = SIX_HOURS;
    type Data = Vec<HeroRecord>;

    fn path(&self) -> String {
        format!("/heroes/{}/matchups", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        hero_records(reply).map(matchup::ranked)
    }
}

#[derive(Clone, Serialize)]
pub struct LengthsOf(pub HeroId);

impl Endpoint for LengthsOf {
    const NAME: &str = "game_lengths";
    const FRESH_FOR: Duration = SIX_HOURS;
    type Data = Vec<LengthBin>;

    fn path(&self) -> String {
        format!("/heroes/{}/durations", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        #[derive(Deserialize)]
        struct DurationRow {
            duration_bin: Maybe<u32>,
            wins: Maybe<u32>,
            games_played: Maybe<u32>,
        }
        reply.rows(|row: DurationRow| {
            Some(LengthBin { from_minute: row.duration_bin.ok()? / 60, record: record(row.wins, row.games_played)? })
        })
    }
}

#[derive(Clone, Serialize)]
pub struct PurchasesOf(pub HeroId);

impl Endpoint for PurchasesOf {
    const NAME: &str = "purchases";
    const FRESH_FOR: Duration = SIX_HOURS;
    type Data = Purchases;

    fn path(&self) -> String {
        format!("/heroes/{}/itemPopularity", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Purchases, Cause> {
        type Counts = Nested<Entries<Maybe<u32>>>;

        #[derive(Deserialize)]
        struct Phases {
            #[serde(rename = "start_game_items")]
            start: Counts,
            #[serde(rename = "early_game_items")]
            early: Counts,
            #[serde(rename = "mid_game_items")]
            mid: Counts,
            #[serde(rename = "late_game_items")]
            late: Counts,
        }
        let Phases { start, early, mid, late } = reply.object()?;
        let phases = [start, early, mid, late].map(Nested::ok);
        if phases.iter().all(Option::is_none) {
            return Err(Cause::Shape(Flaw::NoPhases));
        }
        Ok(phases.map(|counts| {
            let mut purchases = Vec::new();
            for (item, count) in counts.into_iter().flatten() {
                match (item.parse(), count.ok()) {
                    (Ok(item), Some(count)) => purchases.push(Purchase { item, count }),
                    _ => reply.skipped_rows += 1,
                }
            }
            purchases.sort_by_key(|purchase| Reverse(purchase.count));
            purchases
        }))
    }
}

#[derive(Clone, Serialize)]
pub struct BenchmarksOf(pub HeroId, pub BenchmarkFilter);

impl Endpoint for BenchmarksOf {
    const NAME: &str = "benchmarks";
    const FRESH_FOR: Duration = HOUR;
    type Data = Vec<Benchmark>;

    fn path(&self) -> String {
        let Self(hero, BenchmarkFilter { bracket, role }) = *self;
        let medal = (1..).zip(Scope::BRACKETS).find(|(_, scope)| Some(*scope) == bracket);
        let medal = medal.map(|(number, _): (u8, _)| number.to_string()).unwrap_or_default();
        url::print(
            &["benchmarks"],
            &[("hero_id", &hero.to_string()), ("bracket", &medal), ("role", role.map_or("", Choice::key))],
        )
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        #[derive(Deserialize)]
        struct PercentileRow {
            percentile: Maybe<f64>,
            value: Maybe<f64>,
        }
        let metrics: Entries<List<PercentileRow>> = reply.within("result").object()?;
        let point =
            |point: PercentileRow| Some(((point.percentile.ok()? * 100.0).round().checked_as()?, point.value.ok()?));
        let benchmarks = metrics
            .into_iter()
            .map(|(metric, points)| Benchmark { metric, percentiles: points.into_iter().filter_map(point).collect() });
        Ok(benchmarks.filter(|benchmark| !benchmark.percentiles.is_empty()).collect())
    }
}

/// Best first.
#[derive(Clone, Serialize)]
pub struct TopPlayersOf(pub HeroId);

impl Endpoint for TopPlayersOf {
    const NAME: &str = "top_players";
    const FRESH_FOR: Duration = SIX_HOURS;
    type Data = Vec<TopPlayer>;

    fn path(&self) -> String {
        format!("/rankings?hero_id={}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        let convert = |row: PersonRow| Some(TopPlayer { score: row.score.ok(), player: row.into_player()? });
        reply.within("rankings").distinct_rows(convert, |top| Some(top.player.account.0.into()))
    }
}
