//! The week's games of every hero.

use std::time::Duration;

use dota::ids::HeroId;
use dota::record::Record;
use dota::roster::WeekStats;
use dota::scope::{DAYS, ScopeStats};
use serde::{Deserialize, Serialize};

use crate::endpoint::{Endpoint, MINUTE};
use crate::failure::Cause;
use crate::reader::Reader;
use crate::roster::{CATALOG, HeroRow};
use crate::wire::{self, List, Maybe};

#[derive(Clone, Serialize)]
pub struct HeroStats;

impl Endpoint for HeroStats {
    const NAME: &str = "hero_stats";
    const FRESH_FOR: Duration = MINUTE.saturating_mul(10);
    const IS_IN_SNAPSHOT: bool = true;
    type Data = Vec<WeekStats>;

    fn path(&self) -> String {
        "/heroStats".into()
    }

    fn read(reply: &mut Reader) -> Result<Vec<WeekStats>, Cause> {
        reply.distinct_texts(week, |week| Some(week.hero.0.into()))
    }

    fn is_blank(&self, weeks: &Vec<WeekStats>) -> bool {
        weeks.iter().flat_map(|week| week.tallies.iter().flatten()).all(|tally| tally.record.games() == 0)
    }
}

/// A counter that is absent leaves its scope empty. One that cannot be true spoils the row.
type Counter = Option<Maybe<u32>>;

/// Bracket 8 is always empty.
#[derive(Deserialize)]
struct HeroStatsRow {
    id: Maybe<HeroId>,
    localized_name: Maybe<String>,
    pub_win: Counter,
    pub_pick: Counter,
    pub_win_trend: List<Maybe<u32>>,
    pub_pick_trend: List<Maybe<u32>>,
    turbo_wins: Counter,
    turbo_picks: Counter,
    turbo_wins_trend: List<Maybe<u32>>,
    turbo_picks_trend: List<Maybe<u32>>,
    pro_win: Counter,
    pro_pick: Counter,
    pro_ban: Maybe<u32>,
    #[serde(rename = "1_win")]
    herald_win: Counter,
    #[serde(rename = "1_pick")]
    herald_pick: Counter,
    #[serde(rename = "2_win")]
    guardian_win: Counter,
    #[serde(rename = "2_pick")]
    guardian_pick: Counter,
    #[serde(rename = "3_win")]
    crusader_win: Counter,
    #[serde(rename = "3_pick")]
    crusader_pick: Counter,
    #[serde(rename = "4_win")]
    archon_win: Counter,
    #[serde(rename = "4_pick")]
    archon_pick: Counter,
    #[serde(rename = "5_win")]
    legend_win: Counter,
    #[serde(rename = "5_pick")]
    legend_pick: Counter,
    #[serde(rename = "6_win")]
    ancient_win: Counter,
    #[serde(rename = "6_pick")]
    ancient_pick: Counter,
    #[serde(rename = "7_win")]
    divine_win: Counter,
    #[serde(rename = "7_pick")]
    divine_pick: Counter,
}

fn week(json: &str) -> Option<WeekStats> {
    let row: HeroStatsRow = wire::object(json)?;
    let hero = row.localized_name.ok().and(row.id.ok())?;
    let is_known = CATALOG.iter().any(|known| known.id == hero);
    let newcomer = if is_known { None } else { Some(wire::object::<HeroRow>(json)?.into_hero()?) };

    // In the order of `Scope`.
    let scopes = [
        (row.pub_win, row.pub_pick, days(row.pub_win_trend, row.pub_pick_trend), None),
        (row.herald_win, row.herald_pick, None, None),
        (row.guardian_win, row.guardian_pick, None, None),
        (row.crusader_win, row.crusader_pick, None, None),
        (row.archon_win, row.archon_pick, None, None),
        (row.legend_win, row.legend_pick, None, None),
        (row.ancient_win, row.ancient_pick, None, None),
        (row.divine_win, row.divine_pick, None, None),
        (row.turbo_wins, row.turbo_picks, days(row.turbo_wins_trend, row.turbo_picks_trend), None),
        (row.pro_win, row.pro_pick, None, row.pro_ban.ok()),
    ];
    let mut week = WeekStats { hero, newcomer, ..WeekStats::default() };
    for (tally, (wins, picks, days, bans)) in week.tallies.iter_mut().zip(scopes) {
        if let (Some(wins), Some(picks)) = (wins, picks) {
            *tally = Some(ScopeStats { record: Record::new(wins.ok()?, picks.ok()?)?, bans, days });
        }
    }
    Some(week)
}

fn days(wins: List<Maybe<u32>>, picks: List<Maybe<u32>>) -> Option<[Record; DAYS]> {
    let days = wins.whole()?.into_iter().zip(picks.whole()?).map(|(wins, picks)| Record::new(wins, picks));
    days.collect::<Option<Vec<_>>>()?.try_into().ok()
}
