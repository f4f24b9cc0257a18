//! Where heroes are played and when they buy, in the games that OpenDota parses unasked.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::ids::HeroId;
use super::record::Record;
use crate::{Choice, choice};

/// Cheaper items have no timings.
pub const LEAST_TIMED_COST: u32 = 1400;
/// In seconds. Each span of time runs from one to the next.
const EDGES: [u32; 8] = [0, 450, 600, 720, 900, 1200, 1500, 1800];

choice!(
    /// It is no position: a carry and its support share one. OpenDota numbers them from 1.
    LaneRole {
        Safe = "safe",
        Middle = "mid",
        Off = "off",
        Jungle = "jungle",
    }
);

/// A hero's games of one length in one lane.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LaneGames {
    pub hero: HeroId,
    pub lane: LaneRole,
    pub record: Record,
}

/// Most played first.
pub fn lanes_of(hero: HeroId, games: &[LaneGames]) -> Vec<(LaneRole, Record)> {
    let record =
        |lane| games.iter().filter(|games| (games.hero, games.lane) == (hero, lane)).map(|games| games.record).sum();
    let mut lanes: Vec<(_, Record)> = LaneRole::all().map(|lane| (lane, record(lane))).collect();
    lanes.retain(|(_, record)| record.games() > 0);
    lanes.sort_unstable_by_key(|(lane, record)| (Reverse(record.games()), *lane as u8));
    lanes
}

/// A hero's purchases of an item in one span of time. Their wins are left out: whoever is ahead buys sooner.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TimedPurchases {
    pub hero: HeroId,
    pub item: String,
    /// The second at which the span ends.
    pub until: u32,
    pub count: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Timing {
    pub hero: HeroId,
    pub item: String,
    /// The span with the most purchases, in seconds.
    pub usual: (u32, u32),
    /// Of all purchases, those in that span.
    pub share: f64,
    pub purchases: u32,
}

/// One for each hero and item, most bought first.
pub fn timings<'a>(purchases: impl Iterator<Item = &'a TimedPurchases>) -> Vec<Timing> {
    let mut spans: Vec<_> = purchases.filter(|span| span.count > 0).collect();
    spans.sort_unstable_by_key(|span| (span.hero, &span.item));
    let timing = |spans: &[&TimedPurchases]| {
        let most = spans.iter().max_by_key(|span| (span.count, Reverse(span.until)))?;
        let purchases = spans.iter().map(|span| span.count).fold(0, u32::saturating_add);
        let usual = (EDGES.into_iter().rfind(|edge| *edge < most.until)?, most.until);
        let share = f64::from(most.count) / f64::from(purchases);
        Some(Timing { hero: most.hero, item: most.item.clone(), usual, share, purchases })
    };
    let mut timings: Vec<_> =
        spans.chunk_by(|one, next| one.hero == next.hero && one.item == next.item).filter_map(timing).collect();
    timings.sort_unstable_by_key(|timing| Reverse(timing.purchases));
    timings
}
