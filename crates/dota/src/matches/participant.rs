use serde::{Deserialize, Serialize};

use super::combat::Combat;
use super::lanes::Lane;
use super::score::Score;
use super::vision::Ward;
use crate::ids::{AccountId, HeroId, ItemId, SkillId};
use crate::player::Rank;
use crate::positions::Position;
use crate::scenarios::LaneRole;
use crate::side::Side;

/// One player in one match. The name and rank are today's.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Participant {
    pub side: Side,
    pub hero: Option<HeroId>,
    pub account: Option<AccountId>,
    pub name: Option<String>,
    pub rank: Option<Rank>,
    /// Counted from 1, for those who queued with others.
    pub party: Option<u32>,
    pub has_abandoned: bool,
    pub score: Score,
    pub inventory: Inventory,
    /// What Lone Druid's bear holds.
    pub bear: Vec<ItemId>,
    /// In the order taken. A place in it is not a hero level.
    pub skills: Vec<SkillId>,
    pub percentiles: Vec<Percentile>,
    pub lane: Option<Lane>,
    pub lane_role: Option<LaneRole>,
    /// Only the newest parses have it.
    pub position: Option<Position>,
    pub progress: Progress,
    pub combat: Combat,
    pub purchases: Vec<TimedPurchase>,
    pub wards: Vec<Ward>,
    /// Observers, then sentries.
    pub ward_kills: [Option<u16>; 2],
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Inventory {
    pub main: Vec<ItemId>,
    pub backpack: Vec<ItemId>,
    pub neutral: Vec<ItemId>,
    /// Upgrades that take no slot.
    pub consumed: Vec<ItemId>,
}

/// Running totals, at each minute.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Progress {
    /// Only new parses have it.
    pub net_worth: Vec<i32>,
    pub gold: Vec<i32>,
    pub experience: Vec<i32>,
    pub last_hits: Vec<i32>,
}

/// The share of recent games on the hero that this one beats or ties.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Percentile {
    pub metric: String,
    pub share: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TimedPurchase {
    pub time: i32,
    /// The item's internal name.
    pub key: String,
}
